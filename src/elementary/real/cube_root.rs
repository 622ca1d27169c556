//! The cube root of an exact number.

use crate::elementary::double;
use crate::elementary::double_double::Wide;
use crate::elementary::nearest::Nearest;
use crate::error::Result;
use crate::kinds::flonum::Rounded;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// For a `q` that is not zero.
pub fn cbrt(q: &Rational, meter: &Meter) -> Result<Nearest> {
    let ((scaled, twos), negative) = (Wide::scaled(q), q.is_below_zero());
    let cube = scaled.abs().unscaled(twos.rem_euclid(3));
    let (root, twos) = (cube.cbrt(double::cbrt(cube.leading())), twos.div_euclid(3));
    if let Some(root) = root.negate_if(negative).nearest_scaled(twos) {
        return Ok(root);
    }
    // The root is within a unit of this word, and the word's cube tells on which side.
    let (word, exponent) = root.nearest_word();
    let ((n, d), twos) = (q.parts(), twos + exponent);
    let cube = Integer::from_u64(word, meter)?.pow(3, meter)?.mul(&d, meter)?;
    let side = (n.shift(3 * (-twos).max(0), meter)?)
        .compare_magnitude(&cube.shift(3 * twos.max(0), meter)?);
    Ok(Rounded::from_word(negative, word - u64::from(side.is_lt()), twos, side.is_ne()).into())
}
