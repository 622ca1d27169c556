//! Square roots.

use super::{Head, Span, align, rest_of};
use crate::error::Result;
use crate::limbs::{compare, sqrt, with_scratch};
use crate::meter::Meter;

/// Of the magnitude.
#[inline(never)]
pub fn root(out: &mut [u64], a: &Span, meter: &Meter) -> Result<Head> {
    let len = out.len();
    let rest = with_scratch(2 * len, meter, |u| {
        let dropped = align(u, a.limbs, a.order as u64 % 2);
        sqrt::long_in_place(out, u, meter)?;
        // The square of the root and a half is a quarter past the square and the root.
        let against_half = u[len].cmp(&0).then_with(|| compare(&u[..len], out));
        let is_any = dropped != 0 || u[..=len].iter().any(|&limb| limb != 0);
        Ok(rest_of(against_half.then(dropped.cmp(&(1 << 62))), is_any))
    })?;
    Ok(Head { negative: false, order: (a.order + 1) >> 1, rest })
}
