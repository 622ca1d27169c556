//! The elementary functions, for each kind of argument.
//!
//! Most functions of doubles go to `pxfm`, some after a quicker first try. Other arguments are
//! first tried for a rational result, and then worked out in balls until the rounding is certain.
//! That always ends: by the theorems of Lindemann, Gelfond and Schneider, what is left is
//! irrational, and so never halfway between two doubles.

mod arcsine;
mod arctangent;
pub mod bounds;
pub mod complex;
pub mod complex_power;
pub mod exact;
mod exponential;
mod function;
mod limits;
mod log_base;
mod logarithm;
mod moderate;
pub mod real;
mod sine;
mod table;
mod taylor;
#[cfg(test)]
#[allow(clippy::disallowed_methods)]
mod tests;
mod turns;

pub use arcsine::{try_acos, try_asin};
pub use exponential::{pow, try_exp};
pub use function::Function;
pub use log_base::log_base;
pub use logarithm::try_log;
pub use pxfm::f_atan2 as atan2;

use super::bounds::Bounds;
use super::flonum::Rounded;
use super::precise::{self, Attempt, Ball, Halt, Patch, Precision};
use super::real::Real;
use crate::error::Result;
use crate::meter::Meter;
use std::cmp::Ordering;

/// Adding this leaves the nearest integer in a double's low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// A part of a complex result is taken once its ball has this many bits.
const PART_BITS: u64 = 64;
/// From this precision, a part that underflows is zero even if its sign is still unknown, as it
/// stays when terms cancel exactly.
const SIGN_SEARCH_BITS: u64 = 1900;

/// The double nearest a true value. Which side that lies on can cost far more to find, and is
/// given only where it comes free.
#[derive(Clone, Copy, Debug)]
pub struct Nearest {
    pub value: f64,
    error: Option<Ordering>,
}

impl Nearest {
    #[inline]
    fn new(value: f64, exact: bool) -> Self {
        let outward = if value.is_sign_negative() { Ordering::Less } else { Ordering::Greater };
        let error = match value {
            _ if exact => Some(Ordering::Equal),
            0.0 => Some(outward.reverse()),
            _ => value.is_infinite().then_some(outward),
        };
        Self { value, error }
    }

    pub fn exactly(value: f64) -> Self {
        Self::new(value, true)
    }

    pub fn is_exact(self) -> bool {
        self.error == Some(Ordering::Equal)
    }

    /// The error's side is only sure to be that of an overflow or an underflow.
    #[inline]
    pub fn rounded(self) -> Rounded {
        Rounded { value: self.value, error: self.error.unwrap_or(Ordering::Equal) }
    }

    pub fn bounds(self) -> Bounds {
        match self.error {
            Some(_) => Bounds::around(self.rounded()),
            None => Bounds::new(self.value.next_down(), self.value.next_up()),
        }
    }

    fn negate_if(self, negate: bool) -> Self {
        if negate {
            Self { value: -self.value, error: self.error.map(Ordering::reverse) }
        } else {
            self
        }
    }
}

impl From<Rounded> for Nearest {
    fn from(Rounded { value, error }: Rounded) -> Self {
        Self { value, error: Some(error) }
    }
}

/// A true value is within `margin` of `sum + rest`, with room to round `rest` plus or minus that.
#[derive(Clone, Copy)]
struct Estimate {
    sum: f64,
    rest: f64,
    margin: f64,
}

impl Estimate {
    /// The nearest double, if that is certain.
    #[inline(always)]
    fn settle(self) -> Option<f64> {
        let lower = self.sum + (self.rest - self.margin);
        (lower == self.sum + (self.rest + self.margin)).then_some(lower)
    }
}

/// The leading 26 bits, so that the product of two is exact.
#[inline(always)]
fn head(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !0 << 27)
}

#[inline(always)]
fn is_positive_finite(x: f64) -> bool {
    (1..f64::INFINITY.to_bits()).contains(&x.to_bits())
}

/// The point as a double, if one holds it.
#[inline]
fn as_double(x: Real, meter: &Meter) -> Result<Option<f64>> {
    let Rounded { value, error } = x.to_flonum(meter)?;
    Ok(error.is_eq().then_some(value))
}

/// The correctly rounded value of a formula that is not exactly halfway between two doubles.
fn nearest(meter: &Meter, formula: impl Fn(Precision) -> Attempt<Ball>) -> Result<Nearest> {
    precise::refine(meter, |precision| {
        let ball = formula(precision)?;
        match ball.rounded_ends(meter)? {
            [point, _] if ball.is_exact() => Ok(point.into()),
            [lower, upper] if lower.value.to_bits() == upper.value.to_bits() => {
                Ok(Nearest::new(lower.value, false))
            }
            _ => Err(Halt::Imprecise),
        }
    })
}

/// Both parts of a formula's value, each within 0.501 ulp.
fn near_parts(meter: &Meter, formula: impl Fn(Precision) -> Attempt<Patch>) -> Result<[f64; 2]> {
    precise::refine(meter, |precision| {
        let [re, im] = formula(precision)?.map(|part| {
            let [lower, upper] = part.rounded_ends(meter)?.map(|end| end.value);
            if part.has_bits(PART_BITS) || lower.to_bits() == upper.to_bits() {
                Ok(part.rounded_center().value)
            } else if lower == upper && precision.bits >= SIGN_SEARCH_BITS {
                Ok(0.0)
            } else {
                Err(Halt::Imprecise)
            }
        });
        Ok([re?, im?])
    })
}
