//! The traits of `num-traits` that apply to a number of any kind.

use super::{Number, convert, operators};
use crate::context::DEFAULT;
use crate::error::{Error, Result};
use crate::kinds::flonum::Rounded;
use crate::tower::{arithmetic, operand, power, predicates, rounding};
use crate::value::Integer;
use num_bigint::BigInt;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, CheckedSub, FromPrimitive, Inv, Num, One, Pow,
    Signed, ToPrimitive, Zero,
};
use std::cmp::Ordering;

impl Zero for Number {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        predicates::IS_ZERO.apply(&DEFAULT, &self.0) == Ok(true)
    }
}

impl One for Number {
    fn one() -> Self {
        Self(Integer::ONE.into())
    }
}

impl Num for Number {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        DEFAULT.parse(text, radix)
    }
}

/// `abs` panics on a complex number.
impl Signed for Number {
    #[track_caller]
    fn abs(&self) -> Self {
        Self::expect(arithmetic::ABS.apply(&DEFAULT, &self.0))
    }

    #[track_caller]
    fn abs_sub(&self, other: &Self) -> Self {
        if self <= other { Self::zero() } else { self - other }
    }

    /// Exact -1, 0 or 1; a NaN for what has no sign.
    fn signum(&self) -> Self {
        let sign = self.partial_cmp(&Self::zero());
        sign.map_or(Self::from(f64::NAN), |sign: Ordering| Self::from(sign as i8))
    }

    fn is_positive(&self) -> bool {
        *self > Self::zero()
    }

    fn is_negative(&self) -> bool {
        *self < Self::zero()
    }
}

macro_rules! checked {
    ($($Checked:ident::$method:ident = $apply:expr;)*) => {$(
        impl $Checked for Number {
            fn $method(&self, other: &Self) -> Option<Self> {
                $apply.apply(&DEFAULT, &self.0, &other.0).ok().map(Self)
            }
        }
    )*};
}

checked! {
    CheckedAdd::checked_add = arithmetic::ADD;
    CheckedSub::checked_sub = arithmetic::SUB;
    CheckedMul::checked_mul = arithmetic::MUL;
    CheckedDiv::checked_div = arithmetic::DIVIDE;
    CheckedRem::checked_rem = operators::REMAINDER;
}

impl<E: Into<Number>> Pow<E> for &Number {
    type Output = Number;

    #[track_caller]
    fn pow(self, exponent: E) -> Number {
        Number::expect(power::EXPT.apply(&DEFAULT, &self.0, &exponent.into().0))
    }
}

impl<E: Into<Number>> Pow<E> for Number {
    type Output = Number;

    #[track_caller]
    fn pow(self, exponent: E) -> Number {
        (&self).pow(exponent)
    }
}

impl Inv for Number {
    type Output = Number;

    #[track_caller]
    fn inv(self) -> Number {
        Self::expect(arithmetic::RECIPROCAL.apply(&DEFAULT, &self.0))
    }
}

impl Number {
    fn rounded(&self) -> Option<Rounded> {
        operand::real(&DEFAULT, &self.0, 0).ok()?.point.to_flonum(&DEFAULT.meter).ok()
    }

    /// The integer toward zero, if it has at most 128 bits.
    fn truncated(&self) -> Option<BigInt> {
        if operand::real(&DEFAULT, &self.0, 0).ok()?.point.order() > 130 {
            return None;
        }
        let integer = rounding::TO_INTEGER.apply(&DEFAULT, &self.0).ok()?;
        (integer.as_integer()?.limb_count() <= 2).then(|| Self(integer).try_into().ok())?
    }
}

/// Conversions to integers truncate, as they do from Rust's floats.
impl ToPrimitive for Number {
    fn to_i64(&self) -> Option<i64> {
        self.0.to_small().or_else(|| self.truncated()?.to_i64())
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_i128()?.to_u64()
    }

    fn to_i128(&self) -> Option<i128> {
        self.0.to_small().map(i128::from).or_else(|| self.truncated()?.to_i128())
    }

    fn to_u128(&self) -> Option<u128> {
        self.truncated()?.to_u128()
    }

    fn to_f32(&self) -> Option<f32> {
        self.rounded().map(convert::single)
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.rounded()?.value)
    }
}

macro_rules! from_primitive {
    ($($method:ident($machine:ty)),*) => {
        impl FromPrimitive for Number {$(
            fn $method(n: $machine) -> Option<Self> {
                Some(n.into())
            }
        )*}
    };
}

from_primitive!(from_i64(i64), from_u64(u64), from_i128(i128), from_u128(u128), from_f64(f64));
