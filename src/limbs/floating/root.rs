//! Square roots: an estimate with one more limb, unless that leaves the rounding in doubt.

use super::{Head, Span, align, any_set, is_clear, rest_of};
use crate::error::Result;
use crate::limbs::div::{MAX_ESTIMATE_ERROR, estimate};
use crate::limbs::{compare, shift_right_assign, sqrt, with_scratch};
use crate::meter::Meter;

/// From this many limbs, it pays to do without the remainder.
const ESTIMATE_LIMBS: usize = 14;

/// Of the magnitude.
#[inline(never)]
pub fn root(out: &mut [u64], a: &Span, meter: &Meter) -> Result<Head> {
    let (len, order) = (out.len(), (a.order + 1) >> 1);
    if !cfg!(small)
        && len >= ESTIMATE_LIMBS
        && let Some(rest) = by_estimate(out, a, meter)?
    {
        return Ok(Head { negative: false, order, rest });
    }
    let rest = with_scratch(2 * len, meter, |u| {
        let dropped = align(u, a.limbs, a.order as u64 % 2);
        sqrt::long_in_place(out, u, meter)?;
        // The square of the root and a half is a quarter past the square and the root.
        let against_half = u[len].cmp(&0).then_with(|| compare(&u[..len], out));
        let is_any = dropped != 0 || u[..=len].iter().any(|&limb| limb != 0);
        Ok(rest_of(against_half.then(dropped.cmp(&(1 << 62))), is_any))
    })?;
    Ok(Head { negative: false, order, rest })
}

/// The root of the top half, and a step of Newton's. That half is the longer, so the step is off
/// by less than one. Leaves `out` alone unless it gives the rest.
#[inline(never)]
fn by_estimate(out: &mut [u64], a: &Span, meter: &Meter) -> Result<Option<u64>> {
    let (len, low) = (out.len() + 1, out.len() / 2);
    with_scratch(3 * len, meter, |space| {
        let (root, u) = space.split_at_mut(len);
        let dropped = align(u, a.limbs, a.order as u64 % 2);
        let (step, high) = root.split_at_mut(low);
        sqrt::long_in_place(high, &mut u[2 * low..], meter)?;
        if dropped | any_set(&u[..=len + low]) != 0 {
            shift_right_assign(&mut u[low..=len + low], 1);
            estimate(step, &mut u[low..len + low], high, meter)?;
            if !is_clear(step[0], MAX_ESTIMATE_ERROR + 2) {
                return Ok(None);
            }
        }
        out.copy_from_slice(&root[1..]);
        Ok(Some(root[0]))
    })
}
