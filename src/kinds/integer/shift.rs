//! Multiplying and dividing by powers of two.

use crate::error::Result;
use crate::limbs;
use crate::memory;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    pub fn shift_left(&self, bits: u64, meter: &Meter) -> Result<Self> {
        match self.to_small() {
            Some(0) => return Ok(Self::ZERO),
            Some(n) if bits < 64 => return Self::from_i128(i128::from(n) << bits, meter),
            _ if bits == 0 => return Ok(self.clone()),
            _ => {}
        }
        let magnitude = &*self.magnitude();
        let len = memory::saturated(bits / 64 + magnitude.len() as u64 + 1);
        let (skipped, top) = (len - 1 - magnitude.len(), len - 1);
        Self::build(self.is_negative(), len, meter, |out| {
            out[top] = limbs::shift_left(&mut out[skipped..top], magnitude, (bits % 64) as u32);
            Ok(())
        })
    }

    /// Rounds toward minus infinity, as a shift in two's complement does.
    pub fn shift_right(&self, bits: u64, meter: &Meter) -> Result<Self> {
        if let Some(n) = self.to_small() {
            return Self::from_i64(n >> bits.min(63), meter);
        }
        if bits == 0 {
            return Ok(self.clone());
        }
        let (magnitude, negative) = (&*self.magnitude(), self.is_negative());
        let kept = magnitude.get(memory::saturated(bits / 64)..).unwrap_or(&[]);
        let round_up = negative && self.trailing_zeros().is_some_and(|zeros| zeros < bits);
        Self::build(negative, kept.len() + usize::from(round_up), meter, |out| {
            if !kept.is_empty() {
                limbs::shift_right(&mut out[..kept.len()], kept, (bits % 64) as u32);
            }
            limbs::add_word_assign(out, u64::from(round_up));
            Ok(())
        })
    }

    /// `self * 2^exponent`, rounded toward minus infinity.
    pub fn shift(&self, exponent: i64, meter: &Meter) -> Result<Self> {
        let bits = exponent.unsigned_abs();
        if exponent < 0 { self.shift_right(bits, meter) } else { self.shift_left(bits, meter) }
    }

    /// The magnitude's leading 64 bits or fewer, how many bits lie below them, and whether any of
    /// those is set.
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
}
