//! The difference between a number and a multiple of the divisor that is known to be close to it.
//! Their high limbs cancel, so a low or a wrapped product is enough.

use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::mul::overhang;
use crate::limbs::{Factor, add_word_assign, mul_low, sub_from, sub_word_assign, with_scratch};
use crate::meter::Meter;

/// From this many limbs of divisor, the product is wrapped.
pub const WRAP_THRESHOLD: usize = 260;

/// A divisor, made ready for such differences.
pub struct Residual<'d> {
    d: &'d [u64],
    /// The length at which products wrap, and `d` prepared for it.
    wrapped: Option<(usize, Factor<'d>)>,
}

impl<'d> Residual<'d> {
    pub fn new(d: &'d [u64], meter: &Meter) -> Result<Self> {
        if d.len() < WRAP_THRESHOLD {
            return Ok(Self { d, wrapped: None });
        }
        let len = overhang::transform_len(d.len() + 1);
        Ok(Self { d, wrapped: Some((len, Factor::new(d, len, meter)?)) })
    }

    /// Leaves `u - d * q` in `u[..=d.len()]`, in two's complement, where it is known to fit.
    /// `u.len() == d.len() + q.len() <= 2 * d.len()`; the other limbs of `u` are spoilt.
    pub fn subtract(&self, u: &mut [u64], q: &[u64], meter: &Meter) -> Result<()> {
        let Some((len, factor)) = &self.wrapped else {
            return with_scratch(self.d.len() + 1, meter, |product| {
                mul_low(product, self.d, q, meter)?;
                sub_assign(&mut u[..product.len()], product);
                Ok(())
            });
        };
        // A wrap that is longer than `u` is never reached.
        let len = u.len().min(*len);
        let overhang = (self.d.len() + 1).saturating_sub(len);
        with_scratch(len + overhang, meter, |space| {
            let (product, lowest) = space.split_at_mut(len);
            if len == u.len() {
                factor.mul(product, q, meter)?;
                sub_assign(u, product);
                return Ok(());
            } else if overhang > 0 {
                mul_low(lowest, self.d, q, meter)?;
                sub_from(lowest, &u[..overhang]);
            }
            // Arithmetic modulo B^len - 1 is ones' complement: each carry comes round again.
            factor.mul_wrapped(product, q, meter)?;
            let (low, high) = u.split_at_mut(len);
            for part in high.chunks(len) {
                let carry = add_assign(low, part);
                add_word_assign(low, carry);
            }
            let borrow = sub_assign(low, product);
            sub_word_assign(low, borrow);
            if overhang > 0 {
                high[..overhang].copy_from_slice(lowest);
                overhang::unwrap(&mut u[..len + overhang], len, 0, true);
            } else {
                add_word_assign(low, low[len - 1] >> 63);
            }
            Ok(())
        })
    }
}
