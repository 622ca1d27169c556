//! Arithmetic.

use crate::api::Number;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Operation;
use crate::tower::{arithmetic, complex, divisors, extremes, power, random};

methods! {
    //! Arithmetic.

    /// `a + b`.
    add(a, b) -> Number = arithmetic::ADD;
    /// `a - b`.
    sub(a, b) -> Number = arithmetic::SUB;
    /// `a * b`.
    mul(a, b) -> Number = arithmetic::MUL;
    /// `a / b`. The dialect decides whether a zero divisor is an error when an operand is inexact.
    divide(a, b) -> Number = arithmetic::DIVIDE;
    /// `-z`.
    negate(z) -> Number = arithmetic::NEGATE;
    /// The absolute value of a real.
    abs(x) -> Number = arithmetic::ABS;
    /// `z * z`.
    square(z) -> Number = arithmetic::SQUARE;
    /// `base` to the power `exponent`: exact when both are and the result is rational.
    #[doc(alias = "pow")]
    expt(base, exponent) -> Number = power::EXPT;
    /// The lesser of two reals, with the dialect's rule for exactness; a NaN if either is one.
    min(a, b) -> Number = extremes::MIN;
    /// The greater of two reals, by the rules of [`min`](Self::min).
    max(a, b) -> Number = extremes::MAX;
    /// The greatest common divisor of two integers, never negative.
    gcd(a, b) -> Number = divisors::GCD;
    /// The least common multiple of two integers, never negative.
    lcm(a, b) -> Number = divisors::LCM;
    /// `re + im i`. Both parts are inexact if either is; an exact zero `im` gives a real.
    make_rectangular(re, im) -> Number = complex::MAKE_RECTANGULAR;
    /// The real part of `z`.
    real_part(z) -> Number = complex::REAL_PART;
    /// The imaginary part of `z`: exact 0 for a real.
    imag_part(z) -> Number = complex::IMAG_PART;
    /// A uniform random number, at least `min` and under `max`: an exact integer if both ends are,
    /// and a double if either is inexact. It is not for cryptography.
    random(min, max) -> Number = fn random::number;
}

/// Arithmetic in place. It reuses the storage of an `acc` that has no clones, and a failure leaves
/// `acc` as it was.
impl Context {
    /// `acc += b`.
    #[inline]
    pub fn add_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Add)
    }

    /// `acc -= b`.
    #[inline]
    pub fn sub_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Sub)
    }

    /// `acc *= b`.
    #[inline]
    pub fn mul_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Mul)
    }

    /// As in `enter`, the closure gives each operation a copy of its own.
    #[inline(never)]
    fn assign(&self, acc: &mut Number, b: &Number, of: impl Fn() -> Operation) -> Result<()> {
        arithmetic::assign(self, of(), &mut acc.0, &b.0)
    }
}
