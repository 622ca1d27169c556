//! The size of an exact result, told from its operands' lengths before any of it is worked out.

use crate::context::Context;
use crate::dialect::Complexes;
use crate::error::Result;
use crate::kinds::complex::ExactParts;
use crate::kinds::{Operation, Rounding};
use crate::value::Rational;
use std::cmp::Ordering;
use std::convert::Infallible;

/// A magnitude is at least `2^least` and at most `2^most`. The arithmetic saturates.
#[derive(Clone, Copy)]
pub struct Scale {
    least: i64,
    most: i64,
    complex: bool,
}

impl Scale {
    pub const ONE: Self = Self { least: 0, most: 0, complex: false };

    /// `None` for zero.
    pub fn of_rational(q: &Rational) -> Option<Self> {
        let (numerator, denominator) = q.parts();
        let [above, below] = [numerator.bit_length() as i64, denominator.bit_length() as i64];
        // Only for a 1 does the length tell the value.
        let (least, most) =
            (above - below - i64::from(below > 1), above - below + i64::from(above > 1));
        (above > 0).then_some(Self { least, most, complex: false })
    }

    /// `None` for zero.
    pub fn of([re, im]: ExactParts) -> Option<Self> {
        let Some(im) = Self::of_rational(im) else { return Self::of_rational(re) };
        let re = Self::of_rational(re).unwrap_or(im);
        Some(Self { least: re.least.max(im.least), most: re.most.max(im.most) + 1, complex: true })
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            least: self.least.saturating_add(other.least),
            most: self.most.saturating_add(other.most),
            complex: self.complex || other.complex,
        }
    }

    pub fn power(self, exponent: i64) -> Self {
        let [a, b] = [self.least, self.most].map(|end| end.saturating_mul(exponent));
        Self { least: a.min(b), most: a.max(b), ..self }
    }

    /// Refuses a number so large that a numerator must pass the size limit, or so small that a
    /// denominator must. Where complex results become doubles, they have no size.
    pub fn admit(self, ctx: &Context) -> Result<()> {
        if self.complex && ctx.policy.complexes != Complexes::ExactAndInexact {
            return Ok(());
        }
        // The greater part of a complex number may be a bit shorter than its magnitude.
        let numerator = self.least.saturating_add((!self.complex).into());
        admit_signed(ctx, numerator.max(1i64.saturating_sub(self.most)))
    }
}

fn admit_signed(ctx: &Context, bits: i64) -> Result<()> {
    ctx.admit(bits.max(0) as u64)
}

/// `None` if either is zero.
fn scales(x: &Rational, y: &Rational) -> Option<(Scale, Scale)> {
    Scale::of_rational(x).zip(Scale::of_rational(y))
}

/// Whether the result of any one operation on the two is within the size limit.
#[inline]
pub fn surely_fits(ctx: &Context, x: &Rational, y: &Rational) -> bool {
    ctx.has_room_for(x.heap_limbs() + y.heap_limbs() + 3)
}

/// Refuses a result of one of the four operations that is sure to pass the size limit.
#[cold]
pub fn admit_result(ctx: &Context, operation: Operation, x: &Rational, y: &Rational) -> Result<()> {
    let Some((a, b)) = scales(x, y) else { return Ok(()) };
    // The inverse operation gives the longer operand back, from the result and the shorter.
    ctx.admit(x.size().abs_diff(y.size()).saturating_sub(1))?;
    match operation {
        // Nothing cancels in a square.
        Operation::Mul if x.is(y) => ctx.admit(2 * x.size() - 1),
        Operation::Mul => a.times(b).admit(ctx),
        Operation::Divide => a.times(b.power(-1)).admit(ctx),
        // One term is at least twice the other, so half of it is left. The numerator is that times
        // the denominator, which is at least the quotient of the terms' denominators.
        _ if a.least > b.most || b.least > a.most => {
            let gap = x.denominator().bit_length().abs_diff(y.denominator().bit_length());
            admit_signed(ctx, a.least.max(b.least) + gap.saturating_sub(1) as i64)
        }
        _ => Ok(()),
    }
}

/// Refuses `x / y`, rounded to an integer in any way, if that is sure to pass the size limit.
#[inline]
pub fn admit_quotient(ctx: &Context, x: &Rational, y: &Rational) -> Result<()> {
    #[cold]
    fn by_scales(ctx: &Context, x: &Rational, y: &Rational) -> Result<()> {
        scales(x, y).map_or(Ok(()), |(a, b)| admit_signed(ctx, a.least - b.most + 1))
    }
    if surely_fits(ctx, x, y) { Ok(()) } else { by_scales(ctx, x, y) }
}

/// Refuses what a division leaves, where the lengths show it to be the sum of a small `x` and `y`.
#[inline]
pub fn admit_remainder(
    ctx: &Context,
    rounding: Rounding,
    x: &Rational,
    y: &Rational,
) -> Result<()> {
    #[cold]
    fn is_sum(rounding: Rounding, x: &Rational, y: &Rational) -> bool {
        let under_half = || Ok::<_, Infallible>(Ordering::Less);
        let Ok(steps) =
            rounding.steps_away(x.is_below_zero(), y.is_below_zero(), false, under_half);
        steps && scales(x, y).is_some_and(|(a, b)| a.most < b.least)
    }
    if surely_fits(ctx, x, y) || !is_sum(rounding, x, y) {
        return Ok(());
    }
    admit_result(ctx, Operation::Add, x, y)
}

/// Refuses `x` rounded to a multiple of a smaller `step`, which leaves more than half of it. The
/// count of steps is no guide, since it may cancel against the step's denominator.
pub fn admit_multiple(ctx: &Context, x: &Rational, step: &Rational) -> Result<()> {
    if surely_fits(ctx, x, step) {
        return Ok(());
    }
    scales(x, step)
        .filter(|(a, b)| a.least >= b.most)
        .map_or(Ok(()), |(a, _)| admit_signed(ctx, a.least))
}
