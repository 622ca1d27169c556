//! The transform modulo one prime, and its inverse.
//!
//! Block `i` of a layer holds a polynomial modulo `x^len - w[i]^2`. The forward transform splits
//! it into blocks `2i` and `2i + 1` of the next layer, modulo `x^(len / 2) -+ w[i]`, and the
//! inverse joins them again, doubling the result. A *leaf* is a block of eight points. Leaves are
//! transposed in groups, one to a lane, so that their three layers are vectorised as well.
//!
//! Residues are wide on the way down and narrow on the way up.

use super::layers::CACHED_WORDS;
use super::primes::Prime;
use super::steps::{Plan, Steps};
use super::twiddles::Twiddles;
use super::{Shape, in_steps};
use crate::error::Result;
use crate::meter::Meter;

/// One direction of the transform.
pub struct Transform<'t> {
    pub steps: &'t dyn Steps,
    pub plan: Plan<'t>,
    pub meter: &'t Meter,
}

impl<'t> Transform<'t> {
    /// `table` has [`Twiddles::words`] words.
    #[inline(never)]
    pub fn new(
        steps: &'t dyn Steps,
        prime: &'t Prime,
        shape: Shape,
        is_inverse: bool,
        table: &'t mut [u64],
        meter: &'t Meter,
    ) -> Self {
        let roots = &prime.roots[usize::from(is_inverse)];
        let twiddles =
            Twiddles::new(table, |tables| steps.fill_twiddles(&prime.modulus, roots, tables));
        Self { steps, plan: Plan { modulus: &prime.modulus, shape, twiddles, is_inverse }, meter }
    }

    /// Writes the transform of `a`, which is no longer than `data`.
    #[inline(never)]
    pub fn forward(&self, data: &mut [u64], a: &[u64]) -> Result<()> {
        let half = data.len() / 2;
        in_steps(half, 2, self.meter, |at| self.steps.first_layer(&self.plan, data, a, at))?;
        self.block(&mut data[..half], 0)?;
        self.block(&mut data[half..], 1)
    }

    /// All the layers of a block, depth first. The inverse of the whole, block 0, undoes the forward
    /// transform but for a factor of the number of points.
    pub fn block(&self, data: &mut [u64], index: usize) -> Result<()> {
        if data.len() <= CACHED_WORDS {
            self.steps.cached_block(&self.plan, data, index);
            return self.meter.charge(4 * data.len());
        }
        let quarter = data.len() / 4;
        let top_layers = |data: &mut [u64]| {
            in_steps(quarter, 4, self.meter, |at| {
                self.steps.top_layers(&self.plan, data, index, at);
            })
        };
        if !self.plan.is_inverse {
            top_layers(data)?;
        }
        for (i, part) in data.chunks_exact_mut(quarter).enumerate() {
            self.block(part, 4 * index + i)?;
        }
        if self.plan.is_inverse { top_layers(data) } else { Ok(()) }
    }

    /// `acc = acc * other / R`, or `acc * acc / R` if there is no other.
    #[inline(never)]
    pub fn multiply(&self, acc: &mut [u64], other: Option<&[u64]>) -> Result<()> {
        in_steps(self.plan.shape.leaves(), self.plan.shape.leaf_words(), self.meter, |leaves| {
            self.steps.multiply(&self.plan, acc, other, leaves);
        })
    }

    /// `acc += other`, or `acc -= other` if `subtract`, for two products.
    #[inline(never)]
    pub fn accumulate(&self, acc: &mut [u64], other: &[u64], subtract: bool) -> Result<()> {
        in_steps(acc.len(), 1, self.meter, |at| {
            self.steps.accumulate(&self.plan, &mut acc[at.clone()], &other[at], subtract);
        })
    }
}
