//! Kernel's infinities and bounded reals.

use super::abi::OwnedHandle;
use crate::tower::outcome;
use crate::value::{Special, Value};
use std::ffi::c_int;

/// `#e-infinity` if `sign` is negative, else `#e+infinity`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact_infinity(sign: c_int) -> OwnedHandle {
    outcome::exact_infinity(sign.into()).into()
}

/// `#real`, the real with no primary value.
#[unsafe(no_mangle)]
pub extern "C" fn knum_no_primary_value() -> OwnedHandle {
    Value::from(Special::NoPrimary).into()
}

/// `#undefined`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_undefined() -> OwnedHandle {
    Value::from(Special::Undefined).into()
}
