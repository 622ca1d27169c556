//! The types in the signatures of `blocks.rs`, under the same promises as those of `abi.rs`.

use super::abi::{self, Exactly, In, Limbs};
use crate::error::Result;
use crate::kinds::integer::signed::Signed;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::ptr::NonNull;
use std::slice;

/// The `int32_t` that measures an integer's limbs, as a `Len` would, and has its sign.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct SignedLen<'a>(i32, Exactly<'a>);

impl SignedLen<'_> {
    #[inline]
    fn count(self) -> usize {
        self.0.unsigned_abs() as usize
    }
}

impl<'a> Limbs<'a> {
    /// # Safety
    /// The magnitude lasts for as long as a C caller's would, and has under 2^31 limbs.
    pub unsafe fn lend_signed((negative, limbs): Signed) -> (Self, SignedLen<'a>) {
        let size = if negative { (limbs.len() as i32).wrapping_neg() } else { limbs.len() as i32 };
        (In(limbs.as_ptr(), PhantomData), SignedLen(size, PhantomData))
    }

    /// The magnitude may end in zeros.
    pub fn signed(&self, size: SignedLen<'a>) -> Result<Signed<'_>> {
        abi::extent(self.0, size.count())?;
        let start = NonNull::new(self.0.cast_mut()).unwrap_or(NonNull::dangling());
        // SAFETY: the array is aligned and has that many limbs, which are none if it is NULL.
        Ok((size.0 < 0, unsafe { slice::from_raw_parts(start.as_ptr(), size.count()) }))
    }

    /// # Safety
    /// The pointer is aligned and not NULL.
    #[inline]
    pub unsafe fn signed_unchecked(&self, size: SignedLen<'a>) -> Signed<'_> {
        // SAFETY: the caller's.
        (size.0 < 0, unsafe { slice::from_raw_parts(self.0, size.count()) })
    }

    /// Whether the pointer can be used, and the limbs are trimmed and apart from the block.
    #[inline]
    pub fn is_plain(&self, size: SignedLen<'a>, block: &OutBlock, capacity: u32) -> bool {
        let end = self.0.wrapping_add(size.count());
        is_usable(self.0)
            && size.count() <= MOST_PLAIN_LIMBS
            && (end.addr() <= block.0.addr() || self.0.addr() >= block.0.wrapping_add(capacity as usize).addr())
            // SAFETY: the array has that many limbs.
            && (size.0 == 0 || unsafe { *end.sub(1) } != 0)
    }
}

/// No plain call has a size whose bytes could pass the address space.
const MOST_PLAIN_LIMBS: usize = if size_of::<usize>() == 8 { u32::MAX as usize } else { 1 << 26 };

#[inline]
fn is_usable<T>(pointer: *const T) -> bool {
    !pointer.is_null() && pointer.is_aligned()
}

/// A `uint64_t *`, to limbs that the call writes. What they held before may be uninitialised.
#[repr(transparent)]
pub struct OutBlock<'a>(*mut u64, PhantomData<&'a mut u64>);

impl OutBlock<'_> {
    /// # Safety
    /// The pointer is as good as a C caller's.
    pub unsafe fn from_raw(start: *mut u64) -> Self {
        Self(start, PhantomData)
    }

    pub fn extent_of(&self, count: usize) -> Result<Range<usize>> {
        abi::extent(self.0, count)
    }

    /// # Safety
    /// The pointer is aligned, the caller has given that many limbs, and nothing else reads them
    /// while they are borrowed. It is NULL only if `count` is 0.
    #[inline]
    pub unsafe fn uninit(&mut self, count: usize) -> &mut [MaybeUninit<u64>] {
        let start = NonNull::new(self.0).unwrap_or(NonNull::dangling());
        // SAFETY: the caller's.
        unsafe { slice::from_raw_parts_mut(start.as_ptr().cast(), count) }
    }
}

/// An `int32_t *` that the call reads, and then replaces.
#[repr(transparent)]
pub struct InOutSize<'a>(*mut i32, PhantomData<&'a mut i32>);

impl<'a> InOutSize<'a> {
    pub fn to(place: &'a mut i32) -> Self {
        Self(place, PhantomData)
    }

    pub fn extent(&self) -> Result<Range<usize>> {
        abi::extent(self.0, 1)
    }

    pub fn get(&self) -> Result<i32> {
        // SAFETY: the pointer is valid, and the caller has set what it points to.
        self.extent().map(|_| unsafe { *self.0 })
    }

    /// Does nothing through a pointer that `get` refuses.
    pub fn set(&self, size: i32) {
        if is_usable(self.0) {
            // SAFETY: that is just checked.
            unsafe { self.set_unchecked(size) }
        }
    }

    /// # Safety
    /// The pointer is aligned and not NULL.
    #[inline]
    pub unsafe fn set_unchecked(&self, size: i32) {
        // SAFETY: the caller's.
        unsafe { self.0.write(size) }
    }
}

/// The block's limbs, if both pointers can be used and the size lies outside it.
#[inline]
pub fn plain_capacity(block: &OutBlock, size: &InOutSize) -> Option<u32> {
    if !is_usable(block.0) || !is_usable(size.0) {
        return None;
    }
    // SAFETY: the pointer is valid, and the caller has set what it points to.
    let capacity = u32::try_from(unsafe { *size.0 }).ok()?;
    let is_apart =
        size.0.addr().wrapping_sub(block.0.addr()) / size_of::<u64>() >= capacity as usize;
    (is_apart && capacity as usize <= MOST_PLAIN_LIMBS).then_some(capacity)
}
