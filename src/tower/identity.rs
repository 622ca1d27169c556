//! `eqv`, which depends on no dialect, and the general equivalence predicates.

use super::dispatch::{Binary, family};
use super::{nary, operand};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::limbs::floating::Span;
use crate::value::Sort;
use crate::value::Word;
use crate::value::{Bounded, Float, Value, View};

/// A double's identity: zeros differ by sign, and all NaNs are one.
#[inline]
pub fn of_double(x: f64) -> u64 {
    if Bits::of(x).is_nan() { f64::NAN.to_bits() } else { x.to_bits() }
}

/// A single's or a long float's: its format, its order and its sign, and its limbs.
pub fn of_float<'a>(x: Float<'a>, limb: &'a mut u64) -> ([u64; 3], &'a [u64]) {
    let (format, x) = (x.format(), x.span(limb).stripped());
    let negative = x.negative && x.order != Span::NAN;
    (
        [2 * format.precision() + u64::from(format.is_long()), x.order as u64, negative.into()],
        x.limbs,
    )
}

/// A bound is a true value, so its zero has no sign.
pub fn of_bounded(x: &Bounded) -> [u64; 4] {
    let end = |end: f64| Bits::of(end).rank() as u64;
    [of_double(x.primary), end(x.lower), end(x.upper), x.robust.into()]
}

/// Of two objects that are not errors.
pub const EQV: Binary<bool> = Binary::new(eqv_commonly, |_, a, b| Ok(eqv(a, b)));

/// A number has one form, so words of different sorts differ.
// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn eqv_commonly(_: &Context, a: Word, b: Word) -> Option<bool> {
    if a.to_smalls(b).is_some() {
        return Some(a.is(b));
    }
    let (first, other) = if a.is_immediate() { (b, a) } else { (a, b) };
    match first.sort() {
        Sort::Big(_) | Sort::LongRatio(..) if other.to_flonum().is_none() => {
            are_plainly_distinct(first, other).then_some(false)
        }
        Sort::Other => None,
        Sort::Complex(z) if !other.is_immediate() => {
            Some(z.map(of_double) == other.value()?.to_inexact_parts()?.map(of_double))
        }
        _ => match (first.to_flonum(), other.to_flonum()) {
            (Some(x), Some(y)) => Some(of_double(x) == of_double(y)),
            (_, y) => (y.is_some() || other.is_exact_immediate()).then(|| a.is(b)),
        },
    }
}

/// Whether a boxed rational and another rational differ in their sorts, or in their lowest limbs.
// On i686, a call adds half to the instructions of telling two integers apart.
#[inline(always)]
pub(super) fn are_plainly_distinct(boxed: Word, other: Word) -> bool {
    match boxed.sort() {
        Sort::Big(_) | Sort::LongRatio(..) if other.is_immediate() => other.is_exact_immediate(),
        Sort::Big(x) => other.as_big().is_some_and(|y| x.limbs()[0] != y.limbs()[0]),
        Sort::LongRatio(_, [x, _]) => {
            matches!(other.sort(), Sort::LongRatio(_, [y, _]) if x.low_limb() != y.low_limb())
        }
        _ => false,
    }
}

fn eqv(a: &Value, b: &Value) -> bool {
    let same = |x: f64, y: f64| of_double(x) == of_double(y);
    match (a.view(), b.view()) {
        (View::Rational(x), View::Rational(y)) => x == y,
        (View::Flonum(x), View::Flonum(y)) => same(x, y),
        (View::ExactComplex(a, b), View::ExactComplex(c, d)) => a == c && b == d,
        (View::InexactComplex(a, b), View::InexactComplex(c, d)) => same(a, c) && same(b, d),
        (View::Float(x), View::Float(y)) => same_floats(x, y),
        (View::FloatComplex(a, b), View::FloatComplex(c, d)) => {
            same_floats(a, c) && same_floats(b, d)
        }
        (View::Bounded(x), View::Bounded(y)) => of_bounded(x) == of_bounded(y),
        _ => a.is(b),
    }
}

#[inline(never)]
fn same_floats(x: Float, y: Float) -> bool {
    of_float(x, &mut 0) == of_float(y, &mut 0)
}

/// How an equivalence predicate compares strings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strings {
    ByIdentity,
    ByContent,
}

family! {
    Binary<bool>(a, b) = same_commonly, same;
    SAME_OBJECT = Strings::ByIdentity, SAME_CONTENT = Strings::ByContent
}

#[inline]
fn same_commonly(ctx: &Context, _: Strings, a: Word, b: Word) -> Option<bool> {
    (EQV.common)(ctx, a, b)
}

fn same(ctx: &Context, strings: Strings, a: &Value, b: &Value) -> Result<bool> {
    match (a.as_rational(), b.as_rational()) {
        (Some(x), Some(y)) => Ok(x == y),
        _ => all_same(ctx, &[a.clone(), b.clone()], strings),
    }
}

/// Whether all the items are one object. Only the host can tell two of its own apart.
pub fn all_same(ctx: &Context, items: &[Value], strings: Strings) -> Result<bool> {
    if items.len() > 1 && items.iter().all(|item| item.is(&Value::OBJECT)) {
        return Err(Cause::NotNumber.at(0));
    }
    for pair in items.windows(2) {
        nary::visit(ctx, &pair[1])?;
        // Their text is lost, so they cannot be told apart either.
        if pair.iter().all(operand::is_foreign_string) {
            return Err(Cause::Encoding.at(0));
        }
        let same = match (pair[0].view(), pair[1].view()) {
            (View::Text(a), View::Text(b)) if strings == Strings::ByContent => a == b,
            _ => eqv(&pair[0], &pair[1]),
        };
        if !same {
            return Ok(false);
        }
    }
    Ok(true)
}
