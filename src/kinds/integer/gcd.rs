//! Common divisors and multiples. Neither is ever negative.

use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn gcd(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => {
                Self::from_u64(limbs::gcd_word(a.unsigned_abs(), b.unsigned_abs()), meter)
            }
            (Some(1), _) | (_, Some(1)) if !cfg!(small) => Ok(Self::ONE),
            (Some(0), _) => other.abs(meter),
            (_, Some(0)) => self.abs(meter),
            (None, Some(word)) | (Some(word), None) if !cfg!(small) => {
                let long = if self.to_small().is_some() { other } else { self };
                let (long, word) = (&*long.magnitude(), word.unsigned_abs());
                meter.charge(long.len())?;
                Self::from_u64(limbs::gcd_word(limbs::rem_word(long, word), word), meter)
            }
            (None, None) if !cfg!(small) && (self.low_limb() == 0 || other.low_limb() == 0) => {
                self.gcd_by_odd_parts(other, meter)
            }
            _ => {
                let (a, b) = (&*self.magnitude(), &*other.magnitude());
                if !cfg!(small)
                    && let (&[a], &[b]) = (a, b)
                {
                    return Self::from_u64(limbs::gcd_word(a, b), meter);
                }
                Self::build(false, a.len().min(b.len()), meter, |out| limbs::gcd(out, a, b, meter))
            }
        }
    }

    /// Euclid's steps take no short cut through a power of two, and the denominator of whatever
    /// came from doubles is one. Neither number is zero.
    #[inline(never)]
    fn gcd_by_odd_parts(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let [a_twos, b_twos] = [self, other].map(|n| n.trailing_zeros().unwrap_or(0));
        meter.charge(self.limb_count() + other.limb_count())?;
        let odd = if a_twos + 1 == self.bit_length() || b_twos + 1 == other.bit_length() {
            Self::ONE
        } else {
            self.shift_right(a_twos, meter)?.gcd(&other.shift_right(b_twos, meter)?, meter)?
        };
        odd.shift_left(a_twos.min(b_twos), meter)
    }

    /// The gcd, and the least `s` and `t` for which it is `s * self + t * other`.
    pub fn extended_gcd(&self, other: &Self, meter: &Meter) -> Result<[Self; 3]> {
        let signed =
            |n: &Self, word: i64| Self::from_i64(if n.is_negative() { -word } else { word }, meter);
        let (a, b) = (&*self.magnitude(), &*other.magnitude());
        if let (&[a], &[b]) = (a, b) {
            let (gcd, [s, t]) = limbs::bezout_words(a, b);
            return Ok([Self::from_u64(gcd, meter)?, signed(self, s)?, signed(other, t)?]);
        } else if a.len() < b.len() {
            return other.extended_gcd(self, meter).map(|[gcd, t, s]| [gcd, s, t]);
        } else if b.is_empty() {
            return Ok([self.abs(meter)?, signed(self, (!a.is_empty()).into())?, Self::ZERO]);
        }
        // Only the shorter cofactor follows the steps. The other takes a product and a division.
        let (gcd, s) = limbs::with_scratch(2 * b.len(), meter, |space| {
            let (gcd, s) = space.split_at_mut(b.len());
            let negative = limbs::gcd_cofactor(gcd, s, a, b, meter)? != self.is_negative();
            Ok((Self::from_limbs(false, gcd, meter)?, Self::from_limbs(negative, s, meter)?))
        })?;
        let t = gcd.sub(&s.mul(self, meter)?, meter)?.divide_exactly(other, meter)?;
        Ok([gcd, s, t])
    }

    pub fn lcm(&self, other: &Self, meter: &Meter) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        let (short, long) =
            if self.limb_count() <= other.limb_count() { (self, other) } else { (other, self) };
        let multiple = match self.gcd(other, meter)? {
            common if common.is_one() => short.mul(long, meter)?,
            common => short.divide_exactly(&common, meter)?.mul(long, meter)?,
        };
        multiple.into_abs(meter)
    }
}
