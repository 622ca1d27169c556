//! Runs of adjacent bits in an integer.

use super::{admit_change, distance, flip, position};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::integer::Logic;
use crate::tower::{nary, operand, outcome};
use crate::value::{Integer, Value};

/// An integer and a place in it, from the first three arguments of a call.
pub struct Field<'a> {
    n: &'a Integer,
    start: u64,
    /// In full, since a rotation by nearly a huge width moves bits a short way down.
    width: Integer,
}

impl<'a> Field<'a> {
    /// From bit `start` up to, but without, bit `end`.
    pub fn between(n: &'a Value, start: &Value, end: &Value) -> Result<Self> {
        let (n, start) = (operand::exact_integer(n, 0)?, operand::natural(start, 1)?);
        let width = operand::natural(end, 2)?.sub(start)?;
        if width.is_negative() {
            return Err(Cause::BitIndex.at(2));
        }
        Ok(Self { n, start: distance(start), width })
    }

    /// `size` bits from bit `start` up.
    pub fn sized(n: &'a Value, start: &Value, size: &Value) -> Result<Self> {
        let (n, start) = (operand::exact_integer(n, 0)?, position(start, 1)?);
        Ok(Self { n, start, width: operand::natural(size, 2)?.clone() })
    }

    /// The field's bits, as a natural number.
    pub fn extract(&self, ctx: &Context) -> Result<Value> {
        let width = distance(&self.width);
        if self.n.is_negative() && self.start + width > self.n.bit_length() {
            ctx.admit(width)?;
        }
        outcome::exact(ctx, self.n.field(self.start, width)?)
    }

    /// The integer with the low bits of `source` in the field.
    pub fn replace(&self, ctx: &Context, source: &Value) -> Result<Value> {
        let (source, width) = (operand::exact_integer(source, 3)?, distance(&self.width));
        let changes = self.n.shift_right(self.start)?.combine(Logic::Xor, source)?;
        nary::visit(ctx, &changes)?;
        if changes.is_negative() && width > changes.bit_length() {
            admit_change(ctx, self.n, self.start + width)?;
        }
        flip(ctx, self.n, &changes.field(0, width)?, self.start)
    }

    /// Which of the field's bits differ from the sign. However wide the field, these are no more
    /// than the integer has, and a permutation of the field need move only them.
    fn marks(&self, ctx: &Context) -> Result<Integer> {
        let natural = if self.n.is_negative() { self.n.not()? } else { self.n.clone() };
        nary::visit(ctx, &natural)?;
        natural.field(self.start, distance(&self.width))
    }

    /// The integer in which `marks` have become `moved`.
    fn rearranged(&self, ctx: &Context, marks: &Integer, moved: &Integer) -> Result<Value> {
        nary::visit(ctx, moved)?;
        flip(ctx, self.n, &marks.combine(Logic::Xor, moved)?, self.start)
    }

    /// The integer with the field rotated by `count` bits toward its high end.
    pub fn rotate(&self, ctx: &Context, count: &Value) -> Result<Value> {
        let (count, marks) = (operand::natural(count, 3)?, self.marks(ctx)?);
        if marks.is_zero() {
            return outcome::exact(ctx, self.n.clone());
        }
        let count = count.remainder(&self.width, Rounding::Floor, &ctx.meter)?;
        let (up, down) = (distance(&count), distance(&self.width.sub(&count)?));
        let rising = marks.field(0, down)?;
        nary::visit(ctx, &rising)?;
        if !rising.is_zero() {
            admit_change(ctx, self.n, self.start + up + rising.bit_length())?;
        }
        let moved = rising.shift_left(up)?.combine(Logic::Ior, &marks.shift_right(down)?)?;
        self.rearranged(ctx, &marks, &moved)
    }

    /// The integer with the field's bits in reverse order.
    pub fn reverse(&self, ctx: &Context) -> Result<Value> {
        let (marks, width) = (self.marks(ctx)?, distance(&self.width));
        let Some(lowest) = marks.trailing_zeros() else {
            return outcome::exact(ctx, self.n.clone());
        };
        admit_change(ctx, self.n, self.start + width - lowest)?;
        let moved = marks.reverse_bits()?.shift_left(width - marks.bit_length())?;
        self.rearranged(ctx, &marks, &moved)
    }
}
