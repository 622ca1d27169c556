//! The ways to round a quotient to an integer. Every kind divides by truncating, then asks here
//! whether to take one more step.

use crate::limbs;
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

    /// `steps_away`, if the signs decide it.
    #[inline]
    pub fn steps_by_signs(self, negative_dividend: bool, negative_divisor: bool) -> Option<bool> {
        self.steps_away(negative_dividend, negative_divisor, false, || Err(())).ok()
    }

    /// The magnitudes of the quotient and the remainder, from signs and magnitudes, and whether the
    /// quotient stepped, which gives the remainder the other sign than the dividend's. `d != 0`.
    // WebAssembly, which is built for size, would make it a call that tests the rounding.
    #[cfg_attr(not(small), inline(always))]
    pub fn divide_magnitudes(
        self,
        (negative, n): (bool, u128),
        (d_negative, d): (bool, u128),
    ) -> (u128, u128, bool) {
        let (quotient, rest) = match u64::try_from(d) {
            Ok(d) => {
                let (quotient, rest) = limbs::div_pair(n, d);
                (quotient, rest.into())
            }
            Err(_) => (n / d, n - n / d * d),
        };
        let half = || Ok::<_, std::convert::Infallible>(rest.cmp(&(d - rest)));
        let Ok(step) = self.steps_away(negative, d_negative, quotient & 1 == 1, half);
        if step && rest != 0 { (quotient + 1, d - rest, true) } else { (quotient, rest, false) }
    }

    /// The quotient and remainder of machine integers, for `d != 0`.
    #[inline]
    pub fn divide_words(self, n: i64, d: i64) -> (i128, i64) {
        if d == -1 {
            return (-i128::from(n), 0);
        }
        let [quotient, remainder] = self.divide_small(n, d);
        (quotient.into(), remainder)
    }

    /// `divide_words`, for a `d` that is not -1 either, so that nothing overflows.
    // WebAssembly, which is built for size, would make it a call that tests the rounding.
    #[cfg_attr(not(small), inline(always))]
    pub fn divide_small(self, n: i64, d: i64) -> [i64; 2] {
        let (quotient, remainder) = (n / d, n % d);
        let (rest, divisor) = (remainder.unsigned_abs(), d.unsigned_abs());
        let half = || Ok::<_, std::convert::Infallible>(rest.cmp(&(divisor - rest)));
        let Ok(step) = self.steps_away(n < 0, d < 0, quotient & 1 == 1, half);
        if !step || remainder == 0 {
            [quotient, remainder]
        } else if (n < 0) == (d < 0) {
            [quotient + 1, remainder - d]
        } else {
            [quotient - 1, remainder + d]
        }
    }
}
