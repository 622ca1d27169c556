//! Powers of ten to 128 bits, from two short tables. They use integers alone, so the floating-point
//! state does not matter.

use super::Rest;
use crate::limbs::wide;

/// Five to this power fits a word.
const STRIDE: i64 = 27;

static NEAR_POWERS: [u64; STRIDE as usize] = {
    let (mut table, mut index) = ([1; STRIDE as usize], 1);
    while index < table.len() {
        table[index] = 5 * table[index - 1];
        index += 1;
    }
    table
};

/// The leading 128 bits of five to the power `LEAST_SCALE`, and of every `STRIDE`th after it.
static FAR_POWERS: [u128; 27] = {
    let (mut table, mut index) = ([0; _], 0);
    while index < table.len() {
        table[index] = leading_bits_of_power(PowerOfTen::LEAST_SCALE + STRIDE * index as i64);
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

/// `top * 2^twos`, where `top` has 127 or 128 bits, and unless it `is_exact` falls short by under 2.
#[derive(Clone, Copy)]
pub struct PowerOfTen {
    top: u128,
    twos: i64,
    scale: i64,
}

/// `top * 2^twos`, where `top` has at least 126 bits and falls short by under `PowerOfTen::DOUBT`.
pub struct Product {
    pub top: u128,
    pub twos: i64,
    /// Whether it does fall short.
    pub is_cut: bool,
    /// Whether by less than one, so that every bit of `top` is right.
    pub is_sure: bool,
}

impl PowerOfTen {
    /// Ten to any lower power takes every word to zero as a double.
    pub const LEAST_SCALE: i64 = -13 * STRIDE;
    pub const MOST_SCALE: i64 = 14 * STRIDE - 1;
    pub const DOUBT: u64 = 3;

    /// Five to a power that leaves it within a word.
    #[inline]
    pub fn fives(count: u64) -> Option<u64> {
        NEAR_POWERS.get(usize::try_from(count).ok()?).copied()
    }

    /// `10^scale`, if the tables reach that far.
    #[inline]
    pub fn new(scale: i64) -> Option<Self> {
        let steps = u32::try_from(scale - Self::LEAST_SCALE).ok()? as usize;
        let (high, low) = wide::split(*FAR_POWERS.get(steps / STRIDE as usize)?);
        let near = NEAR_POWERS[steps % STRIDE as usize];
        let (zeros, far_scale) = (near.leading_zeros(), scale - (steps % STRIDE as usize) as i64);
        let top = wide::product(near << zeros, high) + (wide::product(near << zeros, low) >> 64);
        // The fraction is log2(5), closely enough for every scale here.
        let twos = scale + ((far_scale * 152_170) >> 16) - 63 - i64::from(zeros);
        Some(Self { top, twos, scale })
    }

    #[inline]
    fn is_exact(self) -> bool {
        (0..2 * STRIDE).contains(&self.scale)
    }

    /// For an `n` that is not zero.
    #[inline]
    pub fn times(self, n: u64) -> Product {
        let (zeros, (high, low)) = (n.leading_zeros(), wide::split(self.top));
        let (carried, lost) = wide::split(wide::product(n << zeros, low));
        Product {
            top: wide::product(n << zeros, high) + u128::from(carried),
            twos: self.twos + 64 - i64::from(zeros),
            is_cut: lost != 0 || !self.is_exact(),
            is_sure: self.is_exact(),
        }
    }

    /// The whole part and the rest of its product with `n * 2^twos`, unless that is too long or too
    /// close to call. `n` is not zero.
    #[inline]
    pub fn truncated(self, n: u64, twos: i64) -> Option<(u128, Rest)> {
        let Product { top, twos: own, is_cut, is_sure } = self.times(n);
        let below_half = u64::try_from(-1 - own - twos).ok()?;
        if below_half >= 128 {
            return Some((0, Rest::new(false, true)));
        }
        let (halves, mask) = (top >> below_half, (1 << below_half) - 1);
        if !is_sure && !top & mask < Self::DOUBT.into() {
            return self.divided_exactly(n, twos);
        }
        Some((halves >> 1, Rest::new(halves & 1 == 1, is_cut || top & mask != 0)))
    }

    /// A close call is nearly always a round number, which the power's fives divide.
    #[inline(never)]
    fn divided_exactly(self, n: u64, twos: i64) -> Option<(u128, Rest)> {
        let fives =
            Self::fives(self.scale.wrapping_neg() as u64).filter(|&f| n.is_multiple_of(f))?;
        Self::new(0)?.truncated(n / fives, twos + self.scale)
    }
}
