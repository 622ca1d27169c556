//! The division families on doubles: both results are the doubles nearest the true ones.

use super::{PRECISION, decompose};
use crate::kinds::Rounding;
use std::convert::Infallible;

/// With exponents further apart than this, `x / y` lies more than 1 from every point at which
/// rounding changes, so it rounds as the integer quotient does.
const MAX_EXACT_GAP: i64 = 120;

/// The rounded quotient and the remainder. A zero quotient has the sign of `x / y`, and a zero
/// remainder is positive. A zero divisor or an infinite dividend gives `x / y` and a NaN.
pub fn divide(x: f64, y: f64, rounding: Rounding) -> (f64, f64) {
    let (ratio, rest) = (x / y, x % y);
    if rest.is_nan() {
        return (ratio, f64::NAN);
    }
    let truncated = if x.abs() < y.abs() { Some(0) } else { truncated_quotient(x, y) };
    let odd = truncated.is_some_and(|quotient| quotient % 2 == 1);
    // A doubling that overflows still orders rightly against any finite divisor.
    let twice = if y.is_infinite() { 0.0 } else { 2.0 * rest.abs() };
    let half = || Ok::<_, Infallible>(twice.total_cmp(&y.abs()));
    let Ok(step) = rounding.steps_away(x < 0.0, y < 0.0, odd, half);
    let step = step && rest != 0.0;
    let quotient = truncated.map_or(ratio, |q| ((q + u128::from(step)) as f64).copysign(ratio));
    (quotient, if step { rest - y.copysign(x) } else { rest + 0.0 })
}

/// `|x| / |y|` rounded down, for finite `|x| >= |y| > 0`, unless it is too large to matter.
fn truncated_quotient(x: f64, y: f64) -> Option<u128> {
    let [(n, n_exponent), (d, d_exponent)] = [x, y].map(|operand| {
        let (mantissa, exponent) = decompose(operand);
        let shift = mantissa.leading_zeros() - (64 - PRECISION);
        (u128::from(mantissa << shift), exponent - i64::from(shift))
    });
    let gap = n_exponent - d_exponent;
    if gap > MAX_EXACT_GAP {
        return None;
    }
    // Two steps of long division keep each dividend inside 128 bits.
    let (first, second) = (gap.min(64), (gap - 64).max(0));
    let high = (n << first) / d;
    let low = (((n << first) - high * d) << second) / d;
    Some((high << second) + low)
}
