//! The dispatch of the four operations: immediates, then the other everyday kinds, then any.

use super::by_kind;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex;
use crate::kinds::flonum::{self, Bits};
use crate::kinds::rational::Words;
use crate::system::off_path;
use crate::tower::dispatch::{Binary, family};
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
    let (x, y) = (a.to_double()?, b.to_double()?);
    let result = flonum::apply(operation, x, y);
    Value::ordinary_flonum(result).or_else(|| {
        let is_zero = |x| Bits::of(x).is_zero();
        // Any other zero is an underflow.
        let exact = matches!(operation, Add | Sub) || is_zero(x) || is_zero(y);
        Value::immediate_flonum(result).filter(|_| is_zero(result) && exact)
    })
}

#[inline(always)]
fn general(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let (a_word, b_word, meter) = (Word::from(a), Word::from(b), &ctx.meter);
    if operation != Divide
        && let (Some(x), Some(y)) = (a_word.as_big(), b_word.as_big())
        && ctx.has_room_for(x.1.len() + y.1.len())
    {
        let result = match operation {
            Mul => Integer::product(x, y, meter),
            _ => Integer::sum(x, (y.0 != (operation == Sub), y.1), meter),
        };
        return result.map(Value::from);
    }
    if let (Some(x), Some(y)) = (a_word.to_short_fraction(), b_word.to_short_fraction())
        && y.0 != 0
    {
        // The result's parts have fewer bits than the lowest size limit.
        let (x, y) = (Words::from_halves(x), Words::from_halves(y));
        return x.apply(operation, y, meter).map(Value::from);
    }
    let words = |value| Value::as_ratio(value).and_then(Rational::to_words);
    if let (Some(x), Some(y)) = (words(a), words(b))
        && ctx.has_room_for(2)
        && !a.is(b)
    {
        return x.apply(operation, y, meter).map(Value::from);
    }
    unlike_kinds(ctx, operation, a, b)
}

/// An integer with a small one, and the inexact results that no policy or flag has a rule for.
#[inline(never)]
fn unlike_kinds(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let (a_word, b_word, meter) = (Word::from(a), Word::from(b), &ctx.meter);
    let with_small = match (a_word.as_big(), b_word.as_big()) {
        _ if operation == Divide => None,
        (Some(x), None) => b.to_small().map(|n| (x, if operation == Sub { -n } else { n })),
        (None, Some(y)) => a.to_small().map(|n| ((y.0 != (operation == Sub), y.1), n)),
        _ => None,
    };
    if let Some((big, n)) = with_small
        && ctx.has_room_for(big.1.len() + 1)
        && n != i64::from(operation == Mul)
    {
        let result = match operation {
            Mul => Integer::product_with_small(big, n, meter),
            _ => Integer::sum_with_small(big, n, meter),
        };
        return result.map(Value::from);
    }
    match (a.to_inexact_parts(), b.to_inexact_parts()) {
        (None, None) if a.as_rational().is_some() && b.as_rational().is_some() => {}
        (None, None) => {
            if let (Some(x), Some(y)) = (nearest_double(a), nearest_double(b)) {
                let result = flonum::apply(operation, x, y);
                if result.is_normal() {
                    return Value::flonum(result, meter);
                }
            }
        }
        (z, w) => {
            let parts = match (z, w) {
                (Some(z), Some(w)) => complex::of_doubles(operation, z, w),
                (Some(z), _) => nearest_double(b).and_then(|y| complex::with_real(operation, z, y)),
                (_, w) => {
                    nearest_double(a).zip(w).and_then(|(x, w)| complex::real_with(operation, x, w))
                }
            };
            if let Some([re, im]) = parts.filter(|_| ctx.policy.has_complexes()) {
                return Value::inexact_complex(re, im, meter);
            }
        }
    }
    by_kind::apply(ctx, operation, a, b)
}

/// What contagion makes of an operand beside an inexact one, if that is a normal double or its own.
#[inline(always)]
fn nearest_double(value: &Value) -> Option<f64> {
    let word = Word::from(value);
    let other = || match word.to_ratio() {
        Some((n, d)) => Some(f64::from(n) / f64::from(d)),
        None => value.as_rational()?.try_to_flonum().map(|x| x.value).filter(|x| x.is_normal()),
    };
    word.to_double().or_else(|| value.to_plain_flonum()).or_else(other)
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
