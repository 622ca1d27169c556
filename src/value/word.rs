//! A handle's bits before any check, for the common cases of operations.

use super::{Integer, Value, tag};
use std::marker::PhantomData;
use std::num::NonZeroU64;
use std::slice;

/// The word of a borrowed value, which may be an error, or zero.
#[derive(Clone, Copy)]
pub struct Word<'a>(u64, PhantomData<&'a Value>);

impl Word<'_> {
    /// # Safety
    /// The word is zero, or came from `Value::into_raw` and stays owned while it is borrowed.
    #[inline(always)]
    pub unsafe fn from_raw(word: u64) -> Self {
        Self(word, PhantomData)
    }

    #[inline(always)]
    pub fn value(&self) -> Option<&Value> {
        // SAFETY: a word that is not zero is a value that is borrowed for as long as this.
        unsafe { Value::borrow_raw(slice::from_ref(&self.0)) }.ok()?.first()
    }

    /// Whether both are the same immediate or the same object.
    #[inline(always)]
    pub fn is(self, other: Word) -> bool {
        self.0 == other.0
    }

    /// Whether the word is of a kind that owns no object. Zero is not.
    #[inline(always)]
    pub fn is_immediate(self) -> bool {
        self.0 & tag::KNUM_TAG_MASK != tag::KNUM_TAG_HEAP
    }

    #[inline(always)]
    pub fn to_small(self) -> Option<i64> {
        tag::decode_small(self.0)
    }

    /// Both values, if both are small integers, for the price of one test.
    #[inline(always)]
    pub fn to_smalls(self, other: Word) -> Option<(i64, i64)> {
        tag::decode_small(self.0 & other.0).map(|_| (self.0 as i64 >> 1, other.0 as i64 >> 1))
    }

    /// An immediate double.
    #[inline(always)]
    pub fn to_flonum(self) -> Option<f64> {
        tag::decode_flonum(self.0)
    }

    /// An immediate double, or a small integer that a double holds.
    #[inline(always)]
    pub fn to_double(self) -> Option<f64> {
        const EXACT: i64 = 1 << f64::MANTISSA_DIGITS;
        let short = || self.to_small().filter(|n| (-EXACT..=EXACT).contains(n));
        self.to_flonum().or_else(|| Some(short()? as f64))
    }

    /// The numerator and denominator of an immediate ratio.
    #[inline(always)]
    pub fn to_ratio(self) -> Option<(i32, i32)> {
        tag::decode_ratio(self.0)
    }

    /// `to_ratio`, or an integer of that length over 1.
    #[inline(always)]
    pub fn to_short_fraction(self) -> Option<(i32, i32)> {
        self.to_ratio().or_else(|| Some((self.to_small()?.try_into().ok()?, 1)))
    }

    /// The sign and limbs of an integer that is not immediate.
    #[inline(always)]
    pub fn as_big(&self) -> Option<(bool, &[u64])> {
        if self.is_immediate() {
            return None;
        }
        self.value()?.as_integer().and_then(Integer::to_big)
    }

    /// Twice the value of a small integer.
    #[inline(always)]
    fn doubled(self) -> i64 {
        self.0.wrapping_sub(tag::KNUM_TAG_INTEGER) as i64
    }

    /// The sum of two small integers, if it is small. Working on the tagged words makes the
    /// machine's overflow flag the test, as it does in `difference` and `product`.
    #[inline(always)]
    pub fn sum(self, other: Word) -> Option<Value> {
        self.to_smalls(other)?;
        // SAFETY: an odd word and an even one add up to an odd one.
        (self.0 as i64).checked_add(other.doubled()).map(|word| unsafe { small(word) })
    }

    #[inline(always)]
    pub fn difference(self, other: Word) -> Option<Value> {
        self.to_smalls(other)?;
        // SAFETY: as in `sum`.
        (self.0 as i64).checked_sub(other.doubled()).map(|word| unsafe { small(word) })
    }

    #[inline(always)]
    pub fn product(self, other: Word) -> Option<Value> {
        let doubled = self.to_smalls(other)?.0.checked_mul(other.doubled())?;
        // SAFETY: the product is even.
        Some(unsafe { small(doubled + tag::KNUM_TAG_INTEGER as i64) })
    }
}

/// # Safety
/// The word is odd.
#[inline(always)]
unsafe fn small(word: i64) -> Value {
    // SAFETY: the caller's.
    unsafe {
        std::hint::assert_unchecked(word != 0);
        Value(NonZeroU64::new_unchecked(word as u64))
    }
}

impl<'a> From<&'a Value> for Word<'a> {
    #[inline(always)]
    fn from(value: &'a Value) -> Self {
        Self(value.word(), PhantomData)
    }
}

/// The immediates that a common case can make.
impl Value {
    #[inline(always)]
    pub fn small(n: i64) -> Option<Self> {
        tag::encode_small(n).map(Self::from_word)
    }

    /// For an `n` that is known to be small.
    #[inline(always)]
    pub fn fitting(n: i64) -> Self {
        Self::from_word((n as u64) << 1 | tag::KNUM_TAG_INTEGER)
    }

    /// For parts in lowest terms, and a denominator over 1.
    #[inline(always)]
    pub fn immediate_ratio(numerator: i64, denominator: i64) -> Option<Self> {
        tag::encode_ratio(numerator, denominator).map(Self::from_word)
    }

    #[inline(always)]
    pub fn immediate_flonum(x: f64) -> Option<Self> {
        tag::encode_flonum(x).map(Self::from_word)
    }

    /// `x`, if it is immediate and far from zero and infinity, where policies and flags apply.
    #[inline(always)]
    pub fn ordinary_flonum(x: f64) -> Option<Self> {
        let word = tag::flonum_word(x);
        (word & tag::KNUM_TAG_MASK == tag::KNUM_TAG_ORDINARY_FLONUM).then(|| Self::from_word(word))
    }
}
