//! A double's logarithm from a table and a short series: a quick estimate, and one to a relative
//! error of 2^-67.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::stages::{nearest, quickly_or, retry};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, head, is_positive_finite};
use crate::elementary::tables::logarithms::{CELLS, LOG_2, SHORT_CELLS, split, split_normal};
use crate::limbs::Fusion;

/// Bounds an estimate's error, relative to `z^2`: 2^-50. The terms left out come to 2^-52, and six
/// roundings, fused or not, to 2^-54 each.
const SERIES_TOLERANCE: f64 = 4.0 * f64::EPSILON;

/// Bounds its other errors, a few roundings of numbers under 2^-32: 2^-80.
const TABLE_TOLERANCE: f64 = f64::EPSILON / (1 << 28) as f64;

/// Bounds the relative error of `closely`, with room for a product or a quotient: 2^-66.
pub const CLOSE_TOLERANCE: f64 = f64::EPSILON / 16384.0;

/// `log x`, if `x` is positive and normal.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if !(1..0x7ff).contains(&(x.to_bits() >> 52)) {
        return None;
    }
    let (significand, twos, cell) = split_normal(x);
    let ([reciprocal, cell_high, cell_low], twos) = (SHORT_CELLS[cell], twos as f64);
    let z = if f.is_fused() {
        f.mul_add(significand, reciprocal, -1.0)
    } else {
        (head(significand) * reciprocal - 1.0) + (significand - head(significand)) * reciprocal
    };
    let square = z * z;
    let far = f.mul_add(square, f.mul_add(z, 1.0 / 7.0, -1.0 / 6.0), f.mul_add(z, 0.2, -0.25));
    let series = f.mul_add(square, far, f.mul_add(z, 1.0 / 3.0, -0.5));
    // `whole` is exact and a multiple of 2^-42, so `whole - sum + z` is exact too.
    let whole = f.mul_add(twos, LOG_2[0], cell_high);
    let sum = whole + z;
    let rest = f.mul_add(square, series, whole - sum + z + f.mul_add(twos, LOG_2[1], cell_low));
    Some(Estimate { sum, rest, margin: f.mul_add(square, SERIES_TOLERANCE, TABLE_TOLERANCE) })
}

/// `log x + correction`, for a correction under 2^-50. The margin has room for its rounding.
#[inline(always)]
pub fn corrected(x: f64, correction: f64, f: Fusion) -> Option<Estimate> {
    let log = estimate(x, f)?;
    Some(Estimate { rest: log.rest + correction, ..log })
}

/// The nearest double, if the estimate settles it.
#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle()
}

/// For a positive finite `x`.
#[inline(always)]
pub fn closer_estimate(x: f64, f: Fusion) -> Estimate {
    let (sum, rest) = closely(x, f);
    Estimate { sum, rest, margin: sum.abs() * CLOSE_TOLERANCE }
}

/// `log(x 2^twos)`, for a positive finite `x`.
pub fn of_multiple<T: Approximate>(x: f64, twos: i64) -> T {
    let (significand, own_twos, _) = split(x);
    match own_twos + twos {
        0 => T::less_one(significand).log1p(),
        twos => T::exactly(significand).log_scaled(twos),
    }
}

pub fn formula<T: Approximate>(x: f64) -> T {
    of_multiple(x, 0)
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    if !is_positive_finite(x) {
        return match x {
            0.0 => f64::NEG_INFINITY,
            ..0.0 => f64::NAN,
            _ => x + x,
        };
    }
    retry(
        #[inline(always)]
        move |f| closer_estimate(x, f).settle(),
    )
    .unwrap_or_else(|| nearest(formula, formula, x))
}

/// With IEEE 754's special cases.
#[inline]
pub fn log(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}

/// `log x` as a head and the rest, for a positive finite `x`.
#[inline(always)]
pub fn closely(x: f64, f: Fusion) -> (f64, f64) {
    let (significand, twos, cell) = split(x);
    let ([reciprocal, cell_high, cell_low], twos) = (CELLS[cell], twos as f64);
    // Rounded to 20 bits.
    let coarse = f64::from_bits((significand.to_bits() + (1 << 32)) & !0 << 33);
    // These two add up to `significand * reciprocal - 1` exactly, and the first has 22 bits.
    let (high, low) = (f.mul_add(coarse, reciprocal, -1.0), (significand - coarse) * reciprocal);
    let z = high + low;
    let square = z * z;
    let far = f.mul_add(square, f.mul_add(z, -0.125, 1.0 / 7.0), f.mul_add(z, -1.0 / 6.0, 0.2));
    let series = f.mul_add(square, far, f.mul_add(z, -0.25, 1.0 / 3.0));
    let (whole, near) = (f.mul_add(twos, LOG_2[0], cell_high), f.mul_add(-0.5 * high, high, high));
    let leading = head(whole + near + low);
    let small = f.mul_add(-low, f.mul_add(0.5, low, high), f.mul_add(twos, LOG_2[1], cell_low));
    (leading, f.mul_add(z * square, series, whole - leading + near + low + small))
}
