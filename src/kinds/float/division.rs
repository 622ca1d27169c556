//! The division families and rounding to integers, however far apart the exponents are.

use super::arithmetic::Arithmetic;
use super::dyadic::Dyadic;
use super::format::Grid;
use super::quotient::Quotient;
use crate::error::{Cause, Result};
use crate::kinds::complex::PartArithmetic;
use crate::kinds::positional::RoundingMode;
use crate::kinds::real::Real;
use crate::kinds::{Operation, Rounding, flonum};
use crate::limbs::floating::{self, Head, Span};
use crate::limbs::with_scratch;
use crate::meter::Meter;
use crate::value::Integer;
use std::cmp::Ordering;

impl Span<'_> {
    /// The integer that `rounding` makes of a quotient by 1, with this sign.
    pub fn round(self, rounding: Rounding, meter: &Meter) -> Result<Dyadic> {
        if !self.is_ordinary() || self.is_integer() {
            return Dyadic::of_span(self, usize::MAX, meter);
        }
        let mode = match rounding {
            Rounding::Floor | Rounding::Euclidean => RoundingMode::Floor,
            Rounding::Ceiling => RoundingMode::Ceiling,
            Rounding::Truncate => RoundingMode::Truncate,
            Rounding::Nearest | Rounding::Centered => RoundingMode::HalfEven,
        };
        let precision = self.order.max(1) as u64;
        let integers = Grid { precision, least_order: 1, most_order: i64::MAX, is_gradual: true };
        with_scratch(precision.div_ceil(64) as usize, meter, |limbs| {
            let rest = floating::load(limbs, self.limbs);
            let head = Head { negative: self.negative, order: self.order, rest };
            let order = integers.round(limbs, head, mode).order;
            let limbs = if order == Span::ZERO { &[][..] } else { limbs };
            Dyadic::of_span(Span { order, limbs, ..self }, usize::MAX, meter)
        })
    }
}

impl Arithmetic<'_> {
    /// As `Real::divide`.
    pub fn divide(self, x: Real, y: Real, rounding: Rounding) -> Result<[Dyadic; 2]> {
        let (meter, is_negative) = (self.meter, x.has_minus_sign() != y.has_minus_sign());
        if !x.is_finite() || !y.is_finite() {
            let (quotient, rest) = flonum::divide(x.sign_like(), y.sign_like(), rounding);
            let is_dividend = rest.is_finite() && !x.is_zero();
            let rest = if is_dividend { self.alone(x)? } else { Dyadic::of_double(rest) };
            return Ok([Dyadic::of_double(quotient), rest]);
        } else if x.is_zero() {
            return Ok([Dyadic::ZERO.negate_if(is_negative), Dyadic::ZERO]);
        }
        let ((a, b, x_twos), (c, d, y_twos)) = (x.to_parts(meter)?, y.to_parts(meter)?);
        let (top, bottom, gap) = (a.mul(&d, meter)?, c.mul(&b, meter)?, x_twos - y_twos);
        if gap < -(top.bit_length() as i64) - 2 {
            return self.divide_small_dividend(x, y, rounding);
        }
        // The quotient is then further than 1 from each float that it does not equal. The remainder,
        // and the parity that a tie looks at, repeat with twice the divisor.
        let is_far = gap > (self.precision + 2 * bottom.bit_length()) as i64 + 4;
        let top = if is_far {
            let (twice, count) =
                (bottom.abs(meter)?.shift(1, meter)?, Integer::from_i64(gap, meter)?);
            let power = Integer::from_i32(2).power_mod(&count, &twice, meter)?;
            top.mul(&power.ok_or(Cause::Internal)?, meter)?
        } else {
            top.shift(gap.max(0), meter)?
        };
        let (whole, rest) = top.divide(&bottom.shift((-gap).max(0), meter)?, rounding, meter)?;
        let mut quotient = match is_far {
            true => self.apply(Operation::Divide, x, y)?,
            false => Dyadic::of_integer(&whole, meter)?,
        };
        quotient.negative = is_negative;
        let unit = Dyadic::of_integer(&b.mul(&d, meter)?, meter)?;
        let rest =
            Quotient::new(Dyadic::of_integer(&rest, meter)?.scaled(x_twos.min(y_twos)), unit);
        Ok([quotient, rest.cut(self.precision, meter)?])
    }

    /// For a dividend under half of the divisor.
    fn divide_small_dividend(self, x: Real, y: Real, rounding: Rounding) -> Result<[Dyadic; 2]> {
        let (x_negative, y_negative) = (x.has_minus_sign(), y.has_minus_sign());
        let steps =
            rounding.steps_away(x_negative, y_negative, false, || Result::Ok(Ordering::Less))?;
        let (quotient, rest) = match steps {
            false => (Dyadic::ZERO, self.alone(x)?),
            true if x_negative == y_negative => (Dyadic::ONE, self.apply(Operation::Sub, x, y)?),
            true => (Dyadic::ONE, self.apply(Operation::Add, x, y)?),
        };
        Ok([quotient.negate_if(x_negative != y_negative), rest])
    }
}
