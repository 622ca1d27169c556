//! The elementary functions over the whole tower.

mod constants;
mod hypot;
mod logarithm;
mod polar;
mod real_function;

pub use constants::{e, pi};
pub use hypot::HYPOT;
pub use logarithm::LOG_BASE;
pub use polar::{ANGLE, ATAN2, MAGNITUDE, MAKE_POLAR};
pub use real_function::{CBRT, EXPM1, LOG1P, LOG2, LOG10};

use super::dispatch::Unary;
use super::operand::{self, Class, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::dialect::Complexes;
use crate::elementary::Function::{self, *};
use crate::elementary::{Nearest, bounds, complex, exact, real};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::complex::Complex;
use crate::kinds::{self, real::Real};
use crate::limbs;
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use crate::system::fpu;
use crate::value::Word;
use crate::value::{Rational, Value};

/// A finite double with no bounds: what the fast paths take.
#[inline]
pub(super) fn plain(value: &Value) -> Option<f64> {
    value.to_plain_flonum().filter(|x| x.is_finite())
}

/// A fast path's result, when it is one that no policy or flag can affect.
#[inline]
pub(super) fn ordinary(result: f64, meter: &Meter) -> Option<Result<Value>> {
    result.is_normal().then(|| Value::flonum(result, meter))
}

/// Defines each function's constant, from the `Ways`, `common` and `general` in scope.
macro_rules! functions {
    (fused: $fused:literal; $($name:ident = $function:expr),+ $(,)?) => {$(
        pub const $name: Unary = {
            // Only then is it compiled for the instructions that `with_fusion` chose.
            #[inline(always)]
            fn quickly(z: Word, fusion: $crate::limbs::Fusion) -> Option<Value> {
                Value::ordinary_flonum($function.quickly(z.to_flonum()?, fusion)?)
            }
            // Both only pass the function on, and an entrance must see through them.
            #[inline(always)]
            fn common_case(_: &Context, z: Word) -> Option<Value> {
                common($function, z)
            }
            #[inline(always)]
            fn general_case(ctx: &Context, z: &Value) -> Result<Value> {
                general(ctx, const { &Ways::of($function) }, z)
            }
            Unary {
                fused: if $fused && !cfg!(small) { Some(quickly) } else { None },
                ..Unary::new(common_case, general_case)
            }
        };
    )+};
}
use functions;

functions! {
    fused: true;
    EXP = Exp, LOG = Log, SIN = Sin, COS = Cos, ASIN = Asin, ACOS = Acos, ATAN = Atan, COSH = Cosh,
}

functions! {
    fused: false;
    ANY_SQRT = Sqrt, TAN = Tan, SINH = Sinh, TANH = Tanh, ASINH = Asinh, ACOSH = Acosh, ATANH = Atanh,
}

pub const SQRT: Unary = Unary { general: square_root, ..ANY_SQRT };

// It only chooses a function.
#[inline(always)]
fn square_root(ctx: &Context, z: &Value) -> Result<Value> {
    let of_long = if cfg!(small) { None } else { super::arithmetic::of_floats::sqrt(ctx, z) };
    of_long.unwrap_or_else(|| (ANY_SQRT.general)(ctx, z))
}

struct Ways {
    real: real::Ways,
    complex: Option<complex::Ways>,
}

impl Ways {
    const fn of(function: Function) -> Self {
        let complex = if has::COMPLEX { Some(complex::Ways::of(function)) } else { None };
        Self { real: real::Ways::of(function), complex }
    }
}

// Each member keeps only its own function.
#[inline(always)]
fn common(function: Function, z: Word) -> Option<Value> {
    match z.to_flonum() {
        Some(x) => Value::ordinary_flonum(function.of_double(x)),
        None if function == Sqrt => {
            let square = u64::try_from(z.to_small()?).ok()?;
            if !kinds::integer::ends_like_square(square) {
                return None;
            }
            let root = limbs::sqrt_word(square);
            (root * root == square).then(|| Value::fitting(root as i64))
        }
        None => None,
    }
}

#[inline(never)]
fn general(ctx: &Context, ways: &Ways, z: &Value) -> Result<Value> {
    let real::Ways { function, of_double, .. } = ways.real;
    // Each function but the square root is irrational at every integer other than 0 and 1.
    let irrational = |n: i64| {
        !matches!(n, 0 | 1) && (function != Sqrt || !kinds::integer::ends_like_square(n as u64))
    };
    let x = match z.to_small() {
        Some(n) if irrational(n) && ctx.is_plain() && fpu::is_default() => {
            Word::from(z).to_double()
        }
        _ => plain(z),
    };
    let quick = x.and_then(|x| ordinary(of_double(x), &ctx.meter));
    quick.unwrap_or_else(|| fpu::in_default_state(|| apply_to_other(ctx, ways, z)))
}

/// Inexact complex numbers, and the exact reals whose values are plain doubles.
#[inline(never)]
fn apply_to_other(ctx: &Context, ways: &Ways, z: &Value) -> Result<Value> {
    let (function, meter) = (ways.real.function, &ctx.meter);
    if z.as_float().is_some() || !ctx.makes_doubles() && z.as_rational().is_some() {
        return apply_fully(ctx, ways, z);
    }
    // The dialect picks the side of the square root's cut.
    if let Some([re, im]) = z.to_inexact_parts().filter(|_| has::COMPLEX && !cfg!(small))
        && (im != 0.0 || ctx.policy.has_complexes() && (function != Sqrt || re > 0.0))
        && let Some(ways) = &ways.complex
    {
        return match complex::apply_to_doubles(ways, re, im) {
            Some(parts) => outcome::inexact_complex(ctx, parts),
            None => apply_to_far(ctx, ways, re, im),
        };
    }
    if let Some(q) = z.as_rational().filter(|_| !cfg!(small) && ctx.is_plain())
        && let Some(value) = real::irrational_value(&ways.real, q, meter)?
    {
        return outcome::flonum(ctx, value.rounded());
    }
    if let Some(x) = Word::from(z).to_double().filter(|&x| x < 0.0 && function == Log)
        && ctx.policy.has_complexes()
    {
        return outcome::inexact_complex(ctx, [(ways.real.of_double)(-x), std::f64::consts::PI]);
    }
    if function == Sqrt && ctx.policy.has_complexes() {
        match operand::plain_real(z) {
            Some(Real::Flonum(x)) if x < 0.0 => {
                return outcome::inexact_complex(ctx, [0.0, (-x).sqrt()]);
            }
            Some(Real::Exact(q)) if q.is_below_zero() && !exact::may_be_square(q) => {
                return outcome::inexact_complex(ctx, [0.0, real::sqrt(q, meter)?.value]);
            }
            _ => {}
        }
    }
    apply_fully(ctx, ways, z)
}

#[inline(never)]
fn apply_to_far(ctx: &Context, ways: &complex::Ways, re: f64, im: f64) -> Result<Value> {
    outcome::inexact_complex(ctx, complex::apply(ways, Complex::inexact(re, im), &ctx.meter)?)
}

#[inline(never)]
fn apply_fully(ctx: &Context, ways: &Ways, z: &Value) -> Result<Value> {
    let function = ways.real.function;
    let (z, meter) = (operand::number_in(ctx, z, 0)?, &ctx.meter);
    let leaves_reals = match z {
        Number::Real(x) if function == Function::Log => logarithm::leaves_reals(ctx, x.point),
        Number::Real(x) => function.leaves_reals(x.point, meter)?,
        Number::Complex(_) => false,
    };
    if leaves_reals && !ctx.policy.has_complexes() {
        return no_real_result(ctx, 0);
    }
    if let Some(parts) = z.to_complex().to_exact_parts() {
        if exact::is_pole(function, parts) {
            return Err(Cause::Domain.at(0));
        } else if let Some(value) = exact::apply(function, parts, meter)? {
            return outcome::exact_complex(ctx, value);
        }
    }
    let contagion = Contagion::of_numbers([z]);
    let target = contagion.target(ctx)?;
    match z {
        Number::Real(x) if !leaves_reals => {
            if let Some(target) = target {
                return contagion.float(
                    ctx,
                    target,
                    &real::of_floats::apply(&ways.real, x.point, target.goal())?,
                );
            }
            let primary = real::apply(&ways.real, x.point, meter)?;
            let bounds = || bounds::apply(&ways.real, x.interval(), meter);
            real_result(ctx, contagion, primary, bounds)
        }
        _ => {
            let (z, ways) = (z.to_complex(), ways.complex.as_ref().ok_or(Cause::LeftOut)?);
            let z = if function == Function::Sqrt { radicand(ctx, z) } else { z };
            match target {
                Some(target) => target.complex(&complex::of_floats::apply(ways, z, target.goal())?),
                None => outcome::inexact_complex(ctx, complex::apply(ways, z, meter)?),
            }
        }
    }
}

/// `z`, or if it lies on the square root's cut, `z` on the side that the dialect takes.
pub(super) fn radicand<'a>(ctx: &Context, z: Complex<'a>) -> Complex<'a> {
    let on_cut = z.re.sign_like() <= 0.0 && z.im.is_zero() && !z.is_real();
    if on_cut && !ctx.policy.sqrt_keeps_zero_sign {
        Complex { im: Real::Flonum(0.0), ..z }
    } else {
        z
    }
}

/// What a dialect without complex numbers gives when the argument at `index` leads to one.
pub(super) fn no_real_result(ctx: &Context, index: usize) -> Result<Value> {
    match ctx.policy.complexes {
        Complexes::Undefined => outcome::undefined(ctx),
        _ => Err(Cause::NoRealResult.at(index)),
    }
}

/// A real result. Exact operands come here with an exact value only as a limit at an exact
/// infinity, and that stays exact.
pub(super) fn real_result(
    ctx: &Context,
    contagion: Contagion,
    primary: Nearest,
    bounds: impl Fn() -> Result<Bounds>,
) -> Result<Value> {
    // A pointer to `bounds` would link them, called or not.
    any_real_result(
        ctx,
        contagion,
        primary,
        if has::BOUNDS { &bounds } else { &|| Ok(Bounds::UNKNOWN) },
    )
}

#[inline(never)]
fn any_real_result(
    ctx: &Context,
    contagion: Contagion,
    primary: Nearest,
    bounds: &dyn Fn() -> Result<Bounds>,
) -> Result<Value> {
    match primary.value {
        value if contagion.class != Class::Exact || !primary.is_exact() || value.is_nan() => {
            contagion.inexact(ctx, primary.rounded(), bounds)
        }
        value if value.is_infinite() => Ok(outcome::exact_infinity(value)),
        value => outcome::exact(ctx, Rational::from_flonum(value, &ctx.meter)?),
    }
}
