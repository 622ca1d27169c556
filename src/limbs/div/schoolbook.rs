//! Long division, one quotient limb at a time (Knuth's algorithm D, estimating from three limbs).

use super::reciprocal::{PairDivisor, rarely};
use crate::error::Result;
use crate::limbs::wide::{join, split};
use crate::limbs::{add_assign, add_mul_word, compare, sub_assign, sub_mul_word};
use crate::meter::Meter;
use std::hint::black_box;

/// On x86-64 a row that adds takes a third less than one that subtracts, so the remainder is held as
/// its complement.
const FLIP: u64 = if cfg!(loops = "x86_64") { u64::MAX } else { 0 };

#[cfg_attr(loops = "x86_64", inline(never))]
fn flip(limbs: &mut [u64]) {
    limbs.iter_mut().for_each(|limb| *limb ^= FLIP);
}

/// Divides in place, as [`super::divide_normalized`] does. `divisor` is the top of `d`.
pub fn divide(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    divisor: PairDivisor,
    meter: &Meter,
) -> Result<()> {
    let low = &d[..d.len() - 2];
    let mut top = join(u[u.len() - 1], u[u.len() - 2]);
    flip(u);
    for (i, q) in q.iter_mut().enumerate().rev() {
        let next = u[i + low.len()] ^ FLIP;
        let rest = &mut u[i..i + low.len()];
        (*q, top) = if FLIP == 0 {
            step(top, next, rest, low, divisor, sub_mul_word, add_assign)
        } else {
            step(top, next, rest, low, divisor, add_mul_word, sub_assign)
        };
        meter.charge(d.len())?;
    }
    flip(&mut u[..low.len()]);
    (u[low.len() + 1], u[low.len()]) = split(top);
    Ok(())
}

/// Like [`divide`], but leaves no remainder and gives a quotient up to `q.len()` too large: each
/// step uses only the limbs of `d` that can affect the quotient limbs still to come.
pub fn estimate(q: &mut [u64], u: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    let divisor = PairDivisor::top_of(d);
    let mut top = join(u[u.len() - 1], u[u.len() - 2]);
    let end = d.len() - 2;
    for i in (0..q.len()).rev() {
        let start = end.saturating_sub(i);
        let (low, window) = (&d[start..end], &mut u[i + start..=i + end]);
        if top == divisor.value() && compare(&window[1..], low).is_ge() {
            // Dropping a limb of the divisor let the remainder catch up with it.
            q[..=i].fill(u64::MAX);
            break;
        }
        let (next, rest) = (window[low.len()], &mut window[..low.len()]);
        (q[i], top) = step(top, next, rest, low, divisor, sub_mul_word, add_assign);
    }
    meter.charge(q.len() * d.len())
}

/// Divides the limbs `(top, next, rest)` by `(divisor, low)`, where the quotient fits a limb.
/// Returns it with the top of the remainder, whose other limbs replace `rest`.
///
/// `sub_mul` and `add` are [`sub_mul_word`] and [`add_assign`], or unrolled forms of them.
// The body of each loop over a quotient's limbs, whose state stays in registers.
#[inline(always)]
pub fn step(
    top: u128,
    next: u64,
    rest: &mut [u64],
    low: &[u64],
    divisor: PairDivisor,
    sub_mul: impl Fn(&mut [u64], &[u64], u64) -> u64,
    add: impl Fn(&mut [u64], &[u64]) -> u64,
) -> (u64, u128) {
    if !low.is_empty() && top == divisor.value() {
        rarely();
        // Were the limb a constant, its products would be computed ahead of every loop.
        let borrow = sub_mul(rest, low, black_box(u64::MAX));
        return (u64::MAX, top.wrapping_add(next.into()).wrapping_sub(borrow.into()));
    }
    let (q, top) = divisor.div_rem(top, next);
    let (top, negative) = top.overflowing_sub(sub_mul(rest, low, q).into());
    if negative {
        rarely();
        return (q - 1, top.wrapping_add(divisor.value()).wrapping_add(add(rest, low).into()));
    }
    (q, top)
}
