//! `+`, `-`, `*` and `/` on argument lists, which may end in one of Kernel's cycles.

use super::arithmetic;
use super::dispatch::Unary;
use super::operand::{self, Operand};
use super::outcome::{self, Contagion};
use super::scale::Scale;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::Operation;
use crate::kinds::bounds::Bounds;
use crate::kinds::complex::ExactParts;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::value::{Integer, Value};
use std::slice;

/// Work charged for visiting one argument, besides its size.
const VISIT_WORK: usize = 30;

/// An argument list whose last `cycle` items repeat for ever.
#[derive(Clone, Copy)]
pub struct List<'a> {
    pub items: &'a [Value],
    cycle: usize,
}

impl<'a> List<'a> {
    pub fn new(items: &'a [Value], cycle: usize) -> Result<Self> {
        if cycle > items.len() { Err(Cause::Invalid.into()) } else { Ok(Self { items, cycle }) }
    }

    /// Where the cycle starts, if there is one.
    pub fn cycle_start(self) -> Option<usize> {
        (self.cycle > 0).then(|| self.items.len() - self.cycle)
    }

    fn cycle(self) -> &'a [Value] {
        &self.items[self.items.len() - self.cycle..]
    }

    /// The items before the cycle, after skipping `skipped`. Skipping into the cycle leaves the
    /// rest of its first round.
    fn prefix(self, skipped: usize) -> &'a [Value] {
        let start = self.items.len() - self.cycle;
        if skipped <= start { &self.items[skipped..start] } else { &self.items[skipped..] }
    }
}

/// Charges for a pass over `value`, so that a long list can be stopped.
#[inline]
pub fn visit(ctx: &Context, value: &Value) -> Result<()> {
    let limbs = value.as_rational().map_or_else(|| value.heap_size() / 8, |q| q.heap_limbs());
    ctx.meter.charge(VISIT_WORK + limbs)
}

/// Combines items that are not empty in a balanced tree, which keeps exact operands of like size.
pub fn balanced(
    ctx: &Context,
    items: &[Value],
    combine: &impl Fn(&Value, &Value) -> Result<Value>,
) -> Result<Value> {
    let result = match items {
        [only] => only.clone(),
        [a, b] => combine(a, b)?,
        _ => {
            let (left, right) = items.split_at(items.len() / 2);
            combine(&balanced(ctx, left, combine)?, &balanced(ctx, right, combine)?)?
        }
    };
    visit(ctx, &result)?;
    Ok(result)
}

/// `-` of one argument, which a dialect that takes the tail whole does not have.
pub const LONE_SUB: Unary = Unary::new(
    |ctx, z| (arithmetic::NEGATE.common)(ctx, z).filter(|_| !ctx.policy.inverse_of_whole_tail),
    |ctx, z| apply_to_many(ctx, Operation::Sub, List::new(slice::from_ref(z), 0)?),
);

pub fn apply(ctx: &Context, operation: Operation, list: List) -> Result<Value> {
    let on_two = arithmetic::of(operation);
    let from_left =
        matches!(operation, Operation::Add | Operation::Mul) || !ctx.policy.inverse_of_whole_tail;
    let common = match list.items {
        _ if list.cycle > 0 => None,
        [a, b] => return on_two.apply(ctx, a, b),
        [z] if operation == Operation::Sub => (LONE_SUB.common)(ctx, z.into()),
        items => from_left.then(|| on_two.fold_commonly(ctx, items)).flatten(),
    };
    common.map_or_else(|| apply_to_many(ctx, operation, list), Ok)
}

fn apply_to_many(ctx: &Context, operation: Operation, list: List) -> Result<Value> {
    for (index, item) in list.items.iter().enumerate() {
        operand::combinable(ctx, item, index)?;
        if list.cycle_start().is_some_and(|start| index >= start) {
            operand::real(ctx, item, index)?;
        }
        ctx.meter.charge(VISIT_WORK)?;
    }
    let inverse = match operation {
        Operation::Add | Operation::Mul => {
            return total(ctx, operation, list.prefix(0), list.cycle());
        }
        Operation::Sub => Operation::Add,
        Operation::Divide => Operation::Mul,
    };
    let whole_tail = ctx.policy.inverse_of_whole_tail;
    match list.items {
        [] => Err(Cause::Arity.into()),
        [_] if list.cycle == 0 && whole_tail => Err(Cause::Arity.into()),
        [only] if list.cycle == 0 && operation == Operation::Sub => {
            arithmetic::NEGATE.apply(ctx, only)
        }
        [only] if list.cycle == 0 => arithmetic::RECIPROCAL.apply(ctx, only),
        [first, rest @ ..] => {
            // Exact arithmetic is associative, so there too the tail can be combined first.
            let grouped = whole_tail || list.cycle > 0;
            let taken =
                if grouped { list.items.len() } else { finite_exact_run(list.items).max(1) };
            if operation == Operation::Divide && list.cycle == 0 {
                admit_quotient(ctx, first, &rest[..taken - 1])?;
            }
            let start = if taken == 1 && !grouped {
                first.clone()
            } else {
                let prefix = if grouped { list.prefix(1) } else { &rest[..taken - 1] };
                let tail = total(ctx, inverse, prefix, list.cycle())?;
                // A fault in the combined tail is one argument's only if that is alone, or zero.
                let culprit = rest.iter().position(|item| rest.len() == 1 || is_zero(item));
                let blame = |cause: Cause| match culprit {
                    Some(index) => cause.at(index + 1),
                    // An infinite tail is a fault only under an infinite dividend.
                    None if cause == Cause::NotFinite => cause.at(0),
                    None => cause.into(),
                };
                arithmetic::of(operation)
                    .apply(ctx, first, &tail)
                    .map_err(|error| error.argument().map_or(error, |_| blame(error.cause())))?
            };
            fold(ctx, operation, start, list.items, taken)
        }
    }
}

fn is_zero(value: &Value) -> bool {
    operand::number(value, 0).is_ok_and(|z| z.to_complex().is_zero())
}

fn exact_parts(value: &Value) -> Option<ExactParts<'_>> {
    operand::number(value, 0).ok()?.to_complex().to_exact_parts()
}

fn finite_exact_run(items: &[Value]) -> usize {
    items.iter().map_while(exact_parts).count()
}

/// Applies `operation` from the left to `start` and the items from `from` on.
fn fold(
    ctx: &Context,
    operation: Operation,
    mut start: Value,
    items: &[Value],
    from: usize,
) -> Result<Value> {
    for (index, item) in items.iter().enumerate().skip(from) {
        start = arithmetic::of(operation)
            .apply(ctx, &start, item)
            .map_err(|error| error.renumber(|_| index))?;
        visit(ctx, item)?;
    }
    Ok(start)
}

/// The sum or the product of numbers.
fn total(ctx: &Context, operation: Operation, prefix: &[Value], cycle: &[Value]) -> Result<Value> {
    if cycle.is_empty() {
        return acyclic_total(ctx, operation, prefix);
    }
    has::need(has::FLONUMS)?;
    let round = acyclic_total(ctx, operation, cycle)?;
    let limit = match operation {
        Operation::Add => repeated_sum(ctx, &round, cycle)?,
        _ => repeated_product(ctx, operand::real(ctx, &round, 0)?, cycle)?,
    };
    if prefix.is_empty() {
        return Ok(limit);
    }
    arithmetic::of(operation).apply(ctx, &acyclic_total(ctx, operation, prefix)?, &limit)
}

fn acyclic_total(ctx: &Context, operation: Operation, items: &[Value]) -> Result<Value> {
    let is_exact = |item: &&Value| operand::number(item, 0).is_ok_and(|z| z.is_exact());
    // Inexact operands must be taken in order; the exact ones before them need not be.
    let exact = &items[..items.iter().take_while(is_exact).count()];
    let start = match (operation, exact, items.first()) {
        (Operation::Add, _, None) => return Ok(Integer::ZERO.into()),
        (_, _, None) => return Ok(Integer::ONE.into()),
        (_, _, Some(only)) if items.len() == 1 => outcome::unchanged(ctx, only)?,
        (_, [] | [_], Some(first)) => first.clone(),
        (Operation::Mul, ..) if !admit_product(ctx, exact)? => Integer::ZERO.into(),
        _ => balanced(ctx, exact, &|a, b| arithmetic::of(operation).apply(ctx, a, b))?,
    };
    fold(ctx, operation, start, items, exact.len().max(1))
}

/// The scale of a product of finite exact numbers, or `Some(None)` if one is zero.
fn product_scale(ctx: &Context, factors: &[Value]) -> Result<Option<Option<Scale>>> {
    let mut product = Some(Scale::ONE);
    for factor in factors {
        // An infinity has its own rules.
        let Some(parts) = exact_parts(factor) else { return Ok(None) };
        product = product.zip(Scale::of(parts)).map(|(product, factor)| product.times(factor));
        ctx.meter.charge(VISIT_WORK)?;
    }
    Ok(Some(product))
}

/// Refuses an exact product that is sure to pass the size limit. False if it is zero.
fn admit_product(ctx: &Context, factors: &[Value]) -> Result<bool> {
    let Some(product) = product_scale(ctx, factors)? else { return Ok(true) };
    product.map_or(Ok(false), |product| product.admit(ctx).map(|()| true))
}

/// Refuses an exact quotient that is sure to pass the size limit, before its divisors are multiplied.
fn admit_quotient(ctx: &Context, dividend: &Value, divisors: &[Value]) -> Result<()> {
    let add_limbs = |sum: usize, q: &Value| sum.checked_add(q.as_rational()?.heap_limbs() + 1);
    let limbs = divisors.iter().chain([dividend]).try_fold(0, add_limbs);
    if limbs.is_some_and(|limbs| ctx.has_room_for(limbs)) {
        return Ok(());
    }
    match (exact_parts(dividend).and_then(Scale::of), product_scale(ctx, divisors)?.flatten()) {
        (Some(dividend), Some(divisor)) => dividend.times(divisor.power(-1)).admit(ctx),
        _ => Ok(()),
    }
}

/// Infinity times one round's sum, except that a cycle of zeros sums to zero.
fn repeated_sum(ctx: &Context, round: &Value, cycle: &[Value]) -> Result<Value> {
    if !cycle.iter().all(is_zero) {
        return arithmetic::of(Operation::Mul).apply(ctx, round, &outcome::exact_infinity(1.0));
    }
    let round = operand::real(ctx, round, 0)?;
    Contagion::of([round]).at_infinity().real(ctx, Rounded::exactly(0.0), || {
        let Bounds { lower, upper, .. } = round.interval().to_bounds(&ctx.meter)?;
        let limit = |end: f64| if end == 0.0 { 0.0 } else { end * f64::INFINITY };
        Ok(Bounds::new(limit(lower), limit(upper)).defined_if(lower == upper))
    })
}

fn repeated_product(ctx: &Context, round: Operand, cycle: &[Value]) -> Result<Value> {
    let meter = &ctx.meter;
    let against = |x: Real, bound: f64| x.compare(Real::Flonum(bound), meter);
    // Zero inside the unit interval, infinity above it, and no value at 1 or from -1 down.
    let limit = |x: Real| -> Result<Rounded> {
        Ok(Rounded::exactly(match (against(x, -1.0)?, against(x, 1.0)?) {
            (_, Some(order)) if order.is_gt() => f64::INFINITY,
            (Some(low), Some(high)) if low.is_gt() && high.is_lt() => 0.0,
            _ => f64::NAN,
        }))
    };
    let bounds = || {
        let interval = round.interval();
        let (low, high) = (limit(interval.lower)?.value, limit(interval.upper)?.value);
        let anything = Bounds::new(0.0, f64::INFINITY).defined_if(false);
        Ok(if low == high { Bounds::new(low, high) } else { anything })
    };
    let contagion = Contagion::of([round]).at_infinity();
    for item in cycle {
        let order = against(operand::real(ctx, item, 0)?.point, 1.0)?;
        if !order.is_some_and(|order| order.is_eq()) {
            return contagion.real(ctx, limit(round.point)?, bounds);
        }
    }
    let point = round.interval().is_point();
    contagion.rational(ctx, Integer::ONE.into(), |one| {
        if point { Ok(Bounds::around(one)) } else { bounds() }
    })
}
