//! Exponentials and logarithms: halve the argument, sum a Taylor series, and undo the halving.
//! No formula here subtracts nearly equal numbers, so a small result keeps its relative accuracy.

use super::{Attempt, Ball, Halt, Precision};
use crate::value::{Integer, Rational};

/// `e` to an argument past two to this power is so far out of range that no factor which fits in
/// memory brings it back. Such an argument is replaced with that bound.
const SATURATION: i64 = 48;

const TWO: Ball = Ball::exactly(Integer::from_i32(2));

impl Precision<'_> {
    /// `e^x - 1`, or `e^-x - 1` if the midpoint is negative.
    fn growth(self, x: &Ball) -> Attempt<Ball> {
        let x = match x.order() > SATURATION + 3 {
            true if x.has_bits(2) => Ball::ONE.scaled(SATURATION),
            true => return Err(Halt::Imprecise),
            false => x.abs(self.meter)?,
        };
        if x.is_wide() {
            return Err(Halt::Imprecise);
        }
        let halvings = (x.order() - self.series_order()).max(0);
        let small = x.scaled(-halvings);
        let mut growth = self.series(&small, &small, |k| [1, k + 1])?;
        for _ in 0..halvings {
            growth = self.mul(&growth, &self.add(&growth, &TWO)?)?;
        }
        Ok(growth)
    }

    pub fn exp(self, x: &Ball) -> Attempt<Ball> {
        let power = self.add(&self.growth(x)?, &Ball::ONE)?;
        if x.is_negative() { self.div(&Ball::ONE, &power) } else { Ok(power) }
    }

    pub fn expm1(self, x: &Ball) -> Attempt<Ball> {
        let growth = self.growth(x)?;
        if !x.is_negative() {
            return Ok(growth);
        }
        self.div(&growth.negate(self.meter)?, &self.add(&growth, &Ball::ONE)?)
    }

    pub fn sinh_cosh(self, x: &Ball) -> Attempt<[Ball; 2]> {
        let growth = self.growth(x)?;
        let power = self.add(&growth, &Ball::ONE)?;
        let inverse = self.div(&Ball::ONE, &power)?;
        let sinh = self.add(&growth, &self.mul(&growth, &inverse)?)?.scaled(-1);
        Ok([sinh.negate_if(x.is_negative(), self.meter)?, self.add(&power, &inverse)?.scaled(-1)])
    }

    /// `log(1 + t)`, for `t >= 0`.
    pub fn log1p(self, t: &Ball) -> Attempt<Ball> {
        let (mut t, mut halvings) = (t.clone(), 0);
        while t.order() > self.series_order() {
            let root = self.sqrt(&self.add(&t, &Ball::ONE)?)?;
            t = if t.order() > 2 {
                self.sub(&root, &Ball::ONE)?
            } else {
                self.div(&t, &self.add(&root, &Ball::ONE)?)?
            };
            halvings += 1;
        }
        let s = self.div(&t, &self.add(&t, &TWO)?)?;
        Ok(self.odd_reciprocal_series(&s, &self.square(&s)?)?.scaled(halvings + 1))
    }

    /// `s (1 + r/3 + r^2/5 + ...)`: the inverse tangent, circular or hyperbolic.
    pub(super) fn odd_reciprocal_series(self, s: &Ball, r: &Ball) -> Attempt<Ball> {
        self.series(s, r, |k| [2 * k - 1, 2 * k + 1])
    }

    /// `log |q|`, for a `q` that is not zero. The distance from 1 is taken exactly.
    pub fn log(self, q: &Rational) -> Attempt<Ball> {
        let (n, d) = (&q.numerator().abs(self.meter)?, q.denominator());
        let (small, large) = (n.min(&d), n.max(&d));
        Ok(self
            .log1p(&self.fraction(&large.sub(small, self.meter)?, small)?)?
            .negate_if(*n < *d, self.meter)?)
    }

    /// For `x >= 0`.
    pub fn asinh(self, x: &Ball) -> Attempt<Ball> {
        let square = self.square(x)?;
        let root = self.sqrt(&self.add(&square, &Ball::ONE)?)?;
        self.log1p(&self.add(x, &self.div(&square, &self.add(&root, &Ball::ONE)?)?)?)
    }
}
