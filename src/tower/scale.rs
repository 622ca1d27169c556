//! The size of an exact product, told from its factors' lengths before any of it is worked out.

use crate::context::Context;
use crate::dialect::Complexes;
use crate::error::Result;
use crate::kinds::complex::ExactParts;
use crate::value::Rational;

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
        let order = q.binary_order();
        let least = order - i64::from(q.as_integer().is_none());
        (!q.is_zero()).then_some(Self { least, most: order + 1, complex: false })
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
        ctx.admit(self.least.max(self.most.saturating_neg()).max(0) as u64)
    }
}
