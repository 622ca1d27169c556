//! Bits and fields of a word whose sign is extended for ever, as SRFI 143 has them. A result is
//! that of the operation on integers of any size, or an overflow.

use super::WIDTH;
use super::bits::{self, length, position, shift_left};
use crate::error::{Cause, Result};

/// `n >> count`, for any count that is not negative.
fn lowered(n: i64, count: i64) -> i64 {
    n >> count.min(WIDTH - 1)
}

/// `n << count`, where neither is negative.
fn raised(n: i64, count: i64) -> Result<i64> {
    shift_left(n, count.min(WIDTH - 1))
}

/// The lowest `count` bits, but for those from the sign bit up.
fn lowest(n: i64, count: i64) -> i64 {
    n & !(-1 << count.min(WIDTH - 1))
}

pub fn is_set(index: i64, n: i64) -> Result<bool> {
    bits::is_set(n, index).map_err(|error| error.renumber(|_| 0))
}

pub fn copy_bit(index: i64, n: i64, bit: bool) -> Result<i64> {
    let differs = (n >> position(index, 0)? & 1) ^ i64::from(bit);
    Ok(n ^ raised(differs, index)?)
}

/// The number of bits that differ from the sign.
#[inline]
pub fn count(n: i64) -> i64 {
    marks(n).count_ones().into()
}

/// The bits that differ from the sign. A permutation of a field need move only these.
#[inline]
fn marks(n: i64) -> i64 {
    n ^ n >> (WIDTH - 1)
}

/// A field's width, from the arguments at `index` and after it.
fn width(start: i64, end: i64, index: usize) -> Result<i64> {
    match start {
        ..0 => Err(Cause::BitIndex.at(index)),
        _ if end < start => Err(Cause::BitIndex.at(index + 1)),
        _ => Ok(end - start),
    }
}

pub fn field(n: i64, start: i64, end: i64) -> Result<i64> {
    let width = width(start, end, 1)?;
    if n < 0 && width >= WIDTH {
        return Err(Cause::FixnumOverflow.into());
    }
    Ok(lowest(lowered(n, start), width))
}

/// Toward the high end, or for a negative count toward the low end.
pub fn rotate_field(n: i64, count: i64, start: i64, end: i64) -> Result<i64> {
    let width = width(start, end, 2)?;
    let Some(up) = count.checked_rem_euclid(width) else { return Ok(n) };
    let marks = lowest(lowered(marks(n), start), width);
    let moved = raised(lowest(marks, width - up), up)? | lowered(marks, width - up);
    Ok(n ^ raised(marks ^ moved, start)?)
}

pub fn reverse_field(n: i64, start: i64, end: i64) -> Result<i64> {
    let width = width(start, end, 1)?;
    let marks = lowest(lowered(marks(n), start), width);
    let reversed = marks.reverse_bits().rotate_left(length(marks) as u32);
    Ok(n ^ raised(marks ^ raised(reversed, width - length(marks))?, start)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Status;
    use num_bigint::BigInt;

    const WORDS: [i64; 10] =
        [0, 1, -1, 6, -874, 1 << 62, -1 << 62, i64::MAX, i64::MIN, 0x1234_5678_9abc_def1];
    const PLACES: [i64; 10] = [0, 1, 2, 5, 61, 62, 63, 64, 65, 130];

    /// `base` with each bit `start + i` of a field taken from `bit(i)`, if that is a word.
    fn with_bits(base: i64, start: i64, width: i64, bit: impl Fn(i64) -> bool) -> Option<i64> {
        let mut result = BigInt::from(base);
        (0..width).for_each(|i| result.set_bit((start + i) as u64, bit(i)));
        result.try_into().ok()
    }

    fn fitted(result: Result<i64>) -> Option<i64> {
        result.inspect_err(|error| assert_eq!(error.status(), Status::FixnumOverflow)).ok()
    }

    #[test]
    fn results_match_their_definitions_or_overflow() {
        for (n, start) in WORDS.into_iter().flat_map(|n| PLACES.map(|start| (n, start))) {
            let old = |i: i64| BigInt::from(n).bit((start + i) as u64);
            assert_eq!(is_set(start, n), Ok(old(0)));
            for bit in [false, true].into_iter().filter(|_| start < WIDTH) {
                assert_eq!(fitted(copy_bit(start, n, bit)), with_bits(n, start, 1, |_| bit));
            }
            for (width, end) in PLACES.map(|width| (width, start + width)) {
                let case = format!("{n} {start} {end}");
                assert_eq!(fitted(field(n, start, end)), with_bits(0, 0, width, old), "{case}");
                let reversed = with_bits(n, start, width, |i| old(width - 1 - i));
                assert_eq!(fitted(reverse_field(n, start, end)), reversed, "{case}");
                for count in PLACES.into_iter().flat_map(|count| [count, -count]) {
                    let rotated =
                        with_bits(n, start, width, |i| old((i - count).rem_euclid(width)));
                    assert_eq!(
                        fitted(rotate_field(n, count, start, end)),
                        rotated,
                        "{case} {count}"
                    );
                }
            }
        }
    }
}
