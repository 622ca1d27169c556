//! Guile's narrower forms of two operations.

use super::dispatch::{Binary, Unary};
use super::operand;
use super::power::EXPT;
use crate::kinds::flonum::Bits;
use crate::value::Integer;

/// A power with an exact integer as its exponent. Any number to the power 0 is an exact 1.
pub const INTEGER_EXPT: Binary = Binary::new(
    |ctx, base, exponent| {
        exponent.to_small().filter(|&count| count != 0)?;
        (EXPT.common)(ctx, base, exponent)
    },
    |ctx, base, exponent| {
        operand::combinable(ctx, base, 0)?;
        if operand::exact_integer(exponent, 1)?.is_zero() {
            return Ok(Integer::ONE.into());
        }
        (EXPT.general)(ctx, base, exponent)
    },
);

/// Whether a real is an infinity.
pub const IS_INF: Unary<bool> = Unary::new(
    |_, x| x.to_small().map(|_| false).or(x.to_flonum().map(|x| Bits::of(x).is_infinite())),
    |ctx, x| Ok(operand::real(ctx, x, 0)?.point.is_infinite()),
);
