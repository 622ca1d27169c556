//! The CPU's division of two limbs by one.

/// The quotient and remainder of `high * B + low` by `d`, where `high < d`.
#[cfg(all(target_arch = "x86_64", not(feature = "portable")))]
#[inline(always)]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    assert!(high < d);
    let (quotient, remainder);
    // SAFETY: every x86-64 has `div`, and it cannot trap, because the quotient fits a limb.
    unsafe {
        std::arch::asm!(
            "div {d}",
            d = in(reg) d,
            inout("rax") low => quotient,
            inout("rdx") high => remainder,
            options(pure, nomem, nostack),
        );
    }
    (quotient, remainder)
}

/// The quotient and remainder of `high * B + low` by `d`, where `high < d`.
#[cfg(not(all(target_arch = "x86_64", not(feature = "portable"))))]
#[inline(always)]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    let quotient = ((u128::from(high) << 64 | u128::from(low)) / u128::from(d)) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(d)))
}
