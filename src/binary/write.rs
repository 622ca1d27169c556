//! From a number to its bytes, with no allocation.

use super::*;
use crate::error::{Cause, Result};
use crate::value::{Float, FloatView, Integer, Rational, Value, View};

/// A number that has a binary form.
pub struct Encoding<'a> {
    number: &'a Value,
    len: usize,
}

impl<'a> Encoding<'a> {
    pub fn of(number: &'a Value) -> Result<Self> {
        let mut counter = Writer { out: None, len: 0 };
        counter.number(number)?;
        // A part may appear four times, which can pass a 32-bit address space.
        let len = isize::try_from(counter.len).map_err(|_| Cause::OutOfMemory)?;
        Ok(Self { number, len: len as usize })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// `out` has `len` bytes.
    pub fn write(&self, out: &mut [u8]) -> Result<()> {
        Writer { out: Some(out), len: 0 }.number(self.number)
    }
}

/// Without an output it only counts.
struct Writer<'a> {
    out: Option<&'a mut [u8]>,
    len: u64,
}

impl Writer<'_> {
    fn next(&mut self, count: usize) -> Option<&mut [u8]> {
        self.len += count as u64;
        self.out.as_mut()?.split_off_mut(..count)
    }

    fn push(&mut self, bytes: &[u8]) {
        if let Some(out) = self.next(bytes.len()) {
            out.copy_from_slice(bytes);
        }
    }

    fn number(&mut self, number: &Value) -> Result<()> {
        self.push(&[VERSION]);
        match number.view() {
            View::Rational(q) => match q.as_integer() {
                Some(n) => self.tag(INTEGER).integer(n),
                None => self.tag(RATIO).ratios(&[q]),
            },
            View::ExactComplex(re, im) => self.tag(EXACT_COMPLEX).ratios(&[re, im]),
            View::Flonum(x) => self.tag(FLONUM).doubles(&[x]),
            View::InexactComplex(re, im) => self.tag(INEXACT_COMPLEX).doubles(&[re, im]),
            View::Float(x) => self.float(x),
            View::FloatComplex(re, im) => {
                self.tag(FLOAT_COMPLEX).float(re);
                self.float(im);
            }
            View::Bounded(x) => {
                self.tag(BOUNDED).doubles(&[x.primary, x.lower, x.upper]);
                self.push(&[x.robust.into()]);
            }
            View::Special(special) => self.push(&[tag_of(special)]),
            View::Boolean(_) | View::Text(_) | View::Object => return Err(Cause::NotNumber.at(0)),
        }
        Ok(())
    }

    fn tag(&mut self, tag: u8) -> &mut Self {
        self.push(&[tag]);
        self
    }

    fn integer(&mut self, n: &Integer) {
        let len = n.byte_length(TWOS_COMPLEMENT.signed).unwrap_or_default();
        self.push(&(len as u64).to_le_bytes());
        if let Some(out) = self.next(len) {
            n.write_bytes(out, TWOS_COMPLEMENT.big_endian);
        }
    }

    fn ratios(&mut self, ratios: &[&Rational]) {
        for q in ratios {
            self.integer(&q.numerator());
            self.integer(&q.denominator());
        }
    }

    #[inline(never)]
    fn float(&mut self, x: Float) {
        let (x, precision) = match x.view() {
            FloatView::Single(bits) => return self.tag(SINGLE).push(&bits.to_le_bytes()),
            FloatView::Long(x, precision) => (x.stripped(), precision),
        };
        let class = OTHER_ORDERS.iter().position(|&order| order == x.order).map_or(0, |at| at + 1);
        self.tag(LONG).push(&precision.to_le_bytes());
        self.push(&[2 * class as u8 + u8::from(x.negative)]);
        if x.is_ordinary() {
            self.push(&x.order.to_le_bytes());
            self.push(&(x.limbs.len() as u64).to_le_bytes());
            x.limbs.iter().for_each(|limb| self.push(&limb.to_le_bytes()));
        }
    }

    fn doubles(&mut self, doubles: &[f64]) {
        doubles.iter().for_each(|x| self.push(&x.to_le_bytes()));
    }
}
