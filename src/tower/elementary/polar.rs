//! Distances and angles.

use super::{ordinary, plain, real_result};
use crate::context::Context;
use crate::elementary::{Nearest, bounds, complex, double, exact, real};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::complex::Complex;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::tower::arithmetic;
use crate::tower::dispatch::{Binary, Unary};
use crate::tower::operand::{self, Class, Number, Operand};
use crate::tower::outcome::{self, Contagion};
use crate::value::Sort;
use crate::value::Word;
use crate::value::{Integer, Rational, Value};
use std::f64::consts::PI;

/// The angle of the point `(x, y)`, given `y` first.
pub const ATAN2: Binary = Binary::new(atan2_commonly, atan2);
pub const ANGLE: Unary = Unary::new(angle_commonly, angle);
pub const MAGNITUDE: Unary = Unary::new(magnitude_commonly, magnitude);
pub const MAKE_POLAR: Binary = Binary::always(make_polar);

/// The angle between two infinities, and at the origin, depends on the dialect.
// On i686, a call adds 10% to its instructions.
#[inline(always)]
fn atan2_commonly(ctx: &Context, y: Word, x: Word) -> Option<Value> {
    if y.to_smalls(x).is_some() && (!ctx.is_plain() || !fpu::is_default()) {
        return None;
    }
    let y = y.to_double().filter(|&y| y.is_finite() && y != 0.0)?;
    Value::ordinary_flonum(double::atan2(y, x.to_double()?))
}

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn angle_commonly(ctx: &Context, z: Word) -> Option<Value> {
    let (negative, exact) = match z.sort() {
        Sort::Complex(&[re, im]) => return Value::ordinary_flonum(double::atan2(im, re)),
        Sort::Flonum(x) => (Bits::of(x).sign().filter(|sign| sign.is_ne())?.is_lt(), false),
        Sort::Small(0) | Sort::Other => return None,
        _ => (z.value()?.as_rational()?.is_below_zero(), true),
    };
    match (negative, exact) {
        (false, true) => Some(Value::fitting(0)),
        (true, true) if !ctx.is_plain() => None,
        _ => Value::immediate_flonum(if negative { PI } else { 0.0 }),
    }
}

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn magnitude_commonly(ctx: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        // The general case would have to work out a boxed result again.
        Sort::Complex(&[re, im]) if !(1e-38..1e38).contains(&(re.abs() + im.abs())) => None,
        Sort::Complex(&[re, im]) => Value::ordinary_flonum(double::hypot(re, im)),
        _ => (arithmetic::ABS.common)(ctx, z),
    }
}

fn atan2(ctx: &Context, y: &Value, x: &Value) -> Result<Value> {
    let doubles = plain(y).zip(plain(x));
    let quick = doubles.and_then(|(y, x)| ordinary(double::atan2(y, x), &ctx.meter));
    quick.unwrap_or_else(|| fpu::in_default_state(|| atan2_fully(ctx, y, x)))
}

#[inline(never)]
fn atan2_fully(ctx: &Context, y: &Value, x: &Value) -> Result<Value> {
    if let (Some(y), Some(x)) = (operand::plain_real(y), operand::plain_real(x))
        && !y.is_zero()
        && ctx.is_plain()
    {
        return outcome::flonum(ctx, real::atan2(y, x, &ctx.meter)?.rounded());
    }
    let (y, x) = (operand::real(ctx, y, 0)?, operand::real(ctx, x, 1)?);
    // Bounds that rule out a negative number keep -0.0 from taking the far side of the cut.
    let unsigned = y.point.is_zero() && y.interval().lower.is_zero();
    let height = if unsigned && y.class == Class::Bounded { Real::Flonum(0.0) } else { y.point };
    if x.point.is_exact_zero() && y.point.is_zero() && !ctx.policy.atan_at_origin_is_angle {
        if y.class == Class::Exact {
            return Err(Cause::Domain.at(1));
        }
        // An exact zero is smaller than any inexact one, so the point lies on the y axis.
        return angle_of(ctx, y, x, Real::Flonum(1f64.copysign(height.sign_like())));
    }
    angle_of(ctx, y, x, height)
}

/// `height` stands for `y`'s primary value.
fn angle_of(ctx: &Context, y: Operand, x: Operand, height: Real) -> Result<Value> {
    let contagion = Contagion::of([y, x]);
    if y.point.is_infinite() && x.point.is_infinite() && ctx.policy.infinite_quotient_is_error {
        return contagion.no_value(ctx);
    }
    if let Some(target) = contagion.target(ctx)? {
        return contagion.float(
            ctx,
            target,
            &real::of_floats::atan2(height, x.point, target.goal())?,
        );
    }
    let primary = real::atan2(height, x.point, &ctx.meter)?;
    real_result(ctx, contagion, primary, || bounds::atan2(y.interval(), x.interval(), &ctx.meter))
}

fn angle(ctx: &Context, z: &Value) -> Result<Value> {
    if let Some(x) = plain(z).filter(|&x| !cfg!(small) && !Bits::of(x).is_zero())
        && let Some(angle) = Value::immediate_flonum(if x.is_sign_negative() { PI } else { 0.0 })
    {
        return Ok(angle);
    }
    let z = operand::number_in(ctx, z, 0)?;
    fpu::in_default_state_if(
        z.is_exact() || matches!(z.to_complex().re, Real::Float(_)),
        || match z {
            Number::Real(x) => {
                let zero = Integer::ZERO;
                let y = Operand::exact(&zero);
                angle_of(ctx, y, x, y.point)
            }
            Number::Complex(z) => {
                has::need(has::COMPLEX)?;
                if let Some(target) = Contagion::of([z.re.into()]).target(ctx)? {
                    return target.real(&real::of_floats::atan2(z.im, z.re, target.goal())?);
                }
                measure_of(ctx, z, real::atan2(z.im, z.re, &ctx.meter)?)
            }
        },
    )
}

fn magnitude(ctx: &Context, z: &Value) -> Result<Value> {
    if let Some([re, im]) = z.to_inexact_parts().filter(|_| has::COMPLEX && !cfg!(small))
        && let Some(result) = ordinary(double::hypot(re, im), &ctx.meter)
    {
        return result;
    }
    let Number::Complex(z) = operand::number(z, 0)? else {
        return (arithmetic::ABS.general)(ctx, z);
    };
    has::need(has::COMPLEX)?;
    let parts = z.to_exact_parts();
    fpu::in_default_state_if(parts.is_some(), || {
        if let Some(parts) = parts
            && let Some(magnitude) = exact::magnitude(parts, &ctx.meter)?
        {
            return outcome::exact(ctx, magnitude);
        }
        if let Some(target) = Contagion::of([z.re.into()]).target(ctx)? {
            return target.real(&real::of_floats::hypot(z.re, z.im, target.goal())?);
        }
        measure_of(ctx, z, real::magnitude(z, &ctx.meter)?)
    })
}

/// An inexact real that comes from `z`. Narrow arithmetic gives it bounds if `z` is exact.
fn measure_of(ctx: &Context, z: Complex, measure: Nearest) -> Result<Value> {
    match z.to_exact_parts() {
        Some(_) => Contagion::EXACT.inexact(ctx, measure.rounded(), || Ok(measure.bounds())),
        None => outcome::flonum(ctx, measure.rounded()),
    }
}

/// An exact zero angle gives the magnitude itself, as does an exact zero at an exact angle.
fn make_polar(ctx: &Context, magnitude: &Value, angle: &Value) -> Result<Value> {
    if let (Some(r), Some(theta)) =
        (Word::from(magnitude).to_double(), Word::from(angle).to_double())
        && [r, theta].iter().all(|&x| Bits::of(x).is_finite() && !Bits::of(x).is_zero())
        && ctx.policy.has_complexes()
        && has::COMPLEX
        && ctx.makes_doubles()
    {
        let exact = Word::from(magnitude).to_smalls(angle.into()).is_some();
        let parts = fpu::in_default_state_if(exact, || complex::from_polar_doubles(r, theta));
        return outcome::inexact_complex(ctx, parts);
    }
    let (r, theta) = (operand::real(ctx, magnitude, 0)?, operand::real(ctx, angle, 1)?);
    let at_origin = r.to_exact().is_some_and(Rational::is_zero);
    if theta.to_exact().is_some_and(|theta| theta.is_zero() || at_origin) {
        return outcome::unchanged(ctx, magnitude);
    } else if !ctx.policy.has_complexes() {
        return Err(Cause::NoComplex.at(1));
    }
    if let Some(target) = Contagion::of([r, theta]).target(ctx)? {
        let parts = || complex::of_floats::from_polar(r.point, theta.point, target.goal());
        return target.complex(&fpu::in_default_state(parts)?);
    }
    let exact = Contagion::of([r, theta]).class == Class::Exact;
    let parts =
        fpu::in_default_state_if(exact, || complex::from_polar(r.point, theta.point, &ctx.meter));
    outcome::inexact_complex(ctx, parts?)
}
