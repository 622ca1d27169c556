//! Quotients and remainders. Divisors are never zero here.

use super::signed;
use crate::error::Result;
use crate::kinds::Rounding;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    /// The quotient rounded as asked, and what it leaves.
    #[inline]
    pub fn divide(&self, d: &Self, rounding: Rounding, meter: &Meter) -> Result<(Self, Self)> {
        if let (Some(n), Some(d)) = (self.to_small(), d.to_small()) {
            let (quotient, remainder) = rounding.divide_words(n, d);
            return Ok((Self::from_i128(quotient, meter)?, Self::from_i64(remainder, meter)?));
        }
        if !cfg!(small)
            && let Some([quotient, rest]) = self.divide_by_limb(d, rounding)
        {
            let quotient = Self::from_wide(quotient.0, quotient.1, meter)?;
            return Ok((quotient, Self::from_wide(rest.0, rest.1, meter)?));
        }
        self.divide_big(d, rounding, meter)
    }

    /// The signs and magnitudes of both results, for up to two limbs by one.
    // As a call, with its results in memory, it adds 15% to a short division's instructions.
    #[inline(always)]
    fn divide_by_limb(&self, d: &Self, rounding: Rounding) -> Option<[(bool, u128); 2]> {
        let (d_negative, d) = d.to_wide()?;
        let (d, (negative, n)) = (u64::try_from(d).ok()?, self.to_wide()?);
        let (quotient, rest, stepped) =
            rounding.divide_magnitudes((negative, n), (d_negative, d.into()));
        Some([(negative != d_negative, quotient), (negative != stepped, rest)])
    }

    #[inline]
    fn steps_away(&self, d: &Self, rounding: Rounding) -> Option<bool> {
        rounding.steps_by_signs(self.is_negative(), d.is_negative())
    }

    /// The quotient alone, which is cheaper when the remainder cannot change it.
    #[inline]
    pub fn quotient(&self, d: &Self, rounding: Rounding, meter: &Meter) -> Result<Self> {
        #[inline(never)]
        fn of_big(n: &Integer, d: &Integer, rounding: Rounding, meter: &Meter) -> Result<Integer> {
            match n.steps_away(d, rounding) {
                Some(steps) => signed::quotient(n.signed(&mut 0), d.signed(&mut 0), steps, meter),
                None => match n.divide_by_limb(d, rounding) {
                    Some([quotient, _]) => Integer::from_wide(quotient.0, quotient.1, meter),
                    None => Ok(n.divide_big(d, rounding, meter)?.0),
                },
            }
        }
        match (self.to_small(), d.to_small()) {
            _ if cfg!(small) => Ok(self.divide(d, rounding, meter)?.0),
            (Some(n), Some(d)) => Self::from_i128(rounding.divide_words(n, d).0, meter),
            _ => of_big(self, d, rounding, meter),
        }
    }

    /// The remainder alone, which needs no quotient when the divisor is a word.
    #[cfg_attr(not(small), inline(never))]
    pub fn remainder(&self, d: &Self, rounding: Rounding, meter: &Meter) -> Result<Self> {
        match (self.steps_away(d, rounding), d.to_small()) {
            _ if cfg!(small) => Ok(self.divide(d, rounding, meter)?.1),
            (Some(false), _) if self.limb_count() < d.limb_count() => Ok(self.clone()),
            (Some(steps), _) => {
                signed::remainder(self.signed(&mut 0), d.signed(&mut 0), steps, meter)
            }
            // Twice the divisor keeps the quotient's parity, which breaks ties.
            (None, Some(d)) => {
                let modulus = d.unsigned_abs() << u32::from(rounding == Rounding::Nearest);
                let rest = limbs::rem_word(&self.magnitude(), modulus) as i64;
                let rest = if self.is_negative() { -rest } else { rest };
                Self::from_i64(rounding.divide_words(rest, d).1, meter)
            }
            (None, None) => match self.divide_by_limb(d, rounding) {
                Some([_, rest]) => Self::from_wide(rest.0, rest.1, meter),
                None => Ok(self.divide_big(d, rounding, meter)?.1),
            },
        }
    }

    /// The quotient of two magnitudes that are not zero, as a word of 63 or 64 bits that is within
    /// 4 of it, and the power of two that scales that word.
    // A call costs about as much as its one division.
    #[inline(always)]
    pub fn leading_quotient(&self, d: &Self) -> (u64, i64) {
        let ((n, n_twos), (d, d_twos)) = (self.leading_wide(), d.leading_wide());
        let (high, low) = limbs::wide::split(n >> 1);
        (limbs::div_wide(high, low, (d >> 64) as u64 | 1 << 63).0, n_twos - d_twos - 63)
    }

    /// The quotient by a `d` that is known to divide `self`.
    #[inline]
    pub fn divide_exactly(&self, d: &Self, meter: &Meter) -> Result<Self> {
        match (self.to_small(), d.to_small()) {
            _ if cfg!(small) => self.quotient(d, Rounding::Truncate, meter),
            (_, Some(1)) => Ok(self.clone()),
            (Some(n), Some(d)) => Self::from_i64(n / d, meter),
            _ => self.quotient_with(d, meter, |q, n, d| limbs::div_exact(q, n, d, meter)),
        }
    }

    /// The truncated quotient, whose limbs `kernel` works out from the two magnitudes.
    #[inline]
    fn quotient_with(
        &self,
        divisor: &Self,
        meter: &Meter,
        kernel: impl FnOnce(&mut [u64], &[u64], &[u64]) -> Result<()>,
    ) -> Result<Self> {
        let (n, d) = (&*self.magnitude(), &*divisor.magnitude());
        let Some(extra) = n.len().checked_sub(d.len()) else { return Ok(Self::ZERO) };
        let negative = self.is_negative() != divisor.is_negative();
        Self::build(negative, extra + 1, meter, |quotient| kernel(quotient, n, d))
    }

    fn divide_big(&self, d: &Self, rounding: Rounding, meter: &Meter) -> Result<(Self, Self)> {
        if !cfg!(small)
            && self.steps_away(d, rounding) == Some(true)
            && self.limb_count() >= d.limb_count()
        {
            return self.divide_away(d, meter);
        }
        let (quotient, remainder) = self.divide_truncating(d, meter)?;
        if rounding == Rounding::Truncate || remainder.is_zero() {
            return Ok((quotient, remainder));
        }
        let half = || remainder.shift_left(1, meter).map(|twice| twice.compare_magnitude(d));
        if !rounding.steps_away(self.is_negative(), d.is_negative(), quotient.is_odd(), half)? {
            Ok((quotient, remainder))
        } else {
            let rises = self.is_negative() == d.is_negative();
            let step = Self::from_i32(if rises { 1 } else { -1 });
            Ok((quotient.add(&step, meter)?, remainder.add_big(d, rises, meter)?))
        }
    }

    /// Rounds away from zero, in the results' own storage. The dividend is no shorter.
    #[inline(never)]
    fn divide_away(&self, divisor: &Self, meter: &Meter) -> Result<(Self, Self)> {
        let (n, d) = (&*self.magnitude(), &*divisor.magnitude());
        let (len, mut remainder) = (n.len() - d.len() + 1, Self::ZERO);
        let quotient =
            Self::build(self.is_negative() != divisor.is_negative(), len + 1, meter, |q| {
                remainder = Self::build(!self.is_negative(), d.len(), meter, |r| {
                    limbs::div_rem(&mut q[..len], r, n, d, meter)?;
                    if !limbs::trimmed(r).is_empty() {
                        limbs::sub_from(r, d);
                        limbs::add_word_assign(q, 1);
                    }
                    Ok(())
                })?;
                Ok(())
            })?;
        Ok((quotient, remainder))
    }

    #[inline]
    fn divide_truncating(&self, divisor: &Self, meter: &Meter) -> Result<(Self, Self)> {
        if self.limb_count() < divisor.limb_count() {
            return Ok((Self::ZERO, self.clone()));
        }
        // Lengths that the compiler can see make the shortest divisions straight-line code.
        if !cfg!(small)
            && let (n @ ([_, _] | [_, _, _] | [_, _, _, _]), &[low, high]) =
                (&*self.magnitude(), &*divisor.magnitude())
        {
            let (mut q, mut r) = ([0; 3], [0; 2]);
            limbs::div_rem(&mut q[..n.len() - 1], &mut r, n, &[low, high], meter)?;
            let quotient =
                Self::from_limbs(self.is_negative() != divisor.is_negative(), &q, meter)?;
            return Ok((quotient, Self::from_limbs(self.is_negative(), &r, meter)?));
        }
        let mut remainder = Self::ZERO;
        let quotient = self.quotient_with(divisor, meter, |q, n, d| {
            remainder = Self::build(self.is_negative(), d.len(), meter, |r| {
                limbs::div_rem(q, r, n, d, meter)
            })?;
            Ok(())
        })?;
        Ok((quotient, remainder))
    }
}
