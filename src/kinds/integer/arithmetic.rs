//! Sums, differences and products.

use super::signed::{self, Accumulator};
use crate::error::Result;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn add(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a + b, meter),
            _ => self.add_big(other, false, meter),
        }
    }

    #[inline]
    pub fn sub(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a - b, meter),
            _ => self.add_big(other, true, meter),
        }
    }

    #[inline(never)]
    pub(super) fn add_big(&self, other: &Self, subtract: bool, meter: &Meter) -> Result<Self> {
        let limb = &mut 0;
        let (negative, magnitude) = other.signed(limb);
        signed::sum(self.signed(&mut 0), (negative != subtract, magnitude), meter)
    }

    #[inline]
    pub fn mul(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i128(i128::from(a) * i128::from(b), meter),
            _ => self.mul_big(other, meter),
        }
    }

    #[inline(never)]
    fn mul_big(&self, other: &Self, meter: &Meter) -> Result<Self> {
        if !cfg!(small) && (self.is_one() || other.is_one()) {
            return Ok(if self.is_one() { other } else { self }.clone());
        }
        signed::product(self.signed(&mut 0), other.signed(&mut 0), meter)
    }

    #[inline]
    pub fn square(&self, meter: &Meter) -> Result<Self> {
        self.mul(self, meter)
    }

    /// Adds `other`, or subtracts it, in this integer's storage. Returns false, with nothing changed,
    /// if that cannot be reused.
    #[inline]
    pub fn add_in_place(&mut self, other: &Self, subtract: bool, meter: &Meter) -> bool {
        let used = self.limb_count();
        let grows = self.is_negative() == (other.is_negative() != subtract);
        self.update(used.max(other.limb_count()) + usize::from(grows), meter, |negative, limbs| {
            Accumulator { negative, used, limbs }
                .add((other.is_negative() != subtract, &other.magnitude()))
        })
    }

    /// The same for a product, if `other` is one limb.
    #[inline]
    pub fn mul_in_place(&mut self, other: &Self, meter: &Meter) -> bool {
        let &[limb] = &*other.magnitude() else { return false };
        let used = self.limb_count();
        self.update(used + 1, meter, |negative, limbs| {
            Accumulator { negative, used, limbs }.mul_limb(other.is_negative(), limb)
        })
    }
}
