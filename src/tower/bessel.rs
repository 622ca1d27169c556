//! Bessel functions of a whole order and a double.

use crate::context::Context;
use crate::elementary::bessel::{Kind, bessel};
use crate::error::Result;

/// `J_n(x)`.
pub fn first(ctx: &Context, n: i64, x: f64) -> Result<f64> {
    bessel(Kind::First, n, x, &ctx.meter)
}

/// `Y_n(x)`.
pub fn second(ctx: &Context, n: i64, x: f64) -> Result<f64> {
    bessel(Kind::Second, n, x, &ctx.meter)
}
