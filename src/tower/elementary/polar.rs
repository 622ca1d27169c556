//! Distances and angles.

use super::{ordinary, plain, real_result};
use crate::context::Context;
use crate::elementary::{Nearest, bounds, complex, double, exact, real};
use crate::error::{Cause, Result};
use crate::kinds::complex::Complex;
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::tower::arithmetic;
use crate::tower::operand::{self, Class, Number, Operand};
use crate::tower::outcome::{self, Contagion};
use crate::value::{Integer, Rational, Value};

/// The angle of the point `(x, y)`.
#[inline(always)]
pub fn atan2(ctx: &Context, y: &Value, x: &Value) -> Result<Value> {
    let doubles = plain(y).zip(plain(x));
    let quick = doubles.and_then(|(y, x)| ordinary(double::atan2(y, x), &ctx.meter));
    quick.unwrap_or_else(|| fpu::in_default_state(|| atan2_fully(ctx, y, x)))
}

#[inline(never)]
fn atan2_fully(ctx: &Context, y: &Value, x: &Value) -> Result<Value> {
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
    let primary = real::atan2(height, x.point, &ctx.meter)?;
    real_result(ctx, contagion, primary, || bounds::atan2(y.interval(), x.interval(), &ctx.meter))
}

pub fn angle(ctx: &Context, z: &Value) -> Result<Value> {
    let z = operand::number(z, 0)?;
    fpu::in_default_state_if(z.is_exact(), || match z {
        Number::Real(x) => {
            let zero = Integer::ZERO;
            let y = Operand::exact(&zero);
            angle_of(ctx, y, x, y.point)
        }
        Number::Complex(z) => measure_of(ctx, z, real::atan2(z.im, z.re, &ctx.meter)?),
    })
}

pub fn magnitude(ctx: &Context, z: &Value) -> Result<Value> {
    let Number::Complex(z) = operand::number(z, 0)? else { return arithmetic::abs(ctx, z) };
    let parts = z.to_exact_parts();
    fpu::in_default_state_if(parts.is_some(), || {
        if let Some(parts) = parts
            && let Some(magnitude) = exact::magnitude(parts, &ctx.meter)?
        {
            return outcome::exact(ctx, magnitude);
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
pub fn make_polar(ctx: &Context, magnitude: &Value, angle: &Value) -> Result<Value> {
    let (r, theta) = (operand::real(ctx, magnitude, 0)?, operand::real(ctx, angle, 1)?);
    let at_origin = r.to_exact().is_some_and(Rational::is_zero);
    if theta.to_exact().is_some_and(|theta| theta.is_zero() || at_origin) {
        return outcome::unchanged(ctx, magnitude);
    } else if !ctx.policy.has_complexes() {
        return Err(Cause::NoComplex.at(1));
    }
    let exact = Contagion::of([r, theta]).class == Class::Exact;
    let parts =
        fpu::in_default_state_if(exact, || complex::from_polar(r.point, theta.point, &ctx.meter));
    outcome::inexact_complex(ctx, parts?)
}
