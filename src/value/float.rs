//! Storage of the floats that a program must ask for: singles, which are immediate, and long floats.

use super::heap::{Object, Shape};
use super::{Value, tag};
use crate::error::Result;
use crate::has;
use crate::limbs::floating::Span;
use crate::limbs::fresh;
use crate::meter::Meter;
use std::slice;

/// A build with neither kind has no such value, so the compiler drops each case that holds one.
#[derive(Clone, Copy)]
pub(super) enum Built {
    #[cfg(any(chapter = "singles", chapter = "long-floats"))]
    Yes,
}

#[cfg(any(chapter = "singles", chapter = "long-floats"))]
pub(super) const BUILT: Option<Built> = Some(Built::Yes);
#[cfg(not(any(chapter = "singles", chapter = "long-floats")))]
pub(super) const BUILT: Option<Built> = None;

/// A single or a long float.
#[derive(Clone, Copy)]
pub struct Float<'a>(pub(super) &'a Value, pub(super) Built);

pub enum FloatView<'a> {
    /// Its bits.
    Single(u32),
    /// Its value and its precision. It may have fewer limbs than that takes.
    Long(Span<'a>, u64),
}

/// What stands before a long float's limbs. The gdb printer reads it.
#[repr(C)]
struct Long {
    order: i64,
    precision: u64,
}

impl<'a> Float<'a> {
    #[inline]
    pub fn value(self) -> &'a Value {
        self.0
    }

    #[inline]
    pub fn view(self) -> FloatView<'a> {
        match self.0.as_long() {
            Some((span, precision)) => FloatView::Long(span, precision),
            None => FloatView::Single(self.0.to_single().unwrap_or(0)),
        }
    }
}

impl Value {
    /// From its bits.
    #[inline]
    pub fn single(bits: u32) -> Result<Self> {
        has::need(has::SINGLES).map(|()| Self::from_word(tag::encode_single(bits)))
    }

    /// A single's bits.
    #[inline]
    pub fn to_single(&self) -> Option<u32> {
        tag::decode_single(self.word())
    }

    /// The long float whose `len` zeroed limbs `fill` writes. That gives the sign and the order.
    // With `fill`, it makes one function with its caller, as `Integer::build_fresh` does.
    #[cfg_attr(not(small), inline(always))]
    pub fn long(
        precision: u64,
        len: usize,
        meter: &Meter,
        fill: impl FnOnce(&mut [u64]) -> Result<(bool, i64)>,
    ) -> Result<Self> {
        has::need(has::LONG_FLOATS)?;
        let mut object = Object::allocate_box(Shape::Long, len.saturating_add(2), meter)?;
        let value = Self::from_object(object);
        // SAFETY: nobody else has the object, which has two words and `len` more. Freeing it reads
        // none of them.
        unsafe {
            let start = object.payload::<Long>();
            let (negative, order) =
                fill(fresh::zeroed(slice::from_raw_parts_mut(start.add(1).cast(), len)))?;
            start.write(Long { order, precision });
            let is_ordinary = Span::ZERO < order && order < Span::INFINITE;
            let header = object.0.as_mut();
            (header.negative, header.len) = (negative, if is_ordinary { len as u32 } else { 0 });
        }
        Ok(value)
    }

    /// A long float's value and precision.
    #[inline]
    pub fn as_long(&self) -> Option<(Span<'_>, u64)> {
        let object = self.object_of(Shape::Long)?;
        // SAFETY: `self` keeps the object alive, and its payload is what its shape says.
        unsafe {
            let (header, start) = (object.0.as_ref(), object.payload::<Long>());
            let limbs = slice::from_raw_parts(start.add(1).cast(), header.len as usize);
            let Long { order, precision } = start.read();
            Some((Span { negative: header.negative, order, limbs }, precision))
        }
    }

    #[inline]
    pub fn as_float(&self) -> Option<Float<'_>> {
        let is_float = self.to_single().is_some() || self.object_of(Shape::Long).is_some();
        BUILT.filter(|_| is_float).map(|built| Float(self, built))
    }

    /// For singles, or long floats of one precision.
    pub fn float_complex(re: Self, im: Self, meter: &Meter) -> Result<Self> {
        Self::boxed_pair(Shape::FloatComplex, re, im, meter)
    }
}
