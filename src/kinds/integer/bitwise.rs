//! Integers as strings of bits in two's complement, with the sign extended for ever.

use super::signed::{self, Gate, Logic};
use crate::error::Result;
use crate::limbs;
use crate::memory;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn not(&self, meter: &Meter) -> Result<Self> {
        Self::from_i32(-1).sub(self, meter)
    }

    #[inline]
    pub fn combine(&self, logic: Logic, other: &Self, meter: &Meter) -> Result<Self> {
        self.through(logic.gate(), other, meter)
    }

    #[inline(never)]
    pub fn through(&self, gate: Gate, other: &Self, meter: &Meter) -> Result<Self> {
        if cfg!(small) {
            return self.through_every_limb(gate, other, meter);
        }
        signed::through(gate, self.signed(&mut 0), other.signed(&mut 0), meter)
    }

    /// The lowest `bits` as an integer, which is negative if it is `signed` and the last is 1.
    pub fn wrap(&self, bits: u64, signed: bool, meter: &Meter) -> Result<Self> {
        if self.bit_length() + u64::from(signed) <= bits && (signed || !self.is_negative()) {
            return Ok(self.clone());
        }
        signed::wrap(self.signed(&mut 0), bits, signed, meter)
    }

    /// [`Self::through`] with no short cuts.
    fn through_every_limb(&self, gate: Gate, other: &Self, meter: &Meter) -> Result<Self> {
        let negative = gate.of(self.sign_limb(), other.sign_limb()) != 0;
        Self::build(negative, self.limb_count().max(other.limb_count()) + 1, meter, |out| {
            let (a, b) = (self.limb_reader(false), other.limb_reader(false));
            out.iter_mut().enumerate().for_each(|(i, limb)| *limb = gate.of(a(i), b(i)));
            if negative {
                limbs::negate_assign(out);
            }
            Ok(())
        })
    }

    /// Whether some bit is 1 in both.
    pub fn shares_bit(&self, other: &Self) -> bool {
        let reach = |n: &Self| if n.is_negative() { None } else { Some(n.limb_count()) };
        let Some(len) = reach(self).into_iter().chain(reach(other)).min() else { return true };
        self.twos_complement().zip(other.twos_complement()).take(len).any(|(a, b)| a & b != 0)
    }

    /// The limb that extends the sign.
    #[inline]
    fn sign_limb(&self) -> u64 {
        if self.is_negative() { u64::MAX } else { 0 }
    }

    /// Writes the limbs from index `first` on into `out`, which holds zeros.
    fn read_limbs(&self, first: usize, out: &mut [u64]) {
        let magnitude = &*self.magnitude();
        let (below, rest) = magnitude.split_at(first.min(magnitude.len()));
        let copied = rest.len().min(out.len());
        out[..copied].copy_from_slice(&rest[..copied]);
        if self.is_negative() {
            out.iter_mut().for_each(|limb| *limb = !*limb);
            limbs::add_word_assign(out, below.iter().all(|&limb| limb == 0).into());
        }
    }

    /// The lowest 64 bits.
    #[inline]
    pub fn wrapped(&self) -> i64 {
        let low = self.low_limb() as i64;
        if self.is_negative() { low.wrapping_neg() } else { low }
    }

    /// The bit, unless that takes a search for the lowest limb that is not zero.
    #[inline]
    pub fn bit_at_once(&self, index: u64) -> Option<bool> {
        let Some((negative, magnitude)) = self.to_big() else {
            return self.to_small().map(|n| n >> index.min(63) & 1 == 1);
        };
        let limb = magnitude.get(memory::saturated(index / 64)).copied().unwrap_or(0);
        let limb = match negative {
            false => limb,
            true if index < 64 => limb.wrapping_neg(),
            true if *magnitude.first()? != 0 => !limb,
            true => return None,
        };
        Some(limb >> (index % 64) & 1 == 1)
    }

    pub fn bit(&self, index: u64) -> bool {
        if cfg!(small) {
            return self.limb_reader(false)(memory::saturated(index / 64)) >> (index % 64) & 1 == 1;
        } else if let Some(bit) = self.bit_at_once(index) {
            return bit;
        }
        let mut limb = [0];
        self.read_limbs(memory::saturated(index / 64), &mut limb);
        limb[0] >> (index % 64) & 1 == 1
    }

    /// The index of the lowest bit from `start` up that differs from the sign.
    pub fn first_mark(&self, start: u64) -> Option<u64> {
        let (first, limb) = (memory::saturated(start / 64), self.limb_reader(self.is_negative()));
        (first..self.limb_count()).find_map(|index| {
            let marks = limb(index) & u64::MAX << if index == first { start % 64 } else { 0 };
            (marks != 0).then(|| index as u64 * 64 + u64::from(marks.trailing_zeros()))
        })
    }

    /// How many of the bits below `end` are left when the leading ones that equal `fill` go.
    pub fn length_below(&self, end: u64, fill: bool) -> u64 {
        let stored = self.limb_count() as u64 * 64;
        if end > stored && fill != self.is_negative() {
            return end;
        }
        let (end, limb) = (end.min(stored), self.limb_reader(fill));
        let top = (0..end.div_ceil(64)).rev().find_map(|index| {
            let marks = limb(index as usize) & u64::MAX >> (64 * index + 64).saturating_sub(end);
            marks.checked_ilog2().map(|bit| 64 * index + u64::from(bit) + 1)
        });
        top.unwrap_or(0)
    }

    /// Gives any one limb as two's complement has it, inverted if asked.
    fn limb_reader(&self, invert: bool) -> impl Fn(usize) -> u64 {
        let (magnitude, sign) = (self.magnitude(), self.sign_limb());
        let lowest = (self.trailing_zeros().unwrap_or(0) / 64) as usize;
        move |index| {
            let limb = (magnitude.get(index).unwrap_or(&0) ^ sign)
                .wrapping_add(sign & u64::from(index <= lowest));
            if invert { !limb } else { limb }
        }
    }

    /// How many bits differ from the sign.
    pub fn bit_count(&self) -> u64 {
        let ones = limbs::count_ones(&self.magnitude());
        // The complement of a negative number is its magnitude less one.
        if self.is_negative() { ones - 1 + self.trailing_zeros().unwrap_or(0) } else { ones }
    }

    /// The `width` bits from `start` up, as a natural number. The rest is not copied.
    pub fn field(&self, start: u64, width: u64, meter: &Meter) -> Result<Self> {
        let available = self.bit_length().saturating_sub(start);
        let width = if self.is_negative() { width } else { width.min(available) };
        match self.to_small() {
            Some(n) if !cfg!(small) && width < 63 => {
                return Self::from_i64(n >> start.min(63) & !(-1 << width), meter);
            }
            _ if width == 0 => return Ok(Self::ZERO),
            _ => {}
        }
        Self::build(false, memory::saturated((start % 64 + width).div_ceil(64)), meter, |out| {
            self.read_limbs(memory::saturated(start / 64), out);
            limbs::shift_right_assign(out, (start % 64) as u32);
            if let Some((top, above)) = out[(width / 64) as usize..].split_first_mut() {
                *top &= !(u64::MAX << (width % 64));
                above.fill(0);
            }
            Ok(())
        })
    }

    /// The bits of a positive number in reverse order: its top bit becomes bit 0.
    pub fn reverse_bits(&self, meter: &Meter) -> Result<Self> {
        let magnitude = &*self.magnitude();
        Self::build(false, magnitude.len(), meter, |out| {
            let reversed = magnitude.iter().rev().map(|limb| limb.reverse_bits());
            out.iter_mut().zip(reversed).for_each(|(limb, bits)| *limb = bits);
            limbs::shift_right_assign(out, (self.bit_length().wrapping_neg() % 64) as u32);
            Ok(())
        })
    }
}
