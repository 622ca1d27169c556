//! Integers as strings of bits in two's complement, with the sign extended for ever.

use super::{Accumulator, Destination, Signed, by_length, lowest};
use crate::error::Result;
use crate::limbs::{self, fresh, wide};
use crate::memory;
use crate::value::Integer;
use std::mem::MaybeUninit;
use std::ops::{BitAnd, BitOr, BitXor, Deref};

/// Up to this length, limbs are combined with no loop.
const FEW_LIMBS: usize = 4;
/// Up to this length, if nothing is negative, the widest vectors are not worth the calls to them.
const PLAIN_LIMBS: usize = 64;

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

    /// The gate that this is between two inverters, or wires, and before a third.
    #[inline]
    fn between(self, [a, b, result]: [bool; 3]) -> Self {
        let Self([both, first, second, one]) = self;
        let constant = both & a & b ^ first & a ^ second & b ^ one ^ result;
        Self([both, first ^ both & b, second ^ both & a, constant])
    }

    /// Whether an `a` of all ones, or of all zeros, decides the result alone.
    #[inline]
    pub fn is_decided_by(self, a: bool) -> bool {
        let Self([both, _, second, _]) = self;
        both & a == second
    }

    #[inline]
    pub fn swapped(self) -> Self {
        let Self([both, first, second, one]) = self;
        Self([both, second, first, one])
    }
}

/// The limb that extends a sign.
#[inline]
fn extension(negative: bool) -> u64 {
    u64::from(negative).wrapping_neg()
}

/// The lowest limb, as two's complement has it.
#[inline]
fn wrapped((negative, magnitude): Signed) -> u64 {
    if negative { lowest(magnitude).wrapping_neg() } else { lowest(magnitude) }
}

/// The limbs of the two's complement form, lowest first.
#[inline]
pub fn twos_complement(
    negative: bool,
    magnitude: impl Deref<Target = [u64]>,
) -> impl Iterator<Item = u64> {
    let mut carry = negative;
    (0..).map(move |index: usize| {
        let limb;
        (limb, carry) = (magnitude.get(index).unwrap_or(&0) ^ extension(negative))
            .overflowing_add(carry.into());
        limb
    })
}

#[cfg_attr(not(small), inline(always))]
pub fn through<'m, D: Destination<'m>>(gate: Gate, a: Signed, b: Signed, to: D) -> Result<D::Made> {
    let (a, b, is_swapped) = by_length(a, b);
    let gate = if is_swapped { gate.swapped() } else { gate };
    let negative = gate.of(a.0.into(), b.0.into()) & 1 == 1;
    let len = if gate.swapped().is_decided_by(b.0) { b.1.len() } else { a.1.len() };
    if len <= 1 {
        let bits = wide::join(extension(negative), gate.of(wrapped(a), wrapped(b)));
        return to.wide(negative, if negative { bits.wrapping_neg() } else { bits });
    }
    let long = &a.1[..len];
    if a.0 | b.0 | negative || len > PLAIN_LIMBS {
        return through_apart(long, b.1, (gate, [a.0, b.0, negative]), to);
    }
    to.fresh(
        false,
        len,
        #[inline(always)]
        |out| {
            Ok(match len {
                ..=FEW_LIMBS => fresh::combined_briefly(out, long, b.1, |x, y| gate.of(x, y)),
                _ => fresh::combined(out, long, b.1, |x, y| gate.of(x, y)),
            })
        },
    )
}

/// One copy serves every gate, and leaves the plain case its registers.
#[inline(never)]
fn through_apart<'m, D: Destination<'m>>(
    a: &[u64],
    b: &[u64],
    (gate, signs): (Gate, [bool; 3]),
    to: D,
) -> Result<D::Made> {
    to.fresh(signs[2], a.len() + usize::from(signs[2]), |out| {
        Ok(any_through(out, a, b, gate, signs))
    })
}

/// Above its lowest limb that is not zero, a negative number is just its magnitude inverted. So one
/// pass without carries gets all but the lowest limbs right, and those are done again.
#[inline(never)]
fn any_through<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    gate: Gate,
    signs @ [a_negative, b_negative, negative]: [bool; 3],
) -> &'o mut [u64] {
    let folded = gate.between(signs);
    // WebAssembly's narrow vectors take half as long again over the general gate.
    let is = |logic: Logic| cfg!(loops = "wasm32") && folded.0 == logic.gate().0;
    let out = match a.len() {
        ..=FEW_LIMBS => fresh::combined_briefly(out, a, b, |x, y| folded.of(x, y)),
        _ if is(Logic::And) => fresh::combined(out, a, b, |x, y| x & y),
        _ if is(Logic::Ior) => fresh::combined(out, a, b, |x, y| x | y),
        _ if is(Logic::Xor) => fresh::combined(out, a, b, |x, y| x ^ y),
        _ => limbs::with_vectors(
            // Only then is it compiled for the vectors.
            #[inline(always)]
            move || fresh::combined(out, a, b, |x, y| folded.of(x, y)),
        ),
    };
    // Each borrow is that of a magnitude less one, whose inverse is the two's complement.
    let (mut a_borrows, mut b_borrows) = (a_negative, b_negative);
    for (index, (limb, &x)) in out.iter_mut().zip(a).enumerate() {
        if !(a_borrows | b_borrows) {
            break;
        }
        let (left, right);
        (left, a_borrows) = x.overflowing_sub(a_borrows.into());
        (right, b_borrows) = b.get(index).unwrap_or(&0).overflowing_sub(b_borrows.into());
        *limb = folded.of(left, right);
    }
    if negative {
        limbs::add_word_assign(out, 1);
    }
    out
}

/// The sign and the magnitude of `wrap`, for at most 64 bits.
#[inline]
pub fn wrap_word(low: u64, bits: u32, signed: bool) -> (bool, u64) {
    let unused = 64 - bits;
    let Some(top) = low.checked_shl(unused) else { return (false, 0) };
    let negative = signed && top >> 63 == 1;
    (negative, if negative { top.wrapping_neg() } else { top } >> unused)
}

/// The lowest `bits` as an integer, which is negative if it is `signed` and the last is 1.
#[cfg_attr(not(small), inline(always))]
pub fn wrap<'m, D: Destination<'m>>(n: Signed, bits: u64, signed: bool, to: D) -> Result<D::Made> {
    let ((negative, a), whole) = (n, memory::saturated(bits.div_ceil(64)));
    if bits <= 64 {
        let (negative, limb) = wrap_word(wrapped(n), bits as u32, signed);
        return to.wide(negative, limb.into());
    } else if if signed { whole <= a.len() } else { negative } {
        return wrap_with_signs(n, bits, signed, to);
    }
    // The magnitude is only cut, if that.
    let top_bits = if whole <= a.len() { u64::MAX >> (bits.wrapping_neg() % 64) } else { u64::MAX };
    let kept = &a[..whole.min(a.len())];
    to.fresh(negative, kept.len(), |out| {
        let out = fresh::copied(out, kept);
        out.last_mut().into_iter().for_each(|top| *top &= top_bits);
        Ok(out)
    })
}

#[inline(never)]
fn wrap_with_signs<'m, D: Destination<'m>>(
    n: Signed,
    bits: u64,
    signed: bool,
    to: D,
) -> Result<D::Made> {
    let ((mut negative, a), len) = (n, memory::saturated(bits.div_ceil(64)));
    let is_set = |top: u64| top >> ((bits - 1) % 64) & 1 == 1;
    let ends_in_one = signed && twos_complement(negative, a).nth(len - 1).is_some_and(is_set);
    let used = len.min(a.len());
    to.zeroed(ends_in_one, len, |limbs| {
        limbs[..used].copy_from_slice(&a[..used]);
        Accumulator { negative: &mut negative, used, limbs }.wrap(bits, signed);
        Ok(())
    })
}
