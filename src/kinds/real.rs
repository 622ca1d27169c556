//! A point on the real line, and the arithmetic that mixes exact ones with doubles.

use super::flonum::{self, Bits, Rounded, Short};
use super::{Operation, Rounding};
use crate::error::Result;
use crate::has;
use crate::limbs::{self, fused_mul_add};
use crate::meter::Meter;
use crate::value::{Float, Integer, Rational, Word};
use alloc::borrow::Cow;
use std::cmp::Ordering;
use std::convert::Infallible;

#[derive(Clone, Copy)]
pub enum Real<'a> {
    Exact(&'a Rational),
    Flonum(f64),
    Float(Float<'a>),
}

impl<'a> Real<'a> {
    #[inline]
    fn is_float_that(self, test: fn(Bits) -> bool) -> bool {
        match self {
            Self::Exact(_) => false,
            Self::Flonum(x) => has::FLONUMS && test(Bits::of(x)),
            Self::Float(x) => test(Bits::of(x.sign_like())),
        }
    }

    #[inline]
    pub fn is_finite(self) -> bool {
        matches!(self, Self::Exact(_)) || self.is_float_that(Bits::is_finite)
    }

    #[inline]
    pub fn is_infinite(self) -> bool {
        self.is_float_that(Bits::is_infinite)
    }

    #[inline]
    pub fn is_nan(self) -> bool {
        self.is_float_that(Bits::is_nan)
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.is_exact_zero() || self.is_float_that(Bits::is_zero)
    }

    #[inline]
    pub fn is_exact_zero(self) -> bool {
        matches!(self, Self::Exact(q) if q.is_zero())
    }

    pub fn is_integer(self) -> bool {
        match self {
            Self::Exact(q) => q.as_integer().is_some(),
            Self::Flonum(x) => Bits::of(x).is_integer(),
            Self::Float(x) => x.span(&mut 0).is_integer(),
        }
    }

    pub fn is_odd_integer(self) -> bool {
        match self {
            Self::Exact(q) => q.as_integer().is_some_and(Integer::is_odd),
            Self::Flonum(x) => Bits::of(x).is_integer() && Bits::of(x).is_odd(),
            Self::Float(x) => x.span(&mut 0).is_odd_integer(),
        }
    }

    /// The order against zero; `None` for a NaN.
    #[inline]
    pub fn sign(self) -> Option<Ordering> {
        match self {
            Self::Exact(q) => Some(q.sign()),
            Self::Flonum(x) => Bits::of(x).sign(),
            Self::Float(x) => Bits::of(x.sign_like()).sign(),
        }
    }

    /// A double of the same sign and class: all that matters beside a zero, an infinity or a NaN.
    #[inline]
    pub fn sign_like(self) -> f64 {
        match self {
            Self::Exact(q) => f64::from(q.sign() as i8),
            Self::Flonum(x) => flonum::without_nan_sign(x),
            Self::Float(x) => x.sign_like(),
        }
    }

    #[inline]
    pub fn to_flonum(self, meter: &Meter) -> Result<Rounded> {
        match self {
            Self::Exact(q) => q.to_flonum(meter),
            Self::Flonum(x) => Ok(Rounded::exactly(x)),
            Self::Float(x) => Ok(x.to_flonum()),
        }
    }

    /// The nearest double, unless the range costs it precision.
    #[inline]
    pub fn to_faithful_flonum(self, meter: &Meter) -> Result<Option<f64>> {
        let Rounded { value, error } = self.to_flonum(meter)?;
        Ok((error.is_eq() || value.is_normal()).then_some(value))
    }

    /// The exact value of a finite point. A long float's may be far too large to make.
    pub fn to_rational(self, meter: &Meter) -> Result<Cow<'a, Rational>> {
        match self {
            Self::Exact(q) => Ok(Cow::Borrowed(q)),
            Self::Flonum(x) => Rational::from_flonum(x, meter).map(Cow::Owned),
            Self::Float(x) => x.span(&mut 0).to_rational(meter).map(Cow::Owned),
        }
    }

    /// Orders the true values; `None` if one is a NaN.
    #[inline]
    pub fn compare(self, other: Self, meter: &Meter) -> Result<Option<Ordering>> {
        Ok(match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => Some(a.compare(b, meter)?),
            _ if !has::FLONUMS => None,
            (Self::Flonum(x), Self::Flonum(y)) => Bits::of(x).compare(Bits::of(y)),
            (Self::Exact(a), Self::Flonum(y)) => compare_mixed(a, y, meter)?,
            (Self::Flonum(x), Self::Exact(b)) => compare_mixed(b, x, meter)?.map(Ordering::reverse),
            (Self::Float(_), _) | (_, Self::Float(_)) => self.compare_floats(other, meter)?,
        })
    }

    /// Contagion: an exact operand first becomes the nearest double. One that is outside the normal
    /// range stays exact, and the result is rounded once. The error's side is only that of an
    /// overflow or an underflow.
    #[inline]
    pub fn apply_inexactly(
        self,
        operation: Operation,
        other: Self,
        meter: &Meter,
    ) -> Result<Rounded> {
        has::need(has::FLONUMS)?;
        let (Some(x), Some(y)) =
            (self.to_faithful_flonum(meter)?, other.to_faithful_flonum(meter)?)
        else {
            return self.apply(operation, other, meter);
        };
        let value = flonum::apply(operation, x, y);
        if value.is_finite() && value != 0.0 {
            return Ok(Rounded::exactly(value));
        } else if !cfg!(small) && [x, y].iter().all(|x| x.is_finite() && *x != 0.0) {
            // Only a sum gives a zero that is no underflow.
            let scales = matches!(operation, Operation::Mul | Operation::Divide);
            let residual = match value == 0.0 {
                true => f64::from(u8::from(scales)).copysign(value),
                false => -value,
            };
            return Ok(Rounded::with_residual(value, residual));
        }
        Real::Flonum(x).apply(operation, Real::Flonum(y), meter)
    }

    /// The operation on the true values, rounded once; IEEE's rules for zeros and infinities.
    pub fn apply(self, operation: Operation, other: Self, meter: &Meter) -> Result<Rounded> {
        has::need(has::FLONUMS)?;
        let scales = matches!(operation, Operation::Mul | Operation::Divide);
        let by_class =
            Rounded::exactly(flonum::apply(operation, self.sign_like(), other.sign_like()));
        let zeros = usize::from(self.is_zero()) + usize::from(other.is_zero());
        if !self.is_finite() || !other.is_finite() || zeros == 2 || scales && zeros == 1 {
            return Ok(by_class);
        }
        if let (Self::Flonum(x), Self::Flonum(y)) = (self, other)
            && flonum::is_moderate(x)
            && flonum::is_moderate(y)
        {
            let (value, residual) = match operation {
                Operation::Add => flonum::two_sum(x, y),
                Operation::Sub => flonum::two_sum(x, -y),
                Operation::Mul => flonum::two_product(x, y),
                Operation::Divide => (x / y, fused_mul_add(-x / y, y, x) / y),
            };
            return Ok(Rounded::with_residual(value, residual));
        }
        self.to_rational(meter)?
            .apply(operation, &*other.to_rational(meter)?, meter)?
            .to_flonum(meter)
    }

    /// `divide`, for finite operands. It uses integers alone. Unless `needs_remainder`, that may be
    /// a NaN.
    #[inline]
    pub fn divide_finite(
        self,
        divisor: Self,
        rounding: Rounding,
        needs_remainder: bool,
        meter: &Meter,
    ) -> Result<[Rounded; 2]> {
        if cfg!(small) {
            return self.divide_long(divisor, rounding, meter);
        }
        let short = |x| match x {
            Self::Exact(q) => Short::of_rational(q),
            Self::Flonum(x) => Short::of_double(x),
            Self::Float(_) => None,
        };
        match short(self).zip(short(divisor)).and_then(|(x, y)| x.divide(y, rounding)) {
            Some(results) => Ok(results),
            None => self.divide_far(divisor, rounding, needs_remainder, meter),
        }
    }

    #[inline(never)]
    fn divide_far(
        self,
        divisor: Self,
        rounding: Rounding,
        needs_remainder: bool,
        meter: &Meter,
    ) -> Result<[Rounded; 2]> {
        if !needs_remainder && let Some(quotient) = self.long_quotient(divisor) {
            return Ok([quotient, Rounded::exactly(f64::NAN)]);
        }
        match self.divide_negligible(divisor, rounding) {
            Some(results) => Ok(results),
            None => self.divide_long(divisor, rounding, meter),
        }
    }

    #[inline(never)]
    fn divide_long(self, divisor: Self, rounding: Rounding, meter: &Meter) -> Result<[Rounded; 2]> {
        let ((a, b, x_twos), (c, d, y_twos)) = (self.to_parts(meter)?, divisor.to_parts(meter)?);
        let twos = x_twos.min(y_twos);
        let scaled = |top: Integer, other: &Integer, own: i64| {
            let product = if other.is_one() { top } else { top.mul(other, meter)? };
            if own == twos { Ok(product) } else { product.shift(own - twos, meter) }
        };
        let (quotient, rest) =
            scaled(a, &d, x_twos)?.divide(&scaled(c, &b, y_twos)?, rounding, meter)?;
        let mut quotient = quotient.to_flonum();
        if Bits::of(quotient.value).is_zero() && self.has_minus_sign() != divisor.has_minus_sign() {
            quotient.value = -0.0;
        }
        Ok([quotient, Rounded::scaled_quotient(&rest, &b.mul(&d, meter)?, twos, meter)?])
    }

    /// For a dividend so far below the divisor that the remainder rounds as one or the other does.
    #[inline]
    fn divide_negligible(self, divisor: Self, rounding: Rounding) -> Option<[Rounded; 2]> {
        let double = |x| match x {
            Self::Exact(q) => Word::from(&**q).to_double(),
            Self::Flonum(x) => Some(x),
            Self::Float(_) => None,
        };
        let (x, y) = (double(self)?, double(divisor)?);
        if Bits::of(x).is_zero() || flonum::decompose(y).1 - flonum::decompose(x).1 < 56 {
            return None;
        }
        let (x_negative, y_negative) = (x.is_sign_negative(), y.is_sign_negative());
        let Ok(step) = rounding
            .steps_away(x_negative, y_negative, false, || Ok::<_, Infallible>(Ordering::Less));
        let (quotient, rest) = match step {
            true => (1.0, Rounded { value: -y.copysign(x), error: x_negative.cmp(&!x_negative) }),
            false => (0.0, Rounded::exactly(x)),
        };
        Some([Rounded::exactly(if x_negative == y_negative { quotient } else { -quotient }), rest])
    }

    /// `divide_finite`'s quotient of integers or doubles, if it is so long that their leading bits
    /// settle it, however it is rounded to an integer.
    #[inline]
    fn long_quotient(self, divisor: Self) -> Option<Rounded> {
        let ((n, n_twos), (d, d_twos)) = (self.leading_word()?, divisor.leading_word()?);
        let twos = Some(n_twos - d_twos - 63).filter(|&twos| twos >= 0)?;
        let (quotient, _) = limbs::div_wide(n >> 1, n << 63, d);
        // Doubles and midpoints are multiples of 2^9 here, and the true quotient is within 4.
        let negative = self.has_minus_sign() != divisor.has_minus_sign();
        (4..508)
            .contains(&(quotient % 512))
            .then(|| Rounded::from_word(negative, quotient, twos, true))
    }

    /// The leading 64 bits of an integer or a double that is not zero, and their unit's exponent.
    #[inline(never)]
    fn leading_word(self) -> Option<(u64, i64)> {
        let (word, twos) = match self {
            Self::Exact(q) => q
                .as_integer()
                .map(Integer::leading_bits)
                .map(|(word, twos, _)| (word, twos as i64))?,
            Self::Flonum(x) => flonum::decompose(x),
            Self::Float(_) => return None,
        };
        let zeros = 63 - word.checked_ilog2()?;
        Some((word << zeros, twos - i64::from(zeros)))
    }

    #[inline]
    pub fn has_minus_sign(self) -> bool {
        match self {
            Self::Exact(q) => q.is_below_zero(),
            Self::Flonum(x) => x.is_sign_negative(),
            Self::Float(x) => x.span(&mut 0).negative,
        }
    }

    /// A finite point as `numerator / denominator * 2^twos`.
    #[inline]
    pub fn to_parts(self, meter: &Meter) -> Result<(Integer, Integer, i64)> {
        Ok(match self {
            Self::Exact(q) => (q.numerator().clone(), q.denominator().clone(), 0),
            Self::Flonum(x) => {
                let (mantissa, twos) = flonum::decompose(x);
                (
                    Integer::from_wide(x.is_sign_negative(), mantissa.into(), meter)?,
                    Integer::ONE,
                    twos,
                )
            }
            Self::Float(x) => {
                let (odd, twos) = x.span(&mut 0).to_parts(meter)?;
                (odd, Integer::ONE, twos)
            }
        })
    }

    /// The quotient and remainder of the true values, each rounded once, for a divisor that is not
    /// zero. An infinite dividend gives an infinity and a NaN.
    pub fn divide(self, divisor: Self, rounding: Rounding, meter: &Meter) -> Result<[Rounded; 2]> {
        if self.is_finite() && divisor.is_finite() {
            return self.divide_long(divisor, rounding, meter);
        }
        let (by_class, rest) = flonum::divide(self.sign_like(), divisor.sign_like(), rounding);
        let rest = if rest.is_finite() { self.to_flonum(meter)? } else { Rounded::exactly(rest) };
        Ok([Rounded::exactly(by_class), rest])
    }
}

/// Rounding keeps order, so only a tie with the rounded value needs the rounding's direction.
#[inline]
fn compare_mixed(exact: &Rational, x: f64, meter: &Meter) -> Result<Option<Ordering>> {
    let Rounded { value, error } = exact.to_flonum(meter)?;
    Ok(Bits::of(value).compare(Bits::of(x)).map(|order| order.then(error.reverse())))
}
