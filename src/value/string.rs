//! Strings: what `number->string` returns, and the memory behind every `char *` that knum hands out.

use super::Value;
use super::borrowed::Bytes;
use super::heap::{Header, Object, Shape, Storage};
use crate::error::Result;
use crate::meter::{Meter, STEP_BYTES};
use std::ptr::{self, NonNull};

/// From the header to the first byte, past the byte count.
const BYTES_OFFSET: usize = size_of::<Header>() + size_of::<usize>();

fn first_byte(object: Object) -> *mut u8 {
    object.0.as_ptr().cast::<u8>().wrapping_add(BYTES_OFFSET)
}

/// # Safety
/// The object is a string that outlives `'a`.
pub(super) unsafe fn bytes<'a>(object: Object) -> &'a [u8] {
    // SAFETY: a string's payload is a count and then that many bytes, unless it is borrowed.
    unsafe {
        let Bytes { len, start } = match object.0.as_ref().storage {
            Storage::Borrowed => object.payload::<Bytes>().read(),
            _ => Bytes { len: *object.payload(), start: first_byte(object) },
        };
        std::slice::from_raw_parts(start, len)
    }
}

/// A string of `len` bytes that are still to be written.
#[inline]
fn blank_text(len: usize, meter: &Meter) -> Result<Object> {
    let object = Object::allocate_box(Shape::Text, len / 8 + 2, meter)?;
    // SAFETY: the object has a word for the count, then room for the bytes and a NUL.
    unsafe {
        object.payload::<usize>().write(len);
        first_byte(object).add(len).write(0);
    }
    Ok(object)
}

impl Value {
    /// A copy of `bytes`, with a NUL after it for C.
    #[inline]
    pub fn text(bytes: &[u8], meter: &Meter) -> Result<Self> {
        if bytes.len() > STEP_BYTES {
            return Self::text_in_steps(bytes, meter);
        }
        let object = blank_text(bytes.len(), meter)?;
        // SAFETY: the object has room for the bytes.
        unsafe { ptr::copy_nonoverlapping(bytes.as_ptr(), first_byte(object), bytes.len()) };
        Ok(Self::from_object(object))
    }

    #[cold]
    fn text_in_steps(bytes: &[u8], meter: &Meter) -> Result<Self> {
        let object = blank_text(bytes.len(), meter)?;
        // The value frees the object if the copy is stopped, which reads none of its bytes.
        let text = Self::from_object(object);
        for (step, piece) in bytes.chunks(STEP_BYTES).enumerate() {
            meter.charge(piece.len())?;
            // SAFETY: the object has room for all the pieces, and no other owner.
            unsafe {
                first_byte(object).add(step * STEP_BYTES).copy_from(piece.as_ptr(), piece.len())
            };
        }
        Ok(text)
    }

    /// Hands a string's ownership to the holder of the pointer to its bytes. It is not borrowed.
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
