//! Multiplying and dividing by powers of two.

use super::{Destination, Signed, lowest, lowest_pair};
use crate::error::Result;
use crate::limbs::{self, fresh};
use crate::memory;

#[cfg_attr(not(small), inline(always))]
pub fn shift_left<'m, D: Destination<'m>>(
    (negative, a): Signed,
    bits: u64,
    to: D,
) -> Result<D::Made> {
    match (a, bits) {
        ([], _) => to.wide(false, 0),
        (&[limb], ..64) if !cfg!(small) => to.wide(negative, u128::from(limb) << bits),
        _ => to.fresh(
            negative,
            memory::saturated(bits / 64 + a.len() as u64 + 1),
            #[inline(always)]
            |out| Ok(fresh::shifted_left(out, a, (bits % 64) as u32)),
        ),
    }
}

/// Rounds toward minus infinity, as a shift in two's complement does.
#[cfg_attr(not(small), inline(always))]
pub fn shift_right<'m, D: Destination<'m>>(
    (negative, a): Signed,
    bits: u64,
    to: D,
) -> Result<D::Made> {
    let (dropped, kept) = a.split_at(memory::saturated(bits / 64).min(a.len()));
    let part = (bits % 64) as u32;
    let rounds_up = negative && has_ones_below(dropped, lowest(kept), part);
    if cfg!(small) || rounds_up && (kept.len() > 2 || part == 0) {
        shift_rounding(negative, kept, part, rounds_up, to)
    } else if kept.len() <= 2 {
        // A shift by part of a limb leaves room for the carry.
        to.wide(negative, (lowest_pair(kept) >> part) + u128::from(rounds_up))
    } else {
        to.fresh(
            negative,
            kept.len(),
            #[inline(always)]
            |out| Ok(fresh::shifted_right(out, kept, part)),
        )
    }
}

/// Whether any bit is set in the limbs, or in that many of the next limb's.
#[inline]
fn has_ones_below(limbs: &[u64], next: u64, bits: u32) -> bool {
    next & !(u64::MAX << bits) != 0 || limbs.iter().any(|&limb| limb != 0)
}

#[cfg_attr(not(small), inline(never))]
fn shift_rounding<'m, D: Destination<'m>>(
    negative: bool,
    a: &[u64],
    bits: u32,
    rounds_up: bool,
    to: D,
) -> Result<D::Made> {
    if cfg!(small) || bits == 0 {
        return to.zeroed(negative, a.len() + 1, |out| {
            limbs::shift_right(&mut out[..a.len()], a, bits);
            limbs::add_word_assign(out, rounds_up.into());
            Ok(())
        });
    }
    to.fresh(negative, a.len(), |out| {
        let out = fresh::shifted_right(out, a, bits);
        limbs::add_word_assign(out, rounds_up.into());
        Ok(out)
    })
}
