//! The product of many steps of Euclid's algorithm.

use super::lehmer::WordMatrix;
use crate::error::Result;
use crate::limbs::{add_assign, mul, sub_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// The old column `(a, b)` is this matrix times the new one. Its determinant is 1.
pub struct Matrix<'m> {
    rows: [[&'m mut [u64]; 2]; 2],
    /// The length of the longest entry; every limb from here on is zero.
    len: usize,
}

impl<'m> Matrix<'m> {
    /// The limbs to hold the matrix that halves numbers of `len` limbs.
    pub const fn space(len: usize) -> usize {
        4 * (len / 2 + 2)
    }

    pub fn identity(space: &'m mut [u64]) -> Self {
        space.fill(0);
        let entry = space.len() / 4;
        let (upper, lower) = space.split_at_mut(2 * entry);
        let rows: [[&mut [u64]; 2]; 2] = [upper, lower].map(|row| row.split_at_mut(entry).into());
        let matrix = Self { rows, len: 1 };
        (matrix.rows[0][0][0], matrix.rows[1][1][0]) = (1, 1);
        matrix
    }

    /// Whether it holds no step.
    pub fn is_identity(&self) -> bool {
        self.len == 1 && self.rows[0][1][0] == 0 && self.rows[1][0][0] == 0
    }

    /// Appends the steps of a word matrix.
    #[inline]
    pub fn push_word(&mut self, steps: WordMatrix) {
        let len = self.len;
        let mut grown = 0;
        for [left, right] in &mut self.rows {
            (left[len], right[len]) = steps.extend(&mut left[..len], &mut right[..len]);
            grown |= left[len] | right[len];
        }
        self.len += usize::from(grown != 0);
    }

    /// Appends the step that takes `q` times `b` from `a`, or else `q` times `a` from `b`.
    pub fn push_quotient(&mut self, q: &[u64], from_a: bool, meter: &Meter) -> Result<()> {
        let len = self.len;
        with_scratch(len + q.len(), |product| {
            for [left, right] in &mut self.rows {
                let (source, target) = if from_a { (left, right) } else { (right, left) };
                mul(product, &source[..len], q, meter)?;
                add_assign(target, trimmed(product));
            }
            Ok(())
        })?;
        self.measure();
        Ok(())
    }

    /// Appends the steps of `other`.
    pub fn push_matrix(&mut self, other: &Matrix, meter: &Meter) -> Result<()> {
        let (len, sum_len) = (self.len, self.len + other.len + 1);
        with_scratch(3 * sum_len, |space| {
            let (sums, term) = space.split_at_mut(2 * sum_len);
            for row in &mut self.rows {
                for (j, sum) in sums.chunks_exact_mut(sum_len).enumerate() {
                    let (sum, top) = sum.split_at_mut(sum_len - 1);
                    mul(sum, &row[0][..len], other.entry(0, j), meter)?;
                    mul(&mut term[1..], &row[1][..len], other.entry(1, j), meter)?;
                    top[0] = add_assign(sum, &term[1..]);
                }
                for (entry, sum) in row.iter_mut().zip(sums.chunks_exact(sum_len)) {
                    // No entry shrinks.
                    let sum = trimmed(sum);
                    entry[..sum.len()].copy_from_slice(sum);
                }
            }
            Ok(())
        })?;
        self.measure();
        Ok(())
    }

    /// Takes the steps on the `low` limbs of `a` and `b`, whose other limbs have taken them.
    pub fn reduce_low(
        &self,
        a: &mut [u64],
        b: &mut [u64],
        low: usize,
        meter: &Meter,
    ) -> Result<()> {
        // Each sum is right modulo the length, and the true results fit it.
        let len = low + self.len;
        with_scratch(2 * len, |space| {
            let (from_b, term) = space.split_at_mut(len);
            mul(from_b, &a[..low], self.entry(1, 0), meter)?;
            mul(term, &a[..low], self.entry(1, 1), meter)?;
            a[..low].copy_from_slice(&term[..low]);
            add_assign(&mut a[low..], &term[low..]);
            mul(term, &b[..low], self.entry(0, 1), meter)?;
            sub_assign(a, term);
            mul(term, &b[..low], self.entry(0, 0), meter)?;
            b[..low].copy_from_slice(&term[..low]);
            add_assign(&mut b[low..], &term[low..]);
            sub_assign(b, from_b);
            Ok(())
        })
    }

    fn entry(&self, row: usize, column: usize) -> &[u64] {
        &self.rows[row][column][..self.len]
    }

    fn measure(&mut self) {
        self.len = self.rows.iter().flatten().fold(1, |len, entry| len.max(trimmed(entry).len()));
    }
}
