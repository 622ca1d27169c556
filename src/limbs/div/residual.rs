//! The difference between a number and a product that is known to be close to it.

use crate::error::Result;
use crate::limbs::{mul, sub_assign, with_scratch};
use crate::meter::Meter;

/// Leaves `u - d * q` in `u[..=d.len()]`, in two's complement, where it is known to fit.
/// `u.len() == d.len() + q.len()`; the other limbs of `u` are spoilt.
pub fn sub_product(u: &mut [u64], d: &[u64], q: &[u64], meter: &Meter) -> Result<()> {
    with_scratch(u.len(), |product| {
        mul(product, d, q, meter)?;
        sub_assign(&mut u[..=d.len()], &product[..=d.len()]);
        Ok(())
    })
}
