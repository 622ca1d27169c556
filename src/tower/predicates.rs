//! Type, exactness, sign and parity predicates. The type predicates take any object.

use super::compare::{self, Relation};
use super::dispatch::Unary;
use super::nary;
use super::operand::{self, Class, Number, Operand};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::value::Word;
use crate::value::{Integer, Rational};
use crate::value::{Value, View};

pub type Predicate = Unary<bool>;

/// Defines each predicate from its general form, and its answers for a rational, for a plain double
/// that is not a NaN, and perhaps for the parts of an inexact complex number.
macro_rules! predicates {
    ($($name:ident = $general:expr, $rational:expr, $double:expr $(, $complex:expr)?;)*) => {$(
        pub const $name: Predicate = {
            #[inline(always)]
            fn common(ctx: &Context, x: Word) -> Option<bool> {
                by_kind(ctx, x, $rational, $double)$(.or_else(|| of_parts(x, $complex)))?
            }
            Unary { common, general: $general }
        };
    )*};
}

#[inline(always)]
fn by_kind(
    ctx: &Context,
    x: Word,
    rational: impl Fn(&Rational) -> Option<bool>,
    double: impl Fn(&Context, Bits) -> Option<bool>,
) -> Option<bool> {
    let x = x.value()?;
    match x.as_rational() {
        Some(q) => rational(q),
        None => double(ctx, Some(Bits::of(x.to_plain_flonum()?)).filter(|x| !x.is_nan())?),
    }
}

/// `test` is asked only off the real axis, where no dialect takes the number for a real.
#[inline(always)]
fn of_parts(z: Word, test: impl Fn([Bits; 2]) -> bool) -> Option<bool> {
    let [re, im] = z.value()?.to_inexact_parts()?.map(Bits::of);
    (!im.is_zero()).then(|| test([re, im]))
}

#[inline(always)]
fn yes(_: &Rational) -> Option<bool> {
    Some(true)
}

#[inline(always)]
fn no(_: &Rational) -> Option<bool> {
    Some(false)
}

#[inline(always)]
fn whole(q: &Rational) -> Option<bool> {
    Some(q.as_integer().is_some())
}

#[inline(always)]
fn above_zero(q: &Rational) -> bool {
    !q.is_below_zero() && !q.is_zero()
}

#[inline(always)]
fn odd_double(ctx: &Context, x: Bits) -> Option<bool> {
    (x.is_integer() && ctx.policy.flonum_can_be_integer).then(|| x.is_odd())
}

predicates! {
    IS_NUMBER = is_number, yes, |_, _| Some(true), |_| true;
    IS_REAL = is_real, yes, |_, _| Some(true), |_| false;
    IS_RATIONAL = is_rational, yes, |_, x| Some(x.is_finite()), |_| false;
    IS_INTEGER = is_integer, whole,
        |ctx, x| Some(x.is_integer() && ctx.policy.flonum_can_be_integer), |_| false;
    IS_REAL_VALUED = is_real_valued, yes, |_, _| Some(true);
    IS_RATIONAL_VALUED = is_rational_valued, yes, |_, x| Some(x.is_finite());
    IS_INTEGER_VALUED = is_integer_valued, whole, |_, x| Some(x.is_integer());
    IS_EXACT_INTEGER = is_exact_integer, whole, |_, _| Some(false), |_| false;
    IS_FIXNUM = is_fixnum, |q| q.to_small().map(|_| true), |_, _| Some(false);
    IS_BIGNUM = is_bignum, |q| q.to_small().map(|_| false), |_, _| Some(false);
    IS_RATIO = is_ratio, |q| Some(q.as_integer().is_none()), |_, _| Some(false);
    IS_FLONUM = is_flonum, no, |_, _| Some(true);
    IS_EXACT = is_exact, yes, |_, _| Some(false), |_| false;
    IS_INEXACT = is_inexact, no, |_, _| Some(true), |_| true;
    IS_FINITE = is_finite, yes, |_, x| Some(x.is_finite()),
        |[re, im]| re.is_finite() && im.is_finite();
    IS_INFINITE = is_infinite, no, |_, x| Some(x.is_infinite());
    IS_NAN = is_nan, no, |_, _| Some(false);
    IS_ZERO = is_zero, |q| Some(q.is_zero()), |_, x| Some(x.is_zero()), |_| false;
    IS_NONZERO = is_nonzero, |q| Some(!q.is_zero()), |_, x| Some(!x.is_zero());
    IS_POSITIVE = is_positive, |q| Some(above_zero(q)), |_, x| Some(x.rank() > 0);
    IS_NEGATIVE = is_negative, |q| Some(q.is_below_zero()), |_, x| Some(x.rank() < 0);
    IS_NONPOSITIVE = is_nonpositive, |q| Some(!above_zero(q)), |_, x| Some(x.rank() <= 0);
    IS_NONNEGATIVE = is_nonnegative, |q| Some(!q.is_below_zero()), |_, x| Some(x.rank() >= 0);
    IS_ODD = is_odd, |q| q.as_integer().map(Integer::is_odd), odd_double;
    IS_EVEN = is_even, |q| q.as_integer().map(|n| !n.is_odd()), |ctx, x| Some(!odd_double(ctx, x)?);
}

pub const IS_U8: Predicate = Unary::always(is_u8);
pub const IS_CFLONUM: Predicate = Unary::always(is_cflonum);
pub const IS_ROBUST: Predicate = Unary::always(is_robust);
pub const IS_UNDEFINED: Predicate = Unary::always(is_undefined);

/// Whether every item passes. Every item is checked, whatever the answer.
pub fn all(ctx: &Context, predicate: &Predicate, items: &[Value]) -> Result<bool> {
    items.iter().enumerate().try_fold(true, |all, (index, item)| {
        nary::visit(ctx, item)?;
        Ok(predicate.apply(ctx, item).map_err(|error| error.renumber(|_| index))? && all)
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

fn is_number(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::number(object, 0).is_ok())
}

fn is_real(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some())
}

fn is_rational(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some_and(|x| x.point.is_finite()))
}

fn is_integer(ctx: &Context, object: &Value) -> Result<bool> {
    Ok(as_real(ctx, object).is_some_and(|x| x.is_integer(ctx)))
}

fn is_real_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some())
}

fn is_rational_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some_and(Real::is_finite))
}

fn is_integer_valued(_: &Context, object: &Value) -> Result<bool> {
    Ok(real_value(object).is_some_and(Real::is_integer))
}

fn is_exact_integer(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_integer().is_some())
}

fn is_u8(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.to_small().is_some_and(|n| u8::try_from(n).is_ok()))
}

fn is_fixnum(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::fixnum(object, 0).is_ok())
}

fn is_bignum(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_integer().is_some_and(|n| n.to_i64().is_none()))
}

fn is_ratio(_: &Context, object: &Value) -> Result<bool> {
    Ok(object.as_ratio().is_some())
}

fn is_flonum(_: &Context, object: &Value) -> Result<bool> {
    Ok(operand::flonum(object, 0).is_ok())
}

fn is_cflonum(_: &Context, object: &Value) -> Result<bool> {
    Ok(matches!(object.view(), View::InexactComplex(..)))
}

fn is_exact(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| z.is_exact())
}

fn is_inexact(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| !z.is_exact())
}

fn is_robust(_: &Context, z: &Value) -> Result<bool> {
    Ok(match operand::number(z, 0)? {
        Number::Real(x) => x.is_robust(),
        complex => complex.is_exact(),
    })
}

fn is_undefined(_: &Context, z: &Value) -> Result<bool> {
    Ok(matches!(operand::number(z, 0)?, Number::Real(x) if x.class == Class::Undefined))
}

fn is_finite(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| !either_part(z, |part| !part.is_finite()))
}

fn is_infinite(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| either_part(z, |part| part.is_infinite()))
}

fn is_nan(ctx: &Context, z: &Value) -> Result<bool> {
    classify(ctx, z, |z| either_part(z, |part| part.is_nan()))
}

fn is_zero(ctx: &Context, z: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Equal, z)
}

fn is_positive(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Greater, x)
}

fn is_negative(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::Less, x)
}

fn is_nonzero(ctx: &Context, z: &Value) -> Result<bool> {
    Ok(!is_zero(ctx, z)?)
}

fn is_nonpositive(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::LessOrEqual, x)
}

fn is_nonnegative(ctx: &Context, x: &Value) -> Result<bool> {
    compare::against_zero(ctx, Relation::GreaterOrEqual, x)
}

fn is_odd(ctx: &Context, n: &Value) -> Result<bool> {
    Ok(operand::integer(ctx, n, 0)?.point.is_odd_integer())
}

fn is_even(ctx: &Context, n: &Value) -> Result<bool> {
    Ok(!is_odd(ctx, n)?)
}
