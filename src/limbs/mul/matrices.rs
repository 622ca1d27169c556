//! Rows of two numbers times a matrix of four, with each number transformed once.

use super::{mul, ntt, wrapped};
use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::meter::Meter;

/// How to work out such products, for numbers of two given lengths.
pub struct MatrixProduct {
    rows: usize,
    /// The limbs in a result: one more than in a product.
    len: usize,
    transform_len: Option<usize>,
}

impl MatrixProduct {
    /// For one or two `rows` of numbers of `row_len` limbs, and entries of `entry_len` limbs.
    pub fn new(rows: usize, row_len: usize, entry_len: usize) -> Self {
        let (len, short) = (wrapped::wrapped_len(row_len + entry_len), row_len.min(entry_len));
        let suits = wrapped::suits_transform(len, short) && short <= ntt::MAX_TERMS / 2;
        Self { rows, len: row_len + entry_len + 1, transform_len: suits.then_some(len) }
    }

    /// The limbs of scratch that [`Self::run`] takes.
    pub fn space(&self) -> usize {
        match self.transform_len {
            Some(len) => ntt::matrix_space(self.rows, len),
            None => (2 * self.rows + 1) * self.len,
        }
    }

    /// For each row `[x, y]`, gives `s x + t y` and `v y + u x`, where `entries` is
    /// `[[s, t], [v, u]]`. If `subtract`, each second product is taken away, in two's complement.
    pub fn run<'s>(
        &self,
        space: &'s mut [u64],
        rows: &[[&[u64]; 2]],
        entries: [[&[u64]; 2]; 2],
        subtract: bool,
        meter: &Meter,
    ) -> Result<std::slice::Chunks<'s, u64>> {
        let results_len = 2 * rows.len() * self.len;
        if let Some(len) = self.transform_len {
            ntt::matrix_product(space, self.len, rows, entries, subtract, len, meter)?;
        } else {
            let (results, product) = space.split_at_mut(results_len);
            let product = &mut product[..self.len - 1];
            for (i, result) in results.chunks_mut(self.len).enumerate() {
                let (row, column) = (rows[i / 2], i % 2);
                mul(&mut result[..product.len()], row[column], entries[column][0], meter)?;
                mul(product, row[1 - column], entries[column][1], meter)?;
                result[product.len()] = 0;
                if subtract {
                    sub_assign(result, product)
                } else {
                    add_assign(result, product)
                };
            }
        }
        Ok(space[..results_len].chunks(self.len))
    }
}
