//! Where each algorithm takes over, as measured on a Zen 4 held to each level of features.

use super::{karatsuba, ntt, toom3};
use crate::limbs::arch::{self, Level};

/// Up to this length every CPU uses the schoolbook method.
pub const ALWAYS_SCHOOLBOOK_LIMBS: usize = 16;

pub struct Thresholds {
    /// The length of the shorter operand from which Karatsuba's method beats the schoolbook's.
    pub karatsuba: usize,
    pub karatsuba_square: usize,
    /// The same for Toom-3 over Karatsuba's method. It also splits operands that pass the
    /// transform's bound, which with IFMA is its only use.
    pub toom3: usize,
    /// The length of a product from which the transform is fastest, if the shorter operand has
    /// `ntt_short` limbs.
    pub ntt: usize,
    pub ntt_square: usize,
    pub ntt_short: usize,
    /// The same for a product that wraps around, or whose factors are transformed already.
    pub ntt_prepared: usize,
    /// The lanes in a vector of the transform.
    lanes: usize,
}

const BASELINE: Thresholds = Thresholds {
    karatsuba: 20,
    karatsuba_square: 32,
    toom3: 120,
    ntt: 3000,
    ntt_square: 3600,
    ntt_short: 700,
    ntt_prepared: 1024,
    lanes: 1,
};

const AVX2: Thresholds = Thresholds {
    ntt: 280,
    ntt_square: 340,
    ntt_short: 80,
    ntt_prepared: 256,
    lanes: 4,
    ..BASELINE
};

const ADX: Thresholds = Thresholds {
    karatsuba: 28,
    karatsuba_square: 52,
    toom3: 200,
    ntt: 540,
    ntt_square: 590,
    ntt_short: 140,
    ntt_prepared: 320,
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
    lanes: 8,
};

const _: () = {
    assert!(ALWAYS_SCHOOLBOOK_LIMBS >= karatsuba::MIN_LIMBS);
    let mut rows = [BASELINE, AVX2, ADX, IFMA].as_slice();
    while let [row, rest @ ..] = rows {
        assert!(ALWAYS_SCHOOLBOOK_LIMBS < row.karatsuba && row.karatsuba <= row.karatsuba_square);
        assert!(row.karatsuba_square <= arch::MAX_VECTOR_LIMBS);
        assert!(row.toom3 >= toom3::MIN_LIMBS);
        assert!(ntt::min_len(row.lanes) <= row.ntt_prepared && row.ntt_prepared <= row.ntt);
        assert!(row.ntt <= row.ntt_square && row.ntt_short <= row.ntt / 2);
        rows = rest;
    }
};

/// The thresholds for this CPU.
#[inline]
pub fn thresholds() -> &'static Thresholds {
    match arch::level() {
        Level::Baseline => &BASELINE,
        Level::Avx2 => &AVX2,
        Level::Adx => &ADX,
        Level::Ifma => &IFMA,
    }
}
