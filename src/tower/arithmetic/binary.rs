//! The dispatch of the four operations: immediates, then the other everyday kinds, then any.

use super::by_kind;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex;
use crate::kinds::flonum::{self, Bits};
use crate::system::{fpu, off_path};
use crate::tower::dispatch::{Binary, family};
use crate::value::Sort;
use crate::value::{Integer, Rational, Value, Word};

family! {
    Binary<Value>(a, b) = common, general;
    ADD = Add, SUB = Sub, MUL = Mul, DIVIDE = Divide
}

#[inline(always)]
pub fn of(operation: Operation) -> &'static Binary {
    match operation {
        Add => &ADD,
        Sub => &SUB,
        Mul => &MUL,
        Divide => &DIVIDE,
    }
}

#[inline(always)]
fn common(_: &Context, operation: Operation, a: Word, b: Word) -> Option<Value> {
    if let Some((n, d)) = a.to_smalls(b) {
        return match operation {
            Add => a.sum(b),
            Sub => a.difference(b),
            Mul => a.product(b),
            Divide if n.checked_rem(d)? == 0 => Value::small(n / d),
            Divide => None,
        };
    }
    off_path();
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

/// Boxed integers come first, in the caller's own frame: a call costs as much as their sum.
#[inline(always)]
fn general(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let (a_word, b_word, meter) = (Word::from(a), Word::from(b), &ctx.meter);
    let (big, n) = match (a_word.as_big(), b_word.as_big()) {
        _ if operation == Divide => return other_kinds(ctx, operation, a, b),
        (Some(x), Some(y)) if ctx.has_room_for(x.limbs().len() + y.limbs().len()) => {
            let result = match operation {
                Mul => Integer::product(x.signed(), y.signed(), meter),
                _ => Integer::sum(
                    x.signed(),
                    (y.is_negative() != (operation == Sub), y.limbs()),
                    meter,
                ),
            };
            return result.map(Value::from);
        }
        (Some(x), None) => {
            (x.signed(), b.to_small().map(|n| if operation == Sub { -n } else { n }))
        }
        (None, Some(y)) => ((y.is_negative() != (operation == Sub), y.limbs()), a.to_small()),
        _ => return other_kinds(ctx, operation, a, b),
    };
    match n.filter(|&n| n != i64::from(operation == Mul) && ctx.has_room_for(big.1.len() + 1)) {
        Some(n) if operation == Mul => Integer::product_with_small(big, n, meter).map(Value::from),
        Some(n) => Integer::sum_with_small(big, n, meter).map(Value::from),
        None => other_kinds(ctx, operation, a, b),
    }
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
