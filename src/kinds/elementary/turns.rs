//! An angle as a fraction of a turn, by Payne and Hanek's reduction, and its sine in fixed point.

use crate::kinds::flonum::{Rounded, decompose};
use crate::limbs;

/// The bits of `1 / (2 pi)` after the point, most significant limb first.
#[rustfmt::skip]
pub const TURNS_PER_RADIAN: [u64; 21] = [
    0x28be_60db_9391_054a, 0x7f09_d5f4_7d4d_3770, 0x36d8_a566_4f10_e410, 0x7f94_58ea_f7ae_f158,
    0x6dc9_1b8e_9093_74b8, 0x0192_4bba_8274_6487, 0x3f87_7ac7_2c4a_69cf, 0xba20_8d7d_4bae_d121,
    0x3a67_1c09_ad17_df90, 0x4e64_758e_60d4_ce7d, 0x2721_17e2_ef7e_4a0e, 0xc7fe_25ff_f781_6603,
    0xfbcb_c462_d682_9b47, 0xdb4d_9fb3_c9f2_c26d, 0xd3d1_8fd9_a797_fa8b, 0x5d49_eeb1_faf9_7c5e,
    0xcf41_ce7d_e294_a4ba, 0x9afe_d7ec_47e3_5742, 0x1580_cc11_bf1e_daea, 0xfc33_ef08_26bd_0d87,
    0x6a78_e458_57b9_86c2,
];

/// Under this, an angle has too few bits in fixed point, and is its own sine: 2^-62.
const TINY: f64 = 1.0 / (1u64 << 62) as f64;
const FRACTION_LIMBS: usize = 4;
/// A fraction, and one limb before the point.
type Fixed = [u64; FRACTION_LIMBS + 1];

pub const RIGHT_ANGLE: Fixed =
    [0x0417_7d4c_7627_3644, 0x5204_9c11_14cf_98e8, 0x898c_c517_01b8_39a2, 0x921f_b544_42d1_8469, 1];

/// What a finite `|x|` has past a whole number of turns, in `N` limbs. The lowest is in doubt.
#[inline(always)]
pub fn fraction<const N: usize>(x: f64) -> [u64; N] {
    let (mantissa, exponent) = decompose(x);
    let limb =
        |index: i64| TURNS_PER_RADIAN.get(index as usize).map_or(0, |&limb| u128::from(limb));
    let mut carry = 0;
    std::array::from_fn(|place| {
        let index = (exponent >> 6) + (N - 1 - place) as i64;
        let window = (limb(index) << 64 | limb(index + 1)) << (exponent & 63) >> 64;
        let product = window * u128::from(mantissa) + carry;
        carry = product >> 64;
        product as u64
    })
}

fn times(a: &Fixed, b: &Fixed) -> Fixed {
    let mut product = [0; 2 * (FRACTION_LIMBS + 1)];
    limbs::schoolbook_product(&mut product, a, b);
    std::array::from_fn(|index| product[FRACTION_LIMBS + index])
}

/// The sine of a finite `|x|` plus `quarters` right angles. No double comes within `TINY` of
/// a multiple of a right angle other than zero, so this rounds a value that is right to 185 bits.
#[cold]
#[inline(never)]
pub fn sine(x: f64, quarters: usize) -> f64 {
    if x.abs() < TINY {
        return [x.abs(), 1.0, -x.abs(), -1.0][quarters % 4];
    }
    let mut turn = fraction::<{ FRACTION_LIMBS + 1 }>(x);
    let quadrant = limbs::shift_left_assign(&mut turn, 2) as usize + quarters;
    if quadrant % 2 == 1 {
        limbs::negate_assign(&mut turn);
    }
    let share = std::array::from_fn(|index| turn.get(index + 1).copied().unwrap_or(0));
    let angle = times(&share, &RIGHT_ANGLE);
    let (square, mut term, mut sum) = (times(&angle, &angle), angle, angle);
    for degree in (3..).step_by(2) {
        let grown = times(&term, &square);
        limbs::div_rem_word(&mut term, &grown, degree * (degree - 1));
        match degree % 4 {
            _ if limbs::trimmed(&term).is_empty() => break,
            3 => limbs::sub_assign(&mut sum, &term),
            _ => limbs::add_assign(&mut sum, &term),
        };
    }
    let top = limbs::trimmed(&sum).len().max(2) - 1;
    let mantissa = u128::from(sum[top]) << 64 | u128::from(sum[top - 1]);
    let exponent = 64 * (top as i64 - 1 - FRACTION_LIMBS as i64);
    Rounded::from_binary(quadrant % 4 >= 2, mantissa, exponent, true).value
}
