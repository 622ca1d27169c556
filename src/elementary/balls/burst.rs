//! Brent's bit-burst: an argument is cut into pieces that double in length as they fall in size, and
//! each piece's series is summed by binary splitting. It is for the longest floats.

use super::radius::Radius;
use super::splitting::{Run, Terms};
use super::{Attempt, Ball, Precision};
use crate::has;
use crate::kinds::float::Dyadic;
use crate::limbs::floating::Span;
use crate::value::Integer;

/// From this precision it beats rectangular splitting.
const LEAST_BITS: u64 = 400_000;
/// The same for an argument that is one piece, as 1 is.
const ONE_PIECE_BITS: u64 = 12_000;
/// The bits after the point in the first piece.
const FIRST_BITS: i64 = 16;

impl Precision<'_> {
    /// A tiny argument has so short a series that it gains nothing.
    pub(super) fn suits_burst(self, x: Span) -> bool {
        let is_one_piece = || x.significant_bits() as i64 - x.order <= FIRST_BITS;
        has::LONG_FLOATS
            && self.bits >= ONE_PIECE_BITS
            && x.order > -(self.bits as i64) / 4096
            && (self.bits >= LEAST_BITS || is_one_piece())
    }

    /// Calls `take` with each piece of `|x|`, as `odd / 2^twos`. Returns a bound on what is left.
    fn for_pieces(
        self,
        x: Span,
        take: &mut dyn FnMut(&Integer, u64) -> Attempt<()>,
    ) -> Attempt<Radius> {
        let meter = self.meter();
        let (mut left, twos) = Span { negative: false, ..x }.to_parts(meter)?;
        let mut end = FIRST_BITS;
        while !left.is_zero() && end / 2 < self.bits as i64 {
            let below = (-twos - end).max(0);
            let piece = left.shift(-below, meter)?;
            if let Some(zeros) = piece.trailing_zeros() {
                left = left.sub(&piece.shift(below, meter)?, meter)?;
                let unit = twos + below + zeros as i64;
                take(&piece.shift(unit.max(0) - zeros as i64, meter)?, (-unit).max(0) as u64)?;
            }
            end *= 2;
        }
        Ok(if left.is_zero() { Radius::ZERO } else { Radius::power_of_two(-end / 2) })
    }

    /// From this power on, the exponential's terms at the piece come to less than `2^-bits`.
    fn powers_needed(self, odd: &Integer, twos: u64) -> u64 {
        let zeros = twos as i64 - odd.bit_length() as i64;
        let (mut count, mut decay) = (0u64, 0);
        while decay < self.bits as i64 + 2 {
            count += 1;
            decay += zeros + i64::from(count.ilog2());
        }
        count + 2
    }

    /// `e^|x|`, for `|x| < 2`.
    pub(super) fn exp_by_burst(self, x: Span) -> Attempt<Ball> {
        let (mut top, mut bottom) = (Ball::ONE, Ball::ONE);
        let left = self.for_pieces(x, &mut |odd, twos| {
            let term = |k| {
                Ok(Run { p: odd.clone(), q: Integer::from_i128(k, self.meter())?, t: odd.clone() })
            };
            let [t, q] =
                &self.split(&Terms { term: &term, twos }, self.powers_needed(odd, twos))?;
            (top, bottom) = (self.mul(&top, &self.add(t, q)), self.mul(&bottom, q));
            Ok(())
        })?;
        Ok(self.div(&top, &bottom).widened(left.scaled(3)))
    }

    /// The sine and cosine of `|x|`, which is under 1.
    pub(super) fn sin_cos_by_burst(self, x: Span) -> Attempt<[Ball; 2]> {
        let (meter, mut point) = (self.meter(), [Ball::ONE, Ball::ZERO]);
        let left = self.for_pieces(x, &mut |odd, twos| {
            let square = odd.square(meter)?.negate(meter)?;
            let term = |k: i128| {
                let q = Integer::from_i128(2 * k * (2 * k + 1), meter)?;
                Ok(Run { p: square.clone(), q, t: square.clone() })
            };
            let count = self.powers_needed(odd, twos) / 2;
            let [t, q] = &self.split(&Terms { term: &term, twos: 2 * twos }, count)?;
            let piece = Ball::point(Dyadic::of_integer(odd, meter)?.scaled(-(twos as i64)));
            let sin = self.mul(&self.div(&self.add(t, q), q), &piece);
            let cos = self.sqrt(&self.sub(Ball::one(), &self.square(&sin)));
            point = self.complex_mul(&point, &[cos, sin]);
            Ok(())
        })?;
        let [cos, sin] = point.map(|part| part.widened(left));
        Ok([sin, cos])
    }
}
