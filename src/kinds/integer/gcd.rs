//! Common divisors and multiples. Results are never negative.

use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn gcd(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => {
                Self::from_u64(limbs::gcd_word(a.unsigned_abs(), b.unsigned_abs()))
            }
            (Some(1), _) | (_, Some(1)) => Ok(Self::ONE),
            (Some(0), _) => other.abs(),
            (_, Some(0)) => self.abs(),
            _ => {
                let (a, b) = (&*self.magnitude(), &*other.magnitude());
                Self::build(false, a.len().min(b.len()), |out| limbs::gcd(out, a, b, meter))
            }
        }
    }

    pub fn lcm(&self, other: &Self, meter: &Meter) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        let (short, long) =
            if self.limb_count() <= other.limb_count() { (self, other) } else { (other, self) };
        short.divide_exactly(&self.gcd(other, meter)?, meter)?.mul(long, meter)?.abs()
    }
}
