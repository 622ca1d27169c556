//! Montgomery's reduction by two products, for a long modulus.

use super::truncated;
use crate::error::Result;
use crate::limbs::mul::thresholds;
use crate::limbs::{
    Factor, add_assign, mul_low, sub, sub_assign, sub_word_assign, with_scratch, wrapped_len,
};
use crate::meter::Meter;

/// A wrapped product too short for a transform is halved while its length is even.
const WRAP_MULTIPLE: usize = 8;

/// From this many limbs, the products beat a row for each limb.
pub fn threshold() -> usize {
    thresholds().montgomery
}

/// A modulus and its inverse modulo `B^len`, made ready for many products.
pub struct Products<'p> {
    m: &'p [u64],
    inverse: &'p [u64],
    prepared_inverse: Factor<'p>,
    prepared_modulus: Factor<'p>,
    /// The length at which a multiple of the modulus wraps.
    wrap: usize,
}

impl Products<'_> {
    pub fn with(
        m: &[u64],
        meter: &Meter,
        work: &mut dyn FnMut(&Products) -> Result<()>,
    ) -> Result<()> {
        with_scratch(m.len(), meter, |inverse| {
            truncated::invert(inverse, m, meter)?;
            let wrap = wrapped_len(m.len().next_multiple_of(WRAP_MULTIPLE));
            // A transform gives the whole product, where a low one is enough.
            let prepared_inverse = if 3 * m.len() < thresholds().ntt {
                Factor::plain(inverse)
            } else {
                Factor::new(inverse, wrapped_len(2 * m.len()), meter)?
            };
            work(&Products {
                m,
                inverse,
                prepared_inverse,
                prepared_modulus: Factor::new(m, wrap, meter)?,
                wrap,
            })
        })
    }

    /// The limbs of a product, and after it what `reduce` works in.
    pub fn space_len(&self) -> usize {
        4 * self.m.len() + self.wrap
    }

    /// `out = t / B^len` modulo `m`, where `t < m B^len` starts `space`: takes away the multiple of
    /// `m` that has the same low half as `t`.
    pub fn reduce(&self, out: &mut [u64], space: &mut [u64], meter: &Meter) -> Result<()> {
        let len = self.m.len();
        let (t, space) = space.split_at_mut(2 * len);
        let ((low, high), (q, multiple)) = (t.split_at(len), space.split_at_mut(2 * len));
        if self.prepared_inverse.is_transformed() {
            self.prepared_inverse.mul(q, low, meter)?;
        } else {
            mul_low(&mut q[..len], low, self.inverse, meter)?;
        }
        self.prepared_modulus.mul_wrapped(multiple, &q[..len], meter)?;
        // Without its known low half, the wrapped multiple is its high half, rotated.
        let borrow = sub_assign(multiple, low);
        sub_word_assign(multiple, borrow);
        if multiple.iter().all(|&limb| limb == u64::MAX) {
            multiple.fill(0);
        }
        let (wrapped, start) = multiple.split_at(len);
        q[..start.len()].copy_from_slice(start);
        q[start.len()..self.wrap].copy_from_slice(wrapped);
        if sub(out, high, &q[..len]) != 0 {
            add_assign(out, self.m);
        }
        Ok(())
    }
}
