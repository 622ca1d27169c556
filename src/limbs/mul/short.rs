//! Short products: only the low limbs, or only the high ones.

use super::{low, mul};
use crate::error::Result;
use crate::limbs::{arch, with_scratch};
use crate::meter::Meter;

/// `out = a * b` modulo `B^out.len()`.
pub fn mul_low(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let len = out.len();
    let (a, b) = (&a[..a.len().min(len)], &b[..b.len().min(len)]);
    let full = a.len() + b.len();
    if full <= len {
        out[full..].fill(0);
        return mul(&mut out[..full], a, b, meter);
    }
    if arch::partial_product(out, a, b, 0) {
        return meter.charge(a.len() * b.len());
    } else if full == 2 * len && low::pays(len) {
        return low::product(out, a, b, meter);
    }
    with_scratch(full, meter, |product| {
        mul(product, a, b, meter)?;
        out.copy_from_slice(&product[..len]);
        Ok(())
    })
}

/// `out` = the top limbs of the `a.len() + b.len() >= out.len()` limbs of `a * b`, or one less.
pub fn mul_high(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    with_high(out.len(), a, b, meter, |high| out.copy_from_slice(high))
}

/// Shows `work` the `len` limbs that [`mul_high`] would write.
#[inline]
pub fn with_high<T>(
    len: usize,
    a: &[u64],
    b: &[u64],
    meter: &Meter,
    work: impl FnOnce(&[u64]) -> T,
) -> Result<T> {
    // Limbs below these change the result by a small fraction of one.
    let keep = len + 1;
    let (a, b) = (&a[a.len().saturating_sub(keep)..], &b[b.len().saturating_sub(keep)..]);
    let skip = a.len() + b.len() - len;
    with_scratch(a.len() + b.len(), meter, |product| {
        if arch::partial_product(product, a, b, skip) {
            meter.charge(a.len() * b.len())?;
        } else {
            mul(product, a, b, meter)?;
        }
        Ok(work(&product[skip..]))
    })
}
