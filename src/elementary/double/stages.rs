//! The stages of a function of doubles: quick tries, which a small build leaves out with their
//! tables, and then one formula in two arithmetics.
//!
//! Pairs of doubles carry a bound on their error, and settle all but about one argument in 2^16.
//! What is left is worked out to over 230 bits and rounded. The hardest of CORE-MATH's worst
//! cases needs 154.
//!
//! No stage can panic, which spares each export a stack frame.

use crate::elementary::double_double::Wide;
use crate::elementary::extended::Extended;
use crate::limbs::{Fusion, with_fusion};

/// What the quick try settles, or else the sure way's value. That must take every argument.
// A function would pass the arguments on twice, and too many for the registers.
macro_rules! quickly_or {
    (|$f:ident| $quickly:expr, $surely:expr) => {
        if cfg!(small) {
            $surely
        } else {
            $crate::limbs::with_fusion(
                #[inline(always)]
                move |$f| $quickly.unwrap_or_else(|| $surely),
            )
        }
    };
}
pub(super) use quickly_or;

/// A further quick try, from within a sure way.
#[inline]
pub fn retry<T>(quickly: impl FnOnce(Fusion) -> Option<T>) -> Option<T> {
    if cfg!(small) { None } else { with_fusion(quickly) }
}

/// The double nearest a formula's value. Pass the same generic function twice.
#[inline]
pub fn nearest<A: Copy>(pairs: fn(A) -> Wide, sure: fn(A) -> Extended, at: A) -> f64 {
    pairs(at).settle().unwrap_or_else(|| sure(at).nearest())
}

/// `nearest`, for a formula that also gives a power of two to scale its value by.
#[inline]
pub fn nearest_scaled<A: Copy>(
    pairs: fn(A) -> (Wide, i64),
    sure: fn(A) -> (Extended, i64),
    at: A,
) -> f64 {
    let (value, twos) = pairs(at);
    value.nearest_scaled(twos).map_or_else(
        || {
            let (value, twos) = sure(at);
            value.scaled(twos).nearest()
        },
        |nearest| nearest.value,
    )
}
