//! The functions of one argument that take only reals.

use super::{functions, logarithm, no_real_result, ordinary, plain, real_result};
use crate::context::Context;
use crate::elementary::RealFunction::{self, *};
use crate::elementary::real::RealWays as Ways;
use crate::elementary::{bounds, complex, exact, real};
use crate::error::{Cause, Result};
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::tower::dispatch::Unary;
use crate::tower::operand;
use crate::tower::outcome::{self, Contagion};
use crate::value::{Value, Word};

functions! { fused: false; EXPM1 = Expm1, CBRT = Cbrt }
functions! { fused: true; LOG1P = Log1p, LOG2 = Log2, LOG10 = Log10 }

#[inline]
fn common(function: RealFunction, x: Word) -> Option<Value> {
    Value::ordinary_flonum(function.of_double(x.to_flonum()?))
}

#[inline(never)]
fn general(ctx: &Context, ways: &Ways, x: &Value) -> Result<Value> {
    let is_exact = x.to_small().is_some();
    let double = match is_exact {
        true if !ctx.is_plain() || !fpu::is_default() => None,
        true => Word::from(x).to_double(),
        false => plain(x),
    };
    if let Some(double) = double {
        let value = (ways.of_double)(double);
        // At an integer, a rational value is an integer.
        if is_exact && value.is_finite() && exact::is_value_at(ways.function, double, value) {
            return Ok(Value::fitting(value as i64));
        } else if let Some(result) = ordinary(value, &ctx.meter) {
            return result;
        }
    }
    fpu::in_default_state(|| apply_fully(ctx, ways, x))
}

/// At a logarithm's pole and below it, each dialect does as it does for `log`.
#[inline(never)]
fn apply_fully(ctx: &Context, ways: &Ways, x: &Value) -> Result<Value> {
    let (function, x, meter) = (ways.function, operand::real(ctx, x, 0)?, &ctx.meter);
    let contagion = Contagion::of([x]);
    if leaves_reals(ctx, function, x.point) {
        if !ctx.policy.has_complexes() {
            return no_real_result(ctx, 0);
        }
        if let Some(target) = contagion.target(ctx)? {
            return target.complex(&complex::of_floats::log_below_pole(
                function,
                x.point,
                target.goal(),
            )?);
        }
        return outcome::inexact_complex(ctx, complex::log_below_pole(ways, x.point, meter)?);
    }
    if let Some(q) = x.to_exact() {
        if function.pole().is_some_and(|pole| q.to_small() == Some(pole.into())) {
            return Err(Cause::Domain.at(0));
        } else if let Some(value) = exact::real_value(function, q, meter)? {
            return outcome::exact(ctx, value);
        }
    }
    if let Some(target) = contagion.target(ctx)? {
        return contagion.float(
            ctx,
            target,
            &real::of_floats::real_value(ways, x.point, target.goal())?,
        );
    }
    let primary = real::real_value(ways, x.point, meter)?;
    let bounds = || bounds::real_value(ways, x.interval(), meter);
    real_result(ctx, contagion, primary, bounds)
}

fn leaves_reals(ctx: &Context, function: RealFunction, x: Real) -> bool {
    match (function, x) {
        (Log2 | Log10, _) => logarithm::leaves_reals(ctx, x),
        (Log1p, _) => x.has_minus_sign() && real::size_class(x) > 1.0,
        (Expm1 | Cbrt, _) => false,
    }
}
