//! Handles.

use super::abi::{Chars, Ctx, Handle, Len, OutConstChars, OutSize, OwnedHandle};
use super::{abi, call};
use crate::error::{Cause, Status};
use crate::tower::operand;
use crate::value::{Special, Value, View};
use std::ffi::c_int;

/// What a handle holds. Later releases may add kinds.
#[repr(i32)]
pub enum Kind {
    /// An error, or NULL.
    Error = 0,
    /// An exact integer that fits `int64_t`.
    Fixnum = 1,
    /// Any other exact integer.
    Bignum = 2,
    /// An exact rational that is not an integer.
    Ratio = 3,
    /// A plain double.
    Flonum = 4,
    /// A complex number with exact parts.
    ExactComplex = 5,
    /// A complex number whose parts are doubles.
    InexactComplex = 6,
    /// A double with bounds.
    Bounded = 7,
    /// `#e+infinity` or `#e-infinity`.
    ExactInfinity = 8,
    /// `#real`.
    NoPrimaryValue = 9,
    /// `#undefined`.
    Undefined = 10,
    /// A boolean, to or from the procedure table.
    Boolean = 11,
    /// A string, to or from the procedure table.
    String = 12,
    /// `knum_object()`.
    Object = 13,
    /// An IEEE single. A program meets this kind and the next two only if it asks for them.
    Single = 14,
    /// A binary float with a precision of its own.
    LongFloat = 15,
    /// A complex number whose parts are singles, or long floats of one precision.
    FloatComplex = 16,
}

fn kind_of(value: &Value) -> Kind {
    match value.view() {
        View::Rational(q) => match q.as_integer() {
            Some(n) if n.to_i64().is_some() => Kind::Fixnum,
            Some(_) => Kind::Bignum,
            None => Kind::Ratio,
        },
        View::Flonum(_) => Kind::Flonum,
        View::ExactComplex(..) => Kind::ExactComplex,
        View::InexactComplex(..) => Kind::InexactComplex,
        View::Float(x) if x.format().is_long() => Kind::LongFloat,
        View::Float(_) => Kind::Single,
        View::FloatComplex(..) => Kind::FloatComplex,
        View::Bounded(_) => Kind::Bounded,
        View::Special(Special::PositiveInfinity | Special::NegativeInfinity) => Kind::ExactInfinity,
        View::Special(Special::NoPrimary) => Kind::NoPrimaryValue,
        View::Special(Special::Undefined) => Kind::Undefined,
        View::Boolean(_) => Kind::Boolean,
        View::Text(_) => Kind::String,
        View::Object => Kind::Object,
    }
}

#[inline]
fn retain(ctx: Ctx, x: Handle) -> OwnedHandle {
    #[cold]
    #[inline(never)]
    extern "C" fn copy(ctx: Ctx, x: Handle) -> OwnedHandle {
        call::handle(ctx, || x.object(0).cloned())
    }
    match x.object(0) {
        Ok(value) if !value.is_borrowed() => value.clone().into(),
        _ => copy(ctx, x),
    }
}

/// Adds an owner to `x`, and returns it. For a view it returns a copy, or `KNUM_ERR_OUT_OF_MEMORY`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_retain(x: Handle) -> OwnedHandle {
    retain(Ctx::NULL, x)
}

/// `knum_retain`, which copies a view with the context's allocator.
#[unsafe(no_mangle)]
pub extern "C" fn knum_retain_in(ctx: Ctx, x: Handle) -> OwnedHandle {
    retain(ctx, x)
}

/// Gives up one ownership of `x`. Safe for immediates, errors and NULL, and on any thread where
/// its allocator is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_release(x: OwnedHandle) {
    x.release();
}

/// `knum_release` of any number, after which the context may keep its block for a later result: at
/// most 256 blocks of up to 160 bytes, all from its own allocator. They go back when it is freed, and
/// before a call runs out of memory. NULL keeps none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_release_in(ctx: Ctx, x: OwnedHandle) {
    x.release_in(ctx);
}

/// What `x` holds.
#[unsafe(no_mangle)]
pub extern "C" fn knum_kind_of(x: Handle) -> Kind {
    call::or(Kind::Error, || x.get(0).map_or(Kind::Error, kind_of))
}

/// 1 if all of `x` is in the handle, so that it needs no release; else 0, for NULL too. The kind
/// does not tell: the fixnum 2^62 and the flonum 1e-40 are on the heap.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_immediate(x: Handle) -> c_int {
    x.word().is_immediate().into()
}

/// 1 for an exact integer n from -2^62 to 2^62 - 1, whose handle is the word 2n + 1; else 0.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_small(x: Handle) -> c_int {
    x.word().to_small().is_some().into()
}

/// The bytes of heap that `x` keeps alive, for a collector's accounting. 0 for an immediate or a
/// view.
#[unsafe(no_mangle)]
pub extern "C" fn knum_heap_size(x: Handle) -> usize {
    call::or(0, || x.get(0).map_or(0, Value::heap_size))
}

/// Stands in an argument array for any object of the host's that is not a number, a boolean or a
/// string: type predicates answer false, and other procedures give a type error.
#[unsafe(no_mangle)]
pub extern "C" fn knum_object() -> OwnedHandle {
    Value::OBJECT.into()
}

/// False for 0, else true.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_bool(truth: c_int) -> OwnedHandle {
    Value::from(truth != 0).into()
}

/// 1 for true and 0 for false. Any other handle gives a negative status.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_bool(x: Handle) -> c_int {
    call::int(|| operand::boolean(x.get(0)?, 0))
}

/// A string handle holding a copy of UTF-8 text. Other text is `KNUM_ERR_ENCODING`, which
/// `knum_apply` takes as a string that spells no number. To read a number, see `knum_from_string`.
#[cfg(chapter = "table")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_string<'a>(text: Chars<'a>, len: Len<'a>) -> OwnedHandle {
    match call::guard(|| Ok(str::from_utf8(text.get(len)?).is_ok())) {
        Ok(true) => knum_make_string_in(Ctx::NULL, text, len),
        Ok(false) => Cause::ForeignString.at(0).into(),
        Err(error) => error.into(),
    }
}

/// A string handle holding a copy of text in any encoding, from the context's allocator.
/// `knum_view_string` needs no copy.
#[cfg(chapter = "table")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_string_in<'a>(ctx: Ctx, text: Chars<'a>, len: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || Value::text(text.get(len)?, &ctx.get().meter))
}

/// A string handle's text, which lives as long as the handle, and ends in a NUL unless the handle
/// is a view. `len` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_string_text(string: Handle, text: OutConstChars, len: OutSize) -> Status {
    call::status(|| {
        abi::disjoint(text.extent()?, len.optional_extent()?)?;
        let bytes = operand::text(string.get(0)?, 0)?;
        text.set(bytes.as_ptr());
        len.set(bytes.len());
        Ok(())
    })
}
