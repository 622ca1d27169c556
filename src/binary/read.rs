//! From untrusted bytes to a canonical number. The dialect, strict and narrow play no part.

use super::*;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::float::FloatFormat;
use crate::kinds::flonum::Bits;
use crate::limbs::floating::TOP_BIT;
use crate::memory;
use crate::value::{Bounded, Float, Integer, Rational, Value};

/// The number that all of `bytes` hold.
pub fn read(ctx: &Context, bytes: &[u8]) -> Result<Value> {
    let mut reader = Reader { ctx, rest: bytes };
    if reader.byte()? != VERSION {
        return Err(Cause::UnknownVersion.at(0));
    }
    let number = reader.number()?;
    if reader.rest.is_empty() { Ok(number) } else { Err(Cause::LeftOver.at(0)) }
}

struct Reader<'a> {
    ctx: &'a Context,
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).ok_or(Cause::CutShort.at(0))
    }

    fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    fn word(&mut self) -> Result<u64> {
        let (word, rest) = self.rest.split_first_chunk().ok_or(Cause::CutShort.at(0))?;
        self.rest = rest;
        Ok(u64::from_le_bytes(*word))
    }

    fn number(&mut self) -> Result<Value> {
        let meter = &self.ctx.meter;
        match self.byte()? {
            INTEGER => self.integer().map(Value::from),
            RATIO => self.ratio().map(Value::from),
            EXACT_COMPLEX => Value::exact_complex(self.ratio()?, self.ratio()?, meter),
            FLONUM => Value::flonum(self.double()?, meter),
            INEXACT_COMPLEX => Value::inexact_complex(self.double()?, self.double()?, meter),
            BOUNDED if self.ctx.keeps_bounds() => Value::bounded(self.bounded()?, meter),
            BOUNDED => Value::flonum(self.bounded()?.primary, meter),
            tag @ (SINGLE | LONG) => self.float(tag),
            FLOAT_COMPLEX => self.float_complex(),
            tag => {
                let special = SPECIALS.into_iter().find(|&special| tag_of(special) == tag);
                let special = special.ok_or(Cause::UnknownKind.at(0))?;
                has::need(has::FLONUMS).map(|()| special.into())
            }
        }
    }

    fn integer(&mut self) -> Result<Integer> {
        let len = memory::saturated(self.word()?);
        let bytes = self.take(len)?;
        self.ctx.admit(TWOS_COMPLEMENT.least_bits(bytes))?;
        let n = Integer::from_bytes(bytes, TWOS_COMPLEMENT, &self.ctx.meter)?;
        self.ctx.admit(n.bit_length())?;
        self.ctx.meter.charge(len / 8)?;
        Ok(n)
    }

    fn ratio(&mut self) -> Result<Rational> {
        let (numerator, denominator) = (self.integer()?, self.integer()?);
        if denominator <= Integer::ZERO {
            return Err(Cause::BadDenominator.at(0));
        }
        Rational::new(&numerator, &denominator, &self.ctx.meter)
    }

    #[inline]
    fn float(&mut self, tag: u8) -> Result<Value> {
        match tag {
            SINGLE => {
                has::need(has::SINGLES)?;
                Value::single(
                    self.take(4)?.iter().rfold(0, |bits, &byte| bits << 8 | u32::from(byte)),
                )
            }
            LONG => has::need(has::LONG_FLOATS).and_then(|()| self.long()),
            _ => Err(Cause::BadFloat.at(0)),
        }
    }

    fn float_complex(&mut self) -> Result<Value> {
        has::need(has::FLOATS && has::COMPLEX)?;
        let mut part = || self.byte().and_then(|tag| self.float(tag));
        let (re, im) = (part()?, part()?);
        if re.as_float().map(Float::format) != im.as_float().map(Float::format) {
            return Err(Cause::BadFloat.at(0));
        }
        Value::float_complex(re, im, &self.ctx.meter)
    }

    #[inline(never)]
    fn long(&mut self) -> Result<Value> {
        let (precision, flags, bad) = (self.word()?, self.byte()?, Cause::BadFloat.at(0));
        self.ctx.admit(precision)?;
        let (order, len) = match usize::from(flags / 2).checked_sub(1) {
            Some(class) => (*OTHER_ORDERS.get(class).ok_or(bad)?, 0),
            None => (self.word()? as i64, memory::saturated(self.word()?)),
        };
        let (bytes, format) = (self.take(len.saturating_mul(8))?, FloatFormat::long(precision));
        if precision < FloatFormat::LEAST_PRECISION || len > format.len() {
            return Err(bad);
        }
        self.ctx.meter.charge(len)?;
        Value::long(precision, len, &self.ctx.meter, |limbs| {
            let words = bytes.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word));
            limbs.iter_mut().zip(words).for_each(|(limb, word)| *limb = word);
            let (x, grid) = (Span { negative: flags % 2 == 1, order, limbs }, format.grid());
            let is_held = x.top() >= TOP_BIT
                && x.significant_bits() <= precision
                && (grid.least_order..=grid.most_order).contains(&order);
            if is_held || flags >= 2 {
                Ok((x.negative && order != Span::NAN, order))
            } else {
                Err(bad)
            }
        })
    }

    fn double(&mut self) -> Result<f64> {
        self.word().map(f64::from_bits)
    }

    fn bounded(&mut self) -> Result<Bounded> {
        let [primary, lower, upper] = [self.double()?, self.double()?, self.double()?];
        let robust = self.byte()? != 0;
        let order = |end| Bits::of(primary).compare(Bits::of(end)).ok_or(Cause::BadBounds.at(0));
        let lower = if order(lower)?.is_lt() { primary } else { lower };
        let upper = if order(upper)?.is_gt() { primary } else { upper };
        Ok(Bounded { primary, lower, upper, robust })
    }
}
