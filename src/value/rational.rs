//! Storage of exact rationals: an integer, an immediate ratio, or a box of two integers.

use super::heap::Shape;
use super::{Integer, Value, tag};
use crate::error::Result;
use crate::has;
use crate::meter::Meter;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::ptr;

/// An integer that is borrowed by its word. An immediate ratio's parts have no place to refer to.
#[repr(transparent)]
pub struct Part<'a>(ManuallyDrop<Integer>, PhantomData<&'a Rational>);

impl<'a> Part<'a> {
    #[inline]
    pub fn immediate(n: i32) -> Self {
        Self(ManuallyDrop::new(Integer::from_i32(n)), PhantomData)
    }

    #[inline]
    pub fn of(integer: &'a Integer) -> Self {
        // SAFETY: the copy is never dropped or changed, and does not outlive the original.
        Self(ManuallyDrop::new(unsafe { ptr::read(integer) }), PhantomData)
    }
}

impl Deref for Part<'_> {
    type Target = Integer;

    #[inline]
    fn deref(&self) -> &Integer {
        &self.0
    }
}

/// An exact integer or ratio, in lowest terms with a positive denominator.
#[derive(Clone)]
#[repr(transparent)]
pub struct Rational(pub(super) Value);

impl Rational {
    /// The parts must be coprime, and the denominator positive.
    // Most results are immediate, and cost less than a call.
    #[cfg_attr(not(small), inline(always))]
    pub fn from_reduced(numerator: Integer, denominator: Integer, meter: &Meter) -> Result<Self> {
        if denominator.to_small() == Some(1) {
            return Ok(numerator.into());
        }
        has::need(has::RATIOS)?;
        if let (Some(n), Some(d)) = (numerator.to_small(), denominator.to_small())
            && let Some(word) = tag::encode_ratio(n, d)
        {
            return Ok(Self(Value::from_word(word)));
        }
        let (negative, len) =
            (numerator.is_negative(), numerator.heap_limbs().max(denominator.heap_limbs()));
        let ratio = Value::boxed_pair(Shape::Ratio, numerator.into(), denominator.into(), meter)?;
        if let Some(mut object) = ratio.object() {
            // SAFETY: nobody else has the object yet.
            let header = unsafe { object.0.as_mut() };
            (header.negative, header.len) = (negative, len as u32);
        }
        Ok(Self(ratio))
    }

    #[inline]
    pub fn is_below_zero(&self) -> bool {
        // Either immediate has its sign in the top bit.
        self.header().map_or((self.word() as i64) < 0, |header| header.negative)
    }

    /// The numerator and the denominator.
    #[inline]
    pub fn parts(&self) -> (Part<'_>, Part<'_>) {
        if let Some((numerator, denominator)) = tag::decode_ratio(self.word()) {
            return (Part::immediate(numerator), Part::immediate(denominator));
        }
        let Some(object) = self.object_of(Shape::Ratio) else {
            // SAFETY: a rational that is no ratio is an integer, and the types are transparent.
            let integer = unsafe { &*ptr::from_ref(self).cast::<Integer>() };
            return (Part::of(integer), Part::immediate(1));
        };
        // SAFETY: `self` keeps the ratio alive, and its payload is two integers.
        let [numerator, denominator] = unsafe { &*object.payload::<[Integer; 2]>() };
        (Part::of(numerator), Part::of(denominator))
    }

    #[inline]
    pub fn numerator(&self) -> Part<'_> {
        self.parts().0
    }

    #[inline]
    pub fn denominator(&self) -> Part<'_> {
        self.parts().1
    }
}

impl Value {
    /// The limbs of a long float or of a rational's longer part, or 0 if it has none on the heap.
    #[inline]
    pub fn heap_limbs(&self) -> usize {
        self.header().map_or(0, |header| header.len as usize)
    }

    #[inline]
    fn holds_ratio(&self) -> bool {
        has::RATIOS
            && (tag::decode_ratio(self.word()).is_some() || self.object_of(Shape::Ratio).is_some())
    }

    /// A rational that is not an integer.
    #[inline]
    pub fn as_ratio(&self) -> Option<&Rational> {
        self.as_rational().filter(|_| self.holds_ratio())
    }

    #[inline]
    pub fn as_rational(&self) -> Option<&Rational> {
        let rational = self.as_integer().is_some() || self.holds_ratio();
        // SAFETY: the kind was just checked, and the type is transparent.
        rational.then(|| unsafe { &*ptr::from_ref(self).cast::<Rational>() })
    }
}

impl Deref for Rational {
    type Target = Value;

    #[inline]
    fn deref(&self) -> &Value {
        &self.0
    }
}

impl From<Rational> for Value {
    #[inline]
    fn from(rational: Rational) -> Self {
        rational.0
    }
}
