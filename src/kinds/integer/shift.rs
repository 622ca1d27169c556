//! Multiplying and dividing by powers of two.

use super::signed;
use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline(never)]
    pub fn shift_left(&self, bits: u64, meter: &Meter) -> Result<Self> {
        if bits == 0 {
            return Ok(self.clone());
        }
        signed::shift_left(self.signed(&mut 0), bits, meter)
    }

    /// Rounds toward minus infinity, as a shift in two's complement does.
    #[inline(never)]
    pub fn shift_right(&self, bits: u64, meter: &Meter) -> Result<Self> {
        match self.to_big() {
            None => Self::from_i64(self.wrapped() >> bits.min(63), meter),
            Some(_) if bits == 0 => Ok(self.clone()),
            Some(n) => signed::shift_right(n, bits, meter),
        }
    }

    /// `self * 2^exponent`, rounded toward minus infinity.
    pub fn shift(&self, exponent: i64, meter: &Meter) -> Result<Self> {
        let bits = exponent.unsigned_abs();
        if exponent < 0 { self.shift_right(bits, meter) } else { self.shift_left(bits, meter) }
    }

    /// The magnitude's leading 64 bits or fewer, how many bits lie below them, and whether any of
    /// those is set.
    #[inline]
    pub fn leading_bits(&self) -> (u64, u64, bool) {
        match &*self.magnitude() {
            [] => (0, 0, false),
            &[word] => (word, 0, false),
            [rest @ .., low, high] => {
                let zeros = high.leading_zeros();
                let top = (u128::from(*high) << 64 | u128::from(*low)) << zeros;
                let sticky = top as u64 != 0 || rest.iter().any(|&limb| limb != 0);
                ((top >> 64) as u64, (rest.len() as u64 + 1) * 64 - u64::from(zeros), sticky)
            }
        }
    }

    /// The leading 128 bits of a magnitude that is not zero, with the top one set, and the power of
    /// two that scales them back. They fall short by less than 1.
    #[inline]
    pub fn leading_wide(&self) -> (u128, i64) {
        let magnitude = &*self.magnitude();
        let limb =
            |depth: usize| magnitude.get(magnitude.len().wrapping_sub(depth)).copied().unwrap_or(0);
        let zeros = limb(1).leading_zeros() % 64;
        let [high, low] =
            [1, 2].map(|depth| limbs::wide::funnel_left(limb(depth), limb(depth + 1), zeros));
        (limbs::wide::join(high, low), (magnitude.len() as i64 - 2) * 64 - i64::from(zeros))
    }
}
