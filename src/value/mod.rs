//! The tagged word, the heap objects, and the safe owning types over them.
//!
//! `Integer` and `Rational` are `Value`s that are known to be of those kinds, and dereference to
//! the wider type for free.

mod borrowed;
mod count;
mod float;
mod heap;
mod integer;
mod rational;
mod slot;
mod string;
mod tag;
mod word;

pub use borrowed::Room;
pub use float::{Float, FloatView};
pub use integer::Integer;
pub use rational::{Part, Rational};
pub use slot::Slot;
pub use word::{Big, Sort, Word};

use crate::error::{Cause, Error, Result};
use crate::has;
use crate::memory;
use crate::meter::Meter;
use crate::system::fpu;
use heap::{Header, Object, Shape};
use std::mem::ManuallyDrop;
use std::num::NonZeroU64;
use std::ptr::{self, NonNull};

/// An owned number, or one of the few other objects that procedures take and return.
#[repr(transparent)]
pub struct Value(NonZeroU64);

/// Kernel's numbers that are neither rational nor doubles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Special {
    PositiveInfinity,
    NegativeInfinity,
    /// `#real`
    NoPrimary,
    Undefined,
}

/// An inexact real with `lower <= primary <= upper`, none of them NaN.
// The gdb printer reads it.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Bounded {
    pub primary: f64,
    pub lower: f64,
    pub upper: f64,
    pub robust: bool,
}

/// A value taken apart.
#[derive(Clone, Copy)]
pub enum View<'a> {
    Rational(&'a Rational),
    Flonum(f64),
    /// The imaginary part is not zero.
    ExactComplex(&'a Rational, &'a Rational),
    InexactComplex(f64, f64),
    Float(Float<'a>),
    /// Both have one format.
    FloatComplex(Float<'a>, Float<'a>),
    Bounded(&'a Bounded),
    Special(Special),
    Boolean(bool),
    Text(&'a [u8]),
    /// A host's object, or an error held as a condition.
    Object,
}

impl Value {
    /// Stands for any object of the host's that knum has no kind for.
    pub const OBJECT: Self = Self::from_word(tag::OBJECT);

    #[inline]
    const fn from_word(word: u64) -> Self {
        Self(NonZeroU64::new(word).expect("tagged words are not zero"))
    }

    #[inline]
    fn from_object(object: Object) -> Self {
        Self::from_word(object.0.as_ptr().expose_provenance() as u64)
    }

    /// `payload` must be the type that `shape` names.
    #[inline]
    fn boxed<T>(shape: Shape, payload: T, meter: &Meter) -> Result<Self> {
        const { assert!(align_of::<T>() <= align_of::<Header>()) };
        has::need(shape.is_built())?;
        let object = Object::allocate_box(shape, size_of::<T>().div_ceil(8), meter)?;
        // SAFETY: the object has room for a `T`, at the alignment just checked.
        unsafe { object.payload::<T>().write(payload) };
        Ok(Self::from_object(object))
    }

    /// The only objects that hold others.
    // A call, with its result in memory, shows in a short ratio's arithmetic.
    #[cfg_attr(not(small), inline(always))]
    fn boxed_pair(shape: Shape, first: Self, second: Self, meter: &Meter) -> Result<Self> {
        Self::boxed(shape, Self::lasting_pair([first, second], meter)?, meter)
    }

    #[inline]
    pub fn flonum(x: f64, meter: &Meter) -> Result<Self> {
        match tag::encode_flonum(x) {
            Some(word) => Ok(Self::from_word(word)),
            None => Self::boxed(Shape::Flonum, x, meter),
        }
    }

    /// A real number when `im` is zero.
    pub fn exact_complex(re: Rational, im: Rational, meter: &Meter) -> Result<Self> {
        if im.to_small() == Some(0) {
            return Ok(re.into());
        }
        Self::boxed_pair(Shape::ExactComplex, re.into(), im.into(), meter)
    }

    #[inline]
    pub fn inexact_complex(re: f64, im: f64, meter: &Meter) -> Result<Self> {
        Self::boxed(Shape::InexactComplex, [re, im], meter)
    }

    pub fn bounded(real: Bounded, meter: &Meter) -> Result<Self> {
        debug_assert!(fpu::in_default_state(|| (real.lower..=real.upper).contains(&real.primary)));
        Self::boxed(Shape::Bounded, real, meter)
    }

    // WebAssembly, which is built for size, would make it a call in most general cases. Without
    // doubles, callers lose most of their cases by it.
    #[cfg_attr(not(all(small, chapter = "flonums")), inline(always))]
    pub fn view(&self) -> View<'_> {
        if let Some(rational) = self.as_rational() {
            return View::Rational(rational);
        }
        if let Some(x) = tag::decode_flonum(self.word()) {
            return View::Flonum(x);
        }
        let Some(object) = self.object() else {
            return match self.word() {
                tag::FALSE => View::Boolean(false),
                tag::TRUE => View::Boolean(true),
                _ if !has::FLONUMS => View::Object,
                tag::POSITIVE_INFINITY => View::Special(Special::PositiveInfinity),
                tag::NEGATIVE_INFINITY => View::Special(Special::NegativeInfinity),
                tag::NO_PRIMARY => View::Special(Special::NoPrimary),
                tag::UNDEFINED => View::Special(Special::Undefined),
                _ => self.as_float().map_or(View::Object, View::Float),
            };
        };
        // SAFETY: `self` keeps the object alive, and its payload is what its shape says.
        unsafe {
            match object.0.as_ref().shape {
                Shape::Flonum if has::FLONUMS => View::Flonum(*object.payload()),
                Shape::InexactComplex if has::COMPLEX => {
                    let [re, im] = *object.payload::<[f64; 2]>();
                    View::InexactComplex(re, im)
                }
                Shape::ExactComplex if has::COMPLEX => {
                    let [re, im] = &*object.payload::<[Rational; 2]>();
                    View::ExactComplex(re, im)
                }
                Shape::Bounded if has::BOUNDS => View::Bounded(&*object.payload()),
                Shape::Text => View::Text(string::bytes(object)),
                Shape::FloatComplex if has::COMPLEX => float::BUILT.map_or(View::Object, |built| {
                    let [re, im] = &*object.payload::<[Value; 2]>();
                    View::FloatComplex(Float(re, built), Float(im, built))
                }),
                _ => self.as_float().map_or(View::Object, View::Float),
            }
        }
    }

    /// A double with no bounds.
    #[inline]
    pub fn to_plain_flonum(&self) -> Option<f64> {
        // SAFETY: `self` keeps the object alive, and its payload is what its shape says.
        let boxed = || self.object_of(Shape::Flonum).map(|object| unsafe { *object.payload() });
        tag::decode_flonum(self.word()).or_else(boxed)
    }

    /// The parts of an inexact complex number.
    #[inline]
    pub fn to_inexact_parts(&self) -> Option<[f64; 2]> {
        // SAFETY: as above.
        self.object_of(Shape::InexactComplex).map(|object| unsafe { *object.payload() })
    }

    /// The value of an immediate integer.
    #[inline]
    pub fn to_small(&self) -> Option<i64> {
        tag::decode_small(self.word())
    }

    /// The error that this value holds as a condition object. A number of a kind that the build
    /// leaves out counts as one, so every entrance refuses it.
    #[inline]
    pub fn to_error(&self) -> Option<Error> {
        if tag::is_left_out(self.word()) {
            return Some(Cause::LeftOut.into());
        }
        tag::decode_error(self.word()).map(Error::from_bits)
    }

    /// The error that the value stands for, if it is one.
    #[inline]
    pub fn into_result(self) -> Result<Self> {
        match tag::decode_error(self.word()) {
            Some(bits) => Err(Error::from_bits(bits)),
            None => Ok(self),
        }
    }

    /// Whether both are the same immediate or the same object.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    /// Bytes of heap that the value keeps alive, shared parts included.
    pub fn heap_size(&self) -> usize {
        memory::saturated(self.heap_bytes())
    }

    /// A part counts each time that it appears, so the sum can pass the address space.
    fn heap_bytes(&self) -> u64 {
        let parts = match self.view() {
            View::ExactComplex(re, im) => re.heap_bytes() + im.heap_bytes(),
            View::FloatComplex(re, im) => re.value().heap_bytes() + im.value().heap_bytes(),
            View::Rational(q) if q.as_integer().is_none() => {
                q.numerator().heap_bytes() + q.denominator().heap_bytes()
            }
            _ => 0,
        };
        self.header().map_or(0, Header::size) as u64 + parts
    }

    /// Drops the value, and leaves the meter's pool the short blocks that this frees.
    ///
    /// # Safety
    /// No other thread uses the meter, now or while its pool keeps a block.
    #[inline]
    pub unsafe fn release_to(self, meter: &Meter) {
        if let Some(object) = ManuallyDrop::new(self).object() {
            // SAFETY: the caller's, and the value owned the object.
            unsafe { object.release_to(&meter.pool) }
        }
    }

    /// Hands the value's ownership to the holder of the word.
    #[inline]
    pub fn into_raw(self) -> u64 {
        ManuallyDrop::new(self).word()
    }

    /// Views words as values. Only zero is refused: an error word is a condition object.
    ///
    /// # Safety
    /// Each word is zero, or came from `into_raw` and stays owned while it is borrowed.
    #[inline]
    pub unsafe fn borrow_raw(words: &[u64]) -> Result<&[Self]> {
        if let Some(index) = words.iter().position(|&word| word == 0) {
            return Err(Cause::Null.at(index));
        }
        // SAFETY: a value is a word that is not zero.
        Ok(unsafe { &*(ptr::from_ref(words) as *const [Self]) })
    }

    /// Takes back the ownership that `into_raw` gave away.
    ///
    /// # Safety
    /// The word is zero, or came from `into_raw` and the caller owns it.
    #[inline]
    pub unsafe fn from_raw(word: u64) -> Option<Self> {
        NonZeroU64::new(word).map(Self)
    }

    #[inline]
    fn word(&self) -> u64 {
        self.0.get()
    }

    #[inline]
    fn object(&self) -> Option<Object> {
        if self.word() & tag::KNUM_TAG_MASK != tag::KNUM_TAG_HEAP {
            return None;
        }
        NonNull::new(ptr::with_exposed_provenance_mut(self.word() as usize)).map(Object)
    }

    #[inline]
    fn header(&self) -> Option<&Header> {
        // SAFETY: `self` keeps the object alive.
        self.object().map(|object| unsafe { object.0.as_ref() })
    }

    // Only then does it fold away for a shape that is not built.
    #[inline(always)]
    fn object_of(&self, shape: Shape) -> Option<Object> {
        self.object().filter(|_| self.header().is_some_and(|header| header.has_shape(shape)))
    }
}

impl Clone for Value {
    #[inline]
    fn clone(&self) -> Self {
        if let Some(header) = self.header() {
            header.count.retain();
        }
        Self(self.0)
    }
}

impl Drop for Value {
    #[inline]
    fn drop(&mut self) {
        /// One copy keeps the many drops of immediates short. As a C function it cannot unwind, so
        /// it needs no clean-up code and can be jumped to.
        #[inline(never)]
        unsafe extern "C" fn release(object: Object) {
            // SAFETY: the caller's.
            unsafe { object.release() }
        }
        if let Some(object) = self.object() {
            // SAFETY: `self` owns the object and is going away.
            unsafe { release(object) }
        }
    }
}

impl From<bool> for Value {
    #[inline]
    fn from(truth: bool) -> Self {
        Self::from_word(if truth { tag::TRUE } else { tag::FALSE })
    }
}

impl From<Special> for Value {
    fn from(special: Special) -> Self {
        Self::from_word(match special {
            Special::PositiveInfinity => tag::POSITIVE_INFINITY,
            Special::NegativeInfinity => tag::NEGATIVE_INFINITY,
            Special::NoPrimary => tag::NO_PRIMARY,
            Special::Undefined => tag::UNDEFINED,
        })
    }
}

impl From<Error> for Value {
    #[inline]
    fn from(error: Error) -> Self {
        Self::from_word(tag::encode_error(error.to_bits()))
    }
}
