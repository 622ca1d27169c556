//! How a value sits in one word. The constants are part of the ABI: `knum_inline.h` uses them.
//!
//! | low bits | holds |
//! | --- | --- |
//! | `1` | a 63-bit integer |
//! | `10` | a self-tagged double |
//! | `000` | a pointer to a heap object |
//! | `1100` | a ratio of a 32-bit numerator and a 28-bit denominator |
//! | `0000_0100` | an error |
//! | `0001_0100` | a constant, such as a boolean or an exact infinity |
//! | `0010_0100` | a single, in the upper half |

use crate::has;

/// The low bit of a small integer. The other 63 bits hold it in two's complement, so n is 2n + 1.
pub const KNUM_TAG_INTEGER: u64 = 1;
/// Selects the bits that `KNUM_TAG_FLONUM` occupies.
pub const KNUM_TAG_FLONUM_MASK: u64 = 3;
/// The low bits of an immediate double.
pub const KNUM_TAG_FLONUM: u64 = 2;
/// Selects the bits that `KNUM_TAG_ORDINARY_FLONUM` and `KNUM_TAG_HEAP` occupy.
pub const KNUM_TAG_MASK: u64 = 7;
/// The low bits of a double whose magnitude is at least 2^-127 and under 2^129.
pub const KNUM_TAG_ORDINARY_FLONUM: u64 = 6;
/// The low bits of a counted heap object, and of NULL.
pub const KNUM_TAG_HEAP: u64 = 0;
/// Selects the bits that `KNUM_TAG_ERROR` occupies.
pub const KNUM_TAG_ERROR_MASK: u64 = 0xff;
/// The low bits of an error.
pub const KNUM_TAG_ERROR: u64 = 4;
/// Selects the bits that `KNUM_TAG_RATIO` occupies.
pub const KNUM_TAG_RATIO_MASK: u64 = 0xf;
/// The low bits of an immediate ratio.
pub const KNUM_TAG_RATIO: u64 = 0xc;
/// All the bits of false.
pub const KNUM_TAG_FALSE: u64 = 0x14;
/// All the bits of true.
pub const KNUM_TAG_TRUE: u64 = 0x114;
/// Added to a double's bits before they are rotated into a handle.
pub const KNUM_FLONUM_BIAS: u64 = 0x2800_0000_0000_0000;
/// How far a double's biased bits are rotated left.
pub const KNUM_FLONUM_ROTATION: u32 = 4;

const TAG_RATIO_BITS: u32 = KNUM_TAG_RATIO_MASK.count_ones();
const TAG_CONSTANT: u64 = 0x14;
const TAG_SINGLE: u64 = 0x24;
const PAYLOAD_SHIFT: u32 = 8;

#[inline]
pub(super) const fn encode_small(n: i64) -> Option<u64> {
    match n.checked_mul(2) {
        Some(doubled) => Some(doubled as u64 | KNUM_TAG_INTEGER),
        None => None,
    }
}

#[inline]
pub(super) const fn decode_small(word: u64) -> Option<i64> {
    if word & KNUM_TAG_INTEGER != 0 { Some(word as i64 >> 1) } else { None }
}

/// Self-tagging (Melançon, Serrano and Feeley, arXiv 2411.16544). The bias takes the exponents
/// that start 0000, 0111, 1000 or 1111 to the tag, so zeros, infinities and NaNs are immediate
/// along with the ordinary magnitudes.
#[inline]
pub(super) const fn flonum_word(x: f64) -> u64 {
    x.to_bits().wrapping_add(KNUM_FLONUM_BIAS).rotate_left(KNUM_FLONUM_ROTATION)
}

#[inline]
const fn is_flonum(word: u64) -> bool {
    word & KNUM_TAG_FLONUM_MASK == KNUM_TAG_FLONUM
}

#[inline]
const fn is_ratio(word: u64) -> bool {
    word & KNUM_TAG_RATIO_MASK == KNUM_TAG_RATIO
}

/// Whether the word is of a kind that the build lacks, as `knum_inline.h` can still make.
#[inline]
pub(super) const fn is_left_out(word: u64) -> bool {
    !has::FLONUMS && is_flonum(word) || !has::RATIOS && is_ratio(word)
}

#[inline]
pub(super) const fn encode_flonum(x: f64) -> Option<u64> {
    let word = flonum_word(x);
    if has::FLONUMS && is_flonum(word) { Some(word) } else { None }
}

#[inline]
pub(super) const fn decode_flonum(word: u64) -> Option<f64> {
    if !has::FLONUMS || !is_flonum(word) {
        return None;
    }
    Some(word_flonum(word))
}

/// Undoes `flonum_word`.
#[inline]
pub(super) const fn word_flonum(word: u64) -> f64 {
    f64::from_bits(word.rotate_right(KNUM_FLONUM_ROTATION).wrapping_sub(KNUM_FLONUM_BIAS))
}

/// For a positive denominator.
#[inline]
pub(super) const fn encode_ratio(numerator: i64, denominator: i64) -> Option<u64> {
    if !has::RATIOS
        || numerator as i32 as i64 != numerator
        || denominator >> (32 - TAG_RATIO_BITS) != 0
    {
        return None;
    }
    Some((numerator << 32 | denominator << TAG_RATIO_BITS) as u64 | KNUM_TAG_RATIO)
}

#[inline]
pub(super) const fn decode_ratio(word: u64) -> Option<(i32, i32)> {
    if !has::RATIOS || !is_ratio(word) {
        return None;
    }
    Some(((word >> 32) as i32, (word as u32 >> TAG_RATIO_BITS) as i32))
}

#[inline]
pub(super) const fn encode_single(bits: u32) -> u64 {
    (bits as u64) << 32 | TAG_SINGLE
}

#[inline]
pub(super) const fn decode_single(word: u64) -> Option<u32> {
    if has::SINGLES && word as u8 as u64 == TAG_SINGLE { Some((word >> 32) as u32) } else { None }
}

pub(super) const fn encode_error(bits: u64) -> u64 {
    bits << PAYLOAD_SHIFT | KNUM_TAG_ERROR
}

#[inline]
pub(super) const fn decode_error(word: u64) -> Option<u64> {
    if word & KNUM_TAG_ERROR_MASK == KNUM_TAG_ERROR { Some(word >> PAYLOAD_SHIFT) } else { None }
}

/// False and true are the first two.
const fn constant(index: u64) -> u64 {
    index << PAYLOAD_SHIFT | TAG_CONSTANT
}

pub(super) const FALSE: u64 = KNUM_TAG_FALSE;
pub(super) const TRUE: u64 = KNUM_TAG_TRUE;
pub(super) const OBJECT: u64 = constant(2);
pub(super) const POSITIVE_INFINITY: u64 = constant(3);
pub(super) const NEGATIVE_INFINITY: u64 = constant(4);
pub(super) const NO_PRIMARY: u64 = constant(5);
pub(super) const UNDEFINED: u64 = constant(6);
