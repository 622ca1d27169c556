//! Pi, from the Chudnovskys' series by binary splitting.

use super::{Attempt, Ball, Precision};
use crate::error::Result;
use crate::meter::Meter;
use crate::value::Integer;

/// Term `k` is under `2^-47k` of the first, times its linear factor.
const BITS_PER_TERM: u64 = 47;
/// `640320^3 / 24`
const CUBE: i64 = 10_939_058_860_032_000;

/// For a run of terms: `p / q` is the product of their ratios, and `t / q` their sum.
struct Run {
    p: Integer,
    q: Integer,
    t: Integer,
}

impl Run {
    fn of(start: i64, end: i64, meter: &Meter) -> Result<Self> {
        if end - start == 1 {
            return Self::term(start.into(), meter);
        }
        let middle = start.midpoint(end);
        let (left, right) = (Self::of(start, middle, meter)?, Self::of(middle, end, meter)?);
        let t = left.t.mul(&right.q, meter)?.add(&left.p.mul(&right.t, meter)?, meter)?;
        Ok(Self { p: left.p.mul(&right.p, meter)?, q: left.q.mul(&right.q, meter)?, t })
    }

    fn term(k: i128, meter: &Meter) -> Result<Self> {
        meter.charge(200)?;
        let (p, q) = if k == 0 {
            (Integer::ONE, Integer::ONE)
        } else {
            let p = Integer::from_i128(-(6 * k - 5) * (2 * k - 1) * (6 * k - 1), meter)?;
            (
                p,
                Integer::from_i128(k * k * k, meter)?
                    .mul(&Integer::from_i64(CUBE, meter)?, meter)?,
            )
        };
        let t = p.mul(&Integer::from_i128(13_591_409 + 545_140_134 * k, meter)?, meter)?;
        Ok(Self { p, q, t })
    }
}

impl Precision<'_> {
    pub fn pi(self) -> Attempt<Ball> {
        // Two spare terms cover the linear factor: what is left out is under 2^-bits of the sum.
        let Run { q, t, .. } = Run::of(0, (self.bits / BITS_PER_TERM + 3) as i64, self.meter)?;
        let slack = self.add(&Ball::ONE, &Ball::UNIT_RANGE.scaled(1 - self.bits as i64))?;
        let root =
            self.sqrt(&Ball::exactly(Integer::from_i64(426_880 * 426_880 * 10_005, self.meter)?))?;
        Ok(self.mul(&self.mul(&root, &slack)?, &self.fraction(&q, &t)?)?)
    }
}
