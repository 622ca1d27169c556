//! Square roots in little code, for a small build: Newton's iteration, which falls to the root from
//! any start above it.

use crate::error::Result;
use crate::limbs::{add_assign, div_rem, mul, shift_right_assign, sub_from, trimmed, with_scratch};
use crate::meter::Meter;

/// [`super::sqrt_word`].
pub fn sqrt_word(n: u64) -> u64 {
    let mut root = u64::from(u32::MAX) >> (n.leading_zeros() / 2);
    while root * root > n {
        root = (root + n / root) / 2;
    }
    root
}

/// [`super::sqrt_rem`]. The root of the top half is so near a start that a step or two do.
pub fn sqrt_rem(root: &mut [u64], rest: &mut [u64], n: &[u64], meter: &Meter) -> Result<()> {
    let (len, low) = (root.len(), root.len() / 2);
    root.fill(u64::MAX);
    if low > 0 {
        sqrt_rem(&mut root[low..], rest, &n[2 * low..], meter)?;
    } else {
        root[0] >>= 32 * (2 - n.len() as u32) + n[n.len() - 1].leading_zeros() / 2;
    }
    with_scratch(2 * len + 1, meter, |space| {
        loop {
            mul(&mut space[..2 * len], root, root, meter)?;
            // Being below `B^(n.len() / 2)`, the root has a square no longer than `n`.
            if sub_from(&mut space[..n.len()], n) == 0 {
                rest[..len + 1].fill(0);
                add_assign(rest, trimmed(&space[..n.len()]));
                return Ok(());
            }
            space.fill(0);
            let (r, q) = space[..=n.len()].split_at_mut(len);
            div_rem(q, r, n, root, meter)?;
            let carry = add_assign(root, &q[..len]);
            shift_right_assign(root, 1);
            root[len - 1] |= carry << 63;
        }
    })
}
