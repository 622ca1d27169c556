//! Comparison and hashing.

// Generated from catalogue/comparison.toml by `make generated`. Do not edit.

use crate::ffi::abi::{Ctx, Handle, Handles, Len};
use crate::ffi::{call, enter};
use crate::tower::compare;
use crate::tower::compare::Relation;
use crate::tower::nary::List;
use std::ffi::c_int;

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

/// Whether the numbers are all equal.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_eq_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> c_int {
    call::int_in(ctx, || {
        compare::chain(ctx.get(), Relation::Equal, List::new(args.values(count)?, 0)?)
    })
}

/// Whether the reals increase.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_lt_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> c_int {
    call::int_in(ctx, || {
        compare::chain(ctx.get(), Relation::Less, List::new(args.values(count)?, 0)?)
    })
}

/// Whether the reals never decrease.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_le_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> c_int {
    call::int_in(ctx, || {
        compare::chain(ctx.get(), Relation::LessOrEqual, List::new(args.values(count)?, 0)?)
    })
}

/// Whether the reals decrease.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_gt_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> c_int {
    call::int_in(ctx, || {
        compare::chain(ctx.get(), Relation::Greater, List::new(args.values(count)?, 0)?)
    })
}

/// Whether the reals never increase.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ge_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> c_int {
    call::int_in(ctx, || {
        compare::chain(ctx.get(), Relation::GreaterOrEqual, List::new(args.values(count)?, 0)?)
    })
}

/// How the real `a` stands to the real `b`: less, equal, greater or, if one is a NaN, unordered. In
/// C that is a `knum_order`, or a negative status: unlike `strcmp`, it gives 0 for less.
#[unsafe(no_mangle)]
pub extern "C" fn knum_compare(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || compare::ORDER)
}
