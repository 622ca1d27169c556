//! Between the crossings of two Neoverse cores in `benches/aarch64_model.sh`, which is a model.

use super::{BASELINE, Thresholds};

const NEON: Thresholds = Thresholds {
    ntt: 1000,
    ntt_square: 1100,
    ntt_short: 250,
    ntt_prepared: 512,
    barrett: 800,
    barrett_reused: 400,
    lanes: 4,
    ..BASELINE
};

pub const ROWS: &[Thresholds] = &[NEON];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    &NEON
}
