//! Lehmer's step with double limbs: the top 128 bits of two numbers give the quotients that shorten
//! both by almost a limb.

#[cfg_attr(loops = "x86", path = "lehmer/factored.rs")]
#[cfg_attr(not(loops = "x86"), path = "lehmer/multiplied.rs")]
mod steps;

pub use steps::WordMatrix;

use crate::limbs::wide::{funnel_left, join, split};
use steps::{add_multiple, divide};

/// Euclid's algorithm on words stops above this. The cofactors stay below 2^31, so the bits that
/// were cut off move a remainder by less than a quarter.
const FLOOR: u64 = 1 << 33;

/// The matrix of the steps that one pair of words gives.
type Round = [[u64; 2]; 2];

impl WordMatrix {
    /// Steps for `a` and `b`, of one length of three limbs or more and not both with a zero on top.
    /// They leave both at least `B^(len - 2)`. There are none if the numbers are too close together
    /// or too far apart. `observe` learns of each whether it takes from `a`, and its quotient.
    #[inline]
    pub fn find(a: &[u64], b: &[u64], mut observe: impl FnMut(bool, u64)) -> Option<Self> {
        let (&[a0, a1, a2], &[b0, b1, b2]) = (a.last_chunk()?, b.last_chunk()?);
        let shift = (a2 | b2).leading_zeros();
        let a = join(funnel_left(a2, a1, shift), funnel_left(a1, a0, shift));
        let b = join(funnel_left(b2, b1, shift), funnel_left(b1, b0, shift));
        let first = Self::euclid(split(a).0, split(b).0, &mut observe)?;

        // Both stay above 2^96, so the second round leaves them above 2^65.
        let [[m00, m01], [m10, m11]] = first;
        let times = |pair: u128, word: u64| pair.wrapping_mul(word.into());
        let (a, b) =
            (times(a, m11).wrapping_sub(times(b, m01)), times(b, m00).wrapping_sub(times(a, m10)));
        let ((a1, a0), (b1, b0)) = (split(a), split(b));
        let shift = (a1 | b1).leading_zeros();
        let second =
            Self::euclid(funnel_left(a1, a0, shift), funnel_left(b1, b0, shift), &mut observe);
        Some(Self::of(first, second))
    }

    /// Takes multiples of each word from the other for as long as both stay at or above [`FLOOR`].
    // On i686, a call passes both words and the matrix through memory.
    #[inline(always)]
    fn euclid(a: u64, b: u64, observe: &mut impl FnMut(bool, u64)) -> Option<Round> {
        let (mut large, mut small) = (a.max(b), a.min(b));
        if small < FLOOR || large - small < FLOOR {
            return None;
        }
        // The matrix's column for each of the two, with an entry in each half of the word.
        let (mut large_column, mut small_column) = if a > b { (1, 1 << 32) } else { (1 << 32, 1) };
        let mut large_is_a = a > b;
        loop {
            let (q, r) = divide(large, small);
            #[allow(clippy::unnecessary_cast, reason = "a quotient has 32 bits on x86")]
            observe(large_is_a, q as u64 - u64::from(r < FLOOR));
            if r < FLOOR {
                small_column = add_multiple(small_column, q - 1, large_column);
                break;
            }
            (large, small) = (small, r);
            (large_column, small_column) =
                (add_multiple(small_column, q, large_column), large_column);
            large_is_a = !large_is_a;
        }
        let columns: [u64; 2] = std::hint::select_unpredictable(
            large_is_a,
            [large_column, small_column],
            [small_column, large_column],
        );
        Some([columns.map(|column| column & 0xffff_ffff), columns.map(|column| column >> 32)])
    }
}
