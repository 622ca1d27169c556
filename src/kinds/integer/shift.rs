//! Multiplying and dividing by powers of two.

use super::destination::Destination;
use crate::error::Result;
use crate::limbs::{self, fresh};
use crate::memory;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    pub fn shift_left<'m, D: Destination<'m>>(&self, bits: u64, to: D) -> Result<D::Made> {
        match self.to_small() {
            Some(0) => return to.word(0),
            Some(n) if !cfg!(small) && bits < 64 => {
                return to.signed(i128::from(n) << bits);
            }
            _ if bits == 0 => return to.same(self),
            _ => {}
        }
        let (negative, magnitude) = (self.is_negative(), &*self.magnitude());
        if !cfg!(small)
            && let (&[limb], ..64) = (magnitude, bits)
        {
            return to.wide(negative, u128::from(limb) << bits);
        }
        let len = memory::saturated(bits / 64 + magnitude.len() as u64 + 1);
        to.fresh(negative, len, |out| Ok(fresh::shifted_left(out, magnitude, (bits % 64) as u32)))
    }

    /// Rounds toward minus infinity, as a shift in two's complement does.
    pub fn shift_right<'m, D: Destination<'m>>(&self, bits: u64, to: D) -> Result<D::Made> {
        if let Some(n) = self.to_small() {
            return to.word(n >> bits.min(63));
        }
        if bits == 0 {
            return to.same(self);
        }
        let (magnitude, negative) = (&*self.magnitude(), self.is_negative());
        let kept = magnitude.get(memory::saturated(bits / 64)..).unwrap_or(&[]);
        let round_up = negative && self.trailing_zeros().is_some_and(|zeros| zeros < bits);
        match *kept {
            _ if cfg!(small) => {
                return to.zeroed(negative, kept.len() + 1, |out| {
                    limbs::shift_right(&mut out[..kept.len()], kept, (bits % 64) as u32);
                    limbs::add_word_assign(out, round_up.into());
                    Ok(())
                });
            }
            [] => return to.word(-i64::from(negative)),
            [low, ref high @ ..] if high.len() < 2 && !bits.is_multiple_of(64) => {
                let shifted =
                    limbs::wide::join(high.first().copied().unwrap_or(0), low) >> (bits % 64);
                return to.wide(negative, shifted + u128::from(round_up));
            }
            // A shift by part of a limb leaves room for the carry.
            _ if !round_up || !bits.is_multiple_of(64) => {
                return to.fresh(negative, kept.len(), |out| {
                    let out = fresh::shifted_right(out, kept, (bits % 64) as u32);
                    limbs::add_word_assign(out, u64::from(round_up));
                    Ok(out)
                });
            }
            _ => {}
        }
        to.fresh(negative, kept.len() + 1, |out| Ok(fresh::with_word::<false>(out, kept, 1)))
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
