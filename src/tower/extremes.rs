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
    let (mut contagion, mut best) = (Contagion::EXACT, Real::Flonum(identity));
    for (index, item) in items.iter().enumerate() {
        let x = operand::real(ctx, item, index)?.with_primary(ctx, index)?;
        contagion = contagion.with(x);
        best = match (x.point, best) {
            (Real::Flonum(x), Real::Flonum(best)) => Real::Flonum(pick(x, best)),
            (x, _) if x.is_nan() || x.compare(best, &ctx.meter)? == Some(better) => x,
            _ => best,
        };
        nary::visit(ctx, item)?;
    }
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
