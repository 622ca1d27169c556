//! Divisors of one and two limbs with their reciprocals, which turn a division into two products
//! (Möller and Granlund, "Improved division by invariant integers").

use crate::limbs::arch::division::{div_wide, settled};
use crate::limbs::wide::{join, product, split};
use std::hint::select_unpredictable;

/// A limb with its top bit set.
#[derive(Clone, Copy)]
pub struct WordDivisor {
    d: u64,
    /// `(B^2 - 1) / d - B`.
    inverse: u64,
}

impl WordDivisor {
    #[inline]
    pub fn new(d: u64) -> Self {
        Self { d, inverse: div_wide(!d, u64::MAX, d).0 }
    }

    /// [`Self::new`] for tables that the compiler computes.
    pub const fn constant(d: u64) -> Self {
        Self { d, inverse: (u128::MAX / d as u128) as u64 }
    }

    /// The remainder of `B^2`.
    #[inline]
    pub fn square_of_base(self) -> u64 {
        let r = self.inverse.wrapping_mul(self.d).wrapping_neg();
        if r == self.d { 0 } else { r }
    }

    /// The quotient and remainder of `high * B + low`, where `high` is below the divisor.
    // WebAssembly, which is built for size, would make it a call for each limb.
    #[inline(always)]
    pub fn div_rem(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = product(self.inverse, high).wrapping_add(join(settled(high + 1), low));
        let (q, fraction) = split(estimate);
        let r = low.wrapping_sub(q.wrapping_mul(self.d));
        let over = r > fraction;
        let q = q.wrapping_sub(u64::from(over));
        let r = select_unpredictable(over, settled(r.wrapping_add(self.d)), r);
        if r >= self.d {
            rarely();
            return (q + 1, r - self.d);
        }
        (q, r)
    }
}

/// Two limbs with the top bit set.
#[derive(Clone, Copy)]
pub struct PairDivisor {
    d: u128,
    /// `(B^3 - 1) / d - B`.
    inverse: u64,
}

impl PairDivisor {
    #[inline]
    pub fn new(high: u64, low: u64) -> Self {
        // The reciprocal is the quotient of (!high, !low, !0) by the pair. Dividing by `high` alone
        // overshoots it by two at most.
        let d = join(high, low);
        let (estimate, rest) = div_wide(!high, !low, high);
        let (excess, fits) = product(estimate, low).overflowing_sub(join(rest + 1, 0));
        let overshoot = u64::from(!fits) + u64::from(!fits & (excess >= d));
        Self { d, inverse: estimate - overshoot }
    }

    /// The top two limbs of the normalised `d`.
    #[inline]
    pub fn top_of(d: &[u64]) -> Self {
        Self::new(d[d.len() - 1], d[d.len() - 2])
    }

    #[inline]
    pub fn value(self) -> u128 {
        self.d
    }

    /// The quotient and remainder of `top * B + low`, where `top` is below the divisor.
    // WebAssembly, which is built for size, would make it a call for each limb.
    #[inline(always)]
    pub fn div_rem(self, top: u128, low: u64) -> (u64, u128) {
        let (d_high, d_low) = split(self.d);
        let (high, middle) = split(top);
        let (q, fraction) = split(product(self.inverse, high).wrapping_add(top));
        let (r_high, r_low) = split(join(middle, low).wrapping_sub(self.d));
        let r_high = settled(settled(r_high).wrapping_sub(q.wrapping_mul(d_high)));
        let (taken_high, taken_low) = split(product(q, d_low));
        let (r_low, borrow) = settled(r_low).overflowing_sub(taken_low);
        let r_high = r_high.wrapping_sub(taken_high).wrapping_sub(borrow.into());
        let (more_high, more_low) = split(join(r_high, r_low).wrapping_add(self.d));
        let under = r_high < fraction;
        let q = q.wrapping_add(u64::from(under));
        let r = join(
            select_unpredictable(under, r_high, settled(more_high)),
            select_unpredictable(under, r_low, settled(more_low)),
        );
        if r >= self.d {
            rarely();
            return (q.wrapping_add(1), r - self.d);
        }
        (q, r)
    }
}

/// Marks its branch as unlikely, which keeps it out of the chain of conditional moves.
#[cold]
#[inline]
pub fn rarely() {
    std::hint::black_box(());
}
