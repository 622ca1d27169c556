//! Sines, cosines and angles, from the doubles' tables.

use super::logarithm::THIRD;
use super::wide::{NARROW, ROUNDING, UNDERFLOW, Wide, plus_product, polynomial, power_of_two};
use crate::elementary::estimate::ROUNDER;
use crate::elementary::tables::arctangents::{ANGLES, NODE_BITS};
use crate::elementary::tables::sines::{SHORT_LIMIT, STEP, STEP_BITS, STEPS, node};
use crate::elementary::tables::turns::{TURNS_PER_RADIAN, fraction};
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::flonum::Pair;
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::value::Rational;
use std::f64::consts::{FRAC_PI_2, TAU};

/// Bounds the error of a sine from the table, and that of either series relative to its argument.
const TOLERANCE: f64 = power_of_two(-78);
/// Bounds the error of a node's angle.
const NODE_TOLERANCE: f64 = power_of_two(-84);
/// A ratio's angle is taken to this many limbs after the point.
const FRACTION_LIMBS: usize = 2;
/// The limbs of `1 / (2 pi)` that each limb of an angle meets.
const WINDOW: usize = 4;

const RIGHT_ANGLE: Wide = Wide { pair: Pair(FRAC_PI_2, 6.123233995736766e-17), radius: ROUNDING };

/// The sine and cosine of `count` steps and `z`, which is within `radius` and half a step.
#[inline(never)]
fn near_node(count: usize, z: Pair, radius: f64) -> [Wide; 2] {
    const ODD_TAIL: [f64; 3] = [1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0];
    const EVEN_TAIL: [f64; 3] = [1.0 / 24.0, -1.0 / 720.0, 1.0 / 40_320.0];
    let square = z * z;
    let sin = z * polynomial(square, &[Pair(1.0, 0.0), THIRD.times(-0.5)], &ODD_TAIL);
    let cos_less_one = square * polynomial(square, &[Pair(-0.5, 0.0)], &EVEN_TAIL);
    let at = |quarters| {
        let ([high, low], [slope, slope_low]) = (node(count, quarters), node(count, quarters + 1));
        let value = Pair::ordered_sum(high, low);
        let pair = value + (value * cos_less_one + Pair::ordered_sum(slope, slope_low) * sin);
        Wide { pair, radius: radius + TOLERANCE * (z.0.abs() + f64::from(u8::from(high != 0.0))) }
    };
    [at(0), at(1)]
}

/// What `angle`, whose lowest `fraction_limbs` come after the point, has past a whole number of
/// turns, to within 2^-127. `None` if the table is too short.
fn share_of_turn(angle: &[u64], fraction_limbs: usize) -> Option<u128> {
    if angle.len() + WINDOW > TURNS_PER_RADIAN.len() {
        return None;
    }
    let mut sum = [0; WINDOW];
    for (index, &limb) in angle.iter().enumerate() {
        let at = |place: usize| (index + WINDOW - 1 - place).checked_sub(fraction_limbs);
        let window: [u64; WINDOW] =
            std::array::from_fn(|place| at(place).map_or(0, |i| TURNS_PER_RADIAN[i]));
        limbs::add_mul_word(&mut sum, &window, limb);
    }
    Some(wide::join(sum[WINDOW - 1], sum[WINDOW - 2]))
}

/// The sine and cosine of a share of a turn, in units of 2^-128.
fn at_share(share: u128) -> [Wide; 2] {
    let rest = (share << STEP_BITS) as i128;
    let count = (share >> (128 - STEP_BITS)) as usize + usize::from(rest < 0);
    let piece = |shift: u32| ((rest as u128 >> shift) as u64 % (1 << 42)) as f64;
    let top =
        Pair::sum((rest >> 84) as i64 as f64 * power_of_two(-44), piece(42) * power_of_two(-86));
    let steps = top + Pair(piece(0) * power_of_two(-128), 0.0);
    let step = Pair::sum(STEP[0] + STEP[1], STEP[2]);
    near_node(count, steps * step, power_of_two(-122))
}

impl Wide {
    pub const PI: Self =
        Self { pair: Pair(2.0 * RIGHT_ANGLE.pair.0, 2.0 * RIGHT_ANGLE.pair.1), radius: ROUNDING };

    pub fn sin_cos(self) -> [Self; 2] {
        if !(self.size() < SHORT_LIMIT && self.radius < NARROW) {
            return [Self::UNKNOWN; 2];
        }
        let Pair(high, low) = self.pair;
        let count = (high * (STEPS as f64 / TAU) + ROUNDER) - ROUNDER;
        let left = Pair::sum(high - count * STEP[0] - count * STEP[1], low);
        near_node(
            count as i64 as usize,
            left + Pair::product(-count, STEP[2]),
            self.radius + ROUNDING * high.abs(),
        )
    }

    /// For a finite `x >= 0` of any size.
    pub fn sin_cos_of_double(x: f64) -> [Self; 2] {
        if x < SHORT_LIMIT {
            return Self::exactly(x).sin_cos();
        }
        let [_, low, high] = fraction(x);
        at_share(wide::join(high, low))
    }

    pub fn sin_cos_of_rational(q: &Rational, meter: &Meter) -> Result<[Self; 2]> {
        let order = q.binary_order();
        if order < 19 {
            return Ok(Self::of_rational(q).sin_cos());
        }
        let share = match q.as_integer() {
            Some(n) => share_of_turn(&n.magnitude(), 0),
            None if order > 64 * TURNS_PER_RADIAN.len() as i64 => None,
            None => {
                let lifted = q.numerator().shift_left(64 * FRACTION_LIMBS as u64, meter)?;
                let fixed = lifted.quotient(&q.denominator(), Rounding::Truncate, meter)?;
                share_of_turn(&fixed.magnitude(), FRACTION_LIMBS)
            }
        };
        let Some(share) = share else { return Ok([Self::UNKNOWN; 2]) };
        let [sin, cos] = at_share(share);
        Ok([sin.negate_if(q.is_below_zero()), cos])
    }

    /// The angle of the point `(x, y)`. A zero `y` lies above the cut.
    #[inline(never)]
    pub fn atan2(y: Self, x: Self) -> Self {
        const TAIL: [f64; 4] = [0.2, -1.0 / 7.0, 1.0 / 9.0, -1.0 / 11.0];
        let steep = y.size() > x.size();
        let (rise, run) = if steep { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) };
        let clear_of_cut = x.pair.0 > 0.0 || y.is_narrow() || y.is_zero();
        let (tangent, inverse) = (rise.pair.0 / run.pair.0, 1.0 / run.pair.0);
        let lost = if rise.is_zero() { 0.0 } else { UNDERFLOW };
        let radius = (rise.radius + lost + tangent * run.radius) * inverse + lost;
        if !(clear_of_cut && run.is_narrow() && radius < NARROW) {
            return Self::UNKNOWN;
        }
        let index = (tangent * f64::from(1 << NODE_BITS) + 0.5) as usize;
        let Some(&[high, low]) = ANGLES.get(index) else {
            return Self::UNKNOWN;
        };
        let at = Pair(index as f64 / f64::from(1 << NODE_BITS), 0.0);
        let z = (rise.pair + at.times(-1.0) * run.pair) / plus_product(run.pair, at, rise.pair);
        let turn = z * polynomial(z * z, &[Pair(1.0, 0.0), THIRD.times(-1.0)], &TAIL);
        let own = TOLERANCE * z.0.abs() + if index == 0 { 0.0 } else { NODE_TOLERANCE };
        let angle = Self { pair: Pair::ordered_sum(high, low) + turn, radius: own + radius };
        let angle = match (steep, x.pair.0 < 0.0) {
            (true, left) => RIGHT_ANGLE - angle.negate_if(left),
            (false, true) => Self::PI - angle,
            (false, false) => angle,
        };
        angle.negate_if(y.pair.0 < 0.0)
    }
}
