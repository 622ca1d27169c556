//! Results written straight into uninitialised memory, which saves clearing a new number first.
//!
//! Each function initialises all of `out` and returns it.

pub use super::arch::zeroed_briefly as zeroed;
pub use super::arch::{
    carried_briefly, combined, combined_briefly, copied, shifted_left, shifted_right, sum,
    times_word,
};
use super::{arch, mul};
use crate::error::Result;
use crate::meter::Meter;
use std::mem::MaybeUninit;

/// `a - b`, where `a >= b`, `a.len() >= b.len()` and `out.len() == a.len()`.
// As `product`.
#[cfg_attr(not(small), inline(always))]
pub fn difference<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    arch::add_or_sub::<true>(out, a, b).0
}

/// `a * b`, where `a.len() >= b.len() >= 1` and `out.len() == a.len() + b.len()`.
// It only chooses a loop, and a call shows at a few limbs.
#[inline(always)]
pub fn product<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    meter: &Meter,
) -> Result<&'o mut [u64]> {
    if !cfg!(small) && a.len() <= mul::ALWAYS_SCHOOLBOOK_LIMBS {
        Ok(mul::schoolbook(out, a, b))
    } else {
        longer_product(out, a, b, meter)
    }
}

#[inline(never)]
fn longer_product<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    meter: &Meter,
) -> Result<&'o mut [u64]> {
    if !cfg!(small) && mul::suits_schoolbook(a, b) {
        meter.charge(a.len() * b.len())?;
        return Ok(mul::schoolbook(out, a, b));
    }
    let out = arch::zeroed_in_steps(out, meter)?;
    mul::mul(out, a, b, meter)?;
    Ok(out)
}
