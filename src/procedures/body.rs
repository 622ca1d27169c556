//! What an entry does with a list of arguments, where it has no `Fixed` for their count.

use super::fixed::Fixed;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::tower::compare::{self, Relation};
use crate::tower::dispatch::Binary;
use crate::tower::nary::List;
use crate::tower::predicates;
use crate::tower::unboxed::Unboxed;
use crate::value::Value;

pub type OnArguments<T> = fn(&Context, &[Value]) -> Result<T>;
pub type OfFixnums = fn(i64, i64) -> Result<i64>;
pub type OfFlonums = fn(f64, f64) -> f64;

#[derive(Clone, Copy)]
pub enum Body {
    None,
    Number(OnArguments<Value>),
    Pair(OnArguments<[Value; 2]>),
    /// Two results from exactly two arguments.
    Division(&'static Binary<[Value; 2]>),
    Test(OnArguments<bool>),
    /// Whether each argument passes the test.
    Every(Fixed<1>),
    Chain(Relation),
    List(fn(&Context, List) -> Result<Value>),
    /// The result for no arguments, and the step that combines them from the left.
    Fixnums(i64, OfFixnums),
    Flonums(f64, OfFlonums),
}

impl Body {
    pub fn takes_cycles(self) -> bool {
        matches!(self, Self::Every(_) | Self::Chain(_) | Self::List(_))
    }

    /// The second value is a result only of a `Pair` or a `Division`.
    pub fn apply(self, ctx: &Context, list: List) -> Result<[Value; 2]> {
        let args = list.items;
        let result = match self {
            Self::None => return Err(Cause::Arity.into()),
            Self::Number(body) => body(ctx, args)?,
            Self::Pair(body) => return body(ctx, args),
            Self::Division(operation) => return operation.apply(ctx, &args[0], &args[1]),
            Self::Test(body) => body(ctx, args)?.into(),
            Self::Every(test) => {
                predicates::all(ctx, |x| Ok(test.apply(ctx, [x])?.is(&true.into())), args)?.into()
            }
            Self::Chain(relation) => compare::chain(ctx, relation, list)?.into(),
            Self::List(body) => body(ctx, list)?,
            Self::Fixnums(empty, step) => i64::fold(ctx, args, empty, step)?,
            Self::Flonums(empty, step) => f64::fold(ctx, args, empty, |x, y| Ok(step(x, y)))?,
        };
        Ok([result, Value::OBJECT])
    }
}
