//! A power of doubles, as the exponential of a logarithm that has 14 bits to spare.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::exp::{Growth, LIMIT, TOLERANCE, close, grow, reduce};
use super::log::{self, CLOSE_TOLERANCE, closely};
use super::stages::{nearest_scaled, quickly_or, retry};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{head, is_positive_finite};
use crate::kinds::flonum::{Bits, Pair, Rounded, decompose};
use crate::limbs::Fusion;

/// From this exponent on in size, no power of a double but 1 is in range.
const HUGE: f64 = 1e20;

/// `y log x` as an exact product and the rest, for a positive finite `x`.
#[inline(always)]
fn exponent(x: f64, y: f64, f: Fusion) -> (f64, f64) {
    let ((log, log_rest), y_head) = (closely(x, f), head(y));
    (y_head * log, f.mul_add(y, log_rest, (y - y_head) * log))
}

#[inline(always)]
pub fn estimate(x: f64, y: f64, f: Fusion) -> Option<Growth> {
    if !is_positive_finite(x) {
        return None;
    }
    let (product, rest) = exponent(x, y, f);
    let whole = product + rest;
    let (count, r) = reduce(product, rest, whole, f);
    let (scale, excess) = grow(count, r, f);
    let tolerance = f.mul_add(whole.abs(), CLOSE_TOLERANCE, TOLERANCE);
    (whole.abs() < LIMIT).then_some(Growth { scale, excess, tolerance })
}

#[inline(always)]
pub fn quickly(x: f64, y: f64, f: Fusion) -> Option<f64> {
    estimate(x, y, f)?.settle(f)
}

/// `y log x` and a bound on its error, for a positive finite `x`.
#[inline(always)]
pub fn close_exponent(x: f64, y: f64, f: Fusion) -> (Pair, f64) {
    let (product, rest) = exponent(x, y, f);
    (Pair::ordered_sum(product, rest), product.abs() * CLOSE_TOLERANCE)
}

pub fn formula<T: Approximate>([x, y]: [f64; 2]) -> (T, i64) {
    (log::formula::<T>(x) * T::exactly(y)).scaled_exp()
}

/// A whole power of a positive finite `x`, if its odd part fits two words. Everyday powers that are
/// midpoints, such as 10^23, are of this kind.
fn short_power(x: f64, y: f64) -> Option<f64> {
    let count = Some(y as u8).filter(|&count| f64::from(count) == y)?;
    let (mantissa, exponent) = decompose(x);
    let zeros = mantissa.trailing_zeros();
    let odd = u128::from(mantissa.wrapping_shr(zeros)).checked_pow(count.into())?;
    let twos = (exponent + i64::from(zeros)) * i64::from(count);
    Some(Rounded::from_binary(false, odd, twos, false).value)
}

#[inline(never)]
pub fn surely(x: f64, y: f64) -> f64 {
    if y == 0.0 || x == 1.0 {
        1.0
    } else if x.is_nan() || y.is_nan() {
        x + y
    } else if x.is_sign_negative() {
        match Bits::of(y) {
            count if count.is_integer() => pow(-x, y) * if count.is_odd() { -1.0 } else { 1.0 },
            _ if y.is_finite() && is_positive_finite(-x) => f64::NAN,
            _ => pow(-x, y),
        }
    } else if !is_positive_finite(x) || y.abs() >= HUGE {
        if (x < 1.0) == (y < 0.0) { f64::INFINITY } else { 0.0 }
    } else {
        retry(
            #[inline(always)]
            move |f| Some(close_exponent(x, y, f)),
        )
        .and_then(|(exponent, doubt)| close::settle(exponent, doubt, 0))
        .or_else(|| if cfg!(small) { None } else { short_power(x, y) })
        .unwrap_or_else(|| nearest_scaled(formula, formula, [x, y]))
    }
}

/// With IEEE 754's special cases.
#[inline]
pub fn pow(x: f64, y: f64) -> f64 {
    quickly_or!(|f| quickly(x, y, f), surely(x, y))
}
