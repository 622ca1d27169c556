//! Division by multiplying with a reciprocal (Barrett), a block of quotient limbs at a time.

use super::residual::Residual;
use super::{divide_directly, newton, recursive};
use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::mul::overhang::transform_len;
use crate::limbs::{Factor, add_word_assign, compare, mul_high, sub_word_assign, with_scratch};
use crate::meter::Meter;

/// From this many limbs in a block, a whole product with the prepared reciprocal beats a short one.
pub const PREPARED_THRESHOLD: usize = 260;

/// A normalised divisor with the reciprocal of its top limbs.
pub struct Barrett<'b> {
    d: &'b [u64],
    residual: Residual<'b>,
    /// One limb longer than a block, so that an estimate is seldom off at all.
    inverse: &'b [u64],
    prepared: Option<Factor<'b>>,
}

impl Barrett<'_> {
    /// Runs `work` with what it takes to find `block < d.len()` quotient limbs at a time.
    #[inline(never)]
    pub fn with(
        d: &[u64],
        block: usize,
        meter: &Meter,
        work: &mut dyn FnMut(&Barrett) -> Result<()>,
    ) -> Result<()> {
        with_scratch(block + 1, meter, |inverse| {
            newton::invert(inverse, &d[d.len() - inverse.len()..], meter)?;
            let prepare = || Factor::new(inverse, transform_len(2 * inverse.len()), meter);
            let prepared = (block >= PREPARED_THRESHOLD).then(prepare).transpose()?;
            work(&Barrett { d, residual: Residual::new(d, meter)?, inverse, prepared })
        })
    }

    /// Divides in place, as [`super::divide_normalized`] does.
    pub fn divide(&self, q: &mut [u64], u: &mut [u64], meter: &Meter) -> Result<()> {
        let (d, block) = (self.d, self.inverse.len() - 1);
        for (i, q) in q.chunks_mut(block).enumerate().rev() {
            let window = &mut u[i * block..][..q.len() + d.len()];
            if q.len() < recursive::MIN_QUOTIENT {
                divide_directly(q, window, d, meter)?;
                continue;
            }
            self.estimate(q, window, meter)?;
            self.residual.subtract(window, q, meter)?;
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
        let top = &u[u.len() - q.len() - 1..];
        let prepared = self.prepared.as_ref().filter(|_| 2 * top.len() > self.inverse.len());
        let dropped = if prepared.is_some() { self.inverse.len() } else { 0 };
        with_scratch(dropped + top.len(), meter, |product| {
            match prepared {
                Some(inverse) => inverse.mul(product, top, meter)?,
                None => mul_high(product, top, self.inverse, meter)?,
            }
            // No carry: `top` is at most the top of `d`, whose reciprocal was rounded down.
            add_assign(&mut product[dropped..], top);
            q.copy_from_slice(&product[dropped + 1..]);
            Ok(())
        })
    }
}
