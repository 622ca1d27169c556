//! Powers of ten to 128 bits, from short tables. They use integers alone, so the floating-point
//! state does not matter.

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

/// The leading 128 bits of five to the powers from `-STRIDE` to under `STRIDE`, which saves everyday
/// numbers a product.
static EVERYDAY_POWERS: [u128; 2 * STRIDE as usize] = {
    let (mut table, mut index) = ([0; _], 0);
    while index < table.len() {
        table[index] = leading_bits_of_power(index as i64 - STRIDE);
        index += 1;
    }
    table
};

/// `top * 2^(twos - 128)`, where `top` has 127 or 128 bits, and falls short by under 2.
#[derive(Clone, Copy)]
pub struct PowerOfTen {
    top: u128,
    pub twos: i64,
    scale: i64,
}

impl PowerOfTen {
    /// Ten to any lower power takes every word to zero as a double.
    pub const LEAST_SCALE: i64 = -13 * STRIDE;
    pub const MOST_SCALE: i64 = 14 * STRIDE - 1;

    /// Five to a power that leaves it within a word.
    #[inline]
    pub fn fives(count: u64) -> Option<u64> {
        NEAR_POWERS.get(usize::try_from(count).ok()?).copied()
    }

    /// `10^scale`, if the tables reach that far.
    // As a call, with its result in memory, it has twice the instructions. So has `times`.
    #[cfg_attr(not(small), inline(always))]
    pub fn new(scale: i64) -> Option<Self> {
        // The fraction is log2(5), closely enough for every scale here.
        let twos_of = |fives: i64| scale + ((fives * 152_170) >> 16) + 1;
        if !cfg!(small) && (-STRIDE..STRIDE).contains(&scale) {
            return Some(Self {
                top: EVERYDAY_POWERS[(scale + STRIDE) as usize],
                twos: twos_of(scale),
                scale,
            });
        }
        let steps = u32::try_from(scale - Self::LEAST_SCALE).ok()? as usize;
        let (high, low) = wide::split(*FAR_POWERS.get(steps / STRIDE as usize)?);
        let near = NEAR_POWERS[steps % STRIDE as usize];
        let (zeros, far_scale) = (near.leading_zeros(), scale - (steps % STRIDE as usize) as i64);
        let top = wide::product(near << zeros, high) + (wide::product(near << zeros, low) >> 64);
        Some(Self { top, twos: twos_of(far_scale) + 64 - i64::from(zeros), scale })
    }

    /// The whole part of its product with `n / 2^twos`, and whether there is more, unless that is too
    /// close to call.
    #[cfg_attr(not(small), inline(always))]
    pub fn times(self, n: u64) -> Option<(u64, bool)> {
        let (high, low) = wide::split(self.top);
        let (carried, lost) = wide::split(wide::product(n, low));
        let (whole, fraction) = wide::split(wide::product(n, high) + u128::from(carried));
        // The fraction falls short by under 3, unless the power fits its 127 bits.
        if fraction < u64::MAX - 2 || (0..2 * STRIDE).contains(&self.scale) {
            return Some((whole, fraction | lost != 0 || !(0..2 * STRIDE).contains(&self.scale)));
        }
        // With so short a denominator, nothing but an integer is that close to one.
        (1 - STRIDE..0).contains(&self.scale).then_some((whole + 1, false))
    }
}
