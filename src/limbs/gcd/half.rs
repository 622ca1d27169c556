//! The half-gcd (Schönhage, in the form of Möller, "On Schönhage's algorithm and subquadratic
//! integer gcd computation").
//!
//! Steps found for two numbers of `len` limbs leave both at least `B^(len / 2 + 1)`. The matrix is
//! then smaller than either, so the same steps are valid whatever limbs are put below them.

use super::matrix::Matrix;
use super::{STEP_WORK, joint_len, reduce_modulo};
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::mul::MatrixProduct;
use crate::limbs::{compare, sub_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// From this many limbs, the half-gcd recurses.
pub const THRESHOLD: usize = 64;

const _: () = assert!(THRESHOLD >= 8);

/// Shortens `a` and `b`, of one length, by about half of their limbs above `low`, keeping their
/// gcd, and appends the steps to `record`. Returns false if it found none.
pub fn reduce(
    a: &mut [u64],
    b: &mut [u64],
    low: usize,
    record: &mut Matrix,
    meter: &Meter,
) -> Result<bool> {
    let len = a.len() - low;
    with_scratch(Matrix::space(len), meter, |space| {
        let mut steps = record.sequel(space);
        // One scratch serves every product. Many of growing lengths would each take new pages.
        let last = MatrixProduct::new(1, low, len / 2 + 1).space();
        let inner = MatrixProduct::new(2, len / 4 + 2, len / 4 + 2).space();
        with_scratch(last.max(scratch_len(len) + inner), meter, |scratch| {
            halve(&mut a[low..], &mut b[low..], &mut steps, scratch, meter)?;
            steps.reduce_low(a, b, low, scratch, meter)?;
            record.push_matrix(&steps, scratch, meter)
        })?;
        Ok(!steps.is_identity())
    })
}

/// Limbs for the second matrix at each depth of [`halve`].
fn scratch_len(len: usize) -> usize {
    if len < THRESHOLD { 0 } else { Matrix::space(len / 2 + 1) + scratch_len(len / 2 + 1) }
}

/// Finds and takes `steps`, which start as none, until the numbers are within a limb of their floor
/// or no step keeps them above it.
fn halve(
    a: &mut [u64],
    b: &mut [u64],
    steps: &mut Matrix,
    scratch: &mut [u64],
    meter: &Meter,
) -> Result<()> {
    let len = a.len();
    let floor = len / 2 + 1;
    if len >= THRESHOLD {
        let low = len / 2;
        halve(&mut a[low..], &mut b[low..], steps, scratch, meter)?;
        steps.reduce_low(a, b, low, scratch, meter)?;
        let goal = floor + len / 4 + 1;
        let Some(rest) = step_until(a, b, goal, floor, steps, meter)? else { return Ok(()) };
        if rest > floor + 2 {
            // Chosen so that the floor of the top part lands on this one.
            let low = 2 * floor + 1 - rest;
            let (space, scratch) = scratch.split_at_mut(Matrix::space(rest - low));
            let mut more = steps.sequel(space);
            halve(&mut a[low..rest], &mut b[low..rest], &mut more, scratch, meter)?;
            more.reduce_low(&mut a[..rest], &mut b[..rest], low, scratch, meter)?;
            steps.push_matrix(&more, scratch, meter)?;
        }
    }
    step_until(a, b, floor + 1, floor, steps, meter).map(drop)
}

/// Takes single steps that keep both numbers at least `B^floor`, until they have at most
/// `goal > floor` limbs. Returns their length, unless the steps ran out first.
fn step_until(
    mut a: &mut [u64],
    mut b: &mut [u64],
    goal: usize,
    floor: usize,
    steps: &mut Matrix,
    meter: &Meter,
) -> Result<Option<usize>> {
    loop {
        let len = joint_len(a, b);
        if len <= goal {
            return Ok(Some(len));
        }
        (a, b) = (&mut a[..len], &mut b[..len]);
        if let Some(word_steps) = steps.find(a, b) {
            word_steps.reduce(a, b);
            steps.push_word(word_steps);
        } else if !divide(a, b, floor, steps, meter)? {
            return Ok(None);
        }
        meter.charge(2 * len + STEP_WORK)?;
    }
}

/// Takes from the larger number the greatest multiple of the smaller that leaves both at least
/// `B^floor`. Returns false if there is none.
#[inline(never)]
pub fn divide(
    a: &mut [u64],
    b: &mut [u64],
    floor: usize,
    steps: &mut Matrix,
    meter: &Meter,
) -> Result<bool> {
    let from_a = compare(a, b).is_ge();
    let (large, small) = if from_a { (a, trimmed(b)) } else { (b, trimmed(a)) };
    if small.len() <= floor {
        return Ok(false);
    }
    reduce_modulo(large, small, meter, |large, q| {
        if trimmed(&large[..small.len()]).len() <= floor {
            add_assign(large, small);
            sub_word_assign(q, 1);
        }
        let q = trimmed(q);
        steps.push_quotient(q, from_a, meter)?;
        Ok(!q.is_empty())
    })
}
