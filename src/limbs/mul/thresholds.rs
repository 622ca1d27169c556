//! Where each algorithm takes over, as measured on a Zen 4 held to each level of features.

use super::{karatsuba, ntt, toom3};
use crate::limbs::arch::{self, Level};

/// Up to this length every CPU uses the schoolbook method.
pub const ALWAYS_SCHOOLBOOK_LIMBS: usize = 16;

pub struct Thresholds {
    /// The length of the shorter operand from which Karatsuba's method beats the schoolbook's.
    pub karatsuba: usize,
    pub karatsuba_square: usize,
    /// The same for Toom-3 over Karatsuba's method. With vectors the transform comes first, and
    /// leaves Toom-3 only the operands that pass its bound.
    pub toom3: usize,
    /// The length of a product from which the transform is fastest, if the shorter operand has
    /// `ntt_short` limbs.
    pub ntt: usize,
    pub ntt_short: usize,
    /// The same for a product that wraps around, or whose factors are transformed already.
    pub ntt_prepared: usize,
    /// The lanes in a vector of the transform.
    lanes: usize,
}

const BASELINE: Thresholds = Thresholds {
    karatsuba: 24,
    karatsuba_square: 40,
    toom3: 150,
    ntt: 3000,
    ntt_short: 700,
    ntt_prepared: 700,
    lanes: 1,
};

const AVX2: Thresholds =
    Thresholds { ntt: 300, ntt_short: 80, ntt_prepared: 256, lanes: 4, ..BASELINE };

const ADX: Thresholds = Thresholds { karatsuba: 32, ntt: 400, ntt_short: 100, ..AVX2 };

const IFMA: Thresholds = Thresholds {
    karatsuba: 128,
    karatsuba_square: 200,
    toom3: 600,
    ntt: 600,
    ntt_short: 200,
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
