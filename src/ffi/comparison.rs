//! Comparison and hashing.

use super::abi::{Ctx, Handle, Handles, OutU64};
use super::call;
use crate::error::Status;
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

/// The panic barrier would double the time of the common cases, so they come before it.
#[inline(always)]
fn holds(ctx: Ctx, a: Handle, b: Handle, relation: Relation) -> c_int {
    if let (Ok(x), Ok(y)) = (a.object(0), b.object(1))
        && let order @ Some(_) = compare::plain_order(x, y)
    {
        return relation.admits(order).into();
    }
    holds_fully(ctx, a, b, relation)
}

#[inline(never)]
fn holds_fully(ctx: Ctx, a: Handle, b: Handle, relation: Relation) -> c_int {
    call::int_in(ctx, || compare::holds(ctx.get(), relation, a.get(0)?, b.get(1)?))
}

fn chain(ctx: Ctx, args: Handles, count: usize, relation: Relation) -> c_int {
    call::int_in(ctx, || compare::chain(ctx.get(), relation, List::new(args.values(count)?, 0)?))
}

/// Whether `a = b`. Exact and inexact numbers always compare by their true values.
#[unsafe(no_mangle)]
pub extern "C" fn knum_eq(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    holds(ctx, a, b, Relation::Equal)
}

/// Whether `a < b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lt(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    holds(ctx, a, b, Relation::Less)
}

/// Whether `a <= b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_le(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    holds(ctx, a, b, Relation::LessOrEqual)
}

/// Whether `a > b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gt(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    holds(ctx, a, b, Relation::Greater)
}

/// Whether `a >= b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ge(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    holds(ctx, a, b, Relation::GreaterOrEqual)
}

/// Whether `a = b` is false.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ne(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    let equal = holds(ctx, a, b, Relation::Equal);
    if equal < 0 { equal } else { 1 - equal }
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
    call::int_in(ctx, || {
        Ok(match compare::order(ctx.get(), a.get(0)?, b.get(1)?)? {
            Some(Ordering::Less) => Order::Less,
            Some(Ordering::Equal) => Order::Equal,
            Some(Ordering::Greater) => Order::Greater,
            None => Order::Unordered,
        } as c_int)
    })
}

/// Whether two numbers are `eqv?`: of one kind and value. 0.0 and -0.0 differ; all NaNs are one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_eqv(a: Handle, b: Handle) -> c_int {
    call::int(|| Ok(identity::eqv(a.get(0)?, b.get(1)?)))
}

/// A hash that is equal for numbers that are `eqv?`. Hashes may change between releases.
/// Neither hash has a secret key, so whoever chooses the numbers can make them collide.
#[unsafe(no_mangle)]
pub extern "C" fn knum_hash_eqv(z: Handle, hash: OutU64) -> Status {
    call::store(hash, || hash::eqv(z.get(0)?))
}

/// A hash that is equal for numbers that are `=`, such as 1/2 and 0.5.
#[unsafe(no_mangle)]
pub extern "C" fn knum_hash_numeric(z: Handle, hash: OutU64) -> Status {
    call::store(hash, || hash::numeric(z.get(0)?))
}
