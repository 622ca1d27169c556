//! `shortest`, for a float of any format. Only the last few digits are a choice.

use super::shortest::choose;
use super::{Fraction, Quarters, order_below};
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::float::FloatFormat;
use crate::limbs::floating::Span;
use crate::meter::Meter;
use crate::value::Integer;

/// For an `x` of that format which is finite and not zero, read back at `precision` bits.
#[inline(never)]
pub fn shortest_long(
    x: Span,
    format: FloatFormat,
    precision: u64,
    radix: u32,
    meter: &Meter,
) -> Result<(Integer, i64)> {
    let grid = crate::kinds::float::Grid { precision, ..format.grid() };
    let (odd, twos) = Span { negative: false, ..x }.to_parts(meter)?;
    let unit = x.order - grid.kept_bits(x.order);
    let is_lopsided = odd.is_one() && x.order - 1 - grid.kept_bits(x.order - 1) < unit;
    let places = -order_below(unit - i64::from(is_lopsided), radix);
    let middle = odd.shift(twos - unit + 2, meter)?;
    // The three differ by a few digits, so a word holds each over one multiple of a power of the radix.
    let power = Integer::from_u64(u64::from(radix).pow((1u64 << 56).ilog(radix.into())), meter)?;
    let (mut base, mut scaled) = (None, [Quarters::new(0, false); 3]);
    for (step, scaled) in [i32::from(is_lopsided) - 2, 0, 2].into_iter().zip(&mut scaled) {
        let point =
            Fraction::scaled_integer(middle.add(&Integer::from_i32(step), meter)?, unit - 2);
        let (whole, rest) = match point.truncated_quickly(radix, places) {
            Some((whole, rest)) => (Integer::from_wide(false, whole, meter)?, rest),
            None => point.truncated(radix, places, meter)?,
        };
        if base.is_none() {
            let above =
                whole.quotient(&power, Rounding::Floor, meter)?.sub(&Integer::ONE, meter)?;
            base = Some(above.max(Integer::ZERO).mul(&power, meter)?);
        }
        let word = whole.sub(base.as_ref().ok_or(Cause::Internal)?, meter)?.low_limb();
        *scaled = Quarters::join(word.into(), rest).ok_or(Cause::Internal)?;
    }
    let is_even = twos > unit;
    let (word, dropped) = choose(scaled, [is_even || is_lopsided, is_even], radix);
    let word = Integer::from_u64(word * u64::from(radix).pow(dropped as u32), meter)?;
    Ok((base.ok_or(Cause::Internal)?.add(&word, meter)?, places))
}
