//! Roots of any degree.

use super::may_be_power;
use crate::error::Result;
use crate::limbs::{self, RootEstimate};
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;
use std::f64::consts::LN_2;

/// A root of up to this many bits comes from logarithms in doubles, to within a sixteenth.
const ESTIMATED_BITS: u64 = 47;
/// A word's root of up to this many bits is quicker to find by trying each.
const TRIED_BITS: u64 = 7;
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
        if let Some(n) = self.to_u64().filter(|_| self.bit_length() <= TRIED_BITS * degree) {
            let power = |root: u64| root.checked_pow(degree as u32).filter(|&power| power <= n);
            let top_bit = n.ilog2() / degree as u32;
            let (root, power) = (0..top_bit).rev().fold(
                (1 << top_bit, 1 << (top_bit * degree as u32)),
                |best, bit| {
                    power(best.0 | 1 << bit).map_or(best, |power| (best.0 | 1 << bit, power))
                },
            );
            return Ok((Self::from_u64(root, meter)?, Self::from_u64(n - power, meter)?));
        }
        let mut root = self.near_root(degree, meter)?;
        loop {
            if let Some(rest) = self.less_power(&root, degree, meter)? {
                return Ok((root, rest));
            }
            root = root.sub(&Self::ONE, meter)?;
        }
    }

    /// `self - root^degree` unless that is negative, for a `root` within 1 of the true one.
    fn less_power(&self, root: &Self, degree: u64, meter: &Meter) -> Result<Option<Self>> {
        if let (Some((_, n)), Some(root)) = (self.to_wide(), root.to_u64()) {
            let rest =
                u128::from(root).checked_pow(degree as u32).and_then(|power| n.checked_sub(power));
            return rest.map(|rest| Self::from_wide(false, rest, meter)).transpose();
        } else if degree % 2 == 1 && limbs::suits_power_gap(root.limb_count()) {
            let (power, mut is_negative) = (root.pow(degree - 1, meter)?, false);
            let power = &*power.magnitude();
            let rest = Self::build(false, power.len() + 1, meter, |gap| {
                limbs::power_gap(gap, &self.magnitude(), power, &root.magnitude(), meter)?;
                is_negative = gap[power.len()] >> 63 == 1;
                Ok(())
            })?;
            return Ok((!is_negative).then_some(rest));
        }
        Ok(Some(self.sub(&root.pow(degree, meter)?, meter)?).filter(|rest| !rest.is_negative()))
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
                fpu::pinned(odd_bits as i64) as f64 + libm::log2(leading as f64 / UNIT as f64);
            // `exp2` brings a table of 4 KB.
            let log = log / degree as f64;
            let root = if cfg!(small) { libm::exp(LN_2 * log) } else { libm::exp2(log) };
            (root * UNIT as f64) as u64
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
