//! Runs of adjacent bits in an integer.

use super::{admit_change, distance, flip, position};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::integer::Logic;
use crate::meter::Meter;
use crate::tower::{nary, operand, outcome};
use crate::value::{Integer, Value};

/// An integer, which is the first argument of a call, and a place in it.
pub struct Field<'a> {
    n: &'a Integer,
    start: u64,
    /// In full, since a rotation by nearly a huge width moves bits a short way down.
    width: Integer,
}

impl<'a> Field<'a> {
    /// From bit `start` up to, but without, bit `end`.
    pub fn between(n: &'a Value, start: &Value, end: &Value, meter: &Meter) -> Result<Self> {
        Self::from_places(operand::exact_integer(n, 0)?, [start, end], 1, meter)
    }

    /// `between`, for a call whose second argument is another integer, which this gives too.
    fn after_operand(
        [n, other, start, end]: [&'a Value; 4],
        meter: &Meter,
    ) -> Result<(Self, &'a Integer)> {
        let (n, other) = (operand::exact_integer(n, 0)?, operand::exact_integer(other, 1)?);
        Ok((Self::from_places(n, [start, end], 2, meter)?, other))
    }

    fn from_places(
        n: &'a Integer,
        [start, end]: [&Value; 2],
        index: usize,
        meter: &Meter,
    ) -> Result<Self> {
        let start = operand::natural(start, index)?;
        let width = operand::natural(end, index + 1)?.sub(start, meter)?;
        if width.is_negative() {
            return Err(Cause::BitIndex.at(index + 1));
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

    /// Whether each of the field's bits is `bit`, as it is in an empty field.
    pub fn is_all(&self, bit: bool) -> bool {
        self.n.length_below(self.start + distance(&self.width), bit) <= self.start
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
        self.replace_by(ctx, operand::exact_integer(source, 3)?)
    }

    /// The integer with `bit` throughout the field.
    pub fn fill(&self, ctx: &Context, bit: bool) -> Result<Value> {
        self.replace_by(ctx, &Integer::from_i32(-i32::from(bit)))
    }

    fn replace_by(&self, ctx: &Context, source: &Integer) -> Result<Value> {
        let width = distance(&self.width);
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
        self.rotate_by(ctx, operand::natural(count, 3)?)
    }

    fn rotate_by(&self, ctx: &Context, count: &Integer) -> Result<Value> {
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

/// `Field::replace`, of `n`, the source, the start and the end.
pub fn replace(ctx: &Context, args: [&Value; 4]) -> Result<Value> {
    let (field, source) = Field::after_operand(args, &ctx.meter)?;
    field.replace_by(ctx, source)
}

/// As `replace`, with the bits that the source has in the same field.
pub fn replace_same(ctx: &Context, args: [&Value; 4]) -> Result<Value> {
    let (field, source) = Field::after_operand(args, &ctx.meter)?;
    nary::visit(ctx, source)?;
    field.replace_by(ctx, &source.shift_right(field.start, &ctx.meter)?)
}

/// `Field::rotate`, of `n`, a count that may be negative, the start and the end.
pub fn rotate(ctx: &Context, args: [&Value; 4]) -> Result<Value> {
    let (field, count) = Field::after_operand(args, &ctx.meter)?;
    field.rotate_by(ctx, count)
}
