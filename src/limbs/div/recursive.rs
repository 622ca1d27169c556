//! Divide-and-conquer division (Burnikel and Ziegler): half of the quotient comes from the top half
//! of the divisor, and one product accounts for the rest of it.

use super::reciprocal::PairDivisor;
use super::schoolbook;
use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::{mul, sub_word_assign, with_scratch};
use crate::meter::Meter;

/// From this many limbs of divisor, it is split.
pub const THRESHOLD: usize = if cfg!(loops = "x86_64") { 40 } else { 24 };
/// From this many limbs of quotient, one product beats a row for each limb.
pub const MIN_QUOTIENT: usize = 8;

const _: () = assert!(MIN_QUOTIENT >= 2 && THRESHOLD >= 2 * MIN_QUOTIENT);

/// Divides in place, as [`super::divide_normalized`] does.
pub fn divide(q: &mut [u64], u: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    let divisor = PairDivisor::top_of(d);
    with_scratch(d.len(), meter, |scratch| blocks(q, u, d, divisor, scratch, meter))
}

fn blocks(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    divisor: PairDivisor,
    scratch: &mut [u64],
    meter: &Meter,
) -> Result<()> {
    if d.len() < THRESHOLD {
        return schoolbook::divide(q, u, d, divisor, meter);
    }
    let block = d.len().div_ceil(2);
    for (i, q) in q.chunks_mut(block).enumerate().rev() {
        let window = &mut u[i * block..][..q.len() + d.len()];
        if q.len() < MIN_QUOTIENT {
            schoolbook::divide(q, window, d, divisor, meter)?;
        } else {
            by_top_limbs(q, window, d, divisor, scratch, meter)?;
        }
    }
    Ok(())
}

/// Divides by as many top limbs of `d` as the quotient has, which overshoots by two at most, and
/// then corrects.
fn by_top_limbs(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    divisor: PairDivisor,
    scratch: &mut [u64],
    meter: &Meter,
) -> Result<()> {
    let (low, high) = d.split_at(d.len() - q.len());
    let mut sign = 0;
    if u[d.len()..].iter().rev().eq(high.iter().rev()) {
        q.fill(u64::MAX);
        sign = add_assign(&mut u[low.len()..d.len()], high);
    } else {
        blocks(q, &mut u[low.len()..], high, divisor, scratch, meter)?;
    }
    let (rest, excess) = (&mut u[..d.len()], &mut scratch[..d.len()]);
    mul(excess, low, q, meter)?;
    sign = sign.wrapping_sub(sub_assign(rest, excess));
    while sign != 0 {
        sub_word_assign(q, 1);
        sign = sign.wrapping_add(add_assign(rest, d));
    }
    Ok(())
}
