//! Correctly rounded Bessel functions of a whole order and a double.
//!
//! The quick try and the sure way each choose among the power series, Hankel's expansion, and the
//! recurrence from orders 0 and 1. Section numbers are those of NIST's Digital Library of
//! Mathematical Functions.

mod quick;
mod sum;
mod sure;
#[cfg(test)]
mod tests;

use super::balls;
use super::double::log;
use crate::error::{Cause, Result};
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use std::f64::consts::FRAC_PI_2;

/// The recurrence takes a step for each order, and goes no further than this.
const MAX_STEPS: u64 = 1_000_000;

/// The bits that cancel in Hankel's expansion, and its terms, both grow as the spread, `n^2 / x`.
const MAX_SPREAD: f64 = 10_000.0;

/// `e` to minus this rounds to zero, and to this overflows, with room for an estimate's error.
const OUT_OF_RANGE: f64 = 746.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `J`
    First,
    /// `Y`
    Second,
}

/// With C's special cases. Too large an order for `x` is an error, unless the result is out of range.
pub fn bessel(kind: Kind, order: i64, x: f64, meter: &Meter) -> Result<f64> {
    if x.is_nan() || kind == Kind::Second && x < 0.0 {
        return Ok(x + f64::NAN);
    }
    let mirrored = kind == Kind::First && x.is_sign_negative();
    let value = of_magnitudes(kind, order.unsigned_abs(), x.abs(), meter)?;
    Ok(if order % 2 != 0 && (order < 0) != mirrored { -value } else { value })
}

fn of_magnitudes(kind: Kind, n: u64, x: f64, meter: &Meter) -> Result<f64> {
    match kind {
        _ if x == f64::INFINITY => Ok(0.0),
        Kind::First if x == 0.0 => Ok(if n == 0 { 1.0 } else { 0.0 }),
        Kind::First if decay(n, x) > OUT_OF_RANGE => Ok(0.0),
        Kind::Second if x == 0.0 || second_overflows(n, x) => Ok(f64::NEG_INFINITY),
        _ if n > MAX_STEPS && spread(n, x) > MAX_SPREAD => Err(Cause::OrderTooLarge.at(0)),
        _ => {
            let quickly = || Ok(quick::estimate(kind, n, x, meter)?.settle());
            Ok(balls::nearest_after(quickly, meter, |at| {
                at.step(|| sure::formula(at, kind, n, x))
            })?
            .value)
        }
    }
}

fn spread(n: u64, x: f64) -> f64 {
    n as f64 * n as f64 / x
}

/// The exponent in Kapteyn's inequality, `|J_n(x)| <= e^-decay` (10.14), to six digits. It is the
/// integral of `acosh(k / x)` from `x` to `n`, and so also measures how the recurrence grows.
fn decay(n: u64, x: f64) -> f64 {
    let whole = x as u64;
    if n <= whole {
        return 0.0;
    }
    // A double may not hold the order, which must cancel exactly.
    let (gap, n) = ((n - whole) as f64 - (x - whole as f64), n as f64);
    let tanh = (gap * (n + x)).sqrt() / n;
    if tanh < 0.01 {
        return n * tanh * tanh * tanh * (1.0 / 3.0 + tanh * tanh / 5.0);
    }
    n * (log(n + n * tanh) - log(x) - tanh)
}

/// Past `x`, the Wronskian gives `-Y_n J_(n-1) > 2 / (pi x)`.
fn second_overflows(n: u64, x: f64) -> bool {
    let decay = decay(n.saturating_sub(1), x);
    decay > 0.0 && decay - log(FRAC_PI_2 * x) > OUT_OF_RANGE
}

/// The right angles that Hankel's phase lags behind `x - pi/4`, less whole turns.
fn lag(kind: Kind, n: u64) -> u64 {
    (n + u64::from(kind == Kind::Second)) % 4
}
