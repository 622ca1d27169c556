//! Uniform choices from a range, given a source of random words. No range may be empty.

#[cfg(test)]
mod tests;

use super::flonum::{self, PRECISION, Rounded};
use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use crate::value::Integer;

/// Limbs drawn between two charges of the meter.
const BATCH: usize = 4096;
/// The bits that a fixnum's magnitude has beyond a double's significand.
const GUARD_BITS: i64 = (i64::BITS - 1 - PRECISION) as i64;

/// Fills a slice with random words.
pub trait Source: FnMut(&mut [u64]) -> Result<()> {}

impl<T: FnMut(&mut [u64]) -> Result<()>> Source for T {}

/// Any fixnum.
pub fn word(source: &mut impl Source) -> Result<i64> {
    let mut word = [0];
    source(&mut word)?;
    Ok(word[0] as i64)
}

/// From `min` up to, but without, `max`: Lemire's method, "Fast random integer generation in an
/// interval" (2019).
pub fn fixnum(source: &mut impl Source, min: i64, max: i64) -> Result<i64> {
    let span = max.abs_diff(min);
    loop {
        let product = u128::from(word(source)? as u64) * u128::from(span);
        let low = product as u64;
        // Dropping 2^64 mod span of the words leaves each result equally many.
        if low >= span || low >= span.wrapping_neg() % span {
            return Ok(min.wrapping_add_unsigned((product >> 64) as u64));
        }
    }
}

/// From `min` up to, but without, `max`.
// A call adds a tenth to a short draw.
#[cfg_attr(not(small), inline(always))]
pub fn integer(
    source: &mut impl Source,
    min: &Integer,
    max: &Integer,
    meter: &Meter,
) -> Result<Integer> {
    if let (Some(min), Some(max)) = (min.to_i64(), max.to_i64()) {
        return Integer::from_i64(fixnum(source, min, max)?, meter);
    }
    let greatest = max.sub(min, meter)?.sub(&Integer::ONE, meter)?;
    let greatest = &*greatest.magnitude();
    let Some(top) = greatest.last() else { return Ok(min.clone()) };
    // Draws of just as many bits as the greatest offset are in range more than half the time.
    let offset = Integer::build(false, greatest.len(), meter, |out| {
        loop {
            for batch in out.chunks_mut(BATCH) {
                meter.charge(batch.len())?;
                source(batch)?;
            }
            out[greatest.len() - 1] >>= top.leading_zeros();
            if limbs::compare(out, greatest).is_le() {
                return Ok(());
            }
        }
    })?;
    min.add(&offset, meter)
}

/// From `min` up to, but without, `max`, which are finite: a uniform real, rounded down.
///
/// The real comes from a grid on which the end of greater magnitude is a fixnum. That is finer than
/// the doubles near that end, and nothing overflows. A range that reaches doubles finer than the
/// grid has more than 2^61 points.
pub fn flonum(source: &mut impl Source, min: f64, max: f64) -> Result<f64> {
    let step = flonum::decompose(flonum::greater(min.abs(), max.abs())).1 - GUARD_BITS;
    let [first, end] = [min, max].map(|end| flonum::scale(end, -step).ceil() as i64);
    let point = fixnum(source, first, end)?;
    let real = Rounded::from_binary(point < 0, point.unsigned_abs().into(), step, false);
    // A tiny positive `min` can scale to zero, which is just outside the range.
    Ok(flonum::max(real.down(), min))
}
