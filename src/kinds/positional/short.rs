//! `Fraction` for the reals whose terms are words, with no allocation.

use super::{PowerOfTen, Quarters, Rest, RoundingMode, decimal_order};
use crate::kinds::flonum;
use crate::kinds::real::Real;
use crate::limbs;
use crate::value::Rational;
use std::hint::select_unpredictable;

/// `n / d * 2^twos`.
#[derive(Clone, Copy)]
pub struct Short {
    pub(super) n: u64,
    pub(super) d: u64,
    pub(super) twos: i64,
}

/// Where the digits stop.
#[derive(Clone, Copy)]
pub enum Cut {
    /// After this many, at least one and at most `FAR`.
    Significant(i64),
    /// This far past the point, or before it if negative: at most `FAR`.
    Places(i64),
}

impl Short {
    /// The magnitude of a finite real.
    #[inline]
    pub fn of(x: Real) -> Option<Self> {
        #[inline(never)]
        fn terms(q: &Rational) -> (u64, u64) {
            let (n, d) = q.parts();
            n.to_small().zip(d.to_small()).map_or((0, 0), |(n, d)| (n.unsigned_abs(), d as u64))
        }
        let ((n, twos), d) = match x {
            Real::Flonum(x) => (flonum::decompose(x), 1),
            Real::Exact(q) => Some(terms(q)).filter(|&(_, d)| d != 0).map(|(n, d)| ((n, 0), d))?,
            Real::Float(_) => return None,
        };
        Some(Self { n, d, twos })
    }

    /// Its value, if that is an integer with no more bits than `n`.
    #[inline]
    pub fn to_integer(self) -> Option<u64> {
        let shift = (self.twos.wrapping_neg() as u64).min(64);
        (self.d == 1 && shift <= self.n.trailing_zeros().into()).then(|| self.n >> (shift % 64))
    }

    /// Its decimal digits as an integer of at most 19, and their count of places. Significant digits
    /// are exactly as many as were asked for, unless all are zeros.
    // It shrinks to its caller's cut, and keeps the results in registers.
    #[inline(always)]
    pub fn rounded(self, negative: bool, cut: Cut, mode: RoundingMode) -> Option<(u64, i64)> {
        let (mut places, limit) = match cut {
            Cut::Places(places) => (places, u64::MAX),
            Cut::Significant(count) => {
                let twos = i64::from((self.n | 1).ilog2()) + self.twos;
                let twos = twos - if self.d > 1 { i64::from(self.d.ilog2()) + 1 } else { 0 };
                let order = if self.n == 0 { 0 } else { decimal_order(twos) };
                (count - 1 - order, limbs::power_of_ten(count as u64).filter(|_| count < 19)?)
            }
        };
        let mut quarters = self.quarters(places)?;
        if let Cut::Significant(_) = cut {
            // The order may have been one too low.
            let is_long = quarters.whole() >= limit;
            quarters = select_unpredictable(is_long, quarters.over(10), quarters);
            places -= i64::from(is_long);
        }
        let n = quarters.rounded(negative, mode);
        Some(if n == limit { (n / 10, places - 1) } else { (n, places) })
    }

    /// It times `10^places`, if that has at most 62 bits.
    // As a call, with `self` in memory, it adds a tenth to a double's time.
    #[cfg_attr(not(small), inline(always))]
    pub(super) fn quarters(self, places: i64) -> Option<Quarters> {
        if self.n == 0 {
            return Some(Quarters::new(0, false));
        } else if self.d > 1 {
            let (whole, rest) = truncated(self.n.into(), self.d, self.twos, 10, places)?;
            return Quarters::join(whole, rest);
        }
        let (power, zeros) = (PowerOfTen::new(places)?, self.n.leading_zeros());
        let (top, more) = power.times(self.n << zeros)?;
        let below_half = u64::try_from(i64::from(zeros) - 1 - power.twos - self.twos).ok()?;
        match below_half {
            0 => None,
            1..64 => Some(Quarters::new(top >> below_half, more || top << (64 - below_half) != 0)),
            _ => Some(Quarters::new(0, true)),
        }
    }
}

/// The whole part of `n / d * 2^twos * radix^places`, and the rest, where two words will do.
#[inline(never)]
pub(super) fn truncated(
    n: u128,
    d: u64,
    twos: i64,
    radix: u32,
    places: i64,
) -> Option<(u128, Rest)> {
    let odd = match radix {
        10 => PowerOfTen::fives(places.unsigned_abs())?,
        _ => u64::from(radix >> radix.trailing_zeros())
            .checked_pow(places.unsigned_abs().try_into().ok()?)?,
    };
    let (n, d) =
        if places < 0 { (n, d.checked_mul(odd)?) } else { (n.checked_mul(odd.into())?, d) };
    let twos = twos + places * i64::from(radix.trailing_zeros()) + 1;
    let (n, is_cut) = match twos {
        -127..0 => (n >> -twos, i64::from(n.trailing_zeros()) < -twos),
        _ => ((twos as u64 <= (n | 1).leading_zeros().into()).then(|| n << twos)?, false),
    };
    let (halves, rest) = if d == 1 { (n, 0) } else { limbs::div_pair(n, d) };
    Some((halves >> 1, Rest::new(halves & 1 == 1, is_cut || rest != 0)))
}
