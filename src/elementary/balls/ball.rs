//! Midpoint-radius arithmetic. An operation on exact balls whose result fits stays exact.

use super::radius::Radius;
use super::{Attempt, Halt, Precision};
use crate::error::Result;
use crate::has;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::limbs::floating::{Span, TOP_BIT, by_length, short};
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// What an operation costs beside its limbs, in the meter's units.
const OVERHEAD: usize = 20;

/// Returns a ball of a few limbs, if the unrolled operation takes its operands. Doubles seldom gain.
macro_rules! return_short {
    ($at:expr, $fill:expr, $radius:expr) => {
        by_length!(if has::LONG_FLOATS { $at.len() } else { 0 }, LEN in [2, 3, 4, 5] => {
            // A closure that is left out of line would put the limbs in memory.
            if let Some(mid) = Dyadic::short::<LEN>(#[inline(always)] $fill) {
                return Ok(Ball::around(mid, $radius));
            }
        })
    };
}

/// The reals within `radius` of `mid`.
#[derive(Clone)]
pub struct Ball {
    pub mid: Dyadic,
    pub(super) radius: Radius,
}

impl Ball {
    pub const ZERO: Self = Self::point(Dyadic::ZERO);
    pub const ONE: Self = Self::point(Dyadic::ONE);
    pub const TWO: Self = Self::point(Dyadic::word(false, 2, TOP_BIT));
    /// From -1 to 1.
    pub const UNIT_RANGE: Self = Self { mid: Dyadic::ZERO, radius: Radius::power_of_two(0) };

    #[inline]
    pub const fn point(mid: Dyadic) -> Self {
        Self { mid, radius: Radius::ZERO }
    }

    pub fn exactly(n: &Integer, meter: &Meter) -> Result<Self> {
        Dyadic::of_integer(n, meter).map(Self::point)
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

impl Precision<'_> {
    #[inline(never)]
    pub fn integer(self, n: &Integer) -> Result<Ball> {
        let mid = Dyadic::of_limbs(n.signed(&mut 0), 0, self.len(), self.meter)?;
        Ok(Ball::around(mid, Radius::ZERO))
    }

    #[inline]
    pub fn small(n: i64) -> Ball {
        let limb = &mut 0;
        let n = crate::kinds::float::span_of_small(n, limb);
        Ball::point(Dyadic::word(n.negative, n.order, n.top()))
    }

    /// `n / d`, for a `d` that is not zero. Only the leading bits of each are read.
    pub fn fraction(self, n: &Integer, d: &Integer) -> Attempt<Ball> {
        if !d.is_negative() && d.is_power_of_two() {
            return Ok(self.integer(n)?.scaled(1 - d.bit_length() as i64));
        }
        self.div(&self.integer(n)?, &self.integer(d)?)
    }

    pub fn rational(self, q: &Rational) -> Attempt<Ball> {
        self.fraction(&q.numerator(), &q.denominator())
    }

    /// For a finite `x`. A float keeps all its bits.
    #[inline(never)]
    pub fn real(self, x: Real) -> Attempt<Ball> {
        Ok(Ball::point(match x {
            Real::Exact(q) => return self.rational(q),
            Real::Flonum(x) => Dyadic::of_double(x),
            Real::Float(x) => Dyadic::of_span(x.span(&mut 0), usize::MAX, self.meter)?,
        }))
    }

    /// A finite real as an exponential's argument, with the bits that its whole part takes.
    #[inline(never)]
    pub fn exponent(self, x: Real) -> Attempt<Ball> {
        let whole = if let Real::Exact(q) = x { q.binary_order().clamp(0, 64) } else { 0 };
        self.with_bits(self.bits + whole as u64).real(x)?.saturated()
    }

    pub(super) fn shortened(self, x: &Ball) -> Result<Ball> {
        Ok(Ball::around(Dyadic::of_span(x.mid.span(), self.len(), self.meter)?, x.radius))
    }

    /// `1 - |x|`, with no bits lost to cancellation.
    pub fn distance_below_one(self, x: Real) -> Attempt<Ball> {
        let Real::Exact(q) = x else {
            has::need(has::FLOATS)?;
            return Ok(self.sub(&Ball::ONE, &self.real(x)?.abs())?);
        };
        let (n, d) = q.parts();
        self.fraction(&d.sub(&n.abs(self.meter)?, self.meter)?, &d)
    }

    #[inline]
    pub fn add(self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.combine(a, b, false)
    }

    #[inline]
    pub fn sub(self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.combine(a, b, true)
    }

    /// `add`, or `sub` if it `subtracts`.
    #[inline(never)]
    pub fn combine(self, a: &Ball, b: &Ball, subtracts: bool) -> Result<Ball> {
        self.meter.charge(OVERHEAD)?;
        let (x, y) = (a.mid.span(), b.mid.span().negate_if(subtracts));
        let radius = a.radius + b.radius;
        return_short!(self, |out| short::sum(out, x, y), radius);
        Ok(Ball::around(Dyadic::sum(x, y, self.len(), self.meter)?, radius))
    }

    #[inline(never)]
    pub fn mul(self, a: &Ball, b: &Ball) -> Result<Ball> {
        self.meter.charge(OVERHEAD)?;
        let (x, y) = (a.mid.span(), b.mid.span());
        let radius = Radius::above(x) * b.radius + (Radius::above(y) + b.radius) * a.radius;
        return_short!(self, |out| short::product(out, x, y), radius);
        Ok(Ball::around(Dyadic::product(x, y, self.len(), self.meter)?, radius))
    }

    #[inline]
    pub fn square(self, a: &Ball) -> Result<Ball> {
        self.mul(a, a)
    }

    /// `a b + c d`.
    #[inline(never)]
    pub fn dot(self, a: &Ball, b: &Ball, c: &Ball, d: &Ball) -> Result<Ball> {
        self.add(&self.mul(a, b)?, &self.mul(c, d)?)
    }

    #[inline(never)]
    pub fn div(self, a: &Ball, b: &Ball) -> Attempt<Ball> {
        if b.contains_zero() {
            return Err(Halt::Imprecise);
        }
        self.meter.charge(OVERHEAD)?;
        let (x, y) = (a.mid.span(), b.mid.span());
        // The quotients of two points differ by at most (ra + |a / b| rb) / (|b| - rb).
        let spread = a.radius + (Radius::above(x) * b.radius).scaled(1 - y.order);
        let radius = spread.over(y, b.radius).ok_or(Halt::Imprecise)?;
        return_short!(self, |out| short::quotient(out, x, y), radius);
        Ok(Ball::around(Dyadic::quotient(x, y, self.len(), self.meter)?, radius))
    }

    #[inline(never)]
    pub fn sqrt(self, a: &Ball) -> Attempt<Ball> {
        if a.is_zero() {
            return Ok(Ball::ZERO);
        } else if a.contains_zero() || a.is_negative() {
            return Err(Halt::Imprecise);
        }
        // The root of a point is within r / sqrt(m) of the midpoint's.
        let (x, radius) = (a.mid.span(), a.radius.over_root(a.mid.span()));
        return_short!(self, |out| short::root(out, x), radius);
        Ok(Ball::around(Dyadic::root(x, self.len(), self.meter)?, radius))
    }

    /// For `count >= 1`.
    pub fn pow(self, x: &Ball, count: u64) -> Result<Ball> {
        let mut power = x.clone();
        for bit in (0..count.ilog2()).rev() {
            power = self.square(&power)?;
            if count >> bit & 1 == 1 {
                power = self.mul(&power, x)?;
            }
        }
        Ok(power)
    }
}
