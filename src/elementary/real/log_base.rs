//! The logarithm in a given base.

use super::size_class::size_class;
use crate::elementary::balls::nearest_after;
use crate::elementary::double::{self};
use crate::elementary::double_double::Wide;
use crate::elementary::nearest::{Nearest, as_double, is_ordinary};
use crate::error::Result;
use crate::kinds::real::Real;
use crate::meter::Meter;

/// The logarithm of `x` in base `base`, for arguments that are not negative.
pub fn log_base(x: Real, base: Real, meter: &Meter) -> Result<Nearest> {
    let classes = [x, base].map(size_class);
    if classes.iter().any(|&class| class == 1.0 || !is_ordinary(Real::Flonum(class))) {
        return Ok(Nearest::exactly(double::log_base(classes[0], classes[1])));
    }
    if let (Some(x), Some(base)) = (as_double(x), as_double(base)) {
        return Ok(Nearest::new(double::log_base(x, base), false));
    }
    // A rational logarithm has parts too short to lie halfway between doubles.
    let (x, base) = (x.to_rational(meter)?, base.to_rational(meter)?);
    let log = |q| Wide::log_of_rational(q, meter);
    let quickly = || Ok((log(&x)? / log(&base)?).settle());
    nearest_after(quickly, meter, |at| at.div(&at.log(&x), &at.log(&base)))
}
