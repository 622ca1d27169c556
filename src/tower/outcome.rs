//! Results. Contagion, the size limit, and strict and narrow arithmetic are all applied here.

use super::floats::{self, Target};
use super::operand::{Class, Number, Operand};
use crate::context::Context;
use crate::dialect::Complexes;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::float::{Dyadic, FloatFormat};
use crate::kinds::flonum::{Bits, Rounded};
use crate::kinds::real::Real;
use crate::limbs::floating::Span;
use crate::system::fpu;
use crate::value::Word;
use crate::value::{Bounded, Integer, Rational, Special, Value, View};

/// What an operation's operands make of its result: the highest class, and the widest format.
#[derive(Clone, Copy)]
pub struct Contagion {
    pub class: Class,
    robust: bool,
    infinite: bool,
    has_double: bool,
    /// The widest among the singles and long floats.
    float: FloatFormat,
}

impl Contagion {
    /// Of operands that are all exact and finite.
    pub const EXACT: Self = Self {
        class: Class::Exact,
        robust: true,
        infinite: false,
        has_double: false,
        float: FloatFormat::NONE,
    };

    // Inlined, these three work out only what their caller reads.
    #[cfg_attr(not(small), inline(always))]
    pub fn of<const N: usize>(operands: [Operand; N]) -> Self {
        let mut all = Self::EXACT;
        for operand in operands {
            all = all.with(operand);
        }
        all
    }

    #[cfg_attr(not(small), inline(always))]
    pub fn of_numbers<const N: usize>(numbers: [Number; N]) -> Self {
        let mut all = Self::EXACT;
        for z in numbers {
            all = all.with(match z {
                Number::Real(x) => x,
                Number::Complex(z) => z.re.into(),
            });
        }
        all
    }

    #[cfg_attr(not(small), inline(always))]
    pub fn with(mut self, operand: Operand) -> Self {
        match operand.point {
            Real::Exact(_) => {}
            Real::Flonum(x) => {
                self.has_double |= operand.class != Class::Exact;
                self.infinite |= has::FLONUMS && Bits::of(x).is_infinite();
            }
            Real::Float(x) => self.float = self.float.max(x.format()),
        }
        Self {
            class: self.class.max(operand.class),
            robust: self.robust && operand.is_robust(),
            ..self
        }
    }

    /// Of the inexact operands.
    #[inline]
    pub fn widest(self) -> FloatFormat {
        self.float.max(if self.has_double { FloatFormat::DOUBLE } else { FloatFormat::NONE })
    }

    /// Where an inexact result goes, unless doubles' own code gives it.
    // For doubles it is two tests, which a call would triple.
    #[cfg_attr(not(small), inline(always))]
    pub fn target(self, ctx: &Context) -> Result<Option<Target<'_>>> {
        #[cold]
        #[inline(never)]
        fn of_format(ctx: &Context, widest: FloatFormat) -> Result<Target<'_>> {
            let is_exact = widest == FloatFormat::NONE;
            Target::new(
                ctx,
                if is_exact { floats::format_of(ctx, ctx.precision()) } else { widest },
            )
        }
        let has_float = has::FLOATS && self.float != FloatFormat::NONE;
        let has_target = if self.class == Class::Exact { !ctx.makes_doubles() } else { has_float };
        if has_target { of_format(ctx, self.widest()).map(Some) } else { Ok(None) }
    }

    /// As `real`, for a result that was worked out for its target.
    #[inline(never)]
    pub fn float(self, ctx: &Context, target: Target, result: &Dyadic) -> Result<Value> {
        let is_unit = || result.order == 1 && result.span().significant_bits() == 1;
        let sign = if result.negative { -1 } else { 1 };
        match (self.class, result.order) {
            (Class::Undefined, _) => undefined(ctx),
            (Class::Exact, Span::ZERO) if self.infinite => Ok(Integer::ZERO.into()),
            (Class::Exact, Span::INFINITE) if self.infinite => Ok(exact_infinity(sign.into())),
            (Class::Exact, _) if self.infinite && is_unit() => Ok(Integer::from_i32(sign).into()),
            _ => target.real(result),
        }
    }

    /// For a result that is a limit, as if an exact infinity were among the operands.
    pub fn at_infinity(self) -> Self {
        Self { infinite: true, ..self }
    }

    /// A result that was worked out in doubles. It is inexact, except that exact operands with an
    /// infinity among them give an exact infinity or zero.
    #[inline]
    pub fn real(
        self,
        ctx: &Context,
        primary: Rounded,
        bounds: impl FnOnce() -> Result<Bounds>,
    ) -> Result<Value> {
        has::need(has::FLONUMS)?;
        if self.class == Class::Exact && self.infinite && primary.error.is_eq() {
            if Bits::of(primary.value).is_zero() {
                return Ok(Integer::ZERO.into());
            } else if Bits::of(primary.value).is_infinite() {
                return Ok(exact_infinity(primary.value));
            }
        }
        self.inexact(ctx, primary, bounds)
    }

    /// An inexact result. `bounds` runs only if the result keeps them.
    #[inline]
    pub fn inexact(
        self,
        ctx: &Context,
        primary: Rounded,
        bounds: impl FnOnce() -> Result<Bounds>,
    ) -> Result<Value> {
        if self.class == Class::Undefined {
            return undefined(ctx);
        }
        if let Some(target) = self.target(ctx)? {
            // No double that was rounded comes here.
            return target.real(&Dyadic::of_double(primary.value));
        }
        let keeps_bounds = self.class == Class::Bounded
            || self.class == Class::Exact && ctx.is_narrow() && ctx.keeps_bounds();
        if has::BOUNDS && keeps_bounds && !Bits::of(primary.value).is_nan() {
            return fpu::in_default_state(|| {
                bounded(ctx, primary, bounds()?.defined_if(self.robust))
            });
        }
        flonum(ctx, primary)
    }

    /// A result whose value for the operands' primary values is known exactly.
    pub fn rational(
        self,
        ctx: &Context,
        primary: Rational,
        bounds: impl FnOnce(Rounded) -> Result<Bounds>,
    ) -> Result<Value> {
        if self.class == Class::Exact {
            return exact(ctx, primary);
        }
        has::need(has::FLONUMS)?;
        if let Some(target) = self.target(ctx)?.filter(|_| self.class != Class::Undefined) {
            return target.convert(Real::Exact(&primary));
        }
        let primary = primary.to_flonum(&ctx.meter)?;
        self.inexact(ctx, primary, || bounds(primary))
    }

    /// A result that the operands leave without a value.
    pub fn no_value(self, ctx: &Context) -> Result<Value> {
        match self.target(ctx)? {
            _ if self.class == Class::Undefined => undefined(ctx),
            Some(target) => target.real(&Dyadic::of_double(f64::NAN)),
            None => no_primary(ctx),
        }
    }
}

/// An exact result, if it is within the size limit.
#[inline]
pub fn exact(ctx: &Context, result: impl Into<Rational>) -> Result<Value> {
    let result = result.into();
    if ctx.has_room_for(result.heap_limbs()) { Ok(result.into()) } else { near_limit(ctx, result) }
}

#[cold]
fn near_limit(ctx: &Context, result: Rational) -> Result<Value> {
    ctx.admit(result.size())?;
    Ok(result.into())
}

/// An argument as the result, if this context's limit and flags allow: another may have made it.
#[inline]
pub fn unchanged(ctx: &Context, argument: &Value) -> Result<Value> {
    match argument.view() {
        View::Rational(q) => exact(ctx, q.clone()),
        View::ExactComplex(re, im) => {
            ctx.admit(re.size().max(im.size())).map(|()| argument.clone())
        }
        View::Special(Special::NoPrimary | Special::Undefined) if ctx.is_strict() => {
            no_primary(ctx)
        }
        View::Flonum(x) if ctx.is_strict() && Bits::of(x).is_nan() => no_primary(ctx),
        View::Float(x) if ctx.is_strict() && Real::Float(x).is_nan() => no_primary(ctx),
        View::Float(x) | View::FloatComplex(x, _) => {
            ctx.admit(x.format().precision()).map(|()| argument.clone())
        }
        View::Bounded(real) if !ctx.keeps_bounds() => Value::flonum(real.primary, &ctx.meter),
        _ => Ok(argument.clone()),
    }
}

/// `unchanged` as a common case, for a word that holds a number with no NaN and no exact
/// complex parts.
// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
pub fn kept(ctx: &Context, argument: Word) -> Option<Value> {
    let value = argument.value()?;
    if !argument.is_immediate() && (!ctx.has_room_for(value.heap_limbs()) || value.is_borrowed()) {
        return None;
    }
    Some(value.clone())
}

/// `unchanged` as a common case, for an immediate double.
#[inline]
pub fn kept_flonum(x: f64) -> Option<Value> {
    if Bits::of(x).is_nan() { None } else { Value::immediate_flonum(x) }
}

/// The exact infinity with the sign of `sign`.
pub fn exact_infinity(sign: f64) -> Value {
    if sign.is_sign_negative() { Special::NegativeInfinity } else { Special::PositiveInfinity }
        .into()
}

/// A plain double.
#[inline]
pub fn flonum(ctx: &Context, result: Rounded) -> Result<Value> {
    has::need(has::FLONUMS)?;
    if Bits::of(result.value).is_nan() {
        return no_primary(ctx);
    }
    check_range(ctx, result)?;
    Value::flonum(result.value, &ctx.meter)
}

/// A bounded real, robust if `bounds` is defined, for a primary value that is not a NaN. With
/// bounds off, that value alone.
pub fn bounded(ctx: &Context, primary: Rounded, bounds: Bounds) -> Result<Value> {
    check_range(ctx, primary)?;
    if !ctx.keeps_bounds() {
        return Value::flonum(primary.value, &ctx.meter);
    }
    let Bounds { lower, upper, defined } =
        if bounds.lower <= bounds.upper { bounds } else { Bounds::UNKNOWN };
    // At a pole or on a cut, the primary value can take the side that the bounds do not.
    let primary = primary.value;
    let (lower, upper) = (
        if primary < lower { primary } else { lower },
        if primary > upper { primary } else { upper },
    );
    Value::bounded(Bounded { primary, lower, upper, robust: defined }, &ctx.meter)
}

/// What stands for a real result that has no value: the dialect's NaN or `#real`.
pub fn no_primary(ctx: &Context) -> Result<Value> {
    has::need(has::FLONUMS)?;
    if ctx.is_strict() {
        Err(Cause::NoPrimaryValue.into())
    } else if ctx.policy.nan_has_no_primary_value {
        Ok(Special::NoPrimary.into())
    } else {
        Value::flonum(f64::NAN, &ctx.meter)
    }
}

pub fn undefined(ctx: &Context) -> Result<Value> {
    has::need(has::FLONUMS)?;
    if ctx.is_strict() { Err(Cause::NoPrimaryValue.into()) } else { Ok(Special::Undefined.into()) }
}

/// The exact complex number `re + im i`, as the dialect has it: a real if `im` is zero.
pub fn exact_complex(ctx: &Context, [re, im]: [Rational; 2]) -> Result<Value> {
    if !im.is_zero() && ctx.policy.complexes != Complexes::ExactAndInexact {
        if let Some(target) = Target::of_context(ctx)?.filter(|_| ctx.policy.has_complexes()) {
            return target.convert_parts(Real::Exact(&re), Real::Exact(&im));
        }
        let [re, im] = [re.to_flonum(&ctx.meter)?, im.to_flonum(&ctx.meter)?];
        return inexact_complex(ctx, [re.value, im.value]);
    }
    ctx.admit(re.size().max(im.size()))?;
    Value::exact_complex(re, im, &ctx.meter)
}

/// A dialect with no complex numbers blames the first argument.
pub fn inexact_complex(ctx: &Context, [re, im]: [f64; 2]) -> Result<Value> {
    if !ctx.policy.has_complexes() {
        return Err(Cause::NoComplex.at(0));
    }
    Value::inexact_complex(re, im, &ctx.meter)
}

#[inline]
fn check_range(ctx: &Context, result: Rounded) -> Result<()> {
    if ctx.is_strict() {
        if result.overflowed() {
            return Err(Cause::Overflow.into());
        } else if result.underflowed() {
            return Err(Cause::Underflow.into());
        }
    }
    Ok(())
}
