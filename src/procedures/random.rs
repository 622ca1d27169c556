//! LispKit's random numbers. Each procedure takes nothing, `max`, or `min` and `max`.

use super::procedure::{Procedure, number};
use crate::context::Context;
use crate::error::Result;
use crate::tower::random;
use crate::tower::unboxed::Unboxed;
use crate::value::{Integer, Value};

/// From a range whose lower end, if it is left out, is zero.
fn in_range<T: Unboxed>(
    ctx: &Context,
    args: &[Value],
    choose: fn(&Context, T, T) -> Result<T>,
) -> Result<Value> {
    match args {
        [_] => T::try_map(ctx, args, |[max]| {
            choose(ctx, T::default(), max).map_err(|error| error.renumber(|_| 0))
        }),
        _ => T::try_map(ctx, args, |[min, max]| choose(ctx, min, max)),
    }
}

fn any_fixnum(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args {
        [] => random::word(ctx)?.to_value(&ctx.meter),
        _ => in_range(ctx, args, random::fixnum),
    }
}

fn any_flonum(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args {
        [] => random::flonum(ctx, 0.0, 1.0)?.to_value(&ctx.meter),
        _ => in_range(ctx, args, random::flonum),
    }
}

fn any_number(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args {
        [] => any_flonum(ctx, args),
        [max] => random::number(ctx, &Integer::ZERO, max).map_err(|error| error.renumber(|_| 0)),
        [min, max, ..] => random::number(ctx, min, max),
    }
}

pub static LISPKIT: &[Procedure] = &[
    number(c"random", c"knum_random", 0, any_number).up_to(2),
    number(c"fxrandom", c"knum_fx_random", 0, any_fixnum).up_to(2),
    number(c"flrandom", c"knum_fl_random", 0, any_flonum).up_to(2),
];
