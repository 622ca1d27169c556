//! Singles and long floats in the tower: the format that a result takes, and how it gets there.

use super::dispatch::{Binary, Unary};
use super::operand::{self, Class, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::elementary::Goal;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::complex::PartArithmetic;
use crate::kinds::float::{Arithmetic, Dyadic, Fitted, FloatFormat, MOST_ORDER};
use crate::kinds::positional::RoundingMode;
use crate::kinds::real::Real;
use crate::limbs::floating::Span;
use crate::value::{Integer, Value};

/// Where an inexact result goes, if it is no double or an operand is none.
#[derive(Clone, Copy)]
pub struct Target<'c> {
    ctx: &'c Context,
    pub format: FloatFormat,
}

/// The mode in which the context rounds singles and long floats.
#[inline]
pub fn rounding(ctx: &Context) -> RoundingMode {
    let code = if has::LONG_FLOATS { ctx.rounding_code() } else { 0 };
    RoundingMode::from_code(code).unwrap_or_default()
}

impl Context {
    /// Sets how singles and long floats round. Results from doubles always round to nearest, so under
    /// any other mode a precision of 53 means long floats too.
    pub fn set_rounding(&mut self, mode: RoundingMode) {
        self.set_rounding_code(mode as u8);
    }
}

/// What `bits` asks for. Doubles always round to nearest, so another mode takes long floats.
#[inline]
pub fn format_of(ctx: &Context, bits: u64) -> FloatFormat {
    match bits == FloatFormat::DOUBLE.precision() && rounding(ctx) == RoundingMode::HalfEven {
        true => FloatFormat::DOUBLE,
        false => FloatFormat::long(bits),
    }
}

impl<'c> Target<'c> {
    /// Refuses a precision past the size limit, before any work at it.
    #[inline]
    pub fn new(ctx: &'c Context, format: FloatFormat) -> Result<Self> {
        ctx.admit(format.precision()).map(|()| Self { ctx, format })
    }

    /// That of inexact results from exact arguments.
    #[inline]
    pub fn of_context(ctx: &'c Context) -> Result<Option<Self>> {
        Contagion::EXACT.target(ctx)
    }

    /// For a count of bits that a caller gave as argument `index`.
    pub fn with_precision(ctx: &'c Context, bits: u64, index: usize) -> Result<Self> {
        if bits < FloatFormat::LEAST_PRECISION {
            return Err(Cause::NotBase.at(index));
        }
        ctx.admit(bits).map(|()| Self { ctx, format: format_of(ctx, bits) })
    }

    /// A double rounds to nearest, whichever formats it came from.
    #[inline]
    fn mode(self) -> RoundingMode {
        if self.format == FloatFormat::DOUBLE { RoundingMode::HalfEven } else { rounding(self.ctx) }
    }

    #[inline]
    pub fn arithmetic(self) -> Arithmetic<'c> {
        Arithmetic { precision: self.format.precision(), mode: self.mode(), meter: &self.ctx.meter }
    }

    #[inline]
    pub fn goal(self) -> Goal<'c> {
        let (precision, max_bits) = (self.format.precision(), self.ctx.max_bits());
        Goal { precision, max_bits, meter: &self.ctx.meter, shelf: self.ctx.shelf() }
    }

    /// A real result, from a number that rounds as the true one does.
    #[inline]
    pub fn real(self, x: &Dyadic) -> Result<Value> {
        self.real_in(x.span(), self.mode())
    }

    #[inline(never)]
    pub fn real_in(self, x: Span, mode: RoundingMode) -> Result<Value> {
        let ctx = self.ctx;
        if x.order == Span::NAN && (ctx.is_strict() || ctx.policy.nan_has_no_primary_value) {
            return outcome::no_primary(ctx);
        }
        let (value, fitted) = self.format.store(x, mode, &ctx.meter)?;
        check_range(ctx, fitted).map(|()| value)
    }

    /// Any real, rounded.
    #[inline(never)]
    pub fn convert(self, x: Real) -> Result<Value> {
        self.real(&self.arithmetic().alone(x)?)
    }

    /// A complex result, from parts that are only near the true ones. They round to nearest, since
    /// another mode would turn the least error into a whole step.
    #[inline]
    pub fn complex(self, parts: &[Dyadic; 2]) -> Result<Value> {
        self.complex_in(parts, RoundingMode::HalfEven)
    }

    /// A dialect with no complex numbers blames the first argument.
    #[inline(never)]
    pub fn complex_in(self, parts: &[Dyadic; 2], mode: RoundingMode) -> Result<Value> {
        self.ctx.policy.has_complexes().then_some(()).ok_or(Cause::NoComplex.at(0))?;
        self.pair(parts, mode)
    }

    fn pair(self, [re, im]: &[Dyadic; 2], mode: RoundingMode) -> Result<Value> {
        has::need(has::COMPLEX)?;
        let meter = &self.ctx.meter;
        let part = |x: &Dyadic| self.format.store(x.span(), mode, meter).map(|(value, _)| value);
        let (re, im) = (part(re)?, part(im)?);
        match re.to_plain_flonum().zip(im.to_plain_flonum()) {
            Some((re, im)) => Value::inexact_complex(re, im, meter),
            None => Value::float_complex(re, im, meter),
        }
    }

    /// Both parts, rounded.
    #[inline(never)]
    pub fn convert_parts(self, re: Real, im: Real) -> Result<Value> {
        self.pair(&[self.arithmetic().alone(re)?, self.arithmetic().alone(im)?], self.mode())
    }

    /// Any number, rounded. `#undefined` stays as it is.
    #[inline(never)]
    pub fn convert_number(self, z: &Value) -> Result<Value> {
        match operand::number(z, 0)? {
            Number::Real(x) if x.class == Class::Undefined => outcome::undefined(self.ctx),
            Number::Real(x) => self.convert(x.point),
            Number::Complex(z) => self.convert_parts(z.re, z.im),
        }
    }
}

#[inline]
pub fn check_range(ctx: &Context, fitted: Fitted) -> Result<()> {
    match (fitted.overflowed, fitted.underflowed()) {
        (true, _) if ctx.is_strict() => Err(Cause::Overflow.into()),
        (_, true) if ctx.is_strict() => Err(Cause::Underflow.into()),
        _ => Ok(()),
    }
}

pub const SINGLE: Unary =
    Unary::always(|ctx, z| Target::new(ctx, FloatFormat::SINGLE)?.convert_number(z));
pub const TO_PRECISION: Binary = Binary::always(|ctx, z, bits| {
    operand::number(z, 0)?;
    let bits = operand::exact_integer(bits, 1)?;
    let count = bits.to_u64().unwrap_or(if bits.is_negative() { 0 } else { u64::MAX });
    to_precision(ctx, z, count)
});
pub const PRECISION: Unary = Unary::always(precision);
pub const DECODE: Unary<[Value; 2]> = Unary::always(decode);
pub const SCALE: Binary = Binary::always(scale);

pub fn to_precision(ctx: &Context, z: &Value, bits: u64) -> Result<Value> {
    operand::number(z, 0)?;
    Target::with_precision(ctx, bits, 1)?.convert_number(z)
}

/// The bits of the single that a real rounds to, unless it is finite and that is not.
pub fn to_single(ctx: &Context, x: &Value) -> Result<u32> {
    if let Some(bits) = x.to_single() {
        return Ok(bits);
    }
    to_bits(ctx, operand::real(ctx, x, 0)?.point, FloatFormat::SINGLE).map(|bits| bits as u32)
}

/// As `to_single`, for either format that is not long.
#[inline(never)]
pub fn to_bits(ctx: &Context, x: Real, format: FloatFormat) -> Result<u64> {
    let near = Target::new(ctx, format)?.arithmetic().alone(x)?;
    let (bits, fitted) = format.round_to_bits(near.span(), rounding(ctx));
    if fitted.overflowed && fitted.order == Span::INFINITE {
        Err(Cause::Range.at(0))
    } else {
        Ok(bits)
    }
}

/// The format of an inexact number.
fn own_format(z: Number) -> Result<FloatFormat> {
    Some(Contagion::of_numbers([z]).widest())
        .filter(|_| !z.is_exact())
        .ok_or(Cause::NotInexact.at(0))
}

fn precision(ctx: &Context, z: &Value) -> Result<Value> {
    Ok(Integer::from_u64(own_format(operand::number(z, 0)?)?.precision(), &ctx.meter)?.into())
}

fn decode(ctx: &Context, x: &Value) -> Result<[Value; 2]> {
    let x = operand::real(ctx, x, 0)?;
    own_format(Number::Real(x))?;
    if !x.point.is_finite() {
        return Err(Cause::NotFinite.at(0));
    }
    let (odd, twos) = x.point.to_span(&mut 0).ok_or(Cause::Internal)?.to_parts(&ctx.meter)?;
    Ok([outcome::exact(ctx, odd)?, Integer::from_i64(twos, &ctx.meter)?.into()])
}

/// A float of the argument's format, or of the context's if that is exact.
fn scale(ctx: &Context, x: &Value, twos: &Value) -> Result<Value> {
    let (x, twos) = (operand::real(ctx, x, 0)?, operand::exact_integer(twos, 1)?);
    if x.class == Class::Undefined {
        return outcome::undefined(ctx);
    }
    let far = 4 * MOST_ORDER;
    let twos =
        twos.to_small().unwrap_or(if twos.is_negative() { -far } else { far }).clamp(-far, far);
    let format = own_format(Number::Real(x)).unwrap_or(format_of(ctx, ctx.precision()));
    let target = Target::new(ctx, format)?;
    target.real(&target.arithmetic().alone(x.point)?.scaled(twos))
}
