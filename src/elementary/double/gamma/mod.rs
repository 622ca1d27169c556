//! The gamma function of a double and its logarithm, from Stirling's series.
//!
//! `pxfm` takes negative arguments, the ends of the range, and what lands too near a midpoint here.

use super::estimate::Estimate;
use super::log_base::fixed_point::{FRACTION_LIMBS, fixed_log_magnitude};
use super::{exp, log};
use crate::kinds::flonum::{Pair, Rounded, decompose};
use crate::limbs::{self, Fusion, wide, with_fusion};

/// A smaller argument is first raised by this much.
const SHIFT: f64 = 10.0;

/// From here on, the rounding errors of a shift's product are normal.
const LEAST: f64 = 1e-280;

/// `pxfm`'s logarithm of gamma is a NaN for arguments from 2^997, whose products overflow.
const HUGE: f64 = 1e298;

/// `log(2 pi) / 2`, as a multiple of 2^-30 and the rest.
const CONSTANT: Pair = Pair(986_702_737.0 / (1 << 30) as f64, -1.9830663215155503e-10);

const TWELFTH: Pair = Pair(1.0 / 12.0, f64::EPSILON / 48.0);

/// `B(2k) / (2k (2k - 1))` for Bernoulli's numbers, from `k = 2` on.
const SERIES: [f64; 9] = [
    -1.0 / 360.0,
    1.0 / 1260.0,
    -1.0 / 1680.0,
    1.0 / 1188.0,
    -691.0 / 360_360.0,
    1.0 / 156.0,
    -3617.0 / 122_400.0,
    43867.0 / 244_188.0,
    -174_611.0 / 125_400.0,
];

/// Bounds the series' error: 2^-65. The first term left out is under half of that.
const SERIES_TOLERANCE: f64 = f64::EPSILON / 8192.0;

/// Bounds the error of a logarithm that is over 1, and of a multiple of it, relative to that: 2^-73.
const LOG_TOLERANCE: f64 = f64::EPSILON / (1 << 21) as f64;

/// `log gamma(y + low)`, for `y >= SHIFT` and a `low` under 2^-49.
#[inline(always)]
fn stirling(Pair(y, low): Pair, f: Fusion) -> Estimate {
    let ((log, log_rest), inverse) = (log::closely(y, f), 1.0 / y);
    let (square, first) = (inverse * inverse, inverse * TWELFTH.0);
    let series = SERIES[..8].iter().rev().fold(SERIES[8], |sum, &c| f.mul_add(sum, square, c));
    let lost = f.mul_add(-first, y, TWELFTH.0) + TWELFTH.1;
    let slope = f.mul_add(-inverse, first + 0.5, log + log_rest);
    let small = f.mul_add(f.mul_add(series, square, lost), inverse, low * slope + CONSTANT.1);
    // `log` is short, so its differences from 1 and from the constant are exact.
    let product = y * (log - 1.0);
    let Pair(large, large_error) = Pair::ordered_sum(product, f.mul_add(log, -0.5, CONSTANT.0));
    let Pair(sum, error) = Pair::ordered_sum(large, first);
    let errors = f.mul_add(y, log - 1.0, -product) + large_error + error;
    let rest = f.mul_add(y - 0.5, log_rest, errors) + small;
    Estimate { sum, rest, margin: f.mul_add(y * LOG_TOLERANCE, log, SERIES_TOLERANCE) }
}

/// `x (x + 1) ... (x + 9)`. The factors pair off, outermost first, into `x (x + 9)` plus a constant.
#[inline(always)]
fn rising_product(x: f64, f: Fusion) -> Pair {
    let times = |a: Pair, b: Pair| {
        let high = a.0 * b.0;
        Pair(high, f.mul_add(a.0, b.1, f.mul_add(a.1, b.0, f.mul_add(a.0, b.0, -high))))
    };
    let outer = times(Pair(x, 0.0), Pair::ordered_sum(9.0, x));
    let plus = |constant: f64| {
        let Pair(high, low) = Pair::sum(outer.0, constant);
        Pair(high, low + outer.1)
    };
    times(times(times(outer, plus(8.0)), plus(14.0)), times(plus(18.0), plus(20.0)))
}

/// `log gamma x`. Only with fusion, and for a positive `x`.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if !f.is_fused() || !(LEAST..HUGE).contains(&x) {
        return None;
    } else if x >= SHIFT {
        return Some(stirling(Pair(x, 0.0), f));
    }
    let (raised, product) = (stirling(Pair::ordered_sum(SHIFT, x), f), rising_product(x, f));
    let (log, log_rest) = log::closely(product.0, f);
    let Pair(sum, error) = Pair::sum(raised.sum, -log);
    let rest = raised.rest + (error - product.1 / product.0 - log_rest);
    Some(Estimate { sum, rest, margin: f.mul_add(log.abs(), LOG_TOLERANCE, raised.margin) })
}

#[inline(always)]
pub fn lgamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle()
}

#[inline(always)]
pub fn gamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    let Estimate { sum, rest, margin } = estimate(x, f)?;
    let (count, r) = exp::reduce(sum, rest, sum + rest, f);
    let (scale, excess) = exp::grow(count, r, f);
    exp::settle(scale, excess, exp::TOLERANCE + margin, f).filter(|_| sum < exp::LIMIT)
}

#[inline(never)]
fn gamma_surely(x: f64) -> f64 {
    pxfm::f_tgamma(x)
}

#[inline(never)]
fn lgamma_surely(x: f64) -> f64 {
    if !(HUGE..f64::INFINITY).contains(&x) {
        return pxfm::f_lgamma(x);
    }
    // All of the series but `x (log x - 1)` is under 2^-980 of it.
    let ((mantissa, exponent), mut log) = (decompose(x), fixed_log_magnitude(x));
    log[FRACTION_LIMBS] -= 1;
    limbs::mul_word_assign(&mut log, mantissa, 0);
    let leading = wide::join(log[FRACTION_LIMBS], log[FRACTION_LIMBS - 1]);
    Rounded::from_binary(false, leading, exponent - 64, true).value
}

/// With C's special cases.
#[inline(always)]
pub fn gamma(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| gamma_quickly(x, f).unwrap_or_else(|| gamma_surely(x)),
    )
}

/// `log |gamma x|`, with C's special cases.
#[inline(always)]
pub fn lgamma(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| lgamma_quickly(x, f).unwrap_or_else(|| lgamma_surely(x)),
    )
}
