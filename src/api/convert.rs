//! To and from machine numbers, `BigInt` and `BigRational`.

use super::{Number, vector};
use crate::context::DEFAULT;
use crate::error::{Cause, Error, Result};
use crate::kinds::flonum::Rounded;
use crate::kinds::integer::ByteFormat;
use crate::tower::{exactness, operand};
use crate::value::{Integer, Rational, Value};
use num_bigint::BigInt;
use num_rational::BigRational;

const BYTES: ByteFormat = ByteFormat { signed: true, big_endian: false };

macro_rules! from_machine {
    ($make:expr => $($machine:ty),*) => {$(
        impl From<$machine> for Number {
            #[inline]
            #[track_caller]
            fn from(n: $machine) -> Self {
                Self::expect($make(n as _, &DEFAULT.meter))
            }
        }
    )*};
}

from_machine!(Integer::from_i128 => i8, i16, i32, i64, i128, isize);
from_machine!(|n, meter| Integer::from_wide(false, n, meter) => u8, u16, u32, u64, u128, usize);
from_machine!(Value::flonum => f32, f64);

impl From<&Number> for Number {
    fn from(number: &Number) -> Self {
        number.clone()
    }
}

fn from_big(n: &BigInt) -> Result<Integer> {
    Integer::from_bytes(&n.to_signed_bytes_le(), BYTES, &DEFAULT.meter)
}

fn to_big(n: &Integer) -> Result<BigInt> {
    let mut bytes = vector::filled(0, n.byte_length(BYTES.signed).ok_or(Cause::Range)?)?;
    n.write_bytes(&mut bytes, BYTES.big_endian);
    Ok(BigInt::from_signed_bytes_le(&bytes))
}

impl From<&BigInt> for Number {
    #[track_caller]
    fn from(n: &BigInt) -> Self {
        Self::expect(from_big(n))
    }
}

impl From<&BigRational> for Number {
    /// Reduces the ratio if need be, and panics if its denominator is zero.
    #[track_caller]
    fn from(q: &BigRational) -> Self {
        Self::expect(from_big(q.denom()).and_then(|denominator| {
            if denominator.is_zero() {
                return Err(Cause::DivideByZero.into());
            }
            Rational::new(&from_big(q.numer())?, &denominator, &DEFAULT.meter)
        }))
    }
}

impl TryFrom<&Number> for BigInt {
    type Error = Error;

    /// Fails unless the number is an exact integer.
    fn try_from(n: &Number) -> Result<Self> {
        to_big(operand::exact_integer(&n.0, 0)?)
    }
}

impl TryFrom<&Number> for BigRational {
    type Error = Error;

    /// The true value of a finite real, exact or not.
    fn try_from(x: &Number) -> Result<Self> {
        let exact = exactness::EXACT.apply(&DEFAULT, &x.0)?;
        let (numerator, denominator) = exact.as_rational().ok_or(Cause::NotRational.at(0))?.parts();
        Ok(Self::new_raw(to_big(&numerator)?, to_big(&denominator)?))
    }
}

macro_rules! from_owned {
    ($($big:ty),*) => {$(
        impl From<$big> for Number {
            #[track_caller]
            fn from(big: $big) -> Self {
                Self::from(&big)
            }
        }
    )*};
}

from_owned!(BigInt, BigRational);

macro_rules! to_integers {
    ($($machine:ty),*) => {$(
        impl TryFrom<&Number> for $machine {
            type Error = Error;

            /// Fails unless the number is an exact integer that fits.
            #[inline]
            fn try_from(n: &Number) -> Result<Self> {
                let fitting = match operand::exact_integer(&n.0, 0)?.to_wide() {
                    Some((false, magnitude)) => Self::try_from(magnitude).ok(),
                    Some((true, magnitude)) => {
                        0i128.checked_sub_unsigned(magnitude).and_then(|n| Self::try_from(n).ok())
                    }
                    None => None,
                };
                fitting.ok_or(Cause::Range.at(0))
            }
        }

        try_from_owned!($machine);
    )*};
}

macro_rules! to_floats {
    ($($machine:ty = $nearest:ident),*) => {$(
        impl TryFrom<&Number> for $machine {
            type Error = Error;

            /// The nearest to a real. Fails for a finite one that would round to an infinity.
            #[inline]
            fn try_from(x: &Number) -> Result<Self> {
                let real = operand::real(&DEFAULT, &x.0, 0)?.point;
                let nearest = $nearest(real.to_flonum(&DEFAULT.meter)?);
                let overflowed = nearest.is_infinite() && real.is_finite();
                if overflowed { Err(Cause::Range.at(0)) } else { Ok(nearest) }
            }
        }

        try_from_owned!($machine);
    )*};
}

macro_rules! try_from_owned {
    ($($target:ty),*) => {$(
        impl TryFrom<Number> for $target {
            type Error = Error;

            #[inline]
            fn try_from(number: Number) -> Result<Self> {
                Self::try_from(&number)
            }
        }
    )*};
}

#[inline]
fn double(rounded: Rounded) -> f64 {
    rounded.value
}

/// Rounding to odd first keeps the second rounding from meeting a false tie.
pub(super) fn single(rounded: Rounded) -> f32 {
    (if rounded.down().to_bits() % 2 == 1 { rounded.down() } else { rounded.up() }) as f32
}

to_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
to_floats!(f32 = single, f64 = double);
try_from_owned!(BigInt, BigRational);
