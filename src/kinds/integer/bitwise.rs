//! Integers as strings of bits in two's complement, with the sign extended for ever.

use super::destination::Destination;
use super::in_place::Accumulator;
use crate::error::Result;
use crate::limbs::{self, fresh, wide};
use crate::memory;
use crate::meter::Meter;
use crate::value::Integer;
use std::ops::{BitAnd, BitOr, BitXor};

/// From this length a pass is worth the call that reaches the widest vectors.
const VECTOR_LIMBS: usize = 24;

/// The three operations that combine integers bit by bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logic {
    And,
    Ior,
    Xor,
}

impl Logic {
    #[inline]
    pub fn of<T: BitAnd<Output = T> + BitOr<Output = T> + BitXor<Output = T>>(
        self,
        a: T,
        b: T,
    ) -> T {
        match self {
            Self::And => a & b,
            Self::Ior => a | b,
            Self::Xor => a ^ b,
        }
    }

    #[inline]
    pub fn gate(self) -> Gate {
        Gate([self != Self::Xor, self != Self::And, self != Self::And, false])
    }

    /// The operand that changes nothing.
    pub fn identity(self) -> Integer {
        if self == Self::And { Integer::from_i32(-1) } else { Integer::ZERO }
    }
}

/// Any function of two bits, as the terms of a sum modulo 2: their product, each of them, and 1.
#[derive(Clone, Copy)]
pub struct Gate([bool; 4]);

impl Gate {
    pub const EQV: Self = Self([false, true, true, true]);
    pub const NAND: Self = Self([true, false, false, true]);
    pub const NOR: Self = Self([true, true, true, true]);
    pub const ANDC1: Self = Self([true, false, true, false]);
    pub const ANDC2: Self = Self([true, true, false, false]);
    pub const ORC1: Self = Self([true, true, false, true]);
    pub const ORC2: Self = Self([true, false, true, true]);

    #[inline]
    pub fn of(self, a: u64, b: u64) -> u64 {
        let [both, first, second, one] = self.0.map(|term| u64::from(term).wrapping_neg());
        a & (b & both ^ first) ^ b & second ^ one
    }

    #[inline]
    fn swapped(self) -> Self {
        let Self([both, first, second, one]) = self;
        Self([both, second, first, one])
    }
}

/// The sign and the magnitude of `Integer::wrap`, for at most 64 bits.
#[inline]
pub fn wrap_word(low: i64, bits: u32, signed: bool) -> (bool, u64) {
    let Some(top) = low.checked_shl(64 - bits) else { return (false, 0) };
    let unused = 64 - bits;
    if signed { (top < 0, (top >> unused).unsigned_abs()) } else { (false, top as u64 >> unused) }
}

impl Integer {
    #[inline]
    pub fn not(&self, meter: &Meter) -> Result<Self> {
        match self.to_big() {
            Some((negative, magnitude)) => Self::sum_with_small((!negative, magnitude), -1, meter),
            None => Self::from_i64(!self.wrapped(), meter),
        }
    }

    // With `combine_wide`, it shrinks to the caller's logic.
    #[inline(always)]
    pub fn combine<'m, D: Destination<'m>>(
        &self,
        logic: Logic,
        other: &Self,
        to: D,
    ) -> Result<D::Made> {
        if cfg!(small) {
            return self.through(logic.gate(), other, to);
        } else if let Some((negative, magnitude)) = self.combine_wide(other, |a, b| logic.of(a, b))
        {
            return to.wide(negative, magnitude);
        }
        let (long, short) =
            if self.heap_limbs() >= other.heap_limbs() { (self, other) } else { (other, self) };
        match logic {
            Logic::And => long.combine_long(short, to, |a, b| a & b),
            Logic::Ior => long.combine_long(short, to, |a, b| a | b),
            Logic::Xor => long.combine_long(short, to, |a, b| a ^ b),
        }
    }

    /// The sign and magnitude of the result, if it and both operands have two limbs at most.
    #[inline(always)]
    fn combine_wide(
        &self,
        other: &Self,
        logic: impl Fn(u128, u128) -> u128,
    ) -> Option<(bool, u128)> {
        let ((a_negative, a), (b_negative, b)) = (self.to_wide()?, other.to_wide()?);
        let signed = |negative, bits: u128| if negative { bits.wrapping_neg() } else { bits };
        let negative = logic(a_negative.into(), b_negative.into()) & 1 == 1;
        let bits = logic(signed(a_negative, a), signed(b_negative, b));
        // That would be -2^128, which needs a third limb.
        (!negative || bits != 0).then(|| (negative, signed(negative, bits)))
    }

    pub fn through<'m, D: Destination<'m>>(
        &self,
        gate: Gate,
        other: &Self,
        to: D,
    ) -> Result<D::Made> {
        if cfg!(small) {
            return self.through_every_limb(gate, other, to);
        }
        let (long, short, gate) = if self.heap_limbs() >= other.heap_limbs() {
            (self, other, gate)
        } else {
            (other, self, gate.swapped())
        };
        let short_sign_decides = gate.of(0, short.sign_limb()) == gate.of(!0, short.sign_limb());
        if let Some(small) = short.to_small().filter(|_| short_sign_decides) {
            return to.word(gate.of(long.wrapped() as u64, small as u64) as i64);
        }
        let by_halves = |a, b| {
            let ((a_high, a_low), (b_high, b_low)) = (wide::split(a), wide::split(b));
            wide::join(gate.of(a_high, b_high), gate.of(a_low, b_low))
        };
        match long.combine_wide(short, by_halves) {
            Some((negative, magnitude)) => to.wide(negative, magnitude),
            None => long.combine_long(short, to, move |a, b| gate.of(a, b)),
        }
    }

    /// [`Self::through`] with no short cuts.
    fn through_every_limb<'m, D: Destination<'m>>(
        &self,
        gate: Gate,
        other: &Self,
        to: D,
    ) -> Result<D::Made> {
        let negative = gate.of(self.sign_limb(), other.sign_limb()) != 0;
        to.zeroed(negative, self.reach(gate, other), |out| {
            let (a, b) = (self.limb_reader(false), other.limb_reader(false));
            out.iter_mut().enumerate().for_each(|(i, limb)| *limb = gate.of(a(i), b(i)));
            if negative {
                limbs::negate_assign(out);
            }
            Ok(())
        })
    }

    /// The most limbs that come through the gate. They end with an operand whose sign alone makes
    /// zeros of the rest.
    #[inline]
    pub fn reach(&self, gate: Gate, other: &Self) -> usize {
        let ends = |n: &Self, gate: Gate| {
            let masks = gate.of(n.sign_limb(), 0) | gate.of(n.sign_limb(), !0) == 0;
            if masks { n.limb_count().max(1) } else { usize::MAX }
        };
        let longest = self.limb_count().max(other.limb_count()).max(1);
        (longest + 1).min(ends(self, gate)).min(ends(other, gate.swapped()))
    }

    /// The lowest `bits` as an integer, which is negative if it is `signed` and the last is 1.
    pub fn wrap<'m, D: Destination<'m>>(&self, bits: u64, signed: bool, to: D) -> Result<D::Made> {
        if bits <= 64 {
            let (negative, limb) = wrap_word(self.wrapped(), bits as u32, signed);
            return to.wide(negative, limb.into());
        } else if self.is_wrapped(bits, signed) {
            return to.same(self);
        }
        let (magnitude, len) = (&*self.magnitude(), memory::saturated(bits.div_ceil(64)));
        let used = len.min(magnitude.len());
        to.zeroed(signed && self.bit(bits - 1), len, |limbs| {
            limbs[..used].copy_from_slice(&magnitude[..used]);
            Accumulator { negative: &mut self.is_negative(), used, limbs }.wrap(bits, signed);
            Ok(())
        })
    }

    /// Whether the length and the sign show that `wrap` changes nothing.
    #[inline]
    pub fn is_wrapped(&self, bits: u64, signed: bool) -> bool {
        self.bit_length() + u64::from(signed) <= bits && (signed || !self.is_negative())
    }

    /// Whether some bit is 1 in both.
    pub fn shares_bit(&self, other: &Self) -> bool {
        let reach = |n: &Self| if n.is_negative() { None } else { Some(n.limb_count()) };
        let Some(len) = reach(self).into_iter().chain(reach(other)).min() else { return true };
        self.twos_complement().zip(other.twos_complement()).take(len).any(|(a, b)| a & b != 0)
    }

    /// Above its lowest limb that is not zero, a negative number is just its magnitude inverted.
    /// So one pass without carries gets all but the lowest limbs right, and those are done again.
    #[inline(never)]
    fn combine_long<'m, D: Destination<'m>>(
        &self,
        short: &Self,
        to: D,
        logic: impl Fn(u64, u64) -> u64,
    ) -> Result<D::Made> {
        let (a_sign, b_sign) = (self.sign_limb(), short.sign_limb());
        let sign = logic(a_sign, b_sign);
        let (a, b) = (&*self.magnitude(), &*short.magnitude());
        let short_sign_decides = logic(0, b_sign) == logic(u64::MAX, b_sign);
        let len = if short_sign_decides { b.len() } else { a.len() };
        if a_sign | b_sign | sign == 0 && len > 0 {
            return to.fresh(false, len, |out| {
                Ok(match len {
                    ..VECTOR_LIMBS => fresh::combined(out, &a[..len], b, logic),
                    _ => limbs::with_vectors(
                        // Only then is it compiled for the vectors.
                        #[inline(always)]
                        move || fresh::combined(out, &a[..len], b, logic),
                    ),
                })
            });
        }
        let borrowing = |limbs: &[u64], sign: u64| match sign {
            0 => 0,
            _ => limbs.iter().position(|&limb| limb != 0).map_or(len, |lowest| lowest + 1),
        };
        to.zeroed(sign != 0, len + usize::from(sign != 0), |out| {
            let (both, rest) = out[..len].split_at_mut(b.len());
            for ((limb, x), y) in both.iter_mut().zip(a).zip(b) {
                *limb = logic(x ^ a_sign, y ^ b_sign) ^ sign;
            }
            for (limb, x) in rest.iter_mut().zip(&a[b.len()..]) {
                *limb = logic(x ^ a_sign, b_sign) ^ sign;
            }
            let lowest = &mut out[..borrowing(&a[..len], a_sign).max(borrowing(b, b_sign))];
            let pairs = self.twos_complement().zip(short.twos_complement());
            lowest.iter_mut().zip(pairs).for_each(|(limb, (x, y))| *limb = logic(x, y) ^ sign);
            limbs::add_word_assign(out, sign & 1);
            Ok(())
        })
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
