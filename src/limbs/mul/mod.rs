//! Multiplication: the choice of an algorithm.

mod factor;
mod karatsuba;
pub(super) mod low;
mod matrices;
mod ntt;
pub(super) mod overhang;
mod pieces;
mod short;
#[cfg(test)]
mod tests;
mod thresholds;
mod toom3;
mod wrapped;

pub use factor::Factor;
pub(super) use matrices::MatrixProduct;
pub(super) use short::with_high;
pub use short::{mul_high, mul_low};
pub(super) use thresholds::{ALWAYS_SCHOOLBOOK_LIMBS, thresholds};
#[cfg(test)]
pub use wrapped::mul_wrapped;
pub use wrapped::wrapped_len;

use super::arch::{self, Slot};
use crate::error::Result;
use crate::meter::Meter;
use std::ptr;

/// An operand more than this many times longer than the other is transformed in pieces.
const NTT_MAX_RATIO: usize = 4;
const _: () = assert!((NTT_MAX_RATIO + 1) * ntt::MAX_TERMS <= ntt::MAX_LEN);

/// The most of the longer operand that one schoolbook product takes, given the shorter's length.
#[inline]
fn schoolbook_piece(short: usize) -> usize {
    // The thinnest products use no vectors, and are cut only so that they can be interrupted.
    if short <= 3 { 1 << 18 } else { arch::MAX_VECTOR_LIMBS }
}

/// Whether [`schoolbook`] is the way to `a * b`, where `a.len() >= b.len()`.
#[inline]
pub(super) fn suits_schoolbook(a: &[u64], b: &[u64]) -> bool {
    let limits = thresholds();
    let is_square = !cfg!(small) && ptr::eq(a, b);
    let karatsuba = if is_square { limits.karatsuba_square } else { limits.karatsuba };
    b.len() < karatsuba && a.len() <= schoolbook_piece(b.len())
}

/// `a * b`, where `a.len() >= b.len() >= 1` and `out.len() == a.len() + b.len()`.
// It only chooses a loop, and a call shows at a few limbs.
#[inline(always)]
pub(super) fn schoolbook<'o>(out: &'o mut [impl Slot], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    if !cfg!(small) && ptr::eq(a, b) { arch::square(out, a) } else { arch::product(out, a, b) }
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
    let ntt_from = if ptr::eq(a, b) { limits.ntt_square } else { limits.ntt };
    let by_pieces = |out, piece| {
        pieces::mul(out, a, b.len(), piece, meter, |out, piece| mul(out, piece, b, meter))
    };
    if b.is_empty() {
        out.fill(0);
        Ok(())
    } else if !cfg!(small)
        && out.len() >= ntt_from
        && (limits.ntt_short..=ntt::MAX_TERMS).contains(&b.len())
    {
        by_transform(out, a, b, meter)
    } else if b.len() < limits.karatsuba {
        by_pieces(out, schoolbook_piece(b.len()))
    } else if !cfg!(small) && b.len() >= limits.toom3 && toom3::takes(a.len(), b.len()) {
        toom3::mul(out, a, b, meter)
    } else if (cfg!(small) || b.len() <= ntt::MAX_TERMS) && karatsuba::takes(a.len(), b.len()) {
        // Past that bound, pieces that suit the transform or Toom-3 do better.
        karatsuba::mul(out, a, b, meter)
    } else {
        by_pieces(out, b.len())
    }
}

fn by_transform(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let count = a.len().div_ceil(NTT_MAX_RATIO * b.len());
    if count == 1 {
        let len = overhang::transform_len(out.len());
        let len = if a.len() <= len { len } else { wrapped_len(out.len()) };
        return overhang::mul(out, [a, b], ntt::Terms::Product(a, b), len, meter);
    }
    let len = wrapped_len(a.len().div_ceil(count) + b.len());
    let factor = Factor::new(b, len, meter)?;
    pieces::mul(out, a, b.len(), len - b.len(), meter, |out, piece| factor.mul(out, piece, meter))
}
