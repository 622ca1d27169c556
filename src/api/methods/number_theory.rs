//! Modular arithmetic, primes, integer roots and counting.

use crate::api::Number;
use crate::tower::{counting, number_theory, roots};

methods! {
    //! Number theory, on exact integers. Nothing takes constant time, so none of it is for secrets.

    /// `base` to the power `exponent`, modulo `m`, with the sign of `m`. A negative exponent inverts
    /// `base` first.
    ///
    /// ```
    /// use knum::{Context, Number};
    ///
    /// let (ctx, prime) = (Context::default(), (Number::from(1) << 127) - 1);
    /// assert!(ctx.is_prime(&prime)?);
    /// assert_eq!(ctx.expt_mod(&3.into(), &(&prime - 1), &prime)?, 1.into());
    /// # Ok::<(), knum::Error>(())
    /// ```
    expt_mod(base, exponent, m) -> Number = fn number_theory::expt_mod;
    /// The number whose product with `a` is 1 modulo `m`, with the sign of `m`. A common factor is a
    /// domain error.
    inverse_mod(a, m) -> Number = number_theory::INVERSE_MOD;
    /// `(gcd, s, t)`, with the least `s` and `t` for which `gcd = s * a + t * b`.
    extended_gcd(a, b) -> (Number, Number, Number) = fn number_theory::extended_gcd;
    /// The Jacobi symbol of `a` over `n`, which is odd and positive: -1, 0 or 1.
    jacobi(a, n) -> Number = number_theory::JACOBI;
    /// Whether `n` is prime. The answer is certain below 2^64. From there on, yes means that `n`
    /// passes the Baillie-PSW test, as no known composite does.
    is_prime(n) -> bool = number_theory::IS_PRIME;
    /// The least number above `n` that [`is_prime`](Self::is_prime) accepts.
    next_prime(n) -> Number = number_theory::NEXT_PRIME;
    /// `(root, rest)`, where `n = root * root + rest`, for `n >= 0`.
    exact_integer_sqrt(n) -> (Number, Number) = roots::EXACT_INTEGER_SQRT;
    /// `(root, rest)`, where `n = root^k + rest` and the root is rounded toward zero. `k` is
    /// positive, and odd if `n` is negative.
    exact_integer_root(n, k) -> (Number, Number) = roots::EXACT_INTEGER_ROOT;
    /// The greatest `k` with `base^k <= n`, for `n >= 1` and `base >= 2`.
    integer_log(n, base) -> Number = roots::INTEGER_LOG;
    /// Whether `n` is the square of an integer.
    is_perfect_square(n) -> bool = roots::IS_PERFECT_SQUARE;
    /// The product of the integers from 1 to `n >= 0`.
    factorial(n) -> Number = counting::FACTORIAL;
    /// `n` choose `k`. `n` may be negative, and a negative `k` gives 0.
    binomial(n, k) -> Number = counting::BINOMIAL;
}
