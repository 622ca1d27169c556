//! Counted heap objects: a header and its words in one allocation.

use super::Value;
use super::count::Count;
use crate::error::{Cause, Result};
use crate::has;
use crate::meter::Meter;
use crate::system::allocator::Allocator;
use crate::system::off_path;
use crate::system::pool::Pool;
use std::mem::offset_of;
use std::ptr::NonNull;

/// No larger block holds a pointer to another, so a conservative collector need not scan it.
pub const KNUM_MAX_LINKED_BYTES: usize = 64;
const _: () = assert!(
    size_of::<(Header, [Value; 2], Allocator)>() <= KNUM_MAX_LINKED_BYTES,
    "a pair's block"
);

/// What the words after a header hold. The Lua module's `copy_objects` knows the three with parts.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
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
    /// Two integers, the longer of which has `len` limbs on the heap. The sign is the first's.
    Ratio,
    /// Two rationals.
    ExactComplex,
    /// Two singles, or two long floats.
    FloatComplex,
    /// An order, a precision and `len` limbs.
    Long,
}

impl Shape {
    /// No object is made in a shape whose kind the build leaves out, so none is looked for.
    // A call would hide that from the compiler.
    #[inline(always)]
    pub const fn is_built(self) -> bool {
        match self {
            Self::Integer | Self::Text => true,
            Self::Ratio => has::RATIOS,
            Self::Flonum => has::FLONUMS,
            Self::InexactComplex | Self::ExactComplex => has::COMPLEX,
            Self::Bounded => has::BOUNDS,
            Self::FloatComplex => has::COMPLEX && has::FLOATS,
            Self::Long => has::LONG_FLOATS,
        }
    }
}

/// Whose memory an object is in.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Storage {
    System,
    /// A host's allocator, which stands after the words so that the object can outlive its context.
    Host,
    /// The caller's, for the time of a call: see `borrowed.rs`.
    Borrowed,
}

#[repr(C, align(8))]
pub(super) struct Header {
    pub count: Count,
    pub shape: Shape,
    pub negative: bool,
    pub storage: Storage,
    /// With no padding, a header is written as two words.
    unused: u8,
    pub len: u32,
    /// The number of words after the header.
    pub capacity: u32,
}

// `knum_inline.h` compiles these into hosts, to make a view of limbs and to look into a result.
const _: () = {
    assert!(offset_of!(Header, shape) == 4 && offset_of!(Header, negative) == 5);
    assert!(offset_of!(Header, storage) == 6 && offset_of!(Header, len) == 8);
    assert!(size_of::<Header>() == 16);
    assert!(Shape::Integer as u8 == 0 && Storage::Borrowed as u8 == 2);
    assert!(
        Shape::Flonum as u8 == 1 && Shape::InexactComplex as u8 == 2 && Shape::Ratio as u8 == 5
    );
};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Object(pub NonNull<Header>);

/// Whether an object of this capacity can be allocated. With 64-bit addresses every one can.
#[inline]
fn is_addressable(capacity: u32) -> bool {
    let room = Allocator::MOST_BYTES - size_of::<Header>() - size_of::<Allocator>();
    capacity as usize <= room / size_of::<u64>()
}

/// For a capacity that `is_addressable`, as that of any object is.
#[inline]
fn block_size(capacity: u32, storage: Storage) -> usize {
    let size = size_of::<Header>() + capacity as usize * size_of::<u64>();
    match storage {
        Storage::System => size,
        Storage::Host => size + size_of::<Allocator>(),
        Storage::Borrowed => 0,
    }
}

impl Object {
    /// An object with one owner and `words` uninitialised words. Its `len` is the caller's to set.
    // WebAssembly, which is built for size, would make it a call for each result.
    #[cfg_attr(not(small), inline(always))]
    pub fn allocate(shape: Shape, negative: bool, words: usize, meter: &Meter) -> Result<Self> {
        let object = match meter.pool.take(words) {
            Some(spare) => Self(spare.cast()),
            None => {
                off_path();
                Self::blank(words, &meter.pool)?
            }
        };
        let header = object.0.as_ptr();
        // SAFETY: the block starts with a header, of which these are the fields that a pool spoils,
        // or that differ between objects of one capacity.
        unsafe {
            (&raw mut (*header).count).write(Count::one(meter.is_local));
            ((*header).shape, (*header).negative) = (shape, negative);
        }
        Ok(object)
    }

    /// `allocate`, for a shape that has no limbs or sign of its own.
    #[cfg_attr(not(small), inline(always))]
    pub fn allocate_box(shape: Shape, words: usize, meter: &Meter) -> Result<Self> {
        let mut object = Self::allocate(shape, false, words, meter)?;
        // SAFETY: nobody else has the object yet.
        unsafe { object.0.as_mut().len = 0 };
        Ok(object)
    }

    /// A new block, with its storage and capacity. The system's needs little of a stack frame.
    #[inline(never)]
    fn blank(words: usize, pool: &Pool) -> Result<Self> {
        let capacity = u32::try_from(words).map_err(|_| Cause::TooLarge)?;
        if !is_addressable(capacity) {
            return Err(Cause::OutOfMemory.into());
        } else if cfg!(small) || !pool.allocator().is_system() {
            off_path();
            return Self::blank_insisting(capacity, pool);
        }
        match Self::blank_from(&Allocator::SYSTEM, capacity) {
            Err(_) if pool.drain() => Self::blank_insisting(capacity, pool),
            outcome => outcome,
        }
    }

    #[cfg_attr(not(small), inline(never))]
    fn blank_insisting(capacity: u32, pool: &Pool) -> Result<Self> {
        pool.insist(|| Self::blank_from(pool.allocator(), capacity))
    }

    /// For a capacity that `is_addressable`.
    // It shrinks to the caller's allocator.
    #[inline(always)]
    fn blank_from(allocator: &Allocator, capacity: u32) -> Result<Self> {
        let storage = if allocator.is_system() { Storage::System } else { Storage::Host };
        // SAFETY: the block has room for a header, and a host's for the allocator after the words.
        unsafe {
            let object = Self(allocator.allocate(block_size(capacity, storage))?.cast());
            object.0.write(Header {
                storage,
                capacity,
                ..Header::borrowed(Shape::Integer, false, 0)
            });
            if storage == Storage::Host {
                object.trailer().write(*allocator);
            }
            Ok(object)
        }
    }

    /// # Safety
    /// The object is alive, and its storage is `Host`.
    #[inline]
    unsafe fn trailer(self) -> *mut Allocator {
        // SAFETY: the caller's.
        unsafe { self.payload::<u64>().add(self.0.as_ref().capacity as usize).cast() }
    }

    /// Whether the object's memory came from `allocator`.
    ///
    /// # Safety
    /// The object is alive.
    #[inline]
    pub unsafe fn is_from(self, allocator: &Allocator) -> bool {
        // SAFETY: the caller's.
        unsafe {
            match self.0.as_ref().storage {
                Storage::System => allocator.is_system(),
                Storage::Host => allocator.is(&*self.trailer()),
                Storage::Borrowed => false,
            }
        }
    }

    /// The object with room for `words`, or `None` and the object as it was.
    ///
    /// # Safety
    /// The caller is the only owner, and on success uses only the returned object.
    pub unsafe fn resize(self, words: usize) -> Option<Self> {
        let capacity = u32::try_from(words).ok().filter(|&words| is_addressable(words))?;
        // SAFETY: an object with one owner is not borrowed, so its header tells its size.
        unsafe {
            let (storage, size) = (self.0.as_ref().storage, self.0.as_ref().size());
            let hosted = storage == Storage::Host;
            let allocator = if hosted { *self.trailer() } else { Allocator::SYSTEM };
            let block = allocator.resize(self.0.cast(), size, block_size(capacity, storage));
            let mut object = Self(block.ok()?.cast());
            object.0.as_mut().capacity = capacity;
            if hosted {
                object.trailer().write(allocator);
            }
            Some(object)
        }
    }

    #[inline]
    pub fn payload<T>(self) -> *mut T {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    /// An integer's limbs, which are its payload, or if it is borrowed, are where that points.
    ///
    /// # Safety
    /// The object is a finished integer, and alive while the limbs are used.
    #[inline]
    pub unsafe fn limbs<'a>(self) -> &'a [u64] {
        // SAFETY: the caller's. Zero is immediate.
        unsafe {
            let header = self.0.as_ref();
            let mut start: *const u64 = self.payload();
            if header.storage == Storage::Borrowed {
                off_path();
                start = *self.payload();
            }
            std::hint::assert_unchecked(header.len > 0);
            std::slice::from_raw_parts(start, header.len as usize)
        }
    }

    /// Gives up one ownership.
    ///
    /// # Safety
    /// The caller owns the object, its payload is what its shape says, and it is not used again.
    #[inline]
    pub unsafe fn release(self) {
        // SAFETY: the caller's ownership keeps the object alive until the count drops.
        unsafe {
            if !Count::release(&raw const (*self.0.as_ptr()).count) {
                return;
            }
            if self.0.as_ref().has_parts() { self.free_with_parts() } else { self.free() }
        }
    }

    /// `release`, which leaves the pool the blocks that it wants.
    ///
    /// # Safety
    /// As for `release`, and for `Pool::keep`.
    // It is the whole of its export.
    #[cfg_attr(not(small), inline(always))]
    pub unsafe fn release_to(self, pool: &Pool) {
        // SAFETY: as for `release`.
        unsafe {
            if !Count::release(&raw const (*self.0.as_ptr()).count) {
                return;
            }
            if self.0.as_ref().has_parts() { self.spare_with_parts(pool) } else { self.spare(pool) }
        }
    }

    /// Its capacity is its class, so a block keeps that, its storage and a host's allocator in place.
    #[inline]
    unsafe fn spare(self, pool: &Pool) {
        // SAFETY: the caller was the last owner.
        unsafe {
            let Header { storage, capacity, .. } = *self.0.as_ref();
            let keep = |storage| {
                pool.keep(capacity as usize, self.0.cast(), block_size(capacity, storage))
            };
            let is_kept = match storage {
                Storage::System => pool.allocator().is_system() && keep(Storage::System),
                _ => pool.allocator().is(&*self.trailer()) && keep(Storage::Host),
            };
            if !is_kept {
                self.free();
            }
        }
    }

    /// Apart, as `free_with_parts` is.
    #[inline(never)]
    unsafe extern "C" fn spare_with_parts(self, pool: &Pool) {
        // SAFETY: the caller was the last owner of an object whose payload is two values.
        unsafe {
            for part in (*self.payload::<[Value; 2]>()).iter().filter_map(Value::object) {
                part.release_to(pool);
            }
            self.spare(pool);
        }
    }

    // WebAssembly, which is built for size, would make it a call for each release.
    #[cfg_attr(not(small), inline(always))]
    unsafe fn free(self) {
        // SAFETY: the caller was the last owner, which a borrowed object's pinned count never has.
        unsafe {
            let Header { storage, capacity, .. } = *self.0.as_ref();
            if storage == Storage::System {
                Allocator::SYSTEM.free(self.0.cast(), block_size(capacity, Storage::System));
            } else {
                self.trailer().read().free(self.0.cast(), block_size(capacity, Storage::Host));
            }
        }
    }

    /// Apart, and unable to unwind, so that freeing any other object needs no stack frame.
    #[inline(never)]
    unsafe extern "C" fn free_with_parts(self) {
        // SAFETY: the caller was the last owner of an object whose payload is two values.
        unsafe {
            self.payload::<[Value; 2]>().drop_in_place();
            self.free();
        }
    }
}

impl Header {
    /// The header of an object that no release frees and no assignment changes.
    #[inline]
    pub fn borrowed(shape: Shape, negative: bool, len: u32) -> Self {
        let (count, storage) = (Count::pinned(), Storage::Borrowed);
        Self { count, shape, negative, storage, unused: 0, len, capacity: 0 }
    }

    #[inline]
    pub fn has_shape(&self, shape: Shape) -> bool {
        shape.is_built() && self.shape == shape
    }

    #[inline]
    fn has_parts(&self) -> bool {
        has::RATIOS && matches!(self.shape, Shape::Ratio | Shape::ExactComplex)
            || self.has_shape(Shape::FloatComplex)
    }

    pub fn size(&self) -> usize {
        block_size(self.capacity, self.storage)
    }
}
