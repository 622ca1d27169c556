//! The distance of a point from the origin, given as two reals.

use super::{ordinary, plain, real_result};
use crate::context::Context;
use crate::elementary::{bounds, double, exact, real};
use crate::error::Result;
use crate::system::fpu;
use crate::tower::dispatch::Binary;
use crate::tower::operand;
use crate::tower::outcome::{self, Contagion};
use crate::value::{Value, Word};

pub const HYPOT: Binary = Binary::new(hypot_commonly, hypot);

/// Two integers may have an exact distance.
#[inline]
fn hypot_commonly(_: &Context, x: Word, y: Word) -> Option<Value> {
    if x.to_smalls(y).is_some() {
        return None;
    }
    Value::ordinary_flonum(double::hypot(x.to_double()?, y.to_double()?))
}

fn hypot(ctx: &Context, x: &Value, y: &Value) -> Result<Value> {
    let quick = match Word::from(x).to_smalls(y.into()) {
        Some((x, y)) => of_integers(ctx, x, y),
        None => plain(x).zip(plain(y)).and_then(|(x, y)| ordinary(double::hypot(x, y), &ctx.meter)),
    };
    quick.unwrap_or_else(|| fpu::in_default_state(|| hypot_fully(ctx, x, y)))
}

/// For legs so short that a double holds them, and their distance if that is an integer.
#[inline]
fn of_integers(ctx: &Context, x: i64, y: i64) -> Option<Result<Value>> {
    if (x.unsigned_abs() | y.unsigned_abs()) >> 52 != 0 || !ctx.is_plain() || !fpu::is_default() {
        return None;
    }
    let distance = double::hypot(fpu::pinned(x) as f64, fpu::pinned(y) as f64);
    let (whole, square) = (distance as i64, |n: i64| i128::from(n) * i128::from(n));
    Some(match square(whole) == square(x) + square(y) {
        true => Ok(Value::fitting(whole)),
        false => Value::flonum(distance, &ctx.meter),
    })
}

#[inline(never)]
fn hypot_fully(ctx: &Context, x: &Value, y: &Value) -> Result<Value> {
    let (x, y, meter) = (operand::real(ctx, x, 0)?, operand::real(ctx, y, 1)?, &ctx.meter);
    let distance = match (x.to_exact(), y.to_exact()) {
        (Some(leg), Some(zero)) | (Some(zero), Some(leg)) if zero.is_zero() => {
            Some(leg.abs(meter)?)
        }
        (Some(x), Some(y)) => exact::magnitude([x, y], meter)?,
        _ => None,
    };
    if let Some(distance) = distance {
        return outcome::exact(ctx, distance);
    }
    let contagion = Contagion::of([x, y]);
    if let Some(target) = contagion.target(ctx)? {
        return contagion.float(
            ctx,
            target,
            &real::of_floats::hypot(x.point, y.point, target.goal())?,
        );
    }
    let primary = real::hypot(x.point, y.point, meter)?;
    let bounds = || bounds::hypot(x.interval(), y.interval(), meter);
    real_result(ctx, contagion, primary, bounds)
}
