//! The steps of two rounds as one matrix of words, for a CPU that multiplies words.

use super::Round;
use crate::limbs::wide::{product, split};

/// The product of some steps of Euclid's algorithm: the old column `(a, b)` is this matrix times
/// the new one. Its determinant is 1, and each row sums to less than 2^63.
#[derive(Clone, Copy)]
pub struct WordMatrix([[u64; 2]; 2]);

impl WordMatrix {
    #[inline]
    pub(super) fn of(first: Round, second: Option<Round>) -> Self {
        Self(second.map_or(first, |[[n00, n01], [n10, n11]]| {
            first.map(|[left, right]| [left * n00 + right * n10, left * n01 + right * n11])
        }))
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

/// The quotient and remainder of a step.
#[inline]
pub fn divide(large: u64, small: u64) -> (u64, u64) {
    (large / small, large % small)
}

/// `column + q * other`, for columns with an entry in each half of the word.
#[inline]
pub fn add_multiple(column: u64, q: u64, other: u64) -> u64 {
    column + q * other
}
