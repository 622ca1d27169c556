//! The flonum operations that take or give something besides flonums.

use super::operand;
use super::unboxed::Unboxed;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum;
use crate::value::Value;

pub fn from_fixnum(_: &Context, n: &Value) -> Result<Value> {
    Value::flonum(operand::fixnum(n, 0)? as f64)
}

/// `x * 2^exponent`.
pub fn scale(_: &Context, x: &Value, exponent: &Value) -> Result<Value> {
    Value::flonum(flonum::scale(operand::flonum(x, 0)?, operand::fixnum(exponent, 1)?))
}

pub fn exponent(_: &Context, x: &Value) -> Result<Value> {
    flonum::exponent(operand::flonum(x, 0)?).to_value()
}

/// Only an integer has a parity.
pub fn is_odd(x: f64) -> Result<bool> {
    if flonum::is_integer(x) { Ok(flonum::is_odd(x)) } else { Err(Cause::NotInteger.at(0)) }
}

pub fn is_even(x: f64) -> Result<bool> {
    Ok(!is_odd(x)?)
}
