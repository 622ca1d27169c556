//! The loops for x86-64: each function here picks one by the length and the CPU.
//!
//! # Safety
//!
//! Each function has the contract of its namesake in `portable`.

mod carry;
pub mod decimals;
pub mod division;
mod lanes_ifma;
pub mod montgomery;
pub mod montgomery52;
mod radix48;
mod radix52;
mod shift;
pub mod shifted_sum;
pub mod stein;
mod strips;
mod word;

pub use super::x86_common::level;

use super::x86_common::with_fma_lanes;
use super::{LaneWork, Level, MAX_VECTOR_LIMBS, Modulus, cpu, portable};
use crate::limbs::wide;
use std::ops::Range;
use std::ptr;

/// From this length an addition uses AVX-512.
const VECTOR_ADD_LIMBS: usize = 32;
/// From this length it uses AVX2 on a CPU with no more.
const AVX2_ADD_LIMBS: usize = 256;
/// From this length a product with one word is a call to an unrolled loop.
const UNROLLED_WORD_LIMBS: usize = 4;
/// From this length it uses IFMA, if the word is one digit of 52 bits.
const VECTOR_WORD_LIMBS: usize = 32;
/// From this length a shift uses AVX2.
const VECTOR_SHIFT_LIMBS: usize = 5;
/// From this length a product with two limbs is faster by rows than by a strip.
const TWO_ROWS_LIMBS: usize = 18;
/// IFMA's change of radix costs as much as this many rows of a product.
const VECTOR_PRODUCT_ROWS: usize = 3;
/// IFMA takes a product if its other rows hold this many pairs of limbs, and part of one if they
/// hold half as many.
const VECTOR_PRODUCT_AREA: usize = 100;
/// IFMA takes a square from this length.
const VECTOR_SQUARE_LIMBS: usize = 13;
/// The same four for products in doubles, with AVX2.
const DOUBLES_PRODUCT_ROWS: usize = 5;
const DOUBLES_PRODUCT_AREA: usize = 190;
const DOUBLES_PARTIAL_AREA: usize = 100;
const DOUBLES_SQUARE_LIMBS: usize = 18;
/// Strips take the high half of a product whose shorter operand has such a length.
const HIGH_STRIPS_LIMBS: Range<usize> = strips::WIDTH..20;
/// Below this length, a whole square is faster than that.
const HIGH_SQUARE_LIMBS: usize = 11;

/// Does `work` with the widest lanes that this CPU has.
pub fn with_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    match cpu::level() {
        // SAFETY: the CPU has this level.
        Level::Ifma => work.run(unsafe { lanes_ifma::Ifma::new(modulus) }),
        // SAFETY: both levels include AVX2 and FMA.
        Level::Adx | Level::Avx2 => unsafe { with_fma_lanes(modulus, work) },
        Level::Baseline => portable::with_lanes(modulus, work),
    }
}

// At a few limbs, a call costs as much as the sum.
#[inline(always)]
pub unsafe fn add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the caller's contract is passed on.
    unsafe {
        if len <= carry::SHORT_LIMBS {
            carry::short::<SUBTRACT>(out, a, b, len)
        } else {
            longer_add_or_sub::<SUBTRACT>(out, a, b, len)
        }
    }
}

#[inline]
unsafe fn longer_add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the caller's contract is passed on, and vectors are used only if they are there.
    unsafe {
        if len >= VECTOR_ADD_LIMBS && cpu::level() == Level::Ifma {
            carry::vector::<SUBTRACT>(out, a, b, len)
        } else if len >= AVX2_ADD_LIMBS && cpu::level() >= Level::Avx2 {
            carry::by_fours::<SUBTRACT>(out, a, b, len)
        } else {
            carry::unrolled::<SUBTRACT>(out, a, b, len)
        }
    }
}

#[inline]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, carry: u64) -> u64 {
    // SAFETY: the caller's contract is passed on, to a loop whose instructions the CPU has.
    unsafe {
        if len >= VECTOR_WORD_LIMBS && word < 1 << 52 && cpu::level() == Level::Ifma {
            word::mul_digit(out, a, len, word, carry)
        } else if len >= UNROLLED_WORD_LIMBS && cpu::level() >= Level::Adx {
            word::mul_word(out, a, len, word, carry)
        } else {
            portable::mul_word(out, a, len, word, carry)
        }
    }
}

#[inline]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    // SAFETY: the caller's contract is passed on, and ADX is used only if it is there.
    unsafe {
        if a.len() >= UNROLLED_WORD_LIMBS && cpu::level() >= Level::Adx {
            word::accumulate::<SUBTRACT>(acc, a, word)
        } else {
            portable::accumulate::<SUBTRACT>(acc, a, word)
        }
    }
}

#[inline]
pub unsafe fn shift_left(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: the caller's contract is passed on, and AVX2 is used only if it is there.
    unsafe {
        if len >= VECTOR_SHIFT_LIMBS && cpu::level() >= Level::Avx2 {
            shift::left(out, a, len, bits);
        } else {
            shift::left_by_limbs(out, a, len, bits);
        }
    }
}

#[inline]
pub unsafe fn shift_right(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: the caller's contract is passed on, and AVX2 is used only if it is there.
    unsafe {
        if len >= VECTOR_SHIFT_LIMBS && cpu::level() >= Level::Avx2 {
            shift::right(out, a, len, bits);
        } else {
            shift::right_by_limbs(out, a, len, bits);
        }
    }
}

// It only chooses a loop, and as a call adds 10% to a short product's instructions.
#[inline(always)]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe {
        match (a, b) {
            (&[a0, a1], &[b0, b1]) => {
                out.cast::<[u64; 4]>().write(pair_product([a0, a1], [b0, b1]))
            }
            (_, &[word]) => out.add(a.len()).write(mul_word(out, a.as_ptr(), a.len(), word, 0)),
            _ => longer_product(out, a, b),
        }
    }
}

/// In registers: the loops, unrolled, would go through memory.
#[inline]
fn pair_product([a0, a1]: [u64; 2], [b0, b1]: [u64; 2]) -> [u64; 4] {
    let (carry, first) = wide::split(wide::product(a0, b0));
    let (above, middle) = wide::split(wide::product(a1, b0) + u128::from(carry));
    let (carry, second) = wide::split(wide::product(a0, b1) + u128::from(middle));
    let (last, third) = wide::split(wide::product(a1, b1) + u128::from(above) + u128::from(carry));
    [first, second, third, last]
}

#[inline]
fn suits_vectors(a: &[u64], b: &[u64], area: usize) -> bool {
    a.len() <= MAX_VECTOR_LIMBS && a.len() * b.len().saturating_sub(VECTOR_PRODUCT_ROWS) >= area
}

#[inline]
fn suits_doubles(a: &[u64], b: &[u64], area: usize) -> bool {
    a.len() <= MAX_VECTOR_LIMBS && a.len() * b.len().saturating_sub(DOUBLES_PRODUCT_ROWS) >= area
}

#[inline]
fn suits_high_strips(out: &[u64], a: &[u64], b: &[u64], skip: usize) -> bool {
    out.len() == a.len() + b.len()
        && (4..a.len() + 2).contains(&skip)
        && HIGH_STRIPS_LIMBS.contains(&b.len())
        && !(ptr::eq(a, b) && a.len() < HIGH_SQUARE_LIMBS)
}

#[inline]
pub unsafe fn partial_product(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) -> bool {
    let is_low_half = skip == 0 && b.len() == out.len() && a.len() == out.len();
    // SAFETY: each loop has its instructions, and operands of the lengths that it takes.
    unsafe {
        match cpu::level() {
            Level::Ifma if suits_vectors(a, b, VECTOR_PRODUCT_AREA / 2) => {
                radix52::product(out.as_mut_ptr(), skip..out.len(), a, b);
            }
            Level::Ifma | Level::Adx if suits_high_strips(out, a, b, skip) => {
                // What lies two limbs lower adds up to far less than half a unit.
                strips::high_product(out, a, b, skip - 2);
            }
            Level::Adx | Level::Avx2
                if suits_doubles(a, b, DOUBLES_PARTIAL_AREA) && skip < out.len() =>
            {
                radix48::product(out.as_mut_ptr(), skip..out.len(), a, b);
            }
            Level::Ifma | Level::Adx if is_low_half && strips::LOW_LIMBS.contains(&a.len()) => {
                strips::low_product(out, a, b);
            }
            _ => return false,
        }
    }
    true
}

#[inline(never)]
unsafe fn longer_product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on, to a loop whose instructions the CPU has.
    unsafe {
        match cpu::level() {
            Level::Ifma if suits_vectors(a, b, VECTOR_PRODUCT_AREA) => {
                radix52::product(out, 0..a.len() + b.len(), a, b)
            }
            Level::Adx | Level::Avx2 if suits_doubles(a, b, DOUBLES_PRODUCT_AREA) => {
                radix48::product(out, 0..a.len() + b.len(), a, b)
            }
            Level::Ifma | Level::Adx if b.len() == 2 && a.len() >= TWO_ROWS_LIMBS => {
                two_rows(out, a, [b[0], b[1]]);
            }
            Level::Ifma | Level::Adx => strips::product(out, a, b),
            Level::Avx2 | Level::Baseline => portable_product(out, a, b),
        }
    }
}

/// A product with two limbs, one after the other.
#[inline(never)]
unsafe fn two_rows(out: *mut u64, a: &[u64], [low, high]: [u64; 2]) {
    // SAFETY: the second row adds to limbs that the first wrote, and writes the last.
    unsafe {
        out.add(a.len()).write(mul_word(out, a.as_ptr(), a.len(), low, 0));
        out.add(a.len() + 1).write(accumulate::<false>(out.add(1), a, high));
    }
}

/// Out of line, so that the other cases save no registers for it.
#[inline(never)]
unsafe fn portable_product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe { portable::product(out, a, b) }
}

#[inline]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe {
        match *a {
            [a0, a1] => out.cast::<[u64; 4]>().write(pair_product([a0, a1], [a0, a1])),
            _ => longer_square(out, a),
        }
    }
}

#[inline(never)]
unsafe fn longer_square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on, to a loop whose instructions the CPU has.
    unsafe {
        match cpu::level() {
            Level::Ifma if (VECTOR_SQUARE_LIMBS..=MAX_VECTOR_LIMBS).contains(&a.len()) => {
                radix52::square(out, a);
            }
            Level::Adx | Level::Avx2
                if (DOUBLES_SQUARE_LIMBS..=MAX_VECTOR_LIMBS).contains(&a.len()) =>
            {
                radix48::product(out, 0..2 * a.len(), a, a);
            }
            Level::Ifma | Level::Adx => strips::square(out, a),
            Level::Avx2 | Level::Baseline => portable_square(out, a),
        }
    }
}

/// Out of line, so that the other cases save no registers for it.
#[inline(never)]
unsafe fn portable_square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe { portable::square(out, a) }
}
