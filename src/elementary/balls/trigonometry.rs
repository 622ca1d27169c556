//! Sines, cosines and angles.

use super::{Attempt, Ball, Halt, Precision};
use crate::kinds::Rounding;
use crate::value::{Integer, Rational};

/// The bits that argument reduction may lose before it is done again with more of pi.
const REDUCTION_SLACK: u64 = 16;

impl Precision<'_> {
    /// The sine and cosine of `x` plus `quarters` right angles, for `|x| < 1`.
    fn sin_cos_near(self, x: &Ball, quarters: &Integer) -> Attempt<[Ball; 2]> {
        if x.is_wide() {
            return Ok([Ball::UNIT_RANGE; 2]);
        }
        let halvings = (x.order() - self.series_order()).max(0);
        let small = x.clone().scaled(-halvings);
        let ratio = self.square(&small)?.negate(self.meter)?;
        let mut sin = self.series(&small, &ratio, |k| [1, 2 * k * (2 * k + 1)])?;
        let mut cos = self.sqrt(&self.sub(&Ball::ONE, &self.square(&sin)?)?)?;
        for _ in 0..halvings {
            let versine = self.square(&sin)?.scaled(1);
            (sin, cos) = (self.mul(&sin, &cos)?.scaled(1), self.sub(&Ball::ONE, &versine)?);
        }
        let turn = quarters.low_limb();
        for _ in 0..if quarters.is_negative() { turn.wrapping_neg() } else { turn } % 4 {
            (sin, cos) = (cos, sin.negate(self.meter)?);
        }
        Ok([sin, cos])
    }

    /// What is left of `x` past the nearest multiple of a right angle, and that multiple.
    fn reduce(self, x: &Ball) -> Attempt<(Ball, Integer)> {
        if x.order() <= 0 {
            return Ok((x.clone(), Integer::ZERO));
        }
        let right_angle = self.pi()?.scaled(-1);
        let quarters = self.div(x, &right_angle)?.round(self.meter)?;
        Ok((self.sub(x, &self.mul(&self.integer(&quarters)?, &right_angle)?)?, quarters))
    }

    pub fn sin_cos(self, x: &Ball) -> Attempt<[Ball; 2]> {
        if x.is_wide() || x.order() > self.bits as i64 - 4 {
            return Ok([Ball::UNIT_RANGE; 2]);
        }
        let (rest, quarters) = self.reduce(x)?;
        self.sin_cos_near(&rest, &quarters)
    }

    /// Only the reduction works at the precision that a huge `x`, or one close to a multiple of a
    /// right angle, calls for.
    pub fn sin_cos_of_rational(self, x: &Rational) -> Attempt<[Ball; 2]> {
        let (whole, mut spare) = (x.binary_order().max(0) as u64, 0);
        loop {
            let wide = self.with_bits(self.bits + whole + spare);
            let (rest, quarters) = wide.reduce(&wide.rational(x)?)?;
            if rest.has_bits(self.bits - REDUCTION_SLACK) {
                return self.sin_cos_near(&rest, &quarters);
            }
            spare = 2 * spare + 64;
        }
    }

    /// The sine and cosine of `count` right angles, exact when `count` is an integer.
    pub fn sin_cos_of_right_angles(self, count: &Rational) -> Attempt<[Ball; 2]> {
        let (n, d) = count.parts();
        let (quarters, rest) = n.divide(&d, Rounding::Nearest, self.meter)?;
        let rest = self.mul(&self.fraction(&rest, &d)?, &self.pi()?.scaled(-1))?;
        self.sin_cos_near(&rest, &quarters)
    }

    pub fn atan(self, t: &Ball) -> Attempt<Ball> {
        let (mut t, mut halvings) = (t.clone(), 0);
        while t.order() > self.series_order() {
            let secant = self.sqrt(&self.add(&self.square(&t)?, &Ball::ONE)?)?;
            t = self.div(&t, &self.add(&secant, &Ball::ONE)?)?;
            halvings += 1;
        }
        Ok(self.odd_reciprocal_series(&t, &self.square(&t)?.negate(self.meter)?)?.scaled(halvings))
    }

    /// The angle of a point other than the origin. A zero `y` lies above the cut.
    pub fn atan2(self, y: &Ball, x: &Ball) -> Attempt<Ball> {
        if y.contains_zero() && !y.is_zero() {
            return Err(Halt::Imprecise);
        } else if x.is_zero() {
            return Ok(self.pi()?.scaled(-1).negate_if(y.is_negative(), self.meter)?);
        }
        let angle = self.atan(&self.div(y, x)?)?;
        if !x.is_negative() {
            return Ok(angle);
        }
        Ok(self.add(&angle, &self.pi()?.negate_if(y.is_negative(), self.meter)?)?)
    }
}
