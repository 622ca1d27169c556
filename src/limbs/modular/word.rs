//! Powers modulo one word. They go from the exponent's low bit up, so that only the squarings wait
//! for each other.

use crate::error::Result;
use crate::limbs::div_wide;
use crate::limbs::wide::{inverse, join, product, split};
use crate::meter::Meter;
use std::hint::select_unpredictable;

/// The work of one limb of an exponent, for the meter.
const LIMB_WORK: usize = 256;

/// An odd modulus, for Montgomery's products.
#[derive(Clone, Copy)]
pub struct OddWord {
    m: u64,
    inverse: u64,
}

impl OddWord {
    #[inline]
    pub fn new(m: u64) -> Self {
        Self { m, inverse: inverse(m) }
    }

    /// `x B` modulo `m`, for `x < m`.
    #[inline]
    pub fn enter(self, x: u64) -> u64 {
        div_wide(x, 0, self.m).1
    }

    /// `a b / B` modulo `m`, for `a < m`.
    // WebAssembly, which is built for size, would make it a call for each product.
    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        let (high, low) = split(product(a, b));
        let taken = split(product(low.wrapping_mul(self.inverse), self.m)).0;
        let (rest, under) = high.overflowing_sub(taken);
        select_unpredictable(under, rest.wrapping_add(self.m), rest)
    }

    /// Multiplies `acc` by the entered `square` to the power of the low `count` of `bits`. Returns
    /// both, ready for the next bits.
    #[inline]
    pub fn raise(self, [mut acc, mut square]: [u64; 2], bits: u64, count: u32) -> [u64; 2] {
        for bit in 0..count {
            acc = select_unpredictable(bits >> bit & 1 == 1, self.mul(acc, square), acc);
            square = self.mul(square, square);
        }
        [acc, square]
    }
}

/// `base^exponent % m`, where `base < m`, and `exponent` is trimmed and not zero.
pub fn power(base: u64, exponent: &[u64], m: u64, meter: &Meter) -> Result<u64> {
    let twos = m.trailing_zeros();
    let odd = OddWord::new(m >> twos);
    let mut state = [u64::from(odd.m > 1), 0];
    if odd.m > 1 {
        state[1] = odd.enter(if twos == 0 { base } else { base % odd.m });
        for (index, &bits) in exponent.iter().enumerate() {
            let unused = if index + 1 == exponent.len() { bits.leading_zeros() } else { 0 };
            state = odd.raise(state, bits, 64 - unused);
            meter.charge(LIMB_WORK)?;
        }
    }
    if twos == 0 {
        return Ok(state[0]);
    }
    let gap = (wrapping_power(base.into(), exponent, twos) as u64).wrapping_sub(state[0]);
    Ok(state[0] + odd.m * (gap.wrapping_mul(odd.inverse) & ((1 << twos) - 1)))
}

/// A number with the low `twos <= 128` bits of `base^exponent`, for an exponent that is not zero.
pub fn wrapping_power(mut base: u128, exponent: &[u64], twos: u32) -> u128 {
    if base.is_multiple_of(2) && (exponent.len() > 1 || exponent[0] >= twos.into()) {
        return 0;
    }
    // The order of an odd number divides the modulus.
    let (mut bits, mut acc) = (low_pair(exponent) & u128::MAX >> (128 - twos), 1u128);
    while bits != 0 {
        acc = acc.wrapping_mul(select_unpredictable(bits & 1 == 1, base, 1));
        (base, bits) = (base.wrapping_mul(base), bits >> 1);
    }
    acc
}

pub fn low_pair(a: &[u64]) -> u128 {
    let limb = |index: usize| a.get(index).copied().unwrap_or(0);
    join(limb(1), limb(0))
}
