//! The dispatch of the four operations: immediates, then the other everyday kinds, then any.
//!
//! Inlining is forced so that each entrance holds its own operation alone. A common case then needs
//! no stack frame, and boxed integers no call, which costs as much as their sum.

use super::{by_kind, of_floats};
use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex;
use crate::kinds::flonum::{self, Bits};
use crate::kinds::integer::signed::{self, Signed};
use crate::system::{fpu, off_path};
use crate::tower::dispatch::Binary;
use crate::tower::integers::{self, integer_family};
use crate::tower::scale;
use crate::value::Sort;
use crate::value::{Integer, Rational, Value, Word};

// A small build keeps these four common cases, and none of this file's other shortcuts.
pub const ADD: Binary = Binary { common: sum_commonly::<false>, ..SUM };
pub const SUB: Binary = Binary { common: sum_commonly::<true>, ..DIFFERENCE };
pub const MUL: Binary = Binary { common: product_commonly, ..PRODUCT };
pub const DIVIDE: Binary = Binary { common: quotient_commonly, ..Binary::always(quotient) };

integer_family! {
    never, of_integers, other_kinds;
    SUM = Add, DIFFERENCE = Sub, PRODUCT = Mul
}

fn never(_: &Context, _: Operation, _: Word, _: Word) -> Option<Value> {
    None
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

/// One test spares a big integer all those for doubles.
#[inline(always)]
fn is_worth_trying(a: Word) -> bool {
    cfg!(small) || a.is_immediate()
}

#[inline(always)]
fn sum_commonly<const SUBTRACT: bool>(_: &Context, a: Word, b: Word) -> Option<Value> {
    is_worth_trying(a).then_some(())?;
    match a.to_smalls(b) {
        Some(_) if SUBTRACT => a.difference(b),
        Some(_) => a.sum(b),
        None => of_doubles(if SUBTRACT { Sub } else { Add }, a, b),
    }
}

#[inline(always)]
fn product_commonly(_: &Context, a: Word, b: Word) -> Option<Value> {
    is_worth_trying(a).then_some(())?;
    if a.to_smalls(b).is_some() { a.product(b) } else { of_doubles(Mul, a, b) }
}

#[inline(always)]
fn of_integers(
    ctx: &Context,
    operation: Operation,
    a: Signed,
    b: Signed,
) -> Option<Result<Integer>> {
    /// A longer number is shared, and not copied, when the other factor is 1.
    const COPIED_LIMBS: usize = 16;
    integers::fit(ctx, a, b).then_some(())?;
    if operation != Mul {
        return Some(signed::sum(a, (b.0 != (operation == Sub), b.1), &ctx.meter));
    }
    let is_shared = a.1.len() + b.1.len() > COPIED_LIMBS && (a.1 == [1] || b.1 == [1]);
    if is_shared { None } else { Some(signed::product(a, b, &ctx.meter)) }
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

/// Short ratios, and the inexact results that no policy or flag has a rule for.
#[inline(always)]
fn other_kinds(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    if cfg!(small) {
        return by_kind::apply(ctx, operation, a, b);
    } else if let Some(x) = Word::from(a).to_halves()
        && let Some(y) = Word::from(b).to_halves()
        && y.0 != 0
        // A box is squared with no gcd, and shared if the factor is 1.
        && (Word::from(a).is_immediate() || !(a.is(b) || y == (1, 1)))
    {
        // The result's parts have fewer bits than the lowest size limit.
        return Rational::of_halves(operation, x, y, &ctx.meter).map(Value::from);
    }
    let (first, second) = (Word::from(a), Word::from(b));
    let sort = first.sort();
    if matches!(sort, Sort::Other) && a.as_float().is_some() {
        return of_floats::apply(ctx, operation, a, b);
    }
    match (sort, second.sort()) {
        (Sort::Complex(z), Sort::Complex(w)) => of_complexes(ctx, operation, [a, b], z, w),
        (Sort::Small(_) | Sort::ShortRatio(..), Sort::Small(_) | Sort::ShortRatio(..))
        | (Sort::LongRatio(..), Sort::LongRatio(..) | Sort::Small(_) | Sort::ShortRatio(..))
        | (Sort::Small(_) | Sort::ShortRatio(..), Sort::LongRatio(..)) => {
            of_ratios(ctx, operation, a, b)
        }
        (_, Sort::Other) if b.as_float().is_some() => of_floats::apply(ctx, operation, a, b),
        _ => of_unlike(ctx, operation, a, b),
    }
}

#[inline(never)]
fn of_ratios(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    if b.to_small() == Some(1)
        && matches!(operation, Mul | Divide)
        && ctx.has_room_for(a.heap_limbs() + 1)
    {
        return Ok(a.clone());
    }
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
    } else if let (Some(x), Some(y)) = (a.as_rational(), b.as_rational())
        && (x.heap_limbs() > 0 || y.heap_limbs() > 0)
        && !y.is_zero()
        && scale::surely_fits(ctx, x, y)
    {
        return x.apply(operation, y, &ctx.meter).map(Value::from);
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
        _ => of_far_complexes(ctx, operation, a, b),
    }
}

#[inline(never)]
fn of_far_complexes(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let parts =
        a.to_inexact_parts().zip(b.to_inexact_parts()).filter(|_| ctx.policy.has_complexes());
    match parts.and_then(|(z, w)| complex::of_far_doubles(operation, z, w)) {
        Some([re, im]) => Value::inexact_complex(re, im, &ctx.meter),
        None => by_kind::apply(ctx, operation, a, b),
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
