//! The product of many steps of Euclid's algorithm.

use super::lehmer::WordMatrix;
use super::symbol::Symbol;
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::mul::MatrixProduct;
use crate::limbs::scratch::Aligned;
use crate::limbs::{mul, sub_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// The old column `(a, b)` is this matrix times the new one. Its determinant is 1.
pub struct Matrix<'m> {
    rows: [[&'m mut [u64]; 2]; 2],
    /// The rows before this one are not wanted, and are empty.
    first_row: usize,
    /// A Jacobi symbol that follows the steps as they are found.
    symbol: Option<Symbol>,
    /// The length of the longest entry; every limb from here on is zero.
    len: usize,
}

impl<'m> Matrix<'m> {
    /// The limbs to hold the matrix that halves numbers of `len` limbs, in whole cache lines.
    pub const fn space(len: usize) -> usize {
        8 * (len / 4 + 2)
    }

    /// Keeps no entries.
    pub fn unkept(symbol: Option<Symbol>) -> Self {
        Self { rows: Default::default(), first_row: 2, symbol, len: 1 }
    }

    /// Keeps the lower row alone, which has the cofactors of `a`. `space` is zeroed.
    pub fn lower_row(space: &'m mut [u64]) -> Self {
        let (left, right) = space.split_at_mut(space.len() / 2);
        right[0] = 1;
        Self { rows: [Default::default(), [left, right]], first_row: 1, symbol: None, len: 1 }
    }

    /// A whole matrix with no step yet, for those that come after these.
    pub fn sequel<'s>(&self, space: &'s mut [u64]) -> Matrix<'s> {
        space.fill(0);
        let entry = space.len() / 4;
        let (upper, lower) = space.split_at_mut(2 * entry);
        let rows: [[&mut [u64]; 2]; 2] = [upper, lower].map(|row| row.split_at_mut(entry).into());
        let matrix = Matrix { rows, first_row: 0, symbol: self.symbol, len: 1 };
        (matrix.rows[0][0][0], matrix.rows[1][1][0]) = (1, 1);
        matrix
    }

    /// Whether it holds no step.
    pub fn is_identity(&self) -> bool {
        self.len == 1 && self.rows[0][1][0] == 0 && self.rows[1][0][0] == 0
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn symbol(&self) -> Option<Symbol> {
        self.symbol
    }

    /// [`WordMatrix::find`], for steps that the caller will take and append.
    #[inline]
    pub fn find(&mut self, a: &[u64], b: &[u64]) -> Option<WordMatrix> {
        match &mut self.symbol {
            None => WordMatrix::find(a, b, |_, _| ()),
            Some(symbol) => symbol.find(a, b),
        }
    }

    /// Appends the steps of a word matrix.
    #[inline]
    pub fn push_word(&mut self, steps: WordMatrix) {
        let len = self.len;
        let mut grown = 0;
        for [left, right] in &mut self.rows[self.first_row..] {
            (left[len], right[len]) = steps.extend(&mut left[..len], &mut right[..len]);
            grown |= left[len] | right[len];
        }
        self.len += usize::from(grown != 0);
    }

    /// Appends the step that takes `q` times `b` from `a`, or else `q` times `a` from `b`.
    pub fn push_quotient(&mut self, q: &[u64], from_a: bool, meter: &Meter) -> Result<()> {
        let len = self.len;
        if let (Some(symbol), Some(&low)) = (&mut self.symbol, q.first()) {
            *symbol = symbol.after(from_a, low);
        }
        with_scratch(len + q.len(), meter, |product| {
            for [left, right] in &mut self.rows[self.first_row..] {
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
    pub fn push_matrix(
        &mut self,
        other: &Matrix,
        scratch: &mut [u64],
        meter: &Meter,
    ) -> Result<()> {
        self.symbol = other.symbol;
        if self.first_row == self.rows.len() {
            return Ok(());
        }
        let product = MatrixProduct::new(self.rows.len() - self.first_row, self.len, other.len);
        with_space(scratch, product.space(), meter, |space| {
            let row = |i| [self.entry(i, 0), self.entry(i, 1)];
            let rows = &[row(self.first_row), row(1)][self.first_row..];
            let entries = [0, 1].map(|j| [other.entry(j, j), other.entry(1 - j, j)]);
            let sums = product.run(space, rows, entries, false, meter)?;
            for (entry, sum) in self.rows[self.first_row..].as_flattened_mut().iter_mut().zip(sums)
            {
                // No entry shrinks.
                let sum = trimmed(sum);
                entry[..sum.len()].copy_from_slice(sum);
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
        scratch: &mut [u64],
        meter: &Meter,
    ) -> Result<()> {
        if self.is_identity() {
            return Ok(());
        }
        // Each sum is right modulo the length of `a`, and the true results fit that.
        let signed_len = low + self.len + 1;
        let product = MatrixProduct::new(1, low, self.len);
        with_space(scratch, product.space(), meter, |space| {
            let entries = [1, 0].map(|j| [self.entry(j, j), self.entry(1 - j, j)]);
            let terms = product.run(space, &[[&a[..low], &b[..low]]], entries, true, meter)?;
            for (number, term) in [a, b].into_iter().zip(terms) {
                number[..low].copy_from_slice(&term[..low]);
                add_assign(&mut number[low..], &term[low..signed_len - 1]);
                sub_word_assign(&mut number[signed_len - 1..], term[signed_len - 1] >> 63);
                meter.charge(signed_len)?;
            }
            Ok(())
        })
    }

    pub fn entry(&self, row: usize, column: usize) -> &[u64] {
        &self.rows[row][column][..self.len]
    }

    fn measure(&mut self) {
        self.len = self.rows.iter().flatten().fold(1, |len, entry| len.max(trimmed(entry).len()));
    }
}

/// Runs `work` on `len` limbs that hold anything: those of `scratch`, if it has enough.
fn with_space(
    scratch: &mut [u64],
    len: usize,
    meter: &Meter,
    work: impl FnOnce(&mut [u64]) -> Result<()>,
) -> Result<()> {
    let mut heap;
    work(if len <= scratch.len() {
        &mut scratch[..len]
    } else {
        heap = Aligned::new(len, meter)?;
        &mut heap
    })
}
