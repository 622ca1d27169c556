//! Comparison by true values, so that it is transitive across exact and inexact numbers.

use super::nary::{self, List};
use super::operand::{self, Number};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::value::{Integer, Value, Word};
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    /// No relation holds between unordered numbers.
    #[inline]
    pub fn admits(self, order: Option<Ordering>) -> bool {
        order.is_some_and(|order| match self {
            Self::Equal => order.is_eq(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        })
    }
}

/// The order of two integers or two immediate doubles, where it needs no context and cannot fail.
#[inline(always)]
pub fn plain_order(a: &Value, b: &Value) -> Option<Ordering> {
    match (a.as_integer(), b.as_integer()) {
        (Some(x), Some(y)) => Some(x.cmp(y)),
        _ => Bits::of(Word::from(a).to_flonum()?).compare(Bits::of(Word::from(b).to_flonum()?)),
    }
}

/// The order of two reals; `None` if one is a NaN.
#[inline]
pub fn order(ctx: &Context, a: &Value, b: &Value) -> Result<Option<Ordering>> {
    plain_order(a, b).map_or_else(|| order_reals(ctx, a, b), |order| Ok(Some(order)))
}

fn order_reals(ctx: &Context, a: &Value, b: &Value) -> Result<Option<Ordering>> {
    let x = operand::real(ctx, a, 0)?.with_primary(ctx, 0)?;
    let y = operand::real(ctx, b, 1)?.with_primary(ctx, 1)?;
    x.point.compare(y.point, &ctx.meter)
}

#[inline]
pub fn holds(ctx: &Context, relation: Relation, a: &Value, b: &Value) -> Result<bool> {
    match (relation, a.as_rational(), b.as_rational()) {
        (Relation::Equal, Some(x), Some(y)) => Ok(x == y),
        (Relation::Equal, ..) => equal_numbers(ctx, a, b),
        _ => Ok(relation.admits(order(ctx, a, b)?)),
    }
}

fn equal_numbers(ctx: &Context, a: &Value, b: &Value) -> Result<bool> {
    let (x, y) = (operand::number(a, 0)?, operand::number(b, 1)?);
    if let (Number::Real(_), Number::Real(_)) = (x, y) {
        return Ok(Relation::Equal.admits(order_reals(ctx, a, b)?));
    }
    let (x, y) = (x.to_complex(), y.to_complex());
    Ok(Relation::Equal.admits(x.re.compare(y.re, &ctx.meter)?)
        && Relation::Equal.admits(x.im.compare(y.im, &ctx.meter)?))
}

/// Whether `x` stands in the relation to zero.
#[inline]
pub fn against_zero(ctx: &Context, relation: Relation, x: &Value) -> Result<bool> {
    holds(ctx, relation, x, &Integer::ZERO)
}

/// Whether the relation holds between all neighbours. Every item is checked, whatever the answer.
pub fn chain(ctx: &Context, relation: Relation, list: List) -> Result<bool> {
    let count = list.items.len();
    let neighbours = (1..count).map(|next| (next - 1, next));
    let mut all = true;
    for (left, right) in neighbours.chain(list.cycle_start().map(|start| (count - 1, start))) {
        all &= holds(ctx, relation, &list.items[left], &list.items[right])
            .map_err(|error| error.renumber(|side| if side == 0 { left } else { right }))?;
        nary::visit(ctx, &list.items[right])?;
    }
    if let [only] = list.items {
        against_zero(ctx, relation, only)?;
    }
    Ok(all)
}
