//! A binary float on its way to a result, or as the middle of a ball.
//!
//! An operation that cuts its result short sets the last bit. That is rounding to odd: with two bits
//! to spare, it then rounds in any mode as the true value does.

use super::format::{FloatFormat, MOST_ORDER};
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::limbs::floating::{self, Head, Span, TOP_BIT};
use crate::limbs::trimmed;
use crate::memory;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::{Integer, Rational};
use std::mem::ManuallyDrop;

/// Doubles' sure way must need no memory.
const INLINE_LIMBS: usize = 8;

/// Whether the operation that made a number cut something off.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u64)]
enum Ending {
    Whole,
    Cut,
}

impl Ending {
    #[inline]
    fn of(rest: u64) -> Self {
        if rest == 0 { Self::Whole } else { Self::Cut }
    }
}

// A `Result` keeps its tag in the first word and its error in the second, so `?` copies the rest in one piece.
#[derive(Clone)]
#[repr(C)]
pub struct Dyadic {
    ending: Ending,
    pub order: i64,
    pub negative: bool,
    len: usize,
    inline: [u64; INLINE_LIMBS],
    /// The limbs, if there are more.
    heap: ManuallyDrop<Integer>,
}

impl Drop for Dyadic {
    // A formula drops its numbers at every step that can fail. Inline, that adds 20 KB in all.
    #[inline(never)]
    fn drop(&mut self) {
        *self.heap = Integer::ZERO;
    }
}

/// The limbs that round to `precision` bits as the true value does.
#[inline]
pub fn len_for(precision: u64) -> usize {
    memory::saturated((precision + 2).div_ceil(64))
}

impl Dyadic {
    pub const ZERO: Self = Self::word(false, Span::ZERO, 0);
    pub const ONE: Self = Self::word(false, 1, TOP_BIT);

    /// For a limb with its top bit set, or 0 and one of `Span`'s orders.
    #[inline]
    pub const fn word(negative: bool, order: i64, limb: u64) -> Self {
        let (mut inline, heap) = ([0; INLINE_LIMBS], ManuallyDrop::new(Integer::ZERO));
        inline[0] = limb;
        Self { negative, ending: Ending::Whole, order, len: (limb != 0) as usize, inline, heap }
    }

    /// Stands for a number that overflows every format, or that underflows each.
    pub fn out_of_range(overflows: bool) -> Self {
        Self::word(false, if overflows { 2 * MOST_ORDER } else { -2 * MOST_ORDER }, TOP_BIT)
    }

    #[inline]
    pub fn span(&self) -> Span<'_> {
        let limbs = match self.inline.get(..self.len) {
            Some(limbs) => limbs,
            None => self.heap.to_big().map_or(&[][..], |(_, limbs)| limbs),
        };
        Span { negative: self.negative, order: self.order, limbs }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn is_cut(&self) -> bool {
        self.ending == Ending::Cut
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.order == Span::ZERO
    }

    /// Times `2^twos`.
    #[inline]
    pub fn scaled(mut self, twos: i64) -> Self {
        if self.len > 0 {
            self.order += twos;
        }
        self
    }

    #[inline]
    pub fn negate_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
    }

    /// `other`, unless that is a zero.
    #[inline(never)]
    pub fn or(self, other: Self) -> Self {
        if other.is_zero() { self } else { other }
    }

    /// The number whose `len` zeroed limbs `fill` writes. A small build has one copy of the rest.
    #[inline]
    fn build(
        len: usize,
        meter: &Meter,
        mut fill: impl FnMut(&mut [u64]) -> Result<Head>,
    ) -> Result<Self> {
        if cfg!(small) {
            Self::build_with::<dyn FnMut(&mut [u64]) -> _>(len, meter, &mut fill)
        } else {
            Self::build_with(len, meter, &mut fill)
        }
    }

    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    fn build_with<F: FnMut(&mut [u64]) -> Result<Head> + ?Sized>(
        len: usize,
        meter: &Meter,
        fill: &mut F,
    ) -> Result<Self> {
        #[inline(never)]
        fn on_heap(
            len: usize,
            meter: &Meter,
            fill: &mut dyn FnMut(&mut [u64]) -> Result<()>,
        ) -> Result<Integer> {
            meter.charge(len)?;
            Integer::build(false, len, meter, fill)
        }
        let (mut made, mut head) = (Self::ZERO, Head { negative: false, order: 0, rest: 0 });
        let mut fill_to_odd = |out: &mut [u64]| {
            head = fill(out)?;
            out[0] |= u64::from(head.rest != 0);
            Ok(())
        };
        match made.inline.get_mut(..len) {
            Some(out) => fill_to_odd(out)?,
            None => *made.heap = on_heap(len, meter, &mut fill_to_odd)?,
        }
        (made.negative, made.order, made.ending) =
            (head.negative, head.order, Ending::of(head.rest));
        made.len = if made.is_zero() { 0 } else { len };
        Ok(made)
    }

    /// The number whose few limbs `fill` writes, unless it declines.
    // The limbs go from registers to where the number stays.
    #[inline(always)]
    pub fn short<const LEN: usize>(
        fill: impl FnOnce(&mut [u64; LEN]) -> Option<Head>,
    ) -> Option<Self> {
        let mut limbs = [0; LEN];
        let Head { negative, order, rest } = fill(&mut limbs)?;
        let mut made = Self::word(negative, order, 0);
        (made.ending, made.len) = (Ending::of(rest), LEN);
        made.inline[..LEN].copy_from_slice(&limbs);
        made.inline[0] |= u64::from(rest != 0);
        Some(made)
    }

    /// `limbs * 2^twos`, in at most `len` limbs.
    #[inline(never)]
    pub fn of_limbs(
        (negative, limbs): (bool, &[u64]),
        twos: i64,
        len: usize,
        meter: &Meter,
    ) -> Result<Self> {
        let limbs = trimmed(limbs);
        if limbs.is_empty() {
            return Ok(Self::ZERO.negate_if(negative));
        }
        let order = twos + crate::limbs::bit_length(limbs) as i64;
        Self::build(len.min(limbs.len()), meter, |out| {
            Ok(Head { negative, order, rest: floating::load(out, limbs) })
        })
    }

    /// In at most `len` limbs.
    #[inline]
    pub fn of_span(x: Span, len: usize, meter: &Meter) -> Result<Self> {
        match x.stripped().limbs {
            [] => Ok(Self::word(x.negative, x.order, 0)),
            limbs => {
                Self::of_limbs((x.negative, limbs), x.order - 64 * limbs.len() as i64, len, meter)
            }
        }
    }

    pub fn of_integer(n: &Integer, meter: &Meter) -> Result<Self> {
        Self::of_limbs(n.signed(&mut 0), 0, usize::MAX, meter)
    }

    #[inline(never)]
    pub fn of_double(x: f64) -> Self {
        let limb = &mut 0;
        let x = FloatFormat::DOUBLE.decode(fpu::opaque_bits(x), limb);
        Self::word(x.negative, x.order, x.top())
    }

    /// The double nearest some number, if it is sure to round to `precision` bits as that does.
    pub fn of_nearest(x: f64, precision: u64) -> Option<Self> {
        let near = Self::of_double(x);
        let is_normal = Bits::of(x).is_finite() && near.order >= f64::MIN_EXP.into();
        (is_normal && near.span().significant_bits() > precision + 1).then_some(near)
    }

    /// Of finite numbers, in `len` limbs or those of the longer.
    #[inline(never)]
    pub fn sum(a: Span, b: Span, len: usize, meter: &Meter) -> Result<Self> {
        if !a.is_ordinary() || !b.is_ordinary() {
            return Self::of_span(if a.is_ordinary() { a } else { b }, usize::MAX, meter);
        }
        let len = len.max(a.limbs.len()).max(b.limbs.len());
        Self::build(len, meter, |out| Ok(floating::sum(out, &a, &b)))
    }

    /// Of finite numbers, in at most `len` limbs.
    #[inline(never)]
    pub fn product(a: Span, b: Span, len: usize, meter: &Meter) -> Result<Self> {
        if !a.is_ordinary() || !b.is_ordinary() {
            return Ok(Self::ZERO.negate_if(a.negative != b.negative));
        }
        let len = len.min(a.limbs.len() + b.limbs.len());
        Self::build(len, meter, |out| floating::product(out, &a, &b, meter))
    }

    /// For finite numbers, and a `b` that is not zero.
    #[inline(never)]
    pub fn quotient(a: Span, b: Span, len: usize, meter: &Meter) -> Result<Self> {
        if !a.is_ordinary() {
            return Ok(Self::ZERO.negate_if(a.negative != b.negative));
        }
        Self::build(len, meter, |out| floating::quotient(out, &a, &b, meter))
    }

    /// Of a finite magnitude.
    #[inline(never)]
    pub fn root(a: Span, len: usize, meter: &Meter) -> Result<Self> {
        if !a.is_ordinary() {
            return Ok(Self::ZERO);
        }
        Self::build(len, meter, |out| floating::root(out, &a, meter))
    }
}

impl Span<'_> {
    /// A finite number as an odd integer, or zero, and the power of two that scales it.
    #[inline(never)]
    pub fn to_parts(self, meter: &Meter) -> Result<(Integer, i64)> {
        let limbs = self.stripped().limbs;
        let Some(low) = limbs.first() else { return Ok((Integer::ZERO, 0)) };
        let odd = Integer::build(self.negative, limbs.len(), meter, |out| {
            crate::limbs::shift_right(out, limbs, low.trailing_zeros());
            Ok(())
        })?;
        Ok((odd, self.order - self.significant_bits() as i64))
    }

    /// For a finite number of modest order.
    pub fn to_rational(self, meter: &Meter) -> Result<Rational> {
        let (odd, twos) = self.to_parts(meter)?;
        Rational::dyadic(&odd, twos, meter)
    }
}
