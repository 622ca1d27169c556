//! Modular arithmetic, primes, integer roots and counting.

// Generated from catalogue/number_theory.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::{counting, number_theory, roots};

/// Modular arithmetic, primes, integer roots and counting. The functions of number theory take
/// exact integers. None takes constant time, so none is for secrets.
impl Context {
    /// `base` to the power `exponent`, modulo `m`, with the sign of `m`. A negative exponent
    /// inverts `base` first, as [`inverse_mod`](Self::inverse_mod) does. A zero `m` is
    /// [`Status::DivideByZero`](crate::Status::DivideByZero). For example, `2 10 1000` gives `24`.
    #[doc(alias("modulo_expt", "powmod"))]
    #[inline]
    pub fn expt_mod(&self, base: &Number, exponent: &Number, m: &Number) -> Result<Number> {
        number_theory::expt_mod(self, &base.0, &exponent.0, &m.0).map(Typed::typed)
    }

    /// The number whose product with `a` is 1 modulo `m`, with the sign of `m`. If the two have a
    /// common factor there is none, which is [`Status::Domain`](crate::Status::Domain). For
    /// example, `3 7` gives `5`.
    #[doc(alias("invmod"))]
    #[inline]
    pub fn inverse_mod(&self, a: &Number, m: &Number) -> Result<Number> {
        enter::binary(self, a, m, || number_theory::INVERSE_MOD).map(Typed::typed)
    }

    /// The greatest common divisor, and the least `s` and `t` for which `gcd = s * a + t * b`. They
    /// are those that GMP gives. For example, `240 46` gives `2 -9 47`.
    #[inline]
    pub fn extended_gcd(&self, a: &Number, b: &Number) -> Result<(Number, Number, Number)> {
        number_theory::extended_gcd(self, &a.0, &b.0).map(Typed::typed)
    }

    /// Whether `n` is prime: certain below 2^64, and by the Baillie-PSW test from there on. No
    /// number below 2 is prime, and no known composite passes that test. For example, `97` gives
    /// `#t`.
    #[inline]
    pub fn is_prime(&self, n: &Number) -> Result<bool> {
        enter::unary(self, n, || number_theory::IS_PRIME)
    }

    /// The least prime above `n`. Its test is that of [`is_prime`](Self::is_prime). For example,
    /// `89` gives `97`.
    #[inline]
    pub fn next_prime(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || number_theory::NEXT_PRIME).map(Typed::typed)
    }

    /// The Jacobi symbol of `a` over `n`, which is odd and positive: -1, 0 or 1.  For example,
    /// `1001 9907` gives `-1`.
    #[inline]
    pub fn jacobi(&self, a: &Number, n: &Number) -> Result<Number> {
        enter::binary(self, a, n, || number_theory::JACOBI).map(Typed::typed)
    }

    /// The root of `n` of degree `k >= 1`, rounded toward zero, and what is left: `n = root^k +
    /// rest`. A negative `n` needs an odd `k`. For example, `30 3` gives `3 3`.
    #[doc(alias("iroot"))]
    #[inline]
    pub fn exact_integer_root(&self, n: &Number, k: &Number) -> Result<(Number, Number)> {
        enter::binary(self, n, k, || roots::EXACT_INTEGER_ROOT).map(Typed::typed)
    }

    /// The greatest `k` with `base^k <= n`, for `n >= 1` and `base >= 2`.  For example, `1023 2`
    /// gives `9`.
    #[doc(alias("ilog"))]
    #[inline]
    pub fn integer_log(&self, n: &Number, base: &Number) -> Result<Number> {
        enter::binary(self, n, base, || roots::INTEGER_LOG).map(Typed::typed)
    }

    /// Whether `n` is the square of an integer.  For example, `144` gives `#t`.
    #[doc(alias("is_square"))]
    #[inline]
    pub fn is_perfect_square(&self, n: &Number) -> Result<bool> {
        enter::unary(self, n, || roots::IS_PERFECT_SQUARE)
    }

    /// The product of the integers from 1 to `n >= 0`.  For example, `21` gives
    /// `51090942171709440000`.
    #[inline]
    pub fn factorial(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || counting::FACTORIAL).map(Typed::typed)
    }

    /// `n` choose `k`: the product of the `k` integers from `n` down, over the factorial of `k`.
    /// `n` may be negative, and a negative `k` gives 0. For example, `10 3` gives `120`.
    #[inline]
    pub fn binomial(&self, n: &Number, k: &Number) -> Result<Number> {
        enter::binary(self, n, k, || counting::BINOMIAL).map(Typed::typed)
    }
}
