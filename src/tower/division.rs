//! The division families, on any reals. Operands count at their true values, and each inexact
//! result is rounded once.

use super::dispatch::{Binary, family};
use super::floats::Target;
use super::integers::{self, integer_family};
use super::operand::{self, Class, Operand};
use super::outcome::{self, Contagion};
use super::{arithmetic, exactness, scale};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::Operation;
use crate::kinds::Rounding::{self, Ceiling, Centered, Euclidean, Floor, Nearest, Truncate};
use crate::kinds::bounds::Bounds;
use crate::kinds::complex::PartArithmetic;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::integer::signed::{self, Signed};
use crate::kinds::real::Real;
use crate::system::{fpu, off_path};
use crate::value::Word;
use crate::value::{Integer, Rational, Value};
use alloc::borrow::Cow;

const QUOTIENT: usize = 0;
const REMAINDER: usize = 1;

integer_family! {
    quotient_commonly, quotient_quickly, quotient;
    FLOOR_QUOTIENT = Floor, TRUNCATE_QUOTIENT = Truncate, DIV = Euclidean, CEILING_QUOTIENT = Ceiling,
}

integer_family! {
    remainder_commonly, remainder_quickly, remainder;
    FLOOR_REMAINDER = Floor, TRUNCATE_REMAINDER = Truncate, MOD = Euclidean, CEILING_REMAINDER = Ceiling,
}

family! {
    Binary<Value>(a, b) = quotient_commonly, quotient;
    DIV0 = Centered, ROUND_QUOTIENT = Nearest,
}

family! {
    Binary<Value>(a, b) = remainder_commonly, remainder;
    MOD0 = Centered, ROUND_REMAINDER = Nearest,
}

family! {
    Binary<[Value; 2]>(a, b) = both_commonly, both;
    FLOOR_DIVIDE = Floor, TRUNCATE_DIVIDE = Truncate, DIV_AND_MOD = Euclidean, DIV0_AND_MOD0 = Centered,
    CEILING_DIVIDE = Ceiling, ROUND_DIVIDE = Nearest,
}

/// The quotient as an exact integer, whatever the operands: T's `DIV`.
pub const INTEGER_QUOTIENT: Binary = Binary::new(TRUNCATE_QUOTIENT.common, integer_quotient);

pub const FLOOR_TO_MULTIPLE: Binary = Binary::always(|ctx, a, b| to_multiple(ctx, Floor, a, b));
pub const CEILING_TO_MULTIPLE: Binary = Binary::always(|ctx, a, b| to_multiple(ctx, Ceiling, a, b));
pub const TRUNCATE_TO_MULTIPLE: Binary =
    Binary::always(|ctx, a, b| to_multiple(ctx, Truncate, a, b));
pub const ROUND_TO_MULTIPLE: Binary = Binary::always(|ctx, a, b| to_multiple(ctx, Nearest, a, b));

// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn of_smalls(rounding: Rounding, a: Word, b: Word) -> Option<[i64; 2]> {
    // Only a divisor of -1 can give a quotient that is not small.
    let (n, d) = a.to_smalls(b).filter(|&(_, d)| d != -1)?;
    if d == 0 {
        off_path();
        return None;
    }
    Some(rounding.divide_small(n, d))
}

// As `of_smalls`.
#[inline(always)]
fn quotient_commonly(_: &Context, rounding: Rounding, a: Word, b: Word) -> Option<Value> {
    Some(Value::fitting(of_smalls(rounding, a, b)?[QUOTIENT]))
}

// As `of_smalls`.
#[inline(always)]
fn remainder_commonly(_: &Context, rounding: Rounding, a: Word, b: Word) -> Option<Value> {
    Some(Value::fitting(of_smalls(rounding, a, b)?[REMAINDER]))
}

// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn both_commonly(_: &Context, rounding: Rounding, a: Word, b: Word) -> Option<[Value; 2]> {
    let [quotient, remainder] = of_smalls(rounding, a, b)?;
    Some([Value::fitting(quotient), Value::fitting(remainder)])
}

/// The two signs and whether the quotient steps, for a dividend that is no shorter than the divisor.
/// In that form, the members can share a function whose arguments all fit registers.
#[inline]
fn signs(ctx: &Context, rounding: Rounding, n: Signed, d: Signed) -> Option<[bool; 3]> {
    (integers::fit(ctx, n, d) && n.1.len() >= d.1.len()).then_some(())?;
    Some([n.0, d.0, rounding.steps_by_signs(n.0, d.0)?])
}

#[inline]
fn quotient_quickly(
    ctx: &Context,
    rounding: Rounding,
    n: Signed,
    d: Signed,
) -> Option<Result<Integer>> {
    #[inline(never)]
    fn shared(n: &[u64], d: &[u64], signs: [bool; 3], ctx: &Context) -> Result<Integer> {
        signed::quotient((signs[0], n), (signs[1], d), signs[2], &ctx.meter)
    }
    Some(shared(n.1, d.1, signs(ctx, rounding, n, d)?, ctx))
}

#[inline]
fn remainder_quickly(
    ctx: &Context,
    rounding: Rounding,
    n: Signed,
    d: Signed,
) -> Option<Result<Integer>> {
    #[inline(never)]
    fn shared(n: &[u64], d: &[u64], signs: [bool; 3], ctx: &Context) -> Result<Integer> {
        signed::remainder((signs[0], n), (signs[1], d), signs[2], &ctx.meter)
    }
    Some(shared(n.1, d.1, signs(ctx, rounding, n, d)?, ctx))
}

#[inline]
fn integers<'a>(a: &'a Value, b: &'a Value) -> Option<(&'a Integer, &'a Integer)> {
    Some((a.as_integer()?, b.as_integer().filter(|d| !d.is_zero())?))
}

/// Both results, where an operand is a plain double and no dialect has a rule for the other. Unless
/// `needs_remainder`, that may be a NaN.
#[inline(never)]
fn of_plain(
    ctx: &Context,
    rounding: Rounding,
    needs_remainder: bool,
    a: &Value,
    b: &Value,
) -> Result<Option<[Rounded; 2]>> {
    match (operand::plain_real(a), operand::plain_real(b)) {
        _ if !has::FLONUMS => Ok(None),
        (Some(Real::Exact(_)), Some(Real::Exact(_))) => Ok(None),
        (Some(x), Some(y)) if !y.is_zero() => {
            x.divide_finite(y, rounding, needs_remainder, &ctx.meter).map(Some)
        }
        _ => Ok(None),
    }
}

fn quotient(ctx: &Context, rounding: Rounding, a: &Value, b: &Value) -> Result<Value> {
    if let Some((n, d)) = integers(a, b) {
        scale::admit_quotient(ctx, n, d)?;
        return outcome::exact(ctx, n.quotient(d, rounding, &ctx.meter)?);
    }
    match of_plain(ctx, rounding, false, a, b)? {
        Some(results) => outcome::flonum(ctx, results[QUOTIENT]),
        None => match (a.as_rational(), b.as_rational()) {
            (Some(x), Some(y)) if has::RATIOS && !cfg!(small) && !y.is_zero() => {
                exact_quotient(ctx, rounding, x, y)
            }
            _ => Division::new(ctx, rounding, a, b)?.quotient(),
        },
    }
}

fn remainder(ctx: &Context, rounding: Rounding, a: &Value, b: &Value) -> Result<Value> {
    if let Some((n, d)) = integers(a, b) {
        return outcome::exact(ctx, n.remainder(d, rounding, &ctx.meter)?);
    }
    match of_plain(ctx, rounding, true, a, b)? {
        Some(results) => outcome::flonum(ctx, results[REMAINDER]),
        None => real_remainder(ctx, rounding, a, b),
    }
}

fn both(ctx: &Context, rounding: Rounding, a: &Value, b: &Value) -> Result<[Value; 2]> {
    if let Some((n, d)) = integers(a, b) {
        scale::admit_quotient(ctx, n, d)?;
        let (quotient, remainder) = n.divide(d, rounding, &ctx.meter)?;
        return Ok([outcome::exact(ctx, quotient)?, outcome::exact(ctx, remainder)?]);
    }
    match of_plain(ctx, rounding, true, a, b)? {
        Some([quotient, rest]) => {
            Ok([outcome::flonum(ctx, quotient)?, outcome::flonum(ctx, rest)?])
        }
        None => Division::new(ctx, rounding, a, b)?.both(),
    }
}

#[inline(never)]
fn real_remainder(ctx: &Context, rounding: Rounding, a: &Value, b: &Value) -> Result<Value> {
    let (x, y) = (operand::real(ctx, a, 0)?, operand::real(ctx, b, 1)?);
    if ctx.policy.zero_divisor_leaves_dividend && y.point.is_zero() {
        let format = Contagion::of([x, y]).widest();
        return if !has::FLONUMS || y.class == Class::Exact {
            outcome::unchanged(ctx, a)
        } else if has::FLOATS
            && (!ctx.makes_doubles() || [a, b].iter().any(|x| x.as_float().is_some()))
        {
            Target::new(ctx, format)?.convert_number(a)
        } else {
            exactness::INEXACT.apply(ctx, a)
        };
    }
    Division::new(ctx, rounding, a, b)?.remainder()
}

fn exact_quotient(ctx: &Context, rounding: Rounding, x: &Rational, y: &Rational) -> Result<Value> {
    scale::admit_quotient(ctx, x, y)?;
    outcome::exact(ctx, x.quotient(y, rounding, &ctx.meter)?)
}

fn integer_quotient(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    if !has::RATIOS {
        return quotient(ctx, Truncate, a, b);
    }
    let [x, y] = Division::new(ctx, Truncate, a, b)?.true_values()?;
    exact_quotient(ctx, Truncate, &x, &y)
}

/// `a` rounded to a multiple of `b`, exact if `b` is. The multiples of `b` and `-b` are the same.
fn to_multiple(ctx: &Context, rounding: Rounding, a: &Value, b: &Value) -> Result<Value> {
    operand::real(ctx, a, 0)?;
    let step = match b.as_rational() {
        // The size limit is for the result alone.
        Some(step) => step.abs(&ctx.meter)?.into(),
        None => arithmetic::ABS.apply(ctx, b).map_err(|error| error.renumber(|_| 1))?,
    };
    let division = Division::new(ctx, rounding, a, &step)?;
    let [x, y] = division.true_values()?;
    let count = || x.quotient(&y, rounding, &ctx.meter).map(Rational::from);
    match division.y.point {
        Real::Exact(step) => {
            scale::admit_multiple(ctx, &x, step)?;
            outcome::exact(ctx, count()?.mul(step, &ctx.meter)?)
        }
        step => {
            let count = count()?;
            if let Some(target) = Contagion::of([division.y]).target(ctx)? {
                return target.real(&target.arithmetic().apply(
                    Operation::Mul,
                    Real::Exact(&count),
                    step,
                )?);
            }
            let product = || Real::Exact(&count).apply(Operation::Mul, step, &ctx.meter);
            outcome::flonum(ctx, fpu::in_default_state(product)?)
        }
    }
}

/// Checked operands.
struct Division<'a> {
    ctx: &'a Context,
    rounding: Rounding,
    x: Operand<'a>,
    y: Operand<'a>,
}

impl<'a> Division<'a> {
    fn new(ctx: &'a Context, rounding: Rounding, a: &'a Value, b: &'a Value) -> Result<Self> {
        let (x, y) = (operand::real(ctx, a, 0)?, operand::real(ctx, b, 1)?);
        if y.point.is_zero() {
            // R6RS forbids a zero divisor only among exact operands.
            let (error, exact) = (Cause::DivideByZero.at(1), x.class.max(y.class) == Class::Exact);
            return Err(if exact { error } else { error.restriction() });
        }
        if x.point.is_infinite() || x.point.is_nan() && !ctx.policy.nan_has_no_primary_value {
            return Err(Cause::NotFinite.at(0).restriction());
        }
        Ok(Self { ctx, rounding, x, y })
    }

    // On i686, a call adds 10% to the instructions of a short ratio's quotient.
    #[cfg_attr(not(small), inline(always))]
    fn true_values(&self) -> Result<[Cow<'a, Rational>; 2]> {
        let (x, y) = (self.x.point, self.y.point);
        if let Some(index) = [x, y].iter().position(|point| !point.is_finite()) {
            return Err(Cause::NotFinite.at(index).restriction());
        }
        Ok([operand::true_value(self.ctx, x)?, operand::true_value(self.ctx, y)?])
    }

    #[inline(never)]
    fn quotient(&self) -> Result<Value> {
        has::need(has::RATIOS)?;
        match (self.x.to_exact(), self.y.to_exact()) {
            (Some(x), Some(y)) => exact_quotient(self.ctx, self.rounding, x, y),
            _ if self.has_float() => self.of_floats([QUOTIENT]).map(|[quotient]| quotient),
            _ => fpu::in_default_state(|| self.finish(self.primaries()?, QUOTIENT)),
        }
    }

    fn remainder(&self) -> Result<Value> {
        has::need(has::RATIOS)?;
        match (self.x.to_exact(), self.y.to_exact()) {
            (Some(x), Some(y)) => {
                scale::admit_remainder(self.ctx, self.rounding, x, y)?;
                outcome::exact(self.ctx, x.divide_rounding(y, self.rounding, &self.ctx.meter)?.1)
            }
            _ if self.has_float() => self.of_floats([REMAINDER]).map(|[rest]| rest),
            _ => fpu::in_default_state(|| self.finish(self.primaries()?, REMAINDER)),
        }
    }

    #[inline(never)]
    fn both(&self) -> Result<[Value; 2]> {
        has::need(has::RATIOS)?;
        if let (Some(x), Some(y)) = (self.x.to_exact(), self.y.to_exact()) {
            scale::admit_quotient(self.ctx, x, y)?;
            scale::admit_remainder(self.ctx, self.rounding, x, y)?;
            let (quotient, remainder) = x.divide_rounding(y, self.rounding, &self.ctx.meter)?;
            return Ok([outcome::exact(self.ctx, quotient)?, outcome::exact(self.ctx, remainder)?]);
        }
        if self.has_float() {
            return self.of_floats([QUOTIENT, REMAINDER]);
        }
        fpu::in_default_state(|| {
            let primaries = self.primaries()?;
            Ok([self.finish(primaries, QUOTIENT)?, self.finish(primaries, REMAINDER)?])
        })
    }

    #[inline]
    fn has_float(&self) -> bool {
        [self.x, self.y].iter().any(|x| matches!(x.point, Real::Float(_)))
    }

    #[inline]
    fn of_floats<const COUNT: usize>(&self, parts: [usize; COUNT]) -> Result<[Value; COUNT]> {
        let Self { ctx, rounding, x, y } = *self;
        let contagion = Contagion::of([x, y]);
        let target = contagion.target(ctx)?.ok_or(Cause::Internal)?;
        let results = target.arithmetic().divide(x.point, y.point, rounding)?;
        let mut values = [Value::OBJECT; COUNT];
        for (value, part) in values.iter_mut().zip(parts) {
            *value = contagion.float(ctx, target, &results[part])?;
        }
        Ok(values)
    }

    fn primaries(&self) -> Result<[Rounded; 2]> {
        has::need(has::FLONUMS)?;
        if let (Real::Flonum(x), Real::Flonum(y)) = (self.x.point, self.y.point) {
            let (quotient, remainder) = flonum::divide(x, y, self.rounding);
            if quotient.is_finite() {
                return Ok([quotient, remainder].map(Rounded::exactly));
            }
        }
        self.x.point.divide(self.y.point, self.rounding, &self.ctx.meter)
    }

    fn finish(&self, primaries: [Rounded; 2], part: usize) -> Result<Value> {
        let Self { ctx, rounding, x, y } = *self;
        let contagion = Contagion::of([x, y]);
        if let (Class::Exact, Some(dividend)) = (contagion.class, x.to_exact()) {
            // The divisor is an exact infinity: it goes in no times, or once too often.
            let quotient = primaries[QUOTIENT].value;
            if part == QUOTIENT {
                return Ok(Integer::from_i32(quotient as i32).into());
            } else if quotient == 0.0 {
                return outcome::exact(ctx, dividend.clone());
            }
        }
        let bounds = || -> Result<Bounds> {
            Ok(x.interval().divide(y.interval(), rounding, &ctx.meter)?[part])
        };
        contagion.real(ctx, primaries[part], bounds)
    }
}
