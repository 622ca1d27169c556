//! Objects in a caller's memory, which may point at the caller's own limbs or text.
//!
//! One lasts for a call at most. Any operation may clone it, so whatever keeps a value longer, a
//! box or the caller of the library, takes `into_lasting` of it first.

use super::heap::{Header, Object, Shape, Storage};
use super::{Integer, Value, View, tag};
use crate::error::{Cause, Result};
use crate::limbs;
use crate::meter::Meter;
use std::mem::offset_of;
use std::ptr::NonNull;

/// Where a borrowed object goes: the header's `knum_view`.
pub struct Room(NonNull<Header>);

/// The payload of a borrowed integer. `own` is its one limb, if the caller had only a number.
#[repr(C)]
struct Limbs {
    start: *const u64,
    own: u64,
}

/// The payload of a borrowed string.
#[repr(C)]
pub(super) struct Bytes {
    pub len: usize,
    pub start: *const u8,
}

impl Room {
    pub const WORDS: usize = 4;

    /// # Safety
    /// The words, and whatever the room is given to point at, are left alone for as long as the
    /// value that it makes is used.
    #[inline]
    pub unsafe fn new(words: NonNull<[u64; Self::WORDS]>) -> Self {
        // 32-bit x86 aligns words to 4 bytes, and its shorter pointers leave the room to make up.
        let slack = words.addr().get().wrapping_neg() % align_of::<Header>();
        // SAFETY: the slack is within the first word.
        Self(unsafe { words.byte_add(slack) }.cast())
    }

    #[inline]
    fn fill<T>(self, header: Header, payload: T) -> Value {
        const {
            let slack = align_of::<Header>() - align_of::<u64>();
            assert!(slack + size_of::<Header>() + size_of::<T>() <= Self::WORDS * size_of::<u64>());
        }
        let object = Object(self.0);
        // SAFETY: both fit, as just checked.
        unsafe {
            object.0.write(header);
            object.payload::<T>().write(payload);
        }
        Value::from_object(object)
    }

    /// The magnitude need not be trimmed.
    #[inline]
    pub fn limbs(self, negative: bool, magnitude: &[u64]) -> Result<Value> {
        let magnitude = limbs::trimmed(magnitude);
        if let Some(small) = Integer::demoted(negative, magnitude) {
            return Ok(small.into());
        }
        let len = u32::try_from(magnitude.len()).map_err(|_| Cause::TooLarge)?;
        let header = Header::borrowed(Shape::Integer, negative, len);
        Ok(self.fill(header, magnitude.as_ptr()))
    }

    #[inline]
    pub fn integer(self, n: i64) -> Value {
        if let Some(small) = Integer::small(n) {
            return small.into();
        }
        let start = Object(self.0).payload::<u64>().wrapping_byte_add(offset_of!(Limbs, own));
        let header = Header::borrowed(Shape::Integer, n < 0, 1);
        self.fill(header, Limbs { start, own: n.unsigned_abs() })
    }

    #[inline]
    pub fn flonum(self, x: f64) -> Value {
        match tag::encode_flonum(x) {
            Some(word) => Value::from_word(word),
            None => self.fill(Header::borrowed(Shape::Flonum, false, 0), x),
        }
    }

    #[inline]
    pub fn text(self, bytes: &[u8]) -> Value {
        let header = Header::borrowed(Shape::Text, false, 0);
        // An empty slice may have no address that C could pass on.
        let start = if bytes.is_empty() { c"".as_ptr().cast() } else { bytes.as_ptr() };
        self.fill(header, Bytes { len: bytes.len(), start })
    }
}

impl Value {
    #[inline]
    pub fn is_borrowed(&self) -> bool {
        self.header().is_some_and(|header| header.storage == Storage::Borrowed)
    }

    /// The value itself, or a copy if it is borrowed.
    #[inline]
    pub fn into_lasting(self, meter: &Meter) -> Result<Self> {
        if self.is_borrowed() { self.into_copy(meter) } else { Ok(self) }
    }

    /// `into_lasting` of both.
    // As a call, it passes the pair through memory for two tests.
    #[cfg_attr(not(small), inline(always))]
    pub fn lasting_pair(pair: [Self; 2], meter: &Meter) -> Result<[Self; 2]> {
        if pair.iter().any(Self::is_borrowed) { Self::copy_pair(pair, meter) } else { Ok(pair) }
    }

    #[cold]
    #[inline(never)]
    fn copy_pair([first, second]: [Self; 2], meter: &Meter) -> Result<[Self; 2]> {
        Ok([first.into_lasting(meter)?, second.into_lasting(meter)?])
    }

    #[cold]
    #[inline(never)]
    fn into_copy(self, meter: &Meter) -> Result<Self> {
        if let Some((negative, magnitude)) = self.as_integer().and_then(Integer::to_big) {
            return Integer::from_limbs(negative, magnitude, meter).map(Self::from);
        }
        match self.view() {
            View::Flonum(x) => Self::flonum(x, meter),
            View::Text(bytes) => Self::text(bytes, meter),
            _ => Err(Cause::Internal.into()),
        }
    }
}
