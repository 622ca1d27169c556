//! From a formula in balls to a number that rounds as its value does, in any format and mode.

use super::{Attempt, Ball, Halt, Patch, Precision, Work};
use crate::error::{Cause, Result};
use crate::kinds::Operation;
use crate::kinds::complex::PartArithmetic;
use crate::kinds::float::{Arithmetic, Dyadic, MOST_ORDER, Quotient};
use crate::kinds::positional::RoundingMode;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::system::shelf::Shelf;
use crate::value::Integer;
use std::f64::consts::FRAC_PI_4;

/// A formula loses about 14 of these, and one result in a thousand then needs a second try.
const GUARD_BITS: u64 = 24;
/// A part of a complex result is taken once its ball has this many bits to spare.
const PART_BITS: u64 = 8;

/// What a result is for.
#[derive(Clone, Copy)]
pub struct Goal<'m> {
    pub precision: u64,
    /// The size limit, which an angle's whole part must be within.
    pub max_bits: u64,
    pub meter: &'m Meter,
    pub shelf: Option<&'m Shelf>,
}

impl Ball {
    /// Whether it holds no number of `precision + 1` bits, unless that is its only point.
    fn settles(&self, precision: u64) -> bool {
        let mid = self.mid.span();
        let Ok(known) = u64::try_from(mid.order.saturating_sub(self.radius.order)) else {
            return false;
        };
        // Among the bits that the radius does not reach, those after that many must be mixed.
        let first = (mid.window(precision + 1) as i64 >> 63) as u64;
        let mut starts = (precision + 1..known.min(64 * mid.limbs.len() as u64 + 64)).step_by(64);
        self.is_exact()
            || starts.any(|start| {
                (mid.window(start) ^ first) >> 64u64.saturating_sub(known - start) != 0
            })
    }
}

impl<'m> Goal<'m> {
    #[inline]
    fn refine<T>(self, formula: impl Fn(Precision, bool) -> Attempt<T>) -> Result<T> {
        let first = (self.precision + GUARD_BITS).next_multiple_of(64);
        Work::new(self.meter, self.shelf).at(first).refine(|at| formula(at, at.bits == first))
    }

    pub fn arithmetic(self) -> Arithmetic<'m> {
        Arithmetic { precision: self.precision, mode: RoundingMode::HalfEven, meter: self.meter }
    }

    /// For a value that no float holds, or that `formula` gives exactly.
    #[inline]
    pub fn real(self, formula: &dyn Fn(Precision) -> Ball) -> Result<Dyadic> {
        self.real_unless(formula, &|| Ok(None))
    }

    /// `real`, where `exactly` gives any value that a float could hold. It is seldom asked.
    #[inline(never)]
    pub fn real_unless(
        self,
        formula: &dyn Fn(Precision) -> Ball,
        exactly: &dyn Fn() -> Result<Option<Dyadic>>,
    ) -> Result<Dyadic> {
        self.refine(|at, is_first| match at.attempt(|at| Ok(formula(at))) {
            Ok(ball) if ball.settles(self.precision) => Ok(ball.mid),
            Err(Halt::Failed(error)) => Err(error.into()),
            _ if is_first => exactly()?.ok_or(Halt::Imprecise),
            _ => Err(Halt::Imprecise),
        })
    }

    /// Both parts of a formula's value, each within 2^-8 ulp. One that is zero must be exactly so.
    #[inline(never)]
    pub fn parts(self, formula: &dyn Fn(Precision) -> Patch) -> Result<[Dyadic; 2]> {
        let is_known = |part: &Ball| {
            part.has_bits(self.precision + PART_BITS) || part.order() < -2 * MOST_ORDER
        };
        self.refine(|at, _| match formula(at) {
            parts if parts.iter().all(is_known) => Ok(parts.map(|part| Dyadic::ZERO.or(part.mid))),
            _ => Err(Halt::Imprecise),
        })
    }

    /// A value that doubles have found by the arguments' classes: a zero, an infinity, a NaN, 1 or
    /// the double nearest a multiple of `pi / 4`.
    #[inline(never)]
    pub fn lift(self, by_class: f64) -> Result<Dyadic> {
        let eighths = (1..=4).find(|&count| by_class.abs() == f64::from(count) * FRAC_PI_4);
        let Some(eighths) = eighths else { return Ok(Dyadic::of_double(by_class)) };
        let angle = self.real(&|at| at.mul(&at.pi(), &Precision::small(eighths.into())))?;
        Ok(angle.scaled(-2).negate_if(by_class < 0.0))
    }

    /// Refuses an angle that would take more of pi than the size limit has bits.
    #[inline(never)]
    pub fn admit_angle(self, x: Real) -> Result<()> {
        let is_huge =
            matches!(x, Real::Float(_)) && x.is_finite() && x.order() > self.max_bits as i64;
        if is_huge { Err(Cause::TooLarge.into()) } else { Ok(()) }
    }

    /// For a number that differs from 1 by under `2^-(precision + 2)`, on the side that it names.
    #[inline(never)]
    pub fn beside_one(self, is_above: bool) -> Result<Dyadic> {
        Quotient::from(Dyadic::ONE).beside(is_above, self.precision, self.meter)
    }

    /// `n * radix^scale`, for a positive `n` and a scale of up to 2^58.
    #[inline(never)]
    pub fn scaled(self, n: &Integer, radix: u32, scale: i64) -> Result<Dyadic> {
        let (zeros, count, meter) = (radix.trailing_zeros(), scale.unsigned_abs(), self.meter);
        let (odd, twos) = (radix >> zeros, scale * i64::from(zeros));
        if count * u64::from(radix.ilog2()) > n.bit_length() + 2 * MOST_ORDER as u64 {
            return Ok(Dyadic::out_of_range(scale > 0));
        }
        // A power with more bits than both can neither make a float nor cancel.
        let size = if count * u64::from(odd.ilog2()) > self.precision + n.bit_length() + 2 {
            self.real(&|at| {
                let at = at.plus(count.ilog2().into());
                let (n, power) = (at.integer(n), at.pow(&Precision::small(odd.into()), count));
                if scale < 0 { at.div(&n, &power) } else { at.mul(&n, &power) }
            })?
        } else {
            let power = Integer::from_i32(odd as i32).pow(count, meter)?;
            let (n, power) = (Real::Exact(n), Real::Exact(&power));
            let operation = if scale < 0 { Operation::Divide } else { Operation::Mul };
            self.arithmetic().apply(operation, n, power)?
        };
        Ok(size.scaled(twos))
    }
}
