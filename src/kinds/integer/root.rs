//! Exact roots of any degree.

use super::may_be_power;
use crate::error::Result;
use crate::kinds::Rounding;
use crate::meter::Meter;
use crate::value::Integer;

/// A root of up to this many bits comes from logarithms in doubles, to within a hundredth.
const ESTIMATED_BITS: u64 = 40;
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
        if odd_degree > 1 {
            let root = odd.near_root(odd_degree, meter)?;
            if root.pow(odd_degree, meter)? != odd {
                return Ok(None);
            }
            odd = root;
        }
        odd.shift_left(twos / degree, meter).map(Some)
    }

    /// An integer within 1 of the root, and the root itself if that is an integer. One step of
    /// Newton's iteration doubles the bits of the leading half's root, and never lands below.
    fn near_root(&self, degree: u64, meter: &Meter) -> Result<Self> {
        let bits = self.bit_length().div_ceil(degree);
        if bits <= ESTIMATED_BITS {
            let (top, shift, _) = self.leading_bits();
            let fraction = ((shift % degree) as f64 + pxfm::f_log2(top as f64)) / degree as f64;
            let root = pxfm::f_exp2(fraction) * (1u64 << (shift / degree)) as f64;
            return Self::from_u64(root.round() as u64, meter);
        }
        // A start within 2^(dropped + 1) overshoots by under a quarter.
        let dropped = (bits.saturating_sub(u64::from(degree.ilog2()) + 6) / 2).max(1);
        let leading = self.shift_right(dropped * degree, meter)?.near_root(degree, meter)?;
        let quotient = self.shift_right(dropped * (degree - 1), meter)?.quotient(
            &leading.pow(degree - 1, meter)?,
            Rounding::Truncate,
            meter,
        )?;
        let rest =
            leading.mul(&Self::from_u64(degree - 1, meter)?, meter)?.shift_left(dropped, meter)?;
        rest.add(&quotient, meter)?.quotient(
            &Self::from_u64(degree, meter)?,
            Rounding::Truncate,
            meter,
        )
    }
}
