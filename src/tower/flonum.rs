//! Making a flonum of any number, and the parity of a flonum.

use super::dispatch::Unary;
use super::exactness::TO_FLONUM;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::value::Value;

/// The double nearest a real, and a NaN for any other number, as SRFI 144's note recommends.
pub const FROM_NUMBER: Unary =
    Unary::new(TO_FLONUM.common, |ctx, z| match (TO_FLONUM.general)(ctx, z) {
        Err(error) if error.cause() == Cause::NotReal => Value::flonum(f64::NAN, &ctx.meter),
        result => result,
    });

/// Only an integer has a parity.
pub fn is_odd(x: f64) -> Result<bool> {
    let x = Bits::of(x);
    if x.is_integer() { Ok(x.is_odd()) } else { Err(Cause::NotInteger.at(0)) }
}

pub fn is_even(x: f64) -> Result<bool> {
    Ok(!is_odd(x)?)
}
