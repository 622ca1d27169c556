//! `min` and `max`. The result is inexact if any argument is, and a NaN if any argument is.

use super::nary;
use super::operand;
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum;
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
    let identity = -f64::from(better as i8) * f64::INFINITY;
    if items.is_empty() {
        let improper = ctx.policy.improper_numbers.then(|| outcome::exact_infinity(identity));
        return improper.ok_or(Cause::Arity.into());
    }
    let mut tournament = Tournament { ctx, better, pick, contagion: Contagion::EXACT };
    let (best, contagion) = (tournament.winner(items, 0)?, tournament.contagion);
    let bounds = || {
        items.iter().try_fold(Bounds::new(identity, identity), |all, item| {
            nary::visit(ctx, item)?;
            let own = operand::real(ctx, item, 0)?.interval().to_bounds(&ctx.meter)?;
            Ok(Bounds::new(pick(all.lower, own.lower), pick(all.upper, own.upper)))
        })
    };
    match best {
        Real::Exact(best) => contagion.rational(ctx, best.clone(), |_| bounds()),
        Real::Flonum(_) => contagion.real(ctx, best.to_flonum(&ctx.meter)?, bounds),
    }
}

/// A knock-out, so that one long number meets only a few of many short ones.
struct Tournament<'a> {
    ctx: &'a Context,
    better: Ordering,
    pick: fn(f64, f64) -> f64,
    contagion: Contagion,
}

impl Tournament<'_> {
    /// The best of items that are not empty, and start at argument `first`.
    #[inline(always)]
    fn winner<'v>(&mut self, items: &'v [Value], first: usize) -> Result<Real<'v>> {
        let [only] = items else { return self.play(items, first) };
        let x = operand::real(self.ctx, only, first)?.with_primary(self.ctx, first)?;
        self.contagion = self.contagion.with(x);
        nary::visit(self.ctx, only)?;
        Ok(x.point)
    }

    fn play<'v>(&mut self, items: &'v [Value], first: usize) -> Result<Real<'v>> {
        let (left, right) = items.split_at(items.len() / 2);
        let (x, y) = (self.winner(left, first)?, self.winner(right, first + left.len())?);
        Ok(match (x, y) {
            (Real::Flonum(x), Real::Flonum(y)) => Real::Flonum((self.pick)(y, x)),
            // Beside a double zero, an exact one counts as 0.0.
            (Real::Flonum(zero), exact) | (exact, Real::Flonum(zero))
                if zero == 0.0 && exact.is_zero() =>
            {
                Real::Flonum((self.pick)(zero, 0.0))
            }
            _ if y.is_nan() || y.compare(x, &self.ctx.meter)? == Some(self.better) => y,
            _ => x,
        })
    }
}
