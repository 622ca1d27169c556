//! Operations on fixnums and on doubles, applied to arguments that must all be of that one kind.

use super::compare::Relation;
use super::{nary, operand};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::meter::Meter;
use crate::value::{Integer, Value};

/// A machine number: `i64` for a fixnum, `f64` for a flonum.
pub trait Unboxed: Copy + Default {
    fn from_value(value: &Value, index: usize) -> Result<Self>;

    fn to_value(self, meter: &Meter) -> Result<Value>;

    fn stands_in(self, relation: Relation, other: Self) -> bool;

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
        step: impl Fn(Self, Self) -> Self,
    ) -> Result<Value> {
        if args.is_empty() {
            return empty.to_value(&ctx.meter);
        }
        Self::reduce(ctx, args, |a, b| Ok(step(a, b)))?.to_value(&ctx.meter)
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

    /// As `reduce`, except that a lone argument is inverted: the shape of `-` and `/`.
    #[inline]
    fn invert_or_reduce(
        ctx: &Context,
        args: &[Value],
        invert: impl FnOnce(Self) -> Self,
        step: impl Fn(Self, Self) -> Self,
    ) -> Result<Value> {
        let total = Self::reduce(ctx, args, |a, b| Ok(step(a, b)))?;
        if args.len() == 1 { invert(total) } else { total }.to_value(&ctx.meter)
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
