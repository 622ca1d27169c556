//! Bits, shifts and fields of fixnums, as bare 64-bit words.

// Generated from catalogue/fixnum_bits.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::OutI64;
use crate::ffi::call;
use crate::kinds::fixnum::bits;
use std::ffi::c_int;

/// `n` with every bit inverted.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_not(n: i64) -> i64 {
    call::word(|| !n)
}

/// The bits that are set in both `a` and `b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_and(a: i64, b: i64) -> i64 {
    call::word(|| a & b)
}

/// The bits that are set in `a`, in `b` or in both.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_ior(a: i64, b: i64) -> i64 {
    call::word(|| a | b)
}

/// The bits that are set in just one of `a` and `b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_xor(a: i64, b: i64) -> i64 {
    call::word(|| a ^ b)
}

/// The bits of `ones` where `mask` has a 1, and of `zeros` where it has a 0.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_if(mask: i64, ones: i64, zeros: i64) -> i64 {
    call::word(|| bits::select(mask, ones, zeros))
}

/// The number of 1 bits, or if `n` is negative, -1 less the number of 0 bits.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_bit_count(n: i64) -> i64 {
    call::word(|| bits::count(n))
}

/// The number of bits that `n` needs, without its sign bit.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_length(n: i64) -> i64 {
    call::word(|| bits::length(n))
}

/// The index of the lowest 1 bit; -1 for 0.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_first_bit_set(n: i64) -> i64 {
    call::word(|| bits::first_set(n))
}

/// Whether the bit of `n` at `index` is 1. From 63 up, that is the sign. A negative `index` is
/// `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_bit_set(n: i64, index: i64) -> c_int {
    call::int(|| bits::is_set(n, index))
}

/// `n` with `bit` at `index`. `KNUM_ERR_DOMAIN` unless `bit` is 0 or 1 and `index` is 0 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_copy_bit(n: i64, index: i64, bit: i64, out: OutI64) -> Status {
    call::store(out, || bits::copy_bit(n, index, bit))
}

/// `n * 2^count` rounded toward minus infinity, wrapping. `KNUM_ERR_DOMAIN` unless `count` is -63
/// to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_shift(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::wrapping_shift(n, count))
}

/// `n * 2^count` rounded toward minus infinity, which may overflow. `KNUM_ERR_DOMAIN` unless
/// `count` is -63 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_shift_checked(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::shift(n, count))
}

/// `n * 2^count`, wrapping. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_shift_left(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::wrapping_shift_left(n, count))
}

/// `n * 2^count`, which may overflow. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_shift_left_checked(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::shift_left(n, count))
}

/// `n / 2^count` rounded toward minus infinity. `KNUM_ERR_DOMAIN` unless `count` is 0 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_shift_right(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::shift_right(n, count))
}

/// `n` shifted right by `count`, with zeros coming in at the top. `KNUM_ERR_DOMAIN` unless `count`
/// is 0 to 63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_logical_shift_right(n: i64, count: i64, out: OutI64) -> Status {
    call::store(out, || bits::logical_shift_right(n, count))
}

/// Bits `start` to `end - 1` of `n`. For every field of a word, it is `KNUM_ERR_DOMAIN` unless `0
/// <= start <= end <= 63`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_bit_field(n: i64, start: i64, end: i64, out: OutI64) -> Status {
    call::store(out, || Ok(bits::Field::between(n, start, end)?.extract()))
}

/// `n` with bits `start` to `end - 1` replaced by the lowest bits of `source`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_copy_bit_field(
    n: i64,
    start: i64,
    end: i64,
    source: i64,
    out: OutI64,
) -> Status {
    call::store(out, || Ok(bits::Field::between(n, start, end)?.replace(source)))
}

/// `n` with bits `start` to `end - 1` rotated toward the high end by `count`. `KNUM_ERR_DOMAIN`
/// unless `count` is 0 to `end - start`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_rotate_bit_field(
    n: i64,
    start: i64,
    end: i64,
    count: i64,
    out: OutI64,
) -> Status {
    call::store(out, || bits::Field::between(n, start, end)?.rotate(count))
}

/// `n` with bits `start` to `end - 1` in reverse order.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_reverse_bit_field(n: i64, start: i64, end: i64, out: OutI64) -> Status {
    call::store(out, || Ok(bits::Field::between(n, start, end)?.reverse()))
}
