//! Division by multiplying with a reciprocal (Barrett), a block of quotient limbs at a time.

use super::residual::sub_product;
use super::{divide_directly, newton, recursive};
use crate::error::Result;
use crate::limbs::{
    add_assign, add_word_assign, compare, mul, sub_assign, sub_word_assign, with_scratch,
};
use crate::memory;
use crate::meter::Meter;

/// A normalised divisor with the reciprocal of its top limbs.
pub struct Barrett<'d> {
    d: &'d [u64],
    /// One limb longer than a block, so that an estimate is seldom off at all.
    inverse: Vec<u64>,
}

impl<'d> Barrett<'d> {
    /// Prepares to find `block < d.len()` quotient limbs at a time.
    pub fn new(d: &'d [u64], block: usize, meter: &Meter) -> Result<Self> {
        let mut inverse = memory::filled(0, block + 1)?;
        newton::invert(&mut inverse, &d[d.len() - block - 1..], meter)?;
        Ok(Self { d, inverse })
    }

    pub fn block(&self) -> usize {
        self.inverse.len() - 1
    }

    /// Divides in place, as [`super::divide_normalized`] does.
    pub fn divide(&self, q: &mut [u64], u: &mut [u64], meter: &Meter) -> Result<()> {
        let d = self.d;
        for (i, q) in q.chunks_mut(self.block()).enumerate().rev() {
            let window = &mut u[i * self.block()..][..q.len() + d.len()];
            if q.len() < recursive::THRESHOLD {
                divide_directly(q, window, d, meter)?;
                continue;
            }
            self.estimate(q, window, meter)?;
            sub_product(window, d, q, meter)?;
            let rest = &mut window[..=d.len()];
            if rest[d.len()] >> 63 != 0 {
                sub_word_assign(q, 1);
                add_assign(rest, d);
            } else if rest[d.len()] != 0 || compare(&rest[..d.len()], d).is_ge() {
                add_word_assign(q, 1);
                sub_assign(rest, d);
            }
        }
        Ok(())
    }

    /// Sets `q`, of a block at most, to within one of the quotient of `u`.
    pub fn estimate(&self, q: &mut [u64], u: &[u64], meter: &Meter) -> Result<()> {
        let len = q.len() + 1;
        let top = &u[u.len() - len..];
        with_scratch(2 * len, |product| {
            mul(product, top, &self.inverse[self.inverse.len() - len..], meter)?;
            if add_assign(&mut product[len..], top) == 0 {
                q.copy_from_slice(&product[len + 1..]);
            } else {
                q.fill(u64::MAX);
            }
            Ok(())
        })
    }
}
