//! Type, exactness, sign and parity predicates. The type predicates take any object.

use super::compare::{self, Relation};
use super::dispatch::Unary;
use super::nary;
use super::operand::{self, Class, Number, Operand};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::value::Sort;
use crate::value::Word;
use crate::value::{Value, View};
use Traits::{Complex, Double, Rational};
use std::cmp::Ordering;

pub type Predicate = Unary<bool>;

/// What the everyday predicates ask of a number, where no dialect has a rule of its own for it.
#[derive(Clone, Copy)]
enum Traits {
    /// The order against zero, and the parity if it is an integer.
    Rational { sign: Ordering, odd: Option<bool> },
    /// Not a NaN.
    Double(Bits),
    /// Inexact, finite and off the real axis.
    Complex,
}

/// Defines each predicate from its general form, and from a match that gives its common answers.
macro_rules! predicates {
    ($ctx:ident; $($name:ident = $general:ident: $($traits:pat $(if $guard:expr)? => $answer:expr),+;)*) => {$(
        pub const $name: Predicate = {
            #[inline]
            #[allow(unreachable_patterns, unused_variables)]
            fn answer($ctx: &Context, traits: Traits) -> Option<bool> {
                match traits {
                    $($traits $(if $guard)? => Some($answer),)+
                    _ => None,
                }
            }
            // On i686 it would be a call, which costs as much as the case.
            #[inline(always)]
            fn common(ctx: &Context, x: Word) -> Option<bool> {
                with_traits(ctx, x, answer)
            }
            Unary::new(common, $general)
        };
    )*};
}

/// Each sort has its own call of `answer`, which then folds to a constant or to one test.
// As `common`.
#[inline(always)]
fn with_traits(
    ctx: &Context,
    x: Word,
    answer: impl Fn(&Context, Traits) -> Option<bool>,
) -> Option<bool> {
    let sign = |negative| if negative { Ordering::Less } else { Ordering::Greater };
    match x.sort() {
        Sort::Small(n) => answer(ctx, Rational { sign: n.cmp(&0), odd: Some(n & 1 == 1) }),
        Sort::Big(n) => {
            answer(ctx, Rational { sign: sign(n.is_negative()), odd: Some(n.limbs()[0] & 1 == 1) })
        }
        Sort::ShortRatio(n, _) => answer(ctx, Rational { sign: sign(n < 0), odd: None }),
        Sort::LongRatio(negative, _) => answer(ctx, Rational { sign: sign(negative), odd: None }),
        Sort::Flonum(x) if !Bits::of(x).is_nan() => answer(ctx, Double(Bits::of(x))),
        Sort::Complex(&[re, im]) => {
            let (re, im) = (Bits::of(re), Bits::of(im));
            if re.is_finite() && im.is_finite() && !im.is_zero() {
                answer(ctx, Complex)
            } else {
                None
            }
        }
        _ => None,
    }
}

#[inline]
fn is_whole(ctx: &Context, x: Bits) -> bool {
    x.is_integer() && ctx.policy.flonum_can_be_integer
}

predicates! {
    ctx;
    IS_NUMBER = is_number: _ => true;
    IS_REAL = is_real: Complex => false, _ => true;
    IS_RATIONAL = is_rational: Complex => false, Double(x) => x.is_finite(), _ => true;
    IS_INTEGER = is_integer:
        Rational { odd, .. } => odd.is_some(), Double(x) => is_whole(ctx, x), _ => false;
    IS_REAL_VALUED = is_real_valued: Complex => false, _ => true;
    IS_RATIONAL_VALUED = is_rational_valued: Complex => false, Double(x) => x.is_finite(), _ => true;
    IS_INTEGER_VALUED = is_integer_valued:
        Rational { odd, .. } => odd.is_some(), Double(x) => x.is_integer(), _ => false;
    IS_EXACT_INTEGER = is_exact_integer: Rational { odd, .. } => odd.is_some(), _ => false;
    IS_RATIO = is_ratio: Rational { odd, .. } => odd.is_none(), _ => false;
    IS_FLONUM = is_flonum: Double(_) => true, _ => false;
    IS_CFLONUM = is_cflonum: Complex => true, _ => false;
    IS_EXACT = is_exact: Rational { .. } => true, _ => false;
    IS_INEXACT = is_inexact: Rational { .. } => false, _ => true;
    IS_FINITE = is_finite: Double(x) => x.is_finite(), _ => true;
    IS_INFINITE = is_infinite: Double(x) => x.is_infinite(), _ => false;
    IS_NAN = is_nan: _ => false;
    IS_ZERO = is_zero: Rational { sign, .. } => sign.is_eq(), Double(x) => x.is_zero(), _ => false;
    IS_NONZERO = is_nonzero: Rational { sign, .. } => sign.is_ne(), Double(x) => !x.is_zero(), _ => true;
    IS_POSITIVE = is_positive: Rational { sign, .. } => sign.is_gt(), Double(x) => x.rank() > 0;
    IS_NEGATIVE = is_negative: Rational { sign, .. } => sign.is_lt(), Double(x) => x.rank() < 0;
    IS_NONPOSITIVE = is_nonpositive: Rational { sign, .. } => sign.is_le(), Double(x) => x.rank() <= 0;
    IS_NONNEGATIVE = is_nonnegative: Rational { sign, .. } => sign.is_ge(), Double(x) => x.rank() >= 0;
    IS_ODD = is_odd: Rational { odd: Some(odd), .. } => odd, Double(x) if is_whole(ctx, x) => x.is_odd();
    IS_EVEN = is_even: Rational { odd: Some(odd), .. } => !odd, Double(x) if is_whole(ctx, x) => !x.is_odd();
}

pub const IS_FIXNUM: Predicate = Unary::new(|_, x| x.to_small().map(|_| true), is_fixnum);
pub const IS_BIGNUM: Predicate = Unary::new(|_, x| x.to_small().map(|_| false), is_bignum);
pub const IS_U8: Predicate = Unary::always(is_u8);
pub const IS_ROBUST: Predicate = Unary::always(is_robust);
pub const IS_UNDEFINED: Predicate = Unary::always(is_undefined);

/// Whether every item passes. Every item is checked, whatever the answer.
#[inline]
pub fn all(
    ctx: &Context,
    predicate: impl Fn(&Value) -> Result<bool>,
    items: &[Value],
) -> Result<bool> {
    items.iter().enumerate().try_fold(true, |all, (index, item)| {
        nary::visit(ctx, item)?;
        Ok(predicate(item).map_err(|error| error.renumber(|_| index))? && all)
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

fn is_robust(ctx: &Context, z: &Value) -> Result<bool> {
    Ok(match operand::number_in(ctx, z, 0)? {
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
