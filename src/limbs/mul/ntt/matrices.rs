//! Rows times a matrix, a prime at a time, so that only the results are held modulo all three.

use super::primes::PRIMES;
use super::steps::with_steps;
use super::transform::Transform;
use super::twiddles::Twiddles;
use super::{Shape, in_steps, to_limbs};
use crate::error::Result;
use crate::meter::Meter;

/// The transforms at hand modulo one prime: those of the rows, and a spare one for each row.
const WORKING_PER_ROW: usize = 3;

/// The words that [`matrix_product`] takes.
pub fn matrix_space(rows: usize, len: usize) -> usize {
    rows * (WORKING_PER_ROW + 2 * PRIMES.len()) * len + Twiddles::words(Shape::of(len))
}

/// `MatrixProduct::run` by transforms of length `len`, which holds each product. The results, of
/// `result_len <= len + 1` limbs each, lie at the start of `space`.
pub fn matrix_product(
    space: &mut [u64],
    result_len: usize,
    rows: &[[&[u64]; 2]],
    entries: [[&[u64]; 2]; 2],
    subtract: bool,
    len: usize,
    meter: &Meter,
) -> Result<()> {
    let (shape, count) = (Shape::of(len), rows.len());
    let (working, rest) = space.split_at_mut(WORKING_PER_ROW * count * len);
    let (residues, table) = rest.split_at_mut(2 * count * PRIMES.len() * len);
    with_steps(&mut |steps| {
        // Where the residues of a result modulo a prime start.
        let at = |row: usize, column: usize, prime: usize| {
            ((2 * row + column) * PRIMES.len() + prime) * len
        };
        let (spectra, spares) = working.split_at_mut(2 * count * len);
        for (i, prime) in PRIMES.iter().enumerate() {
            let down = Transform::new(steps, prime, shape, false, table, meter);
            for (data, number) in spectra.chunks_exact_mut(len).zip(rows.as_flattened()) {
                down.forward(data, number)?;
            }
            for (column, [own, other]) in entries.into_iter().enumerate() {
                down.forward(&mut residues[at(0, column, i)..][..len], own)?;
                down.forward(&mut spares[..len], other)?;
                if count == 2 {
                    let (from, to) = (at(0, column, i), at(1, column, i));
                    in_steps(len, 2, meter, |part| {
                        residues.copy_within(from + part.start..from + part.end, to + part.start);
                        spares.copy_within(part.clone(), len + part.start);
                    })?;
                }
                for (row, spare) in spares.chunks_exact_mut(len).enumerate() {
                    let spectrum = |j: usize| Some(&spectra[(2 * row + j) * len..][..len]);
                    let sum = &mut residues[at(row, column, i)..][..len];
                    down.multiply(sum, spectrum(column))?;
                    down.multiply(spare, spectrum(1 - column))?;
                    down.accumulate(sum, spare, subtract)?;
                }
            }
            let up = Transform::new(steps, prime, shape, true, table, meter);
            for result in residues.chunks_exact_mut(PRIMES.len() * len) {
                up.block(&mut result[i * len..][..len], 0)?;
            }
        }
        let results = working.chunks_exact_mut(result_len);
        for (result, residues) in results.zip(residues.chunks_exact_mut(PRIMES.len() * len)) {
            let (low, top) = result.split_at_mut(result_len - 1);
            top[0] = to_limbs(steps, low, residues, len, table, subtract, meter)? as u64;
        }
        Ok(())
    })
}
