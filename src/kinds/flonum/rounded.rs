//! The double nearest a number: the fast case of `Grid::round`, and the ways into that.

use super::{Bits, LEAST_EXPONENT, PRECISION};
use crate::has;
use crate::limbs::{self, wide};
use crate::system::off_path;
use std::cmp::Ordering;

/// The double nearest some true value, and which side of it that lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    pub value: f64,
    /// `value` ordered against the true value.
    pub error: Ordering,
}

impl Rounded {
    #[inline]
    pub fn exactly(value: f64) -> Self {
        Self { value, error: Ordering::Equal }
    }

    /// `value`, where the true value is above it by something with the sign of `residual`.
    #[inline]
    pub fn with_residual(value: f64, residual: f64) -> Self {
        Self { value, error: 0.0.partial_cmp(&residual).unwrap_or(Ordering::Equal) }
    }

    /// Rounds `mantissa * 2^exponent`, plus something under the mantissa's lowest bit if `sticky`.
    /// A sticky mantissa needs at least 54 bits.
    pub fn from_binary(negative: bool, mantissa: u128, exponent: i64, sticky: bool) -> Self {
        if cfg!(small) {
            return Self::to_precision(negative, mantissa, exponent, sticky, PRECISION);
        }
        let zeros = (mantissa | 1).leading_zeros();
        let (word, rest) = wide::split(mantissa << zeros);
        let exponent = exponent.saturating_add(64 - i64::from(zeros));
        Self::from_word(negative, word, exponent, sticky || rest != 0)
    }

    /// `from_binary` of one word, which is quick where the result is normal.
    // A call, with its result in memory, costs about as much as the rounding.
    #[cfg_attr(not(small), inline(always))]
    pub fn from_word(negative: bool, mantissa: u64, exponent: i64, sticky: bool) -> Self {
        const SPARE: u32 = u64::BITS - PRECISION;
        let zeros = mantissa.leading_zeros();
        let field =
            exponent.wrapping_add(i64::from(SPARE) - i64::from(zeros) - LEAST_EXPONENT) as u64;
        if !has::FLONUMS || mantissa == 0 || field > 2044 {
            off_path();
            return Self::to_precision(negative, mantissa.into(), exponent, sticky, PRECISION);
        }
        let (head, tail) =
            (mantissa << zeros >> SPARE, mantissa << zeros << PRECISION | u64::from(sticky));
        let up = tail | head & 1 > 1 << 63;
        let bits = (field << (PRECISION - 1)) + head + u64::from(up);
        let error = if up { Ordering::Greater } else { 0.cmp(&tail) };
        let magnitude = Self { value: f64::from_bits(bits), error };
        if negative { -magnitude } else { magnitude }
    }

    /// The double nearest every number strictly between `least` and `most + 1` times `2^exponent`,
    /// if they have the same. Both words have at least 55 bits.
    #[inline]
    pub fn between(negative: bool, least: u64, most: u64, exponent: i64) -> Option<f64> {
        #[inline(never)]
        fn above(negative: bool, word: u64, exponent: i64) -> f64 {
            Rounded::from_word(negative, word, exponent, true).value
        }
        let value = above(negative, least, exponent);
        (least == most || value.to_bits() == above(negative, most, exponent).to_bits())
            .then_some(value)
    }

    /// `n / d * 2^exponent`, where `d` is not zero.
    #[inline]
    pub fn word_quotient(negative: bool, n: u128, d: u64, exponent: i64) -> Self {
        if n == 0 {
            return Self::exactly(0.0);
        }
        let (up, down) = (n.leading_zeros(), d.leading_zeros());
        // With one bit less than two words, the quotient fits one.
        let (high, low) = wide::split(n << up >> 1);
        let (quotient, rest) = limbs::div_wide(high, low, d << down);
        let exponent = exponent + 1 + i64::from(down) - i64::from(up);
        Self::from_word(negative, quotient, exponent, rest != 0 || (n << up) & 1 == 1)
    }

    /// As `from_binary`, keeping only `precision` bits, from 1 to 53.
    pub fn to_precision(
        negative: bool,
        mantissa: u128,
        exponent: i64,
        sticky: bool,
        precision: u32,
    ) -> Self {
        if mantissa == 0 {
            return Self::exactly(if negative { -0.0 } else { 0.0 });
        }
        let zeros = mantissa.leading_zeros();
        let (limb, rest) = wide::split(mantissa << zeros);
        let magnitude = match exponent.saturating_add(i64::from(128 - zeros)) {
            order if order > f64::MAX_EXP.into() => {
                Self { value: f64::INFINITY, error: Ordering::Greater }
            }
            ..LEAST_EXPONENT => Self { value: 0.0, error: Ordering::Less },
            order => Self::from_limb(limb, order, rest | u64::from(sticky), precision),
        };
        if negative { -magnitude } else { magnitude }
    }

    /// The greatest double that is not above the true value.
    #[inline]
    pub fn down(self) -> f64 {
        if self.error.is_gt() { self.value.next_down() } else { self.value }
    }

    /// The least double that is not below the true value.
    #[inline]
    pub fn up(self) -> f64 {
        if self.error.is_lt() { self.value.next_up() } else { self.value }
    }

    /// A finite true value became an infinity.
    #[inline]
    pub fn overflowed(self) -> bool {
        self.error.is_ne() && Bits::of(self.value).is_infinite()
    }

    /// A true value that is not zero became zero.
    #[inline]
    pub fn underflowed(self) -> bool {
        self.error.is_ne() && Bits::of(self.value).is_zero()
    }
}

impl std::ops::Neg for Rounded {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, error: self.error.reverse() }
    }
}
