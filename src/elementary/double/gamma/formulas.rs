//! The later stages: Stirling's series at a raised argument, and Euler's reflection.

use crate::elementary::approximate::Approximate;
use crate::elementary::double::log;
use crate::kinds::Rounding;
use crate::kinds::flonum::{round, scale};

/// Bernoulli's numbers `B(2k)` from `k = 1` on, while doubles hold their numerators.
const BERNOULLI: [[f64; 2]; 17] = [
    [1.0, 6.0],
    [-1.0, 30.0],
    [1.0, 42.0],
    [-1.0, 30.0],
    [5.0, 66.0],
    [-691.0, 2730.0],
    [7.0, 6.0],
    [-3617.0, 510.0],
    [43867.0, 798.0],
    [-174_611.0, 330.0],
    [854_513.0, 138.0],
    [-236_364_091.0, 2730.0],
    [8_553_103.0, 6.0],
    [-23_749_461_029.0, 870.0],
    [8_615_841_276_005.0, 14322.0],
    [-7_709_321_041_217.0, 510.0],
    [2_577_687_858_367.0, 6.0],
];

/// What those terms leave out is under 2^-92 from 12 on, and under 2^-246 from 256 on.
fn least_argument<T: Approximate>() -> f64 {
    if T::BITS <= 92 { 12.0 } else { 256.0 }
}

/// `log gamma(x)`, for `x > 0`.
fn of_positive<T: Approximate>(x: f64) -> T {
    let (mut y, mut divisor) = (T::exactly(x), T::ONE / T::PI.times(2.0).sqrt());
    while y.leading() < least_argument::<T>() {
        (divisor, y) = (divisor * y, y + T::ONE);
    }
    let log_y = if x < least_argument::<T>() { y.log_scaled(0) } else { log::formula(x) };
    let mut power = T::ONE / y;
    let (square, least) = (power * power, scale(1.0, -T::BITS));
    let (mut sum, mut last) = (-divisor.log_scaled(0) - log_y.times(0.5), 0.0);
    for (degree, [top, bottom]) in (2..).step_by(2).zip(BERNOULLI) {
        let term = power * T::exactly(top) / T::exactly(bottom * f64::from(degree * (degree - 1)));
        (sum, power, last) = (sum + term, power * square, term.leading().abs());
        if last < least {
            break;
        }
    }
    // The error is under the first term left out, and the terms are still falling.
    y * (log_y - T::ONE) + sum.give_or_take(last)
}

/// For a finite `x` that is no pole. Its absolute error is small, and so is its relative error
/// where it is large.
pub fn lgamma<T: Approximate>(x: f64) -> T {
    if x > 0.0 {
        return of_positive(x);
    }
    let sin = (T::PI * T::exactly((x - round(x, Rounding::Nearest)).abs())).sin();
    (T::PI / (sin * T::exactly(-x))).log_scaled(0) - of_positive(-x)
}

/// The magnitude, and a power of two.
pub fn gamma<T: Approximate>(x: f64) -> (T, i64) {
    lgamma::<T>(x).scaled_exp()
}
