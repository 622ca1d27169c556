//! Balls from numbers, and arithmetic on them. An operation on exact balls whose result fits stays exact.

use super::radius::Radius;
use super::{Ball, Halt, Precision};
use crate::error::Result;
use crate::has;
use crate::kinds::float::{Dyadic, span_of_small};
use crate::kinds::real::Real;
use crate::limbs::floating::{by_length, short};
use crate::value::{Integer, Rational};

/// What an operation costs beside its limbs, in the meter's units.
const OVERHEAD: usize = 20;

/// Returns a ball of a few limbs, if the unrolled operation takes its operands. Doubles seldom gain.
macro_rules! return_short {
    ($at:expr, $fill:expr, $radius:expr) => {
        by_length!(if has::LONG_FLOATS { $at.len() } else { 0 }, LEN in [2, 3, 4, 5] => {
            // A closure that is left out of line would put the limbs in memory.
            if let Some(mid) = Dyadic::short::<LEN>(#[inline(always)] $fill) {
                return Ball::around(mid, $radius);
            }
        })
    };
}

impl Precision<'_> {
    /// The result of an operation, on operands that leave it in doubt by `radius`.
    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    pub(super) fn around(self, mid: Result<Dyadic>, radius: Radius) -> Ball {
        mid.map_or_else(|error| self.halt(error.into()), |mid| Ball::around(mid, radius))
    }

    /// Charges for an operation, and tells whether to leave it out.
    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    fn is_halted(self) -> bool {
        self.go_on().is_err() || self.checked(self.meter().charge(OVERHEAD)).is_none()
    }

    #[inline(never)]
    pub fn integer(self, n: &Integer) -> Ball {
        self.around(Dyadic::of_limbs(n.signed(&mut 0), 0, self.len(), self.meter()), Radius::ZERO)
    }

    pub fn exactly(self, n: &Integer) -> Ball {
        self.with_bits(n.bit_length()).integer(n)
    }

    #[inline]
    pub fn small(n: i64) -> Ball {
        let limb = &mut 0;
        let n = span_of_small(n, limb);
        Ball::point(Dyadic::word(n.negative, n.order, n.top()))
    }

    /// `n / d`, for a `d` that is not zero. Only the leading bits of each are read.
    pub fn fraction(self, n: &Integer, d: &Integer) -> Ball {
        if !d.is_negative() && d.is_power_of_two() {
            return self.integer(n).scaled(1 - d.bit_length() as i64);
        }
        self.div(&self.integer(n), &self.integer(d))
    }

    pub fn rational(self, q: &Rational) -> Ball {
        self.fraction(&q.numerator(), &q.denominator())
    }

    /// For a finite `x`. A float keeps all its bits.
    #[inline(never)]
    pub fn real(self, x: Real) -> Ball {
        match x {
            Real::Exact(q) => self.rational(q),
            Real::Flonum(x) => Ball::point(Dyadic::of_double(x)),
            Real::Float(x) => {
                self.around(Dyadic::of_span(x.span(&mut 0), usize::MAX, self.meter()), Radius::ZERO)
            }
        }
    }

    /// A finite real as an exponential's argument, with the bits that its whole part takes.
    #[inline(never)]
    pub fn exponent(self, x: Real) -> Ball {
        let whole = if let Real::Exact(q) = x { q.binary_order().clamp(0, 64) } else { 0 };
        self.saturated(self.with_bits(self.bits + whole as u64).real(x))
    }

    pub(super) fn shortened(self, x: &Ball) -> Ball {
        self.around(Dyadic::of_span(x.mid.span(), self.len(), self.meter()), x.radius)
    }

    /// `1 - |x|`, with no bits lost to cancellation.
    pub fn distance_below_one(self, x: Real) -> Ball {
        let Real::Exact(q) = x else { return self.sub(Ball::one(), &self.real(x).abs()) };
        let ((n, d), meter) = (q.parts(), self.meter());
        self.step(|| Ok(self.fraction(&d.sub(&n.abs(meter)?, meter)?, &d)))
    }

    #[inline]
    pub fn add(self, a: &Ball, b: &Ball) -> Ball {
        self.combine(a, b, false)
    }

    #[inline]
    pub fn sub(self, a: &Ball, b: &Ball) -> Ball {
        self.combine(a, b, true)
    }

    /// `add`, or `sub` if it `subtracts`.
    #[inline(never)]
    pub fn combine(self, a: &Ball, b: &Ball, subtracts: bool) -> Ball {
        if self.is_halted() {
            return Ball::ONE;
        }
        let (x, y, radius) = (a.mid.span(), b.mid.span().negate_if(subtracts), a.radius + b.radius);
        return_short!(self, |out| short::sum(out, x, y), radius);
        self.around(Dyadic::sum(x, y, self.len(), self.meter()), radius)
    }

    #[inline(never)]
    pub fn mul(self, a: &Ball, b: &Ball) -> Ball {
        if self.is_halted() {
            return Ball::ONE;
        }
        let (x, y) = (a.mid.span(), b.mid.span());
        let radius = Radius::above(x) * b.radius + (Radius::above(y) + b.radius) * a.radius;
        return_short!(self, |out| short::product(out, x, y), radius);
        self.around(Dyadic::product(x, y, self.len(), self.meter()), radius)
    }

    #[inline]
    pub fn square(self, a: &Ball) -> Ball {
        self.mul(a, a)
    }

    /// `a b + c d`.
    #[inline(never)]
    pub fn dot(self, a: &Ball, b: &Ball, c: &Ball, d: &Ball) -> Ball {
        self.add(&self.mul(a, b), &self.mul(c, d))
    }

    #[inline(never)]
    pub fn div(self, a: &Ball, b: &Ball) -> Ball {
        if self.is_halted() || b.contains_zero() {
            return self.halt(Halt::Imprecise);
        }
        let (x, y) = (a.mid.span(), b.mid.span());
        // The quotients of two points differ by at most (ra + |a / b| rb) / (|b| - rb).
        let spread = a.radius + (Radius::above(x) * b.radius).scaled(1 - y.order);
        let Some(radius) = spread.over(y, b.radius) else { return self.halt(Halt::Imprecise) };
        return_short!(self, |out| short::quotient(out, x, y), radius);
        self.around(Dyadic::quotient(x, y, self.len(), self.meter()), radius)
    }

    #[inline(never)]
    pub fn sqrt(self, a: &Ball) -> Ball {
        if a.is_zero() {
            return Ball::ZERO;
        } else if self.is_halted() || a.contains_zero() || a.is_negative() {
            return self.halt(Halt::Imprecise);
        }
        // The root of a point is within r / sqrt(m) of the midpoint's.
        let (x, radius) = (a.mid.span(), a.radius.over_root(a.mid.span()));
        return_short!(self, |out| short::root(out, x), radius);
        self.around(Dyadic::root(x, self.len(), self.meter()), radius)
    }

    /// For `count >= 1`.
    pub fn pow(self, x: &Ball, count: u64) -> Ball {
        let mut power = x.clone();
        for bit in (0..count.ilog2()).rev() {
            power = self.square(&power);
            if count >> bit & 1 == 1 {
                power = self.mul(&power, x);
            }
        }
        power
    }
}
