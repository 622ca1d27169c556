//! Roots of any degree, by Newton's iteration. Each power keeps only as many leading limbs as the
//! root has so far, so a high degree costs little more than a low one.

use super::mul::low;
use super::wide::split;
use super::{
    add_assign, add_word_assign, div_quotient, mul, mul_low, mul_word, negate_assign, sub_assign,
    sub_from, trimmed, with_scratch,
};
use crate::error::Result;
use crate::meter::Meter;

/// The iteration ends with this many bits right below the root's unit.
const GUARD_BITS: u64 = 14;

/// A root as `significand * 2^(top_bit - 52)`, right to [`Self::BITS`] bits.
#[derive(Clone, Copy)]
pub struct RootEstimate {
    pub significand: u64,
    pub top_bit: u64,
}

impl RootEstimate {
    pub const BITS: u64 = if cfg!(small) { 50 } else { 51 };

    /// The limbs that the root needs.
    pub fn limbs(self) -> usize {
        (self.top_bit + 2).div_ceil(64) as usize
    }
}

/// The leading limbs of a number, and the power of `B` that scales them.
struct Leading<'l> {
    space: &'l mut [u64],
    len: usize,
    exponent: i64,
}

impl Leading<'_> {
    fn limbs(&self) -> &[u64] {
        &self.space[..self.len]
    }

    /// Becomes as much of `a * B^exponent` as there is space for.
    #[inline]
    fn set(&mut self, a: &[u64], exponent: i64) {
        let a = trimmed(a);
        let dropped = a.len().saturating_sub(self.space.len());
        (self.len, self.exponent) = (a.len() - dropped, exponent + dropped as i64);
        self.space[..self.len].copy_from_slice(&a[dropped..]);
    }

    /// Multiplies by other limbs and their exponent, or by itself.
    fn mul(
        &mut self,
        other: Option<(&[u64], i64)>,
        product: &mut [u64],
        meter: &Meter,
    ) -> Result<()> {
        let (b, exponent) = other.unwrap_or((self.limbs(), self.exponent));
        let product = &mut product[..self.len + b.len()];
        mul(product, self.limbs(), b, meter)?;
        self.set(product, self.exponent + exponent);
        Ok(())
    }
}

/// The limbs of `a * B^shift` that lie in `0..len`, and the first one's place.
#[inline]
fn within(a: &[u64], shift: i64, len: usize) -> (&[u64], usize) {
    let (dropped, place) = ((-shift).max(0) as usize, (shift.max(0) as usize).min(len));
    let kept = a.get(dropped..).unwrap_or_default();
    (&kept[..kept.len().min(len - place)], place)
}

struct Newton<'n> {
    n: &'n [u64],
    degree: u64,
    top_bit: u64,
    meter: &'n Meter,
}

impl Newton<'_> {
    /// A root with this many bits right keeps two more, down to this one. Limb 0 is the fraction.
    fn lowest_bit(&self, bits: u64) -> u64 {
        self.top_bit + 63 - bits
    }

    fn lowest(&self, bits: u64) -> usize {
        (self.lowest_bit(bits) / 64) as usize
    }

    /// The limbs that hold this many leading bits and a few more, however short the top one is.
    fn kept(bits: u64) -> usize {
        (bits + 8).div_ceil(64) as usize + 1
    }

    fn scratch_len(bits: u64) -> usize {
        6 * Self::kept(bits) + 8
    }

    /// Makes `bits` of the estimate in `x` right.
    fn refine(&self, x: &mut [u64], bits: u64, scratch: &mut [u64]) -> Result<()> {
        // A step squares the error, and multiplies it by up to half the degree.
        let known = (bits + u64::from(self.degree.ilog2()) + 2) / 2;
        if known > RootEstimate::BITS {
            self.refine(x, known, scratch)?;
        }
        let known = known.max(RootEstimate::BITS);
        let (from, to) = (self.lowest(known), self.lowest(bits));
        let (space, scratch) = scratch.split_at_mut(Self::kept(bits));
        let (product, scratch) = scratch.split_at_mut(2 * space.len() + 2);

        let root = (trimmed(&x[from..]), from as i64 - 1);
        let mut power = Leading { space, len: 0, exponent: 0 };
        power.set(root.0, root.1);
        for bit in (0..(self.degree - 1).ilog2()).rev() {
            power.mul(None, product, self.meter)?;
            if (self.degree - 1) >> bit & 1 == 1 {
                power.mul(Some(root), product, self.meter)?;
            }
        }

        // The step is (n - x^degree) / slope, and only the bits that it adds need to be right.
        let zeros = u64::from(power.limbs()[power.len - 1].leading_zeros());
        let dropped = power.len.saturating_sub((bits - known + 8 + zeros).div_ceil(64) as usize);
        let (slope, scratch) = scratch.split_at_mut(power.len - dropped + 1);
        let top = slope.len() - 1;
        slope[top] = mul_word(&mut slope[..top], &power.limbs()[dropped..], self.degree);
        let slope = trimmed(slope);
        let unit = power.exponent + (dropped + to) as i64 - 1;
        let product = &mut product[..power.len + root.0.len()];
        mul(product, power.limbs(), root.0, self.meter)?;

        // The high limbs of the two cancel.
        let (gap, step) = scratch.split_at_mut(slope.len() + from - to + 2);
        let (n, place) = within(self.n, -unit, gap.len());
        gap.fill(0);
        gap[place..][..n.len()].copy_from_slice(n);
        let (taken, place) = within(product, power.exponent + root.1 - unit, gap.len());
        sub_assign(&mut gap[place..], taken);
        let is_over = gap[gap.len() - 1] >> 63 == 1;
        if is_over {
            negate_assign(gap);
        }
        let gap = trimmed(gap);
        if let Some(extra) = gap.len().checked_sub(slope.len()) {
            let step = &mut step[..=extra];
            step.fill(0);
            div_quotient(step, gap, slope, self.meter)?;
            let apply = if is_over { sub_assign } else { add_assign };
            apply(&mut x[to..], trimmed(step));
        }
        Ok(())
    }
}

/// Writes the floor of the root of `n`, or rarely one more, but never for a perfect power. `out` has
/// the estimate's limbs, `3 <= degree < 2^36`, and the root has at least 32 bits.
pub fn near_root(
    out: &mut [u64],
    n: &[u64],
    degree: u64,
    estimate: RootEstimate,
    meter: &Meter,
) -> Result<()> {
    let RootEstimate { significand, top_bit } = estimate;
    let (newton, bits) = (Newton { n, degree, top_bit, meter }, top_bit + GUARD_BITS);
    with_scratch(out.len() + 2 + Newton::scratch_len(bits), meter, |space| {
        let (x, scratch) = space.split_at_mut(out.len() + 2);
        // No bit may lie below the limbs that the first step reads: it would never be corrected.
        let place = newton.lowest_bit(RootEstimate::BITS);
        let (first, leading) = ((place / 64) as usize, significand >> (51 - RootEstimate::BITS));
        (x[first + 1], x[first]) = split(u128::from(leading) << (place % 64));
        newton.refine(x, bits, scratch)?;
        // Several times the error, so that the sum is not below the root.
        add_word_assign(x, 1 << (64 - GUARD_BITS + 4));
        out.copy_from_slice(&x[1..=out.len()]);
        Ok(())
    })
}

/// Whether [`power_gap`] is quicker than a whole product, for a root of this many limbs.
pub fn suits_power_gap(root_len: usize) -> bool {
    root_len >= 4 && low::pays(root_len)
}

/// `gap = n - power * root` in two's complement, where it is known to fit. Their high limbs cancel,
/// so the product leaves them out. `gap` is a limb longer than `power`, which is no shorter than
/// `root`.
pub fn power_gap(
    gap: &mut [u64],
    n: &[u64],
    power: &[u64],
    root: &[u64],
    meter: &Meter,
) -> Result<()> {
    let (low, high) = power.split_at(gap.len() - root.len());
    mul(gap, low, root, meter)?;
    with_scratch(2 * root.len(), meter, |space| {
        let (padded, corner) = space.split_at_mut(root.len());
        padded[..high.len()].copy_from_slice(high);
        mul_low(corner, padded, root, meter)?;
        add_assign(&mut gap[low.len()..], corner);
        Ok(())
    })?;
    sub_from(gap, &n[..gap.len()]);
    Ok(())
}
