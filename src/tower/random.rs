//! Random numbers from the context's generator. A range includes `min` and leaves out `max`.

use super::floats::Target;
use super::operand::{self, Class};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::complex::PartArithmetic;
use crate::kinds::float::{Dyadic, Quotient};
use crate::kinds::positional::RoundingMode;
use crate::kinds::random::{self, Source};
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::value::{Integer, Value};

fn source(ctx: &Context) -> impl Source {
    |words: &mut [u64]| ctx.random_words(words)
}

fn check_order<T: PartialOrd>(min: T, max: T) -> Result<()> {
    if min < max { Ok(()) } else { Err(Cause::EmptyRange.at(1)) }
}

fn check_finite(x: f64, index: usize) -> Result<f64> {
    if x.is_finite() { Ok(x) } else { Err(Cause::NotFinite.at(index)) }
}

/// Any fixnum.
pub fn word(ctx: &Context) -> Result<i64> {
    random::word(&mut source(ctx))
}

pub fn fixnum(ctx: &Context, min: i64, max: i64) -> Result<i64> {
    check_order(min, max)?;
    random::fixnum(&mut source(ctx), min, max)
}

pub fn flonum(ctx: &Context, min: f64, max: f64) -> Result<f64> {
    fpu::in_default_state(|| {
        check_order(check_finite(min, 0)?, check_finite(max, 1)?)?;
        random::flonum(&mut source(ctx), min, max)
    })
}

/// As `flonum`: a uniform real with 64 bits to spare, rounded down.
#[inline(never)]
fn float(ctx: &Context, target: Target, min: Real, max: Real) -> Result<Value> {
    let (meter, bits) = (&ctx.meter, target.format.precision() + 64);
    let end = |end: Real, index| {
        check_finite(end.sign_like(), index)?;
        target.real_in(target.arithmetic().alone(end)?.span(), RoundingMode::Ceiling)
    };
    let (min, max) = (end(min, 0)?, end(max, 1)?);
    let (low, high) = (operand::real(ctx, &min, 0)?.point, operand::real(ctx, &max, 1)?.point);
    check_finite(high.sign_like(), 1)?;
    low.compare(high, meter)?.filter(|order| order.is_lt()).ok_or(Cause::EmptyRange.at(1))?;
    let count = Integer::ONE.shift_left(bits, meter)?;
    let steps = random::integer(&mut source(ctx), &Integer::ZERO, &count, meter)?;
    let share = |end: Real, steps: &Integer| {
        let weight = Quotient::from(Dyadic::of_integer(steps, meter)?.scaled(-(bits as i64)));
        Quotient::of(end, meter)?.times(&weight, meter)
    };
    let point = share(low, &count.sub(&steps, meter)?)?.plus(&share(high, &steps)?, bits, meter)?;
    target.real_in(point.cut(bits, meter)?.span(), RoundingMode::Floor)
}

/// An exact integer between exact ends, and otherwise a float.
pub fn number(ctx: &Context, min: &Value, max: &Value) -> Result<Value> {
    let (low, high) = (operand::real(ctx, min, 0)?, operand::real(ctx, max, 1)?);
    if low.class == Class::Exact && high.class == Class::Exact {
        let (min, max) = (operand::exact_integer(min, 0)?, operand::exact_integer(max, 1)?);
        check_order(min, max)?;
        return outcome::exact(ctx, random::integer(&mut source(ctx), min, max, &ctx.meter)?);
    }
    if let Some(target) = Contagion::of([low, high]).target(ctx)? {
        return float(ctx, target, low.point, high.point);
    }
    // With both ends rounded up, the range holds the same doubles as before.
    let (low, high) = (low.point.to_flonum(&ctx.meter)?, high.point.to_flonum(&ctx.meter)?);
    check_finite(low.value, 0)?;
    check_finite(high.value, 1)?;
    Value::flonum(flonum(ctx, low.up(), high.up())?, &ctx.meter)
}
