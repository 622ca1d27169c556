//! The double nearest a decimal, from its first 19 digits and a power of ten to 128 bits. It uses
//! integers alone, so the floating-point state does not matter.

use super::digits;
use crate::kinds::flonum::{LEAST_EXPONENT, Rounded};
use crate::kinds::positional::PowerOfTen;
use crate::limbs::{self, wide};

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
    /// Appends the digits at the start of `text`, and gives their count.
    #[inline]
    pub fn append(&mut self, text: &[u8], after_point: bool) -> usize {
        let mut kept = 0;
        // Long runs come after the point.
        while after_point
            && self.digits < FULL / 10u64.pow(7)
            && let Some(eight) = text[kept..].first_chunk().copied().and_then(limbs::eight_decimals)
        {
            (self.digits, kept) = (self.digits * 10u64.pow(8) + eight, kept + 8);
        }
        while let Some(digit @ 0..=9) = text.get(kept).map(|byte| byte.wrapping_sub(b'0')) {
            if self.digits >= FULL {
                let dropped = digits::run(&text[kept..], 10);
                self.scale += if after_point { -(kept as i64) } else { dropped as i64 };
                self.cut = true;
                return kept + dropped;
            }
            self.digits = self.digits * 10 + u64::from(digit);
            kept += 1;
        }
        self.scale -= if after_point { kept as i64 } else { 0 };
        kept
    }

    /// The digits as an integer, if there were at most 18.
    #[inline]
    pub fn digits(self) -> Option<u64> {
        (self.digits < FULL).then_some(self.digits)
    }

    /// The nearest double to it times `10^exponent`, unless it lies too near a midpoint to tell.
    #[inline(never)]
    pub fn nearest(self, exponent: i64) -> Option<f64> {
        if self.digits == 0 {
            return Some(0.0);
        }
        let scale = (self.scale + exponent).clamp(PowerOfTen::LEAST_SCALE, PowerOfTen::MOST_SCALE);
        let product = PowerOfTen::new(scale)?.times(self.digits);
        let ((top, rest), twos) = (wide::split(product.top), product.twos + 64);
        // A unit of the last digit is under 2^-59 of a word that is full.
        let reach = match self.cut {
            true => (top >> 59) + 2,
            false => u64::from(!product.is_sure && !rest < PowerOfTen::DOUBT),
        };
        // Rounding changes only at a midpoint, which for a normal double has these low bits.
        let below_midpoint = (0x3ffu64.wrapping_sub(top << top.leading_zeros())) % 0x800;
        if reach == 0 || below_midpoint >= 4 * reach && twos > LEAST_EXPONENT {
            let is_more = rest != 0 || product.is_cut;
            // The digits that were cut may be all zeros.
            if is_more || !self.cut {
                return Some(Rounded::from_word(false, top, twos, is_more).value);
            }
        }
        Rounded::between(false, top - u64::from(rest == 0), top.saturating_add(reach), twos)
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
            let mut decimal = Decimal::default();
            assert_eq!(decimal.append(whole.as_bytes(), false), whole.len());
            assert_eq!(decimal.append(fraction.as_bytes(), true), fraction.len());
            let text = format!("{whole}.{fraction}e{exponent}");
            match decimal.nearest(exponent) {
                Some(x) => assert_eq!(Ok(x), text.parse(), "{text}"),
                None => left_over += 1,
            }
        }
        assert!(left_over < 100, "{left_over}");
    }

    #[test]
    fn a_tie_goes_to_the_even_double_or_is_left_over() {
        let of = |digits, exponent| Decimal { digits, ..Decimal::default() }.nearest(exponent);
        assert_eq!(of((1 << 53) + 1, 0), Some(2f64.powi(53)));
        assert_eq!(of((1 << 53) + 3, 0), Some(2f64.powi(53) + 4.0));
        assert_eq!(of((10 << 52) + 5, -1), None);
    }
}
