//! The double nearest a decimal, from its first 19 digits and a power of ten to 128 bits. It uses
//! integers alone, so the floating-point state does not matter.

use crate::kinds::flonum::Rounded;
use crate::kinds::positional::PowerOfTen;

/// One more digit still fits a word that is under this.
const FULL: u64 = 10u64.pow(18);

/// `digits * 10^scale`, or if it is `cut`, up to a unit of the last digit more.
#[derive(Clone, Copy, Default)]
pub struct Decimal {
    digits: u64,
    scale: i64,
    cut: bool,
}

impl Decimal {
    #[inline]
    pub fn new(digits: u64) -> Self {
        Self { digits, scale: 0, cut: false }
    }

    /// From the digits before the point and after it.
    #[inline(never)]
    pub fn of_runs(whole: &[u8], fraction: &[u8]) -> Self {
        let mut decimal = Self::default();
        decimal.append(whole, false);
        decimal.append(fraction, true);
        decimal
    }

    #[inline(never)]
    fn append(&mut self, run: &[u8], after_point: bool) {
        let mut kept = 0;
        while self.digits < FULL && kept < run.len() {
            (self.digits, kept) = (self.digits * 10 + u64::from(run[kept] - b'0'), kept + 1);
        }
        self.cut |= kept < run.len();
        self.scale += if after_point { -(kept as i64) } else { (run.len() - kept) as i64 };
    }

    /// The nearest double to it times `10^exponent`, unless it lies too near a midpoint to tell.
    #[inline]
    pub fn nearest(self, exponent: i64) -> Option<f64> {
        Self::nearest_to(self.digits, self.scale + exponent, self.cut)
    }

    #[inline(never)]
    fn nearest_to(digits: u64, scale: i64, cut: bool) -> Option<f64> {
        if digits == 0 {
            return Some(0.0);
        }
        let scale = scale.clamp(PowerOfTen::LEAST_SCALE, PowerOfTen::MOST_SCALE);
        let (power, zeros) = (PowerOfTen::new(scale)?, digits.leading_zeros());
        let ((top, more), twos) = (power.times(digits << zeros)?, power.twos - i64::from(zeros));
        if cut {
            // A unit of the last digit is under 2^-59 of a word that is full.
            return Rounded::between(
                false,
                top - u64::from(!more),
                top.saturating_add((top >> 59) + 2),
                twos,
            );
        }
        Some(Rounded::from_word(false, top, twos, more).value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::Operands;

    #[test]
    fn every_scale_agrees_with_std_and_few_are_left_over() {
        let (mut random, mut left_over) = (Operands::new(1), 0);
        for exponent in (-400..400).cycle().take(16_000) {
            let whole = (random.word() >> random.below(64)).to_string();
            let fraction = "0".repeat(random.below(3)) + &random.edgy_word().to_string();
            let fraction = &fraction[..fraction.len().min(random.below(12))];
            let decimal = Decimal::of_runs(whole.as_bytes(), fraction.as_bytes());
            let text = format!("{whole}.{fraction}e{exponent}");
            match decimal.nearest(exponent) {
                Some(x) => assert_eq!(Ok(x), text.parse(), "{text}"),
                None => left_over += 1,
            }
        }
        assert!(left_over < 100, "{left_over}");
    }

    #[test]
    fn a_tie_goes_to_the_even_double() {
        let of = |digits, exponent| Decimal::new(digits).nearest(exponent);
        assert_eq!(of((1 << 53) + 1, 0), Some(2f64.powi(53)));
        assert_eq!(of((1 << 53) + 3, 0), Some(2f64.powi(53) + 4.0));
        assert_eq!(of((10 << 52) + 5, -1), Some(2f64.powi(52)));
        assert_eq!(of((10 << 52) + 15, -1), Some(2f64.powi(52) + 2.0));
    }
}
