//! Storage of exact rationals: an integer, or a box of two.

use super::heap::Shape;
use super::{Integer, Value};
use crate::error::Result;
use std::ops::Deref;
use std::ptr;

static ONE: Integer = Integer::ONE;

/// An exact integer or ratio, in lowest terms with a positive denominator.
#[derive(Clone)]
#[repr(transparent)]
pub struct Rational(pub(super) Value);

impl Rational {
    /// The parts must be coprime, and the denominator positive.
    #[inline]
    pub fn from_reduced(numerator: Integer, denominator: Integer) -> Result<Self> {
        if denominator.to_small() == Some(1) {
            return Ok(numerator.into());
        }
        let len = numerator.heap_limbs().max(denominator.heap_limbs());
        let ratio = Value::boxed(Shape::Ratio, [numerator, denominator])?;
        if let Some(mut object) = ratio.object() {
            // SAFETY: nobody else has the object yet.
            unsafe { object.0.as_mut().len = len as u32 };
        }
        Ok(Self(ratio))
    }

    /// The limbs of the longer part, or 0 if both are immediate.
    #[inline]
    pub fn heap_limbs(&self) -> usize {
        self.header().map_or(0, |header| header.len as usize)
    }

    /// The numerator and the denominator.
    #[inline]
    pub fn parts(&self) -> (&Integer, &Integer) {
        match self.object_of(Shape::Ratio) {
            Some(object) => {
                // SAFETY: `self` keeps the ratio alive, and its payload is two integers.
                let [numerator, denominator] = unsafe { &*object.payload::<[Integer; 2]>() };
                (numerator, denominator)
            }
            // SAFETY: a rational that is no ratio is an integer, and the types are transparent.
            None => (unsafe { &*ptr::from_ref(self).cast::<Integer>() }, &ONE),
        }
    }

    #[inline]
    pub fn numerator(&self) -> &Integer {
        self.parts().0
    }

    #[inline]
    pub fn denominator(&self) -> &Integer {
        self.parts().1
    }
}

impl Value {
    /// A rational that is not an integer.
    #[inline]
    pub fn as_ratio(&self) -> Option<&Rational> {
        self.object_of(Shape::Ratio).and(self.as_rational())
    }

    #[inline]
    pub fn as_rational(&self) -> Option<&Rational> {
        let rational = self.as_integer().is_some() || self.object_of(Shape::Ratio).is_some();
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
