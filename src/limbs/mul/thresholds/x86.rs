//! As measured on a Zen 1 held to each level of features. The short products cost about half of a
//! whole one, so a reciprocal that is reused pays early.

use super::Thresholds;
use crate::limbs::arch::{self, Level};

const SSE2: Thresholds = Thresholds {
    karatsuba: 48,
    karatsuba_square: 80,
    toom3: 200,
    ntt: 1800,
    ntt_square: 2200,
    ntt_short: 280,
    ntt_prepared: 1024,
    barrett: 1200,
    barrett_reused: 16,
    montgomery: 16,
    lanes: 2,
};

const AVX2: Thresholds = Thresholds {
    karatsuba: 48,
    karatsuba_square: 88,
    toom3: 200,
    ntt: 620,
    ntt_square: 880,
    ntt_short: 120,
    ntt_prepared: 448,
    barrett: 380,
    barrett_reused: 12,
    montgomery: 12,
    lanes: 4,
};

pub const ROWS: &[Thresholds] = &[SSE2, AVX2];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    if arch::level() >= Level::Avx2 { &AVX2 } else { &SSE2 }
}
