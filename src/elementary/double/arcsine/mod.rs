//! The inverse sine and cosine of a double, from Taylor series about a table of nodes.
//!
//! `pxfm` has these two only without FMA, at over three times the C library's cost. It takes the
//! few results that land too near a midpoint here, and the arguments nearest 1.

use super::table::{Table, table};
use super::taylor::{HEAD_BITS, Node, POINT, split};
use crate::limbs::{Fusion, with_fusion};
use pxfm::{f_acos as acos_surely, f_asin as asin_surely};

/// Each halving of the distance from 1 has two to this power of nodes, so a series' terms fall by
/// at least 64 times.
const NODE_BITS: u32 = 5;

const NODE_SHIFT: u32 = 52 - NODE_BITS;

const HALVINGS: usize = 8;

const NODE_COUNT: usize = HALVINGS << NODE_BITS;

const RIGHT_ANGLE: [f64; 2] = [std::f64::consts::FRAC_PI_2, 6.123233995736766e-17];

const fn position(index: usize) -> f64 {
    1.0 - f64::from_bits(1f64.to_bits() - ((index as u64) << NODE_SHIFT))
}

static NODES: Table<[Node; NODE_COUNT]> = table!(nodes());

/// `(1 - x^2) y'' = x y'` gives a node's series from its slope, and that series gives the next
/// node's value and slope.
const fn nodes() -> [Node; NODE_COUNT] {
    const SCALE: u128 = 1 << (HALVINGS as u32 + NODE_BITS);
    let mut nodes = [Node::ZERO; NODE_COUNT];
    let (mut value, mut slope, mut index) = (0, 1 << POINT, 0);
    while index < NODE_COUNT {
        let (x, node) = (position(index), &mut nodes[index]);
        (node.value, node.slope) = (split(value, HEAD_BITS), split(slope, 21));
        let (mut before, mut last, mut n) = (0.0, node.slope[0] + node.slope[1], 0);
        while n < node.curve.len() {
            let k = n as f64;
            let sum = x * (k + 1.0) * (2.0 * k + 1.0) * last + k * k * before;
            (before, last) = (last, sum / ((1.0 - x * x) * (k + 1.0) * (k + 2.0)));
            node.curve[n] = last;
            n += 1;
        }
        // From here each term has its power of the step in it.
        let (c, step) =
            ((x * SCALE as f64) as u128, ((position(index + 1) - x) * SCALE as f64) as u128);
        let (mut before, mut last, mut rise, mut k) = (0, slope * step / SCALE, 0, 0);
        while before > 0 || last > 0 {
            (value, rise) = (value + last, rise + (k + 1) * last);
            let sum = c * step * (k + 1) * (2 * k + 1) * last + k * k * step * step * before;
            (before, last) = (last, sum / ((SCALE * SCALE - c * c) * (k + 1) * (k + 2)));
            k += 1;
        }
        slope = rise * SCALE / step;
        index += 1;
    }
    nodes
}

/// `offset + sign * asin(x)` for `x >= 0`, if its rounding is certain.
#[inline(always)]
fn from_table(x: f64, sign: f64, offset: [f64; 2], f: Fusion) -> Option<f64> {
    let gap = ((1.0 - x).to_bits().wrapping_add(1 << (NODE_SHIFT - 1))) >> NODE_SHIFT;
    let index = (1f64.to_bits() >> NODE_SHIFT).wrapping_sub(gap) as usize;
    NODES.get(index)?.at(x - position(index), sign, offset, f).settle()
}

#[inline(always)]
pub fn asin_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(from_table(x.abs(), 1.0, [-0.0; 2], f)?.copysign(x))
}

#[inline(always)]
pub fn acos_quickly(x: f64, f: Fusion) -> Option<f64> {
    from_table(x.abs(), 1f64.copysign(-x), RIGHT_ANGLE, f)
}

#[inline(always)]
pub fn asin(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| asin_quickly(x, f).unwrap_or_else(|| asin_surely(x)),
    )
}

#[inline(always)]
pub fn acos(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| acos_quickly(x, f).unwrap_or_else(|| acos_surely(x)),
    )
}
