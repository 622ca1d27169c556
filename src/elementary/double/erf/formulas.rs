//! The later stages: a series of positive terms near zero, and Laplace's continued fraction beyond.

use crate::elementary::approximate::Approximate;
use crate::kinds::flonum::scale;

/// Under this, the error function is a straight line to 2^-1300 of its value.
const STRAIGHT: f64 = 1e-200;

/// Times two to this power, a subnormal is normal, and what was under `STRAIGHT` is under 2^-260.
const LIFT: i64 = 400;

/// The complement of the series cancels `1.5 x^2` bits, and the fraction is slower the smaller `x`.
fn suits_series<T: Approximate>(x: f64) -> bool {
    x * x < T::BITS as f64 / 14.0
}

/// `e^(-x^2) / sqrt(pi)`, and a power of two.
fn bell<T: Approximate>(x: f64) -> (T, i64) {
    let (power, twos) = (T::exactly(-x) * T::exactly(x)).scaled_exp();
    (power / T::PI.sqrt(), twos)
}

/// `erf x`, as twice the bell times `x (1 + r / 3 + r^2 / (3 5) + ...)`, where `r = 2 x^2`.
fn series<T: Approximate>(x: f64) -> T {
    let (ratio, least) = (T::exactly(2.0 * x) * T::exactly(x), scale(1.0, -T::BITS));
    let (mut sum, mut term, mut odd) = (T::ONE, T::ONE, 1.0);
    while term.leading() > least {
        odd += 2.0;
        term = term * ratio / T::exactly(odd);
        sum = sum + term;
    }
    // By now each term is under half the one before.
    let (bell, twos) = bell::<T>(x);
    (sum.give_or_take(least) * bell * T::exactly(x)).times(scale(2.0, twos))
}

/// `erfc x` and a power of two: the bell over `x + (1/2) / (x + 1 / (x + (3/2) / (x + ...)))`.
fn fraction<T: Approximate>(x: f64) -> (T, i64) {
    // The value lies between each two convergents, whose distance doubles can follow.
    let (mut depth, mut gap, mut growth, least) = (1, 0.5 / x, x, scale(1.0, -T::BITS));
    while gap > least {
        depth += 1;
        let part = 0.5 * f64::from(depth) / growth;
        growth = x + part;
        gap *= part / growth;
    }
    let step = |(top, bottom): (T, T), level: u32| {
        (top * T::exactly(x) + bottom * T::exactly(0.5 * f64::from(level)), top)
    };
    let (top, bottom) = (1..=depth).rev().fold((T::exactly(x), T::ONE), step);
    let (bell, twos) = bell::<T>(x);
    (bell / (top / bottom).give_or_take(least), twos)
}

/// For `x` over 0 and up to 6.
pub fn erf<T: Approximate>(x: f64) -> (T, i64) {
    if x < STRAIGHT {
        return (series(scale(x, LIFT)), -LIFT);
    } else if suits_series::<T>(x) {
        return (series(x), 0);
    }
    let (tail, twos) = fraction::<T>(x);
    (T::ONE - tail.times(scale(1.0, twos)), 0)
}

/// For `x` from -6 to 27.3.
pub fn erfc<T: Approximate>(x: f64) -> (T, i64) {
    if suits_series::<T>(x) {
        (T::ONE - series(x), 0)
    } else if x < 0.0 {
        (T::ONE + erf(-x).0, 0)
    } else {
        fraction(x)
    }
}
