//! What an entry does with one argument, with two, and with any other count.

use crate::context::Context;
use crate::error::{Cause, Result};
use crate::tower::compare::{self, Relation};
use crate::tower::dispatch::{Binary, Unary};
use crate::tower::nary::List;
use crate::tower::predicates::{self, Predicate};
use crate::tower::unboxed::Unboxed;
use crate::value::{Value, Word};

pub type OnArguments<T> = fn(&Context, &[Value]) -> Result<T>;
pub type OfFixnums = fn(i64, i64) -> Result<i64>;
pub type OfFlonums = fn(f64, f64) -> f64;

#[derive(Clone, Copy)]
pub enum OfOne {
    /// Left to `OfAny`.
    None,
    Number(&'static Unary),
    Test(&'static Predicate),
    Fixnum(fn(i64) -> Result<i64>),
    Flonum(fn(f64) -> f64),
}

#[derive(Clone, Copy)]
pub enum OfTwo {
    /// Left to `OfAny`.
    None,
    Number(&'static Binary),
    Test(&'static Binary<bool>),
    /// Its two results are not among those that `commonly` and `generally` give.
    Pair(&'static Binary<[Value; 2]>),
    Fixnums(OfFixnums),
    Flonums(OfFlonums),
}

#[derive(Clone, Copy)]
pub enum OfAny {
    None,
    Number(OnArguments<Value>),
    Pair(OnArguments<[Value; 2]>),
    Test(OnArguments<bool>),
    Every(&'static Predicate),
    Chain(Relation),
    List(fn(&Context, List) -> Result<Value>),
    /// The result for no arguments, and the step that combines them from the left.
    Fixnums(i64, OfFixnums),
    Flonums(f64, OfFlonums),
}

impl OfOne {
    #[inline(always)]
    pub fn commonly(self, ctx: &Context, x: Word) -> Option<Value> {
        match self {
            Self::Number(operation) => (operation.common)(ctx, x),
            Self::Test(predicate) => (predicate.common)(ctx, x).map(Value::from),
            Self::Fixnum(function) => Value::small(function(x.to_small()?).ok()?),
            Self::Flonum(function) => Value::immediate_flonum(function(x.to_flonum()?)),
            Self::None => None,
        }
    }

    #[inline(always)]
    pub fn generally(self, ctx: &Context, x: &Value) -> Option<Result<Value>> {
        Some(match self {
            Self::Number(operation) => (operation.general)(ctx, x),
            Self::Test(predicate) => (predicate.general)(ctx, x).map(Value::from),
            Self::Fixnum(function) => i64::of_one(ctx, x, function),
            Self::Flonum(function) => f64::of_one(ctx, x, |x| Ok(function(x))),
            Self::None => return None,
        })
    }
}

impl OfTwo {
    #[inline(always)]
    pub fn commonly(self, ctx: &Context, a: Word, b: Word) -> Option<Value> {
        match self {
            Self::Number(operation) => (operation.common)(ctx, a, b),
            Self::Test(relation) => (relation.common)(ctx, a, b).map(Value::from),
            Self::Fixnums(function) => {
                let (a, b) = a.to_smalls(b)?;
                Value::small(function(a, b).ok()?)
            }
            Self::Flonums(function) => {
                Value::immediate_flonum(function(a.to_flonum()?, b.to_flonum()?))
            }
            Self::None | Self::Pair(_) => None,
        }
    }

    #[inline(always)]
    pub fn generally(self, ctx: &Context, a: &Value, b: &Value) -> Option<Result<Value>> {
        Some(match self {
            Self::Number(operation) => (operation.general)(ctx, a, b),
            Self::Test(relation) => (relation.general)(ctx, a, b).map(Value::from),
            Self::Fixnums(function) => i64::of_two(ctx, a, b, function),
            Self::Flonums(function) => f64::of_two(ctx, a, b, |x, y| Ok(function(x, y))),
            Self::None | Self::Pair(_) => return None,
        })
    }
}

impl OfAny {
    pub fn takes_cycles(self) -> bool {
        matches!(self, Self::Every(_) | Self::Chain(_) | Self::List(_))
    }

    /// The second value is a result only of a `Pair`.
    pub fn apply(self, ctx: &Context, list: List) -> Result<[Value; 2]> {
        let args = list.items;
        let result = match self {
            Self::None => return Err(Cause::Arity.into()),
            Self::Number(body) => body(ctx, args)?,
            Self::Pair(body) => return body(ctx, args),
            Self::Test(body) => body(ctx, args)?.into(),
            Self::Every(predicate) => predicates::all(ctx, predicate, args)?.into(),
            Self::Chain(relation) => compare::chain(ctx, relation, list)?.into(),
            Self::List(body) => body(ctx, list)?,
            Self::Fixnums(empty, step) => i64::fold(ctx, args, empty, step)?,
            Self::Flonums(empty, step) => f64::fold(ctx, args, empty, |x, y| Ok(step(x, y)))?,
        };
        Ok([result, Value::OBJECT])
    }
}
