//! The fewest digits that read back as a double. As in Adams's Ryu, the double and the midpoints on
//! each side are scaled to integers, which lose digits while a candidate is left between them.

use super::{Fraction, PowerOfTen, Rest, RoundingMode, order_below};
use crate::error::Result;
use crate::kinds::flonum::{self, LEAST_EXPONENT};
use crate::meter::Meter;

/// `n` and `places`, for which `n / radix^places` rounds to `x` at `precision` bits. Apart from zeros
/// at its end, `n` has the fewest digits, and of those it is the nearest. `x` is finite, is not
/// zero, and has no more bits than that.
#[inline]
pub fn shortest(x: f64, precision: u32, radix: u32, meter: &Meter) -> Result<(u64, i64)> {
    let (mantissa, twos) = flonum::decompose(x);
    let spare = (mantissa.ilog2() + 1).saturating_sub(precision);
    let (mantissa, twos) = (mantissa >> spare, twos + i64::from(spare));
    // Below a power of two, doubles are twice as close.
    let is_lopsided = mantissa == 1 << (precision - 1) && twos > LEAST_EXPONENT;
    let places = -order_below(twos - i64::from(is_lopsided), radix);
    let quarters = [4 * mantissa - 2 + u64::from(is_lopsided), 4 * mantissa, 4 * mantissa + 2];
    let [low, middle, high] = match scaled_quickly(quarters, twos - 2, radix, places) {
        Some(points) => points,
        None => scaled(quarters, twos - 2, radix, places, meter)?,
    };
    let takes_ties = mantissa % 2 == 0;
    let least = low.0 + u64::from(low.1 != Rest::NONE || !takes_ties && !is_lopsided);
    let most = high.0 - u64::from(high.1 == Rest::NONE && !takes_ties);
    let (n, dropped) = match radix {
        10 if !cfg!(small) => shortened(least, middle, most, 10),
        _ => shortened(least, middle, most, radix),
    };
    Ok((n, places - dropped))
}

type Points = [(u64, Rest); 3];

#[inline]
fn scaled_quickly(points: [u64; 3], twos: i64, radix: u32, places: i64) -> Option<Points> {
    let (power, mut scaled) =
        (PowerOfTen::new(places).filter(|_| radix == 10)?, [(0, Rest::NONE); 3]);
    for (n, scaled) in points.into_iter().zip(&mut scaled) {
        *scaled = power.truncated(n, twos).map(|(whole, rest)| (whole as u64, rest))?;
    }
    Some(scaled)
}

#[inline(never)]
fn scaled(points: [u64; 3], twos: i64, radix: u32, places: i64, meter: &Meter) -> Result<Points> {
    let mut scaled = [(0, Rest::NONE); 3];
    for (n, scaled) in points.into_iter().zip(&mut scaled) {
        let (whole, rest) = Fraction::dyadic(n, twos).truncated(radix, places, meter)?;
        *scaled = (whole.low_limb(), rest);
    }
    Ok(scaled)
}

/// The choice from `least` to `most`, and how many digits it has lost.
// Radix 10 gets a copy that divides by a constant.
#[cfg_attr(not(small), inline(always))]
fn shortened(
    mut least: u64,
    (mut n, mut rest): (u64, Rest),
    mut most: u64,
    radix: u32,
) -> (u64, i64) {
    let (base, mut dropped) = (u64::from(radix), 0);
    while least < most && n >= base && least.div_ceil(base) <= most / base {
        (least, most) = (least.div_ceil(base), most / base);
        (n, rest, dropped) = (n / base, rest.with_digit((n % base) as u32, radix), dropped + 1);
    }
    let nearest = n + u64::from(RoundingMode::HalfEven.steps_away(false, n % 2 == 1, rest));
    (nearest.max(least).min(most), dropped)
}
