//! The short way through the four operations and the square root, for singles and long floats that
//! are finite and not zero. A long result is worked out and rounded in its own storage.

use super::by_kind;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::float::{FloatFormat, Grid, MOST_ORDER, span_of_small};
use crate::kinds::positional::RoundingMode;
use crate::limbs::floating::{self, Head, Span, by_length, short};
use crate::system::fpu;
use crate::tower::floats;
use crate::value::{Value, Word};

/// For operands of which one is a single or a long float.
// It only chooses a function, and each entrance holds its own operation alone.
#[inline(always)]
pub fn apply(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let precision = |x: &Value| x.as_long().map_or(0, |(_, precision)| precision);
    let precision = precision(a).max(precision(b));
    match operation {
        _ if precision == 0 => of_singles(ctx, operation, a, b),
        Add | Sub => by_precision::<{ Add as u8 }>(ctx, operation, a, b, precision),
        Mul => by_precision::<{ Mul as u8 }>(ctx, Mul, a, b, precision),
        Divide => by_precision::<{ Divide as u8 }>(ctx, Divide, a, b, precision),
    }
}

/// `KIND` is the operation, but `Add` for either sign.
// As `apply`.
#[inline(always)]
fn by_precision<const KIND: u8>(
    ctx: &Context,
    operation: Operation,
    a: &Value,
    b: &Value,
    precision: u64,
) -> Result<Value> {
    by_length!(FloatFormat::long(precision).len(), LEN in [1, 2, 3, 4, 5, 6] => {
        return of_short::<KIND, LEN>(ctx, operation, a, b, precision);
    });
    // A product of 7 or 8 limbs is no faster unrolled.
    if KIND != Mul as u8 {
        by_length!(FloatFormat::long(precision).len(), LEN in [7, 8] => {
            return of_short::<KIND, LEN>(ctx, operation, a, b, precision);
        });
    }
    of_long::<KIND>(ctx, operation, a, b, precision)
}

#[inline(never)]
fn of_short<const KIND: u8, const LEN: usize>(
    ctx: &Context,
    operation: Operation,
    a: &Value,
    b: &Value,
    precision: u64,
) -> Result<Value> {
    let (first, second, mut limbs) = (&mut 0, &mut 0, [0; LEN]);
    if let Some(x) = span(a, first)
        && let Some(y) = span(b, second)
        && let Some(head) = match [Add, Sub, Mul, Divide][usize::from(KIND)] {
            Add | Sub => short::sum(&mut limbs, x, y.negate_if(operation == Sub)),
            Mul => short::product(&mut limbs, x, y),
            Divide => short::quotient(&mut limbs, x, y),
        }
        && is_plain(ctx, precision, head.order)
    {
        return nearest(ctx, precision, limbs, head);
    }
    of_long::<KIND>(ctx, operation, a, b, precision)
}

#[inline(never)]
fn of_long<const KIND: u8>(
    ctx: &Context,
    operation: Operation,
    a: &Value,
    b: &Value,
    precision: u64,
) -> Result<Value> {
    let (first, second, meter) = (&mut 0, &mut 0, &ctx.meter);
    let (Some(x), Some(y)) = (ordinary(a, precision, first), ordinary(b, precision, second)) else {
        return by_kind::apply(ctx, operation, a, b);
    };
    rounded(
        ctx,
        precision,
        #[inline(always)]
        |out| match [Add, Sub, Mul, Divide][usize::from(KIND)] {
            Add | Sub => {
                meter.charge(out.len())?;
                Ok(floating::sum(out, &x, &y.negate_if(operation == Sub)))
            }
            Mul => floating::product(out, &x, &y, meter),
            Divide => floating::quotient(out, &x, &y, meter),
        },
    )
}

/// `None` leaves the operand to the general case.
#[inline]
pub fn sqrt(ctx: &Context, x: &Value) -> Option<Result<Value>> {
    #[inline(never)]
    fn of_short<const LEN: usize>(ctx: &Context, value: &Value) -> Result<Value> {
        let mut limbs = [0; LEN];
        if let Some((x, precision)) = value.as_long()
            && let Some(head) = short::root(&mut limbs, x)
            && is_plain(ctx, precision, 0)
        {
            return nearest(ctx, precision, limbs, head);
        }
        of_long(ctx, value)
    }
    #[inline(never)]
    fn of_long(ctx: &Context, x: &Value) -> Result<Value> {
        let (x, precision) = x.as_long().ok_or(Cause::Internal)?;
        rounded(ctx, precision, |out| floating::root(out, &x, &ctx.meter))
    }
    let (_, precision) = x.as_long().filter(|(x, _)| x.is_ordinary() && !x.negative)?;
    by_length!(FloatFormat::long(precision).len(), LEN in [1, 2, 3, 4] => {
        return Some(of_short::<LEN>(ctx, x));
    });
    Some(of_long(ctx, x))
}

/// That of a long float or a small integer.
// It stays in registers.
#[inline(always)]
fn span<'a>(x: &'a Value, limb: &'a mut u64) -> Option<Span<'a>> {
    match x.as_long() {
        Some((span, _)) => Some(span),
        None => Some(span_of_small(x.to_small()?, limb)),
    }
}

/// `span`, or that of an immediate double that is no wider than `precision`, if it has limbs.
// As `span`.
#[inline(always)]
fn ordinary<'a>(x: &'a Value, precision: u64, limb: &'a mut u64) -> Option<Span<'a>> {
    let Span { negative, order, limbs } = match Word::from(x).to_flonum() {
        Some(_) if precision < FloatFormat::DOUBLE.precision() => return None,
        Some(x) => FloatFormat::DOUBLE.decode(fpu::opaque_bits(x), limb),
        None => span(x, limb)?,
    };
    if limbs.is_empty() { None } else { Some(Span { negative, order, limbs }) }
}

/// Whether a result of that order rounds to nearest, far from every limit.
#[inline]
fn is_plain(ctx: &Context, precision: u64, order: i64) -> bool {
    ctx.rounding_code() == 0 && order.abs() < MOST_ORDER - 1 && ctx.admit(precision).is_ok()
}

// The limbs go from registers to where the number stays.
#[inline(always)]
fn nearest<const LEN: usize>(
    ctx: &Context,
    precision: u64,
    limbs: [u64; LEN],
    head: Head,
) -> Result<Value> {
    Value::long(
        precision,
        LEN,
        &ctx.meter,
        #[inline(always)]
        |out| {
            out.copy_from_slice(&limbs);
            Ok((
                head.negative,
                Grid::round_in_range(out, head, precision, RoundingMode::HalfEven).order,
            ))
        },
    )
}

// It is the whole of its caller.
#[inline(always)]
fn rounded(
    ctx: &Context,
    precision: u64,
    work: impl FnOnce(&mut [u64]) -> Result<Head>,
) -> Result<Value> {
    #[inline(never)]
    fn otherwise(
        ctx: &Context,
        precision: u64,
        out: &mut [u64],
        head: Head,
    ) -> Result<(bool, i64)> {
        let mode = floats::rounding(ctx);
        if head.order == Span::ZERO {
            return Ok((mode == RoundingMode::Floor, head.order));
        }
        let fitted = FloatFormat::long(precision).grid().round(out, head, mode);
        floats::check_range(ctx, fitted).map(|()| (head.negative, fitted.order))
    }
    ctx.admit(precision)?;
    Value::long(
        precision,
        FloatFormat::long(precision).len(),
        &ctx.meter,
        #[inline(always)]
        |out| {
            let Head { negative, order, rest } = work(out)?;
            if !is_plain(ctx, precision, order) {
                return otherwise(ctx, precision, out, Head { negative, order, rest });
            }
            let head = Head { negative, order, rest };
            Ok((negative, Grid::round_in_range(out, head, precision, RoundingMode::HalfEven).order))
        },
    )
}

#[inline(never)]
fn of_singles(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    by_processor(ctx, operation, a, b).map_or_else(|| by_kind::apply(ctx, operation, a, b), Ok)
}

/// As with doubles, the processor does it, for a result that no policy or flag has a rule for.
#[inline]
fn by_processor(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Option<Value> {
    const EXACT: u64 = 1 << f32::MANTISSA_DIGITS;
    has::SINGLES.then_some(())?;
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
