//! Pi and `e`, at the context's precision.

use crate::context::Context;
use crate::elementary::real::of_floats;
use crate::error::Result;
use crate::system::fpu;
use crate::tower::floats::Target;
use crate::value::Value;
use std::f64::consts::{E, PI};

pub fn pi(ctx: &Context) -> Result<Value> {
    match Target::of_context(ctx)? {
        Some(target) => fpu::in_default_state(|| target.real(&target.goal().lift(PI)?)),
        None => Value::flonum(PI, &ctx.meter),
    }
}

pub fn e(ctx: &Context) -> Result<Value> {
    match Target::of_context(ctx)? {
        Some(target) => target.real(&of_floats::e(target.goal())?),
        None => Value::flonum(E, &ctx.meter),
    }
}
