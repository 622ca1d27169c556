//! Logarithms and angles. The function itself at a short guess leaves a small rest, for a few terms
//! of a series.

use super::fixed::IS_PLAIN;
use super::series::Curve;
use super::{Ball, Halt, Precision};
use crate::kinds::float::Dyadic;
use crate::kinds::real::Real;
use crate::value::Rational;
use std::f64::consts::LN_2;

/// Up to this precision, a double is guess enough.
const DOUBLE_GUESS_BITS: u64 = 2000;
/// A longer guess has this share of the bits, and leaves half as many terms.
const GUESS_SHARE: u64 = 32;

/// For `|t| <= 1`. The plain one is within 0.005.
fn near_atan(t: f64) -> f64 {
    if IS_PLAIN { t / (1.0 + 0.28 * t * t) } else { libm::atan(t) }
}

impl<'m> Precision<'m> {
    /// A point near `function` of `t`, unless `t` is so small that it needs none.
    #[inline]
    fn guess(
        self,
        t: &Ball,
        of_double: fn(f64) -> f64,
        function: fn(Self, &Ball) -> Ball,
    ) -> Option<Ball> {
        if self.go_on().is_err() || t.order() < -((self.bits / (GUESS_SHARE + 8)).max(16) as i64) {
            None
        } else if self.bits <= DOUBLE_GUESS_BITS {
            Some(Ball::point(Dyadic::of_double(of_double(t.rounded_center().value))))
        } else {
            let short = self.with_bits(self.bits / GUESS_SHARE + 16);
            Some(short.shortened(&function(short, &short.shortened(t).center())).center())
        }
    }

    /// The precision that a rest needs beside its guess.
    #[inline]
    fn for_rest(self, rest: &Ball, guess: &Ball) -> Self {
        let gap = (guess.mid.order - rest.order()).clamp(0, self.bits as i64 - 1);
        self.with_bits(self.bits - gap as u64)
    }

    /// `log(1 + t)`, for a midpoint from -1/2 to 1/2.
    #[inline(never)]
    fn log_near_one(self, t: &Ball) -> Ball {
        let sum = self.add(t, Ball::two());
        let Some(guess) = self.guess(t, |t| libm::log2(1.0 + t) * LN_2, Self::log_near_one) else {
            return self.small_angle(self.div(t, &sum), Curve::Hyperbola).scaled(1);
        };
        let growth = self.growth(&guess);
        let miss = self.sub(t, &growth);
        let short = self.for_rest(&miss, &guess);
        let rest = short.small_angle(short.div(&miss, &self.add(&sum, &growth)), Curve::Hyperbola);
        self.add(&guess, &rest.scaled(1))
    }

    /// `log(1 + t)`.
    pub fn log1p(self, t: &Ball) -> Ball {
        if t.mid.order < 0 { self.log_near_one(t) } else { self.log_ball(self.add(t, Ball::one())) }
    }

    /// `log |x|`.
    #[inline(never)]
    pub fn log_ball(self, x: Ball) -> Ball {
        if x.contains_zero() {
            return self.halt(Halt::Imprecise);
        }
        // What this leaves is from 3/4 to 3/2.
        let (twos, negative) =
            (x.mid.order - i64::from(x.mid.span().top() >> 62 == 2), x.mid.negative);
        let excess = self.sub(&x.scaled(-twos).negate_if(negative), Ball::one());
        let log = if excess.is_zero() { excess } else { self.log_near_one(&excess) };
        if twos == 0 {
            return log;
        }
        self.add(&log, &self.mul(&self.log_2(), &Self::small(twos)))
    }

    /// `log |x|`, for a finite `x` that is not zero. The distance from 1 is taken exactly.
    #[inline(never)]
    pub fn log_of(self, x: Real) -> Ball {
        match x {
            Real::Exact(q) if q.binary_order().abs() <= 1 => {
                self.log1p(&self.distance_below_one(x).negate_if(true))
            }
            _ => self.log_ball(self.real(x)),
        }
    }

    pub fn log(self, q: &Rational) -> Ball {
        self.log_of(Real::Exact(q))
    }

    /// For `x >= 0`.
    #[inline(never)]
    pub fn asinh(self, x: &Ball) -> Ball {
        let square = self.square(x);
        let root = self.sqrt(&self.add(&square, Ball::one()));
        if x.mid.order >= -1 {
            return self.log_ball(self.add(x, &root));
        }
        self.log1p(&self.add(x, &self.div(&square, &self.add(&root, Ball::one()))))
    }

    /// For a midpoint of at most 1 in size.
    #[inline(never)]
    fn atan_to_one(self, t: &Ball) -> Ball {
        let Some(guess) = self.guess(t, near_atan, Self::atan_to_one) else {
            return self.small_angle(t.clone(), Curve::Circle);
        };
        let [sin, cos] = &self.sin_cos(&guess);
        let miss = self.sub(&self.mul(t, cos), sin);
        let short = self.for_rest(&miss, &guess);
        let rest = short.div(&miss, &short.add(cos, &short.mul(t, sin)));
        self.add(&guess, &short.small_angle(rest, Curve::Circle))
    }

    pub fn atan(self, t: &Ball) -> Ball {
        if t.mid.order <= 0 { self.atan_to_one(t) } else { self.atan2(t, Ball::one()) }
    }

    /// The angle of a point other than the origin. A zero `y` lies above the cut.
    #[inline(never)]
    pub fn atan2(self, y: &Ball, x: &Ball) -> Ball {
        let is_steep = y.mid.span().compare_magnitude(x.mid.span()).is_gt();
        let (rise, run) = if is_steep { (x, y) } else { (y, x) };
        let angle =
            if rise.is_zero() { Ball::ZERO } else { self.atan_to_one(&self.div(rise, run)) };
        if !is_steep && !x.is_negative() {
            return angle;
        } else if y.contains_zero() && !y.is_zero() {
            return self.halt(Halt::Imprecise);
        }
        let axis = self.pi().scaled(-i64::from(is_steep)).negate_if(y.is_negative());
        self.combine(&axis, &angle, is_steep)
    }
}
