//! Type, exactness, sign and parity predicates. The type predicates take any object.

use super::compare::{self, Relation};
use super::nary;
use super::operand::{self, Class, Number, Operand};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::real::Real;
use crate::value::{Value, View};

pub type Predicate = fn(&Context, &Value) -> Result<bool>;

/// Whether every item passes. Every item is checked, whatever the answer.
pub fn all(ctx: &Context, predicate: Predicate, items: &[Value]) -> Result<bool> {
    items.iter().enumerate().try_fold(true, |all, (index, item)| {
        nary::visit(ctx, item)?;
        Ok(predicate(ctx, item).map_err(|error| error.renumber(|_| index))? && all)
    })
}

fn as_real<'a>(ctx: &Context, object: &'a Value) -> Option<Operand<'a>> {
    operand::real(ctx, object, 0).ok().filter(|x| x.class != Class::Undefined)
}

/// The real number that `object` equals, if any.
fn real_value(object: &Value) -> Option<Real<'_>> {
    match operand::number(object, 0).ok()? {
        Number::Real(x) => (x.class != Class::Undefined).then_some(x.point),
        Number::Complex(z) => z.im.is_zero().then_some(z.re),
    }
}

/// `test` on a number. The dialect decides whether another object is an error or just fails.
fn classify(ctx: &Context, object: &Value, test: impl FnOnce(Number) -> bool) -> Result<bool> {
    match operand::number(object, 0) {
        Err(_) if ctx.policy.classifiers_take_any_object => Ok(false),
        z => z.map(test),
    }
}

fn either_part(z: Number, test: fn(Real) -> bool) -> bool {
    let z = z.to_complex();
    test(z.re) || test(z.im)
}

pub fn is_number(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::number(object, 0).is_ok())
}

pub fn is_real(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some())
}

pub fn is_rational(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some_and(|x| x.point.is_finite()))
}

pub fn is_integer(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some_and(|x| x.is_integer(ctx)))
}

pub fn is_real_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some())
}

pub fn is_rational_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some_and(Real::is_finite))
}

pub fn is_integer_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some_and(Real::is_integer))
}

pub fn is_exact_integer(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_integer().is_some())
}

pub fn is_u8(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.to_small().is_some_and(|n| u8::try_from(n).is_ok()))
}

pub fn is_fixnum(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::fixnum(object, 0).is_ok())
}

pub fn is_bignum(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_integer().is_some_and(|n| n.to_i64().is_none()))
}

pub fn is_ratio(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_ratio().is_some())
}

pub fn is_flonum(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::flonum(object, 0).is_ok())
}

pub fn is_cflonum(_: &Context, object: &Value) -> Result<bool> {
    Ok(matches!(object.view(), View::InexactComplex(..)))
}

pub fn is_exact(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| z.is_exact())
}

pub fn is_inexact(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| !z.is_exact())
}

pub fn is_robust(_: &Context, z: &Value) -> Result<bool> {
    Ok(match operand::number(z, 0)? {
        Number::Real(x) => x.is_robust(),
        complex => complex.is_exact(),
    })
}

pub fn is_undefined(_: &Context, z: &Value) -> Result<bool> {
    Ok(matches!(operand::number(z, 0)?, Number::Real(x) if x.class == Class::Undefined))
}

pub fn is_finite(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| !either_part(z, |part| !part.is_finite()))
}

pub fn is_infinite(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| either_part(z, |part| part.is_infinite()))
}

pub fn is_nan(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| either_part(z, |part| part.is_nan()))
}

pub fn is_zero(ctx: &Context, z: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Equal, z)
}

pub fn is_positive(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Greater, x)
}

pub fn is_negative(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Less, x)
}

pub fn is_nonzero(ctx: &Context, z: &Value) -> Result<bool> {
    Ok(!is_zero(ctx, z)?)
}

pub fn is_nonpositive(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::LessOrEqual, x)
}

pub fn is_nonnegative(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::GreaterOrEqual, x)
}

pub fn is_odd(ctx: &Context, n: &Value) -> Result<bool> {
    Ok(operand::integer(ctx, n, 0)?.point.is_odd_integer())
}

pub fn is_even(ctx: &Context, n: &Value) -> Result<bool> {
    Ok(!is_odd(ctx, n)?)
}
