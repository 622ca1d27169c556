//! Classifying, ordering and rounding doubles with integer instructions alone, so that the host's
//! floating-point state can neither change an answer nor trap.

use super::PRECISION;
use crate::kinds::Rounding;
use crate::system::fpu;
use std::cmp::Ordering;
use std::convert::Infallible;

const SIGN: u64 = 1 << 63;
const FRACTION_BITS: u64 = PRECISION as u64 - 1;
const QUIET: u64 = 1 << (FRACTION_BITS - 1);
const HALF: u64 = 0.5f64.to_bits();
const ONE: u64 = 1f64.to_bits();
const INFINITY: u64 = f64::INFINITY.to_bits();

#[derive(Clone, Copy)]
pub struct Bits(u64);

impl Bits {
    #[inline]
    pub fn of(x: f64) -> Self {
        Self(fpu::opaque_bits(x))
    }

    #[inline]
    pub(super) fn magnitude(self) -> u64 {
        self.0 & !SIGN
    }

    #[inline]
    pub fn is_nan(self) -> bool {
        self.magnitude() > INFINITY
    }

    #[inline]
    pub fn is_infinite(self) -> bool {
        self.magnitude() == INFINITY
    }

    #[inline]
    pub fn is_finite(self) -> bool {
        self.magnitude() < INFINITY
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.magnitude() == 0
    }

    /// An integer in the order of the values, with both zeros at 0.
    #[inline]
    pub fn rank(self) -> i64 {
        let magnitude = self.magnitude() as i64;
        if self.0 & SIGN == 0 { magnitude } else { -magnitude }
    }

    /// As `rank` in fewer steps, with -0.0 below 0.0.
    #[inline]
    pub fn signed_rank(self) -> i64 {
        self.0 as i64 ^ ((self.0 as i64 >> 63) as u64 >> 1) as i64
    }

    /// The order against zero; `None` for a NaN.
    #[inline]
    pub fn sign(self) -> Option<Ordering> {
        (!self.is_nan()).then(|| self.rank().cmp(&0))
    }

    /// `None` if either is a NaN.
    #[inline]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        (!self.is_nan() && !other.is_nan()).then(|| self.rank().cmp(&other.rank()))
    }

    /// For a magnitude of at least 1, the bit that counts ones. From 2^53 up there is none.
    #[inline]
    fn unit(self) -> u64 {
        let whole_bits = (self.magnitude() - ONE) >> FRACTION_BITS;
        (1 << FRACTION_BITS) >> whole_bits.min(63)
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        match self.magnitude() {
            0 => true,
            ONE..INFINITY => self.0 & self.unit().saturating_sub(1) == 0,
            _ => false,
        }
    }

    /// Whether the whole part is odd. From 1 to 2, the exponent's low bit stands for the hidden one.
    #[inline]
    pub fn is_odd(self) -> bool {
        self.magnitude() >= ONE && self.0 & self.unit() != 0
    }

    /// The whole part, if its magnitude is under 2^63.
    // A call would give the common cases that use it a stack frame.
    #[cfg_attr(not(small), inline(always))]
    pub fn truncated(self) -> Option<i64> {
        let Some(whole_bits) =
            self.magnitude().checked_sub(ONE).map(|above| above >> FRACTION_BITS)
        else {
            return Some(0);
        };
        let size =
            ((self.0 << (63 - FRACTION_BITS) | SIGN) >> 62u64.checked_sub(whole_bits)? >> 1) as i64;
        Some(if self.0 & SIGN == 0 { size } else { -size })
    }

    /// The integer that `rounding` makes of a quotient by 1, with this sign.
    // WebAssembly, which is built for size, would make it a call that tests the rounding.
    #[cfg_attr(not(small), inline(always))]
    pub fn round(self, rounding: Rounding) -> f64 {
        let (sign, magnitude) = (self.0 & SIGN, self.magnitude());
        let (rest, half, unit) = match magnitude {
            ..ONE => (magnitude, HALF, ONE),
            ONE..=INFINITY => {
                (magnitude & self.unit().saturating_sub(1), self.unit() / 2, self.unit())
            }
            _ => return f64::from_bits(self.0 | QUIET),
        };
        let against_half = || Ok::<_, Infallible>(rest.cmp(&half));
        let Ok(away) = rounding.steps_away(sign != 0, false, self.is_odd(), against_half);
        // A carry out of the fraction adds itself to the exponent.
        f64::from_bits(sign | (magnitude - rest + if away && rest != 0 { unit } else { 0 }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::Operands;

    /// In every binade: the ends, ties, and patterns near them.
    fn doubles() -> Vec<f64> {
        let mut source = Operands::new(1);
        let fractions = |biased: u64| {
            let tie = (1u64 << 51) >> biased.saturating_sub(1023).min(51);
            [0, 1, u64::MAX, tie, 3 * tie, tie - 1, tie + 1, source.word(), source.edgy_word()]
                .map(|fraction| f64::from_bits(biased << 52 | (fraction % (1 << 52))))
        };
        (0..2048).flat_map(fractions).flat_map(|x| [x, -x]).collect()
    }

    #[test]
    fn rounding_agrees_with_the_standard_library() {
        for x in doubles().into_iter().filter(|x| !x.is_nan()) {
            for (rounding, expected) in [
                (Rounding::Floor, x.floor()),
                (Rounding::Ceiling, x.ceil()),
                (Rounding::Truncate, x.trunc()),
                (Rounding::Nearest, x.round_ties_even()),
            ] {
                assert_eq!(Bits::of(x).round(rounding).to_bits(), expected.to_bits(), "{x:e}");
            }
        }
        assert!(Bits::of(f64::NAN).round(Rounding::Floor).is_nan());
    }

    #[test]
    fn classes_and_order_agree_with_the_processor() {
        let all = doubles();
        for (index, &x) in all.iter().enumerate() {
            let bits = Bits::of(x);
            assert_eq!((bits.is_nan(), bits.is_infinite()), (x.is_nan(), x.is_infinite()));
            assert_eq!((bits.is_finite(), bits.is_zero()), (x.is_finite(), x == 0.0));
            assert_eq!(bits.is_integer(), x.fract() == 0.0, "{x:e}");
            assert_eq!(bits.is_odd(), x.trunc().abs() % 2.0 == 1.0, "{x:e}");
            assert_eq!(bits.truncated(), (x.abs() < 2f64.powi(63)).then_some(x as i64), "{x:e}");
            assert_eq!(bits.sign(), x.partial_cmp(&0.0));
            for y in [x, -x, x.next_up(), all[index * 7919 % all.len()]] {
                assert_eq!(bits.compare(Bits::of(y)), x.partial_cmp(&y), "{x:e} {y:e}");
            }
        }
    }
}
