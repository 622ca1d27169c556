//! Arithmetic.

// Generated from catalogue/arithmetic.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, Handles, Len, OutHandle, OwnedHandle};
use crate::ffi::{call, enter};
use crate::kinds::Operation;
use crate::tower::nary::List;
use crate::tower::{arithmetic, divisors, extremes, nary, power, roots};

/// `a + b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || arithmetic::ADD)
}

/// `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || arithmetic::SUB)
}

/// `a * b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || arithmetic::MUL)
}

/// `a / b`. The dialect decides whether a zero divisor is an error when an operand is inexact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || arithmetic::DIVIDE)
}

/// The sum of the numbers; 0 for none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || nary::apply(ctx.get(), Operation::Add, List::new(args.values(count)?, 0)?))
}

/// The first number minus the others. A lone one is negated.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || nary::apply(ctx.get(), Operation::Sub, List::new(args.values(count)?, 0)?))
}

/// The product of the numbers; 1 for none. Exact factors are multiplied in a balanced tree.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || nary::apply(ctx.get(), Operation::Mul, List::new(args.values(count)?, 0)?))
}

/// The first number divided by the others, or the reciprocal of a lone one.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || {
        nary::apply(ctx.get(), Operation::Divide, List::new(args.values(count)?, 0)?)
    })
}

/// `-z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_negate(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || arithmetic::NEGATE)
}

/// The absolute value of a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_abs(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || arithmetic::ABS)
}

/// `z * z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_square(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || arithmetic::SQUARE)
}

/// `z + 1`. To update a place, see `knum_increment`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add1(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || arithmetic::ADD1)
}

/// `z - 1`. To update a place, see `knum_decrement`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub1(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || arithmetic::SUB1)
}

/// The lesser of two reals; a NaN if either is one. It is inexact if either is, except that Kernel
/// and T give the argument itself where neither has bounds.
#[unsafe(no_mangle)]
pub extern "C" fn knum_min(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || extremes::MIN)
}

/// The greater of two reals; a NaN if either is one. Its exactness follows the rules of `knum_min`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_max(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || extremes::MAX)
}

/// The least of the reals. Only Kernel allows none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_min_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || extremes::min(ctx.get(), List::new(args.values(count)?, 0)?.items))
}

/// The greatest of the reals. Only Kernel allows none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_max_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || extremes::max(ctx.get(), List::new(args.values(count)?, 0)?.items))
}

/// The greatest common divisor of two integers, never negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gcd(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || divisors::GCD)
}

/// The least common multiple of two integers, never negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lcm(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || divisors::LCM)
}

/// The greatest common divisor of the integers, never negative.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_gcd_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || divisors::gcd_of(ctx.get(), List::new(args.values(count)?, 0)?.items))
}

/// The least common multiple of the integers, never negative.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_lcm_n<'a>(ctx: Ctx, args: Handles<'a>, count: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || divisors::lcm_of(ctx.get(), List::new(args.values(count)?, 0)?.items))
}

/// `base` to the power `exponent`: exact when both are and the result is rational.
#[unsafe(no_mangle)]
pub extern "C" fn knum_expt(ctx: Ctx, base: Handle, exponent: Handle) -> OwnedHandle {
    enter::binary(ctx, base, exponent, || power::EXPORTED_EXPT)
}

/// The integer square root of an exact `k >= 0`, and what is left: `k = root * root + rest`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact_integer_sqrt(
    ctx: Ctx,
    k: Handle,
    root: OutHandle,
    rest: OutHandle,
) -> Status {
    enter::pair_of_one(ctx, k, [root, rest], || roots::EXACT_INTEGER_SQRT)
}
