//! Sines and cosines.

use super::exponential::near_multiple;
use super::radius::Radius;
use super::series::Curve;
use super::{Attempt, Ball, Precision};
use crate::kinds::Rounding;
use crate::kinds::real::Real;
use crate::value::{Integer, Rational};

/// The bits that argument reduction may lose before it is done again with more of pi.
const REDUCTION_SLACK: u64 = 16;

/// Up to this order, one word tells the nearest right angle.
const WORD_ORDER: i64 = 58;
/// `2^64 / pi`
const RIGHT_ANGLES: u64 = 0x517c_c1b7_2722_0a95;

/// An angle, as a count of right angles and what is left, whose midpoint is under 1 in size.
pub struct Angle {
    quarters: u64,
    rest: Ball,
}

fn quarters_of(count: &Integer) -> u64 {
    if count.is_negative() { count.low_limb().wrapping_neg() } else { count.low_limb() }
}

impl Precision<'_> {
    /// The sine and cosine. One that is not `wanted` may be left as zero.
    #[inline(never)]
    pub fn turn(self, Angle { quarters, rest }: &Angle, wanted: [bool; 2]) -> Attempt<[Ball; 2]> {
        let (mid, swaps) = (rest.mid.span(), quarters % 2 == 1);
        let [sin, cos] = if rest.is_wide() || mid.order > 0 {
            return Ok([Ball::UNIT_RANGE; 2]);
        } else if self.suits_burst(mid) {
            self.plus(mid.order.unsigned_abs()).sin_cos_by_burst(mid)?
        } else {
            let versine = self.versine(mid, Curve::Circle)?;
            let needs = |index: usize| cfg!(small) || wanted[index ^ usize::from(swaps)];
            [
                if needs(0) { self.sine_from(&versine, Curve::Circle)? } else { Ball::ZERO },
                if needs(1) { self.sub(&Ball::ONE, &versine)? } else { Ball::ZERO },
            ]
        };
        let slope = Radius::above(mid) + rest.radius;
        let sin =
            sin.widened(rest.radius).negate_if(mid.negative != (quarters.wrapping_add(1) & 2 != 0));
        let cos = cos.widened(rest.radius * slope).negate_if(quarters & 2 != 0);
        Ok(if swaps { [cos, sin] } else { [sin, cos] })
    }

    /// For an `x` whose order is under the precision.
    #[inline(never)]
    fn reduce(self, x: Ball) -> Attempt<Angle> {
        let right_angle = |at: Self| Ok(at.pi()?.scaled(-1));
        if x.mid.order <= 0 {
            return Ok(Angle { quarters: 0, rest: x });
        } else if !cfg!(small) && x.mid.order <= WORD_ORDER {
            let count = near_multiple(x.mid.span(), RIGHT_ANGLES);
            return Ok(Angle {
                quarters: count as u64,
                rest: self.less_multiple(&x, count, right_angle)?,
            });
        }
        let wide = self.with_bits(self.bits + x.mid.order as u64);
        let right_angle = right_angle(wide)?;
        let count =
            self.with_bits(x.mid.order as u64 + 8).div(&x, &right_angle)?.round(self.meter)?;
        let rest = wide.sub(&x, &wide.mul(&wide.integer(&count)?, &right_angle)?)?;
        Ok(Angle { quarters: quarters_of(&count), rest: self.shortened(&rest)? })
    }

    pub fn sin_cos(self, x: &Ball) -> Attempt<[Ball; 2]> {
        if x.is_wide() || x.order() > self.bits as i64 - 4 {
            return Ok([Ball::UNIT_RANGE; 2]);
        }
        self.turn(&self.reduce(x.clone())?, [true; 2])
    }

    /// Only the reduction works at the precision that a huge `x`, or one close to a multiple of a
    /// right angle, calls for.
    #[inline(never)]
    pub fn angle(self, x: Real) -> Attempt<Angle> {
        let whole = match x {
            Real::Exact(q) => q.binary_order().max(0) as u64,
            _ => 0,
        };
        let mut spare = 0;
        loop {
            let wide = self.with_bits(self.bits + spare);
            let angle = wide.reduce(wide.with_bits(wide.bits + whole).real(x)?)?;
            if angle.rest.has_bits(self.bits.saturating_sub(REDUCTION_SLACK)) {
                return Ok(angle);
            }
            spare = 2 * spare + 64;
        }
    }

    pub fn sin_cos_of(self, x: Real) -> Attempt<[Ball; 2]> {
        self.turn(&self.angle(x)?, [true; 2])
    }

    /// The sine and cosine of `count` right angles, exact when `count` is an integer.
    pub fn sin_cos_of_right_angles(self, count: &Rational) -> Attempt<[Ball; 2]> {
        let (n, d) = count.parts();
        let (quarters, rest) = n.divide(&d, Rounding::Nearest, self.meter)?;
        let rest = self.mul(&self.fraction(&rest, &d)?, &self.pi()?.scaled(-1))?;
        self.turn(&Angle { quarters: quarters_of(&quarters), rest }, [true; 2])
    }
}
