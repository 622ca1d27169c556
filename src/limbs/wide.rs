//! Arithmetic on single limbs, and on pairs of them as `u128`.

/// `high * B + low`, where `B` is 2^64.
#[inline]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The high and the low limb.
#[inline]
pub const fn split(pair: u128) -> (u64, u64) {
    ((pair >> 64) as u64, pair as u64)
}

/// The whole product of two limbs.
#[inline]
pub const fn product(a: u64, b: u64) -> u128 {
    if cfg!(target_arch = "wasm32") { product_by_halves(a, b) } else { a as u128 * b as u128 }
}

/// [`product`] for WebAssembly, where a product or a shift of a `u128` is a call.
#[inline]
const fn product_by_halves(a: u64, b: u64) -> u128 {
    const HALF: u64 = u32::MAX as u64;
    let (a1, a0, b1, b0) = (a >> 32, a & HALF, b >> 32, b & HALF);
    let low = a.wrapping_mul(b);
    // The top half of `a0 b0` would carry this column to the top half of `low`, so the complement
    // of that gives the same carry. The compiler turns the usual form back into the call.
    let first = a1 * b0 + (!low >> 32);
    let second = a0 * b1 + (first & HALF);
    join(a1 * b1 + (first >> 32) + (second >> 32), low)
}

/// The high limb of the pair shifted left by `bits < 64`.
#[inline]
pub const fn funnel_left(high: u64, low: u64, bits: u32) -> u64 {
    if cfg!(target_arch = "wasm32") {
        return high << (bits % 64) | low >> 1 >> (!bits % 64);
    }
    (join(high, low) << (bits % 64) >> 64) as u64
}

/// The low limb of the pair shifted right by `bits < 64`.
#[inline]
pub const fn funnel_right(high: u64, low: u64, bits: u32) -> u64 {
    if cfg!(target_arch = "wasm32") {
        return low >> (bits % 64) | high << 1 << (!bits % 64);
    }
    (join(high, low) >> (bits % 64)) as u64
}

/// The inverse of an odd limb modulo `B`. The seed is right to five bits, and each round doubles
/// that.
#[inline]
pub const fn inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let (mut error, mut bits) = (1u64.wrapping_sub(odd.wrapping_mul(inverse)), 5);
    while bits < u64::BITS {
        inverse = inverse.wrapping_mul(error.wrapping_add(1));
        (error, bits) = (error.wrapping_mul(error), 2 * bits);
    }
    inverse
}
