//! The short way through the four operations and the square root, for singles and long floats that
//! are finite and not zero. A long result is worked out and rounded in its own storage.

use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::float::{FloatFormat, span_of_small};
use crate::kinds::positional::RoundingMode;
use crate::limbs::floating::{self, Head, Span};
use crate::system::fpu;
use crate::tower::floats;
use crate::value::{Value, Word};

/// `None` leaves the operands to the general case.
// Each operation gets its own copy, since choosing between them costs a tenth of a short sum.
#[inline(always)]
pub fn apply(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Option<Result<Value>> {
    let (first, second) = (&mut 0, &mut 0);
    let (x, y, precision) = match (a.as_long(), b.as_long()) {
        (Some((x, own)), Some((y, other))) => (x, y, own.max(other)),
        (Some((x, own)), None) => (x, short_span(b, own, second)?, own),
        (None, Some((y, own))) => (short_span(a, own, first)?, y, own),
        (None, None) => return of_singles(ctx, operation, a, b).map(Ok),
    };
    (x.is_ordinary() && y.is_ordinary()).then_some(())?;
    let meter = &ctx.meter;
    Some(rounded(
        ctx,
        precision,
        #[inline(always)]
        |out| match operation {
            Add | Sub => {
                meter.charge(out.len())?;
                Ok(floating::sum(out, x, y.negate_if(operation == Sub)))
            }
            Mul => floating::product(out, x, y, meter),
            Divide => floating::quotient(out, x, y, meter),
        },
    ))
}

#[inline(never)]
pub fn sqrt(ctx: &Context, x: &Value) -> Option<Result<Value>> {
    let (x, precision) = x.as_long().filter(|(x, _)| x.is_ordinary() && !x.negative)?;
    Some(rounded(ctx, precision, |out| floating::root(out, x, &ctx.meter)))
}

/// A small integer, or an immediate double that is no wider than `precision`.
#[inline]
fn short_span<'a>(x: &Value, precision: u64, limb: &'a mut u64) -> Option<Span<'a>> {
    if let Some(n) = x.to_small() {
        return Some(span_of_small(n, limb));
    }
    let x = Word::from(x).to_flonum().filter(|_| precision >= FloatFormat::DOUBLE.precision())?;
    Some(FloatFormat::DOUBLE.decode(fpu::opaque_bits(x), limb))
}

// It is the whole of its caller.
#[inline(always)]
fn rounded(
    ctx: &Context,
    precision: u64,
    work: impl FnOnce(&mut [u64]) -> Result<Head>,
) -> Result<Value> {
    ctx.admit(precision)?;
    let format = FloatFormat::long(precision);
    Value::long(
        precision,
        format.len(),
        &ctx.meter,
        #[inline(always)]
        |out| {
            let (head, mode) = (work(out)?, floats::rounding(ctx));
            if head.order == Span::ZERO {
                return Ok((mode == RoundingMode::Floor, head.order));
            }
            let fitted = format.grid().round(out, head, mode);
            floats::check_range(ctx, fitted).map(|()| (head.negative, fitted.order))
        },
    )
}

/// As with doubles, the processor does it, for a result that no policy or flag has a rule for.
#[inline]
fn of_singles(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Option<Value> {
    const EXACT: u64 = 1 << f32::MANTISSA_DIGITS;
    (has::SINGLES && (a.to_single().is_some() || b.to_single().is_some())).then_some(())?;
    let single = |x: &Value| {
        let small =
            || x.to_small().filter(|n| n.unsigned_abs() <= EXACT).map(|n| fpu::pinned(n) as f32);
        x.to_single().map(f32::from_bits).or_else(small)
    };
    let (x, y) =
        single(a).zip(single(b)).filter(|_| floats::rounding(ctx) == RoundingMode::HalfEven)?;
    let result = match operation {
        Add => x + y,
        Sub => x - y,
        Mul => x * y,
        Divide => x / y,
    };
    Value::single(result.to_bits()).ok().filter(|_| result.is_normal())
}
