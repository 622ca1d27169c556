//! The binary algorithm (Stein), for one and two limbs.

use crate::limbs::arch::division::settled;
#[cfg(loops = "x86_64")]
use crate::limbs::arch::stein;
use crate::limbs::wide::{funnel_right, join, split};
use std::hint::select_unpredictable;

/// When one word is this many bits longer than the other, a division is faster than subtractions.
const DIVISION_GAP: u32 = 6;

/// Odd numbers below this end the loop with a look-up.
const TABLE_LIMIT: u64 = 64;
const TABLE_SIDE: usize = TABLE_LIMIT as usize / 2;

/// `gcd(2i + 1, 2j + 1)`.
static ODD_GCDS: [[u8; TABLE_SIDE]; TABLE_SIDE] = {
    let mut table = [[0; TABLE_SIDE]; TABLE_SIDE];
    let mut cell = 0;
    while cell < TABLE_SIDE * TABLE_SIDE {
        let (i, j) = (cell / TABLE_SIDE, cell % TABLE_SIDE);
        let (mut a, mut b) = (2 * i + 1, 2 * j + 1);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        table[i][j] = a as u8;
        cell += 1;
    }
    table
};

/// [`super::gcd_word`].
#[inline]
pub fn gcd_word(a: u64, b: u64) -> u64 {
    let (mut large, small) = (a.max(b), a.min(b));
    if small == 0 {
        return large;
    }
    if large >> DIVISION_GAP > small {
        large %= small;
        if large == 0 {
            return small;
        }
    }
    let (i, j) = (large.trailing_zeros(), small.trailing_zeros());
    gcd_odd(large >> i, small >> j) << i.min(j)
}

#[inline]
fn gcd_odd(mut a: u64, mut b: u64) -> u64 {
    macro_rules! subtract_until_below {
        ($limit:expr, $word:ty) => {{
            let (mut x, mut y) = (a as $word, b as $word);
            while x | y >= $limit {
                let difference = settled(x.wrapping_sub(y).into());
                if difference == 0 {
                    return x.into();
                }
                (x, y) = (x.abs_diff(y) >> difference.trailing_zeros(), x.min(y));
            }
            (a, b) = (x.into(), y.into());
        }};
    }
    #[cfg(loops = "x86_64")]
    {
        (a, b) = stein::shorten_words::<TABLE_LIMIT>(a, b);
    }
    if cfg!(loops = "x86_64") {
        if a >= TABLE_LIMIT {
            return a;
        }
    } else if cfg!(loops = "x86") {
        // A half word fits one of its registers.
        subtract_until_below!(1 << 32, u64);
        subtract_until_below!(TABLE_LIMIT as u32, u32);
    } else {
        subtract_until_below!(TABLE_LIMIT, u64);
    }
    ODD_GCDS[a as usize / 2 % TABLE_SIDE][b as usize / 2 % TABLE_SIDE].into()
}

/// The greatest common divisor of two pairs of limbs, neither zero.
pub fn gcd_pair(a: u128, b: u128) -> u128 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    #[cfg(loops = "x86_64")]
    if let Some(stein) = stein::Stein::new() {
        (a, b) = stein.shorten(a, b);
    }
    while split(a | b).0 != 0 {
        let (difference, less) = a.overflowing_sub(b);
        let ((high, low), (negated_high, negated_low)) =
            (split(difference), split(b.wrapping_sub(a)));
        let high = select_unpredictable(less, settled(negated_high), high);
        b = select_unpredictable(less, a, b);
        a = if low != 0 {
            let shift = settled(low.trailing_zeros().into()) as u32 % 64;
            let low = select_unpredictable(less, settled(negated_low), low);
            join(high >> shift, funnel_right(high, low, shift))
        } else if high != 0 {
            (high >> high.trailing_zeros()).into()
        } else {
            return b << twos;
        };
    }
    u128::from(gcd_odd(a as u64, b as u64)) << twos
}
