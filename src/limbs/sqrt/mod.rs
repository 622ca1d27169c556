//! Square roots.

use super::{
    add_assign, bit_length, compare, div_quotient, mul, shift_right_assign, sub, trimmed,
    with_scratch,
};
use crate::error::Result;
use crate::meter::Meter;

/// The square root of a word, rounded down.
pub fn sqrt_word(n: u64) -> u64 {
    n.isqrt()
}

/// `root = floor(sqrt(n))` and `rest = n - root^2`, where `n` is trimmed and not zero, the outputs
/// are zeroed, `root.len() == n.len().div_ceil(2)` and `rest.len() == root.len() + 1`.
pub fn sqrt_rem(root: &mut [u64], rest: &mut [u64], n: &[u64], meter: &Meter) -> Result<()> {
    let len = root.len();
    let bits = bit_length(n).div_ceil(2);
    root.fill(u64::MAX);
    root[len - 1] >>= len as u64 * 64 - bits;
    with_scratch(4 * len, |space| {
        let (next, square) = space.split_at_mut(2 * len);
        loop {
            next.fill(0);
            div_quotient(&mut next[..n.len() - len + 1], n, root, meter)?;
            add_assign(next, root);
            shift_right_assign(next, 1);
            if compare(trimmed(next), root).is_ge() {
                break;
            }
            root.copy_from_slice(&next[..len]);
        }
        mul(square, root, root, meter)?;
        sub(&mut next[..n.len()], n, &square[..n.len()]);
        let difference = trimmed(&next[..n.len()]);
        rest[..difference.len()].copy_from_slice(difference);
        Ok(())
    })
}
