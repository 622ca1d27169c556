//! Comparison by true values, so that it is transitive across exact and inexact numbers.
//!
//! Inlining is forced so that each relation gets its own code, and its common case no stack frame.

use super::dispatch::{Binary, family};
use super::identity;
use super::nary::{self, List};
use super::operand::{self, Number};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::limbs;
use crate::value::{Big, Sort};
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

pub const NOT_EQUAL: Binary<bool> = Binary::new(
    |ctx, a, b| (EQUAL.common)(ctx, a, b).map(|equal| !equal),
    |ctx, a, b| (EQUAL.general)(ctx, a, b).map(|equal| !equal),
);

/// The order of two reals; `None` if one is a NaN.
pub const ORDER: Binary<Option<Ordering>> =
    Binary::new(|_, a, b| common_order(a, b).map(Some), order);

#[inline]
pub(super) fn common_order(a: Word, b: Word) -> Option<Ordering> {
    let (x, y) = ranks(a, b)?;
    Some(x.cmp(&y))
}

/// Two integers in the order of the operands.
#[inline(always)]
fn ranks(a: Word, b: Word) -> Option<(i64, i64)> {
    if let Some(both) = a.to_smalls(b) {
        return Some(both);
    } else if let Some((x, y)) = a.to_ordinary_flonums(b) {
        return Some((Bits::of(x).signed_rank(), Bits::of(y).signed_rank()));
    }
    // A boxed integer lies beyond every immediate one.
    let beyond = |n: Big| if n.is_negative() { -1 } else { 1 };
    if !a.is_immediate() {
        let x = a.as_big()?;
        let Some(y) = b.as_big() else { return b.to_small().map(|_| (beyond(x), 0)) };
        if x.is_negative() != y.is_negative() {
            return Some((beyond(x), 0));
        }
        let order = limbs::compare(x.limbs(), y.limbs()) as i64;
        return Some(if x.is_negative() { (0, order) } else { (order, 0) });
    } else if !b.is_immediate() {
        return Some((0, beyond(b.as_big().filter(|_| a.to_small().is_some())?)));
    } else if a.to_flonum().is_some() || b.to_flonum().is_some() {
        let (x, y) = (Bits::of(a.to_double()?), Bits::of(b.to_double()?));
        return if x.is_nan() || y.is_nan() { None } else { Some((x.rank(), y.rank())) };
    }
    let ((a, b), (c, d)) = (a.to_short_fraction()?, b.to_short_fraction()?);
    Some((i64::from(a) * i64::from(d), i64::from(c) * i64::from(b)))
}

#[inline(always)]
fn holds_commonly(_: &Context, relation: Relation, a: Word, b: Word) -> Option<bool> {
    if relation == Relation::Equal {
        return equal_commonly(a, b);
    }
    Some(relation.admits(Some(common_order(a, b)?)))
}

/// An exact number has one form, so most that differ do so in their first words.
#[inline(always)]
fn equal_commonly(a: Word, b: Word) -> Option<bool> {
    let same = |x: f64, y: f64| Some(Bits::of(x).compare(Bits::of(y))?.is_eq());
    if a.to_smalls(b).is_some() || a.to_ordinary_flonums(b).is_some() {
        return Some(a.is(b));
    }
    let (boxed, other) = if a.is_immediate() { (b, a) } else { (a, b) };
    if boxed.is_immediate() {
        let exact = a.is_exact_immediate() && b.is_exact_immediate();
        return if exact { Some(a.is(b)) } else { same(a.to_double()?, b.to_double()?) };
    }
    match boxed.sort() {
        Sort::Complex(z) => match other.sort() {
            Sort::Complex(w) => Some(same(z[0], w[0])? && same(z[1], w[1])?),
            Sort::Small(_) | Sort::Flonum(_) => (!Bits::of(z[1]).is_zero()).then_some(false),
            _ => None,
        },
        Sort::Big(_) if other.to_flonum().is_some() => {
            // Such a double is in the small integers' range.
            Bits::of(other.to_flonum()?)
                .truncated()
                .filter(|n| n.unsigned_abs() < 1 << 62)
                .map(|_| false)
        }
        _ => identity::are_plainly_distinct(boxed, other).then_some(false),
    }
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

#[cfg_attr(not(small), inline(always))]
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
        (Some(Real::Flonum(x)), Some(Real::Flonum(y))) if !cfg!(small) => {
            Ok(Bits::of(x).rank() == Bits::of(y).rank())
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
    if let Some(sign) =
        x.to_plain_flonum().filter(|_| !cfg!(small)).and_then(|x| Bits::of(x).sign())
    {
        return Ok(relation.admits(Some(sign)));
    }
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
