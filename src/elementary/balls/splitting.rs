//! Series of rational terms, summed exactly by binary splitting.

use super::radius::Radius;
use super::{Attempt, Ball, Precision};
use crate::error::Result;
use crate::meter::Meter;
use crate::value::Integer;
use std::ops::Range;

/// What a term costs beside its limbs, in the meter's units.
const TERM_WORK: usize = 200;

/// For a run of terms: `p / q` is the product of their ratios, and `t / q` their sum, apart from the
/// powers of two in the denominators. For one term, `t` is `p` times its own further factor.
pub struct Run {
    pub p: Integer,
    pub q: Integer,
    pub t: Integer,
}

pub struct Terms<'a> {
    pub term: &'a dyn Fn(i128) -> Result<Run>,
    /// Each ratio is also over two to this power.
    pub twos: u64,
}

impl Terms<'_> {
    /// The last run needs no `p`.
    fn run(&self, Range { start, end }: Range<u64>, is_last: bool, meter: &Meter) -> Result<Run> {
        if end - start == 1 {
            meter.charge(TERM_WORK)?;
            return (self.term)(start.into());
        }
        let middle = start.midpoint(end);
        let left = self.run(start..middle, false, meter)?;
        let right = self.run(middle..end, is_last, meter)?;
        let first = left.t.mul(&right.q, meter)?.shift_left(self.twos * (end - middle), meter)?;
        let t = first.add(&left.p.mul(&right.t, meter)?, meter)?;
        let p = if is_last { Integer::ZERO } else { left.p.mul(&right.p, meter)? };
        Ok(Run { p, q: left.q.mul(&right.q, meter)?, t })
    }
}

impl Precision<'_> {
    /// The sum of terms 1 to `count`, as a numerator and a denominator. The rest must come to less
    /// than `2^-bits`.
    #[inline(never)]
    pub(super) fn split(self, terms: &Terms, count: u64) -> Attempt<[Ball; 2]> {
        self.go_on()?;
        let Run { q, t, .. } = terms.run(1..count + 1, true, self.meter())?;
        let q = self.integer(&q).scaled((terms.twos * count) as i64);
        let tail = Radius::power_of_two(q.order() - self.bits as i64);
        Ok([self.integer(&t).widened(tail), q])
    }
}
