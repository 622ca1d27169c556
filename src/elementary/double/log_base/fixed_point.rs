//! The last stage: both logarithms in 384-bit fixed point.

use crate::elementary::double::log::split;
use crate::kinds::flonum::decompose;
use crate::limbs::{self};

/// Six limbs after the point, and room before it for a logarithm times 2^117.
type Fixed = [u64; 9];

pub const FRACTION_LIMBS: usize = 6;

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
pub fn is_past_midpoint(x: f64, base: f64, inner: f64) -> bool {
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

/// `|log x|`, for a positive finite `x`.
pub fn fixed_log_magnitude(x: f64) -> Fixed {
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
