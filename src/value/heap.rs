//! Counted heap objects: a header and its words in one allocation.

use super::Value;
use crate::error::{Cause, Result};
use std::alloc::{self, Layout};
use std::ptr::NonNull;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, fence};

/// What the words after a header hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// `len` limbs.
    Integer,
    /// One double.
    Flonum,
    /// Two doubles.
    InexactComplex,
    /// A `Bounded`.
    Bounded,
    /// A byte count, the bytes and a NUL.
    Text,
    /// Two integers, the longer of which has `len` limbs on the heap.
    Ratio,
    /// Two rationals.
    ExactComplex,
}

#[repr(C, align(8))]
pub(super) struct Header {
    count: AtomicU32,
    pub shape: Shape,
    pub negative: bool,
    pub len: u32,
    /// The number of words after the header.
    pub capacity: u32,
}

/// A count this high is pinned there: the object leaks, where a wrapped count would free it early.
const SATURATED: u32 = 1 << 31;
const PINNED: u32 = 3 << 30;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Object(pub NonNull<Header>);

/// Whether an object of this capacity has a layout. With 64-bit addresses every one has.
#[inline]
fn is_addressable(capacity: u32) -> bool {
    capacity as usize <= (isize::MAX as usize - size_of::<Header>()) / size_of::<u64>()
}

/// For a capacity that `is_addressable`, as that of any object is.
#[inline]
fn layout(capacity: u32) -> Layout {
    let size = size_of::<Header>() + capacity as usize * size_of::<u64>();
    // SAFETY: the alignment is a type's, and the size is a multiple of it that fits an `isize`.
    unsafe { Layout::from_size_align_unchecked(size, align_of::<Header>()) }
}

impl Object {
    /// An object with one owner and `words` uninitialised words.
    #[inline]
    pub fn allocate(shape: Shape, words: usize) -> Result<Self> {
        let capacity = u32::try_from(words).map_err(|_| Cause::TooLarge)?;
        if !is_addressable(capacity) {
            return Err(Cause::OutOfMemory.into());
        }
        // SAFETY: the layout is never empty.
        let memory = unsafe { alloc::alloc(layout(capacity)) };
        let header = NonNull::new(memory.cast::<Header>()).ok_or(Cause::OutOfMemory)?;
        let count = AtomicU32::new(1);
        // SAFETY: the allocation starts with room for a header.
        unsafe { header.write(Header { count, shape, negative: false, len: 0, capacity }) };
        Ok(Self(header))
    }

    /// The object with room for `words`, or `None` and the object as it was.
    ///
    /// # Safety
    /// The caller is the only owner, and on success uses only the returned object.
    pub unsafe fn resize(self, words: usize) -> Option<Self> {
        let capacity = u32::try_from(words).ok().filter(|&words| is_addressable(words))?;
        // SAFETY: the object was allocated with the layout of its capacity.
        unsafe {
            let old = layout(self.0.as_ref().capacity);
            let memory = alloc::realloc(self.0.as_ptr().cast(), old, layout(capacity).size());
            let mut header = NonNull::new(memory.cast::<Header>())?;
            header.as_mut().capacity = capacity;
            Some(Self(header))
        }
    }

    #[inline]
    pub fn payload<T>(self) -> *mut T {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    /// Gives up one ownership.
    ///
    /// # Safety
    /// The caller owns the object, its payload is what its shape says, and it is not used again.
    #[inline]
    pub unsafe fn release(self) {
        // SAFETY: the caller's ownership keeps the object alive until the count drops.
        unsafe {
            // A sole owner needs no atomic update: nobody else can be retaining.
            if !self.0.as_ref().is_unique() && !self.release_shared() {
                return;
            }
            let Header { shape, capacity, .. } = *self.0.as_ref();
            if matches!(shape, Shape::Ratio | Shape::ExactComplex) {
                self.release_parts();
            }
            alloc::dealloc(self.0.as_ptr().cast(), layout(capacity));
        }
    }

    /// Returns whether the caller was the last owner after all.
    #[inline]
    unsafe fn release_shared(self) -> bool {
        // SAFETY: as for `release`. Only the count is borrowed, as another thread may free the rest.
        let count = unsafe { &(*self.0.as_ptr()).count };
        match count.fetch_sub(1, Release) {
            1 => {
                fence(Acquire);
                return true;
            }
            SATURATED.. => count.store(PINNED, Relaxed),
            _ => {}
        }
        false
    }

    #[inline]
    unsafe fn release_parts(self) {
        // SAFETY: the caller is freeing an object whose payload is two values.
        unsafe { self.payload::<[Value; 2]>().drop_in_place() }
    }
}

impl Header {
    #[inline]
    pub fn retain(&self) {
        if self.count.fetch_add(1, Relaxed) >= SATURATED {
            self.count.store(PINNED, Relaxed);
        }
    }

    #[inline]
    pub fn is_unique(&self) -> bool {
        self.count.load(Acquire) == 1
    }

    pub fn size(&self) -> usize {
        layout(self.capacity).size()
    }
}
