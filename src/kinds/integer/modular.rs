//! Arithmetic modulo an integer, which is never zero here. Results have the modulus's sign.

use crate::error::Result;
use crate::kinds::Rounding;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

/// From this many limbs up to half the modulus's length, a number is cheaper to invert by way of the
/// modulus's cofactor, which is as short as the number.
const LOPSIDED_LIMBS: usize = 2;

impl Integer {
    /// `None` if the exponent is negative and `self` has no inverse.
    pub fn power_mod(&self, exponent: &Self, m: &Self, meter: &Meter) -> Result<Option<Self>> {
        let inverse;
        let base = if exponent.is_negative() {
            let Some(found) = self.inverse_mod(m, meter)? else { return Ok(None) };
            inverse = found;
            &inverse
        } else {
            self
        };
        Ok(Some(match &*exponent.magnitude() {
            [] => Self::ONE.remainder(m, Rounding::Floor, meter)?,
            [1] => base.remainder(m, Rounding::Floor, meter)?,
            [2] if base.limb_count() <= m.limb_count() => {
                base.square(meter)?.remainder(m, Rounding::Floor, meter)?
            }
            bits => m.residue_from(meter, |out, m| {
                limbs::power_mod(out, &base.magnitude(), bits, m, meter)?;
                Ok(base.is_negative() && exponent.is_odd())
            })?,
        }))
    }

    pub fn inverse_mod(&self, m: &Self, meter: &Meter) -> Result<Option<Self>> {
        if !self.is_odd() && !m.is_odd() {
            return Ok(None);
        } else if (LOPSIDED_LIMBS..m.limb_count() / 2).contains(&self.limb_count()) {
            let [gcd, inverse, _] = self.extended_gcd(m, meter)?;
            return gcd.is_one().then(|| inverse.remainder(m, Rounding::Floor, meter)).transpose();
        }
        let (a, mut exists) = (&*self.magnitude(), false);
        let inverse = m.residue_from(meter, |out, m| {
            let negative = if let (&[a], &[m]) = (a, m) {
                let (gcd, [s, _]) = limbs::bezout_words(a, m);
                (exists, out[0]) = (gcd == 1, s.unsigned_abs());
                s < 0
            } else {
                limbs::with_scratch(m.len(), meter, |gcd| {
                    let negative = limbs::gcd_cofactor(gcd, out, a, m, meter)?;
                    exists = limbs::trimmed(gcd) == [1];
                    Ok(negative)
                })?
            };
            Ok(negative != self.is_negative())
        })?;
        Ok(exists.then_some(inverse))
    }

    /// A number modulo `self`. `fill` gets the modulus's magnitude, writes a lesser one, and
    /// returns whether the number is its negative.
    #[inline]
    fn residue_from(
        &self,
        meter: &Meter,
        fill: impl FnOnce(&mut [u64], &[u64]) -> Result<bool>,
    ) -> Result<Self> {
        let (m, negative) = (&*self.magnitude(), self.is_negative());
        Self::build(negative, m.len(), meter, |out| {
            if fill(out, m)? != negative && !limbs::trimmed(out).is_empty() {
                limbs::sub_from(out, m);
            }
            Ok(())
        })
    }

    /// The Jacobi symbol of `self` over an odd positive `n`.
    pub fn jacobi(&self, n: &Self, meter: &Meter) -> Result<i32> {
        let symbol = limbs::jacobi(&self.magnitude(), &n.magnitude(), meter)?;
        Ok(if self.is_negative() && n.low_limb() % 4 == 3 { -symbol } else { symbol })
    }
}
