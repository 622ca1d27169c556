//! `min` and `max`. The result is a NaN if any argument is. It is inexact if any argument is, unless
//! the dialect gives the winner as it is.

use super::dispatch::{Binary, family};
use super::operand::{self, Class, Operand};
use super::outcome::{self, Contagion};
use super::{compare, nary};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::complex::PartArithmetic;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::real::Real;
use crate::value::Value;
use crate::value::Word;
use std::cmp::Ordering;

/// A longer list must be charged for.
const MOST_FOLDED: usize = 64;

family! {
    Binary<Value>(a, b) = common, of_two;
    MIN = Ordering::Less, MAX = Ordering::Greater
}

pub fn min(ctx: &Context, items: &[Value]) -> Result<Value> {
    of_list(ctx, Ordering::Less, items)
}

pub fn max(ctx: &Context, items: &[Value]) -> Result<Value> {
    of_list(ctx, Ordering::Greater, items)
}

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn common(ctx: &Context, better: Ordering, a: Word, b: Word) -> Option<Value> {
    let order = compare::common_order(a, b)?;
    let best = if order == better { a } else { b };
    if a.to_smalls(b).is_some() || a.to_ordinary_flonums(b).is_some() {
        return outcome::kept(ctx, best);
    }
    if a.to_flonum().is_none() && b.to_flonum().is_none() {
        return outcome::kept(ctx, best);
    }
    let stays_exact = best.to_flonum().is_none() && ctx.policy.extremes_are_arguments;
    if stays_exact || order.is_eq() { None } else { Value::immediate_flonum(best.to_double()?) }
}

fn of_two(ctx: &Context, better: Ordering, a: &Value, b: &Value) -> Result<Value> {
    if let (Some(x), Some(y)) = (operand::plain_real(a), operand::plain_real(b)) {
        let order = y.compare(x, &ctx.meter)?;
        let (best, point) = if order == Some(better) { (b, y) } else { (a, x) };
        if let (Real::Exact(_), Real::Exact(_)) = (x, y) {
            return outcome::unchanged(ctx, best);
        } else if order != Some(Ordering::Equal) && !ctx.policy.extremes_are_arguments {
            return outcome::flonum(ctx, point.to_flonum(&ctx.meter)?);
        }
    }
    if has::FLONUMS {
        of_any(ctx, better, &[a.clone(), b.clone()])
    } else {
        operand::left_out(ctx, a, b)
    }
}

#[inline(never)]
fn of_list(ctx: &Context, better: Ordering, items: &[Value]) -> Result<Value> {
    // Among kinds that are mixed, an early loser's exactness and an early rounding could matter.
    let is_small = |item: &Value| item.to_small().is_some();
    let is_double = |item: &Value| Word::from(item).to_flonum().is_some();
    let folded = match items {
        [first, rest @ ..] if !cfg!(small) && (1..MOST_FOLDED).contains(&rest.len()) => {
            let is_alike =
                rest.len() == 1 || items.iter().all(is_small) || items.iter().all(is_double);
            let step = |best: Value, item: &Value| common(ctx, better, (&best).into(), item.into());
            is_alike.then(|| rest.iter().try_fold(first.clone(), step)).flatten()
        }
        _ => None,
    };
    match (folded, items) {
        (Some(best), _) => Ok(best),
        (None, [a, b]) => of_two(ctx, better, a, b),
        (None, _) => of_any(ctx, better, items),
    }
}

fn of_any(ctx: &Context, better: Ordering, items: &[Value]) -> Result<Value> {
    let pick = if better.is_lt() { flonum::min } else { flonum::max };
    let identity = -f64::from(better as i8) * f64::INFINITY;
    if items.is_empty() {
        ctx.policy.improper_numbers.then_some(()).ok_or(Cause::Arity)?;
        return has::need(has::FLONUMS).map(|()| outcome::exact_infinity(identity));
    }
    let mut tournament = Tournament { ctx, better, contagion: Contagion::EXACT, bounded: false };
    let best = tournament.winner(items, 0)?;
    let as_it_is = ctx.policy.extremes_are_arguments && !tournament.bounded && !best.point.is_nan();
    let contagion = if as_it_is { Contagion::of([best]) } else { tournament.contagion };
    let bounds = || {
        items.iter().try_fold(Bounds::new(identity, identity), |all, item| {
            nary::visit(ctx, item)?;
            let own = operand::real(ctx, item, 0)?.interval().to_bounds(&ctx.meter)?;
            Ok(Bounds::new(pick(all.lower, own.lower), pick(all.upper, own.upper)))
        })
    };
    match best.point {
        Real::Exact(best) => contagion.rational(ctx, best.clone(), |_| bounds()),
        Real::Flonum(best) => contagion.real(ctx, Rounded::exactly(best), bounds),
        Real::Float(_) => {
            let target = contagion.target(ctx)?.ok_or(Cause::Internal)?;
            contagion.float(ctx, target, &target.arithmetic().alone(best.point)?)
        }
    }
}

/// A knock-out, so that one long number meets only a few of many short ones.
struct Tournament<'a> {
    ctx: &'a Context,
    better: Ordering,
    contagion: Contagion,
    bounded: bool,
}

impl Tournament<'_> {
    /// The best of items that are not empty, and start at argument `first`.
    // A call for each item costs as much as comparing two small numbers.
    #[cfg_attr(not(small), inline(always))]
    fn winner<'v>(&mut self, items: &'v [Value], first: usize) -> Result<Operand<'v>> {
        let [only] = items else { return self.play(items, first) };
        let x = operand::real(self.ctx, only, first)?.with_primary(self.ctx, first)?;
        self.contagion = self.contagion.with(x);
        self.bounded |= x.class == Class::Bounded;
        nary::visit(self.ctx, only)?;
        Ok(x)
    }

    fn play<'v>(&mut self, items: &'v [Value], first: usize) -> Result<Operand<'v>> {
        let (left, right) = items.split_at(items.len() / 2);
        let (x, y) = (self.winner(left, first)?, self.winner(right, first + left.len())?);
        // -0.0 is under the other zeros.
        let side = |x: Operand| x.point.sign_like().is_sign_positive();
        let order = y.point.compare(x.point, &self.ctx.meter)?;
        let second_wins = match order.map(|order| order.then(side(y).cmp(&side(x)))) {
            None => y.point.is_nan(),
            Some(Ordering::Equal) => y.class > x.class,
            Some(order) => order == self.better,
        };
        Ok(if second_wins { y } else { x })
    }
}
