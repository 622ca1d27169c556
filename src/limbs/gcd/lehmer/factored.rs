//! The steps of two rounds as a matrix of half words for each, for a CPU that multiplies those.

use super::Round;
use crate::limbs::arch::cofactors::{Weights, mix};
pub use crate::limbs::arch::division::div_close as divide;

/// The product of some steps of Euclid's algorithm: the old column `(a, b)` is the product of these
/// matrices times the new one.
#[derive(Clone, Copy)]
pub struct WordMatrix([[[u32; 2]; 2]; 2]);

impl WordMatrix {
    #[inline]
    pub(super) fn of(first: Round, second: Option<Round>) -> Self {
        let narrow = |round: Round| round.map(|row| row.map(|entry| entry as u32));
        Self([narrow(first), narrow(second.unwrap_or([[1, 0], [0, 1]]))])
    }

    /// Takes the steps: multiplies the column `(a, b)` by the inverse.
    #[inline]
    pub fn reduce(self, a: &mut [u64], b: &mut [u64]) {
        let weights = |[[m00, m01], [m10, m11]]: [[u32; 2]; 2]| Weights {
            own: [m11, m00],
            other: [m01, m10],
        };
        mix::<true>(a, b, self.0.map(weights));
    }

    /// Multiplies the row `(left, right)` by the matrix. Returns the high limbs.
    #[inline]
    pub fn extend(self, left: &mut [u64], right: &mut [u64]) -> (u64, u64) {
        let weights = |[[m00, m01], [m10, m11]]: [[u32; 2]; 2]| Weights {
            own: [m00, m11],
            other: [m10, m01],
        };
        mix::<false>(left, right, self.0.map(weights))
    }
}

/// `column + q * other`, for columns with an entry in each half of the word.
#[inline]
pub fn add_multiple(column: u64, q: u32, other: u64) -> u64 {
    let entry = |at: u32| u64::from((column >> at) as u32 + q * (other >> at) as u32) << at;
    entry(0) | entry(32)
}
