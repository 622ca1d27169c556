//! The square root of an exact number, with the side that it was rounded to.

use crate::elementary::double_double::Wide;
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::flonum::Rounded;
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::value::Rational;

/// For a `q` that is not zero, whose sign is ignored.
pub fn sqrt(q: &Rational, meter: &Meter) -> Result<Rounded> {
    if !cfg!(small)
        && let Some(root) = quickly(q, meter)?
    {
        return Ok(root);
    }
    // Scaled by four to this power, the number has about 120 bits before the point.
    let twos = 60 - q.binary_order() / 2;
    let (n, d) = q.parts();
    let (n, d) = (n.shift(2 * twos.max(0), meter)?, d.shift(2 * (-twos).max(0), meter)?);
    let (scaled, fraction) = n.divide(&d, Rounding::Truncate, meter)?;
    let (root, rest) = scaled.sqrt_rem(meter)?;
    let sticky = !fraction.is_zero() || !rest.is_zero();
    Ok(Rounded::from_binary(false, root.low_limb().into(), -twos, sticky))
}

#[inline]
fn quickly(q: &Rational, meter: &Meter) -> Result<Option<Rounded>> {
    if let Some((bits, twos)) = leading_bits(q) {
        let (high, low) = wide::split(bits >> (twos & 1));
        let (mut root, mut rest) = ([0], [0; 2]);
        limbs::sqrt_rem(&mut root, &mut rest, &[low, high], meter)?;
        if rest != [0; 2] {
            return Ok(Some(Rounded::from_word(false, root[0], (twos + 1) >> 1, true)));
        }
    }
    let (scaled, twos) = Wide::scaled(q);
    Ok(scaled.abs().unscaled(twos & 1).sqrt().settle_scaled(twos >> 1))
}

/// The floor of `|q|` over the power of two that leaves it 127 or 128 bits, and that power, if a
/// few limbs decide it.
#[inline]
fn leading_bits(q: &Rational) -> Option<(u128, i64)> {
    let (n, d) = q.parts();
    let (bits, twos) = n.leading_wide();
    if d.is_one() {
        return Some((bits, twos));
    }
    let d = d.to_small().filter(|_| n.heap_limbs() == 0)? as u64;
    let (shift, (high, low)) = (d.leading_zeros(), wide::split(bits >> 1));
    let (upper, rest) = limbs::div_wide(high, low, d << shift);
    let lower = limbs::div_wide(rest, 0, d << shift).0;
    Some((wide::join(upper, lower), twos + i64::from(shift) - 63))
}
