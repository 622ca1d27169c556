//! The functions of one argument.

use super::square_root::sqrt;
use crate::elementary::approximate::Approximate;
use crate::elementary::balls::{Ball, Precision, nearest_after};
use crate::elementary::double;
use crate::elementary::double_double::Wide;
use crate::elementary::exact;
use crate::elementary::function::Function::{self, *};
use crate::elementary::nearest::{Nearest, as_double};
use crate::error::Result;
use crate::kinds::Operation;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;
use std::cmp::Ordering;

/// The double-double try, at a `q` that no double holds. Outside the domain it gives `None`.
type InPairs = fn(&Rational, &Meter) -> Result<Option<f64>>;

/// The sure way, at a finite real in the domain.
type InBalls = fn(Real, Precision) -> Ball;

/// The code that is one function's own.
pub struct Ways {
    pub function: Function,
    pub of_double: fn(f64) -> f64,
    /// A circular function's: their signs tell where in its period a double lies.
    pub sin_cos: Option<fn(f64) -> (f64, f64)>,
    in_pairs: InPairs,
    pub(super) in_balls: InBalls,
}

impl Ways {
    pub const fn of(function: Function) -> Self {
        Self {
            function,
            of_double: function.for_doubles(),
            sin_cos: if matches!(function, Sin | Cos | Tan) { Some(double::sin_cos) } else { None },
            in_pairs: if cfg!(small) { |_, _| Ok(None) } else { in_pairs(function) },
            in_balls: in_balls(function),
        }
    }
}

/// For an `x` in the function's domain, or a NaN.
pub fn apply(ways: &Ways, x: Real, meter: &Meter) -> Result<Nearest> {
    if let Some(x) = as_double(x) {
        return at_double(ways, x, meter);
    }
    let q = x.to_rational(meter)?;
    if ways.function == Sqrt {
        return sqrt(&q, meter).map(Nearest::from);
    }
    nearest_after(|| quickly(ways, &q, meter), meter, |at| (ways.in_balls)(Real::Exact(&q), at))
}

/// The value at `q`, if it is soon seen to be real and irrational, and its rounding is settled.
#[inline]
pub fn irrational_value(ways: &Ways, q: &Rational, meter: &Meter) -> Result<Option<Nearest>> {
    let function = ways.function;
    if function == Sqrt && (q.is_below_zero() || exact::may_be_square(q)) {
        return Ok(None);
    }
    let value = match q.to_equal_flonum() {
        Some(x) if is_rational_at(function, x) => None,
        Some(x) => Some((ways.of_double)(x)).filter(|value| !value.is_nan()),
        None if function == Sqrt => return Ok(Some(sqrt(q, meter)?.into())),
        None => quickly(ways, q, meter)?,
    };
    Ok(value.map(|value| Nearest::new(value, false)))
}

/// Or infinite.
fn is_rational_at(function: Function, x: f64) -> bool {
    function.rational_point().is_some_and(|[point, _]| x == f64::from(point))
        || function.has_pole_at(x)
}

fn at_double(ways: &Ways, x: f64, meter: &Meter) -> Result<Nearest> {
    let (function, value) = (ways.function, (ways.of_double)(x));
    if function == Sqrt && x.is_finite() {
        let root = Real::Flonum(value);
        let square = root.apply(Operation::Mul, root, meter)?;
        let error = square.value.partial_cmp(&x).unwrap_or(Ordering::Equal);
        return Ok(Rounded { value, error: error.then(square.error.reverse()) }.into());
    }
    let exact = is_rational_at(function, x) || x.is_infinite() && function != Atan;
    Ok(Nearest::new(value, exact))
}

/// `in_pairs`, after the cases that it need not take.
#[inline]
fn quickly(ways: &Ways, q: &Rational, meter: &Meter) -> Result<Option<f64>> {
    // Past this order, the function has long since reached the double of its limit.
    let saturation = match ways.function {
        Log | Acosh if q.is_below_zero() => return Ok(None),
        Tanh => 7,
        Exp | Sinh | Cosh => 11,
        Atan => 80,
        _ => return (ways.in_pairs)(q, meter),
    };
    if q.binary_order() > saturation {
        return Ok(Some((ways.of_double)(if q.is_below_zero() { f64::MIN } else { f64::MAX })));
    }
    (ways.in_pairs)(q, meter)
}

const fn in_pairs(function: Function) -> InPairs {
    /// `x`, and the root of `1 - x^2`.
    fn legs(q: &Rational, meter: &Meter) -> Result<[Wide; 2]> {
        let x = Wide::of_rational(q);
        Ok([x, (Wide::distance_below_one(q, x, meter)? * (x.abs() + Wide::ONE)).sqrt()])
    }
    /// `log |2 q|`, where that is within 2^-160 of the inverse hyperbolic sine and cosine.
    fn log_of_twice(q: &Rational) -> Option<Wide> {
        let (scaled, twos) = (q.binary_order() > 80).then(|| Wide::scaled(q))?;
        Some(scaled.abs().log_scaled(twos + 1))
    }
    match function {
        Exp => |q, _| Ok(Wide::of_rational(q).settle_exp()),
        Log => |q, meter| Ok(Wide::log_of_rational(q, meter)?.settle()),
        Sqrt => |_, _| Ok(None),
        Sin => |q, meter| Ok(Wide::sin_cos_of_rational(q, meter)?[0].settle()),
        Cos => |q, meter| Ok(Wide::sin_cos_of_rational(q, meter)?[1].settle()),
        Tan => {
            |q, meter| Wide::sin_cos_of_rational(q, meter).map(|[sin, cos]| (sin / cos).settle())
        }
        Asin => |q, meter| legs(q, meter).map(|[x, leg]| Wide::atan2(x, leg).settle()),
        Acos => |q, meter| legs(q, meter).map(|[x, leg]| Wide::atan2(leg, x).settle()),
        Atan => |q, _| Ok(Wide::atan2(Wide::of_rational(q), Wide::ONE).settle()),
        Sinh => |q, _| Ok(Wide::of_rational(q).sinh_cosh()[0].settle()),
        Cosh => |q, _| Ok(Wide::of_rational(q).sinh_cosh()[1].settle()),
        Tanh => |q, _| {
            let [sinh, cosh] = Wide::of_rational(q).sinh_cosh();
            Ok((sinh / cosh).settle())
        },
        Asinh => |q, _| {
            let size = log_of_twice(q).unwrap_or_else(|| Wide::of_rational(q).abs().asinh());
            Ok(size.negate_if(q.is_below_zero()).settle())
        },
        Acosh => |q, meter| {
            if let Some(log) = log_of_twice(q) {
                return Ok(log.settle());
            }
            let x = Wide::of_rational(q);
            let excess = -Wide::distance_below_one(q, x, meter)?;
            Ok(((excess * (x + Wide::ONE)).sqrt() + excess).log1p().settle())
        },
        Atanh => |q, meter| {
            let x = Wide::of_rational(q);
            let ratio = x.abs() / Wide::distance_below_one(q, x, meter)?;
            Ok(ratio.times(2.0).log1p().times(0.5).negate_if(q.is_below_zero()).settle())
        },
    }
}

const fn in_balls(function: Function) -> InBalls {
    /// `x`, `|1 - |x||`, and the root of `|1 - x^2|`.
    #[inline(never)]
    fn legs(x: Real, at: Precision) -> [Ball; 3] {
        let (gap, x) = (at.distance_below_one(x).abs(), at.real(x));
        let leg = at.sqrt(&at.mul(&gap, &at.combine(Ball::one(), &x, x.is_negative())));
        [x, gap, leg]
    }
    match function {
        Exp => |x, at| at.exp(&at.exponent(x)),
        Log => |x, at| at.log_of(x),
        Sqrt => |x, at| at.sqrt(&at.real(x)),
        Sin => |x, at| at.wave(&at.angle(x), true),
        Cos => |x, at| at.wave(&at.angle(x), false),
        Tan => |x, at| {
            let [sin, cos] = &at.sin_cos_of(x);
            at.div(sin, cos)
        },
        Asin => |x, at| {
            let [x, _, leg] = &legs(x, at);
            at.atan2(x, leg)
        },
        Acos => |x, at| {
            let [x, _, leg] = &legs(x, at);
            at.atan2(leg, x)
        },
        Atan => |x, at| at.atan(&at.real(x)),
        Sinh => |x, at| {
            let [sinh, _] = at.sinh_cosh(&at.exponent(x));
            sinh
        },
        Cosh => |x, at| at.cosh(&at.exponent(x)),
        Tanh => |x, at| at.tanh(&at.exponent(x)),
        Asinh => |x, at| at.asinh(&at.real(x).abs()).negate_if(x.has_minus_sign()),
        Acosh => |x, at| {
            let [_, excess, leg] = &legs(x, at);
            at.log1p(&at.add(excess, leg))
        },
        Atanh => |x, at| {
            let ratio = at.div(&at.real(x).abs(), &at.distance_below_one(x));
            at.log1p(&ratio.scaled(1)).scaled(-1).negate_if(x.has_minus_sign())
        },
    }
}
