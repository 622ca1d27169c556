//! The steps that need a CPU's lanes. All that puts them in order is the same for every CPU, and so
//! is compiled once.

use super::layers::Layers;
use super::primes::{PRIMES, Roots};
use super::twiddles::{self, Twiddles};
use super::{Shape, recombine};
use crate::error::Result;
use crate::limbs::arch::{self, LaneWork, Lanes, Modulus};
use std::ops::Range;

/// What the steps of one transform share.
#[derive(Clone, Copy)]
pub struct Plan<'p> {
    pub modulus: &'p Modulus,
    pub shape: Shape,
    pub twiddles: Twiddles<'p>,
    pub is_inverse: bool,
}

/// Each method is described beside the one that it calls.
pub trait Steps {
    fn fill_twiddles(&self, modulus: &Modulus, roots: &Roots, tables: [&mut [u64]; 3]);
    fn first_layer(&self, plan: &Plan, data: &mut [u64], a: &[u64], at: Range<usize>);
    fn top_layers(&self, plan: &Plan, data: &mut [u64], index: usize, at: Range<usize>);
    fn cached_block(&self, plan: &Plan, data: &mut [u64], index: usize);
    fn multiply(&self, plan: &Plan, acc: &mut [u64], other: Option<&[u64]>, leaves: Range<usize>);
    fn accumulate(&self, plan: &Plan, acc: &mut [u64], other: &[u64], subtract: bool);
    fn recombine(
        &self,
        out: &mut [u64],
        residues: [&mut [u64]; 3],
        shape: Shape,
        signed: bool,
        carry: &mut i128,
    );
}

fn layers<'p, L: Lanes, const INVERSE: bool>(lanes: &L, plan: &Plan<'p>) -> Layers<'p, L, INVERSE> {
    Layers { lanes: lanes.with(plan.modulus), shape: plan.shape, twiddles: plan.twiddles }
}

impl<L: Lanes> Steps for L {
    fn fill_twiddles(&self, modulus: &Modulus, roots: &Roots, tables: [&mut [u64]; 3]) {
        twiddles::fill_tables(self.with(modulus), roots, tables);
    }

    fn first_layer(&self, plan: &Plan, data: &mut [u64], a: &[u64], at: Range<usize>) {
        layers(self, plan).first_layer(data, a, at);
    }

    fn top_layers(&self, plan: &Plan, data: &mut [u64], index: usize, at: Range<usize>) {
        match plan.is_inverse {
            true => layers::<L, true>(self, plan).top_layers(data, index, at),
            false => layers::<L, false>(self, plan).top_layers(data, index, at),
        }
    }

    fn cached_block(&self, plan: &Plan, data: &mut [u64], index: usize) {
        match plan.is_inverse {
            true => layers::<L, true>(self, plan).cached_block(data, index),
            false => layers::<L, false>(self, plan).cached_block(data, index),
        }
    }

    fn multiply(&self, plan: &Plan, acc: &mut [u64], other: Option<&[u64]>, leaves: Range<usize>) {
        layers(self, plan).multiply(acc, other, leaves);
    }

    fn accumulate(&self, plan: &Plan, acc: &mut [u64], other: &[u64], subtract: bool) {
        layers(self, plan).accumulate(acc, other, subtract);
    }

    fn recombine(
        &self,
        out: &mut [u64],
        residues: [&mut [u64]; 3],
        shape: Shape,
        signed: bool,
        carry: &mut i128,
    ) {
        recombine::recombine(*self, out, residues, shape, signed, carry);
    }
}

/// Does `work` with the steps for the widest lanes that this CPU has.
#[inline(never)]
pub fn with_steps(work: &mut dyn FnMut(&dyn Steps) -> Result<()>) -> Result<()> {
    struct Work<'w>(&'w mut dyn FnMut(&dyn Steps) -> Result<()>);
    impl LaneWork for Work<'_> {
        type Output = Result<()>;
        fn run<L: Lanes>(self, lanes: L) -> Result<()> {
            self.0(&lanes)
        }
    }
    arch::with_lanes(&PRIMES[0].modulus, Work(work))
}
