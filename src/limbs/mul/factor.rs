//! An operand of several products, transformed once if that pays.

use super::ntt::{Spectrum, Terms};
use super::{mul, overhang, wrapped};
use crate::error::Result;
use crate::meter::Meter;

/// A number made ready for products of up to a given length.
pub struct Factor<'f> {
    limbs: &'f [u64],
    len: usize,
    spectrum: Option<Spectrum>,
}

impl<'f> Factor<'f> {
    /// For products of up to about `len >= limbs.len() / 2` limbs, or wrapped at exactly that many.
    /// Only a length from [`wrapped_len`](super::wrapped_len) or [`overhang::transform_len`] saves
    /// any work.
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
            Some(spectrum)
                if out.len() <= self.len + self.len / 4
                    && a.len().max(self.limbs.len()) <= self.len =>
            {
                overhang::mul(out, [a, self.limbs], Terms::Prepared(a, spectrum), self.len, meter)
            }
            _ => mul(out, a, self.limbs, meter),
        }
    }

    /// [`wrapped::mul_wrapped`] of `a` and `self`.
    pub fn mul_wrapped(&self, out: &mut [u64], a: &[u64], meter: &Meter) -> Result<()> {
        match self.spectrum_for(a) {
            Some(spectrum) if out.len() == self.len && a.len() <= self.len => {
                wrapped::by_transform(out, Terms::Prepared(a, spectrum), meter)
            }
            _ => wrapped::mul_wrapped(out, a, self.limbs, meter),
        }
    }
}
