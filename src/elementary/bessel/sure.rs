//! The sure way, in balls. Each method works with the further bits that it expects to lose.
//!
//! The functions are `cold` so that they are compiled for size.

use super::{Kind, MAX_SPREAD, MAX_STEPS, decay, lag, spread};
use crate::elementary::balls::{Attempt, Ball, Precision};
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::real::Real;
use crate::value::{Integer, Rational};

/// Over `log2 e`.
const BITS_PER_NAT: f64 = 1.45;

/// The recurrence multiplies an error by under `8 n^2 e^decay`, and makes `n` of them.
const RECURRENCE_BITS: u64 = 4 + 3 * (MAX_STEPS.ilog2() as u64 + 1);

/// What a step of the recurrence costs beside its limbs, in the meter's units.
const STEP_WORK: usize = 100;

/// For a finite `x > 0`, where the result is not far out of range.
#[cold]
pub fn formula(at: Precision, kind: Kind, n: u64, x: f64) -> Attempt<Ball> {
    let exact = &Rational::from_flonum(x, at.meter())?;
    // Hankel's least term is near `e^-2x`.
    let hankel_reaches = |at: Precision| 2.0 * x > at.bits as f64;
    let is_cheap = spread(n, x) <= MAX_SPREAD && 100.0 * n as f64 <= x;
    if n > MAX_STEPS || is_cheap && hankel_reaches(at) {
        return hankel(at, kind, n, x, exact);
    }
    let growth = bits_of(decay(n, x));
    // `J` falls as fast as its error grows.
    let lost = RECURRENCE_BITS + if kind == Kind::First { 2 * growth } else { 0 };
    let wide = at.with_bits(at.bits + lost);
    if !hankel_reaches(wide) {
        return series(at, kind, n, x, exact);
    }
    let start = [hankel(wide, kind, 0, x, exact)?, hankel(wide, kind, 1, x, exact)?];
    climb(wide, start, n, exact, growth)
}

/// `e^exponent` is under two to this power.
fn bits_of(exponent: f64) -> u64 {
    (exponent * BITS_PER_NAT) as u64 + 1
}

#[cold]
fn whole(at: Precision, n: i128) -> Ball {
    at.step(|| Ok(at.exactly(&Integer::from_i128(n, at.meter())?)))
}

/// `ball * factor / divisor`.
#[cold]
fn step(at: Precision, ball: &Ball, factor: &Ball, divisor: u64) -> Ball {
    at.div(&at.mul(ball, factor), &whole(at, divisor.into()))
}

/// `ball + n / d`.
#[cold]
fn plus_fraction(at: Precision, ball: &Ball, n: i128, d: u64) -> Ball {
    at.add(ball, &step(at, Ball::one(), &whole(at, n), d))
}

/// Allows for an error of up to `2^order`.
#[cold]
fn blur(at: Precision, ball: &Ball, order: i64) -> Ball {
    at.add(ball, &Ball::UNIT_RANGE.scaled(order))
}

/// 10.2.2 and 10.8.1.
#[cold]
fn series(base: Precision, kind: Kind, n: u64, x: f64, exact: &Rational) -> Attempt<Ball> {
    let at = base.with_bits(base.bits + bits_of(x));
    let half = at.rational(exact).scaled(-1);
    let square = at.square(&half);
    let mut first = Ball::ONE;
    for k in 1..=n {
        at.go_on()?;
        first = step(at, &first, &half, k);
    }
    let [plain, weighted] = sums(at, kind, n, &square.negate())?;
    if kind == Kind::First {
        return Ok(at.mul(&first, &plain));
    }
    let mut factor = log_half_plus_euler(base, exact)?.scaled(1);
    let (mut term, mut finite) = (Ball::ONE, Ball::ZERO);
    for k in 1..=n {
        at.go_on()?;
        factor = plus_fraction(at, &factor, -1, k);
        finite = at.add(&finite, &term);
        term = step(at, &term, &square, (k * (n - k)).max(1));
    }
    let pole = at.div(&step(at, &finite, Ball::one(), n.max(1)), &first);
    let regular = at.mul(&first, &at.sub(&at.mul(&factor, &plain), &weighted));
    Ok(at.div(&at.sub(&regular, &pole), &base.pi()))
}

/// The sum of `ratio^k n! / (k! (n + k)!)`, and for the second kind that of the same terms times
/// `H(k) + H(n + k) - H(n)`, where `H` is a harmonic number.
#[cold]
fn sums(at: Precision, kind: Kind, n: u64, ratio: &Ball) -> Attempt<[Ball; 2]> {
    let (mut term, mut weight) = (Ball::ONE, Ball::ZERO);
    let (mut plain, mut weighted, mut k) = (Ball::ONE, Ball::ZERO, 0);
    loop {
        at.go_on()?;
        k += 1;
        let divisor = k * (n + k);
        term = step(at, &term, ratio, divisor);
        plain = at.add(&plain, &term);
        if kind == Kind::Second {
            weight = plus_fraction(at, &weight, (n + 2 * k).into(), divisor);
            weighted = at.add(&weighted, &at.mul(&term, &weight));
        }
        // Once each term is under a quarter of the one before, the rest come to less than this one.
        if term.order() < plain.order() - at.bits as i64
            && ratio.order() + 1 < i64::from(divisor.ilog2())
        {
            let last = term.order();
            return Ok([blur(at, &plain, last), blur(at, &weighted, last + weight.order().max(0))]);
        }
    }
}

/// `log(x / 2)` plus Euler's constant, by Brent and McMillan's method: for any `m`, the same two
/// sums give the constant plus `log m`, to within `pi e^-4m`.
#[cold]
fn log_half_plus_euler(at: Precision, x: &Rational) -> Attempt<Ball> {
    let m = at.bits / 5;
    let [plain, weighted] = sums(at, Kind::Second, 0, &whole(at, (m * m).into()))?;
    let shifted = blur(at, &at.div(&weighted, &plain).scaled(-1), -(at.bits as i64));
    let twice_m = Rational::from(Integer::from_u64(2 * m, at.meter())?);
    Ok(at.add(&shifted, &at.log(&x.divide(&twice_m, at.meter())?)))
}

/// 10.17.3 and 10.17.4, with the bound of 10.17(iv) on what is left out.
#[cold]
fn hankel(base: Precision, kind: Kind, n: u64, x: f64, exact: &Rational) -> Attempt<Ball> {
    let reach = bits_of(spread(n.max(1), x)) + 1;
    let at = base.with_bits(base.bits + reach / 2);
    let (x, twice_n) = (at.rational(exact), 2 * i128::from(n));
    let (mut term, mut sums, mut k) = (Ball::ONE, [Ball::ONE, Ball::ZERO], 0);
    while term.order() > -((base.bits + reach) as i64) {
        at.go_on()?;
        let odd = i128::from(2 * k + 1);
        k += 1;
        let signed = if k % 2 == 0 { odd - twice_n } else { twice_n - odd };
        term = at.div(&at.mul(&term, &whole(at, signed)), &x);
        term = step(at, &term, &whole(at, twice_n + odd), 8 * k);
        let sum = &mut sums[(k % 2) as usize];
        *sum = at.add(sum, &term);
    }
    let (at, tail) = (base, -(base.bits as i64));
    let [sin, cos] = at.sin_cos_of(Real::Exact(exact));
    let (mut cos, mut sin) = (at.add(&sin, &cos), at.sub(&sin, &cos));
    for _ in 0..lag(kind, n) {
        (cos, sin) = (sin, cos.negate());
    }
    let (p, q) = (blur(at, &sums[0], tail), blur(at, &sums[1], tail));
    Ok(at.div(&at.dot(&p, &cos, &q, &sin.negate()), &at.sqrt(&at.mul(&at.pi(), &x))))
}

/// Order `n >= 1` from orders 0 and 1, by 10.6.1. It runs in fixed point, with one bound for the
/// whole run, for the reason that the quick try gives. `growth` is the decay in bits.
#[cold]
fn climb(at: Precision, start: [Ball; 2], n: u64, x: &Rational, growth: u64) -> Attempt<Ball> {
    at.go_on()?;
    let (meter, point, mut doubt) = (at.meter(), at.bits as i64, 0);
    let [before, last] = start.map(|ball| {
        let ball = ball.scaled(point);
        let fixed = ball.round(meter)?;
        doubt = doubt.max(at.sub(&ball, &at.exactly(&fixed)).order());
        Result::Ok(fixed)
    });
    let (mut before, mut last, (numerator, denominator)) = (before?, last?, x.parts());
    for k in 1..n {
        meter.charge(STEP_WORK + last.limb_count())?;
        let factor = denominator.mul(&Integer::from_u64(2 * k, meter)?, meter)?;
        let product = last.mul(&factor, meter)?.quotient(&numerator, Rounding::Truncate, meter)?;
        (last, before) = (product.sub(&before, meter)?, last);
    }
    Ok(blur(at, &at.exactly(&last), doubt + (RECURRENCE_BITS + growth) as i64).scaled(-point))
}
