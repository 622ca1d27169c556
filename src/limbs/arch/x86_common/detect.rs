//! Asks the CPU for its features, once.

use crate::limbs::arch::Level;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// A `Level`, or zero before the first call. Racing threads store the same value.
static DETECTED: AtomicU8 = AtomicU8::new(0);

/// A benchmark holds the library to a level by setting this variable for the build.
const HIGHEST: Level = match option_env!("KNUM_LEVEL") {
    None => Level::Ifma,
    Some(name) => match name.as_bytes() {
        b"baseline" => Level::Baseline,
        b"avx2" => Level::Avx2,
        b"adx" => Level::Adx,
        b"ifma" => Level::Ifma,
        _ => panic!("KNUM_LEVEL must be baseline, avx2, adx or ifma"),
    },
};

#[inline]
pub fn level() -> Level {
    match DETECTED.load(Relaxed) {
        0 => detect(),
        // SAFETY: only `detect` stores, and it stores a `Level`.
        known => unsafe { std::mem::transmute::<u8, Level>(known) },
    }
}

/// False too before the first call of `level`, which saves its caller a second test.
#[inline]
pub fn is_known_to_fuse() -> bool {
    DETECTED.load(Relaxed) >= Level::Avx2 as u8
}

#[cold]
fn detect() -> Level {
    macro_rules! has {
        ($($feature:tt),+) => { $(is_x86_feature_detected!($feature))&&+ };
    }
    let level = if !has!("avx2", "fma", "bmi1", "bmi2", "lzcnt", "popcnt") {
        Level::Baseline
    } else if !has!("adx") {
        Level::Avx2
    } else if !has!("avx512f", "avx512bw", "avx512dq", "avx512vl", "avx512vbmi", "avx512ifma") {
        Level::Adx
    } else {
        Level::Ifma
    };
    let level = level.min(HIGHEST);
    DETECTED.store(level as u8, Relaxed);
    level
}
