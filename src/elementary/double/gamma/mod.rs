//! The gamma function of a double, and the logarithm of its magnitude.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

pub mod formulas;
pub mod stirling;
pub mod zeros;

use super::exp::LIMIT;
use super::exp::close::{self, Exponential};
use super::log;
use super::stages::{nearest, nearest_scaled, quickly_or, retry};
use crate::elementary::estimate::Estimate;
use crate::kinds::Rounding;
use crate::kinds::flonum::{Bits, Pair, round};
use crate::limbs::Fusion;
use stirling::LEAST;

/// Outside these bounds, gamma overflows or rounds to zero.
const RANGE: [f64; 2] = [-190.0, 172.0];

#[inline(always)]
pub fn lgamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    stirling::estimate(x, f)?.0.settle()
}

/// The magnitude from its logarithm, if that is not near an end of the range.
#[inline(always)]
pub fn magnitude(log: Estimate, f: Fusion) -> Option<Estimate> {
    let power = Exponential::of(Pair::sum(log.sum, log.rest), f).estimate(log.margin, f);
    (log.sum.abs() < LIMIT).then_some(power)
}

#[inline(always)]
pub fn gamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    let (log, sign) = stirling::estimate(x, f)?;
    let size = match magnitude(log, f) {
        Some(size) => size.settle(),
        None => close::settle(Pair::sum(log.sum, log.rest), log.margin, 0),
    };
    Some(size? * sign)
}

/// Under `LEAST` in size, gamma is `1 / x` to over 300 bits.
#[inline(never)]
fn gamma_surely(x: f64) -> f64 {
    let size = match x {
        _ if x.abs() < LEAST => return 1.0 / x,
        _ if x.is_nan() || x < 0.0 && x == round(x, Rounding::Floor) => return x + f64::NAN,
        _ if x < RANGE[0] => 0.0,
        _ if x > RANGE[1] => f64::INFINITY,
        _ => nearest_scaled(formulas::gamma, formulas::gamma, x),
    };
    size.copysign(gamma_sign(x))
}

/// 1 or -1, as C's `signgam`: that of a zero, and 1 at the other poles and for a NaN.
pub fn gamma_sign(x: f64) -> f64 {
    let floor = round(x, Rounding::Floor);
    match x {
        0.0 => 1f64.copysign(x),
        _ if x < 0.0 && x != floor && Bits::of(floor).is_odd() => -1.0,
        _ => 1.0,
    }
}

#[inline(never)]
fn lgamma_surely(x: f64) -> f64 {
    if x.abs() < LEAST {
        return -log::log(x.abs());
    } else if !x.is_finite() || x < 0.0 && Bits::of(x).is_integer() {
        return x.abs() + f64::INFINITY;
    } else if x == 1.0 || x == 2.0 {
        return 0.0;
    }
    retry(
        #[inline(always)]
        move |f| zeros::estimate(x, f)?.settle(),
    )
    .unwrap_or_else(|| nearest(formulas::lgamma, formulas::lgamma, x))
}

/// With C's special cases.
#[inline]
pub fn gamma(x: f64) -> f64 {
    quickly_or!(|f| gamma_quickly(x, f), gamma_surely(x))
}

/// `log |gamma x|`, with C's special cases.
#[inline]
pub fn lgamma(x: f64) -> f64 {
    quickly_or!(|f| lgamma_quickly(x, f), lgamma_surely(x))
}
