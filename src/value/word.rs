//! A handle's bits, for the shortcuts that involve only immediates and so own nothing.

use super::{Value, tag};

/// The word of any handle, or zero. The constructors make only immediates.
#[derive(Clone, Copy)]
pub struct Word(pub u64);

impl Word {
    #[inline(always)]
    pub fn small(n: i64) -> Option<Self> {
        tag::encode_small(n).map(Self)
    }

    /// For an `n` that is known to be small.
    #[inline(always)]
    pub fn fitting(n: i64) -> Self {
        Self((n as u64) << 1 | tag::KNUM_TAG_INTEGER)
    }

    /// `x`, if it is immediate and far from zero and infinity, where policies and flags apply.
    #[inline(always)]
    pub fn ordinary_flonum(x: f64) -> Option<Self> {
        let ordinary = |word: &u64| word & tag::KNUM_TAG_MASK == tag::KNUM_TAG_ORDINARY_FLONUM;
        Some(tag::flonum_word(x)).filter(ordinary).map(Self)
    }

    #[inline(always)]
    pub fn to_small(self) -> Option<i64> {
        tag::decode_small(self.0)
    }

    #[inline(always)]
    pub fn to_flonum(self) -> Option<f64> {
        tag::decode_flonum(self.0)
    }

    /// The numerator and denominator of an immediate ratio.
    #[inline(always)]
    pub fn to_ratio(self) -> Option<(i32, i32)> {
        tag::decode_ratio(self.0)
    }

    /// Both values, if both are small integers, for the price of one test.
    #[inline(always)]
    pub fn to_smalls(self, other: Self) -> Option<(i64, i64)> {
        Self(self.0 & other.0).to_small().map(|_| (self.0 as i64 >> 1, other.0 as i64 >> 1))
    }

    /// For a small integer.
    #[inline(always)]
    fn doubled(self) -> i64 {
        (self.0 - tag::KNUM_TAG_INTEGER) as i64
    }

    /// For small integers, as are `sub` and `mul`. Working on the tagged words makes the
    /// machine's overflow flag the test for a small result.
    #[inline(always)]
    pub fn add(self, other: Self) -> Option<Self> {
        (self.0 as i64).checked_add(other.doubled()).map(|word| Self(word as u64))
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Option<Self> {
        (self.0 as i64).checked_sub(other.doubled()).map(|word| Self(word as u64))
    }

    #[inline(always)]
    pub fn mul(self, other: Self) -> Option<Self> {
        let doubled = (self.0 as i64 >> 1).checked_mul(other.doubled())?;
        Some(Self(doubled as u64 + tag::KNUM_TAG_INTEGER))
    }

    /// The value, unless the word is of a kind that could own an object.
    #[inline(always)]
    pub fn to_immediate(self) -> Option<Value> {
        (self.0 & tag::KNUM_TAG_MASK != tag::KNUM_TAG_HEAP).then(|| Value::from_word(self.0))
    }
}

impl From<&Value> for Word {
    #[inline(always)]
    fn from(value: &Value) -> Self {
        Self(value.word())
    }
}
