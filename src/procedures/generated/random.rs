//! Random numbers.

// Generated from catalogue/random.toml by `make generated`. Do not edit.

use crate::context::Context;
use crate::error::Result;
use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::dispatch::{Binary, Unary};
use crate::tower::random;
use crate::tower::unboxed::Unboxed;
use crate::value::Integer;

pub const RANDOM: Work = Work {
    function: c"knum_random",
    of_two: Some(fixed!(2, Binary::always(random::number))),
    of_one: Some(fixed!(
        1,
        Unary::always(|ctx, max| random::number(ctx, &Integer::ZERO, max)
            .map_err(|error| error.renumber(|_| 0)))
    )),
    body: Body::One(|ctx, _| random_fraction(ctx)?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "random"),
};

pub const FX_RANDOM: Work = Work {
    function: c"knum_fx_random",
    of_two: Some(fixed!(
        2,
        Binary::always(|ctx, min, max| fx_random(
            ctx,
            i64::from_value(min, 0)?,
            i64::from_value(max, 1)?
        )?
        .to_value(&ctx.meter))
    )),
    of_one: Some(fixed!(
        1,
        Unary::always(
            |ctx, max| fx_random_below(ctx, i64::from_value(max, 0)?)?.to_value(&ctx.meter)
        )
    )),
    body: Body::One(|ctx, _| fx_random_word(ctx)?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "random"),
};

pub const FL_RANDOM: Work = Work {
    function: c"knum_fl_random",
    of_two: Some(fixed!(
        2,
        Binary::always(|ctx, min, max| fl_random(
            ctx,
            f64::from_value(min, 0)?,
            f64::from_value(max, 1)?
        )?
        .to_value(&ctx.meter))
    )),
    of_one: Some(fixed!(
        1,
        Unary::always(
            |ctx, max| fl_random_below(ctx, f64::from_value(max, 0)?)?.to_value(&ctx.meter)
        )
    )),
    body: Body::One(|ctx, _| random_fraction(ctx)?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "random"),
};

#[inline]
fn random_fraction(ctx: &Context) -> Result<f64> {
    random::flonum(ctx, 0.0, 1.0)
}

#[inline]
fn fx_random(ctx: &Context, min: i64, max: i64) -> Result<i64> {
    random::fixnum(ctx, min, max)
}

#[inline]
fn fx_random_below(ctx: &Context, max: i64) -> Result<i64> {
    random::fixnum(ctx, 0, max).map_err(|error| error.renumber(|_| 0))
}

#[inline]
fn fx_random_word(ctx: &Context) -> Result<i64> {
    random::word(ctx)
}

#[inline]
fn fl_random(ctx: &Context, min: f64, max: f64) -> Result<f64> {
    random::flonum(ctx, min, max)
}

#[inline]
fn fl_random_below(ctx: &Context, max: f64) -> Result<f64> {
    random::flonum(ctx, 0.0, max).map_err(|error| error.renumber(|_| 0))
}
