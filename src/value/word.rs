//! A handle's bits before any check, for the common cases of operations.

use super::heap::{Object, Shape};
use super::{Integer, Part, Value, tag};
use crate::has;
use crate::system::{fpu, off_path};
use std::marker::PhantomData;
use std::ptr;

/// The word of a borrowed value, which may be an error, or zero.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Word<'a>(u64, PhantomData<&'a Value>);

/// What a word holds, as far as common cases go.
pub enum Sort<'a> {
    Small(i64),
    /// An immediate double.
    Flonum(f64),
    ShortRatio(i32, i32),
    Big(Big<'a>),
    /// Whether it is negative, and its parts.
    LongRatio(bool, &'a [Integer; 2]),
    Complex(&'a [f64; 2]),
    Other,
}

/// An integer that is not immediate.
#[derive(Clone, Copy)]
pub struct Big<'a>(Object, PhantomData<&'a Value>);

impl<'a> Big<'a> {
    #[inline]
    pub fn is_negative(self) -> bool {
        // SAFETY: the object is alive while it is borrowed.
        unsafe { self.0.0.as_ref().negative }
    }

    /// The magnitude, which has at least one limb.
    #[inline]
    pub fn limbs(self) -> &'a [u64] {
        // SAFETY: the object is an integer, and alive while it is borrowed.
        unsafe { self.0.limbs() }
    }
}

impl Word<'_> {
    /// # Safety
    /// The word is zero, or came from `Value::into_raw` and stays owned while it is borrowed.
    #[inline]
    pub unsafe fn from_raw(word: u64) -> Self {
        Self(word, PhantomData)
    }

    #[inline]
    pub fn value(&self) -> Option<&Value> {
        // SAFETY: a word that is not zero is a value that is borrowed for as long as this.
        (self.0 != 0).then(|| unsafe { &*ptr::from_ref(&self.0).cast() })
    }

    /// Whether both are the same immediate or the same object.
    #[inline]
    pub fn is(self, other: Word) -> bool {
        self.0 == other.0
    }

    /// Whether the word is of a kind that owns no object. Zero is not.
    #[inline]
    pub fn is_immediate(self) -> bool {
        self.0 & tag::KNUM_TAG_MASK != tag::KNUM_TAG_HEAP
    }

    #[inline]
    pub fn to_small(self) -> Option<i64> {
        tag::decode_small(self.0)
    }

    /// Both values, if both are small integers, for the price of one test.
    #[inline]
    pub fn to_smalls(self, other: Word) -> Option<(i64, i64)> {
        tag::decode_small(self.0 & other.0).map(|_| (self.0 as i64 >> 1, other.0 as i64 >> 1))
    }

    /// Whether it is a small integer or an immediate ratio.
    #[inline]
    pub fn is_exact_immediate(self) -> bool {
        self.to_small().is_some() || self.to_ratio().is_some()
    }

    /// An immediate double.
    #[inline]
    pub fn to_flonum(self) -> Option<f64> {
        tag::decode_flonum(self.0)
    }

    /// Both doubles, if both are immediate and ordinary: no zero, infinity or NaN.
    #[inline]
    pub fn to_ordinary_flonums(self, other: Word) -> Option<(f64, f64)> {
        let untagged = |word: u64| word.wrapping_sub(tag::KNUM_TAG_ORDINARY_FLONUM);
        (has::FLONUMS && (untagged(self.0) | untagged(other.0)) & tag::KNUM_TAG_MASK == 0)
            .then(|| (tag::word_flonum(self.0), tag::word_flonum(other.0)))
    }

    /// An immediate double, or a small integer that a double holds.
    #[inline]
    pub fn to_double(self) -> Option<f64> {
        const EXACT: i64 = 1 << f64::MANTISSA_DIGITS;
        if let Some(x) = self.to_flonum() {
            return Some(x);
        }
        match self.to_small()? {
            n if n.wrapping_add(EXACT) as u64 <= 2 * EXACT as u64 => Some(fpu::pinned(n) as f64),
            _ => None,
        }
    }

    /// The numerator and denominator of an immediate ratio.
    #[inline]
    pub fn to_ratio(self) -> Option<(i32, i32)> {
        tag::decode_ratio(self.0)
    }

    /// `to_ratio`, or an integer of that length over 1.
    #[inline]
    pub fn to_short_fraction(self) -> Option<(i32, i32)> {
        match self.to_small() {
            Some(n) => Some((n.try_into().ok()?, 1)),
            None => self.to_ratio(),
        }
    }

    /// `to_short_fraction`, or a boxed ratio whose parts are as short.
    #[inline]
    pub fn to_halves(self) -> Option<(i32, i32)> {
        if self.is_immediate() {
            return self.to_short_fraction();
        }
        let Sort::LongRatio(_, [n, d]) = self.sort() else { return None };
        let (n, d) = (n.to_small()?, d.to_small()?);
        // Two cross products then add up to a small integer, as the mask tells the compiler.
        (d as u64 >> 30 == 0).then_some((n.try_into().ok()?, d as i32 & ((1 << 30) - 1)))
    }

    /// An integer that is not immediate.
    #[inline]
    pub fn as_big(&self) -> Option<Big<'_>> {
        match self.sort() {
            Sort::Big(big) => Some(big),
            _ => None,
        }
    }

    /// Tells the everyday kinds apart with one look at the tag, and one at the header.
    // WebAssembly, which is built for size, would make it a call in most common cases.
    #[cfg_attr(not(small), inline(always))]
    pub fn sort(&self) -> Sort<'_> {
        if self.is_immediate() {
            if let Some(n) = self.to_small() {
                return Sort::Small(n);
            } else if let Some(x) = self.to_flonum() {
                return Sort::Flonum(x);
            }
            return self.to_ratio().map_or(Sort::Other, |(n, d)| Sort::ShortRatio(n, d));
        }
        let Some(object) = self.value().and_then(Value::object) else { return Sort::Other };
        // SAFETY: the word keeps the object alive, and its payload is what its shape says.
        unsafe {
            let header = object.0.as_ref();
            if header.shape == Shape::Integer {
                Sort::Big(Big(object, PhantomData))
            } else if header.has_shape(Shape::Ratio) {
                Sort::LongRatio(header.negative, &*object.payload())
            } else if header.has_shape(Shape::InexactComplex) {
                Sort::Complex(&*object.payload())
            } else {
                Sort::Other
            }
        }
    }

    /// Twice the value of a small integer.
    #[inline]
    fn doubled(self) -> i64 {
        self.0.wrapping_sub(tag::KNUM_TAG_INTEGER) as i64
    }

    /// The sum of two small integers, if it is small. Working on the tagged words makes the
    /// machine's overflow flag the test, as it does in `difference` and `product`.
    #[inline]
    pub fn sum(self, other: Word) -> Option<Value> {
        self.to_smalls(other)?;
        tagged((self.0 as i64).checked_add(other.doubled()))
    }

    #[inline]
    pub fn difference(self, other: Word) -> Option<Value> {
        self.to_smalls(other)?;
        tagged((self.0 as i64).checked_sub(other.doubled()))
    }

    #[inline]
    pub fn product(self, other: Word) -> Option<Value> {
        tagged(self.to_smalls(other)?.0.checked_mul(other.doubled()))
    }
}

/// An odd word, or `None` after an overflow.
#[inline]
fn tagged(word: Option<i64>) -> Option<Value> {
    let Some(word) = word else {
        off_path();
        return None;
    };
    // Setting the bit again shows the compiler that the word is not zero.
    Some(Value::from_word(word as u64 | tag::KNUM_TAG_INTEGER))
}

impl<'a> Word<'a> {
    /// Any exact integer.
    #[inline]
    pub fn to_integer(self) -> Option<Part<'a>> {
        if self.is_immediate() { self.to_small().map(drop) } else { self.as_big().map(drop) }?;
        // SAFETY: it is an integer, which is borrowed for as long as the word is, and not only this
        // copy of it. The types are transparent.
        Some(Part::of(unsafe { &*ptr::from_ref(&self.0).cast() }))
    }
}

impl<'a> From<&'a Value> for Word<'a> {
    #[inline]
    fn from(value: &'a Value) -> Self {
        Self(value.word(), PhantomData)
    }
}

/// The immediates that a common case can make.
impl Value {
    #[inline]
    pub fn small(n: i64) -> Option<Self> {
        tag::encode_small(n).map(Self::from_word)
    }

    /// For an `n` that is known to be small.
    #[inline]
    pub fn fitting(n: i64) -> Self {
        Self::from_word((n as u64) << 1 | tag::KNUM_TAG_INTEGER)
    }

    /// For parts in lowest terms, and a denominator over 1.
    #[inline]
    pub fn immediate_ratio(numerator: i64, denominator: i64) -> Option<Self> {
        tag::encode_ratio(numerator, denominator).map(Self::from_word)
    }

    #[inline]
    pub fn immediate_flonum(x: f64) -> Option<Self> {
        tag::encode_flonum(x).map(Self::from_word)
    }

    /// `x`, if it is immediate and far from zero and infinity, where policies and flags apply.
    #[inline]
    pub fn ordinary_flonum(x: f64) -> Option<Self> {
        let word = tag::flonum_word(x);
        (has::FLONUMS && word & tag::KNUM_TAG_MASK == tag::KNUM_TAG_ORDINARY_FLONUM)
            .then(|| Self::from_word(word))
    }
}
