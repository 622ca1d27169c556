//! Sums, differences and products.

use super::destination::{Destination, Signed};
use crate::error::Result;
use crate::limbs::{self, fresh};
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    #[inline]
    pub fn add<'m, D: Destination<'m>>(&self, other: &Self, to: D) -> Result<D::Made> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => to.word(a + b),
            _ => self.add_big(other, false, to),
        }
    }

    #[inline]
    pub fn sub<'m, D: Destination<'m>>(&self, other: &Self, to: D) -> Result<D::Made> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => to.word(a - b),
            _ => self.add_big(other, true, to),
        }
    }

    /// The sum or the difference, by the way that suits a boxed operand.
    pub fn add_big<'m, D: Destination<'m>>(
        &self,
        other: &Self,
        subtract: bool,
        to: D,
    ) -> Result<D::Made> {
        if !cfg!(small)
            && let (Some(big), Some(n)) = (self.to_big(), other.to_small())
        {
            return Self::sum_with_small(big, if subtract { -n } else { n }, to);
        } else if !cfg!(small)
            && let (Some(n), Some((negative, big))) = (self.to_small(), other.to_big())
        {
            return Self::sum_with_small((negative != subtract, big), n, to);
        }
        let (a, b) = (self.magnitude(), other.magnitude());
        Self::sum((self.is_negative(), &a), (other.is_negative() != subtract, &b), to)
    }

    /// For a boxed integer, whose magnitude is no less than any small one's.
    #[inline]
    pub fn sum_with_small<'m, D: Destination<'m>>(
        (negative, a): Signed,
        n: i64,
        to: D,
    ) -> Result<D::Made> {
        let (word, grows) = (n.unsigned_abs(), (n < 0) == negative);
        if cfg!(small) {
            return Self::sum((negative, a), (n < 0, limbs::trimmed(&[word])), to);
        } else if let [limb] = *a {
            let (limb, word) = (u128::from(limb), u128::from(word));
            return to.wide(negative, if grows { limb + word } else { limb - word });
        }
        to.fresh(negative, a.len() + 1, |out| {
            Ok(if grows {
                fresh::with_word::<false>(out, a, word)
            } else {
                fresh::with_word::<true>(out, a, word)
            })
        })
    }

    /// For a boxed integer.
    #[inline]
    pub fn product_with_small<'m, D: Destination<'m>>(
        (negative, a): Signed,
        n: i64,
        to: D,
    ) -> Result<D::Made> {
        let (negative, word) = (negative != (n < 0), n.unsigned_abs());
        match *a {
            _ if n == 0 => to.word(0),
            _ if cfg!(small) => Self::product((negative, a), (false, &[word]), to),
            [limb] => to.wide(negative, limbs::wide::product(limb, word)),
            _ => {
                to.meter().charge(a.len())?;
                to.fresh(negative, a.len() + 1, |out| Ok(fresh::times_word(out, a, word)))
            }
        }
    }

    /// Inlined with its closures, since at a few limbs a call costs as much as the addition.
    #[inline(always)]
    pub fn sum<'m, D: Destination<'m>>(
        (a_negative, a): Signed,
        (b_negative, b): Signed,
        to: D,
    ) -> Result<D::Made> {
        if !cfg!(small)
            && let (&[a], &[b]) = (a, b)
        {
            return Self::sum_of_limbs((a_negative, a), (b_negative, b), to);
        }
        if a_negative == b_negative {
            let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
            return to.fresh(
                a_negative,
                long.len() + 1,
                #[inline(always)]
                |out| Ok(fresh::sum(out, long, short)),
            );
        }
        let (large, small, negative) =
            if limbs::compare(a, b).is_ge() { (a, b, a_negative) } else { (b, a, b_negative) };
        to.fresh(
            negative,
            large.len(),
            #[inline(always)]
            |out| Ok(fresh::difference(out, large, small)),
        )
    }

    #[inline(never)]
    fn sum_of_limbs<'m, D: Destination<'m>>(
        a: (bool, u64),
        b: (bool, u64),
        to: D,
    ) -> Result<D::Made> {
        let signed =
            |(negative, limb): (bool, u64)| if negative { -i128::from(limb) } else { limb.into() };
        let sum = signed(a) + signed(b);
        to.wide(sum < 0, sum.unsigned_abs())
    }

    #[inline]
    pub fn mul<'m, D: Destination<'m>>(&self, other: &Self, to: D) -> Result<D::Made> {
        match (self.to_small(), other.to_small()) {
            (Some(a), Some(b)) => to.signed(i128::from(a) * i128::from(b)),
            (Some(0), _) | (_, Some(0)) => to.word(0),
            (Some(1), _) if !cfg!(small) => to.same(other),
            (_, Some(1)) if !cfg!(small) => to.same(self),
            _ => self.mul_big(other, to),
        }
    }

    fn mul_big<'m, D: Destination<'m>>(&self, other: &Self, to: D) -> Result<D::Made> {
        if !cfg!(small)
            && let Some((big, n)) =
                self.to_big().zip(other.to_small()).or(other.to_big().zip(self.to_small()))
        {
            return Self::product_with_small(big, n, to);
        }
        let (a, b) = (self.magnitude(), other.magnitude());
        if !cfg!(small)
            && let (&[a], &[b]) = (&*a, &*b)
        {
            let negative = self.is_negative() != other.is_negative();
            return to.wide(negative, limbs::wide::product(a, b));
        }
        Self::product((self.is_negative(), &a), (other.is_negative(), &b), to)
    }

    /// For factors that are not zero. Inlined as `sum` is.
    #[inline(always)]
    pub fn product<'m, D: Destination<'m>>(
        (a_negative, a): Signed,
        (b_negative, b): Signed,
        to: D,
    ) -> Result<D::Made> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let meter = to.meter();
        to.fresh(
            a_negative != b_negative,
            a.len() + b.len(),
            #[inline(always)]
            |out| fresh::product(out, long, short, meter),
        )
    }

    #[inline]
    pub fn square(&self, meter: &Meter) -> Result<Self> {
        self.mul(self, meter)
    }
}
