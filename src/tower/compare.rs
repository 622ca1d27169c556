//! Comparison by true values, so that it is transitive across exact and inexact numbers.

use super::dispatch::{Binary, family};
use super::nary::{self, List};
use super::operand::{self, Number};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::limbs;
use crate::system::off_path;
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
    pub const fn dispatch(self) -> &'static Binary<bool> {
        match self {
            Self::Equal => &EQUAL,
            Self::Less => &LESS,
            Self::LessOrEqual => &LESS_OR_EQUAL,
            Self::Greater => &GREATER,
            Self::GreaterOrEqual => &GREATER_OR_EQUAL,
        }
    }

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

family! {
    Binary<bool>(a, b) = holds_commonly, holds;
    EQUAL = Relation::Equal,
    LESS = Relation::Less,
    LESS_OR_EQUAL = Relation::LessOrEqual,
    GREATER = Relation::Greater,
    GREATER_OR_EQUAL = Relation::GreaterOrEqual,
}

pub const NOT_EQUAL: Binary<bool> = Binary {
    common: |ctx, a, b| (EQUAL.common)(ctx, a, b).map(|equal| !equal),
    general: |ctx, a, b| (EQUAL.general)(ctx, a, b).map(|equal| !equal),
};

/// The order of two reals; `None` if one is a NaN.
pub const ORDER: Binary<Option<Ordering>> =
    Binary { common: |_, a, b| common_order(a, b).map(Some), general: order };

#[inline(always)]
pub(super) fn common_order(a: Word, b: Word) -> Option<Ordering> {
    if let Some((x, y)) = a.to_smalls(b) {
        return Some(x.cmp(&y));
    }
    off_path();
    // A boxed integer lies beyond every immediate one.
    let beyond = |negative| if negative { Ordering::Less } else { Ordering::Greater };
    match (a.as_big(), b.as_big()) {
        (Some((negative, x)), Some((same, y))) if negative == same => {
            let order = limbs::compare(x, y);
            return Some(if negative { order.reverse() } else { order });
        }
        (Some((negative, _)), Some(_)) => return Some(beyond(negative)),
        (Some((negative, _)), None) => return b.to_small().map(|_| beyond(negative)),
        (None, Some((negative, _))) => return a.to_small().map(|_| beyond(!negative)),
        (None, None) => {}
    }
    if let (Some(x), Some(y)) = (a.to_double(), b.to_double()) {
        return Bits::of(x).compare(Bits::of(y));
    }
    let ((a, b), (c, d)) = (a.to_short_fraction()?, b.to_short_fraction()?);
    Some((i64::from(a) * i64::from(d)).cmp(&(i64::from(c) * i64::from(b))))
}

#[inline(always)]
fn holds_commonly(_: &Context, relation: Relation, a: Word, b: Word) -> Option<bool> {
    if let Some(order) = common_order(a, b) {
        return Some(relation.admits(Some(order)));
    } else if relation != Relation::Equal {
        return None;
    }
    let (a, b) = (a.value()?, b.value()?);
    if let (Some(x), Some(y)) = (a.as_rational(), b.as_rational()) {
        return x.is_plainly_unequal(y).then_some(false);
    }
    // A number off the real axis equals no real.
    let parts =
        |z: &Value| z.to_inexact_parts().or_else(|| Some([Word::from(z).to_double()?, 0.0]));
    let ([re, im], [other_re, other_im]) = (parts(a)?.map(Bits::of), parts(b)?.map(Bits::of));
    Some(re.compare(other_re)?.is_eq() && im.compare(other_im)?.is_eq())
}

fn order(ctx: &Context, a: &Value, b: &Value) -> Result<Option<Ordering>> {
    match (operand::plain_real(a), operand::plain_real(b)) {
        (Some(x), Some(y)) => x.compare(y, &ctx.meter),
        _ => order_reals(ctx, a, b),
    }
}

#[inline(never)]
fn order_reals(ctx: &Context, a: &Value, b: &Value) -> Result<Option<Ordering>> {
    let x = operand::real(ctx, a, 0)?.with_primary(ctx, 0)?;
    let y = operand::real(ctx, b, 1)?.with_primary(ctx, 1)?;
    x.point.compare(y.point, &ctx.meter)
}

#[inline(always)]
fn holds(ctx: &Context, relation: Relation, a: &Value, b: &Value) -> Result<bool> {
    match relation {
        Relation::Equal => equal(ctx, a, b),
        _ => Ok(relation.admits(order(ctx, a, b)?)),
    }
}

fn equal(ctx: &Context, a: &Value, b: &Value) -> Result<bool> {
    match (operand::plain_real(a), operand::plain_real(b)) {
        (Some(Real::Exact(x)), Some(Real::Exact(y))) => Ok(x == y),
        (Some(Real::Exact(q)), Some(Real::Flonum(x)))
        | (Some(Real::Flonum(x)), Some(Real::Exact(q))) => {
            Ok(q.to_equal_flonum().is_some_and(|y| Bits::of(x).rank() == Bits::of(y).rank()))
        }
        _ => equal_numbers(ctx, a, b),
    }
}

#[inline(never)]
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
pub fn against_zero(ctx: &Context, relation: Relation, x: &Value) -> Result<bool> {
    relation.dispatch().apply(ctx, x, &Integer::ZERO)
}

/// Whether the relation holds between all neighbours. Every item is checked, whatever the answer.
pub fn chain(ctx: &Context, relation: Relation, list: List) -> Result<bool> {
    if let ([a, b], None) = (list.items, list.cycle_start()) {
        return relation.dispatch().apply(ctx, a, b);
    }
    let count = list.items.len();
    let neighbours = (1..count).map(|next| (next - 1, next));
    let mut all = true;
    for (left, right) in neighbours.chain(list.cycle_start().map(|start| (count - 1, start))) {
        all &= relation
            .dispatch()
            .apply(ctx, &list.items[left], &list.items[right])
            .map_err(|error| error.renumber(|side| if side == 0 { left } else { right }))?;
        nary::visit(ctx, &list.items[right])?;
    }
    if let [only] = list.items {
        against_zero(ctx, relation, only)?;
    }
    Ok(all)
}
