//! Results written straight into uninitialised memory, which saves clearing a new number first.
//!
//! Each function initialises all of `out` and returns it.

pub use super::arch::zeroed;
use crate::error::Result;
use crate::meter::Meter;
use std::mem::MaybeUninit;

/// `a + b`, where `a.len() >= b.len()` and `out.len() == a.len() + 1`.
#[inline]
pub fn sum<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    let out = zeroed(out);
    out[a.len()] = super::add(&mut out[..a.len()], a, b);
    out
}

/// `a - b`, where `a >= b`, `a.len() >= b.len()` and `out.len() == a.len()`.
#[inline]
pub fn difference<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    let out = zeroed(out);
    super::sub(out, a, b);
    out
}

/// `a * b`, where `a.len() >= b.len() >= 1` and `out.len() == a.len() + b.len()`.
#[inline]
pub fn product<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    meter: &Meter,
) -> Result<&'o mut [u64]> {
    let out = zeroed(out);
    super::mul(out, a, b, meter)?;
    Ok(out)
}
