//! The dispatch of the four operations: immediates, then the other everyday kinds, then any.
//!
//! Inlining is forced so that each entrance holds its own operation alone. A common case then needs
//! no stack frame, and boxed integers no call, which costs as much as their sum.

use super::by_kind;
use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex;
use crate::kinds::flonum::{self, Bits};
use crate::system::{fpu, off_path};
use crate::tower::dispatch::Binary;
use crate::value::Sort;
use crate::value::{Integer, Rational, Value, Word};

pub const ADD: Binary =
    dispatch(sum_commonly::<false>, sum::<false>, |ctx, a, b| by_kind::apply(ctx, Add, a, b));
pub const SUB: Binary =
    dispatch(sum_commonly::<true>, sum::<true>, |ctx, a, b| by_kind::apply(ctx, Sub, a, b));
pub const MUL: Binary =
    dispatch(product_commonly, product, |ctx, a, b| by_kind::apply(ctx, Mul, a, b));
pub const DIVIDE: Binary =
    dispatch(quotient_commonly, quotient, |ctx, a, b| by_kind::apply(ctx, Divide, a, b));

type General = fn(&Context, &Value, &Value) -> Result<Value>;

/// A small build keeps these four common cases, and none of this file's other shortcuts.
const fn dispatch(
    common: fn(&Context, Word, Word) -> Option<Value>,
    tuned: General,
    plain: General,
) -> Binary {
    Binary { common, general: if cfg!(small) { plain } else { tuned } }
}

#[inline]
pub fn of(operation: Operation) -> &'static Binary {
    match operation {
        Add => &ADD,
        Sub => &SUB,
        Mul => &MUL,
        Divide => &DIVIDE,
    }
}

#[inline(always)]
fn sum_commonly<const SUBTRACT: bool>(_: &Context, a: Word, b: Word) -> Option<Value> {
    match a.to_smalls(b) {
        Some(_) if SUBTRACT => a.difference(b),
        Some(_) => a.sum(b),
        None => of_doubles(if SUBTRACT { Sub } else { Add }, a, b),
    }
}

#[inline(always)]
fn sum<const SUBTRACT: bool>(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    let (a_word, b_word, meter) = (Word::from(a), Word::from(b), &ctx.meter);
    let operation = if SUBTRACT { Sub } else { Add };
    let (big, n) = match (a_word.as_big(), b_word.as_big()) {
        (Some(x), Some(y)) if ctx.has_room_for(x.limbs().len() + y.limbs().len()) => {
            let y = (y.is_negative() != SUBTRACT, y.limbs());
            return Integer::sum(x.signed(), y, meter).map(Value::from);
        }
        (Some(x), None) => (x.signed(), b.to_small().map(|n| if SUBTRACT { -n } else { n })),
        (None, Some(y)) => ((y.is_negative() != SUBTRACT, y.limbs()), a.to_small()),
        _ => return other_kinds(ctx, operation, a, b),
    };
    match n.filter(|&n| n != 0 && ctx.has_room_for(big.1.len() + 1)) {
        Some(n) => Integer::sum_with_small(big, n, meter).map(Value::from),
        None => other_kinds(ctx, operation, a, b),
    }
}

#[inline(always)]
fn product_commonly(_: &Context, a: Word, b: Word) -> Option<Value> {
    if a.to_smalls(b).is_some() { a.product(b) } else { of_doubles(Mul, a, b) }
}

#[inline(always)]
fn product(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    let (a_word, b_word, meter) = (Word::from(a), Word::from(b), &ctx.meter);
    let (big, n) = match (a_word.as_big(), b_word.as_big()) {
        (Some(x), Some(y)) if ctx.has_room_for(x.limbs().len() + y.limbs().len()) => {
            return Integer::product(x.signed(), y.signed(), meter).map(Value::from);
        }
        (Some(x), None) => (x.signed(), b.to_small()),
        (None, Some(y)) => (y.signed(), a.to_small()),
        _ => return other_kinds(ctx, Mul, a, b),
    };
    match n.filter(|&n| n != 1 && ctx.has_room_for(big.1.len() + 1)) {
        Some(n) => Integer::product_with_small(big, n, meter).map(Value::from),
        None => other_kinds(ctx, Mul, a, b),
    }
}

#[inline(always)]
fn quotient_commonly(_: &Context, a: Word, b: Word) -> Option<Value> {
    match a.to_smalls(b) {
        Some((n, d)) if n.checked_rem(d)? == 0 => Value::small(n / d),
        Some(_) => None,
        None => of_doubles(Divide, a, b),
    }
}

#[inline(always)]
fn quotient(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    other_kinds(ctx, Divide, a, b)
}

/// The common case of two doubles, or of a double and a small integer.
#[inline(always)]
fn of_doubles(operation: Operation, a: Word, b: Word) -> Option<Value> {
    off_path();
    has::FLONUMS.then_some(())?;
    let (x, y) = match a.to_ordinary_flonums(b) {
        Some(both) => both,
        None => (a.to_double()?, b.to_double()?),
    };
    let result = flonum::apply(operation, x, y);
    if let Some(value) = Value::ordinary_flonum(result) {
        return Some(value);
    }
    // Any other zero is an underflow.
    let exact = matches!(operation, Add | Sub) || Bits::of(x).is_zero() || Bits::of(y).is_zero();
    if exact && Bits::of(result).is_zero() { Value::immediate_flonum(result) } else { None }
}

/// Short ratios, small integers that overflow, and the inexact results that no policy or flag has a
/// rule for.
#[inline(always)]
fn other_kinds(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    if let Some(x) = Word::from(a).to_short_fraction()
        && let Some(y) = Word::from(b).to_short_fraction()
        && y.0 != 0
    {
        // The result's parts have fewer bits than the lowest size limit.
        return Rational::of_halves(operation, x, y, &ctx.meter).map(Value::from);
    }
    match (Word::from(a).sort(), Word::from(b).sort()) {
        (Sort::Complex(z), Sort::Complex(w)) => of_complexes(ctx, operation, [a, b], z, w),
        (Sort::Small(x), Sort::Small(y)) if operation != Divide && ctx.has_room_for(2) => {
            let (x, y) = (i128::from(x), i128::from(y));
            let result = match operation {
                Add => x + y,
                Sub => x - y,
                _ => x * y,
            };
            Integer::from_i128(result, &ctx.meter).map(Value::from)
        }
        (Sort::Small(_) | Sort::ShortRatio(..), Sort::Small(_) | Sort::ShortRatio(..))
        | (Sort::LongRatio(..), Sort::LongRatio(..) | Sort::Small(_) | Sort::ShortRatio(..))
        | (Sort::Small(_) | Sort::ShortRatio(..), Sort::LongRatio(..)) => {
            of_ratios(ctx, operation, a, b)
        }
        _ => of_unlike(ctx, operation, a, b),
    }
}

#[inline(never)]
fn of_ratios(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let words = |value| Value::as_ratio(value).and_then(Rational::to_words);
    if let (Some(x), Some(y)) = (words(a), words(b))
        && ctx.has_room_for(2)
    {
        let result = if operation == Mul && a.is(b) {
            x.square(&ctx.meter)
        } else {
            x.apply(operation, y, &ctx.meter)
        };
        return result.map(Value::from);
    }
    by_kind::apply(ctx, operation, a, b)
}

#[inline(never)]
fn of_complexes(
    ctx: &Context,
    operation: Operation,
    [a, b]: [&Value; 2],
    z: &[f64; 2],
    w: &[f64; 2],
) -> Result<Value> {
    match complex::of_doubles(operation, *z, *w) {
        Some([re, im]) if ctx.policy.has_complexes() => Value::inexact_complex(re, im, &ctx.meter),
        _ => by_kind::apply(ctx, operation, a, b),
    }
}

#[inline(never)]
fn of_unlike(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    // Between exact operands, even a conversion that goes unused could trap.
    let is_inexact = |x: &Value| x.to_plain_flonum().is_some() || x.to_inexact_parts().is_some();
    if is_inexact(a) || is_inexact(b) {
        let parts = match (nearest_double(a), nearest_double(b)) {
            (Some(x), Some(y)) => match flonum::apply(operation, x, y) {
                result if result.is_normal() => return Value::flonum(result, &ctx.meter),
                _ => None,
            },
            (None, Some(y)) => {
                a.to_inexact_parts().and_then(|z| complex::with_real(operation, z, y))
            }
            (Some(x), None) => {
                b.to_inexact_parts().and_then(|w| complex::real_with(operation, x, w))
            }
            (None, None) => None,
        };
        if let Some([re, im]) = parts.filter(|_| ctx.policy.has_complexes()) {
            return Value::inexact_complex(re, im, &ctx.meter);
        }
    }
    by_kind::apply(ctx, operation, a, b)
}

/// What contagion makes of a real beside an inexact number, if that is a normal double or its own.
#[inline(always)]
fn nearest_double(value: &Value) -> Option<f64> {
    let word = Word::from(value);
    if let Some(x) = word.to_double() {
        return Some(x);
    } else if let Some((n, d)) = word.to_ratio() {
        return Some(fpu::pinned(n.into()) as f64 / f64::from(d));
    }
    match value.as_rational() {
        Some(q) => Some(q.try_to_flonum()?.value).filter(|x| x.is_normal()),
        None => value.to_plain_flonum(),
    }
}

/// Replaces `acc`, in its own storage if nobody else holds that. A failure leaves it as it was.
#[inline(always)]
pub fn assign(ctx: &Context, operation: Operation, acc: &mut Value, b: &Value) -> Result<()> {
    if let (Some(x), Some(y)) = (acc.as_integer_mut(), b.as_integer())
        && !x.shares_limbs(y)
        && ctx.has_room_for(x.heap_limbs().max(y.heap_limbs()) + 1)
        && match operation {
            Add => x.add_in_place(y, false, &ctx.meter),
            Sub => x.add_in_place(y, true, &ctx.meter),
            Mul => x.mul_in_place(y, &ctx.meter),
            Divide => false,
        }
    {
        return Ok(());
    }
    *acc = of(operation).apply(ctx, acc, b)?.into_lasting(&ctx.meter)?;
    Ok(())
}
