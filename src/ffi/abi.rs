//! The types in exported signatures, which are the one place where C's pointers are trusted.
//!
//! Their fields are private, so a pointer in one has come from a C caller, who promised what the
//! header says: it is NULL, or valid for the call and for the length passed beside it. That promise
//! is the reason behind each `unsafe` below. The methods are safe to call so that an export needs
//! no `unsafe` of its own, but they rely on it to pass on the caller's own lengths, to consume only
//! what the header says it consumes, and to turn only immediates into handles.
//! `cbindgen.toml` gives each type its C spelling.

use crate::context::{self, Context};
use crate::error::{Cause, Error, Result};
use crate::procedures::Procedure;
use crate::system::allocator::{self, Allocator};
use crate::value::{Room, Slot, Value, Word};
use std::alloc::{self, Layout};
use std::ffi::{c_int, c_void};
use std::ops::Range;
use std::ptr::{self, NonNull};
use std::slice;

/// Enum arguments arrive as integers, since C can pass any.
pub type DialectCode = i32;
pub type StatusCode = i32;

pub type Handles = In<Handle>;
pub type Chars = In<u8>;
pub type Bytes = In<u8>;
pub type Limbs = In<u64>;
pub type OutHandle = Out<Handle>;
pub type OutInt = Out<c_int>;
pub type OutI64 = Out<i64>;
pub type OutU64 = Out<u64>;
pub type OutF64 = Out<f64>;
pub type OutSize = Out<usize>;
pub type OutChars = Out<u8>;
pub type OutBytes = Out<u8>;
pub type OutString = Out<OwnedString>;
pub type OutConstChars = Out<*const u8>;
pub type OutLimbs = Out<*const u64>;
pub type OutView = Out<[u64; Room::WORDS]>;
pub type ProcedureRef = Option<&'static Procedure>;

/// `knum_t`
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Handle(u64);

impl Handle {
    /// The argument at `index`. An error handle passes through as the call's error.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Result<&Value> {
        match self.object(index) {
            Ok(value) if value.to_error().is_none() => Ok(value),
            _ => Err(self.fault(index)),
        }
    }

    #[cold]
    #[inline(never)]
    fn fault(self, index: usize) -> Error {
        let error = self.object(index).ok().and_then(Value::to_error);
        error.map_or(Cause::Null.at(index), Error::passed_on)
    }

    /// The argument at `index`, even if it is an error handle.
    #[inline(always)]
    pub fn object(&self, index: usize) -> Result<&Value> {
        // SAFETY: the caller owns the handle during the call.
        let values = unsafe { Value::borrow_raw(slice::from_ref(&self.0)) };
        values.map(|values| &values[0]).map_err(|_| Cause::Null.at(index))
    }

    #[inline(always)]
    pub fn word(&self) -> Word<'_> {
        // SAFETY: the caller owns the handle during the call.
        unsafe { Word::from_raw(self.0) }
    }

    /// Takes over a handle that the caller gives up.
    #[inline(always)]
    pub fn into_value(self) -> Option<Value> {
        // SAFETY: the header says which calls consume a handle.
        unsafe { Value::from_raw(self.0) }
    }
}

impl From<Value> for Handle {
    #[inline(always)]
    fn from(value: Value) -> Self {
        Self(value.into_raw())
    }
}

impl From<Error> for Handle {
    #[inline(always)]
    fn from(error: Error) -> Self {
        Value::from(error).into()
    }
}

/// `knum_ctx *`
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ctx(Option<NonNull<Context>>);

impl Ctx {
    pub const NULL: Self = Self(None);

    /// NULL if there is no context, or no memory for it.
    pub fn boxed(context: Option<Context>) -> Self {
        Self(context.and_then(|context| {
            // SAFETY: a context is not empty, and is written before the pointer is handed out.
            unsafe {
                let memory =
                    NonNull::new(alloc::alloc(Layout::new::<Context>()).cast::<Context>())?;
                memory.write(context);
                Some(memory)
            }
        }))
    }

    pub fn free(self) {
        // Only a Rust closure needs dropping, and C has no way to set one.
        let context = self.0.map(NonNull::cast::<std::mem::ManuallyDrop<Context>>);
        // SAFETY: the pointer came from `boxed`, which allocates as `Box` does, and is given up.
        drop(context.map(|context| unsafe { Box::from_raw(context.as_ptr()) }));
    }

    #[inline(always)]
    pub fn get(&self) -> &Context {
        self.given().unwrap_or(&context::DEFAULT)
    }

    #[inline(always)]
    pub fn given(&self) -> Option<&Context> {
        // SAFETY: the context is alive during the call.
        self.0.map(|context| unsafe { context.as_ref() })
    }

    /// NULL has no settings to change.
    pub fn get_mut(&mut self) -> Result<&mut Context> {
        // SAFETY: the context is alive, and one thread uses it at a time.
        self.0.map(|mut context| unsafe { context.as_mut() }).ok_or(Cause::Null.into())
    }
}

/// `knum_allocator`
#[repr(transparent)]
pub struct HostAllocator(Option<allocator::Function>);

impl HostAllocator {
    pub fn with(self, data: *mut c_void) -> Allocator {
        // SAFETY: the caller keeps the header's rules for an allocator.
        unsafe { Allocator::new(self.0, data) }
    }
}

/// A `char *` that knum made and `knum_string_free` frees.
#[repr(transparent)]
pub struct OwnedString(Option<NonNull<u8>>);

impl OwnedString {
    pub(super) const NULL: Self = Self(None);

    #[inline]
    pub fn new(text: Value) -> Self {
        Self(text.into_c_string())
    }

    #[inline]
    pub fn free(self) {
        // SAFETY: the pointer came from `new`, and the caller gives it up.
        drop(self.0.map(|start| unsafe { Value::from_c_string(start) }));
    }
}

/// The addresses of `len` items at `start`, if such an array can exist.
#[inline]
fn extent<T>(start: *const T, len: usize) -> Result<Range<usize>> {
    if start.is_null() && len > 0 {
        return Err(Cause::Null.into());
    }
    let size = Layout::array::<T>(len).map_err(|_| Cause::Invalid)?.size();
    let end = start.addr().checked_add(size).filter(|_| start.is_aligned());
    Ok(start.addr()..end.ok_or(Cause::Invalid)?)
}

/// Refuses two ranges of memory that overlap.
#[inline]
pub fn disjoint(a: Range<usize>, b: Range<usize>) -> Result<()> {
    if a.start.max(b.start) < a.end.min(b.end) { Err(Cause::Aliased.into()) } else { Ok(()) }
}

/// `const T *`, to an array whose length is the next argument. NULL will do for an empty one.
#[repr(transparent)]
pub struct In<T>(*const T);

impl<T> In<T> {
    #[inline]
    pub fn extent(&self, len: usize) -> Result<Range<usize>> {
        extent(self.0, len)
    }

    #[inline]
    pub fn get(&self, len: usize) -> Result<&[T]> {
        self.extent(len)?;
        // SAFETY: the array is not NULL and has `len` items.
        Ok(if len == 0 { &[] } else { unsafe { slice::from_raw_parts(self.0, len) } })
    }
}

/// False of the two conditions that knum never raises, and of a string that `knum_make_string`
/// refused, which the table takes as objects.
#[inline]
pub fn is_failure(error: &Error) -> bool {
    !matches!(error.cause(), Cause::NoInfinities | Cause::NoNans | Cause::ForeignString)
}

impl In<Handle> {
    /// The `N` arguments and the place for a result, if both can be used and they do not overlap.
    #[inline(always)]
    pub fn with_slot<'a, const N: usize>(
        &'a self,
        result: &'a mut OutHandle,
    ) -> Option<(&'a [Word<'a>; N], &'a mut Slot)> {
        const SLACK: usize = size_of::<Handle>() - align_of::<Handle>();
        let (start, out) = (self.0.addr(), result.0.addr());
        let aligned = (start | out).is_multiple_of(align_of::<Handle>());
        let apart = out.wrapping_sub(start).wrapping_add(SLACK) >= size_of::<[Handle; N]>() + SLACK;
        // SAFETY: both are aligned and not NULL, the array has `N` handles, which are words, and
        // the result is not among them.
        (aligned && start != 0 && out != 0 && apart)
            .then(|| unsafe { (&*self.0.cast(), &mut *result.0.cast()) })
    }

    /// The arguments. The first error handle among them passes through as the call's error.
    #[inline]
    pub fn values(&self, count: usize) -> Result<&[Value]> {
        self.unless_failed(count, |_| true)
    }

    /// `values`, except that some errors are objects like any other.
    #[inline]
    pub fn objects(&self, count: usize) -> Result<&[Value]> {
        self.unless_failed(count, is_failure)
    }

    #[inline]
    fn unless_failed(&self, count: usize, is_failure: impl Fn(&Error) -> bool) -> Result<&[Value]> {
        let handles = self.get(count)?;
        if handles.iter().all(|handle| handle.get(0).is_ok()) {
            // SAFETY: a handle that is not zero is a value, which the caller owns during the call.
            return Ok(unsafe { &*(ptr::from_ref(handles) as *const [Value]) });
        }
        // SAFETY: a handle is a word, and the caller owns each during the call.
        let values = unsafe { Value::borrow_raw(&*(ptr::from_ref(handles) as *const [u64])) }?;
        let failure = values.iter().filter_map(Value::to_error).find(is_failure);
        failure.map_or(Ok(values), |error| Err(error.passed_on()))
    }
}

/// `T *`, to be written. What it held before may be uninitialised.
#[repr(transparent)]
pub struct Out<T>(*mut T);

impl<T> Out<T> {
    #[inline]
    pub fn extent(&self, len: usize) -> Result<Range<usize>> {
        extent(self.0, len)
    }

    /// The addresses of one item, for an output that may be NULL.
    #[inline]
    pub fn optional_extent(&self) -> Result<Range<usize>> {
        self.extent(usize::from(!self.0.is_null()))
    }

    #[inline(always)]
    pub fn is_usable(&self) -> bool {
        !self.0.is_null() && self.0.is_aligned()
    }

    #[inline(always)]
    pub fn is(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    /// Does nothing through NULL. A call that needs the output checks it first, with `extent`.
    #[inline]
    pub fn set(&self, value: T) {
        self.set_at(0, value);
    }

    #[inline]
    pub fn set_at(&self, index: usize, value: T) {
        if self.is_usable() {
            // SAFETY: the pointer is valid for as many items as the call has results.
            unsafe { self.0.add(index).write(value) }
        }
    }
}

impl Out<u8> {
    /// `len` of the buffer's bytes from `start` on, cleared.
    pub fn zeroed(&mut self, start: usize, len: usize) -> Result<&mut [u8]> {
        self.extent(start + len)?;
        if len == 0 {
            return Ok(&mut []);
        }
        // SAFETY: the buffer has those bytes, which are initialised before the borrow.
        unsafe {
            self.0.add(start).write_bytes(0, len);
            Ok(slice::from_raw_parts_mut(self.0.add(start), len))
        }
    }
}

impl OutView {
    /// Room for an operand that points into the addresses `shown`.
    #[inline]
    pub fn room(self, shown: Range<usize>) -> Result<Room> {
        disjoint(self.extent(1)?, shown)?;
        // SAFETY: the caller leaves the view and what it shows alone while it uses the handle.
        Ok(unsafe { Room::new(NonNull::new(self.0).ok_or(Cause::Null)?) })
    }
}

impl Out<Handle> {
    /// The handle that the caller holds here, for the call to replace.
    #[inline(always)]
    pub fn in_place(&mut self) -> Result<&mut Value> {
        self.extent(1)?;
        // SAFETY: the pointer is valid, and holds a handle that the caller owns. Once it is known
        // not to be zero, it is a value.
        unsafe {
            (*self.0).get(0)?;
            Ok(&mut *self.0.cast::<Value>())
        }
    }
}
