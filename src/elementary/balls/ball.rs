//! Midpoint-radius arithmetic. An operation on exact balls whose result fits stays exact.

use super::{Attempt, Halt, Precision};
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::flonum::Rounded;
use crate::limbs;
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::mem::ManuallyDrop;

/// A longer radius would only describe digits of the midpoint that mean nothing.
const RADIUS_BITS: u64 = 30;
/// What an operation costs beside its limbs, in the meter's units.
const OVERHEAD: usize = 100;

/// The reals within `radius * 2^exponent` of `mid * 2^exponent`.
#[derive(Clone)]
pub struct Ball {
    mid: ManuallyDrop<Integer>,
    radius: ManuallyDrop<Integer>,
    exponent: i64,
}

impl Drop for Ball {
    // A formula drops its balls at every step that can fail. Inline, that adds 20 KB in all.
    #[inline(never)]
    fn drop(&mut self) {
        for part in [&mut self.mid, &mut self.radius] {
            **part = Integer::ZERO;
        }
    }
}

impl Ball {
    pub const ZERO: Self = Self::exactly(Integer::ZERO);
    pub const ONE: Self = Self::exactly(Integer::ONE);
    /// From -1 to 1.
    pub const UNIT_RANGE: Self = Self::new(Integer::ZERO, Integer::ONE, 0);

    const fn new(mid: Integer, radius: Integer, exponent: i64) -> Self {
        Self { mid: ManuallyDrop::new(mid), radius: ManuallyDrop::new(radius), exponent }
    }

    pub const fn exactly(mid: Integer) -> Self {
        Self::new(mid, Integer::ZERO, 0)
    }

    /// Times `2^twos`.
    pub fn scaled(mut self, twos: i64) -> Self {
        self.exponent += twos;
        self
    }

    pub fn negate(&self, meter: &Meter) -> Result<Self> {
        Ok(Self::new(self.mid.negate(meter)?, Integer::clone(&self.radius), self.exponent))
    }

    pub fn negate_if(self, negate: bool, meter: &Meter) -> Result<Self> {
        if negate { self.negate(meter) } else { Ok(self) }
    }

    /// Negated if the midpoint is negative.
    pub fn abs(&self, meter: &Meter) -> Result<Self> {
        self.clone().negate_if(self.is_negative(), meter)
    }

    /// The midpoint alone, for an iteration that corrects its own errors.
    pub fn center(mut self) -> Self {
        *self.radius = Integer::ZERO;
        self
    }

    pub fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    /// Whether it is the single point zero.
    pub fn is_zero(&self) -> bool {
        self.mid.is_zero() && self.is_exact()
    }

    pub fn contains_zero(&self) -> bool {
        self.mid.compare_magnitude(&self.radius).is_le()
    }

    /// Whether the midpoint is.
    pub fn is_negative(&self) -> bool {
        self.mid.is_negative()
    }

    /// Every point's magnitude is under two to this power.
    pub fn order(&self) -> i64 {
        if self.is_zero() {
            return i64::MIN / 2;
        }
        self.exponent + self.mid.bit_length().max(self.radius.bit_length()) as i64 + 1
    }

    /// Whether the radius is under `2^-bits` of the midpoint's magnitude, or zero.
    pub fn has_bits(&self, bits: u64) -> bool {
        self.is_exact() || self.mid.bit_length() > self.radius.bit_length() + bits
    }

    /// Whether the radius may reach an eighth, where a series says little.
    pub fn is_wide(&self) -> bool {
        !self.is_exact() && self.exponent + self.radius.bit_length() as i64 > -3
    }

    /// The midpoint, rounded to an integer.
    pub fn round(&self, meter: &Meter) -> Result<Integer> {
        self.mid.shift(self.exponent + 1, meter)?.add(&Integer::ONE, meter)?.shift_right(1, meter)
    }

    /// The least and the greatest point, for a ball of modest order.
    pub fn ends(&self, meter: &Meter) -> Result<[Rational; 2]> {
        let [lower, upper] = self.end_mantissas(meter)?;
        Ok([
            Rational::dyadic(&lower, self.exponent, meter)?,
            Rational::dyadic(&upper, self.exponent, meter)?,
        ])
    }

    /// The doubles nearest the least and the greatest point.
    pub fn rounded_ends(&self, meter: &Meter) -> Result<[Rounded; 2]> {
        Ok(self.end_mantissas(meter)?.map(|end| self.to_flonum(&end)))
    }

    pub fn rounded_center(&self) -> Rounded {
        self.to_flonum(&self.mid)
    }

    fn end_mantissas(&self, meter: &Meter) -> Result<[Integer; 2]> {
        Ok([self.mid.sub(&self.radius, meter)?, self.mid.add(&self.radius, meter)?])
    }

    fn to_flonum(&self, mantissa: &Integer) -> Rounded {
        let (top, shift, sticky) = mantissa.leading_bits();
        let exponent = self.exponent + shift as i64;
        Rounded::from_binary(mantissa.is_negative(), top.into(), exponent, sticky)
    }

    /// A ball with that exponent which contains this one.
    fn at_exponent(&self, exponent: i64, meter: &Meter) -> Result<Self> {
        let shift = self.exponent - exponent;
        let mid = self.mid.shift(shift, meter)?;
        if shift >= 0 {
            return Ok(Self::new(mid, self.radius.shift(shift, meter)?, exponent));
        }
        let loses = |n: &Integer| n.trailing_zeros().is_some_and(|zeros| zeros < -shift as u64);
        let lost = Integer::from_i32(i32::from(loses(&self.mid)) + i32::from(loses(&self.radius)));
        Ok(Self::new(mid, self.radius.shift(shift, meter)?.add(&lost, meter)?, exponent))
    }
}

fn one_if(condition: bool) -> Integer {
    Integer::from_i32(condition.into())
}

impl Precision<'_> {
    fn trim(self, ball: Ball) -> Result<Ball> {
        self.meter.charge(OVERHEAD + ball.mid.limb_count())?;
        let excess = (ball.mid.bit_length().saturating_sub(self.bits))
            .max(ball.radius.bit_length().saturating_sub(RADIUS_BITS));
        if excess == 0 {
            Ok(ball)
        } else {
            ball.at_exponent(ball.exponent + excess as i64, self.meter)
        }
    }

    pub fn integer(self, n: &Integer) -> Result<Ball> {
        self.trim(Ball::exactly(n.clone()))
    }

    /// `n / d`, for a `d` that is not zero. Only the leading bits of each are read.
    pub fn fraction(self, n: &Integer, d: &Integer) -> Attempt<Ball> {
        let twos = d.bit_length() - 1;
        if !d.is_negative() && d.trailing_zeros() == Some(twos) {
            return Ok(self.integer(n)?.scaled(-(twos as i64)));
        }
        self.div(&self.integer(n)?, &self.integer(d)?)
    }

    pub fn rational(self, q: &Rational) -> Attempt<Ball> {
        self.fraction(&q.numerator(), &q.denominator())
    }

    /// `1 - |x|`, with no bits lost to cancellation.
    pub fn distance_below_one(self, x: &Rational) -> Attempt<Ball> {
        let (n, d) = x.parts();
        self.fraction(&d.sub(&n.abs(self.meter)?, self.meter)?, &d)
    }

    pub fn add(self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.combine(a, b, Integer::add)
    }

    pub fn sub(self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.combine(a, b, Integer::sub)
    }

    fn combine(
        self,
        a: &Ball,
        b: &Ball,
        operation: fn(&Integer, &Integer, &Meter) -> Result<Integer>,
    ) -> Result<Ball> {
        let lowest = match (a.is_zero(), b.is_zero()) {
            (true, true) => return Ok(Ball::ZERO),
            (true, false) => b.exponent,
            (false, true) => a.exponent,
            (false, false) => a.exponent.min(b.exponent),
        };
        let exponent = lowest.max(a.order().max(b.order()) - self.bits as i64 - 2);
        let (a, b) = (a.at_exponent(exponent, self.meter)?, b.at_exponent(exponent, self.meter)?);
        let (mid, radius) =
            (operation(&a.mid, &b.mid, self.meter)?, a.radius.add(&b.radius, self.meter)?);
        self.trim(Ball::new(mid, radius, exponent))
    }

    pub fn mul(self, a: &Ball, b: &Ball) -> Result<Ball> {
        let meter = self.meter;
        let spread = |x: &Integer, radius: &Integer| x.mul(radius, meter)?.abs(meter);
        let radius = spread(&a.mid, &b.radius)?
            .add(&spread(&b.mid, &a.radius)?, meter)?
            .add(&spread(&a.radius, &b.radius)?, meter)?;
        let mid = a.mid.mul(&b.mid, meter)?;
        self.trim(Ball::new(mid, radius, a.exponent + b.exponent))
    }

    pub fn square(self, a: &Ball) -> Result<Ball> {
        self.mul(a, a)
    }

    /// `a b + c d`.
    pub fn dot(self, a: &Ball, b: &Ball, c: &Ball, d: &Ball) -> Result<Ball> {
        self.add(&self.mul(a, b)?, &self.mul(c, d)?)
    }

    pub fn div(self, a: &Ball, b: &Ball) -> Attempt<Ball> {
        let meter = self.meter;
        if b.contains_zero() {
            return Err(Halt::Imprecise);
        }
        let length = a.mid.bit_length().max(a.radius.bit_length());
        let shift = (self.bits + b.mid.bit_length()).saturating_sub(length + 1);
        let (mid, rest) =
            a.mid.shift_left(shift, meter)?.divide(&b.mid, Rounding::Truncate, meter)?;
        // The quotients of two points differ by at most (ra + |a / b| rb) / (|b| - rb).
        let (mut spread, mut least) = (a.radius.shift_left(shift, meter)?, b.mid.abs(meter)?);
        if !b.is_exact() && !a.mid.is_zero() {
            spread = spread
                .add(&mid.abs(meter)?.add(&Integer::ONE, meter)?.mul(&b.radius, meter)?, meter)?;
        }
        least = least.sub(&b.radius, meter)?;
        let radius = spread.quotient(&least, Rounding::Ceiling, meter)?;
        let radius = radius.add(&one_if(!rest.is_zero()), meter)?;
        Ok(self.trim(Ball::new(mid, radius, a.exponent - b.exponent - shift as i64))?)
    }

    pub fn sqrt(self, a: &Ball) -> Attempt<Ball> {
        let meter = self.meter;
        if a.is_zero() {
            return Ok(Ball::ZERO);
        } else if a.contains_zero() || a.is_negative() {
            return Err(Halt::Imprecise);
        }
        let exponent = (a.order() - 2 * self.bits as i64).div_euclid(2);
        let a = a.at_exponent(2 * exponent, meter)?;
        let (mid, rest) = a.mid.sqrt_rem(meter)?;
        // The root of a point is within r / sqrt(m) of the midpoint's.
        let radius = a.radius.quotient(&mid, Rounding::Ceiling, meter)?;
        Ok(self.trim(Ball::new(mid, radius.add(&one_if(!rest.is_zero()), meter)?, exponent))?)
    }

    /// The sum of a series whose term `k` is the one before it times `ratio` and the fraction
    /// `step(k)`. Each term must be at most half of the one before.
    pub fn series(self, first: &Ball, ratio: &Ball, step: fn(i64) -> [i64; 2]) -> Attempt<Ball> {
        let negligible = first.order() - self.bits as i64;
        let (mut sum, mut term) = (first.clone(), first.clone());
        let mut k = 0;
        while !term.is_zero() && term.order() > negligible {
            k += 1;
            // A term needs only the bits that reach the sum's.
            let short = self.with_bits((term.order() - negligible + 8).max(16) as u64);
            let [n, d] = step(k).map(|n| Integer::from_i64(n, self.meter));
            let factor = short.mul(ratio, &Ball::exactly(n?))?;
            term = short.div(&short.mul(&term, &factor)?, &Ball::exactly(d?))?;
            sum = self.add(&sum, &term)?;
        }
        // The terms left out add up to no more than the last one.
        let tail = if term.is_zero() { Ball::ZERO } else { Ball::UNIT_RANGE.scaled(term.order()) };
        Ok(self.add(&sum, &tail)?)
    }

    /// The order to which an argument is brought down before a series: this balances the halvings
    /// against the terms.
    pub(super) fn series_order(self) -> i64 {
        -(limbs::sqrt_word(self.bits) as i64) / 2
    }
}
