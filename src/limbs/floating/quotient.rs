//! Quotients: an estimate with one more limb, unless that leaves the rounding in doubt.

use super::{Head, Span, align, is_clear, rest_of};
use crate::error::Result;
use crate::limbs::div::{MAX_ESTIMATE_ERROR, estimate, narrow};
use crate::limbs::{compare, div_rem, shift_left_assign, with_scratch};
use crate::meter::Meter;
use std::cmp::Ordering;

#[inline(never)]
pub fn quotient(out: &mut [u64], a: &Span, b: &Span, meter: &Meter) -> Result<Head> {
    // A dividend that is under the divisor gives a quotient that fills its limbs.
    let gap = u64::from(a.compare_fraction(*b).is_ge());
    let (negative, order) = (a.negative != b.negative, a.order - b.order + gap as i64);
    let (d, len) = (b.stripped().limbs, out.len());
    let rest = with_scratch(2 * (len + d.len()) + 2, meter, |space| {
        let (q, space) = space.split_at_mut(len + 1);
        if !cfg!(small) && d.len() > narrow::MAX_LEN {
            let u = &mut space[..len + 1 + d.len()];
            align(u, a.limbs, gap);
            estimate(q, u, d, meter)?;
            if is_clear(q[0], MAX_ESTIMATE_ERROR + 1) {
                out.copy_from_slice(&q[1..]);
                return Ok(q[0]);
            }
            q.fill(0);
            space.fill(0);
        }
        let (u, r) = space[..len + 2 * d.len()].split_at_mut(len + d.len());
        let dropped = align(u, a.limbs, gap);
        div_rem(q, r, u, d, meter)?;
        out.copy_from_slice(&q[..len]);
        let (is_any, carry) =
            (dropped != 0 || r.iter().any(|&limb| limb != 0), shift_left_assign(r, 1));
        r[0] |= dropped >> 63;
        let against_half = if carry != 0 { Ordering::Greater } else { compare(r, d) };
        Ok(rest_of(against_half.then((dropped << 1).cmp(&0)), is_any))
    })?;
    Ok(Head { negative, order, rest })
}
