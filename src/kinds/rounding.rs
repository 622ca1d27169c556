//! The ways to round a quotient to an integer. Every kind divides by truncating, then asks here
//! whether to take one more step.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    Truncate,
    /// Ties go to the even quotient.
    Nearest,
    /// `div` and `mod`: 0 <= r < |d|.
    Euclidean,
    /// `div0` and `mod0`: -|d|/2 <= r < |d|/2.
    Centered,
}

impl Rounding {
    /// Whether a truncated quotient that left a remainder moves one away from zero. `against_half`
    /// orders the remainder's magnitude against half the divisor's.
    #[inline]
    pub fn steps_away<E>(
        self,
        negative_dividend: bool,
        negative_divisor: bool,
        odd_quotient: bool,
        against_half: impl FnOnce() -> Result<Ordering, E>,
    ) -> Result<bool, E> {
        Ok(match self {
            Self::Floor => negative_dividend != negative_divisor,
            Self::Ceiling => negative_dividend == negative_divisor,
            Self::Truncate => false,
            Self::Euclidean => negative_dividend,
            Self::Nearest | Self::Centered => match against_half()? {
                Ordering::Equal if self == Self::Nearest => odd_quotient,
                Ordering::Equal => !negative_dividend,
                order => order.is_gt(),
            },
        })
    }

    /// The quotient and remainder of machine integers, for `d != 0`.
    #[inline]
    pub fn divide_words(self, n: i64, d: i64) -> (i128, i64) {
        let (quotient, remainder) = (n.unsigned_abs() / d.unsigned_abs(), n.wrapping_rem(d));
        let (rest, divisor) = (remainder.unsigned_abs(), d.unsigned_abs());
        let half = || Ok::<_, std::convert::Infallible>(rest.cmp(&(divisor - rest)));
        let Ok(step) = self.steps_away(n < 0, d < 0, quotient % 2 == 1, half);
        let step = step && remainder != 0;
        let quotient = i128::from(quotient) + i128::from(step);
        match ((n < 0) != (d < 0), step) {
            (true, true) => (-quotient, remainder + d),
            (true, false) => (-quotient, remainder),
            (false, true) => (quotient, remainder - d),
            (false, false) => (quotient, remainder),
        }
    }
}
