//! Products a little longer than a transform. The limbs that overhang it wrap around onto the
//! lowest, and a short product of those tells the two apart.

use super::ntt::{self, Terms};
use super::{mul_low, thresholds, wrapped};
use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::{add_word_assign, sub_from, sub_word_assign};
use crate::meter::Meter;

/// Up to this many limbs, a low product costs far less than a whole one.
const CHEAP_LIMBS: usize = 200;

/// The length of the transform for a product of `full` limbs: the one below, if that is near, and
/// otherwise [`wrapped::wrapped_len`].
#[inline(never)]
pub fn transform_len(full: usize) -> usize {
    let above = wrapped::wrapped_len(full);
    // A longer factor may be too long for any transform, and would then wrap slowly.
    if above == full || !(thresholds().ntt_prepared..=ntt::MAX_TERMS).contains(&full) {
        return above;
    }
    let below = ntt::previous_len(full);
    let step = above - below;
    let is_near = full - below <= (step / 4).max(CHEAP_LIMBS.min(step * 11 / 16));
    if is_near && below >= thresholds().ntt_prepared { below } else { above }
}

/// `out = a * b` from `terms`, which stand for that product, by a transform of length `len`.
#[inline(never)]
pub fn mul(
    out: &mut [u64],
    [a, b]: [&[u64]; 2],
    terms: Terms,
    len: usize,
    meter: &Meter,
) -> Result<()> {
    let (wrapped, top) = out.split_at_mut(len.min(out.len()));
    let above = ntt::convolve(wrapped, terms, len, meter)?;
    if !top.is_empty() {
        mul_low(top, a, b, meter)?;
        unwrap(out, len, above, false);
    }
    Ok(())
}

/// Finds the number `x` that is `w + t (B^len - 1)` for a `t` that fits the limbs from `len` on,
/// in two's complement if it is `signed`. On entry they hold the low limbs of `x`, and `w` is the
/// other limbs with `above` on top.
#[inline(never)]
pub fn unwrap(x: &mut [u64], len: usize, above: i128, signed: bool) {
    let (low, top) = x.split_at_mut(len);
    let count = top.len();
    sub_from(top, &low[..count]);
    let is_negative = signed && top[count - 1] >> 63 == 1;
    let borrow = sub_assign(low, top);
    let above = above + i128::from(add_word_assign(&mut low[count..], is_negative.into()))
        - i128::from(borrow);
    add_assign(top, &[above as u64, (above >> 64) as u64][..count.min(2)]);
    sub_word_assign(&mut top[count.min(2)..], u64::from(above < 0));
}
