//! Taylor series of `erf x` up to 1, and of `e^(x^2) erfc x` from there on.

use crate::elementary::tables::table::{Table, table};
use crate::elementary::tables::taylor::{HEAD_BITS, Node, POINT, split, times};

/// `2 / sqrt(pi)`, in a table's fixed point.
const SLOPE_AT_ZERO: u128 = 0x1_20dd_7504_29b6_d11a_e3a9_14ff;

/// Up to 1, and in each doubling of `1 + x` past that, there are two to this power of nodes.
const NODE_BITS: u32 = 6;

pub const STEPS: usize = 1 << NODE_BITS;

pub const NODE_SHIFT: u32 = 52 - NODE_BITS;

/// The last is at 27.25, where the complement rounds to zero.
const TAIL_COUNT: usize = 242;

pub static CENTER: Table<[Node; STEPS + 1]> = table!(center());

/// Each series is in the distance below its node, which makes every coefficient positive.
pub static TAIL: Table<[Node; TAIL_COUNT]> = table!(tail());

pub const fn tail_position(index: usize) -> f64 {
    f64::from_bits(2f64.to_bits() + ((index as u64) << NODE_SHIFT)) - 1.0
}

/// Maclaurin's series gives a node's value and slope, and `y'' = -2 x y'` the rest.
const fn center() -> [Node; STEPS + 1] {
    let (mut nodes, mut index) = ([Node::ZERO; STEPS + 1], 0);
    while index <= STEPS {
        let (count, steps) = (index as i128, STEPS as i128);
        let (mut term, mut slope, mut mean, mut n) = (SLOPE_AT_ZERO as i128, 0, 0, 0);
        while term != 0 {
            (slope, mean, n) = (slope + term, mean + term / (2 * n + 1), n + 1);
            term = -term * count * count / (steps * steps * n);
        }
        let (x, node) = (index as f64 / STEPS as f64, &mut nodes[index]);
        node.value = split((mean * count / steps) as u128, HEAD_BITS);
        node.slope = split(slope as u128, 26);
        let (mut before, mut last, mut n) = (0.0, node.slope[0] + node.slope[1], 0);
        while n < node.curve.len() {
            let k = n as f64;
            (before, last) = (last, -2.0 * (x * last + k * before / (k + 1.0)) / (k + 2.0));
            node.curve[n] = last;
            n += 1;
        }
        index += 1;
    }
    nodes
}

/// By `y' = 2 x y - 2 / sqrt(pi)`, the ratio of coefficient `n` to the one before is
/// `r(n) = 2 / (2 x + (n + 1) r(n + 1))`. Run downward, that forgets where it started.
const fn tail() -> [Node; TAIL_COUNT] {
    const RATIO_BITS: u32 = 63;
    let (mut nodes, mut index) = ([Node::ZERO; TAIL_COUNT], 0);
    while index < TAIL_COUNT {
        let (x, node) = (tail_position(index), &mut nodes[index]);
        let unit = (1u128 << RATIO_BITS) as f64;
        let twice_x = (2.0 * x * unit) as u128;
        let (mut ratio, mut n) = (0, 40 + (400.0 / (x * x)) as usize);
        while n > 0 {
            let divisor = twice_x + (n as u128 + 1) * ratio;
            ratio = ((2 << (2 * RATIO_BITS)) + divisor / 2) / divisor;
            if n >= 2 && n - 2 < node.curve.len() {
                node.curve[n - 2] = ratio as f64 / unit;
            }
            n -= 1;
        }
        // The quotient takes two steps, so that no dividend passes 128 bits.
        let (dividend, divisor) = (SLOPE_AT_ZERO << (RATIO_BITS - 32), twice_x + ratio);
        let value = ((dividend / divisor) << 32) + ((dividend % divisor) << 32) / divisor;
        let slope = times(value, ratio << (POINT - RATIO_BITS));
        (node.value, node.slope) = (split(value, HEAD_BITS), split(slope, 26));
        let mut last = node.slope[0] + node.slope[1];
        while n < node.curve.len() {
            last *= node.curve[n];
            node.curve[n] = last;
            n += 1;
        }
        index += 1;
    }
    nodes
}
