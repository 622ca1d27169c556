//! The digits of a real, in any radix, and where its point goes.

use super::Buffer;
use super::digits::{self, digit_for, value_of};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::kinds::positional::{self, Cut, FAR, Fraction, Rest, RoundingMode};
use crate::meter::Meter;
use crate::tower::places;
use crate::value::Float;

/// A magnitude as `0.digits * radix^point`. The digits do not start with a zero, and the zeros at
/// their end may be missing. Zero has none, and a point of 1.
pub struct Digits<'m> {
    pub digits: Buffer<'m>,
    pub point: i64,
}

impl<'m> Digits<'m> {
    /// Zero, for one of the methods below to replace.
    #[inline]
    pub fn new(meter: &'m Meter) -> Self {
        Self { digits: Buffer::new(meter), point: 1 }
    }

    /// The fewest digits that read back as a finite `x`, when they are rounded to `precision` bits.
    #[inline(never)]
    pub fn shortest(&mut self, x: f64, radix: u32, precision: u32, meter: &Meter) -> Result<()> {
        if !Bits::of(x).is_zero() {
            let (n, places) = positional::shortest(x, precision, radix, meter)?;
            digits::write_words(&mut self.digits, n.into(), radix, meter)?;
            self.point = self.digits.len() as i64 - places;
            self.digits.strip_zeros();
        }
        Ok(())
    }

    /// `shortest`, for a single or a long float.
    #[inline(never)]
    pub fn shortest_long(
        &mut self,
        x: Float,
        radix: u32,
        precision: u64,
        meter: &Meter,
    ) -> Result<()> {
        let limb = &mut 0;
        if let span = x.span(limb)
            && span.is_ordinary()
        {
            let (n, places) = positional::shortest_long(span, x.format(), precision, radix, meter)?;
            digits::write(&mut self.digits, &n, radix, meter)?;
            self.point = self.digits.len() as i64 - places;
            self.digits.strip_zeros();
        }
        Ok(())
    }

    /// All the digits of `x`, if they end.
    pub fn whole(&mut self, ctx: &Context, x: &Fraction, radix: u32) -> Result<()> {
        if !x.is_zero() {
            let last = x.last_place(radix, FAR, &ctx.meter)?.ok_or(Cause::Endless.at(0))?;
            let (rest, places) = self.truncated(ctx, x, radix, last)?;
            if rest != Rest::NONE {
                return Err(Cause::Endless.at(0));
            }
            self.point = self.digits.len() as i64 - places;
            self.digits.strip_zeros();
        }
        Ok(())
    }

    /// The digits of `x`, which has the sign `negative`, rounded once.
    #[inline(never)]
    pub fn rounded(
        &mut self,
        ctx: &Context,
        (x, negative): (&Fraction, bool),
        radix: u32,
        cut: Cut,
        mode: RoundingMode,
    ) -> Result<()> {
        if x.is_zero() {
            return Ok(());
        }
        let (places, count) = match cut {
            Cut::Significant(count) => (count - 1 - x.order(radix), count as u64),
            Cut::Places(places) => (places, u64::MAX),
        };
        let (mut rest, places) = self.truncated(ctx, x, radix, places)?;
        let digits = &mut *self.digits;
        let mut len = digits.len();
        self.point = len as i64 - places;
        // The order was a guess, which gives too many digits if anything.
        while len as u64 > count {
            len -= 1;
            rest = rest.with_digit(value_of(digits[len]), radix);
        }
        let last = len.checked_sub(1).map_or(0, |last| value_of(digits[last]));
        let parity = if radix.is_multiple_of(2) { last } else { parity_of_sum(&digits[..len]) };
        let last = last + u32::from(mode.steps_away(negative, parity % 2 == 1, rest));
        if len > 0 && last < radix {
            digits[len - 1] = digit_for(last);
            self.digits.truncate(len);
            Ok(())
        } else if last == 0 {
            self.point = 1;
            Ok(())
        } else {
            self.carry(len, radix)
        }
    }

    /// Writes `x * radix^places` without its fraction, and gives that and the places written.
    #[inline(never)]
    fn truncated(
        &mut self,
        ctx: &Context,
        x: &Fraction,
        radix: u32,
        places: i64,
    ) -> Result<(Rest, i64)> {
        if let Some((whole, rest)) = x.truncated_quickly(radix, places) {
            return digits::write_words(&mut self.digits, whole, radix, &ctx.meter)
                .map(|()| (rest, places));
        }
        let (whole, rest, places) = places::truncated(ctx, x, radix, places)?;
        if !whole.is_zero() {
            digits::write(&mut self.digits, &whole, radix, &ctx.meter)?;
        }
        Ok((rest, places))
    }

    /// Keeps `len` digits, and adds one to the last, which overflows.
    #[inline(never)]
    fn carry(&mut self, len: usize, radix: u32) -> Result<()> {
        let highest = digit_for(radix - 1);
        let last = self.digits[..len].iter().rposition(|&digit| digit != highest);
        let raised = last.map_or(1, |last| value_of(self.digits[last]) + 1);
        self.point += i64::from(last.is_none());
        self.digits.truncate(last.unwrap_or(0));
        self.digits.repeat(digit_for(raised), 1)
    }
}

/// In an odd radix, a number is odd if the sum of its digits is.
#[inline(never)]
fn parity_of_sum(digits: &[u8]) -> u32 {
    digits.iter().fold(0, |parity, &digit| parity ^ (digit >> 6 ^ digit)).into()
}
