//! Operands that stay in the host's memory.

use super::abi::{
    self, Chars, Handle, Len, Limbs, OutInt, OutLimbs, OutSize, OutView, OwnedHandle,
};
use super::call;
use crate::error::{Cause, Status};
use crate::tower::operand;
use std::ffi::c_int;

/// `n` as an operand, with no allocation.
/// Each `knum_view_` function gives a handle that needs no release, and is good for as long as
/// `*view` and the memory that it was shown stay as they are. No result refers to either.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_view_i64(view: OutView, n: i64) -> OwnedHandle {
    // SAFETY: the room holds all of the value.
    unsafe { call::view(view, 0..0, |room| Ok(room.integer(n))) }
}

/// A double as an operand, bit for bit, with no allocation.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_view_f64(view: OutView, x: f64) -> OwnedHandle {
    // SAFETY: the room holds all of the value.
    unsafe { call::view(view, 0..0, |room| Ok(room.flonum(x))) }
}

/// The integer whose magnitude is `count` limbs, the least significant first, as an operand. They
/// are not copied, and may end in zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_view_limbs<'a>(
    view: OutView,
    limbs: Limbs<'a>,
    count: Len<'a>,
    negative: c_int,
) -> OwnedHandle {
    let shown = limbs.extent(count).unwrap_or_default();
    // SAFETY: the limbs are the caller's.
    unsafe { call::view(view, shown, |room| room.limbs(negative != 0, limbs.get(count)?)) }
}

/// A string in any encoding as an operand. It is neither copied nor read here, and only ASCII
/// spells a number.
#[cfg(chapter = "table")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_view_string<'a>(
    view: OutView,
    text: Chars<'a>,
    len: Len<'a>,
) -> OwnedHandle {
    let shown = text.extent(len).unwrap_or_default();
    // SAFETY: the text is the caller's.
    unsafe { call::view(view, shown, |room| Ok(room.text(text.get(len)?))) }
}

/// An exact integer's magnitude in place, as `knum_view_limbs` takes it, with no zero at the end.
/// The limbs last until the handle is released or replaced in place, as by `knum_increment`. An
/// integer that `knum_is_small` has none, and is `KNUM_ERR_RANGE`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_limbs(
    n: Handle,
    limbs: OutLimbs,
    count: OutSize,
    negative: OutInt,
) -> Status {
    call::status(|| {
        let [a, b, c] = [limbs.extent()?, count.extent()?, negative.extent()?];
        abi::disjoint(a.clone(), b.clone())?;
        abi::disjoint(a, c.clone())?;
        abi::disjoint(b, c)?;
        let big = operand::exact_integer(n.get(0)?, 0)?.to_big();
        let (is_negative, magnitude) = big.ok_or(Cause::Range.at(0))?;
        limbs.set(magnitude.as_ptr());
        count.set(magnitude.len());
        negative.set(is_negative.into());
        Ok(())
    })
}
