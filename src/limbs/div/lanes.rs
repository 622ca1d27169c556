//! Shortens a long number without changing its residue modulo a small divisor. Each of several
//! lanes runs Horner's rule on its own limbs with products of half limbs, which vector units have.

use crate::limbs::arch::FOLD_LANES as LANES;
use crate::limbs::arch::division::fold_lanes;

/// From this many limbs, the lanes pay.
pub const THRESHOLD: usize = 80;

/// Divisors below this keep three products and a half limb within a limb.
pub const DIVISOR_LIMIT: u64 = 1 << 30;

/// The residues of 2^32, `B^LANES` and their product.
#[derive(Clone, Copy)]
pub struct Lanes([u32; 3]);

impl Lanes {
    /// The weights for `d`, if it is small and there are enough limbs to repay them.
    #[inline]
    pub fn new(d: u64, len: usize) -> Option<Self> {
        if len < THRESHOLD || d >= DIVISOR_LIMIT {
            return None;
        }
        let half = (1 << 32) % d;
        let stride = (0..=LANES.ilog2()).fold(half, |power, _| power * power % d);
        Some(Self([half, stride, half * stride % d].map(|weight| weight as u32)))
    }

    /// A number congruent to `n` with the limb `high` on top of it, if the CPU has vectors.
    pub fn shorten(self, high: u64, n: &[u64]) -> Option<[u64; LANES]> {
        let (blocks, top) = n.as_chunks::<LANES>();
        let mut sums = [0; LANES];
        sums[..top.len()].copy_from_slice(top);
        sums[top.len()] = high;
        fold_lanes(&mut sums, blocks, self.0).then_some(sums)
    }
}
