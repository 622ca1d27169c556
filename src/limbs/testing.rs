//! Operands for the tests of the limb algorithms, and the way to their oracle.

pub use super::arch::on_every_cpu_path;
use crate::error::{Cause, Result};
use crate::meter::Meter;
use num_bigint::BigUint;
use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

/// `KNUM_LARGE_SAMPLES=1` asks for the cases that would make `cargo test` slow.
pub fn takes_large_samples() -> bool {
    std::env::var_os("KNUM_LARGE_SAMPLES").is_some()
}

/// The value of a slice of limbs.
pub fn big(a: &[u64]) -> BigUint {
    BigUint::new(a.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// Checks that `work` asks the host whether to stop, and passes the answer on.
pub fn assert_stops<T>(work: impl FnOnce(&Meter) -> Result<T>) {
    let mut meter = Meter::idle();
    meter.set_interrupt(Some(crate::system::interrupt::Interrupt::from_closure(|| true)));
    assert_eq!(work(&meter).err(), Some(Cause::Interrupted.into()));
}

/// What an operand's limbs look like.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Random,
    /// Every bit set: the largest column sums.
    Ones,
    /// A few bits set, and one of them in the top limb.
    Sparse,
    /// Long runs of ones and of zeros: carries that travel far.
    Runs,
}

pub const SHAPES: [Shape; 4] = [Shape::Random, Shape::Ones, Shape::Sparse, Shape::Runs];

/// A seeded source of operands.
pub struct Operands(SplitMix64);

impl Operands {
    pub fn new(seed: u64) -> Self {
        Self(SplitMix64::seed_from_u64(seed))
    }

    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.word() as usize % bound
    }

    /// A word that half the time is at an edge of the range.
    pub fn edgy_word(&mut self) -> u64 {
        let edges = [0, 1, 1 << 63, u64::MAX];
        edges.get(self.below(2 * edges.len())).copied().unwrap_or_else(|| self.word())
    }

    /// A trimmed operand of `len` limbs.
    pub fn shaped(&mut self, shape: Shape, len: usize) -> Vec<u64> {
        let mut run = 0;
        let mut limb = || match shape {
            Shape::Random => self.word(),
            Shape::Ones => u64::MAX,
            Shape::Sparse => u64::from(self.below(len) < 3) << self.below(64),
            Shape::Runs if self.below(len.min(24)) < 2 => {
                run = !run;
                run ^ u64::MAX >> self.below(64)
            }
            Shape::Runs => run,
        };
        let mut limbs: Vec<u64> = (0..len).map(|_| limb()).collect();
        if let Some(top @ 0) = limbs.last_mut() {
            *top = 1 << self.below(64);
        }
        limbs
    }

    /// Operands of two lengths: each shape with itself, and each with the next.
    pub fn pairs(&mut self, a_len: usize, b_len: usize) -> Vec<(Vec<u64>, Vec<u64>)> {
        let shape = |index: usize| SHAPES[index / 2 % SHAPES.len()];
        (0..2 * SHAPES.len())
            .map(|i| (self.shaped(shape(i), a_len), self.shaped(shape(i + 1), b_len)))
            .collect()
    }
}
