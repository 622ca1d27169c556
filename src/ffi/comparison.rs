//! Comparison and hashing.

use super::abi::{Ctx, Handle, OutU64};
use super::{call, enter};
use crate::error::{Result, Status};
use crate::tower::{hash, identity};
use std::cmp::Ordering;
use std::ffi::c_int;

/// How one real stands to another. Not negative, since a negative result is a status.
#[repr(i32)]
pub enum Order {
    /// The first is less.
    Less = 0,
    /// They are `=`.
    Equal = 1,
    /// The first is greater.
    Greater = 2,
    /// One is a NaN.
    Unordered = 3,
}

impl enter::Reply for Option<Ordering> {
    type C = c_int;

    #[inline]
    fn reply(self) -> c_int {
        (match self {
            Some(Ordering::Less) => Order::Less,
            Some(Ordering::Equal) => Order::Equal,
            Some(Ordering::Greater) => Order::Greater,
            None => Order::Unordered,
        }) as c_int
    }

    #[inline]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> c_int {
        call::int_in(ctx, || body().map(Self::reply))
    }
}

/// Whether two numbers are `eqv?`: of one kind and value. 0.0 and -0.0 differ; all NaNs are one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_eqv(a: Handle, b: Handle) -> c_int {
    enter::binary(Ctx::NULL, a, b, || identity::EQV)
}

/// A hash that is equal for numbers that are `eqv?`. Hashes may change between releases.
/// Neither hash has a secret key, so whoever chooses the numbers can make them collide.
#[unsafe(no_mangle)]
pub extern "C" fn knum_hash_eqv(z: Handle, hash: OutU64) -> Status {
    enter::stored(z, hash, || hash::EQV)
}

/// A hash that is equal for numbers that are `=`, such as 1/2 and 0.5.
#[unsafe(no_mangle)]
pub extern "C" fn knum_hash_numeric(z: Handle, hash: OutU64) -> Status {
    enter::stored(z, hash, || hash::NUMERIC)
}
