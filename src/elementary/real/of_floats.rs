//! Real values for any format: a number that rounds as the true one does.
//!
//! Balls cannot settle a value that a float holds, or one that lies closer to a float than any
//! precision would reach, as the sine of a tiny number does. Each function finds those first.

use super::real_function::RealWays;
use super::size_class::size_class;
use super::unary::Ways;
use crate::elementary::balls::{Ball, Goal, Halt, Precision, refine};
use crate::elementary::double;
use crate::elementary::exact;
use crate::elementary::function::Function::*;
use crate::elementary::function::RealFunction::{self, *};
use crate::elementary::nearest::{as_double, is_ordinary};
use crate::error::Result;
use crate::kinds::complex::PartArithmetic;
use crate::kinds::float::{Dyadic, MOST_ORDER, Quotient};
use crate::kinds::real::Real;
use crate::limbs::floating::TOP_BIT;
use crate::value::{Integer, Rational};

/// The exponential of an argument past this order is out of range.
const VAST_ORDER: i64 = MOST_ORDER.ilog2() as i64 + 1;

/// The correctly rounded double, where the arguments are doubles and it has bits enough to spare.
fn from_double(goal: Goal, value: impl FnOnce() -> Option<f64>) -> Option<Dyadic> {
    let is_narrow = !cfg!(small) && goal.precision < 48;
    Dyadic::of_nearest(is_narrow.then(value)??, goal.precision)
}

/// For a function that is `x (1 + d)`, where `d` is under `|x|^degree` and has the sign that
/// `outward` names.
#[inline(never)]
fn beside_argument(goal: Goal, x: &Quotient, degree: i64, outward: bool) -> Result<Option<Dyadic>> {
    let is_tiny = degree * x.order() < -((goal.precision + x.bits()) as i64) - 4;
    is_tiny.then(|| x.beside(outward, goal.precision, goal.meter)).transpose()
}

/// For an `x` in the function's domain, or a NaN.
#[inline(never)]
pub fn apply(ways: &Ways, x: Real, goal: Goal) -> Result<Dyadic> {
    let (function, negative, order) = (ways.function, x.has_minus_sign(), x.order());
    let is_at_edge = |x| matches!(function, Log | Acos | Acosh | Atanh) && size_class(x) == 1.0;
    if !is_ordinary(x) || (0..=2).contains(&order) && is_at_edge(x) {
        return goal.lift((ways.of_double)(x.sign_like()));
    } else if function == Sqrt {
        return Quotient::of(x, goal.meter)?.sqrt(goal.precision, goal.meter);
    } else if let Some(value) = from_double(goal, || as_double(x).map(ways.of_double)) {
        return Ok(value);
    }
    let past_precision = goal.precision as i64 + 4;
    match function {
        Exp if order < -past_precision => return goal.beside_one(!negative),
        Exp if order > VAST_ORDER => return Ok(Dyadic::out_of_range(!negative)),
        Sinh | Cosh if order > VAST_ORDER => {
            return Ok(Dyadic::out_of_range(true).negate_if(negative && function == Sinh));
        }
        Cos | Cosh if 2 * order < -past_precision => return goal.beside_one(function == Cosh),
        Tanh if order > i64::from(past_precision.ilog2()) + 2 => {
            return Ok(goal.beside_one(false)?.negate_if(negative));
        }
        Sin | Tan | Asin | Atan | Sinh | Tanh | Asinh | Atanh if 2 * order < -past_precision => {
            let outward = matches!(function, Tan | Asin | Sinh | Atanh);
            if let Some(value) = beside_argument(goal, &Quotient::of(x, goal.meter)?, 2, outward)? {
                return Ok(value);
            }
        }
        Sin | Cos | Tan => goal.admit_angle(x)?,
        _ => {}
    }
    goal.real(&|at| (ways.in_balls)(x, at))
}

/// For an `x` that is not below the pole, or a NaN.
#[inline(never)]
pub fn real_value(ways: &RealWays, x: Real, goal: Goal) -> Result<Dyadic> {
    let (function, negative, order) = (ways.function, x.has_minus_sign(), x.order());
    if !is_ordinary(x) || function == Log1p && negative && size_class(x) == 1.0 {
        return Ok(Dyadic::of_double((ways.of_double)(x.sign_like())));
    } else if let Some(value) = from_double(goal, || as_double(x).map(ways.of_double)) {
        return Ok(value);
    }
    let past_precision = goal.precision as i64 + 4;
    match function {
        Expm1 if negative && order > i64::from(past_precision.ilog2()) + 2 => {
            return Ok(goal.beside_one(false)?.negate_if(true));
        }
        Expm1 if order > VAST_ORDER => return Ok(Dyadic::out_of_range(true)),
        Expm1 | Log1p if order < -past_precision => {
            let outward = negative == (function == Log1p);
            if let Some(value) = beside_argument(goal, &Quotient::of(x, goal.meter)?, 1, outward)? {
                return Ok(value);
            }
        }
        _ => {}
    }
    (ways.of_float)(x, goal)
}

/// What `RealWays` has for each function, at the arguments that `real_value` leaves.
pub(super) const fn own_way(function: RealFunction) -> fn(Real, Goal) -> Result<Dyadic> {
    match function {
        Cbrt => |x, goal| Quotient::of(x, goal.meter)?.cbrt(goal.precision, goal.meter),
        Expm1 => |x, goal| goal.real(&|at| at.expm1(&at.exponent(x))),
        Log1p => |x, goal| goal.real(&|at| log1p(at, x)),
        Log2 => |x, goal| log_base(x, Real::Exact(&Integer::from_i32(2)), goal),
        Log10 => |x, goal| log_base(x, Real::Exact(&Integer::from_i32(10)), goal),
    }
}

pub fn e(goal: Goal) -> Result<Dyadic> {
    goal.real(&|at| at.exp(Ball::one()))
}

/// `log |1 + x|`.
pub fn log1p(at: Precision, x: Real) -> Ball {
    match x.has_minus_sign() && x.order() >= 0 {
        true => at.log_ball(at.distance_below_one(x)),
        false => at.log1p(&at.real(x)),
    }
}

/// A magnitude as a ratio of odd numbers, and the power of two that scales it.
#[inline(never)]
fn odd_parts(x: Real, goal: Goal) -> Result<(Rational, i64)> {
    let (n, d, twos) = x.to_parts(goal.meter)?;
    let [above, below] = [&n, &d].map(|n| n.trailing_zeros().unwrap_or(0) as i64);
    let (n, d) = (n.shift(-above, goal.meter)?.into_abs(goal.meter)?, d.shift(-below, goal.meter)?);
    Ok((Rational::from_reduced(n, d, goal.meter)?, twos + above - below))
}

/// For arguments that are not negative.
#[inline(never)]
pub fn log_base(x: Real, base: Real, goal: Goal) -> Result<Dyadic> {
    let classes = [x, base].map(size_class);
    if classes.iter().any(|&class| class == 1.0 || !is_ordinary(Real::Flonum(class))) {
        return Ok(Dyadic::of_double(double::log_base(classes[0], classes[1])));
    } else if let Some(value) =
        from_double(goal, || Some(double::log_base(as_double(x)?, as_double(base)?)))
    {
        return Ok(value);
    }
    goal.real_unless(&|at| at.div(&at.log_of(x), &at.log_of(base)), &|| {
        let ratio = rational_log(x, base, goal)?;
        ratio.map(|ratio| goal.arithmetic().alone(Real::Exact(&ratio))).transpose()
    })
}

/// The odd parts and the powers of two must give the same logarithm.
fn rational_log(x: Real, base: Real, goal: Goal) -> Result<Option<Rational>> {
    let ((x, x_twos), (base, base_twos), meter) =
        (odd_parts(x, goal)?, odd_parts(base, goal)?, goal.meter);
    let (x_twos, base_twos) =
        (Integer::from_i64(x_twos, meter)?, Integer::from_i64(base_twos, meter)?);
    match [&x, &base].map(|odd| odd.to_small() == Some(1)) {
        [true, true] => Rational::new(&x_twos, &base_twos, meter).map(Some),
        [false, false] => {
            match exact::log_base([&x, &Integer::ZERO], [&base, &Integer::ZERO], meter)? {
                Some(ratio) if ratio.mul(&base_twos, meter)? == *x_twos => Ok(Some(ratio)),
                _ => Ok(None),
            }
        }
        _ => Ok(None),
    }
}

/// A real power, with IEEE 754's special cases.
#[inline(never)]
pub fn power(base: Real, exponent: Real, goal: Goal) -> Result<Dyadic> {
    if exponent.is_nan() && base.sign_like() < 0.0 {
        return Ok(Dyadic::of_double(f64::NAN));
    }
    let negative = base.sign_like().is_sign_negative() && exponent.is_odd_integer();
    Ok(power_of_magnitude(base, exponent, goal)?.negate_if(negative))
}

fn power_of_magnitude(x: Real, y: Real, goal: Goal) -> Result<Dyadic> {
    let class = size_class(x);
    if !is_ordinary(x) || !is_ordinary(y) || class == 1.0 {
        return Ok(Dyadic::of_double(double::pow(class, y.sign_like())));
    } else if let Some(value) =
        from_double(goal, || Some(double::pow(as_double(x)?.abs(), as_double(y)?)))
    {
        return Ok(value);
    }
    // The logarithm of the power is under two to this power.
    let order = y.order() + i64::from((x.order().unsigned_abs() + 2).ilog2()) + 1;
    let grows = (class > 1.0) != y.has_minus_sign();
    if order < -(goal.precision as i64) - 4 {
        return goal.beside_one(grows);
    }
    if order > VAST_ORDER {
        let is_vast = refine(goal.meter, |at| {
            let log = at.mul(&at.log_of(x), &at.real(y));
            log.has_bits(2).then_some(log.mid.order > VAST_ORDER + 1).ok_or(Halt::Imprecise)
        })?;
        if is_vast {
            return Ok(Dyadic::out_of_range(grows));
        }
    }
    let exactly = || dyadic_power(x, y, goal);
    // Up to here, products cost less than a logarithm and an exponential.
    let most_factors = 1 << (goal.precision.ilog2() + 4).min(20);
    if y.is_integer()
        && let Some(count) =
            as_double(y).map(|y| y.abs() as u64).filter(|&count| count <= most_factors)
    {
        let by_products = |at: Precision| {
            let at = at.with_bits(at.bits + u64::from(count.ilog2()).saturating_sub(8));
            let power = at.pow(&at.real(x).abs(), count);
            if y.has_minus_sign() { at.div(Ball::one(), &power) } else { power }
        };
        return goal.real_unless(&by_products, &exactly);
    }
    let by_logarithm = |at: Precision| {
        let wide = at.with_bits(at.bits + (order - 4).clamp(0, 60) as u64);
        let log = wide.mul(&wide.log_of(x), &wide.real(y));
        if log.order() < -(goal.precision as i64) - 4 {
            return at.step(|| Ok(Ball::point(goal.beside_one(grows)?)));
        }
        at.exp(&at.saturated(log))
    };
    goal.real_unless(&by_logarithm, &exactly)
}

/// `|x|^y`, if it is a power of two times an odd number that is short enough to be a float's.
fn dyadic_power(x: Real, y: Real, goal: Goal) -> Result<Option<Dyadic>> {
    let (meter, (odd, twos)) = (goal.meter, odd_parts(x, goal)?);
    if y.order().abs() > 64 {
        return Ok(None);
    }
    let y = y.to_rational(meter)?;
    let twos = y.mul(&*Integer::from_i64(twos, meter)?, meter)?;
    let odd = if y.is_below_zero() { odd.reciprocal(meter)? } else { odd };
    let (Some(twos), Some(odd)) = (twos.as_integer(), odd.as_integer()) else { return Ok(None) };
    let Some(twos) = twos.to_small() else { return Ok(None) };
    if odd.is_one() {
        return Ok(Some(Dyadic::word(false, twos + 1, TOP_BIT)));
    }
    let (Some(count), Some(degree)) =
        (y.numerator().abs(meter)?.to_u64(), y.denominator().to_u64())
    else {
        return Ok(None);
    };
    let root = odd.exact_root(degree, meter)?;
    let root =
        root.filter(|root| (root.bit_length() - 1).saturating_mul(count) <= goal.precision + 1);
    root.map(|root| Ok(Dyadic::of_integer(&root.pow(count, meter)?, meter)?.scaled(twos)))
        .transpose()
}

/// The angle of the point `(x, y)`.
#[inline(never)]
pub fn atan2(y: Real, x: Real, goal: Goal) -> Result<Dyadic> {
    if !is_ordinary(y) || !is_ordinary(x) {
        return goal.lift(double::atan2(y.sign_like(), x.sign_like()));
    } else if let Some(value) =
        from_double(goal, || Some(double::atan2(as_double(y)?, as_double(x)?)))
    {
        return Ok(value);
    } else if !x.has_minus_sign() && 2 * (y.order() - x.order()) < -(goal.precision as i64) {
        let slope = Quotient::of(y, goal.meter)?.over(&Quotient::of(x, goal.meter)?, goal.meter)?;
        if let Some(angle) = beside_argument(goal, &slope, 2, false)? {
            return Ok(angle);
        }
    }
    goal.real(&|at| at.atan2(&at.real(y), &at.real(x)))
}

/// An infinity outweighs a NaN, as in IEEE 754.
#[inline(never)]
pub fn hypot(x: Real, y: Real, goal: Goal) -> Result<Dyadic> {
    if !x.is_finite() || !y.is_finite() {
        let infinite = x.is_infinite() || y.is_infinite();
        return Ok(Dyadic::of_double(if infinite { f64::INFINITY } else { f64::NAN }));
    }
    let Goal { precision, meter, .. } = goal;
    let square = |leg| Quotient::of(leg, meter).and_then(|leg| leg.times(&leg, meter));
    let exactly = || square(x)?.plus(&square(y)?, 2 * precision + 2, meter)?.sqrt(precision, meter);
    if !is_ordinary(x) || !is_ordinary(y) {
        return exactly();
    }
    let in_balls = |at: Precision| {
        let (x, y) = (&at.real(x), &at.real(y));
        at.sqrt(&at.dot(x, x, y, y))
    };
    goal.real_unless(&in_balls, &|| exactly().map(Some))
}
