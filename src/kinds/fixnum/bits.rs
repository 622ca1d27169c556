//! Bits, shifts and fields of 64-bit words.

use super::{WIDTH, fitted};
use crate::error::{Cause, Result};

/// A bit index or a shift count, from 0 to 63, given as the argument at `index`.
#[inline]
pub fn position(bit: i64, index: usize) -> Result<u32> {
    if (0..WIDTH).contains(&bit) { Ok(bit as u32) } else { Err(Cause::BitIndex.at(index)) }
}

/// The bits of `ones` where `mask` has a 1, and of `zeros` elsewhere.
#[inline]
pub fn select(mask: i64, ones: i64, zeros: i64) -> i64 {
    mask & ones | !mask & zeros
}

/// The number of ones, or for a negative number the complement of the number of zeros.
#[inline]
pub fn count(n: i64) -> i64 {
    if n < 0 { !i64::from(n.count_zeros()) } else { n.count_ones().into() }
}

/// The bits that `n` needs, without the sign.
#[inline]
pub fn length(n: i64) -> i64 {
    WIDTH - i64::from(if n < 0 { n.leading_ones() } else { n.leading_zeros() })
}

#[inline]
pub fn first_set(n: i64) -> i64 {
    if n == 0 { -1 } else { n.trailing_zeros().into() }
}

/// Past the top of the word, every bit is the sign.
#[inline]
pub fn is_set(n: i64, index: i64) -> Result<bool> {
    Ok(n >> position(index.min(WIDTH - 1), 1)? & 1 == 1)
}

#[inline]
pub fn copy_bit(n: i64, index: i64, bit: i64) -> Result<i64> {
    let mask = 1 << position(index, 1)?;
    if matches!(bit, 0 | 1) { Ok(select(mask, -bit, n)) } else { Err(Cause::NotBit.at(2)) }
}

#[inline]
pub fn wrapping_shift_left(n: i64, count: i64) -> Result<i64> {
    Ok(n << position(count, 1)?)
}

#[inline]
pub fn shift_left(n: i64, count: i64) -> Result<i64> {
    fitted(i128::from(n) << position(count, 1)?)
}

#[inline]
pub fn shift_right(n: i64, count: i64) -> Result<i64> {
    Ok(n >> position(count, 1)?)
}

#[inline]
pub fn logical_shift_right(n: i64, count: i64) -> Result<i64> {
    Ok((n as u64 >> position(count, 1)?) as i64)
}

#[inline]
pub fn wrapping_shift(n: i64, count: i64) -> Result<i64> {
    if count < 0 { shift_right(n, count.saturating_neg()) } else { wrapping_shift_left(n, count) }
}

#[inline]
pub fn shift(n: i64, count: i64) -> Result<i64> {
    if count < 0 { wrapping_shift(n, count) } else { shift_left(n, count) }
}

/// A run of bits in a word. It ends below the sign bit, so its value is not negative.
#[derive(Clone, Copy)]
pub struct Field {
    n: i64,
    start: u32,
    width: u32,
}

impl Field {
    /// From bit `start` up to, but without, bit `end`.
    #[inline]
    pub fn between(n: i64, start: i64, end: i64) -> Result<Self> {
        let start = position(start, 1)?;
        let width = position(end, 2)?.checked_sub(start).ok_or(Cause::BitIndex.at(2))?;
        Ok(Self { n, start, width })
    }

    #[inline]
    fn ones(self) -> i64 {
        !(-1 << self.width)
    }

    #[inline]
    pub fn extract(self) -> i64 {
        self.n >> self.start & self.ones()
    }

    /// The word with the low bits of `source` in the field.
    #[inline]
    pub fn replace(self, source: i64) -> i64 {
        select(self.ones() << self.start, source << self.start, self.n)
    }

    /// The word with the field rotated toward its high end, by no more than its width.
    #[inline]
    pub fn rotate(self, count: i64) -> Result<i64> {
        let up = position(count, 3)?;
        let down = self.width.checked_sub(up).ok_or(Cause::BitIndex.at(3))?;
        Ok(self.replace(self.extract() << up | self.extract() >> down))
    }

    #[inline]
    pub fn reverse(self) -> i64 {
        self.replace(self.extract().reverse_bits().rotate_left(self.width))
    }
}
