//! Products: the high half alone, unless that leaves the rounding in doubt.

use super::{Head, Span, is_clear, load};
use crate::error::Result;
use crate::limbs::mul::{mul, with_high};
use crate::limbs::with_scratch;
use crate::meter::Meter;

/// From this many limbs that are not wanted, it pays to leave them out.
const HIGH_HALF_LIMBS: usize = 10;

#[inline(never)]
pub fn product(out: &mut [u64], a: &Span, b: &Span, meter: &Meter) -> Result<Head> {
    let (negative, order) = (a.negative != b.negative, a.order + b.order);
    let (a, b, len) = (a.stripped().limbs, b.stripped().limbs, out.len());
    let finish = |out: &mut [u64], limbs: &[u64]| {
        let order = order - i64::from(limbs[limbs.len() - 1].leading_zeros());
        Head { negative, order, rest: load(out, limbs) }
    };
    if !cfg!(small) && a.len() + b.len() >= len + HIGH_HALF_LIMBS {
        let head = with_high(len + 1, a, b, meter, |high| finish(out, high))?;
        if is_clear(head.rest, 8) {
            return Ok(head);
        }
    }
    with_scratch(a.len() + b.len(), meter, |whole| {
        mul(whole, a, b, meter)?;
        Ok(finish(out, whole))
    })
}
