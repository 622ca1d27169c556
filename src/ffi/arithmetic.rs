//! Arithmetic.

use super::abi::{Ctx, Handle, Handles, OutHandle};
use super::{call, enter};
use crate::error::Status;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::tower::dispatch::Binary;
use crate::tower::nary::{self, List};
use crate::tower::{arithmetic, divisors, extremes, power, roots};
use crate::value::{Integer, Value};

#[inline(always)]
fn assign(ctx: Ctx, mut acc: OutHandle, b: Handle, operation: Operation) -> Status {
    call::status_in(
        ctx,
        #[inline(always)]
        || arithmetic::assign(ctx.get(), operation, acc.in_place()?, b.get(1)?),
    )
}

fn on_list(ctx: Ctx, args: Handles, count: usize, cycle: usize, operation: Operation) -> Handle {
    call::nary(ctx, args, count, |ctx, args| nary::apply(ctx, operation, List::new(args, cycle)?))
}

/// `a + b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || arithmetic::ADD)
}

/// `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || arithmetic::SUB)
}

/// `a * b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || arithmetic::MUL)
}

/// `a / b`. The dialect decides whether a zero divisor is an error when an operand is inexact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || arithmetic::DIVIDE)
}

/// Replaces `*acc` with `*acc + b`.
/// The `_assign` forms reuse the storage when nobody else holds it, and on failure leave `*acc` as
/// it was.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_assign(ctx: Ctx, acc: OutHandle, b: Handle) -> Status {
    assign(ctx, acc, b, Add)
}

/// Replaces `*acc` with `*acc - b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_assign(ctx: Ctx, acc: OutHandle, b: Handle) -> Status {
    assign(ctx, acc, b, Sub)
}

/// Replaces `*acc` with `*acc * b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_assign(ctx: Ctx, acc: OutHandle, b: Handle) -> Status {
    assign(ctx, acc, b, Mul)
}

/// Replaces `*place` with `*place + 1`: T's `INCREMENT`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_increment(ctx: Ctx, place: OutHandle) -> Status {
    assign(ctx, place, Value::from(Integer::ONE).into(), Add)
}

/// Replaces `*place` with `*place - 1`: T's `DECREMENT`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_decrement(ctx: Ctx, place: OutHandle) -> Status {
    assign(ctx, place, Value::from(Integer::ONE).into(), Sub)
}

/// The sum of `count` numbers; 0 for none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    on_list(ctx, args, count, 0, Add)
}

/// The first number minus the others, or the negation of a lone one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    on_list(ctx, args, count, 0, Sub)
}

/// The product of `count` numbers; 1 for none. Exact factors are multiplied in a balanced tree.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    on_list(ctx, args, count, 0, Mul)
}

/// The first number divided by the others, or the reciprocal of a lone one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    on_list(ctx, args, count, 0, Divide)
}

/// `knum_add_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_cyclic(ctx: Ctx, args: Handles, count: usize, cycle: usize) -> Handle {
    on_list(ctx, args, count, cycle, Add)
}

/// `knum_sub_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_cyclic(ctx: Ctx, args: Handles, count: usize, cycle: usize) -> Handle {
    on_list(ctx, args, count, cycle, Sub)
}

/// `knum_mul_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_cyclic(ctx: Ctx, args: Handles, count: usize, cycle: usize) -> Handle {
    on_list(ctx, args, count, cycle, Mul)
}

/// `knum_divide_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide_cyclic(
    ctx: Ctx,
    args: Handles,
    count: usize,
    cycle: usize,
) -> Handle {
    on_list(ctx, args, count, cycle, Divide)
}

/// `-z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_negate(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || arithmetic::NEGATE)
}

/// The absolute value of a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_abs(ctx: Ctx, x: Handle) -> Handle {
    enter::unary(ctx, x, || arithmetic::ABS)
}

/// `z * z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_square(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || arithmetic::SQUARE)
}

/// `z + 1`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add1(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || arithmetic::ADD1)
}

/// `z - 1`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub1(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || arithmetic::SUB1)
}

/// The lesser of two reals; a NaN if either is one. It is inexact if either is, except that Kernel
/// and T give the argument itself where neither has bounds.
#[unsafe(no_mangle)]
pub extern "C" fn knum_min(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || extremes::MIN)
}

/// The greater of two reals, by the rules of `knum_min`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_max(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || extremes::MAX)
}

/// The least of `count` reals. Only Kernel allows none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_min_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, extremes::min)
}

/// The greatest of `count` reals. Only Kernel allows none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_max_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, extremes::max)
}

/// The greatest common divisor of two integers, never negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gcd(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || divisors::GCD)
}

/// The least common multiple of two integers, never negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lcm(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || divisors::LCM)
}

/// The greatest common divisor of `count` integers.
#[unsafe(no_mangle)]
pub extern "C" fn knum_gcd_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, divisors::gcd_of)
}

/// The least common multiple of `count` integers.
#[unsafe(no_mangle)]
pub extern "C" fn knum_lcm_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, divisors::lcm_of)
}

/// `base` to the power `exponent`: exact when both are and the result is rational.
#[unsafe(no_mangle)]
pub extern "C" fn knum_expt(ctx: Ctx, base: Handle, exponent: Handle) -> Handle {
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
    const OF_FIRST: Binary<[Value; 2]> = Binary {
        common: |ctx, k, _| (roots::EXACT_INTEGER_SQRT.common)(ctx, k),
        general: |ctx, k, _| (roots::EXACT_INTEGER_SQRT.general)(ctx, k),
    };
    enter::pair(ctx, [k, k], [root, rest], || OF_FIRST)
}
