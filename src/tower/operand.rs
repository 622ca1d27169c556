//! Arguments, checked and taken apart. `index` is always the argument's place, for the error.

use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::bounds::Interval;
use crate::kinds::complex::Complex;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::value::{Bounded, Integer, Rational, Special, Value, View};
use alloc::borrow::Cow;

/// Bits that the true value of a double may take, under any size limit.
const DOUBLES_REACH: u64 = 1100;

/// How much is known about a real. A result is of the highest class among its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
// An operand then has no padding, whose copies stall the loads after them.
#[cfg_attr(not(small), repr(usize))]
pub enum Class {
    Exact,
    Bounded,
    Plain,
    Undefined,
}

/// Any real, with Kernel's special values folded in: an exact infinity is an infinite point of
/// class `Exact`, and `#real` and `#undefined` are NaNs.
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub point: Real<'a>,
    pub class: Class,
    bounded: Option<&'a Bounded>,
}

#[derive(Clone, Copy)]
pub enum Number<'a> {
    Real(Operand<'a>),
    Complex(Complex<'a>),
}

impl<'a> Operand<'a> {
    #[inline]
    pub fn exact(q: &'a Rational) -> Self {
        Self { point: Real::Exact(q), class: Class::Exact, bounded: None }
    }

    #[inline]
    pub fn plain(x: f64) -> Self {
        Self::double(x, Class::Plain)
    }

    #[inline]
    fn double(x: f64, class: Class) -> Self {
        Self { point: Real::Flonum(x), class, bounded: None }
    }

    /// The number, if it is exact and finite.
    #[inline]
    pub fn to_exact(self) -> Option<&'a Rational> {
        match self.point {
            Real::Exact(q) => Some(q),
            Real::Flonum(_) | Real::Float(_) => None,
        }
    }

    #[inline(never)]
    pub fn interval(self) -> Interval<'a> {
        match (self.bounded, self.class) {
            (Some(real), _) => Interval::new(real.lower, real.upper),
            (None, Class::Exact) => Interval::point(self.point),
            (None, _) => Interval::new(f64::NEG_INFINITY, f64::INFINITY),
        }
    }

    #[inline]
    pub fn is_robust(self) -> bool {
        self.bounded.map_or(self.class == Class::Exact, |real| real.robust)
    }

    /// Refuses a NaN where the dialect says that it has no primary value to look at.
    #[inline]
    pub fn with_primary(self, ctx: &Context, index: usize) -> Result<Self> {
        if self.point.is_nan() && ctx.policy.nan_has_no_primary_value {
            return Err(Cause::NoPrimaryValue.at(index));
        }
        Ok(self)
    }

    /// Whether the dialect calls it an integer.
    pub fn is_integer(self, ctx: &Context) -> bool {
        self.point.is_integer() && (self.class == Class::Exact || ctx.policy.flonum_can_be_integer)
    }
}

/// A point with no bounds.
impl<'a> From<Real<'a>> for Operand<'a> {
    #[inline]
    fn from(point: Real<'a>) -> Self {
        let class = if matches!(point, Real::Exact(_)) { Class::Exact } else { Class::Plain };
        Self { point, class, bounded: None }
    }
}

impl<'a> Number<'a> {
    /// The number as a point in the plane. A real gives up its bounds.
    #[inline]
    pub fn to_complex(self) -> Complex<'a> {
        match self {
            Self::Real(x) => Complex::from_real(x.point),
            Self::Complex(z) => z,
        }
    }

    #[inline]
    pub fn is_exact(self) -> bool {
        match self {
            Self::Real(x) => x.class == Class::Exact,
            Self::Complex(z) => z.to_exact_parts().is_some(),
        }
    }
}

#[inline]
pub fn number(value: &Value, index: usize) -> Result<Number<'_>> {
    Ok(Number::Real(match value.view() {
        View::Rational(q) => Operand::exact(q),
        View::Flonum(x) => Operand::plain(x),
        View::Float(x) => Real::Float(x).into(),
        View::FloatComplex(re, im) => {
            return Ok(Number::Complex(Complex { re: Real::Float(re), im: Real::Float(im) }));
        }
        View::Bounded(real) => {
            Operand { bounded: Some(real), ..Operand::double(real.primary, Class::Bounded) }
        }
        View::Special(Special::PositiveInfinity) => Operand::double(f64::INFINITY, Class::Exact),
        View::Special(Special::NegativeInfinity) => Operand::double(-f64::INFINITY, Class::Exact),
        View::Special(Special::NoPrimary) => Operand::plain(f64::NAN),
        View::Special(Special::Undefined) => Operand::double(f64::NAN, Class::Undefined),
        View::ExactComplex(re, im) => {
            return Ok(Number::Complex(Complex { re: Real::Exact(re), im: Real::Exact(im) }));
        }
        View::InexactComplex(re, im) => return Ok(Number::Complex(Complex::inexact(re, im))),
        View::Boolean(_) | View::Text(_) | View::Object => return Err(Cause::NotNumber.at(index)),
    }))
}

/// A number whose bounds could matter. A context with bounds off drops those that another gave it.
#[inline]
pub fn number_in<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Number<'a>> {
    Ok(match number(value, index)? {
        Number::Real(Operand { bounded: Some(real), .. }) if !ctx.keeps_bounds() => {
            Number::Real(Operand::plain(real.primary))
        }
        z => z,
    })
}

/// A number for arithmetic. A dialect with no complex numbers refuses one made in another.
#[inline]
pub fn combinable<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Number<'a>> {
    match number_in(ctx, value, index)? {
        Number::Complex(_) if !ctx.policy.has_complexes() => Err(Cause::NoComplex.at(index)),
        z => Ok(z),
    }
}

/// A real. `#undefined` passes too, so that it carries through to the result.
// The everyday kinds stay in registers, and the caller's tests of them fold away.
#[inline(always)]
pub fn real<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Operand<'a>> {
    if cfg!(small) {
        return any_real(ctx, value, index);
    } else if let Some(q) = value.as_rational() {
        return Ok(Operand::exact(q));
    } else if let Some(x) = value.to_plain_flonum() {
        return Ok(Operand::plain(x));
    }
    // Field by field, or the other cases would share its memory.
    let Operand { point, class, bounded } = any_real(ctx, value, index)?;
    Ok(Operand { point, class, bounded })
}

#[cfg_attr(small, inline)]
#[cfg_attr(not(small), inline(never))]
fn any_real<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Operand<'a>> {
    match number_in(ctx, value, index)? {
        Number::Real(x) => Ok(x),
        Number::Complex(Complex { re: re @ (Real::Flonum(_) | Real::Float(_)), im })
            if im.is_zero() && ctx.policy.inexact_zero_imaginary_is_real =>
        {
            Ok(re.into())
        }
        Number::Complex(_) => Err(Cause::NotReal.at(index)),
    }
}

/// The error of two operands that the exact cases have not taken, where the build has no others.
pub fn left_out<T>(ctx: &Context, a: &Value, b: &Value) -> Result<T> {
    real(ctx, a, 0)?;
    real(ctx, b, 1)?;
    Err(Cause::LeftOut.into())
}

/// A rational, or a finite double with no bounds: a real that no policy or flag has a rule for.
#[inline]
pub fn plain_real(value: &Value) -> Option<Real<'_>> {
    let double = || value.to_plain_flonum().filter(|&x| Bits::of(x).is_finite());
    value.as_rational().map(Real::Exact).or_else(|| double().map(Real::Flonum))
}

/// The exact value of a finite real. A long float's is refused if its exponent alone passes the limit.
#[inline]
pub fn true_value<'a>(ctx: &Context, x: Real<'a>) -> Result<Cow<'a, Rational>> {
    #[inline(never)]
    fn of_inexact<'a>(ctx: &Context, x: Real<'a>) -> Result<Cow<'a, Rational>> {
        if matches!(x, Real::Float(_)) && !x.is_zero() {
            ctx.admit(x.order().unsigned_abs().saturating_sub(DOUBLES_REACH))?;
        }
        x.to_rational(&ctx.meter)
    }
    if let Real::Exact(q) = x { Ok(Cow::Borrowed(q)) } else { of_inexact(ctx, x) }
}

/// An integer, exact or not.
pub fn integer<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Operand<'a>> {
    let x = real(ctx, value, index)?.with_primary(ctx, index)?;
    if x.is_integer(ctx) { Ok(x) } else { Err(Cause::NotInteger.at(index)) }
}

#[inline]
pub fn exact_integer(value: &Value, index: usize) -> Result<&Integer> {
    value.as_integer().ok_or(Cause::NotExactInteger.at(index))
}

/// An exact integer that is not negative.
#[inline]
pub fn natural(value: &Value, index: usize) -> Result<&Integer> {
    let n = exact_integer(value, index)?;
    if n.is_negative() { Err(Cause::Negative.at(index)) } else { Ok(n) }
}

/// An exact integer that fits 64 bits, boxed or not.
#[inline]
pub fn fixnum(value: &Value, index: usize) -> Result<i64> {
    #[inline(never)]
    fn boxed(value: &Value) -> Option<i64> {
        value.as_integer()?.to_i64()
    }
    value.to_small().or_else(|| boxed(value)).ok_or(Cause::NotFixnum.at(index))
}

/// A double, or a bounded real's primary value.
#[inline]
pub fn flonum(value: &Value, index: usize) -> Result<f64> {
    match value.view() {
        View::Flonum(x) | View::Bounded(&Bounded { primary: x, .. }) => Ok(x),
        _ => Err(Cause::NotFlonum.at(index)),
    }
}

pub fn boolean(value: &Value, index: usize) -> Result<bool> {
    match value.view() {
        View::Boolean(truth) => Ok(truth),
        _ => Err(Cause::NotBoolean.at(index)),
    }
}

/// Whether the value stands for a string that `knum_make_string` refused to copy.
pub fn is_foreign_string(value: &Value) -> bool {
    value.to_error().is_some_and(|error| error.cause() == Cause::ForeignString)
}

pub fn text(value: &Value, index: usize) -> Result<&[u8]> {
    match value.view() {
        View::Text(bytes) => Ok(bytes),
        _ => Err(Cause::NotString.at(index)),
    }
}
