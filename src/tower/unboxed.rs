//! Operations on fixnums and on doubles, applied to arguments that must all be of that one kind.

use super::compare::Relation::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use super::dispatch::{Binary, family};
use super::{nary, operand};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::meter::Meter;
use crate::value::Word;
use crate::value::{Integer, Value};

/// A machine number: `i64` for a fixnum, `f64` for a flonum.
pub trait Unboxed: Copy + Default {
    fn from_immediate(word: Word) -> Option<Self>;
    fn from_value(value: &Value, index: usize) -> Result<Self>;

    fn to_value(self, meter: &Meter) -> Result<Value>;

    fn stands_in(self, relation: Relation, other: Self) -> bool;

    #[inline(never)]
    fn of_one(ctx: &Context, x: &Value, body: fn(Self) -> Result<Self>) -> Result<Value> {
        body(Self::from_value(x, 0)?)?.to_value(&ctx.meter)
    }

    #[inline(never)]
    fn of_two(
        ctx: &Context,
        a: &Value,
        b: &Value,
        body: fn(Self, Self) -> Result<Self>,
    ) -> Result<Value> {
        body(Self::from_value(a, 0)?, Self::from_value(b, 1)?)?.to_value(&ctx.meter)
    }

    /// The first `N` arguments.
    #[inline]
    fn unbox<const N: usize>(args: &[Value]) -> Result<[Self; N]> {
        let args: &[Value; N] = args.first_chunk().ok_or(Cause::Arity)?;
        let mut numbers = [Self::default(); N];
        for (index, arg) in args.iter().enumerate() {
            numbers[index] = Self::from_value(arg, index)?;
        }
        Ok(numbers)
    }

    #[inline]
    fn map<const N: usize>(
        ctx: &Context,
        args: &[Value],
        body: impl FnOnce([Self; N]) -> Self,
    ) -> Result<Value> {
        body(Self::unbox(args)?).to_value(&ctx.meter)
    }

    #[inline]
    fn try_map<const N: usize>(
        ctx: &Context,
        args: &[Value],
        body: impl FnOnce([Self; N]) -> Result<Self>,
    ) -> Result<Value> {
        body(Self::unbox(args)?)?.to_value(&ctx.meter)
    }

    #[inline]
    fn pair<const N: usize>(
        ctx: &Context,
        args: &[Value],
        body: impl FnOnce([Self; N]) -> Result<[Self; 2]>,
    ) -> Result<[Value; 2]> {
        let [first, second] = body(Self::unbox(args)?)?;
        Ok([first.to_value(&ctx.meter)?, second.to_value(&ctx.meter)?])
    }

    #[inline]
    fn test(args: &[Value], body: impl FnOnce(Self) -> bool) -> Result<bool> {
        Self::unbox(args).map(|[x]| body(x))
    }

    /// Combines the arguments from the left. With none, the result is `empty`.
    #[inline]
    fn fold(
        ctx: &Context,
        args: &[Value],
        empty: Self,
        step: impl Fn(Self, Self) -> Result<Self>,
    ) -> Result<Value> {
        if args.is_empty() {
            return empty.to_value(&ctx.meter);
        }
        Self::reduce(ctx, args, step)?.to_value(&ctx.meter)
    }

    /// Combines one or more arguments from the left. A step blames the argument that it takes in.
    #[inline]
    fn reduce(
        ctx: &Context,
        args: &[Value],
        mut step: impl FnMut(Self, Self) -> Result<Self>,
    ) -> Result<Self> {
        let [mut total] = Self::unbox(args)?;
        for (index, arg) in args.iter().enumerate().skip(1) {
            let next = Self::from_value(arg, index)?;
            total = step(total, next).map_err(|error| error.renumber(|_| index))?;
            nary::visit(ctx, arg)?;
        }
        Ok(total)
    }

    /// Whether the relation holds between all neighbours. Every argument is checked.
    #[inline]
    fn chain(ctx: &Context, args: &[Value], relation: Relation) -> Result<bool> {
        let mut all = true;
        Self::reduce(ctx, args, |a, b| {
            all &= a.stands_in(relation, b);
            Ok(b)
        })?;
        Ok(all)
    }
}

impl Unboxed for i64 {
    #[inline(always)]
    fn from_immediate(word: Word) -> Option<Self> {
        word.to_small()
    }

    #[inline]
    fn from_value(value: &Value, index: usize) -> Result<Self> {
        operand::fixnum(value, index)
    }

    #[inline]
    fn to_value(self, meter: &Meter) -> Result<Value> {
        Integer::from_i64(self, meter).map(Value::from)
    }

    #[inline]
    fn stands_in(self, relation: Relation, other: Self) -> bool {
        relation.admits(Some(self.cmp(&other)))
    }
}

impl Unboxed for f64 {
    #[inline(always)]
    fn from_immediate(word: Word) -> Option<Self> {
        word.to_flonum()
    }

    #[inline]
    fn from_value(value: &Value, index: usize) -> Result<Self> {
        operand::flonum(value, index)
    }

    #[inline]
    fn to_value(self, meter: &Meter) -> Result<Value> {
        Value::flonum(self, meter)
    }

    #[inline]
    fn stands_in(self, relation: Relation, other: Self) -> bool {
        relation.admits(Bits::of(self).compare(Bits::of(other)))
    }
}

#[inline(always)]
fn holds_commonly<T: Unboxed>(_: &Context, relation: Relation, a: Word, b: Word) -> Option<bool> {
    Some(T::from_immediate(a)?.stands_in(relation, T::from_immediate(b)?))
}

fn holds<T: Unboxed>(_: &Context, relation: Relation, a: &Value, b: &Value) -> Result<bool> {
    Ok(T::from_value(a, 0)?.stands_in(relation, T::from_value(b, 1)?))
}

family! {
    Binary<bool>(a, b) = holds_commonly::<i64>, holds::<i64>;
    FX_EQUAL = Equal, FX_LESS = Less, FX_LESS_OR_EQUAL = LessOrEqual,
    FX_GREATER = Greater, FX_GREATER_OR_EQUAL = GreaterOrEqual,
}

family! {
    Binary<bool>(a, b) = holds_commonly::<f64>, holds::<f64>;
    FL_EQUAL = Equal, FL_LESS = Less, FL_LESS_OR_EQUAL = LessOrEqual,
    FL_GREATER = Greater, FL_GREATER_OR_EQUAL = GreaterOrEqual,
}
