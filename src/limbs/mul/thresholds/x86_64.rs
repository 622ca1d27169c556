//! As measured on a Zen 4 held to each level of features.

use super::{BASELINE, Thresholds};
use crate::limbs::arch::{self, Level};

const AVX2: Thresholds = Thresholds { montgomery: BASELINE.montgomery, ..ADX };

const ADX: Thresholds = Thresholds {
    karatsuba: 76,
    karatsuba_square: 104,
    toom3: 600,
    ntt: 490,
    ntt_square: 610,
    ntt_short: 120,
    ntt_prepared: 384,
    barrett: 80,
    barrett_reused: 20,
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
