//! Taylor series of the inverse tangent, from 0 to 255.

use super::table::{Table, table};
use super::taylor::{HEAD_BITS, Node, POINT, split};

/// Each doubling of `1 + x` has two to this power of nodes.
pub const NODE_BITS: u32 = 6;

pub const NODE_SHIFT: u32 = 52 - NODE_BITS;

const NODE_COUNT: usize = 8 << NODE_BITS;

const ANGLE_COUNT: usize = (1 << NODE_BITS) + 1;

pub const fn position(index: usize) -> f64 {
    f64::from_bits(1f64.to_bits() + ((index as u64) << NODE_SHIFT)) - 1.0
}

pub static NODES: Table<[Node; NODE_COUNT]> = table!(nodes());

/// The values alone of the nodes up to 1, which are evenly spaced.
pub static ANGLES: Table<[[f64; 2]; ANGLE_COUNT]> = table!(angles());

const fn angles() -> [[f64; 2]; ANGLE_COUNT] {
    let (nodes, mut angles, mut index) = (nodes::<ANGLE_COUNT>(), [[0.0; 2]; ANGLE_COUNT], 0);
    while index < ANGLE_COUNT {
        angles[index] = nodes[index].value;
        index += 1;
    }
    angles
}

/// `(1 + x^2) y'' = -2 x y'` gives a node's series, and the tangent's subtraction formula gives the
/// angle to the next node.
const fn nodes<const COUNT: usize>() -> [Node; COUNT] {
    const SCALE: u128 = 1 << NODE_BITS;
    let mut nodes = [Node::ZERO; COUNT];
    let (mut value, mut index) = (0, 0);
    while index < COUNT {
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
