//! Multiplication: the choice of an algorithm.

mod karatsuba;
mod pieces;
#[cfg(test)]
mod tests;

use super::arch::{self, Level, Slot};
use crate::error::Result;
use crate::meter::Meter;
use std::ptr;

/// The length of the shorter operand from which each algorithm takes over.
struct Thresholds {
    karatsuba: usize,
    karatsuba_square: usize,
}

const PORTABLE: Thresholds = Thresholds { karatsuba: 24, karatsuba_square: 40 };
const ADX: Thresholds = Thresholds { karatsuba: 32, karatsuba_square: 40 };
const IFMA: Thresholds = Thresholds { karatsuba: 128, karatsuba_square: 200 };

/// Up to this length every CPU uses the schoolbook method.
pub(super) const ALWAYS_SCHOOLBOOK_LIMBS: usize = 16;

const _: () = {
    assert!(ALWAYS_SCHOOLBOOK_LIMBS >= karatsuba::MIN_LIMBS);
    let mut rows = [PORTABLE, ADX, IFMA].as_slice();
    while let [row, rest @ ..] = rows {
        assert!(ALWAYS_SCHOOLBOOK_LIMBS < row.karatsuba && row.karatsuba <= row.karatsuba_square);
        assert!(row.karatsuba_square <= arch::MAX_VECTOR_LIMBS);
        rows = rest;
    }
};

#[inline]
fn thresholds() -> &'static Thresholds {
    match arch::level() {
        Level::Baseline | Level::Avx2 => &PORTABLE,
        Level::Adx => &ADX,
        Level::Ifma => &IFMA,
    }
}

/// The most of the longer operand that one schoolbook product takes, given the shorter's length.
#[inline]
fn schoolbook_piece(short: usize) -> usize {
    // The thinnest products use no vectors, and are cut only so that they can be interrupted.
    if short <= 2 { 1 << 18 } else { arch::MAX_VECTOR_LIMBS }
}

/// Whether [`schoolbook`] is the way to `a * b`, where `a.len() >= b.len()`.
#[inline]
pub(super) fn suits_schoolbook(a: &[u64], b: &[u64]) -> bool {
    let limits = thresholds();
    let karatsuba = if ptr::eq(a, b) { limits.karatsuba_square } else { limits.karatsuba };
    b.len() < karatsuba && a.len() <= schoolbook_piece(b.len())
}

/// `a * b`, where `a.len() >= b.len() >= 1` and `out.len() == a.len() + b.len()`.
#[inline(always)]
pub(super) fn schoolbook<'o>(out: &'o mut [impl Slot], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    if ptr::eq(a, b) { arch::square(out, a) } else { arch::product(out, a, b) }
}

/// `out = a * b`, where `out.len() == a.len() + b.len()`. The operands may come in either order,
/// be empty or untrimmed; the same slice twice is squared.
#[inline]
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.is_empty() || !suits_schoolbook(a, b) {
        return split(out, a, b, meter);
    }
    schoolbook(out, a, b);
    meter.charge(a.len() * b.len())
}

/// [`mul`] for `a.len() >= b.len()`, where one schoolbook product does not do.
fn split(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let limits = thresholds();
    let by_pieces =
        |out, piece| pieces::mul(out, a, b.len(), piece, |out, piece| mul(out, piece, b, meter));
    if b.is_empty() {
        out.fill(0);
        Ok(())
    } else if b.len() < limits.karatsuba {
        by_pieces(out, schoolbook_piece(b.len()))
    } else if karatsuba::takes(a.len(), b.len()) {
        karatsuba::mul(out, a, b, meter)
    } else {
        by_pieces(out, b.len())
    }
}
