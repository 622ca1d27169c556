//! A midpoint and a radius.

use super::radius::Radius;
use crate::error::Result;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Rounded;
use crate::limbs::floating::{Span, TOP_BIT};
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// The reals within `radius` of `mid`.
#[derive(Clone)]
#[repr(C)]
pub struct Ball {
    pub mid: Dyadic,
    pub(super) radius: Radius,
}

impl Ball {
    pub const ZERO: Self = Self::point(Dyadic::ZERO);
    pub const ONE: Self = Self::point(Dyadic::ONE);
    /// From -1 to 1.
    pub const UNIT_RANGE: Self = Self { mid: Dyadic::ZERO, radius: Radius::power_of_two(0) };

    /// `&ONE` would make a copy, and drop it.
    #[inline]
    pub fn one() -> &'static Self {
        static ONE: Ball = Ball::ONE;
        &ONE
    }

    #[inline]
    pub fn two() -> &'static Self {
        static TWO: Ball = Ball::point(Dyadic::word(false, 2, TOP_BIT));
        &TWO
    }

    #[inline]
    pub const fn point(mid: Dyadic) -> Self {
        Self { mid, radius: Radius::ZERO }
    }

    /// The result of an operation, on operands that leave it in doubt by `radius`.
    #[inline]
    pub(super) fn around(mid: Dyadic, radius: Radius) -> Self {
        Self { radius: radius + Radius::of_cut(&mid), mid }
    }

    #[inline]
    pub(super) fn widened(self, radius: Radius) -> Self {
        Self { radius: self.radius + radius, mid: self.mid }
    }

    /// Times `2^twos`.
    #[inline]
    pub fn scaled(self, twos: i64) -> Self {
        Self { mid: self.mid.scaled(twos), radius: self.radius.scaled(twos) }
    }

    #[inline]
    pub fn negate_if(mut self, negate: bool) -> Self {
        self.mid.negative ^= negate;
        self
    }

    #[inline(never)]
    pub fn negate(&self) -> Self {
        self.clone().negate_if(true)
    }

    /// Negated if the midpoint is negative.
    #[inline(never)]
    pub fn abs(&self) -> Self {
        self.clone().negate_if(self.mid.negative)
    }

    /// The midpoint alone, for an iteration that corrects its own errors.
    pub fn center(self) -> Self {
        Self::point(self.mid)
    }

    #[inline]
    pub fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    /// Whether it is the single point zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.mid.is_zero() && self.is_exact()
    }

    /// False only if it surely does not.
    #[inline]
    pub fn contains_zero(&self) -> bool {
        self.mid.order <= self.radius.order
    }

    /// Whether the midpoint is.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.mid.negative && !self.mid.is_zero()
    }

    /// Every point's magnitude is under two to this power.
    #[inline]
    pub fn order(&self) -> i64 {
        self.mid.order.max(self.radius.order) + i64::from(!self.is_exact())
    }

    /// Whether the radius is under `2^-bits` of the midpoint's magnitude, or zero.
    #[inline]
    pub fn has_bits(&self, bits: u64) -> bool {
        self.is_exact() || self.mid.order > self.radius.order + bits as i64
    }

    /// Whether the radius may reach an eighth, where a series says little.
    #[inline]
    pub fn is_wide(&self) -> bool {
        self.radius.order > -3
    }

    /// The midpoint, rounded to an integer.
    pub fn round(&self, meter: &Meter) -> Result<Integer> {
        let (odd, twos) = self.mid.span().to_parts(meter)?;
        odd.shift(twos + 1, meter)?.add(&Integer::ONE, meter)?.shift_right(1, meter)
    }

    /// The least or the greatest point, or one that lies on its side of every shorter number.
    #[inline(never)]
    fn end(&self, is_least: bool, meter: &Meter) -> Result<Dyadic> {
        let reach = self.radius.to_dyadic().negate_if(is_least);
        Dyadic::sum(self.mid.span(), reach.span(), self.mid.len() + 2, meter)
    }

    /// Two points that it lies between, for a ball of modest order.
    pub fn ends(&self, meter: &Meter) -> Result<[Rational; 2]> {
        let mut wider = self.clone();
        if !self.is_exact() {
            wider.radius = self.radius
                + Radius::above(self.mid.span()).scaled(-64 * (1 + self.mid.len() as i64));
        }
        let end = |is_least| wider.end(is_least, meter)?.span().to_rational(meter);
        Ok([end(true)?, end(false)?])
    }

    /// The doubles nearest the least and the greatest point.
    pub fn rounded_ends(&self, meter: &Meter) -> Result<[Rounded; 2]> {
        if self.is_zero() {
            return Ok([Rounded::exactly(0.0); 2]);
        }
        let end = |is_least| self.end(is_least, meter).map(|end| Rounded::from_span(end.span()));
        Ok([end(true)?, end(false)?])
    }

    /// A zero has no sign.
    pub fn rounded_center(&self) -> Rounded {
        Rounded::from_span(Span { negative: self.is_negative(), ..self.mid.span() })
    }
}
