//! The tree that both directions of conversion walk, and the power of the base at each level.
//!
//! A number of `c` chunks lies in `c` limbs. At level `k` they are cut into nodes of `leaf << k`
//! limbs, each holding the binary value of as many chunks. So conversion works in place, a level at
//! a time.

use super::base::Base;
use crate::error::Result;
use crate::limbs::{mul, mul_word_assign, trimmed};
use crate::meter::Meter;

/// The length of a leaf, at most `max_leaf`, and the number of levels that join leaves evenly into
/// `chunks` chunks.
pub fn shape(chunks: usize, max_leaf: usize) -> (usize, u32) {
    let levels = chunks.div_ceil(max_leaf).next_power_of_two().ilog2();
    (chunks.div_ceil(1 << levels), levels)
}

/// The powers `base^(leaf << level)`. That of a level lies at `leaf << level`, in as many limbs.
pub struct Powers<'p> {
    space: &'p mut [u64],
    leaf: usize,
}

impl<'p> Powers<'p> {
    /// Fills `space`, which is `leaf << levels` zeroed limbs, for `leaf >= 2` and `levels >= 1`.
    pub fn new(space: &'p mut [u64], leaf: usize, base: &Base, meter: &Meter) -> Result<Self> {
        let (spare, first) = space[..2 * leaf].split_at_mut(leaf);
        let root = &mut spare[..leaf / 2];
        root[0] = base.power;
        for len in 1..root.len() {
            root[len] = mul_word_assign(&mut root[..len], base.power, 0);
        }
        mul(&mut first[..2 * root.len()], root, root, meter)?;
        if leaf % 2 == 1 {
            mul_word_assign(first, base.power, 0);
        }
        let mut width = leaf;
        while 2 * width < space.len() {
            let (known, next) = space.split_at_mut(2 * width);
            let (zeros, power) = significant(&mut known[width..]);
            mul(&mut next[2 * zeros..][..2 * power.len()], power, power, meter)?;
            width *= 2;
        }
        Ok(Self { space, leaf })
    }

    /// The power of a level: the count of its low zero limbs, and its other limbs, trimmed.
    pub fn level(&mut self, level: u32) -> (usize, &mut [u64]) {
        let width = self.leaf << level;
        significant(&mut self.space[width..2 * width])
    }
}

/// In an even radix many low limbs of a power are zero, and no product or division needs them.
fn significant(power: &mut [u64]) -> (usize, &mut [u64]) {
    let (zeros, len) = (power.iter().take_while(|&&limb| limb == 0).count(), trimmed(power).len());
    (zeros, &mut power[zeros..len])
}
