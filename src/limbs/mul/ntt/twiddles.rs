//! The roots of unity for one transform. They cost little beside it, so none are kept.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use super::Shape;
use super::primes::Roots;
use crate::limbs::arch::{Lanes, MAX_WIDTH};

/// Terms of the sequence `w` of [`Roots`], scaled and tight.
#[derive(Clone, Copy)]
pub struct Twiddles<'t> {
    /// `w[i]`, `w[2i]` and `w[4i]`. The first serves the blocks, and the others are one product from
    /// all that leaf `i` needs.
    blocks: &'t [u64],
    halves: &'t [u64],
    leaves: &'t [u64],
}

/// A number below the prime, in every lane, ready to be a [`Lanes::multiplier`].
#[inline(always)]
pub fn constant<L: Lanes>(lanes: L, value: u64) -> L::Vector {
    lanes.scale(lanes.residues(lanes.splat(value)))
}

/// The product of scaled, tight residues, as another such.
#[inline(always)]
pub fn times<L: Lanes>(lanes: L, x: L::Vector, y: L::Multiplier) -> L::Vector {
    lanes.tighten(lanes.mul(x, y))
}

/// `table[i] = w[i << skip]`, for a power of two of entries.
#[inline(always)]
fn fill<L: Lanes>(lanes: L, table: &mut [u64], roots: &Roots, skip: usize) {
    let first: [u64; MAX_WIDTH] = std::array::from_fn(|i| roots.first[i << skip]);
    for at in (0..MAX_WIDTH).step_by(L::WIDTH) {
        lanes.store(table, at, lanes.scale(lanes.residues(lanes.load(&first, at))));
    }
    for bit in MAX_WIDTH.ilog2()..table.len().ilog2() {
        let step = lanes.multiplier(constant(lanes, roots.powers[bit as usize + skip]));
        for at in (0..1 << bit).step_by(L::WIDTH) {
            lanes.store(table, (1 << bit) + at, times(lanes, lanes.load(table, at), step));
        }
    }
}

/// Fills the three tables of [`Twiddles`].
pub fn fill_tables<L: Lanes>(lanes: L, roots: &Roots, tables: [&mut [u64]; 3]) {
    lanes.enter(
        #[inline(always)]
        |lanes| {
            for (skip, table) in tables.into_iter().enumerate() {
                fill(lanes, table, roots, skip);
            }
        },
    );
}

impl<'t> Twiddles<'t> {
    /// How many words the tables take.
    pub fn words(shape: Shape) -> usize {
        shape.leaves().max(MAX_WIDTH) * 3
    }

    /// `space` has [`Twiddles::words`] words, and `fill` does [`fill_tables`] on some lanes.
    pub fn new(space: &'t mut [u64], fill: impl FnOnce([&mut [u64]; 3])) -> Self {
        let (blocks, rest) = space.split_at_mut(space.len() / 3);
        let (halves, leaves) = rest.split_at_mut(blocks.len());
        fill([blocks, halves, leaves]);
        Self { blocks, halves, leaves }
    }

    /// `w[index]` in every lane.
    #[inline(always)]
    pub fn of_block<L: Lanes>(self, lanes: L, index: usize) -> L::Multiplier {
        lanes.multiplier(lanes.splat(self.blocks[index]))
    }

    /// `w[i]`, `w[2i]` and `w[2i + 1]`, with `i` as in [`Twiddles::of_leaves`].
    #[inline(always)]
    pub fn above_leaves<L: Lanes>(self, lanes: L, first: usize) -> [L::Vector; 3] {
        let low = lanes.load(self.halves, first);
        [lanes.load(self.blocks, first), low, times(lanes, low, self.of_block(lanes, 1))]
    }

    /// `w[4i]` to `w[4i + 3]`, with `i = first` in lane 0 and one more in each next lane.
    #[inline(always)]
    pub fn of_leaves<L: Lanes>(self, lanes: L, first: usize) -> [L::Vector; 4] {
        let mut roots = [lanes.load(self.leaves, first); 4];
        for j in 1..4 {
            roots[j] = times(lanes, roots[0], self.of_block(lanes, j));
        }
        roots
    }
}
