//! What an entry does with a list of arguments, where it has no `Fixed` for their count.

use crate::context::Context;
use crate::error::Result;
use crate::tower::dispatch::Binary;
use crate::tower::nary::List;
use crate::tower::unboxed::Unboxed;
use crate::value::Value;

#[derive(Clone, Copy)]
pub enum Body {
    None,
    /// One result.
    One(fn(&Context, &[Value]) -> Result<Value>),
    /// Two results.
    Two(fn(&Context, &[Value]) -> Result<[Value; 2]>),
    /// Two results from exactly two arguments.
    Division(&'static Binary<[Value; 2]>),
    /// Whether each argument passes the entry's test of one.
    Every,
    /// One result from arguments that may end in a cycle.
    List(fn(&Context, List) -> Result<Value>),
    /// The result for no arguments, and the step that combines them from the left.
    Fixnums(i64, fn(i64, i64) -> Result<i64>),
    Flonums(f64, fn(f64, f64) -> Result<f64>),
}

pub fn boxed_pair<A: Unboxed, B: Unboxed>(
    ctx: &Context,
    results: impl Into<(A, B)>,
) -> Result<[Value; 2]> {
    let (first, second) = results.into();
    Ok([first.to_value(&ctx.meter)?, second.to_value(&ctx.meter)?])
}
