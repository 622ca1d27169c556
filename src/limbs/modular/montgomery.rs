//! Montgomery's form on limbs: `x` is held as `x B^len` modulo `m`, so that a product is reduced
//! from the low end, with no division.

use super::reduction::{self, Products};
use super::ring::{Ring, Work, shifted_rem};
use super::short::{self, Step};
use crate::error::Result;
use crate::limbs::mul::{ALWAYS_SCHOOLBOOK_LIMBS, schoolbook};
use crate::limbs::wide::inverse;
use crate::limbs::{add_assign, arch, compare, mul, sub_assign, with_scratch};
use crate::meter::Meter;

/// The work of an unrolled product, for the meter.
const SHORT_WORK: usize = 16;

struct Montgomery<'m> {
    m: &'m [u64],
    /// `-1 / m` modulo `B`.
    inverse: u64,
    /// For a modulus too long to reduce by rows.
    products: Option<&'m Products<'m>>,
    /// For a modulus short enough to unroll.
    short: Option<Step>,
    /// A product, and after it any space that `products` needs.
    product: &'m mut [u64],
    meter: &'m Meter,
}

pub fn with_ring(m: &[u64], meter: &Meter, work: Work) -> Result<()> {
    let inverse = inverse(m[0]).wrapping_neg();
    let mut run = |products: Option<&Products>| {
        with_scratch(products.map_or(2 * m.len(), Products::space_len), meter, |product| {
            work(&mut Montgomery {
                m,
                inverse,
                products,
                short: short::step_for(m.len()),
                product,
                meter,
            })
        })
    };
    if m.len() < reduction::threshold() {
        run(None)
    } else {
        Products::with(m, meter, &mut |products| run(Some(products)))
    }
}

impl Montgomery<'_> {
    /// `out = product / B^len` modulo `m`.
    // It runs after every product of a power, where a call shows at a few limbs.
    #[inline(always)]
    fn reduce(&mut self, out: &mut [u64]) -> Result<()> {
        if let Some(products) = self.products {
            return products.reduce(out, self.product, self.meter);
        }
        arch::montgomery_reduce(out, self.product, self.m, self.inverse);
        self.meter.charge(out.len() * out.len())
    }
}

impl Ring for Montgomery<'_> {
    fn width(&self) -> usize {
        self.m.len()
    }

    fn enter(&mut self, residue: &mut [u64], x: &[u64]) -> Result<()> {
        shifted_rem(residue, x, 64 * self.m.len() as u64, self.m, self.meter)
    }

    fn leave(&mut self, out: &mut [u64], residue: &[u64]) -> Result<()> {
        let (low, high) = self.product.split_at_mut(residue.len());
        low.copy_from_slice(residue);
        high[..residue.len()].fill(0);
        self.reduce(out)
    }

    fn mul(&mut self, acc: &mut [u64], other: Option<&[u64]>) -> Result<()> {
        self.step(acc, other.is_none().into(), other)
    }

    fn step(&mut self, acc: &mut [u64], squarings: u32, factor: Option<&[u64]>) -> Result<()> {
        if let Some(step) = self.short {
            step(acc, squarings, factor, self.m, self.inverse);
            return self.meter.charge(SHORT_WORK * (squarings as usize + 1));
        }
        for turn in 0..squarings + u32::from(factor.is_some()) {
            let other = factor.filter(|_| turn == squarings).unwrap_or(acc);
            if acc.len() <= ALWAYS_SCHOOLBOOK_LIMBS {
                schoolbook(&mut self.product[..2 * acc.len()], acc, other);
            } else {
                mul(&mut self.product[..2 * acc.len()], acc, other, self.meter)?;
            }
            self.reduce(acc)?;
        }
        Ok(())
    }

    fn add(&mut self, acc: &mut [u64], other: &[u64]) {
        if add_assign(acc, other) != 0 || compare(acc, self.m).is_ge() {
            sub_assign(acc, self.m);
        }
    }

    fn scalable_modulus(&self) -> Option<&[u64]> {
        Some(self.m)
    }
}
