//! An operand of several products, transformed once if that pays.

use super::ntt::{self, Spectrum, Terms};
use super::{mul, wrapped};
use crate::error::Result;
use crate::limbs::{add_assign, sub_assign, with_scratch};
use crate::meter::Meter;

/// A number made ready for products of up to a given length.
pub struct Factor<'f> {
    limbs: &'f [u64],
    len: usize,
    spectrum: Option<Spectrum>,
}

impl<'f> Factor<'f> {
    /// For products of at most `len >= limbs.len()` limbs, or wrapped at exactly that many. Only
    /// a length from [`wrapped_len`](super::wrapped_len) saves any work.
    #[inline(never)]
    pub fn new(limbs: &'f [u64], len: usize, meter: &Meter) -> Result<Self> {
        let pays = wrapped::suits_transform(len, limbs.len());
        let spectrum = pays.then(|| Spectrum::new(limbs, len, meter)).transpose()?;
        Ok(Self { limbs, len, spectrum })
    }

    /// One whose products have another factor too short for a transform.
    pub fn plain(limbs: &'f [u64]) -> Self {
        Self { limbs, len: limbs.len(), spectrum: None }
    }

    pub fn is_transformed(&self) -> bool {
        self.spectrum.is_some()
    }

    /// The transform, unless `a` is too short for it to help.
    fn spectrum_for(&self, a: &[u64]) -> Option<&Spectrum> {
        let nearly_fills = 4 * (a.len() + self.limbs.len()) > 3 * self.len;
        self.spectrum
            .as_ref()
            .filter(|_| nearly_fills && wrapped::suits_transform(self.len, a.len()))
    }

    /// `out = a * self`, where `out.len()` is the sum of their lengths.
    pub fn mul(&self, out: &mut [u64], a: &[u64], meter: &Meter) -> Result<()> {
        match self.spectrum_for(a) {
            Some(spectrum) if out.len() <= self.len => {
                ntt::convolve(out, Terms::Prepared(a, spectrum), self.len, meter).map(drop)
            }
            _ => mul(out, a, self.limbs, meter),
        }
    }

    /// [`wrapped::mul_wrapped`] of `a` and `self`.
    pub fn mul_wrapped(&self, out: &mut [u64], a: &[u64], meter: &Meter) -> Result<()> {
        match self.spectrum_for(a) {
            Some(spectrum) if out.len() == self.len => {
                wrapped::by_transform(out, Terms::Prepared(a, spectrum), meter)
            }
            _ => wrapped::mul_wrapped(out, a, self.limbs, meter),
        }
    }
}

/// The transforms of a product's factors, if they have this length and the product fits it.
fn spectra<'s>((x, y): (&'s Factor, &'s Factor), len: usize) -> Option<[&'s Spectrum; 2]> {
    let exact = x.limbs.len().min(y.limbs.len()) <= ntt::MAX_TERMS / 2;
    let fits = x.len == len && y.len == len && x.limbs.len() + y.limbs.len() <= len;
    (exact && fits).then_some([x.spectrum.as_ref()?, y.spectrum.as_ref()?])
}

/// `out` = one product plus another, or minus it, in two's complement modulo `B^out.len()`.
pub fn mul_sum(
    out: &mut [u64],
    products: [(&Factor, &Factor); 2],
    subtract: bool,
    meter: &Meter,
) -> Result<()> {
    let len = products[0].0.len;
    if let [Some(first), Some(second)] = products.map(|product| spectra(product, len)) {
        let (low, high) = out.split_at_mut(len.min(out.len()));
        let terms = Terms::Sum { products: [first, second], subtract };
        let mut above = ntt::convolve(low, terms, len, meter)?;
        for limb in high {
            (*limb, above) = (above as u64, above >> 64);
        }
        return Ok(());
    }
    out.fill(0);
    for ((x, y), subtract) in products.into_iter().zip([false, subtract]) {
        with_scratch(x.limbs.len() + y.limbs.len(), meter, |product| {
            y.mul(product, x.limbs, meter)?;
            let product = &product[..product.len().min(out.len())];
            if subtract {
                sub_assign(out, product)
            } else {
                add_assign(out, product)
            };
            Ok(())
        })?;
    }
    Ok(())
}
