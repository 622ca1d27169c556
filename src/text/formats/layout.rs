//! Where each part of a number's text goes.

use super::Sink;
use crate::error::Result;
use crate::memory;
use crate::meter::Meter;

/// A few bytes, the first lowest.
#[derive(Clone, Copy, Default)]
pub struct Word(u64);

impl Word {
    /// Nothing for NUL.
    #[inline]
    pub fn of(character: char) -> Self {
        let mut bytes = [0; 4];
        character.encode_utf8(&mut bytes);
        Self(u32::from_le_bytes(bytes).into())
    }

    /// With a byte in front, unless that is 0.
    #[inline]
    pub fn after(self, byte: u8) -> Self {
        if byte == 0 { self } else { Self(self.0 << 8 | u64::from(byte)) }
    }

    #[inline]
    pub fn len(self) -> u64 {
        (71 - u64::from(self.0.leading_zeros())) / 8
    }

    /// Gives the index after it.
    #[inline]
    fn put(mut self, out: &mut [u8], mut at: usize) -> usize {
        while self.0 != 0 {
            out[at] = self.0 as u8;
            (self.0, at) = (self.0 >> 8, at + 1);
        }
        at
    }
}

/// The parts in order. Each count is at most a few times `FAR`.
#[derive(Default)]
pub struct Layout<'a> {
    pub spaces_before: u64,
    pub prefix: Word,
    /// The whole part and then the fraction have `leading` zeros, these digits, and more zeros.
    pub digits: &'a [u8],
    pub leading: u64,
    pub whole: u64,
    /// How many separators the whole part has, and how many digits follow each.
    pub separators: u64,
    pub separator: Word,
    pub group: u64,
    pub mark: Word,
    pub fraction: u64,
    /// The exponent, as its letter and sign, and its digits.
    pub suffix: [Word; 3],
    pub spaces_after: u64,
}

impl Layout<'_> {
    #[inline(never)]
    pub fn write(&self, text: &mut dyn Sink, meter: &Meter) -> Result<()> {
        let words =
            [self.prefix, self.mark, self.suffix[0], self.suffix[1], self.suffix[2]].map(Word::len);
        let counts = self.spaces_before + self.whole + self.fraction + self.spaces_after;
        let len = words.iter().sum::<u64>() + counts + self.separators * self.separator.len();
        let out = text.room(memory::saturated(len))?;
        let (leading, whole) = (self.leading as usize, self.whole as usize);
        let start = spaces(out, 0, self.spaces_before);
        let start = self.prefix.put(out, start);
        // The whole digits start out together, at the right of their room.
        let ungrouped = start + (self.separators * self.separator.len()) as usize;
        let (before, after) =
            self.digits.split_at(whole.saturating_sub(leading).min(self.digits.len()));
        copy(out, ungrouped + leading.min(whole), before);
        if self.separators > 0 {
            self.spread(&mut out[start..ungrouped + whole], ungrouped - start, meter)?;
        }
        let fraction = self.mark.put(out, ungrouped + whole);
        if !after.is_empty() {
            copy(out, fraction + leading.saturating_sub(whole), after);
        }
        let end = self
            .suffix
            .iter()
            .fold(fraction + self.fraction as usize, |at, word| word.put(out, at));
        spaces(out, end, self.spaces_after);
        Ok(())
    }

    /// Moves the digits that start at `from` to the left, with the separators between them.
    #[inline(never)]
    fn spread(&self, out: &mut [u8], mut from: usize, meter: &Meter) -> Result<()> {
        let (mut to, mut count) = (0, (self.whole - self.separators * self.group) as usize);
        for _ in 0..self.separators {
            meter.charge(count)?;
            out.copy_within(from..from + count, to);
            (to, from) = (self.separator.put(out, to + count), from + count);
            count = self.group as usize;
        }
        Ok(())
    }
}

/// Gives the index after them.
#[inline]
fn spaces(out: &mut [u8], at: usize, count: u64) -> usize {
    if count > 0 {
        out[at..][..count as usize].fill(b' ');
    }
    at + count as usize
}

#[inline]
fn copy(out: &mut [u8], at: usize, digits: &[u8]) {
    out[at..][..digits.len()].copy_from_slice(digits);
}
