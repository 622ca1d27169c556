//! The types in exported signatures, which say what a C caller has promised.
//!
//! Safe Rust can make one only from a reference or an owned value, so any other has come from C,
//! under the header's rules: a pointer is NULL or valid for the call, and what the call writes is
//! apart from what it reads, unless the export checks that with `disjoint`. That promise is the
//! reason behind each `unsafe` below.
//!
//! What is lent for the call has a lifetime, and can be copied only if it cannot write. What changes
//! hands is an `Owned` type, which cannot be copied. `cbindgen.toml` gives each type its C spelling.

use crate::context::{self, Context};
use crate::error::{Cause, Error, Result};
use crate::procedures::Procedure;
use crate::system::allocator::{self, Allocator};
use crate::value::{Room, Slot, Value, Word};
use std::alloc::Layout;
use std::ffi::{c_int, c_void};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::Range;
use std::ptr::{self, NonNull};
use std::slice;

/// Enum arguments arrive as integers, since C can pass any.
pub type DialectCode = i32;
pub type StatusCode = i32;
pub type OpCode = i32;
pub type DigitsCode = i32;
pub type RoundingCode = i32;

pub type Handles<'a> = In<'a, Handle<'a>>;
pub type Chars<'a> = In<'a, u8>;
pub type Bytes<'a> = In<'a, u8>;
pub type Limbs<'a> = In<'a, u64>;
/// The fields of a `knum_style`, in order.
pub type StyleRef<'a> = In<'a, [u32; 5]>;
pub type OutChars<'a> = OutBytes<'a>;
pub type OutHandle<'a> = Out<'a, OwnedHandle>;
pub type OutInt<'a> = Out<'a, c_int>;
pub type OutI64<'a> = Out<'a, i64>;
pub type OutU64<'a> = Out<'a, u64>;
pub type OutF32<'a> = Out<'a, f32>;
pub type OutF64<'a> = Out<'a, f64>;
pub type OutSize<'a> = Out<'a, usize>;
pub type OutString<'a> = Out<'a, OwnedString>;
pub type OutConstChars<'a> = Out<'a, *const u8>;
pub type OutLimbs<'a> = Out<'a, *const u64>;
pub type OutView<'a> = Out<'a, [u64; Room::WORDS]>;
pub type ProcedureRef = Option<&'static Procedure>;
pub type HostOperand = Option<Fetch>;
pub type HostAllocator = Option<allocator::Function>;

/// A `knum_t` that the caller lends.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Handle<'a>(Word<'a>);

impl<'a> Handle<'a> {
    /// The argument at `index`. An error handle passes through as the call's error.
    #[inline]
    pub fn get(&self, index: usize) -> Result<&Value> {
        match self.object(index) {
            Ok(value) if value.to_error().is_none() => Ok(value),
            _ => Err(self.fault(index)),
        }
    }

    #[cold]
    #[inline(never)]
    fn fault(self, index: usize) -> Error {
        let error = self.0.value().and_then(Value::to_error);
        error.map_or(Cause::Null.at(index), Error::passed_on)
    }

    /// The argument at `index`, even if it is an error handle.
    #[inline]
    pub fn object(&self, index: usize) -> Result<&Value> {
        self.0.value().ok_or(Cause::Null.at(index))
    }

    #[inline]
    pub fn word(self) -> Word<'a> {
        self.0
    }
}

impl<'a> From<&'a Value> for Handle<'a> {
    #[inline]
    fn from(value: &'a Value) -> Self {
        Self(value.into())
    }
}

/// A `knum_t` that an export returns or consumes. Dropping it releases nothing.
#[must_use]
#[repr(transparent)]
pub struct OwnedHandle(u64);

impl OwnedHandle {
    #[inline]
    pub fn lend(&self) -> Handle<'_> {
        // SAFETY: `self` owns the handle.
        Handle(unsafe { Word::from_raw(self.0) })
    }

    #[inline]
    pub fn release(self) {
        // SAFETY: `self` owns the handle, and is going away.
        drop(unsafe { Value::from_raw(self.0) });
    }

    /// `release`, which may leave the context a block.
    #[inline]
    pub fn release_in(self, ctx: Ctx) {
        let Some(ctx) = ctx.given() else { return self.release() };
        // SAFETY: `self` owns the handle, and is going away. A context that is given has come from
        // C, where one thread uses it at a time.
        unsafe { Value::from_raw(self.0).map(|value| value.release_to(&ctx.meter)) };
    }
}

impl From<Value> for OwnedHandle {
    #[inline]
    fn from(value: Value) -> Self {
        Self(value.into_raw())
    }
}

impl From<Error> for OwnedHandle {
    #[inline]
    fn from(error: Error) -> Self {
        Value::from(error).into()
    }
}

/// A `knum_t *` that holds a handle of the caller's, for the call to replace.
#[repr(transparent)]
pub struct InOutHandle<'a>(OutHandle<'a>);

impl InOutHandle<'_> {
    /// # Safety
    /// Another argument may be this very handle, with no count of its own, or a view of its limbs.
    /// Such a one is not used once the value has changed.
    #[inline]
    pub unsafe fn get(&mut self) -> Result<&mut Value> {
        self.0.extent()?;
        // SAFETY: the pointer is valid, and holds a handle that the caller owns. Once it is known
        // not to be zero, it is a value.
        unsafe {
            (*self.0.0).lend().get(0)?;
            Ok(&mut *self.0.0.cast::<Value>())
        }
    }
}

/// The header's `knum_operand`.
pub type Fetch =
    unsafe extern "C" fn(*mut c_void, usize, *mut [u64; Room::WORDS]) -> Handle<'static>;

/// A `knum_ctx *` that the call only shares, so a callback may re-enter with it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ctx<'a>(Option<&'a Context>);

impl<'a> Ctx<'a> {
    pub const NULL: Self = Self(None);

    #[inline]
    pub fn get(self) -> &'a Context {
        self.0.unwrap_or(&context::DEFAULT)
    }

    #[inline]
    pub fn given(self) -> Option<&'a Context> {
        self.0
    }
}

/// A `knum_ctx *` that the call changes. The header forbids that to a callback, and such a call runs
/// none, so no other is under way.
pub type CtxMut<'a> = Option<&'a mut Context>;

/// A `knum_ctx *` that an export returns or frees. Only a Rust closure would need dropping, and C has
/// no way to set one.
#[repr(transparent)]
pub struct OwnedCtx(Option<NonNull<Housed>>);

/// A context, and the allocator of its own memory, which need not stay that of its numbers.
#[repr(C)]
struct Housed(Context, Allocator);

impl OwnedCtx {
    /// NULL if there is no context, or its allocator has no memory for it.
    pub fn new(context: Option<Context>) -> Self {
        const { assert!(align_of::<Housed>() <= allocator::ALIGNMENT) };
        Self(context.map(ManuallyDrop::new).and_then(|context| {
            let allocator = *context.meter.pool.allocator();
            // SAFETY: the block has the size and the alignment of what is written to it.
            unsafe {
                let memory = allocator.allocate(size_of::<Housed>()).ok()?.cast();
                memory.write(Housed(ManuallyDrop::into_inner(context), allocator));
                Some(memory)
            }
        }))
    }

    pub fn free(self) {
        let Some(mut memory) = self.0 else { return };
        // SAFETY: the block came from `new`, and `self` is its only owner.
        unsafe {
            let Housed(context, allocator) = memory.as_mut();
            context.release_kept();
            let allocator = *allocator;
            allocator.free(memory.cast(), size_of::<Housed>());
        }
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
        // SAFETY: the pointer came from `new`, and `self` is its only owner.
        drop(self.0.map(|start| unsafe { Value::from_c_string(start) }));
    }
}

/// The addresses of `len` items at `start`, if such an array can exist.
#[inline]
pub fn extent<T>(start: *const T, len: usize) -> Result<Range<usize>> {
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

/// A lifetime that matches no other, longer or shorter.
pub type Exactly<'a> = PhantomData<fn(&'a ()) -> &'a ()>;

/// The `size_t` that measures an array. A signature joins the two by giving them one lifetime, as in
/// `fn f<'a>(text: Chars<'a>, len: Len<'a>)`, and the array takes no other length.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Len<'a>(usize, Exactly<'a>);

impl Len<'_> {
    #[inline]
    pub fn get(self) -> usize {
        self.0
    }
}

/// `const T *`, to an array with a `Len`. NULL will do for an empty one.
#[repr(transparent)]
pub struct In<'a, T>(pub(super) *const T, pub(super) Exactly<'a>);

impl<'a, T> In<'a, T> {
    #[inline]
    pub fn extent(&self, len: Len<'a>) -> Result<Range<usize>> {
        extent(self.0, len.0)
    }

    #[inline]
    pub fn get(&self, len: Len<'a>) -> Result<&[T]> {
        self.extent(len)?;
        let start = NonNull::new(self.0.cast_mut()).unwrap_or(NonNull::dangling());
        // SAFETY: the array is aligned and has `len` items, which are none if it is NULL.
        Ok(unsafe { slice::from_raw_parts(start.as_ptr(), len.0) })
    }
}

impl StyleRef<'_> {
    /// The one item, unless it is NULL.
    #[inline]
    pub fn optional(&self) -> Result<Option<&[u32; 5]>> {
        Ok(self.get(Len(usize::from(!self.0.is_null()), PhantomData))?.first())
    }
}

/// False of the two conditions that knum never raises, and of a string that `knum_make_string`
/// refused, which the table takes as objects.
#[inline]
pub fn is_failure(error: &Error) -> bool {
    !matches!(error.cause(), Cause::NoInfinities | Cause::NoNans | Cause::ForeignString)
}

impl<'a> Handles<'a> {
    /// # Safety
    /// There are `count` handles at `start`, which last as long as a C caller's would.
    #[inline]
    pub unsafe fn lend(start: *const Handle<'a>, count: usize) -> (Self, Len<'a>) {
        (Self(start, PhantomData), Len(count, PhantomData))
    }

    /// The arguments and the place for a result, if there are `N`, both can be used and they do not
    /// overlap.
    #[inline]
    pub fn with_slot<'b, const N: usize>(
        &'b self,
        count: Len<'a>,
        result: &'b OutHandle,
    ) -> Option<(&'b [Word<'b>; N], &'b Slot)> {
        const SLACK: usize = size_of::<Handle>() - align_of::<Handle>();
        let (start, out) = (self.0.addr(), result.0.addr());
        let aligned = (start | out).is_multiple_of(align_of::<Handle>());
        let apart = out.wrapping_sub(start).wrapping_add(SLACK) >= size_of::<[Handle; N]>() + SLACK;
        // SAFETY: both are aligned and not NULL, the array has `N` handles, which are words, and
        // the result is not among them.
        (count.0 == N && aligned && start != 0 && out != 0 && apart)
            .then(|| unsafe { (&*self.0.cast(), &*result.0.cast()) })
    }

    /// The arguments. The first error handle among them passes through as the call's error.
    #[inline]
    pub fn values(&self, count: Len<'a>) -> Result<&[Value]> {
        self.unless_failed(count, |_| true)
    }

    /// `values`, except that some errors are objects like any other.
    #[inline]
    pub fn objects(&self, count: Len<'a>) -> Result<&[Value]> {
        self.unless_failed(count, is_failure)
    }

    #[inline]
    fn unless_failed(&self, count: Len<'a>, fails: impl Fn(&Error) -> bool) -> Result<&[Value]> {
        let handles = self.get(count)?;
        if handles.iter().all(|handle| handle.get(0).is_ok()) {
            // SAFETY: a handle that is not zero is a value, which the caller owns during the call.
            return Ok(unsafe { &*(ptr::from_ref(handles) as *const [Value]) });
        }
        // SAFETY: a handle is a word, and the caller owns each during the call.
        let values = unsafe { Value::borrow_raw(&*(ptr::from_ref(handles) as *const [u64])) }?;
        let failure = values.iter().filter_map(Value::to_error).find(fails);
        failure.map_or(Ok(values), |error| Err(error.passed_on()))
    }
}

/// `T *`, to one item to be written. What it held before may be uninitialised.
#[repr(transparent)]
pub struct Out<'a, T>(*mut T, PhantomData<&'a mut T>);

impl<'a, T> Out<'a, T> {
    #[cfg(test)]
    pub fn to(place: &'a mut T) -> Self {
        Self(place, PhantomData)
    }

    #[inline]
    pub fn extent(&self) -> Result<Range<usize>> {
        self.extent_of(1)
    }

    /// The addresses that `count` items would have.
    #[inline]
    pub fn extent_of(&self, count: usize) -> Result<Range<usize>> {
        extent(self.0, count)
    }

    /// `extent`, for an output that may be NULL.
    #[inline]
    pub fn optional_extent(&self) -> Result<Range<usize>> {
        self.extent_of(usize::from(!self.0.is_null()))
    }

    #[inline]
    pub fn is_usable(&self) -> bool {
        !self.0.is_null() && self.0.is_aligned()
    }

    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    /// Does nothing through NULL. A call that needs the output checks it first, with `extent`.
    #[inline]
    pub fn set(&self, value: T) {
        // SAFETY: there is one item.
        unsafe { self.set_at(0, value) }
    }

    /// # Safety
    /// The caller has given room for more than `index` items.
    #[inline]
    pub unsafe fn set_at(&self, index: usize, value: T) {
        if self.is_usable() {
            // SAFETY: the caller's.
            unsafe { self.0.add(index).write(value) }
        }
    }
}

impl OutView<'_> {
    /// Room for an operand that points into the addresses `shown`.
    ///
    /// # Safety
    /// As for `Room::new`.
    #[inline]
    pub unsafe fn room(self, shown: Range<usize>) -> Result<Room> {
        disjoint(self.extent()?, shown)?;
        // SAFETY: the caller's.
        Ok(unsafe { Room::new(NonNull::new(self.0).ok_or(Cause::Null)?) })
    }
}

/// A buffer with a `Len`, to be written. What it held before may be uninitialised.
#[repr(transparent)]
pub struct OutBytes<'a>(*mut u8, Exactly<'a>);

impl<'a> OutBytes<'a> {
    #[inline]
    pub fn extent(&self, size: Len<'a>) -> Result<Range<usize>> {
        extent(self.0, size.0)
    }

    /// Writes `text` from `start` on, and a NUL after it.
    #[inline]
    pub fn put(&mut self, size: Len<'a>, start: usize, text: &[u8]) -> Result<()> {
        self.extent(size)?;
        if start >= size.0 || text.len() >= size.0 - start {
            return Err(Cause::Buffer.into());
        }
        // SAFETY: the buffer has those bytes, and knum's own text is not among them.
        unsafe {
            self.0.add(start + text.len()).write(0);
            self.0.add(start).copy_from_nonoverlapping(text.as_ptr(), text.len());
        }
        Ok(())
    }

    /// `len` of the buffer's bytes from `start` on, cleared.
    #[inline]
    pub fn zeroed(&mut self, size: Len<'a>, start: usize, len: usize) -> Result<&mut [u8]> {
        self.filled(size, start, len, 0)
    }

    /// `zeroed`, with another byte.
    #[inline]
    pub fn filled(
        &mut self,
        size: Len<'a>,
        start: usize,
        len: usize,
        byte: u8,
    ) -> Result<&mut [u8]> {
        self.extent(size)?;
        if start > size.0 || len > size.0 - start {
            return Err(Cause::Buffer.into());
        } else if len == 0 {
            return Ok(&mut []);
        }
        // SAFETY: the buffer has those bytes, which are initialised before the borrow.
        unsafe {
            self.0.add(start).write_bytes(byte, len);
            Ok(slice::from_raw_parts_mut(self.0.add(start), len))
        }
    }
}
