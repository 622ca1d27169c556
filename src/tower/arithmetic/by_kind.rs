//! The four operations on any two numbers, with contagion, policy and the size limit.

use crate::context::Context;
use crate::dialect::{Complexes, ZeroDivisor};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex::{self, Complex, ExactParts, PartArithmetic};
use crate::kinds::flonum::{self, Rounded};
use crate::system::fpu;
use crate::tower::floats::Target;
use crate::tower::operand::{self, Class, Number, Operand};
use crate::tower::outcome::{self, Contagion};
use crate::tower::scale::{self, Scale};
use crate::value::{Rational, Value};

#[inline(never)]
pub fn apply(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    match (a.as_rational(), b.as_rational()) {
        (Some(x), Some(y)) => on_rationals(ctx, operation, x, y),
        _ => on_any(ctx, operation, a, b),
    }
}

fn on_rationals(ctx: &Context, operation: Operation, x: &Rational, y: &Rational) -> Result<Value> {
    if operation == Divide && y.is_zero() {
        return Err(Cause::DivideByZero.at(1));
    }
    if !scale::surely_fits(ctx, x, y) {
        scale::admit_result(ctx, operation, x, y)?;
    }
    let meter = &ctx.meter;
    let result = match (operation, x.as_integer(), y.as_integer()) {
        (Add, Some(x), Some(y)) => x.add(y, meter)?.into(),
        (Sub, Some(x), Some(y)) => x.sub(y, meter)?.into(),
        (Mul, Some(x), Some(y)) => x.mul(y, meter)?.into(),
        (Mul | Divide, _, Some(one)) if one.is_one() => x.clone(),
        (Divide, Some(x), Some(y)) => Rational::new(x, y, meter)?,
        _ => x.apply(operation, y, meter)?,
    };
    outcome::exact(ctx, result)
}

/// Refuses a result of exact complex numbers that is sure to pass the size limit.
fn admit_complex(ctx: &Context, operation: Operation, z: ExactParts, w: ExactParts) -> Result<()> {
    match (operation, [z, w].map(Scale::of)) {
        (Mul, [Some(z), Some(w)]) => z.times(w).admit(ctx),
        (Divide, [Some(z), Some(w)]) => z.times(w.power(-1)).admit(ctx),
        (Add | Sub, _) if ctx.policy.complexes == Complexes::ExactAndInexact => {
            let mut long = z.into_iter().zip(w).filter(|(x, y)| !scale::surely_fits(ctx, x, y));
            long.try_for_each(|(x, y)| scale::admit_result(ctx, operation, x, y))
        }
        _ => Ok(()),
    }
}

#[inline(never)]
fn on_any(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let (x, y) = (operand::combinable(ctx, a, 0)?, operand::combinable(ctx, b, 1)?);
    has::need(has::FLONUMS)?;
    fpu::in_default_state_if(x.is_exact() && y.is_exact(), || on_numbers(ctx, operation, x, y))
}

#[inline]
fn on_numbers(ctx: &Context, operation: Operation, x: Number, y: Number) -> Result<Value> {
    if operation == Divide {
        check_divisor(ctx, x, y)?;
    }
    if let (Number::Real(x), Number::Real(y)) = (x, y) {
        return on_reals(ctx, operation, x, y);
    }
    has::need(has::COMPLEX)?;
    let (contagion, x, y) = (Contagion::of_numbers([x, y]), x.to_complex(), y.to_complex());
    match (x.to_exact_parts(), y.to_exact_parts()) {
        (Some(x), Some(y)) => {
            admit_complex(ctx, operation, x, y)?;
            outcome::exact_complex(ctx, complex::apply_exactly(operation, x, y, &ctx.meter)?)
        }
        _ => match contagion.target(ctx)? {
            Some(target) => on_float_complexes(target, operation, x, y),
            None => outcome::inexact_complex(ctx, x.apply_inexactly(operation, y, &ctx.meter)?),
        },
    }
}

#[inline(never)]
fn on_float_complexes(
    target: Target,
    operation: Operation,
    z: Complex,
    w: Complex,
) -> Result<Value> {
    let arithmetic = target.arithmetic();
    let parts = z.apply_in(arithmetic, operation, w)?;
    match operation {
        Operation::Divide if !w.is_real() => target.complex(&parts),
        _ => target.complex_in(&parts, arithmetic.mode),
    }
}

#[inline]
fn on_reals(ctx: &Context, operation: Operation, x: Operand, y: Operand) -> Result<Value> {
    let contagion = Contagion::of([x, y]);
    if let Some(target) = contagion.target(ctx)? {
        return contagion.float(
            ctx,
            target,
            &target.arithmetic().apply(operation, x.point, y.point)?,
        );
    }
    let primary = x.point.apply_inexactly(operation, y.point, &ctx.meter)?;
    let bounds = || x.interval().apply(operation, y.interval(), &ctx.meter);
    if has::BOUNDS
        && contagion.class == Class::Bounded
        && !y.point.is_zero()
        && !primary.value.is_nan()
    {
        // An exact operand is rounded first, which can put the result outside the tightest bounds.
        let bounds = bounds()?;
        let value = flonum::clamp(primary.value, bounds.lower, bounds.upper);
        let primary = if value == primary.value { primary } else { Rounded { value, ..primary } };
        return contagion.real(ctx, primary, || Ok(bounds));
    }
    contagion.real(ctx, primary, bounds)
}

fn check_divisor(ctx: &Context, dividend: Number, divisor: Number) -> Result<()> {
    let rule = ctx.policy.zero_divisor(dividend.is_exact(), divisor.is_exact());
    let (x, y) = (dividend.to_complex(), divisor.to_complex());
    if rule == ZeroDivisor::Error && y.is_zero() {
        return Err(Cause::DivideByZero.at(1));
    }
    if ctx.policy.infinite_quotient_is_error && x.re.is_infinite() && y.re.is_infinite() {
        return Err(Cause::NotFinite.at(1));
    }
    Ok(())
}
