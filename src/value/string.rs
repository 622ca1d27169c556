//! Strings: what `number->string` returns, and the memory behind every `char *` that knum hands out.

use super::Value;
use super::heap::{Header, Object, Shape};
use crate::error::Result;
use std::ptr::{self, NonNull};

/// From the header to the first byte, past the byte count.
const BYTES_OFFSET: usize = size_of::<Header>() + size_of::<usize>();

fn first_byte(object: Object) -> *mut u8 {
    object.0.as_ptr().cast::<u8>().wrapping_add(BYTES_OFFSET)
}

/// # Safety
/// The object is a string that outlives `'a`.
pub(super) unsafe fn bytes<'a>(object: Object) -> &'a [u8] {
    // SAFETY: a string's payload is a count and then that many bytes.
    unsafe { std::slice::from_raw_parts(first_byte(object), *object.payload::<usize>()) }
}

impl Value {
    /// A copy of `bytes`, with a NUL after it for C.
    #[inline]
    pub fn text(bytes: &[u8]) -> Result<Self> {
        let object = Object::allocate(Shape::Text, bytes.len() / 8 + 2)?;
        // SAFETY: the object has a word for the count, then room for the bytes and a NUL.
        unsafe {
            object.payload::<usize>().write(bytes.len());
            ptr::copy_nonoverlapping(bytes.as_ptr(), first_byte(object), bytes.len());
            first_byte(object).add(bytes.len()).write(0);
        }
        Ok(Self::from_object(object))
    }

    /// Hands a string's ownership to the holder of the pointer to its bytes.
    #[inline]
    pub fn into_c_string(self) -> Option<NonNull<u8>> {
        let start = first_byte(self.object_of(Shape::Text)?);
        self.into_raw();
        NonNull::new(start)
    }

    /// Takes back the ownership that `into_c_string` gave away.
    ///
    /// # Safety
    /// The pointer came from `into_c_string`, and the caller owns it.
    #[inline]
    pub unsafe fn from_c_string(start: NonNull<u8>) -> Self {
        // SAFETY: the bytes lie at this offset inside their object.
        Self::from_object(Object(unsafe { start.sub(BYTES_OFFSET) }.cast()))
    }
}
