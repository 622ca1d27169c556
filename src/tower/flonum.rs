//! The flonum operations that take or give something besides flonums.

use super::dispatch::{Binary, Unary};
use super::operand;
use super::unboxed::Unboxed;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::{self, Bits};
use crate::value::Value;

pub const FROM_FIXNUM: Unary = Unary::always(from_fixnum);
pub const EXPONENT: Unary = Unary::always(exponent);
pub const SCALE: Binary = Binary::always(scale);

fn from_fixnum(ctx: &Context, n: &Value) -> Result<Value> {
    Value::flonum(flonum::from_i64(operand::fixnum(n, 0)?).value, &ctx.meter)
}

/// `x * 2^exponent`.
fn scale(ctx: &Context, x: &Value, exponent: &Value) -> Result<Value> {
    Value::flonum(flonum::scale(operand::flonum(x, 0)?, operand::fixnum(exponent, 1)?), &ctx.meter)
}

fn exponent(ctx: &Context, x: &Value) -> Result<Value> {
    flonum::exponent(operand::flonum(x, 0)?).to_value(&ctx.meter)
}

/// Only an integer has a parity.
pub fn is_odd(x: f64) -> Result<bool> {
    let x = Bits::of(x);
    if x.is_integer() { Ok(x.is_odd()) } else { Err(Cause::NotInteger.at(0)) }
}

pub fn is_even(x: f64) -> Result<bool> {
    Ok(!is_odd(x)?)
}
