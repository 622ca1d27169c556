//! The four operations, to any precision. An exact operand counts at its true value.

use super::dyadic::{Dyadic, len_for};
use super::quotient::Quotient;
use crate::error::Result;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex::{Complex, PartArithmetic};
use crate::kinds::flonum;
use crate::kinds::positional::RoundingMode;
use crate::kinds::real::Real;
use crate::meter::Meter;

/// Gives numbers that round to `precision` bits as the true results do.
#[derive(Clone, Copy)]
pub struct Arithmetic<'m> {
    pub precision: u64,
    /// It gives its sign to a sum that cancels.
    pub mode: RoundingMode,
    pub meter: &'m Meter,
}

impl PartArithmetic for Arithmetic<'_> {
    type Part = Dyadic;

    fn zero() -> Dyadic {
        Dyadic::ZERO
    }

    fn negated(part: Dyadic) -> Dyadic {
        part.negate_if(true)
    }

    #[inline(never)]
    fn alone(self, x: Real) -> Result<Dyadic> {
        match x.to_span(&mut 0) {
            Some(x) => Dyadic::of_span(x, len_for(self.precision), self.meter),
            None => Quotient::of(x, self.meter)?.cut(self.precision, self.meter),
        }
    }

    #[inline(never)]
    fn apply(self, operation: Operation, x: Real, y: Real) -> Result<Dyadic> {
        let Self { precision, meter, .. } = self;
        let scales = matches!(operation, Mul | Divide);
        if !x.is_finite() || !y.is_finite() || scales && (x.is_zero() || y.is_zero()) {
            return Ok(Dyadic::of_double(flonum::apply(operation, x.sign_like(), y.sign_like())));
        }
        let (a, b) = (Quotient::of(x, meter)?, Quotient::of(y, meter)?);
        let mut result = match operation {
            Add | Sub => a.plus(&b.negate_if(operation == Sub), precision, meter)?,
            Mul => a.times(&b, meter)?,
            Divide => a.over(&b, meter)?,
        }
        .cut(precision, meter)?;
        if result.is_zero() {
            let signs = [x.has_minus_sign(), y.has_minus_sign() != (operation == Sub)];
            result.negative =
                if signs[0] == signs[1] { signs[0] } else { self.mode == RoundingMode::Floor };
        }
        Ok(result)
    }

    /// A product's parts round as the true ones do, and a quotient's nearly always.
    fn mix(self, operation: Operation, z: Complex, w: Complex) -> Result<[Dyadic; 2]> {
        let Self { precision, meter, .. } = self;
        let (by_class, is_all) = z.mix_by_class(operation, w);
        if is_all {
            return Ok(by_class.map(Dyadic::of_double));
        }
        let of = |part| Quotient::of(part, meter);
        let (a, b, c, d) = (&of(z.re)?, &of(z.im)?, &of(w.re)?, &of(w.im)?);
        let dot = |[a, b, c, d]: [&Quotient; 4], subtracts: bool| {
            let second = c.times(d, meter)?.negate_if(subtracts);
            a.times(b, meter)?.plus(&second, 2 * precision + 64, meter)
        };
        let multiplies = operation == Mul;
        let mut parts = [dot([a, c, b, d], multiplies)?, dot([b, c, a, d], !multiplies)?];
        if !multiplies {
            let norm = dot([c, c, d, d], false)?;
            parts = [parts[0].over(&norm, meter)?, parts[1].over(&norm, meter)?];
        }
        let finish = |index: usize| {
            let mut part = parts[index].cut(precision, meter)?;
            if part.is_zero() {
                part.negative = by_class[index].to_bits() == (-0f64).to_bits();
            }
            Ok(part)
        };
        finish(0).and_then(|re| Ok([re, finish(1)?]))
    }
}
