//! Between the crossings of two Neoverse cores in `benches/aarch64_model.sh`, which is a model.

use super::{BASELINE, Thresholds};

const NEON: Thresholds = Thresholds {
    karatsuba: 24,
    karatsuba_square: 44,
    ntt: 800,
    ntt_square: 900,
    ntt_short: 200,
    ntt_prepared: 448,
    barrett: 650,
    barrett_reused: 350,
    lanes: 4,
    ..BASELINE
};

pub const ROWS: &[Thresholds] = &[NEON];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    &NEON
}
