//! Number syntax. Scanning finds the longest literal at the start of a text and computes nothing.

use super::digits::{self, without_leading_zeros};
use crate::context::Context;
use crate::dialect::{Notation, Policy};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exactness {
    Exact,
    Inexact,
}

/// Digits with a point, an exponent or a mantissa width.
#[derive(Clone, Copy)]
pub struct Float<'a> {
    pub whole: &'a [u8],
    pub fraction: &'a [u8],
    pub exponent: i64,
    /// A further exponent, of two, which only a hexadecimal float has.
    pub twos: u8,
    pub width: Option<i64>,
    /// The exponent's letter, in lower case, or `e` if there is none.
    pub letter: u8,
}

impl<'a> Float<'a> {
    #[inline]
    pub fn whole(whole: &'a [u8]) -> Self {
        Self { whole, fraction: &[], exponent: 0, twos: 0, width: None, letter: b'e' }
    }
}

#[derive(Clone, Copy)]
pub enum Magnitude<'a> {
    Integer(&'a [u8]),
    /// The denominator is not zero.
    Ratio(&'a [u8], &'a [u8]),
    Float(Float<'a>),
    Infinity,
    Nan,
}

#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub negative: bool,
    pub magnitude: Magnitude<'a>,
}

#[derive(Clone, Copy)]
pub enum Form<'a> {
    Real(Part<'a>),
    Rectangular(Part<'a>, Part<'a>),
    Polar(Part<'a>, Part<'a>),
    NoPrimary,
    Undefined,
}

impl<'a> Form<'a> {
    pub fn parts(&self) -> impl Iterator<Item = &Part<'a>> {
        let parts = match self {
            Self::Real(only) => [Some(only), None],
            Self::Rectangular(first, second) | Self::Polar(first, second) => {
                [Some(first), Some(second)]
            }
            Self::NoPrimary | Self::Undefined => [None, None],
        };
        parts.into_iter().flatten()
    }
}

pub struct Scanner<'a> {
    text: &'a [u8],
    policy: &'a Policy,
    has_widths: bool,
    /// Just past what has been accepted.
    pub position: usize,
    /// The furthest that any attempt got: where a bad text goes wrong.
    pub furthest: usize,
    pub radix: u32,
    pub exactness: Option<Exactness>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8], radix: u32, ctx: &'a Context) -> Self {
        let (policy, has_widths) = (ctx.policy, ctx.policy.mantissa_widths || ctx.has_markers());
        Self { text, policy, has_widths, position: 0, furthest: 0, radix, exactness: None }
    }

    pub fn literal(&mut self) -> Option<Form<'a>> {
        let kernel = self.policy.notation == Notation::Kernel;
        if kernel && self.word(b"#real") {
            return Some(Form::NoPrimary);
        } else if kernel && self.word(b"#undefined") {
            return Some(Form::Undefined);
        }
        let radix_prefix = self.prefixes()?;
        if kernel
            && self.exactness.is_some()
            && !radix_prefix
            && let Some(infinity) = self.attempt(Self::kernel_infinity)
        {
            return Some(Form::Real(infinity));
        }
        if self.policy.has_complexes() { self.complex() } else { self.real().map(Form::Real) }
    }

    /// Returns whether there was a radix prefix.
    fn prefixes(&mut self) -> Option<bool> {
        let mut radix = None;
        while self.byte(b'#') {
            let repeated = match self.peek()? {
                b'e' => self.exactness.replace(Exactness::Exact).is_some(),
                b'i' => self.exactness.replace(Exactness::Inexact).is_some(),
                b'b' => radix.replace(2).is_some(),
                b'o' => radix.replace(8).is_some(),
                b'd' => radix.replace(10).is_some(),
                b'x' => radix.replace(16).is_some(),
                _ => return None,
            };
            if repeated {
                return None;
            }
            self.advance(1);
        }
        self.radix = radix.unwrap_or(self.radix);
        Some(radix.is_some())
    }

    fn kernel_infinity(&mut self) -> Option<Part<'a>> {
        let negative = self.sign()?;
        self.word(b"infinity").then_some(Part { negative, magnitude: Magnitude::Infinity })
    }

    fn complex(&mut self) -> Option<Form<'a>> {
        let signed = matches!(self.peek(), Some(b'+' | b'-'));
        let zero = Part { negative: false, magnitude: Magnitude::Integer(b"0") };
        let Some(first) = self.attempt(Self::real) else {
            return Some(Form::Rectangular(zero, self.imaginary()?));
        };
        Some(match self.peek() {
            Some(b'i') if signed => {
                self.advance(1);
                Form::Rectangular(zero, first)
            }
            Some(b'@') => {
                let angle = self.attempt(|scanner| scanner.byte(b'@').then(|| scanner.real())?);
                angle.map_or(Form::Real(first), |angle| Form::Polar(first, angle))
            }
            Some(b'+' | b'-') => {
                let im = self.attempt(Self::imaginary);
                im.map_or(Form::Real(first), |im| Form::Rectangular(first, im))
            }
            _ => Form::Real(first),
        })
    }

    /// A sign, an optional magnitude, and `i`.
    fn imaginary(&mut self) -> Option<Part<'a>> {
        let (start, text) = (self.position, self.text);
        let negative = self.sign()?;
        let one = Part { negative, magnitude: Magnitude::Integer(b"1") };
        loop {
            self.position = start;
            let part = self.attempt(Self::real).or_else(|| self.sign().and(Some(one)));
            self.text = text;
            if self.byte(b'i') {
                return part;
            }
            // The unit may have been taken for a digit or the start of `inf`: scan again up to it.
            let is_unit = |byte: &u8| byte.eq_ignore_ascii_case(&b'i');
            self.text = &text[..start + text[start..self.position].iter().rposition(is_unit)?];
        }
    }

    #[inline]
    fn real(&mut self) -> Option<Part<'a>> {
        let sign = self.sign();
        let named = sign.is_some()
            && self.policy.notation == Notation::Scheme
            && self.exactness != Some(Exactness::Exact);
        let magnitude = if named && self.word(b"inf.0") {
            Magnitude::Infinity
        } else if named && self.word(b"nan.0") {
            Magnitude::Nan
        } else {
            self.magnitude()?
        };
        Some(Part { negative: sign == Some(true), magnitude })
    }

    #[inline]
    fn magnitude(&mut self) -> Option<Magnitude<'a>> {
        let whole = self.digits(self.radix);
        if !whole.is_empty()
            && let Some(denominator) = self.attempt(Self::denominator)
        {
            return Some(Magnitude::Ratio(whole, denominator));
        }
        let kernel = self.policy.notation == Notation::Kernel;
        let fraction = self.attempt(|scanner| {
            let allowed = scanner.radix == 10 || scanner.policy.flonums_in_any_radix;
            let bare = kernel && whole.is_empty();
            let fraction =
                (allowed && !bare && scanner.byte(b'.')).then(|| scanner.digits(scanner.radix))?;
            (!fraction.is_empty() || !kernel && !whole.is_empty()).then_some(fraction)
        });
        if whole.is_empty() && fraction.is_none() {
            return None;
        }
        let suffixed = self.radix == 10 && (fraction.is_some() || !kernel);
        let letter = self.peek();
        let exponent = self.attempt(|scanner| suffixed.then(|| scanner.exponent())?);
        let widths = suffixed && self.has_widths;
        let width =
            self.attempt(|scanner| (widths && scanner.byte(b'|')).then(|| scanner.count())?);
        if fraction.is_none() && exponent.is_none() && width.is_none() {
            return Some(Magnitude::Integer(whole));
        }
        let letter = exponent.and(letter).unwrap_or(b'e');
        let (fraction, exponent) = (fraction.unwrap_or_default(), exponent.unwrap_or(0));
        Some(Magnitude::Float(Float { whole, fraction, exponent, twos: 0, width, letter }))
    }

    fn denominator(&mut self) -> Option<&'a [u8]> {
        self.byte(b'/').then_some(())?;
        let furthest = self.furthest;
        let digits = self.digits(self.radix);
        if without_leading_zeros(digits).is_empty() {
            self.furthest = furthest;
            return None;
        }
        Some(digits)
    }

    fn exponent(&mut self) -> Option<i64> {
        matches!(self.peek()?, b'e' | b's' | b'f' | b'd' | b'l').then(|| self.advance(1))?;
        let negative = self.sign() == Some(true);
        self.count().map(|count| if negative { -count } else { count })
    }

    /// A decimal number that is not empty.
    fn count(&mut self) -> Option<i64> {
        let digits = self.digits(10);
        (!digits.is_empty()).then(|| digits::count(digits))
    }

    /// Whether the sign, if there is one, is a minus.
    #[inline]
    fn sign(&mut self) -> Option<bool> {
        if self.byte(b'-') { Some(true) } else { self.byte(b'+').then_some(false) }
    }

    #[inline]
    fn digits(&mut self, radix: u32) -> &'a [u8] {
        let rest = &self.text[self.position..];
        let digits = &rest[..digits::run(rest, radix)];
        self.advance(digits.len());
        digits
    }

    // Inlined, it is unrolled for each word.
    #[cfg_attr(small, inline)]
    #[cfg_attr(not(small), inline(never))]
    fn word(&mut self, word: &[u8]) -> bool {
        self.attempt(|scanner| word.iter().all(|&byte| scanner.byte(byte)).then_some(())).is_some()
    }

    #[inline]
    fn byte(&mut self, expected: u8) -> bool {
        (self.peek() == Some(expected)).then(|| self.advance(1)).is_some()
    }

    #[inline]
    fn peek(&self) -> Option<u8> {
        self.text.get(self.position).map(u8::to_ascii_lowercase)
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.position += count;
        self.furthest = self.furthest.max(self.position);
    }

    /// Runs `rule`, and goes back to where it started if it fails.
    #[inline]
    fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.position;
        let result = rule(self);
        if result.is_none() {
            self.position = start;
        }
        result
    }
}
