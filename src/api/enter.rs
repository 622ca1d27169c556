//! From a method into an operation's dispatch.
//!
//! The common case is compiled into the caller, and the general one is a call. An operation comes in
//! a closure so that each gets a function of its own, and only in a program that uses it.

use super::Number;
use crate::context::Context;
use crate::error::Result;
use crate::tower::dispatch::{Binary, Unary};
use crate::value::Value;

// As `binary`.
#[inline(always)]
pub fn unary<T>(ctx: &Context, x: &Number, operation: impl Fn() -> Unary<T>) -> Result<T> {
    #[inline(never)]
    fn generally<T>(ctx: &Context, x: &Number, of: impl Fn() -> Unary<T>) -> Result<T> {
        (of().general)(ctx, &x.0)
    }
    match (operation().common)(ctx, (&x.0).into()) {
        Some(result) => Ok(result),
        None => generally(ctx, x, operation),
    }
}

// In a caller's crate it would be a call, which adds half to a small comparison's instructions.
#[inline(always)]
pub fn binary<T>(
    ctx: &Context,
    a: &Number,
    b: &Number,
    operation: impl Fn() -> Binary<T>,
) -> Result<T> {
    #[inline(never)]
    fn generally<T>(
        ctx: &Context,
        a: &Number,
        b: &Number,
        of: impl Fn() -> Binary<T>,
    ) -> Result<T> {
        (of().general)(ctx, &a.0, &b.0)
    }
    match (operation().common)(ctx, (&a.0).into(), (&b.0).into()) {
        Some(result) => Ok(result),
        None => generally(ctx, a, b, operation),
    }
}

/// The public form of an operation's result.
pub trait Typed<T> {
    fn typed(self) -> T;
}

impl Typed<Number> for Value {
    #[inline]
    fn typed(self) -> Number {
        Number(self)
    }
}

impl<const N: usize, Tuple: From<[Number; N]>> Typed<Tuple> for [Value; N] {
    #[inline]
    fn typed(self) -> Tuple {
        self.map(Number).into()
    }
}
