//! Lehmer's step with double limbs: the top 128 bits of two numbers give the quotients that shorten
//! both by almost a limb.

use crate::limbs::wide::{funnel_left, join, product, split};

/// Euclid's algorithm on words stops above this. The cofactors stay below 2^31, so the bits that
/// were cut off move a remainder by less than a quarter.
const FLOOR: u64 = 1 << 33;

/// The product of some steps of Euclid's algorithm: the old column `(a, b)` is this matrix times
/// the new one. Its determinant is 1, and each row sums to less than 2^63.
#[derive(Clone, Copy)]
pub struct WordMatrix([[u64; 2]; 2]);

impl WordMatrix {
    /// Steps for `a` and `b`, of one length of three limbs or more and not both with a zero on top.
    /// They leave both at least `B^(len - 2)`. There are none if the numbers are too close together
    /// or too far apart.
    #[inline]
    pub fn find(a: &[u64], b: &[u64]) -> Option<Self> {
        let (&[a0, a1, a2], &[b0, b1, b2]) = (a.last_chunk()?, b.last_chunk()?);
        let shift = (a2 | b2).leading_zeros();
        let a = join(funnel_left(a2, a1, shift), funnel_left(a1, a0, shift));
        let b = join(funnel_left(b2, b1, shift), funnel_left(b1, b0, shift));
        let first = Self::euclid(split(a).0, split(b).0)?;

        // Both stay above 2^96, so the second round leaves them above 2^65.
        let [[m00, m01], [m10, m11]] = first.0;
        let times = |pair: u128, word: u64| pair.wrapping_mul(word.into());
        let (a, b) =
            (times(a, m11).wrapping_sub(times(b, m01)), times(b, m00).wrapping_sub(times(a, m10)));
        let ((a1, a0), (b1, b0)) = (split(a), split(b));
        let shift = (a1 | b1).leading_zeros();
        let second = Self::euclid(funnel_left(a1, a0, shift), funnel_left(b1, b0, shift));
        Some(second.map_or(first, |Self([[n00, n01], [n10, n11]])| {
            Self(first.0.map(|[left, right]| [left * n00 + right * n10, left * n01 + right * n11]))
        }))
    }

    /// Takes multiples of each word from the other for as long as both stay at or above [`FLOOR`].
    #[inline(always)]
    fn euclid(a: u64, b: u64) -> Option<Self> {
        let (mut large, mut small) = (a.max(b), a.min(b));
        if small < FLOOR || large - small < FLOOR {
            return None;
        }
        // The matrix's column for each of the two, with an entry in each half of the word.
        let (mut large_column, mut small_column) = if a > b { (1, 1 << 32) } else { (1 << 32, 1) };
        let mut large_is_a = a > b;
        loop {
            let (q, r) = (large / small, large % small);
            if r < FLOOR {
                small_column += (q - 1) * large_column;
                break;
            }
            (large, small) = (small, r);
            (large_column, small_column) = (small_column + q * large_column, large_column);
            large_is_a = !large_is_a;
        }
        let columns: [u64; 2] = std::hint::select_unpredictable(
            large_is_a,
            [large_column, small_column],
            [small_column, large_column],
        );
        Some(Self([columns.map(|column| column & 0xffff_ffff), columns.map(|column| column >> 32)]))
    }

    /// Takes the steps: multiplies the column `(a, b)` by the inverse.
    #[inline]
    pub fn reduce(self, a: &mut [u64], b: &mut [u64]) {
        // Modulo the length, -x is !x + 1; so the sums need no sign.
        let [[m00, m01], [m10, m11]] = self.0;
        let (mut carry_a, mut carry_b) = (m01, m10);
        for (a, b) in a.iter_mut().zip(b) {
            let (x, y) = (*a, *b);
            (carry_a, *a) = split(product(x, m11) + product(!y, m01) + u128::from(carry_a));
            (carry_b, *b) = split(product(y, m00) + product(!x, m10) + u128::from(carry_b));
        }
    }

    /// Multiplies the row `(left, right)` by the matrix. Returns the high limbs.
    #[inline]
    pub fn extend(self, left: &mut [u64], right: &mut [u64]) -> (u64, u64) {
        let [[m00, m01], [m10, m11]] = self.0;
        let (mut carry_left, mut carry_right) = (0, 0);
        for (left, right) in left.iter_mut().zip(right) {
            let (x, y) = (*left, *right);
            (carry_left, *left) = split(product(x, m00) + product(y, m10) + u128::from(carry_left));
            (carry_right, *right) =
                split(product(x, m01) + product(y, m11) + u128::from(carry_right));
        }
        (carry_left, carry_right)
    }
}
