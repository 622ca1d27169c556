//! `exact` and `inexact`.

use super::operand::{self, Class, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::value::Value;

/// The exact number equal to `z`.
pub fn exact(ctx: &Context, z: &Value) -> Result<Value> {
    let number = operand::number(z, 0)?;
    if number.is_exact() {
        return outcome::unchanged(ctx, z);
    }
    if let Number::Real(x) = number {
        let x = x.with_primary(ctx, 0)?.point;
        if x.is_infinite() && ctx.policy.improper_numbers {
            return Ok(outcome::exact_infinity(x.sign_like()));
        }
    }
    let z = number.to_complex();
    if !z.re.is_finite() || !z.im.is_finite() {
        return Err(Cause::NotFinite.at(0).restriction());
    }
    let (re, im) =
        (z.re.to_rational(&ctx.meter)?.into_owned(), z.im.to_rational(&ctx.meter)?.into_owned());
    ctx.admit(re.size().max(im.size()))?;
    Value::exact_complex(re, im, &ctx.meter)
}

/// The inexact number nearest `z`.
pub fn inexact(ctx: &Context, z: &Value) -> Result<Value> {
    let meter = &ctx.meter;
    match operand::number(z, 0)? {
        Number::Real(x) if x.class == Class::Exact => {
            let primary = x.point.to_flonum(meter)?;
            Contagion::EXACT.inexact(ctx, primary, || x.interval().to_bounds(meter))
        }
        Number::Complex(z) if z.to_exact_parts().is_some() => Value::inexact_complex(
            z.re.to_flonum(meter)?.value,
            z.im.to_flonum(meter)?.value,
            meter,
        ),
        _ => outcome::unchanged(ctx, z),
    }
}

/// The plain double nearest a real.
pub fn to_flonum(ctx: &Context, x: &Value) -> Result<Value> {
    outcome::flonum(ctx, operand::real(ctx, x, 0)?.point.to_flonum(&ctx.meter)?)
}
