//! Fixnums, doubles and booleans as machine values: in and out of a `Value`, and over a list.

use super::compare::Relation;
use super::{nary, operand};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::meter::Meter;
use crate::value::{Integer, Value, Word};
use std::cmp::Ordering;

/// A machine value: `i64` for a fixnum, `f64` for a flonum, and `bool`.
pub trait Unboxed: Copy {
    fn from_immediate(word: Word) -> Option<Self>;
    fn from_value(value: &Value, index: usize) -> Result<Self>;
    fn to_immediate(self) -> Option<Value>;
    fn to_value(self, meter: &Meter) -> Result<Value>;
    fn compare(self, other: Self) -> Option<Ordering>;

    #[inline]
    fn stands_in(self, relation: Relation, other: Self) -> bool {
        relation.admits(self.compare(other))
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
        let mut total = Self::from_value(&args[0], 0)?;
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
        if args.is_empty() {
            return Ok(true);
        }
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
    fn from_immediate(word: Word) -> Option<Self> {
        word.to_small()
    }

    #[inline]
    fn from_value(value: &Value, index: usize) -> Result<Self> {
        operand::fixnum(value, index)
    }

    #[inline]
    fn to_immediate(self) -> Option<Value> {
        Value::small(self)
    }

    #[inline]
    fn to_value(self, meter: &Meter) -> Result<Value> {
        Integer::from_i64(self, meter).map(Value::from)
    }

    #[inline]
    fn compare(self, other: Self) -> Option<Ordering> {
        Some(self.cmp(&other))
    }
}

impl Unboxed for f64 {
    #[inline]
    fn from_immediate(word: Word) -> Option<Self> {
        word.to_flonum()
    }

    #[inline]
    fn from_value(value: &Value, index: usize) -> Result<Self> {
        operand::flonum(value, index)
    }

    #[inline]
    fn to_immediate(self) -> Option<Value> {
        Value::immediate_flonum(self)
    }

    #[inline]
    fn to_value(self, meter: &Meter) -> Result<Value> {
        Value::flonum(self, meter)
    }

    #[inline]
    fn compare(self, other: Self) -> Option<Ordering> {
        Bits::of(self).compare(Bits::of(other))
    }
}

impl Unboxed for bool {
    fn from_immediate(word: Word) -> Option<Self> {
        Self::from_value(word.value()?, 0).ok()
    }

    fn from_value(value: &Value, index: usize) -> Result<Self> {
        operand::boolean(value, index)
    }

    #[inline]
    fn to_immediate(self) -> Option<Value> {
        Some(self.into())
    }

    #[inline]
    fn to_value(self, _: &Meter) -> Result<Value> {
        Ok(self.into())
    }

    fn compare(self, other: Self) -> Option<Ordering> {
        Some(self.cmp(&other))
    }
}
