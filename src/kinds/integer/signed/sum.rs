//! Sums and products.

use super::{Destination, Signed, by_length};
use crate::error::Result;
use crate::limbs::{self, fresh, wide};

#[cfg_attr(not(small), inline(always))]
pub fn sum<'m, D: Destination<'m>>(a: Signed, b: Signed, to: D) -> Result<D::Made> {
    let ((negative, long), (other, short), _) = by_length(a, b);
    if !cfg!(small)
        && let &[y] = short
    {
        if let &[x] = long {
            let (x, y) = (u128::from(x), u128::from(y));
            let total = if negative == other { x + y } else { x.abs_diff(y) };
            return to.wide(if x >= y { negative } else { other }, total);
        } else if let 2..=4 = long.len() {
            // To subtract is to add to the inverse, and invert again. Nothing is left to borrow.
            let flip = u64::from(negative != other).wrapping_neg();
            let step = |x: u64, carry| {
                let (limb, overflow) = (x ^ flip).overflowing_add(carry);
                (overflow.into(), limb ^ flip)
            };
            return to.fresh(
                negative,
                long.len() + 1,
                #[inline(always)]
                |out| Ok(fresh::carried_briefly(out, long, y, step)),
            );
        }
    }
    if negative == other {
        return to.fresh(
            negative,
            long.len() + 1,
            #[inline(always)]
            |out| Ok(fresh::sum(out, long, short)),
        );
    }
    let (large, small, negative) = match limbs::compare(long, short).is_ge() {
        true => (long, short, negative),
        false => (short, long, other),
    };
    to.fresh(
        negative,
        large.len(),
        #[inline(always)]
        |out| Ok(fresh::difference(out, large, small)),
    )
}

#[cfg_attr(not(small), inline(always))]
pub fn product<'m, D: Destination<'m>>(a: Signed, b: Signed, to: D) -> Result<D::Made> {
    let ((_, long), (_, short), _) = by_length(a, b);
    let (negative, meter) = (a.0 != b.0, to.meter());
    match (long, short) {
        (_, []) => to.wide(false, 0),
        (&[x], &[y]) if !cfg!(small) => to.wide(negative, wide::product(x, y)),
        (_, &[y]) if !cfg!(small) && (2..=4).contains(&long.len()) => {
            let step = |x, carry| wide::split(wide::product(x, y) + u128::from(carry));
            to.fresh(
                negative,
                long.len() + 1,
                #[inline(always)]
                |out| Ok(fresh::carried_briefly(out, long, 0, step)),
            )
        }
        _ => to.fresh(
            negative,
            long.len() + short.len(),
            #[inline(always)]
            |out| fresh::product(out, long, short, meter),
        ),
    }
}
