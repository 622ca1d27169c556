//! An angle as a fraction of a turn, by Payne and Hanek's reduction.

use crate::kinds::flonum::decompose;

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
