//! IEEE 754's operations on a double's sign, class, parts and neighbours, as C99 defines them.
//!
//! Every NaN counts as positive, since processors give the NaNs that they make different signs.

use super::{Bits, divide, exponent, max, min, round, scale, without_nan_sign};
use crate::kinds::Rounding;

const LEAST_NORMAL: u64 = f64::MIN_POSITIVE.to_bits();
/// How many of the quotient's bits `remainder_and_quotient` gives: all that C's `int` could hold.
const QUOTIENT_BITS: i64 = 31;

/// `signbit`
pub fn has_sign_bit(x: f64) -> bool {
    without_nan_sign(x).is_sign_negative()
}

/// `copysign`
pub fn copy_sign(x: f64, sign: f64) -> f64 {
    x.copysign(without_nan_sign(sign))
}

pub fn is_normal(x: f64) -> bool {
    Bits::of(x).is_finite() && Bits::of(x).magnitude() >= LEAST_NORMAL
}

pub fn is_subnormal(x: f64) -> bool {
    (1..LEAST_NORMAL).contains(&Bits::of(x).magnitude())
}

/// `nextafter`
pub fn adjacent(x: f64, toward: f64) -> f64 {
    match Bits::of(x).compare(Bits::of(toward)) {
        None => f64::NAN,
        Some(order) if order.is_lt() => x.next_up(),
        Some(order) if order.is_gt() => x.next_down(),
        Some(_) => toward,
    }
}

/// `fmin`: a NaN only if both are.
pub fn min_number(x: f64, y: f64) -> f64 {
    ignoring_nan(x, y, min)
}

/// `fmax`: a NaN only if both are.
pub fn max_number(x: f64, y: f64) -> f64 {
    ignoring_nan(x, y, max)
}

fn ignoring_nan(x: f64, y: f64, choose: impl Fn(f64, f64) -> f64) -> f64 {
    match (Bits::of(x).is_nan(), Bits::of(y).is_nan()) {
        (true, _) => y,
        (_, true) => x,
        _ => choose(x, y),
    }
}

/// `fdim`
pub fn positive_difference(x: f64, y: f64) -> f64 {
    if x <= y { 0.0 } else { x - y }
}

/// `modf`. Both parts have the sign of `x`.
pub fn whole_and_fraction(x: f64) -> (f64, f64) {
    let whole = round(x, Rounding::Truncate);
    (whole, if Bits::of(x).is_infinite() { 0.0 } else { x - whole }.copysign(x))
}

/// `logb`
pub fn exponent_as_flonum(x: f64) -> f64 {
    match exponent(x) {
        i64::MIN => f64::NEG_INFINITY,
        i64::MAX => x.abs(),
        exponent => exponent as f64,
    }
}

/// `frexp`. A zero, an infinity or a NaN gives itself and 0.
pub fn fraction_and_exponent(x: f64) -> (f64, i64) {
    match exponent(x) {
        i64::MIN | i64::MAX => (x, 0),
        exponent => (scale(x, -exponent - 1), exponent + 1),
    }
}

/// `remquo`: what the nearest quotient leaves, and the low bits of that quotient with its sign.
pub fn remainder_and_quotient(x: f64, y: f64) -> (f64, i64) {
    // Taking out an even multiple of the divisor keeps the way that a tie goes.
    let reduced = x.abs() % scale(y.abs(), QUOTIENT_BITS);
    let (quotient, rest) = divide(reduced, y.abs(), Rounding::Nearest);
    let low_bits = quotient as i64 % (1 << QUOTIENT_BITS);
    let (negative, negative_divisor) = (x.is_sign_negative(), y.is_sign_negative());
    (
        if negative { -rest } else { rest },
        if negative == negative_divisor { low_bits } else { -low_bits },
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::Operands;
    use num_bigint::BigInt;
    use num_rational::BigRational;
    use num_traits::{Signed, Zero};

    fn exact(x: f64) -> BigRational {
        BigRational::from_float(x).unwrap()
    }

    /// Finite and not zero: the ends of the range, halves, which make ties, and any bits at all.
    fn doubles() -> Vec<f64> {
        let mut source = Operands::new(1);
        let ends = [5e-324, 1.5e-323, f64::MIN_POSITIVE, 1e300, f64::MAX, 4294967295.0, 0.1];
        let random = (0..40).map(|_| f64::from_bits(source.word() % f64::MAX.to_bits() + 1));
        let halves = (1..12).map(|n| f64::from(n) / 2.0);
        ends.into_iter().chain(random).chain(halves).flat_map(|x| [x, -x]).collect()
    }

    #[test]
    fn parts_make_up_the_number() {
        for x in doubles() {
            let (whole, fraction) = whole_and_fraction(x);
            assert_eq!([exact(whole), exact(fraction)], [exact(x).trunc(), exact(x).fract()]);
            assert_eq!([whole, fraction].map(f64::is_sign_negative), [x < 0.0; 2]);
            let (fraction, exponent) = fraction_and_exponent(x);
            assert!((0.5..1.0).contains(&fraction.abs()), "{x:e}");
            assert_eq!(exact(fraction) * exact(2.0).pow(exponent as i32), exact(x));
            assert_eq!(exponent_as_flonum(x), (exponent - 1) as f64);
            assert_eq!((is_normal(x), is_subnormal(x)), (x.is_normal(), x.is_subnormal()));
        }
    }

    #[test]
    fn the_remainder_is_exact_and_the_quotient_is_the_nearest() {
        let all = doubles();
        for (&x, &y) in all.iter().flat_map(|x| all.iter().map(move |y| (x, y))) {
            let (rest, low_bits) = remainder_and_quotient(x, y);
            let quotient = (exact(x) - exact(rest)) / exact(y);
            let against_half = (exact(rest).abs() * exact(2.0)).cmp(&exact(y).abs());
            assert!(quotient.is_integer(), "{x:e} {y:e}");
            assert!(against_half.is_lt() || against_half.is_eq() && !quotient.numer().bit(0));
            assert_eq!(quotient.numer() % (1i64 << 31), BigInt::from(low_bits), "{x:e} {y:e}");
            assert!(!rest.is_zero() || rest.is_sign_negative() == (x < 0.0));
        }
    }
}
