//! Integers as byte arrays: plain binary, or two's complement.

use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

#[derive(Clone, Copy)]
pub struct ByteFormat {
    pub signed: bool,
    pub big_endian: bool,
}

impl ByteFormat {
    fn is_negative(self, bytes: &[u8]) -> bool {
        let top = if self.big_endian { bytes.first() } else { bytes.last() };
        self.signed && top.is_some_and(|&byte| byte >= 0x80)
    }

    /// The bits of the magnitude, or one fewer if it is negative and a power of two.
    pub fn least_bits(self, bytes: &[u8]) -> u64 {
        let (negative, bytes) = (self.is_negative(bytes), self.significant(bytes));
        let top = if self.big_endian { bytes.first() } else { bytes.last() };
        let unused = |&top: &u8| if negative { top.leading_ones() } else { top.leading_zeros() };
        bytes.len() as u64 * 8 - u64::from(top.map_or(0, unused))
    }

    /// `bytes` without those at the high end that only extend the sign.
    fn significant(self, bytes: &[u8]) -> &[u8] {
        let fill = if self.is_negative(bytes) { 0xff } else { 0 };
        if self.big_endian {
            &bytes[bytes.iter().position(|&byte| byte != fill).unwrap_or(bytes.len())..]
        } else {
            &bytes[..bytes.iter().rposition(|&byte| byte != fill).map_or(0, |top| top + 1)]
        }
    }
}

impl Integer {
    pub fn from_bytes(bytes: &[u8], format: ByteFormat, meter: &Meter) -> Result<Self> {
        let negative = format.is_negative(bytes);
        let fill = if negative { 0xff } else { 0 };
        let bytes = format.significant(bytes);
        Self::build(negative, bytes.len() / 8 + 1, meter, |out| {
            let mut top = [fill; 8];
            if format.big_endian {
                let (head, whole) = bytes.as_rchunks();
                top[8 - head.len()..].copy_from_slice(head);
                let words = whole.iter().rev().chain([&top]);
                out.iter_mut()
                    .zip(words)
                    .for_each(|(limb, &word)| *limb = u64::from_be_bytes(word));
            } else {
                let (whole, tail) = bytes.as_chunks();
                top[..tail.len()].copy_from_slice(tail);
                let words = whole.iter().chain([&top]);
                out.iter_mut()
                    .zip(words)
                    .for_each(|(limb, &word)| *limb = u64::from_le_bytes(word));
            }
            if negative {
                limbs::negate_assign(out);
            }
            Ok(())
        })
    }

    /// The bits of the two's complement form, without the sign.
    pub fn integer_length(&self) -> u64 {
        let bits = self.bit_length();
        bits - u64::from(self.is_negative() && self.trailing_zeros() == Some(bits - 1))
    }

    /// The fewest bytes that hold the integer, at least one. `None` for a negative one unsigned.
    pub fn byte_length(&self, signed: bool) -> Option<usize> {
        let bits = self.integer_length() + u64::from(signed);
        (signed || !self.is_negative()).then_some(bits.div_ceil(8).max(1) as usize)
    }

    /// The limbs of the two's complement form, lowest first, with the sign extended for ever.
    pub fn twos_complement(&self) -> impl Iterator<Item = u64> {
        super::signed::twos_complement(self.is_negative(), self.magnitude())
    }

    /// Fills `out` with the low bytes of the two's complement form.
    pub fn write_bytes(&self, out: &mut [u8], big_endian: bool) {
        for (chunk, limb) in out.chunks_mut(8).zip(self.twos_complement()) {
            chunk.copy_from_slice(&limb.to_le_bytes()[..chunk.len()]);
        }
        if big_endian {
            out.reverse();
        }
    }
}
