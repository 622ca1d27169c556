//! The logarithm of the gamma function's magnitude, from Stirling's series.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use crate::elementary::double::{log, sine};
use crate::elementary::estimate::{Estimate, ROUNDER, exact_product, overshoot, pair_product};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;
#[cfg(freestanding)]
use crate::system::Float as _;
use std::f64::consts::{FRAC_1_PI, PI};

/// A smaller argument is first raised by this much.
const SHIFT: f64 = 10.0;

/// From here on in size, the rounding errors of every product are normal.
pub const LEAST: f64 = 1e-100;

/// Up to here in size, `ROUNDER` finds the nearest integer.
const MOST_REFLECTED: f64 = (1u64 << 51) as f64;

const WIDE_PI: Pair = Pair(PI, 1.2246467991473532e-16);
const INVERSE_PI: Pair = Pair(FRAC_1_PI, -1.9678676675182486e-17);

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
fn series(Pair(y, low): Pair, f: Fusion) -> Estimate {
    let ((log, log_rest), inverse) = (log::closely(y, f), 1.0 / y);
    let (square, first) = (inverse * inverse, inverse * TWELFTH.0);
    let far = SERIES[..8].iter().rev().fold(SERIES[8], |sum, &c| f.mul_add(sum, square, c));
    let lost = TWELFTH.1 - overshoot(first, y, TWELFTH.0, f);
    let slope = f.mul_add(-inverse, first + 0.5, log + log_rest);
    let small = f.mul_add(f.mul_add(far, square, lost), inverse, low * slope + CONSTANT.1);
    // `log` is short, so its differences from 1 and from the constant are exact.
    let Pair(product, product_error) = exact_product(y, log - 1.0, f);
    let Pair(large, large_error) = Pair::ordered_sum(product, f.mul_add(log, -0.5, CONSTANT.0));
    let Pair(sum, error) = Pair::ordered_sum(large, first);
    let errors = product_error + large_error + error;
    let rest = f.mul_add(y - 0.5, log_rest, errors) + small;
    Estimate { sum, rest, margin: f.mul_add(y * LOG_TOLERANCE, log, SERIES_TOLERANCE) }
}

/// `x (x + 1) ... (x + 9)`. The factors pair off, outermost first, into `x (x + 9)` plus a constant.
#[inline(always)]
fn rising_product(x: f64, f: Fusion) -> Pair {
    let outer = pair_product(Pair(x, 0.0), Pair::ordered_sum(9.0, x), f);
    let plus = |constant: f64| {
        let Pair(high, low) = Pair::sum(outer.0, constant);
        Pair(high, low + outer.1)
    };
    let inner = pair_product(plus(18.0), plus(20.0), f);
    pair_product(pair_product(pair_product(outer, plus(8.0), f), plus(14.0), f), inner, f)
}

/// `sign * total - log divisor`. For a divisor near 1, the series' margin covers the logarithm.
#[inline(always)]
fn less_log(total: Estimate, sign: f64, divisor: Pair, f: Fusion) -> Estimate {
    let (log, log_rest) = log::closely(divisor.0, f);
    let Pair(sum, error) = Pair::sum(sign * total.sum, -log);
    let rest = f.mul_add(sign, total.rest, error - divisor.1 / divisor.0 - log_rest);
    Estimate { sum, rest, margin: f.mul_add(log.abs(), LOG_TOLERANCE, total.margin) }
}

/// The estimate at `-x` from the one at `x`, and gamma's sign there, by Euler's reflection:
/// `gamma(-x) gamma(x) = -pi / (x sin(pi x))`.
#[inline(always)]
fn reflected(x: f64, at_x: Estimate, f: Fusion) -> Option<(Estimate, f64)> {
    let shifted = x + ROUNDER;
    let fraction = x - (shifted - ROUNDER);
    if fraction == 0.0 || x >= MOST_REFLECTED {
        return None;
    }
    let Pair(angle, low) = pair_product(Pair(fraction.abs(), 0.0), WIDE_PI, f);
    let Estimate { sum, rest, margin } = sine::estimate(angle, 0, f)?;
    let cos = f.mul_add(-(sum + rest), sum + rest, 1.0).sqrt();
    let sin = Pair::ordered_sum(sum, f.mul_add(low, cos, rest));
    let log =
        less_log(at_x, -1.0, pair_product(sin, pair_product(Pair(x, 0.0), INVERSE_PI, f), f), f);
    let turned = f64::from_bits(fraction.to_bits() ^ shifted.to_bits() << 63);
    Some((Estimate { margin: log.margin + margin / sin.0, ..log }, 1f64.copysign(-turned)))
}

/// `log |gamma x|` and gamma's sign. Infinities and NaNs give what never settles.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<(Estimate, f64)> {
    let size = x.abs();
    if size < LEAST {
        return None;
    }
    let is_small = size < SHIFT;
    let mut log =
        series(if is_small { Pair::ordered_sum(SHIFT, size) } else { Pair(size, 0.0) }, f);
    if is_small {
        log = less_log(log, 1.0, rising_product(size, f), f);
    }
    if x < 0.0 { reflected(size, log, f) } else { Some((log, 1.0)) }
}
