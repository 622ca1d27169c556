//! Pairs of limbs as `u128`.

/// `high * B + low`, where `B` is 2^64.
#[inline(always)]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The high and the low limb.
#[inline(always)]
pub const fn split(pair: u128) -> (u64, u64) {
    ((pair >> 64) as u64, pair as u64)
}

/// The whole product of two limbs.
#[inline(always)]
pub const fn product(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The high limb of the pair shifted left by `bits < 64`.
#[inline(always)]
pub const fn funnel_left(high: u64, low: u64, bits: u32) -> u64 {
    (join(high, low) << (bits % 64) >> 64) as u64
}

/// The low limb of the pair shifted right by `bits < 64`.
#[inline(always)]
pub const fn funnel_right(high: u64, low: u64, bits: u32) -> u64 {
    (join(high, low) >> (bits % 64)) as u64
}
