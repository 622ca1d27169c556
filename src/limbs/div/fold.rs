//! The remainder by one limb, by Horner's rule on several limbs at a time with each power of `B`
//! replaced by its residue. The running sum has three limbs and is reduced only at the end, so the
//! products do not wait for each other.

use super::reciprocal::WordDivisor;
use crate::limbs::arch::division::{add_product, div_wide};

/// A divisor with the residues to fold `STRIDE >= 3` limbs at a time.
pub struct Folder<const STRIDE: usize> {
    d: u64,
    /// `d`, normalised. The residues are modulo this multiple.
    multiple: WordDivisor,
    /// The residue of `B^i`, from `i = 2`.
    limb_weights: [u64; STRIDE],
    /// The residue of `B^(STRIDE + i)`.
    sum_weights: [u64; 3],
}

impl<const STRIDE: usize> Folder<STRIDE> {
    #[inline]
    pub fn new(d: u64) -> Self {
        let multiple = WordDivisor::new(d << d.leading_zeros());
        let mut power = multiple.square_of_base();
        let mut limb_weights = [power; STRIDE];
        let mut next_power = || {
            power = multiple.div_rem(power, 0).1;
            power
        };
        limb_weights[3..].fill_with(&mut next_power);
        Self { d, multiple, limb_weights, sum_weights: [next_power(), next_power(), next_power()] }
    }

    /// The remainder of `n` with the limb `high` on top of it.
    // The powers stay in the caller's registers.
    #[inline(always)]
    pub fn rem(&self, high: u64, n: &[u64]) -> u64 {
        let (blocks, top) = n.as_chunks::<STRIDE>();
        let limb = |i: usize| top.get(i).copied().unwrap_or(if i == top.len() { high } else { 0 });
        let mut sum = [limb(0), limb(1), 0];
        (2..=top.len()).for_each(|i| add_product(&mut sum, limb(i), self.limb_weights[i]));
        for limbs in blocks.iter().rev() {
            let mut next = [limbs[0], limbs[1], 0];
            (2..STRIDE).for_each(|i| add_product(&mut next, limbs[i], self.limb_weights[i]));
            (0..3).for_each(|i| add_product(&mut next, sum[i], self.sum_weights[i]));
            sum = next;
        }
        let r = self.multiple.div_rem(sum[2], sum[1]).1;
        div_wide(0, self.multiple.div_rem(r, sum[0]).1, self.d).1
    }
}
