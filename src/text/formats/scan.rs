//! Finds the longest number of a `Syntax` at the start of a text, and computes nothing.

use super::syntax::*;
use crate::error::{Error, Result};
use crate::meter::{Meter, STEP_BYTES};
use crate::text::digits;
use crate::text::scan::{Float, Magnitude, Part};

pub struct Scanner<'a> {
    text: &'a [u8],
    syntax: Syntax,
    meter: &'a Meter,
    takes_separators: bool,
    /// Just past what has been accepted.
    pub position: usize,
    /// The furthest that an attempt got before it was given up.
    furthest: usize,
    pub radix: u32,
    /// If so, the runs of digits hold them, and the exponent is wrong.
    pub met_separators: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8], syntax: Syntax, meter: &'a Meter) -> Self {
        let takes_separators = syntax.has(KNUM_SYNTAX_SEPARATORS);
        Self {
            text,
            syntax,
            meter,
            takes_separators,
            position: 0,
            furthest: 0,
            radix: 10,
            met_separators: false,
        }
    }

    #[inline(never)]
    pub fn literal(&mut self) -> Result<Part<'a>> {
        self.spaces(KNUM_SYNTAX_SPACE_BEFORE)?;
        let negative = self.take(b'-');
        let is_signed = negative || self.syntax.has(KNUM_SYNTAX_PLUS) && self.take(b'+');
        let magnitude = match self.peek(0) {
            b'0' => match self.prefixed(is_signed)? {
                None => self.after_zero()?,
                found => found,
            },
            b'.' | b'1'..=b'9' => self.digits_and_exponent(true)?,
            _ => self.named()?,
        };
        Ok(Part { negative, magnitude: magnitude.ok_or_else(|| self.error())? })
    }

    /// Refuses whatever follows the literal, but for the spaces that may.
    pub fn finish(&mut self) -> Result<()> {
        self.spaces(KNUM_SYNTAX_SPACE_AFTER)?;
        if self.position == self.text.len() { Ok(()) } else { Err(self.error()) }
    }

    fn error(&self) -> Error {
        Error::syntax(self.furthest.max(self.position))
    }

    fn prefixed(&mut self, is_signed: bool) -> Result<Option<Magnitude<'a>>> {
        let (start, syntax) = (self.position, self.syntax);
        self.radix = match self.peek(1) | 0x20 {
            _ if is_signed && !syntax.has(KNUM_SYNTAX_SIGNED_PREFIX) => return Ok(None),
            b'x' if syntax.has(KNUM_SYNTAX_HEX) => 16,
            b'o' if syntax.has(KNUM_SYNTAX_OCTAL) => 8,
            b'b' if syntax.has(KNUM_SYNTAX_BINARY) => 2,
            _ => return Ok(None),
        };
        self.position += 2;
        let is_separated =
            self.takes_separators && syntax.has(KNUM_SYNTAX_LOOSE_SEPARATORS) && self.take(b'_');
        let takes_floats = self.radix == 16
            && syntax.has(KNUM_SYNTAX_HEX_FLOAT)
            && !(is_separated && self.peek(0) == b'.');
        let found = self.digits_and_exponent(takes_floats)?;
        if found.is_none() {
            self.radix = 10;
            self.give_up(start);
        }
        Ok(found)
    }

    fn after_zero(&mut self) -> Result<Option<Magnitude<'a>>> {
        if matches!(self.peek(1), b'0'..=b'9' | b'_') {
            if !self.syntax.has(KNUM_SYNTAX_LEADING_ZEROS) {
                self.position += 1;
                return Ok(Some(Magnitude::Integer(b"0")));
            }
            self.takes_separators &= self.syntax.has(KNUM_SYNTAX_LOOSE_SEPARATORS);
        }
        self.digits_and_exponent(true)
    }

    #[inline(never)]
    fn digits_and_exponent(&mut self, takes_floats: bool) -> Result<Option<Magnitude<'a>>> {
        let (whole, takes_bare) =
            (self.digits(self.radix)?, self.syntax.has(KNUM_SYNTAX_BARE_POINT));
        let (after_whole, mut fraction) = (self.position, &[][..]);
        if takes_floats && (takes_bare || !whole.is_empty()) && self.take(b'.') {
            fraction = self.digits(self.radix)?;
            if fraction.is_empty() && !takes_bare {
                self.give_up(after_whole);
            }
        }
        if whole.is_empty() && fraction.is_empty() {
            return Ok(None);
        }
        let (after_fraction, mut power) = (self.position, 0);
        if takes_floats && self.peek(0) | 0x20 == if self.radix == 10 { b'e' } else { b'p' } {
            self.position += 1;
            let negative = !self.take(b'+') && self.take(b'-');
            let digits = self.digits(10)?;
            if digits.is_empty() {
                self.give_up(after_fraction);
            } else if !self.met_separators {
                power = digits::count(digits) * if negative { -1 } else { 1 };
            }
        }
        // A hexadecimal number's exponent counts bits.
        let (exponent, twos) =
            if self.radix == 10 { (power, 0) } else { (power >> 2, power as u8 % 4) };
        Ok(Some(match self.position == after_whole {
            true => Magnitude::Integer(whole),
            false => Magnitude::Float(Float { fraction, exponent, twos, ..Float::whole(whole) }),
        }))
    }

    #[inline(never)]
    fn digits(&mut self, radix: u32) -> Result<&'a [u8]> {
        let (start, mut end) = (self.position, self.position);
        loop {
            let count = digits::run(&self.text[self.position..], radix);
            self.meter.charge(count / 8 + 4)?;
            if count == 0 {
                self.give_up(end);
                return Ok(&self.text[start..end]);
            }
            self.met_separators |= end > start;
            self.position += count;
            end = self.position;
            if !(self.takes_separators && self.take(b'_')) {
                return Ok(&self.text[start..end]);
            }
        }
    }

    #[inline(never)]
    fn named(&mut self) -> Result<Option<Magnitude<'a>>> {
        let (start, in_either_case) = (self.position, self.syntax.has(KNUM_SYNTAX_C_NAMES));
        if !in_either_case && !self.syntax.has(KNUM_SYNTAX_JAVASCRIPT_NAMES) {
            return Ok(None);
        }
        let is_nan = self.peek(0) | 0x20 == b'n';
        let (name, case): (&[u8], _) =
            (if is_nan { b"NaN" } else { b"Infinity" }, u8::from(in_either_case) << 5);
        let len = (0..name.len()).take_while(|&at| self.peek(at) | case == name[at] | case).count();
        self.position += len;
        if len < name.len() {
            let is_inf = in_either_case && len >= 3;
            self.give_up(if is_inf { start + 3 } else { start });
            return Ok(is_inf.then_some(Magnitude::Infinity));
        } else if !is_nan {
            return Ok(Some(Magnitude::Infinity));
        }
        let end = self.position;
        if self.syntax.has(KNUM_SYNTAX_NAN_PAYLOAD) && self.take(b'(') {
            self.skip(|byte| byte.is_ascii_alphanumeric() || byte == b'_')?;
            if !self.take(b')') {
                self.give_up(end);
            }
        }
        Ok(Some(Magnitude::Nan))
    }

    #[inline]
    fn spaces(&mut self, flag: u32) -> Result<()> {
        let is_space = |byte| matches!(byte, b' ' | b'\t'..=b'\r');
        if self.syntax.has(flag) && is_space(self.peek(0)) { self.skip(is_space) } else { Ok(()) }
    }

    #[inline(never)]
    fn skip(&mut self, is_skipped: fn(u8) -> bool) -> Result<()> {
        while is_skipped(self.peek(0)) {
            self.position += 1;
            if self.position.is_multiple_of(STEP_BYTES) {
                self.meter.charge(STEP_BYTES)?;
            }
        }
        Ok(())
    }

    /// NUL past the end.
    #[inline]
    fn peek(&self, ahead: usize) -> u8 {
        self.text.get(self.position + ahead).map_or(0, |&byte| byte)
    }

    #[inline]
    fn take(&mut self, byte: u8) -> bool {
        // Rust 1.95 loses the step if it is written as `+= usize::from(is_there)`.
        (self.peek(0) == byte).then(|| self.position += 1).is_some()
    }

    #[inline]
    fn give_up(&mut self, back_to: usize) {
        (self.furthest, self.position) = (self.furthest.max(self.position), back_to);
    }
}
