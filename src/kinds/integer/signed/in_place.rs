//! Arithmetic that overwrites its first operand, in one pass or a few, and cannot fail.

use super::{Gate, Signed, twos_complement};
use crate::limbs;
use crate::memory;

/// A sign and a magnitude of `used` limbs, with zeros after it as far as the result may reach.
pub struct Accumulator<'a> {
    pub negative: &'a mut bool,
    pub used: usize,
    pub limbs: &'a mut [u64],
}

impl Accumulator<'_> {
    #[inline]
    pub fn add(self, (negative, addend): Signed) {
        if *self.negative == negative {
            limbs::add_assign(self.limbs, addend);
        } else if limbs::sub_assign(self.limbs, addend) != 0 {
            limbs::negate_assign(self.limbs);
            *self.negative = !*self.negative;
        }
    }

    #[inline]
    pub fn mul_limb(self, negative: bool, limb: u64) {
        self.limbs[self.used] = limbs::mul_word_assign(&mut self.limbs[..self.used], limb, 0);
        *self.negative ^= negative;
    }

    pub fn shift_left(self, bits: u64) {
        let whole = memory::saturated(bits / 64);
        self.limbs.copy_within(..self.used, whole);
        self.limbs[..whole].fill(0);
        limbs::shift_left_assign(&mut self.limbs[whole..], (bits % 64) as u32);
    }

    /// Rounds toward minus infinity.
    pub fn shift_right(self, bits: u64) {
        let whole = memory::saturated(bits / 64).min(self.used);
        let drops_limbs = self.limbs[..whole].iter().any(|&limb| limb != 0);
        self.limbs.copy_within(whole..self.used, 0);
        let (kept, emptied) = self.limbs.split_at_mut(self.used - whole);
        emptied.fill(0);
        let drops_bits = limbs::shift_right_assign(kept, (bits % 64) as u32) != 0;
        limbs::add_word_assign(self.limbs, (*self.negative && (drops_limbs || drops_bits)).into());
    }

    /// The limbs may be fewer than `used`, so long as the result fits them.
    pub fn through(mut self, gate: Gate, (negative, other): Signed) {
        let sign = |negative: bool| u64::from(negative).wrapping_neg();
        self.complement();
        let others = twos_complement(negative, other);
        self.limbs.iter_mut().zip(others).for_each(|(limb, y)| *limb = gate.of(*limb, y));
        *self.negative = gate.of(sign(*self.negative), sign(negative)) != 0;
        self.complement();
    }

    /// Keeps the lowest `bits`, for a count that ends in the last of the limbs.
    #[inline]
    pub fn wrap(mut self, bits: u64, signed: bool) {
        let (top, unused) = (self.limbs.len() - 1, bits.wrapping_neg() % 64);
        self.complement();
        *self.negative = signed && (self.limbs[top] << unused) >> 63 == 1;
        self.complement();
        self.limbs[top] &= u64::MAX >> unused;
    }

    /// From a magnitude to two's complement, or back.
    #[inline]
    fn complement(&mut self) {
        if *self.negative {
            limbs::negate_assign(self.limbs);
        }
    }
}
