//! The correctly rounded logarithm of one double in the base of another, with no allocation.
//!
//! Both logarithms come from a table and a short series, first as quick estimates and then to
//! 2^-67. The one quotient in some thousands that lands too near a midpoint is settled in 384-bit
//! fixed point. A quotient never lies on a midpoint, and among the 2^126 pairs none is expected
//! within 2^-200 of one.

use super::logarithm::{self, log, split};
use super::{Estimate, head, is_positive_finite};
use crate::kinds::flonum::decompose;
use crate::limbs::{self, Fusion, with_fusion};

/// Bounds the quotient's relative error: 2^-66.
const TOLERANCE: f64 = f64::EPSILON / 16384.0;

/// IEEE 754's quotient of logarithms where one of them is zero, infinite or a NaN.
#[inline(always)]
pub fn log_base(x: f64, base: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| {
            estimate(x, base, f).and_then(Estimate::settle).unwrap_or_else(|| closely(x, base))
        },
    )
}

/// Only with fusion, which keeps the residue's roundings under an eighth of the logarithms'
/// margins; those have over a third to spare. A base of 1 gives NaNs, which never settle.
#[inline(always)]
pub fn estimate(x: f64, base: f64, f: Fusion) -> Option<Estimate> {
    if !f.is_fused() {
        return None;
    }
    let (top, bottom) = (logarithm::estimate(x, f)?, logarithm::estimate(base, f)?);
    let inverse = 1.0 / (bottom.sum + bottom.rest);
    let sum = (top.sum + top.rest) * inverse;
    let residue = f.mul_add(-sum, bottom.sum, top.sum) + f.mul_add(-sum, bottom.rest, top.rest);
    let margin = f.mul_add(sum.abs(), bottom.margin, top.margin) * inverse.abs();
    Some(Estimate { sum, rest: residue * inverse, margin })
}

#[cold]
#[inline(never)]
fn closely(x: f64, base: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quotient(x, base, f),
    )
}

#[inline(always)]
fn quotient(x: f64, base: f64, f: Fusion) -> f64 {
    let ordinary = |x: f64| is_positive_finite(x) && x.to_bits() != 1f64.to_bits();
    if !ordinary(x) || !ordinary(base) {
        return pxfm::f_log(x) / pxfm::f_log(base);
    }
    let ((top, top_rest), (bottom, bottom_rest)) = (log(x, f), log(base, f));
    let inverse = 1.0 / (bottom + bottom_rest);
    let guess = head((top + top_rest) * inverse);
    let residue = f.mul_add(-guess, bottom, top) + f.mul_add(-guess, bottom_rest, top_rest);
    let margin = guess * TOLERANCE;
    let inner = guess + f.mul_add(residue, inverse, -margin);
    let outer = guess + f.mul_add(residue, inverse, margin);
    if inner == outer || !is_past_midpoint(x, base, inner) { inner } else { outer }
}

/// Six limbs after the point, and room before it for a logarithm times 2^117.
type Fixed = [u64; 9];
const FRACTION_LIMBS: usize = 6;
const FIXED_LOG_2: [u64; FRACTION_LIMBS] = [
    0x5595_52fb_4afa_1b10,
    0xe7b8_7620_6deb_ac98,
    0x8a0d_175b_8baa_fa2b,
    0x40f3_4326_7298_b62d,
    0xc9e3_b398_03f2_f6af,
    0xb172_17f7_d1cf_79ab,
];

/// Whether the logarithm's magnitude is over the midpoint that follows `inner`'s.
#[cold]
fn is_past_midpoint(x: f64, base: f64, inner: f64) -> bool {
    let (mantissa, exponent) = decompose(inner);
    let [mut top, mut bottom] = [x, base].map(fixed_log_magnitude);
    limbs::mul_word_assign(&mut bottom, 2 * mantissa + 1, 0);
    let (lifted, twos) =
        if exponent < 1 { (&mut top, 1 - exponent) } else { (&mut bottom, exponent - 1) };
    for share in [twos / 2, twos - twos / 2] {
        limbs::mul_word_assign(lifted, 1 << share, 0);
    }
    limbs::compare(&top, &bottom).is_gt()
}

fn fixed_log_magnitude(x: f64) -> Fixed {
    const ONE: u64 = 1 << 53;
    let (significand, twos, _) = split(x);
    let fraction = fixed_log((significand * ONE as f64) as u64, ONE);
    let (mut whole, mut total) = (Fixed::default(), Fixed::default());
    whole[FRACTION_LIMBS] =
        limbs::mul_word(&mut whole[..FRACTION_LIMBS], &FIXED_LOG_2, twos.unsigned_abs());
    if (twos < 0) == (significand < 1.0) {
        limbs::add(&mut total, &whole, &fraction);
    } else {
        limbs::distance(&mut total, &whole, &fraction);
    }
    total
}

/// `|log(n / d)|`, as twice the inverse hyperbolic tangent of `|n - d| / (n + d)`.
fn fixed_log(n: u64, d: u64) -> Fixed {
    let times_ratio = |x: Fixed| {
        let [mut product, mut quotient] = [Fixed::default(); 2];
        limbs::mul_word(&mut product, &x, n.abs_diff(d));
        limbs::div_rem_word(&mut quotient, &product, n + d);
        quotient
    };
    let mut one = Fixed::default();
    one[FRACTION_LIMBS] = 1;
    let mut power = times_ratio(one);
    let (square, mut sum) = (times_ratio(power), Fixed::default());
    for degree in (1..).step_by(2) {
        let used = limbs::trimmed(&power);
        if used.is_empty() {
            break;
        }
        let (mut term, mut product) = (Fixed::default(), [0; 2 * FRACTION_LIMBS]);
        limbs::div_rem_word(&mut term[..used.len()], used, degree);
        limbs::add_assign(&mut sum, &term);
        let filled = FRACTION_LIMBS + used.len();
        limbs::schoolbook_product(&mut product[..filled], &square[..FRACTION_LIMBS], used);
        power[..FRACTION_LIMBS].copy_from_slice(&product[FRACTION_LIMBS..]);
    }
    limbs::mul_word_assign(&mut sum, 2, 0);
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn series_gives_log_2_to_the_last_few_bits() {
        let mut gap = Fixed::default();
        limbs::distance(&mut gap, &fixed_log(2, 1), &FIXED_LOG_2);
        assert!(limbs::bit_length(limbs::trimmed(&gap)) <= 9);
    }
}
