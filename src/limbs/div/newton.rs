//! The reciprocal of a long divisor, by Newton's iteration (Brent and Zimmermann, "Modern Computer
//! Arithmetic", section 3.4).

use super::{divide_directly, residual::Residual};
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::{mul_high, negate_assign, sub_word_assign, with_scratch};
use crate::meter::Meter;

/// From this many limbs, an iteration beats a division.
pub const THRESHOLD: usize = 32;

const _: () = assert!(THRESHOLD >= 4);

/// Sets `x` so that `B^len + x` is less than two below `B^(2 len) / d`, and not above it. `d` is
/// normalised, and both have `len >= 2` limbs.
pub fn invert(x: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    with_scratch(2 * d.len() + 1, meter, |scratch| invert_in(x, d, scratch, meter))
}

fn invert_in(x: &mut [u64], d: &[u64], scratch: &mut [u64], meter: &Meter) -> Result<()> {
    let len = d.len();
    if len < THRESHOLD {
        let u = &mut scratch[..2 * len];
        u[..len].fill(u64::MAX);
        u[len..].iter_mut().zip(d).for_each(|(u, d)| *u = !d);
        return divide_directly(x, u, d, meter);
    }
    let new = (len - 1) / 2;
    let known = len - new;
    invert_in(&mut x[new..], &d[new..], scratch, meter)?;

    // The error B^(len + known) - (B^known + x) d is a few times B^len, of either sign.
    let error = &mut scratch[..len + known];
    error[..known].fill(0);
    error[known..].copy_from_slice(d);
    negate_assign(&mut error[known..]);
    Residual::new(d, meter)?.subtract(error, &x[new..], meter)?;
    let (error, scratch) = scratch.split_at_mut(len + 1);
    while error[len] >> 63 != 0 {
        sub_word_assign(&mut x[new..], 1);
        add_assign(error, d);
    }

    // Every truncation from here on lowers the result, and all of them by little more than one.
    let (error, correction) = (&error[known - 1..], &mut scratch[..new + 2]);
    mul_high(correction, error, &x[known - 1..], meter)?;
    add_assign(correction, error);
    x[..new].fill(0);
    add_assign(x, &correction[1..]);
    Ok(())
}
