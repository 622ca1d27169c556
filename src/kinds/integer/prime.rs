//! Primes, which are positive.

use crate::error::Result;
use crate::limbs::prime;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    pub fn is_prime(&self, meter: &Meter) -> Result<bool> {
        Ok(!self.is_negative() && prime::is_prime(&self.magnitude(), meter)?)
    }

    /// The least prime above `self`.
    pub fn next_prime(&self, meter: &Meter) -> Result<Self> {
        let magnitude = self.magnitude();
        let n = if self.is_negative() { &[] } else { &*magnitude };
        Self::build(false, n.len() + 1, meter, |out| prime::next_prime(out, n, meter))
    }
}
