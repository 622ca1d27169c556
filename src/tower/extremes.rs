//! `min` and `max`. The result is a NaN if any argument is. It is inexact if any argument is, unless
//! the dialect gives the winner as it is.

use super::operand::{self, Class, Operand};
use super::outcome::{self, Contagion};
use super::{compare, nary};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::real::Real;
use crate::value::Value;
use std::cmp::Ordering;

pub fn min(ctx: &Context, items: &[Value]) -> Result<Value> {
    extreme(ctx, items, Ordering::Less, flonum::min)
}

pub fn max(ctx: &Context, items: &[Value]) -> Result<Value> {
    extreme(ctx, items, Ordering::Greater, flonum::max)
}

fn extreme(
    ctx: &Context,
    items: &[Value],
    better: Ordering,
    pick: fn(f64, f64) -> f64,
) -> Result<Value> {
    if let [a, b] = items
        && let Some(order) = compare::plain_order(a, b).filter(|order| order.is_ne())
    {
        return outcome::unchanged(ctx, if order == better { a } else { b });
    }
    if let [a, b] = items
        && let (Some(x), Some(y)) = (a.as_rational(), b.as_rational())
    {
        return outcome::unchanged(ctx, if y.compare(x, &ctx.meter)? == better { b } else { a });
    }
    let identity = -f64::from(better as i8) * f64::INFINITY;
    if items.is_empty() {
        let improper = ctx.policy.improper_numbers.then(|| outcome::exact_infinity(identity));
        return improper.ok_or(Cause::Arity.into());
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
    #[inline(always)]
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
