//! The distance of a point from the origin: a root in doubles, and one correction.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, exact_product, overshoot};
use crate::elementary::extended::Extended;
use crate::kinds::flonum::{decompose, scale, two_sum};
use crate::limbs::{Fusion, with_fusion};
#[cfg(freestanding)]
use crate::system::Float as _;

/// Bounds the relative error: 2^-96. The correction is under 2^-51 and has a few roundings.
const TOLERANCE: f64 = f64::EPSILON / (1u64 << 44) as f64;

/// A leg under this share of the other adds under 2^-55 of it.
const NEGLIGIBLE: f64 = 1.0 / (1 << 27) as f64;

/// Only where the squares' errors are normal.
#[inline(always)]
pub fn estimate(x: f64, y: f64, f: Fusion) -> Option<Estimate> {
    let (first, second) = (exact_product(x, x, f), exact_product(y, y, f));
    let (norm, error) = two_sum(first.0, second.0);
    if !(1e-200..1e200).contains(&norm) {
        return None;
    }
    let root = norm.sqrt();
    let excess = error + first.1 + second.1 - overshoot(root, root, norm, f);
    Some(Estimate { sum: root, rest: excess * (0.5 / root), margin: root * TOLERANCE })
}

#[inline(always)]
pub fn quickly(x: f64, y: f64, f: Fusion) -> Option<f64> {
    estimate(x, y, f)?.settle()
}

/// For legs that `surely` does not answer itself, the sum of squares is exact. So a root that is no
/// midpoint is at least 2^-170 of itself from one.
pub fn formula<T: Approximate>(legs: [f64; 2]) -> T {
    let [x, y] = legs.map(T::exactly);
    (x * x + y * y).sqrt()
}

#[inline(never)]
fn surely(x: f64, y: f64) -> f64 {
    let (long, short) = if x.abs() < y.abs() { (y.abs(), x.abs()) } else { (x.abs(), y.abs()) };
    if x.is_infinite() || y.is_infinite() {
        return f64::INFINITY;
    } else if x.is_nan() || y.is_nan() {
        return x + y;
    } else if short / NEGLIGIBLE <= long {
        return long;
    }
    // Pairs would settle no more than the quick try does, once the legs are brought into range.
    let twos = decompose(long).1;
    with_fusion(
        #[inline(always)]
        move |f| estimate(scale(long, -twos), scale(short, -twos), f),
    )
    .and_then(|root| root.settle_scaled(twos))
    .unwrap_or_else(|| formula::<Extended>([x, y]).nearest())
}

/// With IEEE 754's special cases.
#[inline]
pub fn hypot(x: f64, y: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, y, f).unwrap_or_else(|| surely(x, y)),
    )
}
