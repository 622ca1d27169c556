//! The inverse tangent of a double, from Taylor series about a table of nodes.
//!
//! A step is at most 2^-6.5 of the distance to the poles, so the terms left out are under 2^-52 of
//! the curved part. With ten roundings, fused or not, the error is under 2^-49 of that part and
//! 2^-73 of the result. `pxfm` takes what lands too near a midpoint, and arguments from 255 on.

use super::estimate::Estimate;
use super::table::{Table, table};
use super::taylor::{HEAD_BITS, Node, POINT, split};
use crate::limbs::{Fusion, with_fusion};

/// Each doubling of `1 + x` has two to this power of nodes.
pub const NODE_BITS: u32 = 6;

const NODE_SHIFT: u32 = 52 - NODE_BITS;

const NODE_COUNT: usize = 8 << NODE_BITS;

const fn position(index: usize) -> f64 {
    f64::from_bits(1f64.to_bits() + ((index as u64) << NODE_SHIFT)) - 1.0
}

pub static NODES: Table<[Node; NODE_COUNT]> = table!(nodes());

/// `(1 + x^2) y'' = -2 x y'` gives a node's series, and the tangent's subtraction formula gives the
/// angle to the next node.
const fn nodes() -> [Node; NODE_COUNT] {
    const SCALE: u128 = 1 << NODE_BITS;
    let mut nodes = [Node::ZERO; NODE_COUNT];
    let (mut value, mut index) = (0, 0);
    while index < NODE_COUNT {
        let (x, node) = (position(index), &mut nodes[index]);
        let (here, next) =
            ((x * SCALE as f64) as u128, (position(index + 1) * SCALE as f64) as u128);
        let slope = ((SCALE * SCALE) << POINT) / (SCALE * SCALE + here * here);
        (node.value, node.slope) = (split(value, HEAD_BITS), split(slope, 26));
        let (mut before, mut last, mut n) = (0.0, node.slope[0] + node.slope[1], 0);
        while n < node.curve.len() {
            let k = n as f64;
            let sum = 2.0 * x * (k + 1.0) * last + k * before;
            (before, last) = (last, -sum / ((1.0 + x * x) * (k + 2.0)));
            node.curve[n] = last;
            n += 1;
        }
        let (rise, run) = (SCALE * (next - here), SCALE * SCALE + here * next);
        let (mut power, mut odd) = ((rise << POINT) / run, 1);
        while power > 0 {
            value = if odd % 4 == 1 { value + power / odd } else { value - power / odd };
            power = power * rise / run * rise / run;
            odd += 2;
        }
        index += 1;
    }
    nodes
}

/// `atan x` for `x >= 0`, if the table reaches that far.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    // Ties go down, so `x` is at least half its node and their difference is exact.
    let rounded = (1.0 + x).to_bits().wrapping_add((1 << (NODE_SHIFT - 1)) - 1) >> NODE_SHIFT;
    let index = rounded.wrapping_sub(1f64.to_bits() >> NODE_SHIFT) as usize;
    Some(NODES.get(index)?.at(x - position(index), 1.0, [-0.0; 2], f))
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x.abs(), f)?.settle()?.copysign(x))
}

/// `f_atan` ends in double-double, which misrounds the hardest cases.
#[inline(always)]
fn surely(x: f64) -> f64 {
    pxfm::f_atan2(x, 1.0)
}

#[inline(always)]
pub fn atan(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, f).unwrap_or_else(|| surely(x)),
    )
}
