//! The inverse sine and cosine of a double, from Taylor series about a table of nodes.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::arctangent::RIGHT_ANGLE;
use super::stages::{nearest, quickly_or, retry};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, overshoot};
use crate::elementary::tables::table::{Table, table};
use crate::elementary::tables::taylor::{HEAD_BITS, Node, POINT, split};
use crate::limbs::Fusion;
#[cfg(freestanding)]
use crate::system::Float as _;

/// Each halving of the distance from 1 has two to this power of nodes, so a series' terms fall by
/// at least 64 times.
const NODE_BITS: u32 = 5;

const NODE_SHIFT: u32 = 52 - NODE_BITS;

const HALVINGS: usize = 8;

const NODE_COUNT: usize = HALVINGS << NODE_BITS;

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

/// `offset + sign * asin(x)` for `x >= 0`, if the table reaches that far.
#[inline(always)]
pub fn estimate(x: f64, sign: f64, offset: [f64; 2], f: Fusion) -> Option<Estimate> {
    let gap = ((1.0 - x).to_bits().wrapping_add(1 << (NODE_SHIFT - 1))) >> NODE_SHIFT;
    let index = (1f64.to_bits() >> NODE_SHIFT).wrapping_sub(gap) as usize;
    Some(NODES.get(index)?.at(x - position(index), sign, offset, f))
}

/// Half of `offset + sign * acos(x)`, for an `x` past the table and under 1. Half the inverse
/// cosine is the inverse sine of `sqrt((1 - x) / 2)`.
#[inline(always)]
pub fn half_beside_one(x: f64, sign: f64, offset: [f64; 2], f: Fusion) -> Option<Estimate> {
    let square = 0.5 - 0.5 * x;
    let root = square.sqrt();
    let half = estimate(root, sign, offset.map(|part| 0.5 * part), f)?;
    let slope = f.mul_add(square, f.mul_add(square, 0.375, 0.5), 1.0);
    let lost = overshoot(root, root, square, f) * (-0.5 / root);
    Some(Estimate { rest: f.mul_add(sign * slope, lost, half.rest), ..half })
}

#[inline(always)]
pub fn asin_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x.abs(), 1.0, [-0.0; 2], f)?.settle()?.copysign(x))
}

#[inline(always)]
pub fn acos_quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x.abs(), 1f64.copysign(-x), RIGHT_ANGLE, f)?.settle()
}

/// `sqrt(1 - x^2)`.
fn leg<T: Approximate>(x: f64) -> T {
    (T::less_one(x) * T::less_one(-x)).sqrt()
}

pub fn asin_formula<T: Approximate>(x: f64) -> T {
    T::atan2(T::exactly(x), leg(x))
}

pub fn acos_formula<T: Approximate>(x: f64) -> T {
    T::atan2(leg(x), T::exactly(x))
}

/// `right_angles pi / 2 + sign * acos |x|`, if `x` is at an end of the domain or outside it, or if
/// it is beside an end and the rounding is certain.
#[inline(never)]
fn near_ends(x: f64, sign: f64, right_angles: f64) -> Option<f64> {
    let offset = RIGHT_ANGLE.map(|part| right_angles * part);
    match x.abs() {
        ..0.99 => None,
        size @ ..1.0 => Some(
            2.0 * retry(
                #[inline(always)]
                move |f| half_beside_one(size, sign, offset, f)?.settle(),
            )?,
        ),
        1.0 => Some(offset[0]),
        _ => Some(x + f64::NAN),
    }
}

#[inline(never)]
fn asin_surely(x: f64) -> f64 {
    near_ends(x, -1.0, 1.0)
        .unwrap_or_else(|| nearest(asin_formula, asin_formula, x.abs()))
        .copysign(x)
}

#[inline(never)]
fn acos_surely(x: f64) -> f64 {
    let sign = 1f64.copysign(x);
    near_ends(x, sign, 1.0 - sign).unwrap_or_else(|| nearest(acos_formula, acos_formula, x))
}

#[inline]
pub fn asin(x: f64) -> f64 {
    quickly_or!(|f| asin_quickly(x, f), asin_surely(x))
}

#[inline]
pub fn acos(x: f64) -> f64 {
    quickly_or!(|f| acos_quickly(x, f), acos_surely(x))
}
