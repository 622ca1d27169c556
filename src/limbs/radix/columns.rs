//! Decimal chunks from a table of those of each power of `B`: a chunk is a column of products and
//! two divisions, where repeated division takes a division for each product.

use super::base::DECIMAL;
use crate::limbs::arch::division::add_product;
use crate::limbs::trimmed;
use crate::limbs::wide::join;

/// The most chunks that the table serves: those of 2,048 bits.
pub const MAX_CHUNKS: usize = 33;

/// For each `j`, chunk `j` of `B^i` for `i` from `j` up. No lower power has such a chunk.
static COLUMNS: [u64; MAX_CHUNKS * (MAX_CHUNKS + 1) / 2] = {
    let (mut columns, mut chunks) = ([0; _], [0; MAX_CHUNKS]);
    chunks[0] = 1;
    let mut i = 0;
    while i < MAX_CHUNKS {
        let (mut j, mut start, mut carry) = (0, 0, 0);
        while j < MAX_CHUNKS {
            if j <= i {
                columns[start + i - j] = chunks[j];
            } else {
                assert!(chunks[j] == 0);
            }
            let next = ((chunks[j] as u128) << 64) + carry;
            (chunks[j], carry) =
                ((next % DECIMAL.power as u128) as u64, next / DECIMAL.power as u128);
            (start, j) = (start + MAX_CHUNKS - j, j + 1);
        }
        i += 1;
    }
    columns
};

const _: () = assert!(DECIMAL.power.leading_zeros() == 0);

/// Turns the binary value of a node of at most [`MAX_CHUNKS`] into its chunks.
pub fn split(node: &mut [u64]) {
    let len = trimmed(node).len();
    let (mut carry, mut columns) = ([0; 2], &COLUMNS[..]);
    for j in 0..node.len() {
        let mut sum = [0; 3];
        let mut add = |(&limb, &chunk): (&u64, &u64)| add_product(&mut sum, limb, chunk);
        let (pairs, odd) = node[j.min(len)..len].as_chunks::<2>();
        for (limbs, chunks) in pairs.iter().zip(columns.as_chunks::<2>().0) {
            limbs.iter().zip(chunks).for_each(&mut add);
        }
        odd.iter().zip(&columns[2 * pairs.len()..]).for_each(add);
        // The carry comes last, so that the products need not wait for it.
        let (low, overflow) = join(sum[1], sum[0]).overflowing_add(join(carry[1], carry[0]));
        let rest;
        (carry[1], rest) =
            DECIMAL.divisor.div_rem(sum[2] + u64::from(overflow), (low >> 64) as u64);
        (carry[0], node[j]) = DECIMAL.divisor.div_rem(rest, low as u64);
        columns = &columns[MAX_CHUNKS - j..];
    }
}
