//! Logarithms in a complex base, where the quotient can magnify an error without bound.

use crate::elementary::balls::{Patch, near_parts};
use crate::error::{Error, Result};
use crate::has;
use crate::kinds::Operation;
use crate::kinds::complex::Complex;
use crate::meter::Meter;
use crate::value::Rational;

use super::of_far;
use super::principal_log::{has_far_part, is_below_cut, is_finite, parts, rough_log};
use crate::elementary::double_double::Point;

/// The quotient of the logarithms in doubles.
#[inline(never)]
fn rough_quotient(z: Complex, base: Complex, meter: &Meter) -> Result<[f64; 2]> {
    rough_log(z, meter)?.apply_inexactly(Operation::Divide, rough_log(base, meter)?, meter)
}

/// The quotient of the principal logarithms.
pub fn log_base(z: Complex, base: Complex, meter: &Meter) -> Result<[f64; 2]> {
    has::need(has::COMPLEX)?;
    let by_class = || rough_quotient(z, base, meter);
    if [z, base].iter().any(|&z| !is_finite(z) || z.is_zero()) {
        return by_class();
    }
    let log = |z: Complex| {
        Ok::<_, Error>(Point::log_of(z, meter)?.conjugate_if(z.im.is_zero() && is_below_cut(z)))
    };
    if !has_far_part(z)
        && !has_far_part(base)
        && let Some(quotient) =
            (log(z)? / log(base)?).settle().filter(|parts| !parts.contains(&0.0))
    {
        return Ok(quotient);
    }
    let quotient = if !cfg!(small)
        && let Some(quotient) = of_far::log_base(z, base)
    {
        quotient
    } else {
        let (top, bottom) =
            (parts(z, is_below_cut(z), meter)?, parts(base, is_below_cut(base), meter)?);
        if bottom[0].to_small() == Some(1) && bottom[1].is_zero() {
            return by_class();
        }
        near_parts(meter, |at| {
            let log = |upper: &[Rational; 2], z: Complex| -> Patch {
                let [re, im] = at.complex_log(Complex::exact(upper.each_ref()));
                [re, im.negate_if(is_below_cut(z))]
            };
            at.complex_div(&log(&top, z), &log(&bottom, base))
        })?
    };
    if !quotient.contains(&0.0) {
        return Ok(quotient);
    }
    // A ball's zero has no sign, so it takes that of the quotient in doubles.
    let signs = by_class()?;
    let is_unsigned = |i: usize| quotient[i].to_bits() == 0 && signs[i] == 0.0;
    Ok([0, 1].map(|i| if is_unsigned(i) { signs[i] } else { quotient[i] }))
}
