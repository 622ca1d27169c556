//! Where each algorithm takes over. Each processor's file has its `ROWS`, and picks one.

#[cfg_attr(loops = "aarch64", path = "aarch64.rs")]
#[cfg_attr(loops = "portable", path = "portable.rs")]
#[cfg_attr(loops = "wasm32", path = "wasm32.rs")]
#[cfg_attr(loops = "x86", path = "x86.rs")]
#[cfg_attr(loops = "x86_64", path = "x86_64.rs")]
mod native;

pub use native::thresholds;

use super::{karatsuba, ntt, toom3};
use crate::limbs::arch;

/// Up to this length every CPU uses the schoolbook method.
pub const ALWAYS_SCHOOLBOOK_LIMBS: usize = 16;

pub struct Thresholds {
    /// The length of the shorter operand from which Karatsuba's method beats the schoolbook's.
    pub karatsuba: usize,
    pub karatsuba_square: usize,
    /// The same for Toom-3 over Karatsuba's method. It also splits operands that pass the
    /// transform's bound, which with vectors is its only use.
    pub toom3: usize,
    /// The length of a product from which the transform is fastest, if the shorter operand has
    /// `ntt_short` limbs.
    pub ntt: usize,
    pub ntt_square: usize,
    pub ntt_short: usize,
    /// The same for a product that wraps around, or whose factors are transformed already.
    pub ntt_prepared: usize,
    /// From this many limbs in both divisor and quotient, a reciprocal pays for itself in one
    /// division.
    pub barrett: usize,
    /// The same, when the quotients add up to several times the length of the divisor.
    pub barrett_reused: usize,
    /// From this many limbs in a modulus, Montgomery's reduction is faster by products than by rows.
    pub montgomery: usize,
    /// The lanes in a vector of the transform.
    lanes: usize,
}

/// For the portable loops, as measured on a Zen 4.
#[cfg(not(loops = "x86"))]
const BASELINE: Thresholds = Thresholds {
    karatsuba: 20,
    karatsuba_square: 32,
    toom3: 120,
    ntt: 3000,
    ntt_square: 3600,
    ntt_short: 700,
    ntt_prepared: 1024,
    barrett: 2100,
    barrett_reused: 700,
    montgomery: 48,
    lanes: 1,
};

const _: () = {
    assert!(ALWAYS_SCHOOLBOOK_LIMBS >= karatsuba::MIN_LIMBS);
    let mut rows = native::ROWS;
    while let [row, rest @ ..] = rows {
        assert!(ALWAYS_SCHOOLBOOK_LIMBS < row.karatsuba && row.karatsuba <= row.karatsuba_square);
        assert!(row.karatsuba_square <= arch::MAX_VECTOR_LIMBS);
        assert!(row.toom3 >= toom3::MIN_LIMBS);
        assert!(ntt::min_len(row.lanes) <= row.ntt_prepared && row.ntt_prepared <= row.ntt);
        assert!(row.ntt <= row.ntt_square && row.ntt_short <= row.ntt / 2);
        assert!(4 <= row.barrett_reused && row.barrett_reused <= row.barrett);
        rows = rest;
    }
};
