//! Roots of any degree.

use super::may_be_power;
use crate::error::Result;
use crate::limbs::{self, RootEstimate};
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;

/// A root of up to this many bits comes from logarithms in doubles, to within a sixteenth.
const ESTIMATED_BITS: u64 = 43;
/// Past this length, residues rule a number out sooner than its root does.
const SIFTED_LIMBS: usize = 4;

impl Integer {
    /// The integer whose power of that degree is `self`, for `self >= 0` and `degree >= 1`.
    pub fn exact_root(&self, degree: u64, meter: &Meter) -> Result<Option<Self>> {
        if degree == 1 || self.bit_length() <= 1 {
            return Ok(Some(self.clone()));
        }
        let twos = self.trailing_zeros().unwrap_or(0);
        if degree >= self.bit_length() || !twos.is_multiple_of(degree) {
            return Ok(None);
        }
        if self.limb_count() > SIFTED_LIMBS
            && !may_be_power(degree, |modulus| self.residue(modulus))
        {
            return Ok(None);
        }
        let mut odd = self.shift_right(twos, meter)?;
        for _ in 0..degree.trailing_zeros() {
            // Every odd square is 1 modulo 8.
            if odd.low_limb() % 8 != 1 {
                return Ok(None);
            }
            let (root, rest) = odd.sqrt_rem(meter)?;
            if !rest.is_zero() {
                return Ok(None);
            }
            odd = root;
        }
        let odd_degree = degree >> degree.trailing_zeros();
        if odd_degree > 1 && !odd.is_one() {
            let root = odd.near_root(odd_degree, meter)?;
            if root.pow(odd_degree, meter)? != odd {
                return Ok(None);
            }
            odd = root;
        }
        odd.shift_left(twos / degree, meter).map(Some)
    }

    /// The floor of the root, and what its power leaves, for `self >= 0` and `degree >= 1`.
    pub fn root_rem(&self, degree: u64, meter: &Meter) -> Result<(Self, Self)> {
        if degree == 1 || self.is_zero() {
            return Ok((self.clone(), Self::ZERO));
        } else if degree == 2 {
            return self.sqrt_rem(meter);
        } else if degree >= self.bit_length() {
            return Ok((Self::ONE, self.sub(&Self::ONE, meter)?));
        }
        let mut root = self.near_root(degree, meter)?;
        if let (Some((_, n)), Some(near)) = (self.to_wide(), root.to_u64()) {
            let rest = |root: u64| n.checked_sub(u128::from(root).checked_pow(degree as u32)?);
            if let Some((root, rest)) =
                [near, near - 1].into_iter().find_map(|root| Some((root, rest(root)?)))
            {
                return Ok((Self::from_u64(root, meter)?, Self::from_wide(false, rest, meter)?));
            }
        }
        loop {
            let rest = self.sub(&root.pow(degree, meter)?, meter)?;
            if !rest.is_negative() {
                return Ok((root, rest));
            }
            root = root.sub(&Self::ONE, meter)?;
        }
    }

    /// The floor of the root, or rarely one more, but never for a perfect power. `degree` is at
    /// least 3, and `self` is positive.
    fn near_root(&self, degree: u64, meter: &Meter) -> Result<Self> {
        const UNIT: u64 = 1 << 52;
        let (top_bit, odd_bits) =
            ((self.bit_length() - 1) / degree, (self.bit_length() - 1) % degree);
        let leading = (self.leading_wide().0 >> 75) as i64;
        let significand = fpu::in_default_state(|| {
            let log =
                fpu::pinned(odd_bits as i64) as f64 + pxfm::f_log2(leading as f64 / UNIT as f64);
            (pxfm::f_exp2(log / degree as f64) * UNIT as f64) as u64
        });
        if top_bit < ESTIMATED_BITS {
            let most_error = (2 * UNIT) >> RootEstimate::BITS;
            return Self::from_u64((significand + most_error) >> (52 - top_bit), meter);
        }
        let estimate = RootEstimate { significand, top_bit };
        Self::build(false, estimate.limbs(), meter, |out| {
            limbs::near_root(out, &self.magnitude(), degree, estimate, meter)
        })
    }
}
