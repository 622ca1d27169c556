//! Logarithms, rounded down.

use crate::error::Result;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;

/// Far more than the relative error of a quotient of two `Integer::log2`.
const DOUBT: f64 = 1e-14;

impl Integer {
    /// The greatest `k` with `base^k <= self`, for `self >= 1` and `base >= 2`.
    pub fn floor_log(&self, base: &Self, meter: &Meter) -> Result<u64> {
        if let (Some(n), Some(base)) = (self.to_u64(), base.to_u64()) {
            return Ok(n.ilog(base).into());
        } else if self < base {
            return Ok(0);
        } else if base.is_power_of_two() {
            return Ok((self.bit_length() - 1) / (base.bit_length() - 1));
        }
        let [least, most] = fpu::in_default_state(|| {
            let estimate = self.log2() / base.log2();
            [1.0 - DOUBT, 1.0 + DOUBT].map(|factor| (estimate * factor) as u64)
        });
        Ok(if least == most || base.pow(most, meter)? <= *self { most } else { least })
    }
}
