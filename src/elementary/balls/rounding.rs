//! From a formula in balls to the doubles nearest its value.

use super::{Attempt, Ball, Halt, Patch, Precision, refine};
use crate::elementary::nearest::Nearest;
use crate::error::Result;
use crate::meter::Meter;

/// A part of a complex result is taken once its ball has this many bits.
const PART_BITS: u64 = 64;

/// From this precision, a part that underflows is zero even if its sign is still unknown, as it
/// stays when terms cancel exactly.
const SIGN_SEARCH_BITS: u64 = 1900;

/// The correctly rounded value of a formula that is not exactly halfway between two doubles.
pub fn nearest(meter: &Meter, formula: impl Fn(Precision) -> Ball) -> Result<Nearest> {
    refine(meter, |at| settle(&formula(at), at))
}

/// `nearest`, unless a quick try settles it. A small build makes no such try.
#[inline]
pub fn nearest_after(
    quickly: impl FnOnce() -> Result<Option<f64>>,
    meter: &Meter,
    formula: impl Fn(Precision) -> Ball,
) -> Result<Nearest> {
    if !cfg!(small)
        && let Some(value) = quickly()?
    {
        return Ok(Nearest::new(value, false));
    }
    nearest(meter, formula)
}

/// Both parts of a formula's value, each within 0.501 ulp.
pub fn near_parts(meter: &Meter, formula: impl Fn(Precision) -> Patch) -> Result<[f64; 2]> {
    refine(meter, |at| {
        let [re, im] = &formula(at);
        Ok([settle_part(re, at)?, settle_part(im, at)?])
    })
}

#[inline(never)]
fn settle(ball: &Ball, at: Precision) -> Attempt<Nearest> {
    match ball.rounded_ends(at.meter())? {
        [point, _] if ball.is_exact() => Ok(point.into()),
        [lower, upper] if lower.value.to_bits() == upper.value.to_bits() => {
            Ok(Nearest::new(lower.value, false))
        }
        _ => Err(Halt::Imprecise),
    }
}

#[inline(never)]
fn settle_part(part: &Ball, at: Precision) -> Attempt<f64> {
    let [lower, upper] = part.rounded_ends(at.meter())?.map(|end| end.value);
    if part.has_bits(PART_BITS) || lower.to_bits() == upper.to_bits() {
        Ok(part.rounded_center().value)
    } else if lower == upper && at.bits >= SIGN_SEARCH_BITS {
        Ok(0.0)
    } else {
        Err(Halt::Imprecise)
    }
}
