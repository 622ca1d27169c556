//! As measured on a Zen 4 held to each level of features, and for `ADX` on a Zen 3.

use super::{BASELINE, Thresholds};
use crate::limbs::arch::{self, Level};

const AVX2: Thresholds = Thresholds {
    ntt: 280,
    ntt_square: 340,
    ntt_short: 80,
    ntt_prepared: 256,
    barrett: 450,
    barrett_reused: 250,
    lanes: 4,
    ..BASELINE
};

const ADX: Thresholds = Thresholds {
    karatsuba: 28,
    karatsuba_square: 52,
    toom3: 200,
    ntt: 470,
    ntt_square: 490,
    ntt_short: 120,
    ntt_prepared: 256,
    barrett: 380,
    barrett_reused: 200,
    montgomery: 80,
    lanes: 4,
};

const IFMA: Thresholds = Thresholds {
    karatsuba: 112,
    karatsuba_square: 160,
    toom3: 600,
    ntt: 620,
    ntt_square: 740,
    ntt_short: 128,
    ntt_prepared: 512,
    barrett: 450,
    // Its short products cost about half of a whole one.
    barrett_reused: 20,
    montgomery: 20,
    lanes: 8,
};

pub const ROWS: &[Thresholds] = &[BASELINE, AVX2, ADX, IFMA];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    match arch::level() {
        Level::Baseline => &BASELINE,
        Level::Avx2 => &AVX2,
        Level::Adx => &ADX,
        Level::Ifma => &IFMA,
    }
}
