//! Modular arithmetic, primes, integer roots and counting.

// Generated from catalogue/number_theory.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutHandle, OwnedHandle};
use crate::ffi::{call, enter};
use crate::tower::{counting, number_theory, roots};
use std::ffi::c_int;

/// `base` to the power `exponent`, modulo `m`, with the sign of `m`. A negative exponent inverts
/// `base` first, as `knum_inverse_mod` does. A zero `m` is `KNUM_ERR_DIVIDE_BY_ZERO`.
/// The functions of number theory take exact integers. None takes constant time, so none is for
/// secrets.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_expt_mod(
    ctx: Ctx,
    base: Handle,
    exponent: Handle,
    m: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        number_theory::expt_mod(ctx.get(), base.get(0)?, exponent.get(1)?, m.get(2)?)
    })
}

/// The number whose product with `a` is 1 modulo `m`, with the sign of `m`. If the two have a
/// common factor there is none, which is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_inverse_mod(ctx: Ctx, a: Handle, m: Handle) -> OwnedHandle {
    enter::binary(ctx, a, m, || number_theory::INVERSE_MOD)
}

/// The greatest common divisor, and the least `s` and `t` for which `gcd = s * a + t * b`. They are
/// those that GMP gives.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_extended_gcd(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    gcd: OutHandle,
    s: OutHandle,
    t: OutHandle,
) -> Status {
    call::triple(ctx, [gcd, s, t], || number_theory::extended_gcd(ctx.get(), a.get(0)?, b.get(1)?))
}

/// Whether `n` is prime: certain below 2^64, and by the Baillie-PSW test from there on. No number
/// below 2 is prime, and no known composite passes that test.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_prime(ctx: Ctx, n: Handle) -> c_int {
    enter::unary(ctx, n, || number_theory::IS_PRIME)
}

/// The least prime above `n`. Its test is that of `knum_is_prime`.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_next_prime(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || number_theory::NEXT_PRIME)
}

/// The Jacobi symbol of `a` over `n`, which is odd and positive: -1, 0 or 1.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_jacobi(ctx: Ctx, a: Handle, n: Handle) -> OwnedHandle {
    enter::binary(ctx, a, n, || number_theory::JACOBI)
}

/// The root of `n` of degree `k >= 1`, rounded toward zero, and what is left: `n = root^k + rest`.
/// A negative `n` needs an odd `k`.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact_integer_root(
    ctx: Ctx,
    n: Handle,
    k: Handle,
    root: OutHandle,
    rest: OutHandle,
) -> Status {
    enter::pair(ctx, [n, k], [root, rest], || roots::EXACT_INTEGER_ROOT)
}

/// The greatest `k` with `base^k <= n`, for `n >= 1` and `base >= 2`.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_log(ctx: Ctx, n: Handle, base: Handle) -> OwnedHandle {
    enter::binary(ctx, n, base, || roots::INTEGER_LOG)
}

/// Whether `n` is the square of an integer.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_perfect_square(ctx: Ctx, n: Handle) -> c_int {
    enter::unary(ctx, n, || roots::IS_PERFECT_SQUARE)
}

/// The product of the integers from 1 to `n >= 0`.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_factorial(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || counting::FACTORIAL)
}

/// `n` choose `k`: the product of the `k` integers from `n` down, over the factorial of `k`. `n`
/// may be negative, and a negative `k` gives 0.
#[cfg(chapter = "number-theory")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_binomial(ctx: Ctx, n: Handle, k: Handle) -> OwnedHandle {
    enter::binary(ctx, n, k, || counting::BINOMIAL)
}
