//! Powers.

use super::dispatch::Binary;
use super::elementary::{no_real_result, ordinary, plain, radicand, real_result};
use super::floats::Target;
use super::operand::{self, Number, Operand};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::dialect::ZeroDivisor;
use crate::elementary::double::pow;
use crate::elementary::exact::{self, Parts};
use crate::elementary::{Nearest, bounds, complex, real};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::complex::ExactParts;
use crate::kinds::real::Real;
use crate::kinds::{self, Operation, Rounding};
use crate::memory;
use crate::system::fpu;
use crate::value::Word;
use crate::value::{Integer, Rational, Value};
use std::cmp::Ordering;

pub const EXPT: Binary = Binary::new(expt_commonly, expt);

/// `EXPT` for `knum_expt`, whose callers rely on IEEE 754's 1.0 for 1.0 to the power NaN. Kernel's
/// table entry gives `#real` there.
pub const EXPORTED_EXPT: Binary = Binary::new(expt_commonly, |ctx, base, exponent| {
    let bits = |x| Word::from(x).to_flonum().map(f64::to_bits);
    if bits(base) == Some(1f64.to_bits()) && bits(exponent).is_some() {
        return Ok(base.clone());
    }
    expt(ctx, base, exponent)
});
/// A result past the size limit is refused before any work.
fn rational_power(ctx: &Context, base: &Rational, exponent: &Integer) -> Result<Rational> {
    if base.is_zero() && exponent.is_negative() {
        return Err(Cause::DivideByZero.at(0).restriction());
    }
    let count = match *exponent.magnitude() {
        [] => 0,
        // Zero and the units need only the parity.
        _ if base.size() == 1 => 2 - u64::from(exponent.is_odd()),
        [count] => count,
        _ => return Err(Cause::TooLarge.into()),
    };
    if base.size().saturating_mul(count) > ctx.max_bits() {
        ctx.admit(base.numerator().power_bits(count).max(base.denominator().power_bits(count)))?;
    }
    if exponent.is_negative() {
        return base.reciprocal(&ctx.meter)?.pow(count, &ctx.meter);
    }
    base.pow(count, &ctx.meter)
}

/// As `rational_power`, for a base that need not be real.
fn gaussian_power(ctx: &Context, base: Parts, exponent: &Integer) -> Result<Parts> {
    let meter = &ctx.meter;
    let [re, im] = &base;
    if im.is_zero() {
        return rational_power(ctx, re, exponent).map(exact::real);
    }
    has::need(has::COMPLEX)?;
    if re.is_zero() {
        let size = rational_power(ctx, im, exponent)?;
        let quarters = exponent.remainder(&Integer::from_i32(4), Rounding::Floor, meter)?;
        let mut parts =
            exact::real(if quarters.low_limb() >= 2 { size.negate(meter)? } else { size });
        parts.rotate_left(usize::from(quarters.is_odd()));
        return Ok(parts);
    }
    let count = exponent.abs(meter)?.to_u64().ok_or(Cause::TooLarge)?;
    ctx.admit(exact::least_power_bits([re, im], count))?;
    let base = if exponent.is_negative() { exact::reciprocal([re, im], meter)? } else { base };
    let bits = exact::power_bits(base.each_ref(), count, meter)?;
    ctx.admit(bits)?;
    memory::check_addressable(bits)?;
    exact::power(base.each_ref(), count, meter)
}

/// The power of a base other than zero, if it is exact.
fn exact_power(ctx: &Context, base: ExactParts, [re, im]: ExactParts) -> Result<Option<Parts>> {
    if !im.is_zero() {
        let is_one = base[0].to_small() == Some(1) && base[1].is_zero();
        return Ok(is_one.then(|| base.map(Rational::clone)));
    }
    let root = exact::principal_root(base, &re.denominator(), &ctx.meter)?;
    root.map(|root| gaussian_power(ctx, root, &re.numerator())).transpose()
}

/// The powers of zero, and the infinite powers of a negative number, depend on the dialect.
// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn expt_commonly(_: &Context, base: Word, exponent: Word) -> Option<Value> {
    if let Some((base, count)) = base.to_smalls(exponent) {
        return Value::small(base.checked_pow(count.try_into().ok().filter(|_| base != 0)?)?);
    }
    let x = base.to_double().filter(|&x| has::ELEMENTARY && x > 0.0)?;
    Value::ordinary_flonum(pow(x, exponent.to_double().filter(|y| y.is_finite())?))
}

fn expt(ctx: &Context, base: &Value, exponent: &Value) -> Result<Value> {
    if !cfg!(small)
        && let (Some(base), Some(count)) = (base.as_integer(), exponent.to_small())
        && let Ok(count @ 1..=0xffff) = u64::try_from(count)
        && !base.is_zero()
        && ctx.has_room_for((base.heap_limbs() + 1).saturating_mul(count as usize))
    {
        return base.pow(count, &ctx.meter).map(Value::from);
    }
    // A zero base has a rule of its own. An integer this short is a double too.
    let short = || exponent.to_small().and_then(|n| i32::try_from(n).ok()).map(f64::from);
    let x = plain(base).filter(|&x| has::ELEMENTARY && x != 0.0);
    let quick = x.and_then(|x| {
        let y = plain(exponent).or_else(short)?;
        ordinary(pow(x, y), &ctx.meter)
    });
    quick.unwrap_or_else(|| expt_fully(ctx, base, exponent))
}

#[inline(never)]
fn expt_fully(ctx: &Context, base: &Value, exponent: &Value) -> Result<Value> {
    if let (Some(base), Some(count)) = (base.as_rational(), exponent.as_integer()) {
        if base.is_zero() && !count.is_zero() && ctx.policy.zero_base_is_always_zero {
            return Ok(Integer::ZERO.into());
        }
        return outcome::exact(ctx, rational_power(ctx, base, count)?);
    }
    if let (Some(z), Some(2)) = (base.to_inexact_parts(), exponent.to_small())
        && let Some(square) = kinds::complex::of_doubles(Operation::Mul, z, z)
        && !square.contains(&0.0)
    {
        return outcome::inexact_complex(ctx, square);
    }
    fpu::in_default_state(|| any_power(ctx, base, exponent))
}

fn any_power(ctx: &Context, base: &Value, exponent: &Value) -> Result<Value> {
    let (base, exponent) =
        (operand::combinable(ctx, base, 0)?, operand::combinable(ctx, exponent, 1)?);
    has::need(has::ELEMENTARY)?;
    let (z, w) = (base.to_complex(), exponent.to_complex());
    if z.is_zero() {
        return power_of_zero(ctx, base, exponent);
    }
    let leaves_reals = z.im.is_zero() && real::power_leaves_reals(z.re, w.re);
    if leaves_reals && !ctx.policy.has_complexes() {
        return no_real_result(ctx, 0);
    }
    if let (Some(z), Some(w)) = (z.to_exact_parts(), w.to_exact_parts())
        && let Some(power) = exact_power(ctx, z, w)?
    {
        return outcome::exact_complex(ctx, power);
    }
    let target = Contagion::of_numbers([base, exponent]).target(ctx)?;
    match (base, exponent) {
        (Number::Real(x), Number::Real(y)) if !leaves_reals => {
            if let Some(target) = target {
                return power_for(ctx, target, x, y);
            }
            let primary = real::power(x.point, y.point, &ctx.meter)?;
            if has_no_primary(ctx, x.point, y.point, primary.value == 0.0) {
                return Contagion::of([x, y]).no_value(ctx);
            }
            real_power(ctx, x, y, primary)
        }
        _ => {
            has::need(has::COMPLEX)?;
            let half = w.re.compare(Real::Flonum(0.5), &ctx.meter)? == Some(Ordering::Equal);
            let z = if half && w.im.is_zero() { radicand(ctx, z) } else { z };
            match target {
                Some(target) => target.complex(&complex::of_floats::power(z, w, target.goal())?),
                None => outcome::inexact_complex(ctx, complex::power(z, w, &ctx.meter)?),
            }
        }
    }
}

/// The sign of a negative number's powers has no limit, unless they vanish.
fn has_no_primary(ctx: &Context, x: Real, y: Real, vanishes: bool) -> bool {
    ctx.policy.nan_has_no_primary_value
        && (x.sign_like() < 0.0 && y.is_infinite() && !vanishes || x.is_nan() || y.is_nan())
}

#[inline(never)]
fn power_for(ctx: &Context, target: Target, x: Operand, y: Operand) -> Result<Value> {
    let (contagion, power) =
        (Contagion::of([x, y]), real::of_floats::power(x.point, y.point, target.goal())?);
    match has_no_primary(ctx, x.point, y.point, power.is_zero()) {
        true => contagion.no_value(ctx),
        false => contagion.float(ctx, target, &power),
    }
}

fn real_power(ctx: &Context, x: Operand, y: Operand, primary: Nearest) -> Result<Value> {
    let zero_absorbs = ctx.policy.zero_base_is_always_zero;
    let bounds = || bounds::power(x.interval(), y.interval(), zero_absorbs, &ctx.meter);
    real_result(ctx, Contagion::of([x, y]), primary, bounds)
}

/// One for a zero exponent, and zero for one with a positive real part. The dialect decides the rest.
fn power_of_zero(ctx: &Context, base: Number, exponent: Number) -> Result<Value> {
    let (w, exact) = (exponent.to_complex(), base.is_exact() && exponent.is_exact());
    let singular = w.re.sign_like() <= 0.0 && !w.is_zero();
    let absorbed = singular && ctx.policy.zero_base_is_always_zero;
    if singular && !absorbed {
        if w.re.is_zero() {
            return Err(Cause::Domain.at(1).restriction());
        } else if exact || ctx.policy.zero_to_negative_power == ZeroDivisor::Error {
            return Err(Cause::DivideByZero.at(0).restriction());
        }
    }
    let value = match w.re.sign_like() {
        _ if absorbed => 0.0,
        sign => pow(0.0, sign),
    };
    let target = Contagion::of_numbers([base, exponent]).target(ctx)?;
    match (base, exponent) {
        (Number::Real(x), Number::Real(y)) if absorbed => {
            real_power(ctx, x, y, Nearest::exactly(value))
        }
        (Number::Real(x), Number::Real(y)) => {
            real_power(ctx, x, y, real::power(x.point, y.point, &ctx.meter)?)
        }
        _ if exact => Ok(Integer::ZERO.into()),
        (Number::Real(_), _) => match target {
            Some(target) => target.convert(Real::Flonum(value)),
            None => outcome::flonum(ctx, Nearest::exactly(value).rounded()),
        },
        (Number::Complex(_), _) => match target {
            Some(target) => target.convert_parts(Real::Flonum(value), Real::Flonum(0.0)),
            None => outcome::inexact_complex(ctx, [value, 0.0]),
        },
    }
}
