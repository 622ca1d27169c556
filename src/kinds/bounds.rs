//! Interval arithmetic for Kernel's bounded reals.
//!
//! Each end of a result is the operation on true values, rounded outward by the known direction of
//! its rounding, so it is the tightest double and the FPU's mode is never touched.

use super::flonum::{self, Bits, Rounded, greater, lesser};
use super::real::Real;
use super::{Operation, Rounding};
use crate::error::Result;
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;

/// What is known of a result's true value.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub lower: f64,
    pub upper: f64,
    /// The operation is defined at every point of its operands' intervals.
    pub defined: bool,
}

impl Bounds {
    /// Nothing is known, not even that there is a value.
    pub const UNKNOWN: Self =
        Self { lower: f64::NEG_INFINITY, upper: f64::INFINITY, defined: false };
    /// The identity of `including`.
    pub const EMPTY: Self = Self { lower: f64::INFINITY, upper: f64::NEG_INFINITY, defined: true };

    pub fn new(lower: f64, upper: f64) -> Self {
        Self { lower, upper, defined: true }
    }

    pub fn around(point: Rounded) -> Self {
        Self::new(point.down(), point.up())
    }

    /// Widened to take in `point`. A NaN only marks the operation as not defined everywhere.
    #[inline(never)]
    pub fn including(self, point: Rounded) -> Self {
        Self {
            lower: lesser(self.lower, point.down()),
            upper: greater(self.upper, point.up()),
            defined: self.defined && !point.value.is_nan(),
        }
    }

    pub fn defined_if(self, defined: bool) -> Self {
        Self { defined: self.defined && defined, ..self }
    }
}

/// An operand's possible true values. An exact operand is a point, kept exact.
#[derive(Clone, Copy)]
pub struct Interval<'a> {
    pub lower: Real<'a>,
    pub upper: Real<'a>,
}

impl<'a> Interval<'a> {
    pub fn point(point: Real<'a>) -> Self {
        Self { lower: point, upper: point }
    }

    pub fn new(lower: f64, upper: f64) -> Self {
        Self { lower: Real::Flonum(lower), upper: Real::Flonum(upper) }
    }

    pub fn is_point(self) -> bool {
        match (self.lower, self.upper) {
            (Real::Flonum(lower), Real::Flonum(upper)) => {
                Bits::of(lower).rank() == Bits::of(upper).rank()
            }
            _ => true,
        }
    }

    #[inline(never)]
    pub fn contains_zero(self) -> bool {
        self.lower.sign_like() <= 0.0 && self.upper.sign_like() >= 0.0
    }

    pub fn is_finite(self) -> bool {
        self.lower.is_finite() && self.upper.is_finite()
    }

    pub fn to_bounds(self, meter: &Meter) -> Result<Bounds> {
        Ok(Bounds::new(self.lower.to_flonum(meter)?.down(), self.upper.to_flonum(meter)?.up()))
    }

    pub fn abs(self, meter: &Meter) -> Result<Bounds> {
        let Bounds { lower, upper, .. } = self.to_bounds(meter)?;
        Ok(Bounds::new(greater(0.0, greater(lower, -upper)), greater(upper.abs(), lower.abs())))
    }

    /// If just one end is zero, the interval with that zero signed as its neighbours are, so that a
    /// pole there is approached from inside.
    pub fn one_sided(self) -> Option<Self> {
        match (self.lower.is_zero(), self.upper.is_zero()) {
            (true, false) => Some(Self { lower: Real::Flonum(0.0), ..self }),
            (false, true) => Some(Self { upper: Real::Flonum(-0.0), ..self }),
            _ => None,
        }
    }

    /// The four pairs of ends.
    pub fn corners(self, other: Self) -> impl Iterator<Item = (Real<'a>, Real<'a>)> {
        [self.lower, self.upper].into_iter().flat_map(move |x| [(x, other.lower), (x, other.upper)])
    }

    /// Each operation is monotonic in each operand away from a zero divisor, so the extremes lie
    /// at the corners.
    pub fn apply(self, operation: Operation, other: Self, meter: &Meter) -> Result<Bounds> {
        let pole = operation == Operation::Divide && other.contains_zero();
        let other = match other.one_sided() {
            _ if !pole => other,
            Some(side) => side,
            None if self.lower.is_zero() && self.upper.is_zero() => other,
            None => return Ok(Bounds::UNKNOWN),
        };
        let mut bounds = Bounds::EMPTY;
        for (x, y) in self.corners(other) {
            let corner = x.apply(operation, y, meter)?;
            bounds = bounds.including(corner);
            if corner.value.is_nan() && operation == Operation::Mul {
                // Zero times every finite value short of the infinite end.
                bounds = bounds.including(Rounded::exactly(0.0));
            }
        }
        let zero_meets_infinity = |a: Self, b: Self| a.contains_zero() && !b.is_finite();
        let indeterminate = operation == Operation::Mul
            && (zero_meets_infinity(self, other) || zero_meets_infinity(other, self));
        Ok(bounds.defined_if(!pole && !indeterminate))
    }

    /// Bounds on the quotient and on the remainder.
    pub fn divide(self, divisor: Self, rounding: Rounding, meter: &Meter) -> Result<[Bounds; 2]> {
        let any_remainder = self.remainder_range(divisor, rounding, meter)?;
        if divisor.contains_zero() {
            let quotient = self.quotient_beside_pole(divisor, rounding, meter)?;
            return Ok([quotient, any_remainder].map(|bounds| bounds.defined_if(false)));
        }
        let (mut quotient, mut remainder) = (Bounds::EMPTY, Bounds::EMPTY);
        for (x, y) in self.corners(divisor) {
            let [q, r] = x.divide(y, rounding, meter)?;
            (quotient, remainder) = (quotient.including(q), remainder.including(r));
        }
        // Under one quotient the remainder is linear in both operands; across a step it wraps.
        let one_quotient = quotient.lower == quotient.upper && self.is_finite();
        let linear = one_quotient || self.is_point() && divisor.is_point();
        let remainder = if linear { remainder } else { any_remainder };
        Ok([quotient, remainder].map(|bounds| bounds.defined_if(self.is_finite())))
    }

    /// For a divisor that contains zero.
    fn quotient_beside_pole(
        self,
        divisor: Self,
        rounding: Rounding,
        meter: &Meter,
    ) -> Result<Bounds> {
        let Some(divisor) = divisor.one_sided() else { return Ok(Bounds::UNKNOWN) };
        self.corners(divisor).try_fold(Bounds::EMPTY, |bounds, (x, y)| {
            Ok(bounds.including(match y.is_zero() {
                true => x.apply(Operation::Divide, y, meter)?,
                false => x.divide(y, rounding, meter)?[0],
            }))
        })
    }

    fn remainder_range(self, divisor: Self, rounding: Rounding, meter: &Meter) -> Result<Bounds> {
        let (x, y) = (self.to_bounds(meter)?, divisor.to_bounds(meter)?);
        let reach = divisor.abs(meter)?.upper;
        Ok(match rounding {
            Rounding::Floor => Bounds::new(lesser(0.0, y.lower), greater(0.0, y.upper)),
            Rounding::Ceiling => Bounds::new(lesser(0.0, -y.upper), greater(0.0, -y.lower)),
            Rounding::Truncate => {
                Bounds::new(flonum::clamp(x.lower, -reach, 0.0), flonum::clamp(x.upper, 0.0, reach))
            }
            Rounding::Euclidean => Bounds::new(0.0, reach),
            Rounding::Nearest | Rounding::Centered => {
                let half =
                    Real::Flonum(reach).apply(Operation::Mul, Real::Flonum(0.5), meter)?.up();
                Bounds::new(-half, half)
            }
        })
    }

    /// Bounds on the numerator and on the denominator of a rational in the interval.
    pub fn fraction(self, meter: &Meter) -> Result<[Bounds; 2]> {
        let Bounds { lower, upper, .. } = self.to_bounds(meter)?;
        if lower == upper {
            let (numerator, denominator) = flonum::fraction(lower);
            let denominator = Bounds::new(lesser(denominator, f64::MAX), denominator);
            return Ok([Bounds::new(numerator, numerator), denominator]);
        }
        // A numerator is an integer at least as far from zero as its number.
        let numerator = Bounds::new(
            if lower < 0.0 { f64::NEG_INFINITY } else { lower.ceil() },
            if upper > 0.0 { f64::INFINITY } else { upper.floor() },
        );
        Ok([numerator, Bounds::new(1.0, f64::INFINITY)].map(|b| b.defined_if(self.is_finite())))
    }
}
