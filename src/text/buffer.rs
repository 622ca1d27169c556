//! Text under construction: on the stack while it is short, and never aborting when it grows.

use super::digits;
use crate::error::Result;
use crate::meter::{Meter, STEP_BYTES};
use crate::system::block::Block;
use crate::system::pool::Pool;
use std::ops::{Deref, DerefMut};

const INLINE_BYTES: usize = 176;

pub struct Buffer<'m> {
    inline: [u8; INLINE_BYTES],
    /// Replaces `inline` once it is not empty.
    spilled: Block<u8>,
    len: usize,
    pool: &'m Pool,
}

impl<'m> Buffer<'m> {
    #[inline]
    pub fn new(meter: &'m Meter) -> Self {
        let pool = &meter.pool;
        Self { inline: [0; INLINE_BYTES], spilled: Block::new(pool), len: 0, pool }
    }

    /// Appends `count` bytes for the caller to overwrite.
    #[inline]
    pub fn grow(&mut self, count: usize) -> Result<&mut [u8]> {
        let start = self.len;
        let end = start.saturating_add(count);
        if end > INLINE_BYTES.max(self.spilled.len()) {
            self.spill(end)?;
        }
        self.len = end;
        Ok(&mut self[start..])
    }

    /// `grow`, for a count that may be so great that the first touch of its pages must be stoppable.
    #[inline]
    pub fn grow_long(&mut self, count: usize, meter: &Meter) -> Result<&mut [u8]> {
        if count > STEP_BYTES {
            self.spill_in_steps(self.len.saturating_add(count), meter)?;
        }
        self.grow(count)
    }

    /// `grow_long`, with each byte a `0` digit.
    #[cfg_attr(not(small), inline(never))]
    pub fn zeros(&mut self, count: usize, meter: &Meter) -> Result<&mut [u8]> {
        let room = self.grow_long(count, meter)?;
        for piece in room.chunks_mut(STEP_BYTES) {
            meter.charge(piece.len() / 8)?;
            piece.fill(b'0');
        }
        Ok(room)
    }

    #[cold]
    fn spill_in_steps(&mut self, len: usize, meter: &Meter) -> Result<()> {
        self.spilled.reserve(len, self.pool)?;
        while self.spilled.len() < len {
            self.spill(len.min(self.spilled.len() + STEP_BYTES))?;
            meter.charge(STEP_BYTES)?;
        }
        Ok(())
    }

    fn spill(&mut self, len: usize) -> Result<()> {
        let was_inline = self.spilled.is_empty();
        self.spilled.fill_to(len, 0, self.pool)?;
        if was_inline {
            self.spilled[..self.len].copy_from_slice(&self.inline[..self.len]);
        }
        Ok(())
    }

    #[inline]
    pub fn push(&mut self, bytes: &[u8]) -> Result<()> {
        self.grow(bytes.len())?.copy_from_slice(bytes);
        Ok(())
    }

    /// `push`, for bytes that may be very many.
    #[inline]
    pub fn push_long(&mut self, bytes: &[u8], meter: &Meter) -> Result<()> {
        self.grow_long(bytes.len(), meter)?.copy_from_slice(bytes);
        Ok(())
    }

    /// Appends `count` in decimal.
    pub fn push_count(&mut self, count: usize) -> Result<()> {
        if count >= 10 {
            self.push_count(count / 10)?;
        }
        self.push(&[b'0' + (count % 10) as u8])
    }

    pub fn repeat(&mut self, byte: u8, count: usize) -> Result<()> {
        self.grow(count)?.fill(byte);
        Ok(())
    }

    /// Puts `count` copies of `byte` at `index`, moving the rest along.
    pub fn insert(&mut self, index: usize, byte: u8, count: usize, meter: &Meter) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        let end = self.len;
        self.grow_long(count, meter)?;
        self.copy_within(index..end, index + count);
        self[index..index + count].fill(byte);
        Ok(())
    }

    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Drops the zero digits at the end.
    pub fn strip_zeros(&mut self) {
        self.len = digits::without_trailing_zeros(self).len();
    }
}

impl Deref for Buffer<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        if self.spilled.is_empty() { &self.inline[..self.len] } else { &self.spilled[..self.len] }
    }
}

impl DerefMut for Buffer<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        let bytes = if self.spilled.is_empty() { &mut self.inline[..] } else { &mut self.spilled };
        &mut bytes[..self.len]
    }
}
