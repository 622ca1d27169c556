//! The operations on one number that follow from the four.

use super::binary::{ADD, DIVIDE, MUL, SUB, of};
use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::Operation::Mul;
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::{Bits, Rounded};
use crate::kinds::real::Real;
use crate::limbs::floating::Span;
use crate::tower::dispatch::{Binary, Unary, family};
use crate::tower::floats::Target;
use crate::tower::integers;
use crate::tower::operand::{self, Number, Operand};
use crate::tower::outcome::{self, Contagion};
use crate::value::Sort;
use crate::value::{Integer, Part, Value, Word};

pub const NEGATE: Unary =
    Unary::new(negate_commonly, negate).on_integers(Some(negate_integer), Some(1));
pub const ABS: Unary = Unary::new(abs_commonly, abs);
pub const SQUARE: Unary = Unary::new(square_commonly, square).on_integers(MUL.integers, None);
pub const RECIPROCAL: Unary = Unary::always(|ctx, z| {
    DIVIDE.apply(ctx, &Integer::ONE, z).map_err(|error| error.renumber(|_| 0))
});

pub const ADD1: Unary = STEP_UP.on_integers(ADD.integers, Some(1));
pub const SUB1: Unary = STEP_DOWN.on_integers(SUB.integers, Some(1));

family! {
    Unary<Value>(z) = step_commonly, step;
    STEP_UP = &ADD, STEP_DOWN = &SUB
}

#[inline]
fn step_commonly(ctx: &Context, operation: &Binary, z: Word) -> Option<Value> {
    (operation.common)(ctx, z, Word::from(&Value::fitting(1)))
}

// It shrinks to the member's own operation.
#[inline(always)]
fn step(ctx: &Context, operation: &Binary, z: &Value) -> Result<Value> {
    (operation.general)(ctx, z, &Integer::ONE)
}

// On i686 it would be a call, which costs as much as the case.
#[inline(always)]
fn negate_commonly(_: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        Sort::Small(n) => Value::small(-n),
        Sort::Flonum(x) => outcome::kept_flonum(-x),
        Sort::ShortRatio(n, d) => Value::immediate_ratio(-i64::from(n), d.into()),
        _ => None,
    }
}

#[inline(never)]
extern "C" fn negate_integer(ctx: &Context, n: Part, unused: Part) -> Value {
    integers::enter(
        ctx,
        n,
        unused,
        #[inline(always)]
        |ctx, (negative, limbs), _| {
            ctx.has_room_for(limbs.len())
                .then(|| Integer::from_trimmed(!negative, limbs, &ctx.meter))
        },
        |ctx, n, _| negate(ctx, n),
    )
}

#[inline]
fn negate(ctx: &Context, z: &Value) -> Result<Value> {
    if let Some(n) = z.as_integer().filter(|n| ctx.has_room_for(n.heap_limbs())) {
        return n.negate(&ctx.meter).map(Value::from);
    }
    match z.as_rational() {
        Some(q) => outcome::exact(ctx, q.negate(&ctx.meter)?),
        None => of(Mul).apply(ctx, z, &Integer::from_i32(-1)),
    }
}

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn abs_commonly(ctx: &Context, x: Word) -> Option<Value> {
    match x.sort() {
        Sort::Small(n) => Value::small(n.abs()),
        Sort::Flonum(x) => outcome::kept_flonum(x.abs()),
        Sort::ShortRatio(n, d) => Value::immediate_ratio(i64::from(n).abs(), d.into()),
        Sort::Big(n) if !n.is_negative() => outcome::kept(ctx, x),
        Sort::LongRatio(false, _) => outcome::kept(ctx, x),
        _ => None,
    }
}

fn abs(ctx: &Context, x: &Value) -> Result<Value> {
    match (x.as_rational(), x.to_plain_flonum()) {
        (Some(q), _) if q.is_below_zero() => negate(ctx, x),
        (Some(q), _) => outcome::exact(ctx, q.clone()),
        (_, Some(x)) if !Bits::of(x).is_nan() => Value::flonum(x.abs(), &ctx.meter),
        _ => abs_of_other(ctx, x),
    }
}

#[inline(never)]
fn abs_of_other(ctx: &Context, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?;
    has::need(has::FLONUMS)?;
    if let Real::Float(float) = x.point {
        let (target, limb) = (Target::new(ctx, float.format())?, &mut 0);
        return target.real_in(Span { negative: false, ..float.span(limb) }, Default::default());
    }
    let primary = Rounded::exactly(x.point.sign_like().abs());
    Contagion::of([x]).real(ctx, primary, || x.interval().abs(&ctx.meter))
}

#[inline]
fn square_commonly(ctx: &Context, z: Word) -> Option<Value> {
    (MUL.common)(ctx, z, z)
}

fn square(ctx: &Context, z: &Value) -> Result<Value> {
    if z.as_rational().is_some()
        || z.to_inexact_parts().is_some()
        || !cfg!(small) && z.to_plain_flonum().is_some()
    {
        return (MUL.general)(ctx, z, z);
    }
    square_of_other(ctx, z)
}

#[inline(never)]
fn square_of_other(ctx: &Context, z: &Value) -> Result<Value> {
    match operand::number_in(ctx, z, 0)? {
        // Both factors are one number, so bounds around zero cannot make the product negative.
        Number::Real(x) if has::FLONUMS && matches!(x.point, Real::Flonum(_)) => {
            let primary = x.point.apply_inexactly(Mul, x.point, &ctx.meter)?;
            Contagion::of([x]).real(ctx, primary, || {
                let Bounds { lower, upper, .. } = x.interval().abs(&ctx.meter)?;
                let squared = |end| {
                    let end = Operand::plain(end).point;
                    end.apply(Mul, end, &ctx.meter)
                };
                Ok(Bounds::new(squared(lower)?.down(), squared(upper)?.up()))
            })
        }
        _ => of(Mul).apply(ctx, z, z),
    }
}
