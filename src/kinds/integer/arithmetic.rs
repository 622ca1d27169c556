//! Sums, differences and products.

use crate::error::Result;
use crate::limbs::{self, fresh};
use crate::meter::Meter;
use crate::value::Integer;

/// A sign, true for negative, and a trimmed magnitude.
type Signed<'a> = (bool, &'a [u64]);

impl Integer {
    #[inline]
    pub fn add(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a + b, meter),
            _ => self.add_big(other, false, meter),
        }
    }

    #[inline]
    pub fn sub(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i64(a - b, meter),
            _ => self.add_big(other, true, meter),
        }
    }

    /// The sum or the difference, by the way that suits a boxed operand.
    pub(super) fn add_big(&self, other: &Self, subtract: bool, meter: &Meter) -> Result<Self> {
        if !cfg!(small)
            && let (Some(big), Some(n)) = (self.to_big(), other.to_small())
        {
            return Self::sum_with_small(big, if subtract { -n } else { n }, meter);
        } else if !cfg!(small)
            && let (Some(n), Some((negative, big))) = (self.to_small(), other.to_big())
        {
            return Self::sum_with_small((negative != subtract, big), n, meter);
        }
        let (a, b) = (self.magnitude(), other.magnitude());
        Self::sum((self.is_negative(), &a), (other.is_negative() != subtract, &b), meter)
    }

    /// For a boxed integer, whose magnitude is no less than any small one's.
    #[inline]
    pub fn sum_with_small((negative, a): Signed, n: i64, meter: &Meter) -> Result<Self> {
        let (word, grows) = (n.unsigned_abs(), (n < 0) == negative);
        if cfg!(small) {
            return Self::sum((negative, a), (n < 0, limbs::trimmed(&[word])), meter);
        } else if let [limb] = *a {
            let (limb, word) = (u128::from(limb), u128::from(word));
            return Self::from_wide(negative, if grows { limb + word } else { limb - word }, meter);
        }
        Self::build_fresh(negative, a.len() + 1, meter, |out| {
            Ok(if grows {
                fresh::with_word::<false>(out, a, word)
            } else {
                fresh::with_word::<true>(out, a, word)
            })
        })
    }

    /// For a boxed integer.
    #[inline]
    pub fn product_with_small((negative, a): Signed, n: i64, meter: &Meter) -> Result<Self> {
        let (negative, word) = (negative != (n < 0), n.unsigned_abs());
        match *a {
            _ if n == 0 => Ok(Self::ZERO),
            _ if cfg!(small) => Self::product((negative, a), (false, &[word]), meter),
            [limb] => Self::from_wide(negative, limbs::wide::product(limb, word), meter),
            _ => {
                meter.charge(a.len())?;
                Self::build_fresh(negative, a.len() + 1, meter, |out| {
                    Ok(fresh::times_word(out, a, word))
                })
            }
        }
    }

    /// Inlined with its closures, since at a few limbs a call costs as much as the addition.
    #[inline(always)]
    pub fn sum((a_negative, a): Signed, (b_negative, b): Signed, meter: &Meter) -> Result<Self> {
        if !cfg!(small)
            && let (&[a], &[b]) = (a, b)
        {
            return Self::sum_of_limbs((a_negative, a), (b_negative, b), meter);
        }
        if a_negative == b_negative {
            let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
            return Self::build_fresh(
                a_negative,
                long.len() + 1,
                meter,
                #[inline(always)]
                |out| Ok(fresh::sum(out, long, short)),
            );
        }
        let (large, small, negative) =
            if limbs::compare(a, b).is_ge() { (a, b, a_negative) } else { (b, a, b_negative) };
        Self::build_fresh(
            negative,
            large.len(),
            meter,
            #[inline(always)]
            |out| Ok(fresh::difference(out, large, small)),
        )
    }

    #[inline(never)]
    fn sum_of_limbs(a: (bool, u64), b: (bool, u64), meter: &Meter) -> Result<Self> {
        let signed =
            |(negative, limb): (bool, u64)| if negative { -i128::from(limb) } else { limb.into() };
        let sum = signed(a) + signed(b);
        Self::from_wide(sum < 0, sum.unsigned_abs(), meter)
    }

    #[inline]
    pub fn mul(&self, other: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => Self::from_i128(i128::from(a) * i128::from(b), meter),
            (Some(0), _) | (_, Some(0)) => Ok(Self::ZERO),
            (Some(1), _) if !cfg!(small) => Ok(other.clone()),
            (_, Some(1)) if !cfg!(small) => Ok(self.clone()),
            _ => self.mul_big(other, meter),
        }
    }

    fn mul_big(&self, other: &Self, meter: &Meter) -> Result<Self> {
        if !cfg!(small)
            && let Some((big, n)) =
                self.to_big().zip(other.to_small()).or(other.to_big().zip(self.to_small()))
        {
            return Self::product_with_small(big, n, meter);
        }
        let (a, b) = (self.magnitude(), other.magnitude());
        if !cfg!(small)
            && let (&[a], &[b]) = (&*a, &*b)
        {
            let negative = self.is_negative() != other.is_negative();
            return Self::from_wide(negative, limbs::wide::product(a, b), meter);
        }
        Self::product((self.is_negative(), &a), (other.is_negative(), &b), meter)
    }

    /// For factors that are not zero. Inlined as `sum` is.
    #[inline(always)]
    pub fn product(
        (a_negative, a): Signed,
        (b_negative, b): Signed,
        meter: &Meter,
    ) -> Result<Self> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        Self::build_fresh(
            a_negative != b_negative,
            a.len() + b.len(),
            meter,
            #[inline(always)]
            |out| fresh::product(out, long, short, meter),
        )
    }

    #[inline]
    pub fn square(&self, meter: &Meter) -> Result<Self> {
        self.mul(self, meter)
    }
}
