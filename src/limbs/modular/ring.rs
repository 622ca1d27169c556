//! Arithmetic modulo a number, on residues in whatever form multiplies fastest.

use crate::error::Result;
use crate::limbs::{rem, shift_left, trimmed, with_scratch};
use crate::meter::Meter;

/// A residue is a slice of `width` words that only its ring can read.
pub trait Ring {
    fn width(&self) -> usize;

    /// Makes `residue` stand for any natural number.
    fn enter(&mut self, residue: &mut [u64], x: &[u64]) -> Result<()>;

    /// Writes the least number that `residue` stands for, in as many limbs as the modulus has.
    fn leave(&mut self, out: &mut [u64], residue: &[u64]) -> Result<()>;

    /// `acc *= other`, or with none `acc *= acc`.
    fn mul(&mut self, acc: &mut [u64], other: Option<&[u64]>) -> Result<()>;

    /// Squares `acc` so many times, and then multiplies it by the factor, if there is one.
    fn step(&mut self, acc: &mut [u64], squarings: u32, factor: Option<&[u64]>) -> Result<()> {
        step_by_products(self, acc, squarings, factor)
    }

    /// `acc += other`, for an `acc` fresh from `mul` and an `other` fresh from `enter`.
    fn add(&mut self, acc: &mut [u64], other: &[u64]);

    /// The modulus, if a residue is a number below it that a word can multiply in place of `mul`.
    fn scalable_modulus(&self) -> Option<&[u64]> {
        None
    }
}

/// [`Ring::step`], for a ring that has nothing quicker than [`Ring::mul`].
pub fn step_by_products(
    ring: &mut (impl Ring + ?Sized),
    acc: &mut [u64],
    squarings: u32,
    factor: Option<&[u64]>,
) -> Result<()> {
    (0..squarings).map(|_| None).chain(factor.map(Some)).try_for_each(|other| ring.mul(acc, other))
}

/// What to do in a ring. It is not generic, so that the rings' code exists once.
pub type Work<'w> = &'w mut dyn FnMut(&mut dyn Ring) -> Result<()>;

/// `out = x * 2^bits % m`, which is Montgomery's form of `x`. `2^bits` is above `m`.
pub fn shifted_rem(out: &mut [u64], x: &[u64], bits: u64, m: &[u64], meter: &Meter) -> Result<()> {
    let (x, zeros) = (trimmed(x), (bits / 64) as usize);
    with_scratch(zeros + x.len() + 1, meter, |shifted| {
        let top = zeros + x.len();
        shifted[top] = shift_left(&mut shifted[zeros..top], x, (bits % 64) as u32);
        out.fill(0);
        rem(out, &shifted[..trimmed(shifted).len().max(m.len())], m, meter)
    })
}
