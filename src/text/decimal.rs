//! The double nearest a decimal, from its first 19 digits and a power of ten to 128 bits. It uses
//! integers alone, so the floating-point state does not matter.

use super::digits;
use crate::kinds::flonum::Rounded;
use crate::limbs::wide;

/// One more digit still fits a word that is under this.
const FULL: u64 = 10u64.pow(18);

/// Five to this power fits a word.
const STRIDE: i64 = 27;
/// Ten to any lower power takes every word to zero, and to any higher one, to infinity.
const LEAST_SCALE: i64 = -13 * STRIDE;
const MOST_SCALE: i64 = 12 * STRIDE - 1;

static NEAR_POWERS: [u64; STRIDE as usize] = {
    let (mut table, mut index) = ([1; STRIDE as usize], 1);
    while index < table.len() {
        table[index] = 5 * table[index - 1];
        index += 1;
    }
    table
};

/// The leading 128 bits of five to the power `LEAST_SCALE`, and of every `STRIDE`th after it.
static FAR_POWERS: [u128; 25] = {
    let (mut table, mut index) = ([0; 25], 0);
    while index < table.len() {
        table[index] = leading_bits_of_power(LEAST_SCALE + STRIDE * index as i64);
        index += 1;
    }
    table
};

/// Works on a fixed-point number with so many limbs each side of the point that no leading bit is
/// lost.
const fn leading_bits_of_power(exponent: i64) -> u128 {
    const LIMBS: usize = 32;
    let (mut limbs, mut step) = ([0u64; LIMBS], 0);
    limbs[LIMBS / 2] = 1;
    while step < exponent.abs() {
        let (mut carry, mut index) = (0, 0);
        while index < LIMBS {
            if exponent > 0 {
                (carry, limbs[index]) = wide::split(5 * limbs[index] as u128 + carry as u128);
            } else {
                let pair = wide::join(carry, limbs[LIMBS - 1 - index]);
                (carry, limbs[LIMBS - 1 - index]) = ((pair % 5) as u64, (pair / 5) as u64);
            }
            index += 1;
        }
        step += 1;
    }
    let mut top = LIMBS - 1;
    while limbs[top] == 0 {
        top -= 1;
    }
    let zeros = limbs[top].leading_zeros();
    wide::join(
        wide::funnel_left(limbs[top], limbs[top - 1], zeros),
        wide::funnel_left(limbs[top - 1], limbs[top - 2], zeros),
    )
}

/// `digits * 10^scale`, or if it is `cut`, up to a unit of the last digit more.
#[derive(Clone, Copy, Default)]
pub struct Decimal {
    digits: u64,
    scale: i64,
    cut: bool,
}

impl Decimal {
    /// Appends the digits at the start of `text`, and gives their count.
    #[inline(never)]
    pub fn append(&mut self, text: &[u8], after_point: bool) -> usize {
        let mut kept = 0;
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

    /// The digits as an integer, all of them if there were at most 19.
    pub fn digits(self) -> u64 {
        self.digits
    }

    /// The nearest double to it times `10^exponent`, unless it lies too near a midpoint to tell.
    #[inline(never)]
    pub fn nearest(self, exponent: i64) -> Option<f64> {
        if self.digits == 0 {
            return Some(0.0);
        }
        let scale = (self.scale + exponent).clamp(LEAST_SCALE, MOST_SCALE);
        let (steps, stride) = ((scale - LEAST_SCALE) as usize, STRIDE as usize);
        let near = wide::product(self.digits, NEAR_POWERS[steps % stride]);
        let far_scale = scale - (steps % stride) as i64;
        let zeros = near.leading_zeros();
        let ((a, b), (c, d)) =
            (wide::split(near << zeros), wide::split(FAR_POWERS[steps / stride]));
        // This falls short of the top half of the true product by under 4.
        let product =
            wide::product(a, c) + (wide::product(a, d) >> 64) + (wide::product(b, c) >> 64);
        // The fraction is log2(5), closely enough for every scale here.
        let twos = scale + ((far_scale * 152_170) >> 16) + 65 - i64::from(zeros);
        let (top, rest) = wide::split(product);
        if far_scale == 0 && !self.cut {
            return Some(Rounded::from_word(false, top, twos, rest != 0).value);
        }
        // A unit of the last digit is under 2^-59 of a word that is full.
        let reach = if self.cut { (top >> 59) + 2 } else { u64::from(rest > u64::MAX - 4) };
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
