//! Greatest common divisors: chooses an algorithm by the length that is left.

mod binary;
mod extended;
mod half;
#[cfg(loops = "x86_64")]
mod halvings;
mod jacobi;
mod lehmer;
mod matrix;
mod symbol;

pub use extended::{bezout_words, gcd_cofactor};
pub use jacobi::{jacobi, jacobi_word};

use super::calls::{add_assign, sub_assign};
use super::wide::{join, split};
use super::{
    compare, div_rem, rem, rem_word, shift_left_assign, shift_right_assign, trimmed, with_scratch,
};
use crate::error::Result;
use crate::meter::Meter;
use binary::gcd_pair;
use lehmer::WordMatrix;
use matrix::Matrix;

/// From this many limbs, the half-gcd beats Lehmer's steps.
const HALF_GCD_THRESHOLD: usize = 120;

/// The eighths of the limbs that each half-gcd leaves out of its search for steps.
const LOW_EIGHTHS: usize = 4;
/// The same when no cofactors follow the steps.
const UNKEPT_LOW_EIGHTHS: usize = 5;
/// From this many limbs that gains too little for the memory it takes.
const LEAN_THRESHOLD: usize = 1 << 17;

/// The work of finding one word matrix, for the meter.
const STEP_WORK: usize = 128;

/// Whether the half-gcd is the way to shorten numbers of this length.
#[inline]
fn suits_half_gcd(len: usize) -> bool {
    !cfg!(small) && len >= HALF_GCD_THRESHOLD
}

/// The greatest common divisor of any two words.
#[inline]
pub fn gcd_word(mut a: u64, mut b: u64) -> u64 {
    if !cfg!(small) {
        return binary::gcd_word(a, b);
    }
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// `out = gcd(a, b)`, where both are trimmed and not zero, and `out` is zeroed and as long as the
/// shorter.
#[inline]
pub fn gcd(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    match (a, b) {
        (_, [1]) if !cfg!(small) => out[0] = 1,
        (&[a], &[b]) if !cfg!(small) => out[0] = gcd_word(a, b),
        (_, &[b]) => {
            out[0] = gcd_word(rem_word(a, b), b);
            meter.charge(a.len())?;
        }
        (&[a0, a1], &[b0, b1]) if !cfg!(small) => {
            (out[1], out[0]) = split(gcd_pair(join(a1, a0), join(b1, b0)))
        }
        _ => gcd_long(out, a, b, meter)?,
    }
    Ok(())
}

/// [`gcd`] for `a.len() >= b.len() >= 2`.
fn gcd_long(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    with_scratch(b.len(), meter, |x| {
        out.copy_from_slice(b);
        shorten(x, a, b, meter)?;
        // One subtraction leaves little of neighbours.
        if !cfg!(small) && x.last() == b.last() {
            if compare(x, b).is_ge() {
                sub_assign(x, b)
            } else {
                sub_assign(out, x)
            };
        }
        // The binary steps need an odd number.
        let twos = if cfg!(loops = "x86_64") { (x[0] | out[0]).trailing_zeros() % 64 } else { 0 };
        if twos != 0 {
            shift_right_assign(x, twos);
            shift_right_assign(out, twos);
        }
        gcd_assign(x, out, meter)?;
        if twos != 0 {
            shift_left_assign(out, twos);
        }
        Ok(())
    })
}

/// `y = gcd(x, y)`, for slices of one length that are not both zero. `x` is spoilt.
#[inline]
fn gcd_assign(mut x: &mut [u64], mut y: &mut [u64], meter: &Meter) -> Result<()> {
    loop {
        let len = joint_len(x, y);
        (x, y) = (&mut x[..len], &mut y[..len]);
        #[cfg(loops = "x86_64")]
        if (3..HALF_GCD_THRESHOLD).contains(&len) && halvings::reduce(x, y) {
            meter.charge(len + STEP_WORK)?;
            continue;
        }
        let eighths = if len < LEAN_THRESHOLD { UNKEPT_LOW_EIGHTHS } else { LOW_EIGHTHS };
        if !suits_half_gcd(len) {
            if let Some(steps) = WordMatrix::find(x, y, |_, _| ()) {
                steps.reduce(x, y);
                meter.charge(len + STEP_WORK)?;
                continue;
            }
        } else if half::reduce(x, y, len * eighths / 8, &mut Matrix::unkept(None), meter)? {
            continue;
        }
        let (large, small) =
            if compare(x, y).is_ge() { (&mut *x, trimmed(y)) } else { (&mut *y, trimmed(x)) };
        if small.is_empty() {
            add_assign(y, x);
            return Ok(());
        }
        if small.len() == 1 || !cfg!(small) && len == 2 {
            let mut short = [0; 2];
            gcd(&mut short[..small.len()], large, small, meter)?;
            y.fill(0);
            y.iter_mut().zip(short).for_each(|(y, limb)| *y = limb);
            return Ok(());
        }
        reduce_modulo(large, small, meter, |_, _| Ok(()))?;
    }
}

/// Writes into `x`, which is zeroed and as long as `b`, a number that is `a` modulo `b`.
#[inline]
fn shorten(x: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    if a.len() > b.len() {
        return rem(x, a, b, meter);
    }
    x[..a.len()].copy_from_slice(a);
    Ok(())
}

/// Takes and records steps until `x` and `y`, of one length and not zero, are equal or are single
/// words. Neither becomes zero.
fn descend(mut x: &mut [u64], mut y: &mut [u64], steps: &mut Matrix, meter: &Meter) -> Result<()> {
    loop {
        let len = joint_len(x, y);
        (x, y) = (&mut x[..len], &mut y[..len]);
        let found = match len {
            ..=1 => return Ok(()),
            2 => steps.find(&[0, x[0], x[1]], &[0, y[0], y[1]]),
            _ if !suits_half_gcd(len) => steps.find(x, y),
            _ if half::reduce(x, y, len * LOW_EIGHTHS / 8, steps, meter)? => continue,
            _ => None,
        };
        if let Some(word_steps) = found {
            word_steps.reduce(x, y);
            steps.push_word(word_steps);
        } else if !half::divide(x, y, 0, steps, meter)? {
            return Ok(());
        }
        meter.charge(len + steps.len() + STEP_WORK)?;
    }
}

/// `large %= small`, and then `work` on `large` and the quotient.
#[inline(never)]
fn reduce_modulo<T>(
    large: &mut [u64],
    small: &[u64],
    meter: &Meter,
    work: impl FnOnce(&mut [u64], &mut [u64]) -> Result<T>,
) -> Result<T> {
    with_scratch(large.len() + 1, meter, |space| {
        let (r, q) = space.split_at_mut(small.len());
        div_rem(q, r, large, small, meter)?;
        large[..r.len()].copy_from_slice(r);
        large[r.len()..].fill(0);
        work(large, q)
    })
}

/// The length of the longer, once trimmed, of two slices of one length.
#[inline]
fn joint_len(a: &[u64], b: &[u64]) -> usize {
    a.iter().zip(b).rposition(|(a, b)| a | b != 0).map_or(0, |top| top + 1)
}

#[cfg(test)]
mod tests;
