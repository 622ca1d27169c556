//! Exponentials and hyperbolic functions. No formula here subtracts nearly equal numbers, so a small
//! result keeps its relative accuracy.

use super::radius::Radius;
use super::series::Curve;
use super::{Ball, Halt, Precision};
use crate::error::Cause;
use crate::kinds::float::{Dyadic, MOST_ORDER};
use crate::limbs::floating::{Span, TOP_BIT};
use crate::limbs::wide;

/// `e` to an argument of this order is out of every format's range, even times another float.
const SATURATION_ORDER: i64 = MOST_ORDER.ilog2() as i64 + 4;

/// `2^63 / log 2`
const LOG2_E: u64 = 0xb8aa_3b29_5c17_f0bb;

/// Up to this order, an argument that would lose its shortness by a reduction is halved instead.
const MOST_HALVED_ORDER: i64 = 16;

/// The integer within 0.6 of `x` times `factor / 2^63`, for an `x` from 1 to 2^59 in size.
#[inline]
pub(super) fn near_multiple(x: Span, factor: u64) -> i64 {
    let halves = (wide::product(x.top(), factor) >> 64) as u64 >> (62 - x.order);
    let count = halves.div_ceil(2) as i64;
    if x.negative { -count } else { count }
}

impl Precision<'_> {
    /// An argument that the exponentials take, and with which a product of one rounds as with `x`.
    #[inline(never)]
    pub fn saturated(self, x: Ball) -> Ball {
        match x.order() > SATURATION_ORDER + 1 {
            true if !x.has_bits(2) => self.halt(Halt::Imprecise),
            true => Ball::point(Dyadic::word(x.mid.negative, SATURATION_ORDER, TOP_BIT)),
            false => x,
        }
    }

    /// The magnitude of the sine, circular or hyperbolic, from the versine.
    #[inline]
    pub(super) fn sine_from(self, versine: &Ball, curve: Curve) -> Ball {
        self.sqrt(&self.mul(versine, &self.combine(Ball::two(), versine, curve == Curve::Circle)))
    }

    /// `e^x - 1`, for a midpoint under 1 in size.
    #[inline(never)]
    pub(super) fn growth(self, x: &Ball) -> Ball {
        let mid = x.mid.span();
        let growth = if x.is_wide() || mid.order > 0 {
            return self.halt(Halt::Imprecise);
        } else if self.suits_burst(mid) {
            let wide = self.plus(mid.order.unsigned_abs() + 16);
            self.sub(&wide.exp_by_halves(x), Ball::one())
        } else {
            let versine = self.versine(mid, Curve::Hyperbola);
            self.combine(&versine, &self.sine_from(&versine, Curve::Hyperbola), mid.negative)
        };
        growth.widened(x.radius.scaled(2))
    }

    /// The exponential of the midpoint, by the bit-burst.
    fn exp_by_halves(self, x: &Ball) -> Ball {
        let halvings = (x.mid.order - 1).max(0);
        let small = Span { order: x.mid.order - halvings, ..x.mid.span() };
        let wide = self.with_bits(self.bits + halvings as u64);
        let power = wide.pow(&wide.step(|| wide.exp_by_burst(small)), 1 << halvings);
        if x.is_negative() { self.div(Ball::one(), &power) } else { power }
    }

    /// For an `x` that is `saturated`.
    #[inline(never)]
    pub fn exp(self, x: &Ball) -> Ball {
        let mid = x.mid.span();
        if mid.order <= 0 {
            return self.add(&self.growth(x), Ball::one());
        } else if x.is_wide() {
            return self.halt(Halt::Imprecise);
        } else if mid.order > SATURATION_ORDER + 1 {
            return self.halt(Halt::Failed(Cause::Internal.into()));
        } else if mid.order <= MOST_HALVED_ORDER && self.suits_burst(mid) {
            let power = self.exp_by_halves(x);
            let spread = (Radius::above(power.mid.span()) + power.radius) * x.radius.scaled(1);
            return power.widened(spread);
        }
        let twos = near_multiple(mid, LOG2_E);
        let rest = self.less_multiple(x, twos, Self::log_2);
        self.add(&self.growth(&rest), Ball::one()).scaled(twos)
    }

    /// `x - count * constant`, with the bits that the multiple takes.
    #[inline]
    pub(super) fn less_multiple(
        self,
        x: &Ball,
        count: i64,
        constant: impl FnOnce(Self) -> Ball,
    ) -> Ball {
        let wide = self.with_bits(self.bits + x.mid.order as u64);
        wide.sub(x, &wide.mul(&constant(wide), &Self::small(count)))
    }

    /// As `exp`.
    pub fn expm1(self, x: &Ball) -> Ball {
        if x.mid.order <= 0 { self.growth(x) } else { self.sub(&self.exp(x), Ball::one()) }
    }

    /// As `exp`.
    #[inline(never)]
    pub fn sinh_cosh(self, x: &Ball) -> [Ball; 2] {
        let mid = x.mid.span();
        let [sinh, cosh] = if mid.order > 0 || x.is_wide() || self.suits_burst(mid) {
            let wide =
                self.with_bits(self.bits + mid.order.clamp(-(self.bits as i64), 0).unsigned_abs());
            let power = wide.exp(&x.abs());
            let inverse = wide.div(Ball::one(), &power);
            [self.sub(&power, &inverse), self.add(&power, &inverse)].map(|twice| twice.scaled(-1))
        } else {
            let versine = self.versine(mid, Curve::Hyperbola);
            [self.sine_from(&versine, Curve::Hyperbola), self.add(&versine, Ball::one())]
                .map(|part| part.widened(x.radius.scaled(1)))
        };
        [sinh.negate_if(mid.negative), cosh]
    }

    /// As `exp`.
    pub fn cosh(self, x: &Ball) -> Ball {
        let mid = x.mid.span();
        if cfg!(small) || mid.order > 0 || x.is_wide() || self.suits_burst(mid) {
            let [_, cosh] = self.sinh_cosh(x);
            return cosh;
        }
        let versine = self.versine(mid, Curve::Hyperbola);
        self.add(&versine, Ball::one()).widened(x.radius.scaled(1))
    }

    /// As `exp`.
    pub fn tanh(self, x: &Ball) -> Ball {
        let growth = self.expm1(&self.saturated(x.abs().scaled(1)));
        self.div(&growth, &self.add(&growth, Ball::two())).negate_if(x.is_negative())
    }
}
