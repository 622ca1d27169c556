//! Comparison and hashing.

use super::abi::{Ctx, Handle, Handles, OutU64};
use super::{call, enter};
use crate::error::{Result, Status};
use crate::tower::compare::{self, Relation};
use crate::tower::nary::List;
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

    #[inline(always)]
    fn reply(self) -> c_int {
        (match self {
            Some(Ordering::Less) => Order::Less,
            Some(Ordering::Equal) => Order::Equal,
            Some(Ordering::Greater) => Order::Greater,
            None => Order::Unordered,
        }) as c_int
    }

    #[inline(always)]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> c_int {
        call::int_in(ctx, || body().map(Self::reply))
    }
}

fn chain(ctx: Ctx, args: Handles, count: usize, relation: Relation) -> c_int {
    call::int_in(ctx, || compare::chain(ctx.get(), relation, List::new(args.values(count)?, 0)?))
}

/// Whether `a = b`. Exact and inexact numbers always compare by their true values.
#[unsafe(no_mangle)]
pub extern "C" fn knum_eq(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::EQUAL)
}

/// Whether `a < b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lt(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::LESS)
}

/// Whether `a <= b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_le(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::LESS_OR_EQUAL)
}

/// Whether `a > b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gt(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::GREATER)
}

/// Whether `a >= b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ge(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::GREATER_OR_EQUAL)
}

/// Whether `a = b` is false.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ne(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::NOT_EQUAL)
}

/// Whether `count` numbers are all equal.
#[unsafe(no_mangle)]
pub extern "C" fn knum_eq_n(ctx: Ctx, args: Handles, count: usize) -> c_int {
    chain(ctx, args, count, Relation::Equal)
}

/// Whether `count` reals increase.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lt_n(ctx: Ctx, args: Handles, count: usize) -> c_int {
    chain(ctx, args, count, Relation::Less)
}

/// Whether `count` reals never decrease.
#[unsafe(no_mangle)]
pub extern "C" fn knum_le_n(ctx: Ctx, args: Handles, count: usize) -> c_int {
    chain(ctx, args, count, Relation::LessOrEqual)
}

/// Whether `count` reals decrease.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gt_n(ctx: Ctx, args: Handles, count: usize) -> c_int {
    chain(ctx, args, count, Relation::Greater)
}

/// Whether `count` reals never increase.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ge_n(ctx: Ctx, args: Handles, count: usize) -> c_int {
    chain(ctx, args, count, Relation::GreaterOrEqual)
}

/// The `knum_order` of two reals, or a negative status. Unlike `strcmp`, it gives 0 for less.
#[unsafe(no_mangle)]
pub extern "C" fn knum_compare(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::ORDER)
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
