//! Integer powers of Gaussian rationals, and their sizes.

use crate::error::Result;
use crate::kinds::Operation;
use crate::kinds::complex::{self, ExactParts};
use crate::kinds::flonum::{greater, lesser};
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::f64::consts::LN_2;

/// The real and the imaginary part.
pub type Parts = [Rational; 2];

pub fn real(re: Rational) -> Parts {
    [re, Integer::ZERO.into()]
}

pub fn reciprocal(z: ExactParts, meter: &Meter) -> Result<Parts> {
    complex::apply_exactly(Operation::Divide, [&Integer::ONE, &Integer::ZERO], z, meter)
}

/// The numerators of both parts over their least common denominator, and that.
fn over_common_denominator([x, y]: ExactParts, meter: &Meter) -> Result<[Integer; 3]> {
    let common = x.denominator().lcm(&y.denominator(), meter)?;
    let numerator =
        |q: &Rational| common.divide_exactly(&q.denominator(), meter)?.mul(&q.numerator(), meter);
    Ok([numerator(x)?, numerator(y)?, common])
}

/// A rough lower bound on the longest integer in `z^count` and in its reciprocal, for a `z` off
/// both axes. It needs only lengths: the magnitude and the Weil height both multiply with each
/// factor.
pub fn least_power_bits([x, y]: ExactParts, count: u64) -> u64 {
    let by_magnitude = x.binary_order().max(y.binary_order()).unsigned_abs().saturating_sub(2);
    let by_height = x.size().max(y.size()).saturating_sub(8) / 4;
    by_magnitude.max(by_height).saturating_mul(count).saturating_sub(1)
}

/// The bits of the longest integer in `z^count`, less a margin of the order of `z`'s own size for
/// what one part may cancel. It saturates.
pub fn power_bits(z: ExactParts, count: u64, meter: &Meter) -> Result<u64> {
    let [a, b, d] = over_common_denominator(z, meter)?;
    let (long, short) = (greater(a.log2(), b.log2()), lesser(a.log2(), b.log2()));
    // `exp2` would bring a table.
    let numerator = long + libm::log2(1.0 + libm::exp(2.0 * LN_2 * (short - long))) / 2.0;
    // The square of 1 + i is a multiple of two.
    let shared = if a.is_odd() && b.is_odd() && !d.is_odd() { 0.5 } else { 0.0 };
    let per_factor = greater(numerator, d.log2()) - shared;
    let margin = if d.is_one() { 1.0 } else { 2.0 * per_factor + 64.0 };
    Ok((per_factor * count as f64 * (1.0 - 1e-14) - margin) as u64)
}

/// Binary powering of the Gaussian integer over the common denominator.
pub fn power(z: ExactParts, count: u64, meter: &Meter) -> Result<Parts> {
    let Some(top_bit) = count.checked_ilog2() else { return Ok(real(Integer::ONE.into())) };
    let [a, b, d] = over_common_denominator(z, meter)?;
    let (mut re, mut im) = (a.clone(), b.clone());
    for bit in (0..top_bit).rev() {
        (re, im) = (
            re.add(&im, meter)?.mul(&re.sub(&im, meter)?, meter)?,
            re.mul(&im, meter)?.shift_left(1, meter)?,
        );
        if count >> bit & 1 == 1 {
            let next = re.mul(&a, meter)?.sub(&im.mul(&b, meter)?, meter)?;
            (re, im) = (next, re.mul(&b, meter)?.add(&im.mul(&a, meter)?, meter)?);
        }
    }
    let denominator = d.pow(count, meter)?;
    // A part that shares nothing with the short denominator needs no long gcd.
    let reduce = |part: Integer| match part.gcd(&d, meter)?.is_one() {
        true => Rational::from_reduced(part, denominator.clone(), meter),
        false => Rational::new(&part, &denominator, meter),
    };
    Ok([reduce(re)?, reduce(im)?])
}
