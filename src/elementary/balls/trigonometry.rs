//! Sines and cosines.

use super::exponential::near_multiple;
use super::radius::Radius;
use super::series::Curve;
use super::{Ball, Precision};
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
    fn turn(self, Angle { quarters, rest }: &Angle, wanted: [bool; 2]) -> [Ball; 2] {
        let (mid, swaps) = (rest.mid.span(), quarters % 2 == 1);
        let [sin, cos] = if rest.is_wide() || mid.order > 0 {
            return [Ball::UNIT_RANGE; 2];
        } else if self.suits_burst(mid) {
            let wide = self.plus(mid.order.unsigned_abs());
            wide.sin_cos_by_burst(mid).unwrap_or_else(|reason| [self.halt(reason), Ball::ONE])
        } else {
            let versine = self.versine(mid, Curve::Circle);
            let needs = |index: usize| cfg!(small) || wanted[index ^ usize::from(swaps)];
            [
                if needs(0) { self.sine_from(&versine, Curve::Circle) } else { Ball::ZERO },
                if needs(1) { self.sub(Ball::one(), &versine) } else { Ball::ZERO },
            ]
        };
        let slope = Radius::above(mid) + rest.radius;
        let sin =
            sin.widened(rest.radius).negate_if(mid.negative != (quarters.wrapping_add(1) & 2 != 0));
        let cos = cos.widened(rest.radius * slope).negate_if(quarters & 2 != 0);
        if swaps { [cos, sin] } else { [sin, cos] }
    }

    /// For an `x` whose order is under the precision.
    #[inline(never)]
    fn reduce(self, x: Ball) -> Angle {
        let right_angle = |at: Self| at.pi().scaled(-1);
        if x.mid.order <= 0 {
            return Angle { quarters: 0, rest: x };
        } else if !cfg!(small) && x.mid.order <= WORD_ORDER {
            let count = near_multiple(x.mid.span(), RIGHT_ANGLES);
            return Angle {
                quarters: count as u64,
                rest: self.less_multiple(&x, count, right_angle),
            };
        }
        let wide = self.with_bits(self.bits + x.mid.order as u64);
        let right_angle = right_angle(wide);
        let mut quarters = 0;
        let count = self.step(|| {
            let count =
                self.with_bits(x.mid.order as u64 + 8).div(&x, &right_angle).round(self.meter())?;
            quarters = quarters_of(&count);
            Ok(wide.integer(&count))
        });
        Angle { quarters, rest: self.shortened(&wide.sub(&x, &wide.mul(&count, &right_angle))) }
    }

    pub fn sin_cos(self, x: &Ball) -> [Ball; 2] {
        if x.is_wide() || x.order() > self.bits as i64 - 4 {
            return [Ball::UNIT_RANGE; 2];
        }
        self.turn(&self.reduce(x.clone()), [true; 2])
    }

    /// Only the reduction works at the precision that a huge `x`, or one close to a multiple of a
    /// right angle, calls for.
    #[inline(never)]
    pub fn angle(self, x: Real) -> Angle {
        let whole = match x {
            Real::Exact(q) => q.binary_order().max(0) as u64,
            _ => 0,
        };
        let mut spare = 0;
        loop {
            let wide = self.with_bits(self.bits + spare);
            let angle = wide.reduce(wide.with_bits(wide.bits + whole).real(x));
            if angle.rest.has_bits(self.bits.saturating_sub(REDUCTION_SLACK)) {
                return angle;
            }
            spare = 2 * spare + 64;
        }
    }

    /// The sine, or if it is not `is_sine` the cosine.
    #[inline(never)]
    pub fn wave(self, angle: &Angle, is_sine: bool) -> Ball {
        let [sin, cos] = self.turn(angle, [is_sine, !is_sine]);
        if is_sine { sin } else { cos }
    }

    pub fn sin_cos_of(self, x: Real) -> [Ball; 2] {
        self.turn(&self.angle(x), [true; 2])
    }

    /// The sine and cosine of `count` right angles, exact when `count` is an integer.
    pub fn sin_cos_of_right_angles(self, count: &Rational) -> [Ball; 2] {
        let (n, d) = count.parts();
        let mut quarters = 0;
        let share = self.step(|| {
            let (count, rest) = n.divide(&d, Rounding::Nearest, self.meter())?;
            quarters = quarters_of(&count);
            Ok(self.fraction(&rest, &d))
        });
        self.turn(&Angle { quarters, rest: self.mul(&share, &self.pi().scaled(-1)) }, [true; 2])
    }
}
