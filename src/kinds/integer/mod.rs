//! Exact integers. The immediate case comes first in each operation; the rest goes to `limbs`.

mod arithmetic;
mod bitwise;
mod bytes;
pub mod counting;
mod division;
mod gcd;
mod logarithm;
mod modular;
mod power;
mod prime;
mod residue;
mod root;
mod shift;
pub mod signed;
mod square;

pub use bytes::ByteFormat;
pub use residue::may_be_power;
pub use signed::{Gate, Logic};
pub use square::{ends_like_square, is_square_word};

use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;
use std::cmp::Ordering;

impl Integer {
    #[inline]
    pub fn from_i64(n: i64, meter: &Meter) -> Result<Self> {
        Self::small(n).map_or_else(|| Self::from_wide(n < 0, n.unsigned_abs().into(), meter), Ok)
    }

    #[inline]
    pub fn from_u64(n: u64, meter: &Meter) -> Result<Self> {
        Self::from_wide_inline(false, n.into(), meter)
    }

    #[inline]
    pub fn from_i128(n: i128, meter: &Meter) -> Result<Self> {
        let small = i64::try_from(n).ok().and_then(Self::small);
        small.map_or_else(|| Self::from_wide(n < 0, n.unsigned_abs(), meter), Ok)
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        self.to_small().or_else(|| match self.to_big()? {
            (true, &[word]) => 0i64.checked_sub_unsigned(word),
            (false, &[word]) => i64::try_from(word).ok(),
            _ => None,
        })
    }

    pub fn to_u64(&self) -> Option<u64> {
        (!self.is_negative() && self.limb_count() <= 1).then(|| self.low_limb())
    }

    /// The lowest 64 bits of the magnitude.
    #[inline]
    pub fn low_limb(&self) -> u64 {
        match self.to_small() {
            Some(n) => n.unsigned_abs(),
            None => self.to_big().and_then(|(_, limbs)| limbs.first().copied()).unwrap_or(0),
        }
    }

    #[inline]
    pub fn limb_count(&self) -> usize {
        self.magnitude().len()
    }

    /// The number of bits in the magnitude.
    #[inline]
    pub fn bit_length(&self) -> u64 {
        match self.to_big() {
            Some((_, magnitude)) => limbs::bit_length(magnitude),
            None => (u64::BITS - self.low_limb().leading_zeros()).into(),
        }
    }

    /// The index of the lowest one bit; `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        let magnitude = self.magnitude();
        let index = magnitude.iter().position(|&limb| limb != 0)?;
        Some(index as u64 * 64 + u64::from(magnitude[index].trailing_zeros()))
    }

    /// Of the magnitude.
    pub fn is_power_of_two(&self) -> bool {
        self.trailing_zeros().is_some_and(|zeros| zeros + 1 == self.bit_length())
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_small() == Some(1)
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.low_limb() % 2 == 1
    }

    #[inline]
    pub fn negate(&self, meter: &Meter) -> Result<Self> {
        match self.to_big() {
            None => Self::from_i64(-self.wrapped(), meter),
            Some((negative, magnitude)) => Self::from_limbs(!negative, magnitude, meter),
        }
    }

    #[inline]
    pub fn abs(&self, meter: &Meter) -> Result<Self> {
        if self.is_negative() { self.negate(meter) } else { Ok(self.clone()) }
    }

    /// `abs` with no second owner, whose count would cost an atomic update.
    #[inline]
    pub fn into_abs(self, meter: &Meter) -> Result<Self> {
        if self.is_negative() { self.negate(meter) } else { Ok(self) }
    }

    #[inline]
    pub fn compare_magnitude(&self, other: &Self) -> Ordering {
        limbs::compare(&self.magnitude(), &other.magnitude())
    }
}

impl Ord for Integer {
    // WebAssembly, which is built for size, would make it a call for two small integers.
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        // A boxed integer lies beyond every immediate one.
        let (negative, by_magnitude) = match (self.to_big(), other.to_big()) {
            (None, None) => return self.to_small().cmp(&other.to_small()),
            (Some((negative, a)), Some((same, b))) if negative == same => {
                (negative, limbs::compare(a, b))
            }
            (Some((negative, _)), _) => (negative, Ordering::Greater),
            (None, Some((negative, _))) => (negative, Ordering::Less),
        };
        if negative { by_magnitude.reverse() } else { by_magnitude }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Integer {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self.to_big(), other.to_big()) {
            (Some(a), Some(b)) => a.1.first() == b.1.first() && a == b,
            _ => self.is(other),
        }
    }
}

impl Eq for Integer {}
