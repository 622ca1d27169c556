//! The leading limbs of a sum, product, quotient or root of binary floats, for rounding later.
//!
//! Each takes finite operands other than zero, and an `out` that is zeroed and not empty.

mod product;
mod quotient;
mod root;
pub mod short;
mod sum;
#[cfg(test)]
mod tests;

pub use product::product;
pub use quotient::quotient;
pub use root::root;
pub(crate) use short::by_length;
pub use sum::sum;

use super::wide::funnel_left;
use super::{shift_left, shift_right};
use std::cmp::Ordering;

pub const TOP_BIT: u64 = 1 << 63;

/// `0.limbs * 2^order`, with the top bit set. With no limbs, the order tells which other value it is.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub negative: bool,
    pub order: i64,
    pub limbs: &'a [u64],
}

/// What goes with a result's leading limbs.
#[derive(Clone, Copy)]
pub struct Head {
    pub negative: bool,
    pub order: i64,
    /// What was cut off, in the units of one more limb. Only its order against 0 and a half is sure.
    pub rest: u64,
}

impl Span<'_> {
    /// The orders that stand for other values. Those of finite numbers lie well between.
    pub const ZERO: i64 = i64::MIN / 2;
    pub const INFINITE: i64 = i64::MAX / 2;
    pub const NAN: i64 = Self::INFINITE + 1;

    /// Finite and not zero.
    #[inline]
    pub fn is_ordinary(self) -> bool {
        !self.limbs.is_empty()
    }

    #[inline]
    pub fn negate_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    /// Without the zero limbs at its end.
    #[inline]
    pub fn stripped(mut self) -> Self {
        while let [0, rest @ ..] = self.limbs {
            self.limbs = rest;
        }
        self
    }

    /// The top limb, or 0.
    #[inline]
    pub fn top(self) -> u64 {
        self.limbs.last().copied().unwrap_or(0)
    }

    /// The bits from the first one to the last.
    pub fn significant_bits(self) -> u64 {
        let limbs = self.stripped().limbs;
        limbs.first().map_or(0, |low| 64 * limbs.len() as u64 - u64::from(low.trailing_zeros()))
    }

    /// The 64 bits that follow the first `skipped`.
    #[inline]
    pub fn window(self, skipped: u64) -> u64 {
        let limb = |depth: u64| {
            (self.limbs.len() as u64).checked_sub(depth).map_or(0, |at| self.limbs[at as usize])
        };
        funnel_left(limb(skipped / 64 + 1), limb(skipped / 64 + 2), skipped as u32)
    }

    /// The terms of a sum: the first has the greater order, and if the signs differ, magnitude.
    #[inline]
    fn ordered(self, other: Self) -> (Self, Self) {
        let adds = self.negative == other.negative;
        let swaps =
            if adds { self.order < other.order } else { self.compare_magnitude(other).is_lt() };
        if swaps { (other, self) } else { (self, other) }
    }

    #[inline]
    pub fn compare_magnitude(self, other: Self) -> Ordering {
        self.order.cmp(&other.order).then_with(|| self.compare_fraction(other))
    }

    #[inline]
    fn compare_fraction(self, other: Self) -> Ordering {
        #[inline(never)]
        fn by_limbs(a: Span, b: Span) -> Ordering {
            a.stripped().limbs.iter().rev().cmp(b.stripped().limbs.iter().rev())
        }
        self.top().cmp(&other.top()).then_with(|| by_limbs(self, other))
    }
}

#[inline]
fn any_set(limbs: &[u64]) -> u64 {
    limbs.iter().rev().any(|&limb| limb != 0).into()
}

/// Fills the top of `out` with `limbs`, shifted left until their first bit leads. Their top limb is
/// not zero. Returns the next limb, whose lowest bit is set if any later one is.
#[cfg_attr(small, inline(never))]
#[cfg_attr(not(small), inline)]
pub fn load(out: &mut [u64], limbs: &[u64]) -> u64 {
    let (len, zeros) = (out.len(), limbs.last().map_or(0, |top| top.leading_zeros() % 64));
    let (below, kept) = limbs.split_at(limbs.len().saturating_sub(len));
    shift_left(&mut out[len - kept.len()..], kept, zeros);
    let [ref below @ .., next] = *below else { return 0 };
    out[0] |= funnel_left(0, next, zeros);
    let (last, below) = below.split_last().map_or((0, below), |(&last, below)| (last, below));
    funnel_left(next, last, zeros) | if last << zeros != 0 { 1 } else { any_set(below) }
}

/// As `load`, with the limbs shifted right by `gap` bits from the top of `out`.
#[cfg_attr(small, inline(never))]
#[cfg_attr(not(small), inline)]
pub fn align(out: &mut [u64], limbs: &[u64], gap: u64) -> u64 {
    let Some(end) = (out.len() as u64).checked_sub(gap / 64) else { return 1 };
    let (end, bits) = (end as usize, gap as u32 % 64);
    let (below, kept) = limbs.split_at(limbs.len().saturating_sub(end));
    let (low, high) = out[..end].split_at_mut(end - kept.len());
    let lost = shift_right(high, kept, bits);
    match (low, below) {
        ([.., next], _) => {
            *next = lost;
            0
        }
        (_, [below @ .., next]) => {
            lost | next >> bits | if next & ((1 << bits) - 1) != 0 { 1 } else { any_set(below) }
        }
        _ => lost,
    }
}

/// A `rest`, from its order against a half and whether there is any.
#[inline]
fn rest_of(against_half: Ordering, is_any: bool) -> u64 {
    u64::from(against_half.is_ge()) << 63 | u64::from(is_any & against_half.is_ne())
}

/// Whether a `rest` that may be off by `error` either way is surely neither 0 nor a half.
#[inline]
fn is_clear(rest: u64, error: u64) -> bool {
    (rest % TOP_BIT).wrapping_sub(error + 1) < TOP_BIT - 2 * error - 2
}
