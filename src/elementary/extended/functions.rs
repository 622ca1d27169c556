//! The functions that formulas are made of, each a reduction and a Taylor series.

use super::float::{Extended, LIMBS, PRECISION};
use crate::elementary::approximate::{Approximate, OUT_OF_RANGE};
use crate::elementary::tables::turns;
use crate::limbs;
use std::f64::consts::{FRAC_PI_4, LOG2_E, SQRT_2};

const LOG_2: Extended = Extended::constant(
    [
        0x5595_52fb_4afa_1b10,
        0xe7b8_7620_6deb_ac98,
        0x8a0d_175b_8baa_fa2b,
        0x40f3_4326_7298_b62d,
        0xc9e3_b398_03f2_f6af,
        0xb172_17f7_d1cf_79ab,
    ],
    0,
);

/// An exponential's argument is halved until it is under two to this power.
const GROWTH_ORDER: i64 = -16;

/// An angle is halved until its tangent is under two to this power.
const TANGENT_ORDER: i64 = -2;

/// From two to this power in size, an argument's exponential is far outside a double's range.
const SATURATION_ORDER: i64 = 10;

/// `first (1 + r / d(1) + r^2 / (d(1) d(2)) + ...)`, where the sum cancels little.
fn series(first: Extended, r: Extended, d: fn(u64) -> u64) -> Extended {
    let (mut sum, mut term, mut index) = (first, first, 0);
    while !term.is_zero() && term.order() > first.order() - PRECISION {
        index += 1;
        term = (term * r).over_word(d(index));
        sum = sum + term;
    }
    sum
}

/// `s (1 + r / 3 + r^2 / 5 + ...)`: the inverse tangent, circular or hyperbolic.
fn odd_reciprocal_series(s: Extended, r: Extended) -> Extended {
    let (mut sum, mut power, mut odd) = (s, s, 1);
    while !power.is_zero() && power.order() > s.order() - PRECISION {
        (power, odd) = (power * r, odd + 2);
        sum = sum + power.over_word(odd);
    }
    sum
}

/// `log(1 + t)`, for up to 1/2 in size.
fn small_log1p(t: Extended) -> Extended {
    let s = t / (t + Extended::ONE.scaled(1));
    odd_reciprocal_series(s, s * s).scaled(1)
}

/// `e^x - 1`, for up to 1 in size.
fn small_growth(x: Extended) -> Extended {
    let halvings = (x.order() - GROWTH_ORDER).max(0);
    let small = x.scaled(-halvings);
    (0..halvings).fold(series(small, small, |k| k + 1), |half, _| half * half + half.scaled(1))
}

/// A finite `x >= 0` as a count of right angles, and what is left, which is within half of one.
fn reduce(x: f64) -> (u64, Extended) {
    if x < FRAC_PI_4 {
        return (0, Extended::exactly(x));
    }
    // One more limb is in doubt, and no double is near enough to a right angle to cancel another.
    let mut turn = turns::fraction::<{ LIMBS + 2 }>(x);
    let count = limbs::shift_left_assign(&mut turn, 2);
    let rounds_up = turn[LIMBS + 1] >> 63 == 1;
    if rounds_up {
        limbs::negate_assign(&mut turn);
    }
    let share = Extended::new(rounds_up, &turn, -PRECISION - 128);
    (count + u64::from(rounds_up), share * Extended::PI.scaled(-1))
}

impl Approximate for Extended {
    const ONE: Self = Self::constant([0, 0, 0, 0, 0, 1 << 63], 1);
    const PI: Self = Self::constant(
        [
            0xef95_19b3_cd3a_431b,
            0x514a_0879_8e34_04dd,
            0x020b_bea6_3b13_9b22,
            0x2902_4e08_8a67_cc74,
            0xc4c6_628b_80dc_1cd1,
            0xc90f_daa2_2168_c234,
        ],
        2,
    );
    const BITS: i64 = 256;

    fn exactly(x: f64) -> Self {
        Self::of_double(x)
    }

    fn leading(self) -> f64 {
        self.nearest()
    }

    fn times(self, power_of_two: f64) -> Self {
        self * Self::exactly(power_of_two)
    }

    fn give_or_take(self, _: f64) -> Self {
        self
    }

    fn sqrt(self) -> Self {
        self.root()
    }

    fn scaled_exp(self) -> (Self, i64) {
        if self.order() > SATURATION_ORDER {
            return (Self::ONE, if self.is_negative() { -OUT_OF_RANGE } else { OUT_OF_RANGE });
        }
        let twos = (self.leading() * LOG2_E) as i64;
        (small_growth(self - Self::exactly(twos as f64) * LOG_2) + Self::ONE, twos)
    }

    fn growth(self) -> Self {
        if self.order() <= 0 {
            return small_growth(self);
        }
        let (power, twos) = self.scaled_exp();
        power.scaled(twos) - Self::ONE
    }

    fn log_scaled(self, twos: i64) -> Self {
        let own = self.order() - i64::from(self.scaled(1 - self.order()).leading() < SQRT_2);
        small_log1p(self.scaled(-own) - Self::ONE) + Self::exactly((own + twos) as f64) * LOG_2
    }

    fn log1p(self) -> Self {
        if self.order() < -1 { small_log1p(self) } else { (self + Self::ONE).log_scaled(0) }
    }

    fn sin(self) -> Self {
        series(self, -(self * self), |k| 2 * k * (2 * k + 1))
    }

    fn sin_cos_of_double(x: f64) -> [Self; 2] {
        let (count, rest) = reduce(x);
        let sin = rest.sin();
        (0..count).fold([sin, (Self::ONE - sin * sin).root()], |[sin, cos], _| [cos, -sin])
    }

    fn atan2(y: Self, x: Self) -> Self {
        let steep = x.is_smaller(&y);
        let (rise, mut run) = if steep { (x.abs(), y) } else { (y, x.abs()) };
        let mut halvings = 0;
        while rise.order() - run.order() >= TANGENT_ORDER {
            (run, halvings) = (run + (run * run + rise * rise).root(), halvings + 1);
        }
        let tangent = rise / run;
        let angle = odd_reciprocal_series(tangent, -(tangent * tangent)).scaled(halvings);
        let angle = if steep { Self::PI.scaled(-1) - angle } else { angle };
        if x.is_negative() { Self::PI - angle } else { angle }
    }
}
