//! Between a span and the bits of a single or a double, with integer instructions alone.

use super::format::{Fitted, FloatFormat, Grid};
use crate::kinds::flonum::Rounded;
use crate::kinds::positional::RoundingMode;
use crate::limbs::floating::{self, Head, Span, TOP_BIT};
use std::slice;

/// Of a format that is not long.
impl FloatFormat {
    #[inline]
    fn sign_bit(self) -> u64 {
        if self == Self::SINGLE { 1 << 31 } else { TOP_BIT }
    }

    #[inline]
    fn infinity(self) -> u64 {
        self.sign_bit() - (1 << (self.precision() - 1))
    }

    /// The value of `bits`, whose limb goes in `limb`.
    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    pub fn decode(self, bits: u64, limb: &mut u64) -> Span<'_> {
        let (negative, magnitude) = (bits >= self.sign_bit(), bits & (self.sign_bit() - 1));
        let order = match magnitude {
            0 => Span::ZERO,
            _ if magnitude == self.infinity() => Span::INFINITE,
            _ if magnitude > self.infinity() => Span::NAN,
            _ => {
                // A subnormal has the exponent of the least normal, and no hidden bit.
                let field = (magnitude >> (self.precision() - 1)).saturating_sub(1);
                let mantissa = magnitude - (field << (self.precision() - 1));
                *limb = mantissa << mantissa.leading_zeros();
                let order = self.grid().least_order + (field + u64::from(mantissa.ilog2())) as i64;
                return Span { negative, order, limbs: slice::from_ref(limb) };
            }
        };
        Span { negative, order, limbs: &[] }
    }

    /// The bits of a number that the format holds.
    #[inline]
    pub fn encode(self, negative: bool, order: i64, limb: u64) -> u64 {
        let magnitude = match order {
            Span::ZERO => 0,
            Span::INFINITE => self.infinity(),
            Span::NAN => return self.infinity() | 1 << (self.precision() - 2),
            _ => {
                // The hidden bit adds itself to the exponent field.
                let kept = self.grid().kept_bits(order);
                let field = (order - self.grid().least_order + 1 - kept) as u64;
                (field << (self.precision() - 1)) + (limb >> (64 - kept))
            }
        };
        magnitude | if negative { self.sign_bit() } else { 0 }
    }

    /// The bits of any number, rounded.
    #[inline(never)]
    pub fn round_to_bits(self, x: Span, mode: RoundingMode) -> (u64, Fitted) {
        let (mut limb, mut fitted) = ([0], Fitted::exactly(x.order));
        if x.is_ordinary() {
            let rest = floating::load(&mut limb, x.limbs);
            let head = Head { negative: x.negative, order: x.order, rest };
            fitted = self.grid().round(&mut limb, head, mode);
        }
        (self.encode(x.negative, fitted.order, limb[0]), fitted)
    }
}

impl Fitted {
    #[inline]
    pub fn exactly(order: i64) -> Self {
        Self { order, error: std::cmp::Ordering::Equal, overflowed: false }
    }
}

impl Rounded {
    /// The double nearest a positive number that starts with `limb`, of those with `precision` bits.
    #[inline]
    pub fn from_limb(mut limb: u64, order: i64, rest: u64, precision: u32) -> Self {
        let head = Head { negative: false, order, rest };
        let grid = Grid { precision: precision.into(), ..FloatFormat::DOUBLE.grid() };
        let fitted = grid.round(slice::from_mut(&mut limb), head, RoundingMode::HalfEven);
        let value = f64::from_bits(FloatFormat::DOUBLE.encode(false, fitted.order, limb));
        Self { value, error: fitted.error }
    }

    #[inline(never)]
    pub fn from_span(x: Span) -> Self {
        let [ref below @ .., top] = *x.limbs else {
            return Self::exactly(f64::from_bits(
                FloatFormat::DOUBLE.encode(x.negative, x.order, 0),
            ));
        };
        let is_more = below.iter().rev().any(|&limb| limb != 0);
        Self::from_word(x.negative, top, x.order - 64, is_more)
    }
}
