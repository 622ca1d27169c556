//! Arithmetic modulo an integer, which is never zero here. Results have the modulus's sign.

use crate::error::Result;
use crate::kinds::Rounding;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

/// From this many limbs up to half the modulus's length, a number is cheaper to invert by way of the
/// modulus's cofactor, which is as short as the number.
const LOPSIDED_LIMBS: usize = 2;
/// From this length of modulus, a division costs little beside what a shorter operand can save.
const LONG_MODULUS_LIMBS: usize = 16;

impl Integer {
    /// `None` if the exponent is negative and `self` has no inverse.
    pub fn power_mod(&self, exponent: &Self, m: &Self, meter: &Meter) -> Result<Option<Self>> {
        let (inverse, least);
        let (mut base, is_long) = (self, m.limb_count() >= LONG_MODULUS_LIMBS);
        if exponent.is_negative() {
            let Some(found) = self.inverse_mod(m, meter)? else { return Ok(None) };
            inverse = found;
            base = &inverse;
        }
        if is_long {
            least = base.remainder(m, Rounding::Nearest, meter)?;
            base = &least;
        }
        if exponent.is_zero() || base.bit_length() <= 1 {
            let is_base = exponent.is_odd() || base.is_zero() && !exponent.is_zero();
            let power = if is_base { base.clone() } else { Self::ONE };
            return power.remainder(m, Rounding::Floor, meter).map(Some);
        }
        // So many of the exponent's leading bits give a power about as long as the modulus at most.
        let free = m.bit_length().ilog2().saturating_sub(base.bit_length().ilog2()).max(1);
        let rest = exponent.bit_length().saturating_sub(free.into());
        Ok(Some(match *exponent.magnitude() {
            [word] if rest <= if is_long { free.into() } else { (word == 2).into() } => {
                base.power_by_remainders(word, rest, m, meter)?
            }
            ref bits => m.residue_from(meter, |out, m| {
                limbs::power_mod(out, &base.magnitude(), bits, m, meter)?;
                Ok(base.is_negative() && exponent.is_odd())
            })?,
        }))
    }

    /// The whole power for all but `rest` bits of the exponent, then a division for each of those.
    /// In Montgomery's form even the first steps would be as long as the modulus.
    fn power_by_remainders(
        &self,
        exponent: u64,
        rest: u64,
        m: &Self,
        meter: &Meter,
    ) -> Result<Self> {
        let mut power = self.pow(exponent >> rest, meter)?;
        for bit in (0..rest).rev() {
            power = power.remainder(m, Rounding::Truncate, meter)?.square(meter)?;
            if exponent >> bit & 1 == 1 {
                power = power.remainder(m, Rounding::Truncate, meter)?.mul(self, meter)?;
            }
        }
        power.remainder(m, Rounding::Floor, meter)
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
