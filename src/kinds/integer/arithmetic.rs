//! Sums, differences and products.

use crate::error::Result;
use crate::limbs::{self, fresh};
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn add(&self, other: &Self) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a + b),
            _ => self.add_signed(other, other.is_negative()),
        }
    }

    #[inline]
    pub fn sub(&self, other: &Self) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a - b),
            _ => self.add_signed(other, !other.is_negative()),
        }
    }

    /// Adds `other`'s magnitude with the given sign.
    fn add_signed(&self, other: &Self, other_negative: bool) -> Result<Self> {
        let (a, b, negative) = (&*self.magnitude(), &*other.magnitude(), self.is_negative());
        if negative == other_negative {
            let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
            return Self::build_fresh(negative, long.len() + 1, |out| {
                Ok(fresh::sum(out, long, short))
            });
        }
        let (large, small, negative) =
            if limbs::compare(a, b).is_ge() { (a, b, negative) } else { (b, a, other_negative) };
        Self::build_fresh(negative, large.len(), |out| Ok(fresh::difference(out, large, small)))
    }

    #[inline]
    pub fn mul(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i128(i128::from(a) * i128::from(b)),
            _ => self.mul_big(other, meter),
        }
    }

    fn mul_big(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let (long, short) =
            if self.limb_count() >= other.limb_count() { (self, other) } else { (other, self) };
        match short.to_small() {
            Some(0) => return Ok(Self::ZERO),
            Some(1) => return Ok(long.clone()),
            _ => {}
        }
        let negative = self.is_negative() != other.is_negative();
        let (a, b) = (&*long.magnitude(), &*short.magnitude());
        Self::build_fresh(negative, a.len() + b.len(), |out| fresh::product(out, a, b, meter))
    }

    #[inline]
    pub fn square(&self, meter: &Meter) -> Result<Self> {
        self.mul(self, meter)
    }
}
