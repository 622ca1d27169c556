//! Runs of adjacent bits in an integer.

use super::{admit_change, distance, flip, position};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::integer::Logic;
use crate::meter::Meter;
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
    pub fn between(n: &'a Value, start: &Value, end: &Value, meter: &Meter) -> Result<Self> {
        let (n, start) = (operand::exact_integer(n, 0)?, operand::natural(start, 1)?);
        let width = operand::natural(end, 2)?.sub(start, meter)?;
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
        outcome::exact(ctx, self.n.field(self.start, width, &ctx.meter)?)
    }

    /// Refuses a new field that is too long for the size limit. `length` gives how far up from its
    /// start it differs from the sign, and is asked only if the field itself passes the limit.
    fn admit(&self, ctx: &Context, length: impl FnOnce() -> u64) -> Result<()> {
        if self.start + distance(&self.width) <= ctx.max_bits() {
            return Ok(());
        }
        match length() {
            0 => Ok(()),
            length => admit_change(ctx, self.n, self.start + length),
        }
    }

    /// The integer with the low bits of `source` in the field.
    pub fn replace(&self, ctx: &Context, source: &Value) -> Result<Value> {
        let (source, width) = (operand::exact_integer(source, 3)?, distance(&self.width));
        self.admit(ctx, || source.length_below(width, self.n.is_negative()))?;
        let changes =
            self.n.shift_right(self.start, &ctx.meter)?.combine(Logic::Xor, source, &ctx.meter)?;
        nary::visit(ctx, &changes)?;
        flip(ctx, self.n, &changes.field(0, width, &ctx.meter)?, self.start)
    }

    /// Which of the field's bits differ from the sign. However wide the field, these are no more
    /// than the integer has, and a permutation of the field need move only them.
    fn marks(&self, ctx: &Context) -> Result<Integer> {
        let natural = if self.n.is_negative() { self.n.not(&ctx.meter)? } else { self.n.clone() };
        nary::visit(ctx, &natural)?;
        natural.field(self.start, distance(&self.width), &ctx.meter)
    }

    /// The integer in which `marks` have become `moved`.
    fn rearranged(&self, ctx: &Context, marks: &Integer, moved: &Integer) -> Result<Value> {
        nary::visit(ctx, moved)?;
        flip(ctx, self.n, &marks.combine(Logic::Xor, moved, &ctx.meter)?, self.start)
    }

    /// The integer with the field rotated by `count` bits toward its high end.
    pub fn rotate(&self, ctx: &Context, count: &Value) -> Result<Value> {
        let count = operand::natural(count, 3)?;
        if self.width.is_zero() {
            return outcome::exact(ctx, self.n.clone());
        }
        let count = count.remainder(&self.width, Rounding::Floor, &ctx.meter)?;
        let (up, down) = (distance(&count), distance(&self.width.sub(&count, &ctx.meter)?));
        self.admit(ctx, || {
            let top = self.n.length_below(self.start + down, self.n.is_negative());
            if top > self.start { top - self.start + up } else { 0 }
        })?;
        let marks = self.marks(ctx)?;
        let rising = marks.field(0, down, &ctx.meter)?;
        nary::visit(ctx, &rising)?;
        let moved = rising.shift_left(up, &ctx.meter)?.combine(
            Logic::Ior,
            &marks.shift_right(down, &ctx.meter)?,
            &ctx.meter,
        )?;
        self.rearranged(ctx, &marks, &moved)
    }

    /// The integer with the field's bits in reverse order.
    pub fn reverse(&self, ctx: &Context) -> Result<Value> {
        let width = distance(&self.width);
        let end = self.start + width;
        self.admit(ctx, || self.n.first_mark(self.start).map_or(0, |bit| end.saturating_sub(bit)))?;
        let marks = self.marks(ctx)?;
        if marks.is_zero() {
            return outcome::exact(ctx, self.n.clone());
        }
        let moved =
            marks.reverse_bits(&ctx.meter)?.shift_left(width - marks.bit_length(), &ctx.meter)?;
        self.rearranged(ctx, &marks, &moved)
    }
}
