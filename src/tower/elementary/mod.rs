//! The elementary functions over the whole tower.

mod logarithm;
mod polar;

pub use logarithm::log_base;
pub use polar::{angle, atan2, magnitude, make_polar};

use super::operand::{self, Class, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::dialect::Complexes;
use crate::elementary::{Function, Nearest, bounds, complex, exact, real};
use crate::error::{Cause, Result};
use crate::kinds::bounds::Bounds;
use crate::kinds::complex::Complex;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::{Rational, Value, View};

/// A finite double with no bounds: what the fast paths take.
#[inline(always)]
pub(super) fn plain(value: &Value) -> Option<f64> {
    match value.view() {
        View::Flonum(x) if x.is_finite() => Some(x),
        _ => None,
    }
}

/// A fast path's result, when it is one that no policy or flag can affect.
#[inline(always)]
pub(super) fn ordinary(result: f64, meter: &Meter) -> Option<Result<Value>> {
    result.is_normal().then(|| Value::flonum(result, meter))
}

#[inline(always)]
pub fn apply(ctx: &Context, function: Function, z: &Value) -> Result<Value> {
    let quick = plain(z).and_then(|x| ordinary(function.of_double(x), &ctx.meter));
    quick.unwrap_or_else(|| fpu::in_default_state(|| apply_fully(ctx, function, z)))
}

#[inline(never)]
fn apply_fully(ctx: &Context, function: Function, z: &Value) -> Result<Value> {
    let (z, meter) = (operand::number(z, 0)?, &ctx.meter);
    let leaves_reals = match z {
        Number::Real(x) if function == Function::Log => logarithm::leaves_reals(ctx, x.point),
        Number::Real(x) => function.leaves_reals(x.point, meter)?,
        Number::Complex(_) => false,
    };
    if leaves_reals && !ctx.policy.has_complexes() {
        return no_real_result(ctx, 0);
    }
    if let Some(parts) = z.to_complex().to_exact_parts() {
        if exact::is_pole(function, parts) {
            return Err(Cause::Domain.at(0));
        } else if let Some(value) = exact::apply(function, parts, meter)? {
            return outcome::exact_complex(ctx, value);
        }
    }
    match z {
        Number::Real(x) if !leaves_reals => {
            let primary = real::apply(function, x.point, meter)?;
            let bounds = || bounds::apply(function, x.interval(), meter);
            real_result(ctx, Contagion::of([x]), primary, bounds)
        }
        _ => {
            let z = z.to_complex();
            let z = if function == Function::Sqrt { radicand(ctx, z) } else { z };
            outcome::inexact_complex(ctx, complex::apply(function, z, meter)?)
        }
    }
}

/// `z`, or if it lies on the square root's cut, `z` on the side that the dialect takes.
pub(super) fn radicand<'a>(ctx: &Context, z: Complex<'a>) -> Complex<'a> {
    let on_cut = z.re.sign_like() <= 0.0 && z.im.is_zero() && !z.is_real();
    if on_cut && !ctx.policy.sqrt_keeps_zero_sign {
        Complex { im: Real::Flonum(0.0), ..z }
    } else {
        z
    }
}

/// What a dialect without complex numbers gives when the argument at `index` leads to one.
pub(super) fn no_real_result(ctx: &Context, index: usize) -> Result<Value> {
    match ctx.policy.complexes {
        Complexes::Undefined => outcome::undefined(ctx),
        _ => Err(Cause::NoRealResult.at(index)),
    }
}

/// A real result. Exact operands come here with an exact value only as a limit at an exact
/// infinity, and that stays exact.
pub(super) fn real_result(
    ctx: &Context,
    contagion: Contagion,
    primary: Nearest,
    bounds: impl FnOnce() -> Result<Bounds>,
) -> Result<Value> {
    match primary.value {
        value if contagion.class != Class::Exact || !primary.is_exact() || value.is_nan() => {
            contagion.inexact(ctx, primary.rounded(), bounds)
        }
        value if value.is_infinite() => Ok(outcome::exact_infinity(value)),
        value => outcome::exact(ctx, Rational::from_flonum(value, &ctx.meter)?),
    }
}
