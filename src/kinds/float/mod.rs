//! Binary floats of any format: what doubles are the fast case of.

mod arithmetic;
mod division;
mod dyadic;
mod format;
mod ieee;
mod quotient;

pub use arithmetic::Arithmetic;
pub use dyadic::Dyadic;
pub use format::{Fitted, FloatFormat, Grid, MOST_ORDER};
pub use quotient::Quotient;

use super::flonum::Rounded;
use super::positional::RoundingMode;
use super::real::Real;
use crate::error::Result;
use crate::limbs::floating::{self, Head, Span};
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::{Float, FloatView, Value};
use std::cmp::Ordering;
use std::slice;

impl<'a> Float<'a> {
    #[inline(never)]
    pub fn format(self) -> FloatFormat {
        match self.view() {
            FloatView::Single(_) => FloatFormat::SINGLE,
            FloatView::Long(_, precision) => FloatFormat::long(precision),
        }
    }

    /// Its value. A single's limb goes in `limb`.
    #[inline(never)]
    pub fn span(self, limb: &'a mut u64) -> Span<'a> {
        match self.view() {
            FloatView::Single(bits) => FloatFormat::SINGLE.decode(bits.into(), limb),
            FloatView::Long(span, _) => span,
        }
    }

    /// It is apart so that `Real`'s other cases need no stack frame.
    #[inline(never)]
    pub fn to_flonum(self) -> Rounded {
        Rounded::from_span(self.span(&mut 0))
    }

    #[inline(never)]
    pub fn to_equal_flonum(self) -> Option<f64> {
        let nearest = self.to_flonum();
        nearest.error.is_eq().then_some(nearest.value)
    }

    /// As `Real::sign_like`.
    #[inline(never)]
    pub fn sign_like(self) -> f64 {
        let limb = &mut 0;
        let x = self.value().as_long().map_or_else(|| self.span(limb), |(x, _)| x);
        if x.is_ordinary() {
            return if x.negative { -1.0 } else { 1.0 };
        }
        f64::from_bits(FloatFormat::DOUBLE.encode(x.negative, x.order, floating::TOP_BIT))
    }
}

impl Span<'_> {
    pub fn is_integer(self) -> bool {
        self.order == Span::ZERO
            || self.is_ordinary() && self.significant_bits() as i64 <= self.order
    }

    pub fn is_odd_integer(self) -> bool {
        self.is_ordinary() && self.significant_bits() as i64 == self.order
    }

    /// `None` if either is a NaN.
    pub fn compare(self, other: Self) -> Option<Ordering> {
        let by_size = self.compare_magnitude(other);
        match (self.negative, other.negative) {
            _ if self.order == Span::NAN || other.order == Span::NAN => None,
            _ if self.order == Span::ZERO && by_size.is_eq() => Some(by_size),
            (false, false) => Some(by_size),
            (true, true) => Some(by_size.reverse()),
            (own, other) => Some(other.cmp(&own)),
        }
    }
}

impl<'a> Real<'a> {
    /// A float's value, or a small integer's. A limb that has no other place goes in `limb`.
    #[inline]
    pub fn to_span(self, limb: &'a mut u64) -> Option<Span<'a>> {
        match self {
            Self::Exact(q) => q.to_small().map(|n| span_of_small(n, limb)),
            Self::Flonum(x) => Some(FloatFormat::DOUBLE.decode(fpu::opaque_bits(x), limb)),
            Self::Float(x) => Some(x.span(limb)),
        }
    }

    /// A finite magnitude is under two to this power, and over a quarter of that, unless it is zero.
    #[inline(never)]
    pub fn order(self) -> i64 {
        match (self.to_span(&mut 0), self) {
            (Some(x), _) => x.order,
            (None, Self::Exact(q)) => q.binary_order() + 1,
            (None, _) => Span::NAN,
        }
    }

    /// `compare`, where one is a single or a long float.
    #[inline(never)]
    pub(super) fn compare_floats(self, other: Self, meter: &Meter) -> Result<Option<Ordering>> {
        let limbs = &mut [0; 2];
        let [first, second] = limbs;
        // A number that is cut to odd keeps its side of any shorter one.
        let against = |x: Span, q: Real| {
            let cut = Quotient::of(q, meter)?.cut(x.significant_bits(), meter)?;
            Ok(x.compare(cut.span()))
        };
        match (self.to_span(first), other.to_span(second)) {
            (Some(x), Some(y)) => Ok(x.compare(y)),
            (Some(x), None) => against(x, other),
            (None, Some(y)) => against(y, self).map(|order| order.map(Ordering::reverse)),
            (None, None) => self.compare(other, meter),
        }
    }
}

#[inline]
pub fn span_of_small(n: i64, limb: &mut u64) -> Span<'_> {
    let Some(top) = n.unsigned_abs().checked_ilog2() else {
        return Span { negative: false, order: Span::ZERO, limbs: &[] };
    };
    *limb = n.unsigned_abs() << (63 - top);
    Span { negative: n < 0, order: i64::from(top) + 1, limbs: slice::from_ref(limb) }
}

impl FloatFormat {
    /// The number of this format that `x` rounds to.
    #[inline(never)]
    pub fn store(self, x: Span, mode: RoundingMode, meter: &Meter) -> Result<(Value, Fitted)> {
        if !self.is_long() {
            let (bits, fitted) = self.round_to_bits(x, mode);
            let value = match self {
                Self::SINGLE => Value::single(bits as u32),
                _ => Value::flonum(f64::from_bits(bits), meter),
            };
            return Ok((value?, fitted));
        }
        let (x, mut grid, mut fitted) = (x.stripped(), self.grid(), Fitted::exactly(x.order));
        // A short number stays short, unless it becomes the greatest.
        if x.limbs.len() < self.len() && (x.order <= MOST_ORDER || !x.is_ordinary()) {
            grid.precision = 64 * x.limbs.len() as u64;
        }
        let value =
            Value::long(self.precision(), grid.precision.div_ceil(64) as usize, meter, |out| {
                if x.is_ordinary() {
                    let rest = floating::load(out, x.limbs);
                    fitted =
                        grid.round(out, Head { negative: x.negative, order: x.order, rest }, mode);
                }
                Ok((x.negative && x.order != Span::NAN, fitted.order))
            })?;
        Ok((value, fitted))
    }
}
