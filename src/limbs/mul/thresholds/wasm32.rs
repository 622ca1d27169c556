//! As measured under Node 20 on a Zen 4.

use super::{BASELINE, Thresholds};

const SIMD: Thresholds = Thresholds {
    karatsuba: 72,
    karatsuba_square: 112,
    toom3: 180,
    ntt: 2300,
    ntt_square: 2800,
    ntt_short: 280,
    ntt_prepared: 640,
    barrett: 1100,
    // Its short products cost about half of a whole one.
    barrett_reused: 20,
    montgomery: 20,
    lanes: 1,
};

const CHOSEN: Thresholds = if cfg!(target_feature = "simd128") { SIMD } else { BASELINE };

pub const ROWS: &[Thresholds] = &[CHOSEN];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    &CHOSEN
}
