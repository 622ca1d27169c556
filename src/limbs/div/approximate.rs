//! Quotients without remainders. The low limbs of a quotient depend on ever fewer limbs of the
//! operands, so most of the last products can be left out, at the price of a small error.

use super::barrett::Barrett;
use super::{barrett_block, divide_directly, schoolbook, significant_len, with_normalized};
use crate::error::Result;
use crate::limbs::{add_word_assign, compare, mul, sub_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// From this many limbs, a quotient is halved and its low half found with a shorter divisor.
pub const HALVING_THRESHOLD: usize = 48;

/// Bounds the error of [`estimate`]: each of fewer than 64 halvings adds one at most, and so does
/// each limb of the last part.
pub const MAX_ERROR: u64 = 64 + HALVING_THRESHOLD as u64;

/// [`super::div_quotient`] for `d.len() >= 2`.
pub fn quotient(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if nearest(q, n, d, meter)? {
        return Ok(());
    }
    with_scratch(n.len() + 1, meter, |product| {
        mul(product, d, q, meter)?;
        if compare(trimmed(product), trimmed(n)).is_gt() {
            sub_word_assign(q, 1);
        }
        Ok(())
    })
}

/// Sets `q` to the quotient and returns true, or else, when `n / d` is too near an integer to tell
/// on which side it lies, sets `q` to that integer.
pub fn nearest(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<bool> {
    // One limb of fraction guards the quotient against the error.
    let unused = d.len().saturating_sub(q.len() + 3);
    let (n, padding) = if unused > 0 { (&n[unused - 1..], 0) } else { (n, 1) };
    let len = significant_len(q, n, d) + 1;
    with_normalized(n, padding, &d[unused..], q.len() + 1, meter, |u, d, guarded, _| {
        estimate(&mut guarded[..len], &mut u[..len + d.len()], d, meter)?;
        q.copy_from_slice(&guarded[1..]);
        if guarded[0] > u64::MAX - MAX_ERROR && add_word_assign(q, 1) != 0 {
            q.fill(u64::MAX);
        }
        Ok((MAX_ERROR..=u64::MAX - MAX_ERROR).contains(&guarded[0]))
    })
}

/// Sets `q` to about `u / d`, for operands as [`super::divide_normalized`] takes them, except that
/// the top of `u` may equal `d`.
pub fn estimate(mut q: &mut [u64], mut u: &mut [u64], mut d: &[u64], meter: &Meter) -> Result<()> {
    loop {
        let unused = d.len().saturating_sub(q.len() + 1);
        (u, d) = (&mut u[unused..], &d[unused..]);
        if compare(&u[q.len()..], d).is_ge() {
            q.fill(u64::MAX);
            return Ok(());
        }
        if q.len() < HALVING_THRESHOLD {
            return schoolbook::estimate(q, u, d, meter);
        }
        if let Some(block) = barrett_block(q.len(), d.len(), 1) {
            return Barrett::with(d, block, meter, &mut |barrett| {
                barrett.divide(&mut q[block..], &mut u[block..], meter)?;
                barrett.estimate(&mut q[..block], &u[..block + d.len()], meter)
            });
        }
        let low = q.len().min(d.len()) / 2;
        divide_directly(&mut q[low..], &mut u[low..], d, meter)?;
        (q, u) = (&mut q[..low], &mut u[..low + d.len()]);
    }
}
