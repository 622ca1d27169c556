//! An angle as a fraction of a turn, by Payne and Hanek's reduction.

use crate::kinds::flonum::decompose;

/// The bits of `1 / (2 pi)` after the point, most significant limb first. Doubles need
/// 21 limbs, and exact angles take the rest.
#[rustfmt::skip]
pub static TURNS_PER_RADIAN: [u64; 128] = [
    0x28be_60db_9391_054a, 0x7f09_d5f4_7d4d_3770, 0x36d8_a566_4f10_e410, 0x7f94_58ea_f7ae_f158,
    0x6dc9_1b8e_9093_74b8, 0x0192_4bba_8274_6487, 0x3f87_7ac7_2c4a_69cf, 0xba20_8d7d_4bae_d121,
    0x3a67_1c09_ad17_df90, 0x4e64_758e_60d4_ce7d, 0x2721_17e2_ef7e_4a0e, 0xc7fe_25ff_f781_6603,
    0xfbcb_c462_d682_9b47, 0xdb4d_9fb3_c9f2_c26d, 0xd3d1_8fd9_a797_fa8b, 0x5d49_eeb1_faf9_7c5e,
    0xcf41_ce7d_e294_a4ba, 0x9afe_d7ec_47e3_5742, 0x1580_cc11_bf1e_daea, 0xfc33_ef08_26bd_0d87,
    0x6a78_e458_57b9_86c2, 0x1966_6157_c528_1a10, 0x237f_f620_135c_c9cc, 0x4181_8555_b29c_ea32,
    0x5838_9ef0_231a_d1f1, 0x0670_d9f3_773a_024a, 0xa0d6_711d_a2e5_8729, 0xb76b_d134_55c6_414f,
    0xa97f_c1c1_4fdf_8cfa, 0x0cb0_b793_e60c_9f6e, 0xf0cf_49bb_dac7_97be, 0x27ce_87cd_72bc_9fc7,
    0x61fc_4864_1f1f_091a, 0xbe9b_b55d_cb4c_10ce, 0xc571_852d_6746_70f0, 0xb12b_5053_4b17_4003,
    0x119f_618b_5c78_e6b1, 0xa6c0_188c_df34_ad25, 0xe9ed_3555_4dfd_8fb5, 0xc604_28ff_1d93_4aa7,
    0x592a_f5dc_3e1f_18d5, 0xec1e_b9c5_45d5_9270, 0x3675_8ece_2129_f2c8, 0xc91d_e2b5_88d5_16ae,
    0x47c0_06c2_bc77_f386, 0x7fcc_67da_8799_9855, 0xe651_feeb_361f_dfad, 0xd948_a27a_0c98_2ff9,
    0xb371_3bc2_4d9b_350f, 0xd775_f785_b78e_d624, 0xa6f7_8a08_b4ba_218a, 0x1356_388c_b2b1_85b8,
    0xc232_df78_1430_05e9, 0xc77c_d6f8_060d_04cb, 0x9884_a0c0_5220_d6e3, 0xbd5f_ec2b_7cba_4790,
    0xd292_34d9_c436_376a, 0x9097_ebb3_985a_a90a, 0x02ad_2674_fca9_819f, 0xddd7_20f0_a8e2_0f18,
    0x5e1c_e296_a32b_ef75, 0xdbd8_e98b_72ef_fd3b, 0xe063_59f0_4991_7295, 0x4db6_72b4_aa0a_2358,
    0x709d_f244_8509_8126, 0xd184_b116_7111_3172, 0x246c_937c_c5c0_2b50, 0xf539_524a_4435_7f7f,
    0x2f80_3325_07bb_b39c, 0x3d4f_84e0_3c7b_30f9, 0xecca_3e31_e501_64cf, 0x9c70_6cc2_4bbc_d142,
    0xe704_a21e_c82a_e7ed, 0x4bb0_a491_cbcc_9edb, 0x5543_2429_dc87_f9da, 0xe5b2_cc52_859e_789e,
    0x5062_77fd_25e5_3a21, 0x39b8_a5cc_665a_fb62, 0x0d97_d7c3_bf6e_ed26, 0x921b_2919_d09c_9c4c,
    0x9763_6e05_67c2_796f, 0x094c_634e_5d3d_c701, 0x4c00_4303_5a02_12d6, 0x3b8b_242a_91c0_b9dd,
    0x0935_af69_9f7d_dc92, 0x1bbb_c5a7_e9a5_23bd, 0xa46d_1454_f47c_82b3, 0xcce6_081f_92fd_5a18,
    0xec97_cfb7_40d7_501f, 0xe261_4a54_9570_190d, 0xc436_1b4c_920c_9d53, 0x16f5_1c53_9b95_1170,
    0x4242_da7d_4ab5_5985, 0x2741_c9d4_0117_76ce, 0xed31_5dba_85fe_61df, 0x5ad2_6e89_c74a_5a65,
    0xab33_3195_052b_5ab8, 0xa422_7662_141c_8b2f, 0xa901_2501_dddc_0c3c, 0xc9ff_002a_1c7a_9270,
    0x998f_7819_20f7_65e5, 0xcfe8_ff65_10e3_2183, 0x7790_4c67_4e64_a31c, 0x3779_edc5_cef7_c20a,
    0xcdc5_6820_1724_e016, 0xa484_4436_3a03_ebe0, 0x1b12_fff6_c3e4_0e1d, 0x8616_4569_58ae_f2d8,
    0x6e62_71ef_5004_013c, 0xb489_dd52_7dad_baee, 0xc8b6_ea85_028b_c9a2, 0x5da0_d90c_cec2_46a5,
    0x03aa_8e94_70a8_c76b, 0xbb6b_c489_9713_709b, 0x671e_8b65_d5b0_20cf, 0xc0fd_bc02_6310_0ae6,
    0x4c5b_41ed_0e45_4803, 0x16f0_f631_24bd_52eb, 0x71a9_7293_b34d_e9cd, 0xaa79_a524_aada_10b7,
    0x7798_c67b_e31d_94a2, 0xda0d_f6ff_2ae8_6b8c, 0x4577_e86b_8036_bec3, 0x1993_592d_c17b_4c19,
    0x4a6f_d595_cebf_d1ee, 0x7e5a_bcef_9d77_e4ca, 0x0c20_2afd_a319_8572, 0xc101_88be_8779_3669,
];

/// What a finite `|x|` has past a whole number of turns, in `N` limbs. The lowest is in doubt.
// As a call, it adds 40% to the instructions of a large argument's sine.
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
