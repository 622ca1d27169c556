//! Each function in balls, by formulas other than those under test where there is a choice.

use crate::elementary::balls::{Ball, Precision};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;

pub fn exact(x: f64) -> Rational {
    Rational::from_flonum(x, &Meter::idle()).unwrap()
}

pub fn truth(name: &str, at: Precision, [x, y]: [f64; 2]) -> Ball {
    let number = |x: f64| at.rational(&exact(x));
    let (a, b, one) = (&number(x), &number(y), &Ball::ONE);
    let (log, waves) = (|x: f64| at.log(&exact(x)), || at.sin_cos_of(Real::Exact(&exact(x))));
    let ratio = |[above, below]: [Ball; 2]| at.div(&above, &below);
    let leg = || at.sqrt(&at.mul(&at.sub(one, a), &at.add(one, a)).abs());
    match name {
        "exp" => at.exp(a),
        "exp2" => at.exp(&at.mul(&log(2.0), a)),
        "expm1" => at.expm1(a),
        "log" => log(x),
        "log1p" => at.log(&exact(x).add(&exact(1.0), at.meter()).unwrap()),
        "log2" => at.div(&log(x), &log(2.0)),
        "log10" => at.div(&log(x), &log(10.0)),
        "log_base" => at.div(&log(x), &log(y)),
        "pow" => at.exp(&at.mul(&log(x), b)),
        "cbrt" => at.exp(&at.div(&log(x), &number(3.0))),
        "hypot" => at.sqrt(&at.dot(a, a, b, b)),
        "sin" => waves()[0].clone(),
        "cos" => waves()[1].clone(),
        "tan" => ratio(waves()),
        "asin" => at.atan2(a, &leg()),
        "acos" => at.atan2(&leg(), a),
        "atan" => at.atan(a),
        "atan2" => at.atan2(a, b),
        "sinh" => at.sinh_cosh(a)[0].clone(),
        "cosh" => at.sinh_cosh(a)[1].clone(),
        "tanh" => ratio(at.sinh_cosh(a)),
        "asinh" => at.asinh(a),
        "acosh" => at.asinh(&leg()),
        "atanh" => at.asinh(&at.div(a, &leg())),
        "erf" => erf(at, a, x),
        "erfc" => at.sub(one, &erf(at, a, x)),
        "gamma" => gamma(at, x),
        "lgamma" if x > 1e100 => at.mul(a, &at.sub(&log(x), one)),
        "lgamma" => at.log(&gamma(at, x).ends(at.meter()).unwrap()[0]),
        _ => panic!("no oracle for {name}"),
    }
}

/// `first (1 + r / s + r^2 / (s (s + 1)) + ...)`, for positive numbers, summed until the terms are
/// falling and lost in the precision. Both the error function and gamma are such sums.
fn rising_series(at: Precision, first: &Ball, r: &Ball, s: &Ball) -> Ball {
    let (mut sum, mut term, mut divisor) = (first.clone(), first.clone(), s.clone());
    while term.order() > sum.order() - at.bits as i64 {
        term = at.div(&at.mul(&term, r), &divisor);
        (sum, divisor) = (at.add(&sum, &term), at.add(&divisor, &Ball::ONE));
    }
    sum
}

/// With bits to spare for what the complement cancels.
fn erf(at: Precision, x: &Ball, near: f64) -> Ball {
    let at = at.with_bits(at.bits + (1.5 * near * near) as u64);
    let square = at.square(x);
    let sum = rising_series(at, x, &square, &at.rational(&exact(1.5))).scaled(1);
    at.div(&sum, &at.mul(&at.exp(&square), &at.sqrt(&at.pi())))
}

/// The magnitude for `|x| < 200`, from the integral up to 1024, which leaves out under 2^-700 of it.
fn gamma(at: Precision, x: f64) -> Ball {
    let (mut raised, mut product) = (at.rational(&exact(x)), Ball::ONE);
    for _ in 0..x.min(0.0).abs().ceil() as u32 + 1 {
        (product, raised) = (at.mul(&product, &raised), at.add(&raised, &Ball::ONE));
    }
    let (end, power) = (Ball::ONE.scaled(10), at.sub(&raised, &Ball::ONE));
    let sum = at.div(&rising_series(at, &Ball::ONE, &end, &raised), &product.abs());
    let log = at.sub(&at.mul(&power, &at.log(&exact(1024.0))), &end);
    at.mul(&sum, &at.exp(&log))
}
