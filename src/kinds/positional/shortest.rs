//! The fewest digits that read back as a double. As in Adams's Ryu, the double and the midpoints on
//! each side are scaled to integers, which lose digits while a candidate is left between them.

use super::{Fraction, PowerOfTen, Quarters, RoundingMode, decimal_order, order_below};
use crate::error::{Cause, Result};
use crate::kinds::flonum::{self, LEAST_EXPONENT};
use crate::meter::Meter;

/// `n` and `places`, for which `n / radix^places` rounds to `x` at `precision` bits. Apart from zeros
/// at its end, `n` has the fewest digits, and of those it is the nearest. `x` is finite, is not
/// zero, and has no more bits than that.
#[inline]
pub fn shortest(x: f64, precision: u32, radix: u32, meter: &Meter) -> Result<(u64, i64)> {
    let (mantissa, twos) = flonum::decompose(x);
    let spare = ((mantissa | 1).ilog2() + 1).saturating_sub(precision);
    let (mantissa, twos) = (mantissa >> spare, twos + i64::from(spare));
    // Below a power of two, doubles are twice as close.
    let is_lopsided = mantissa == 1 << (precision - 1) && twos > LEAST_EXPONENT;
    let gap = twos - i64::from(is_lopsided);
    let places = -if radix == 10 { decimal_order(gap) } else { order_below(gap, radix) };
    let points = [4 * mantissa - 2 + u64::from(is_lopsided), 4 * mantissa, 4 * mantissa + 2];
    let ties = [mantissa % 2 == 0 || is_lopsided, mantissa % 2 == 0];
    let (n, dropped) = match (radix == 10).then(|| scaled(points, twos - 2, places)).flatten() {
        Some(scaled) => choose(scaled, ties, 10),
        None => choose_slowly(points, twos - 2, places, ties, radix, meter)?,
    };
    Ok((n, places - dropped))
}

/// Each point times `2^twos * 10^places`.
#[inline]
fn scaled([low, middle, high]: [u64; 3], twos: i64, places: i64) -> Option<[Quarters; 3]> {
    let power = PowerOfTen::new(places)?;
    // The scale is near 1, so this is a shift by a few bits.
    let of = |n: u64| {
        power.times(n << (twos + power.twos + 1)).map(|(halves, more)| Quarters::new(halves, more))
    };
    Some([of(low)?, of(middle)?, of(high)?])
}

#[inline(never)]
fn choose_slowly(
    points: [u64; 3],
    twos: i64,
    places: i64,
    ties: [bool; 2],
    radix: u32,
    meter: &Meter,
) -> Result<(u64, i64)> {
    let mut scaled = [Quarters::new(0, false); 3];
    for (n, scaled) in points.into_iter().zip(&mut scaled) {
        let point = Fraction::dyadic(n, twos);
        let (whole, rest) = match point.truncated_quickly(radix, places) {
            Some(found) => found,
            None => point
                .truncated(radix, places, meter)
                .map(|(n, rest)| (n.low_limb().into(), rest))?,
        };
        *scaled = Quarters::join(whole, rest).ok_or(Cause::Internal)?;
    }
    Ok(choose(scaled, ties, radix))
}

/// The choice between the two ends, each of which counts if it takes `ties`, and how many digits it
/// has lost.
// Radix 10 gets a copy that divides by a constant.
#[cfg_attr(not(small), inline(always))]
pub(super) fn choose([low, mut x, high]: [Quarters; 3], ties: [bool; 2], radix: u32) -> (u64, i64) {
    let (base, mut dropped) = (u64::from(radix), 0);
    let (mut below, mut most) = (low.whole_below(!ties[0]), high.whole_below(ties[1]));
    // A lone digit saves nothing by a further step, except in the radixes that have no exponent.
    while below / base < most / base && (x.whole() >= base || radix != 10) {
        (below, most, dropped) = (below / base, most / base, dropped + 1);
        if below + 1 == most {
            return (most, dropped);
        }
        x = x.over(radix);
    }
    (x.rounded(false, RoundingMode::HalfEven).max(below + 1).min(most), dropped)
}
