//! An entry's way into a dispatch, for exactly one argument or exactly two.

use crate::context::{Context, DEFAULT};
use crate::error::{Cause, Error, Result, Status};
use crate::system::barrier;
use crate::tower::dispatch::{Binary, Unary};
use crate::tower::unboxed::Unboxed;
use crate::value::{Slot, Value, Word};

/// What takes a call that is not a common case. It is a C function, and so cannot unwind.
pub type Rest<const N: usize> =
    extern "C" fn(Option<&Context>, &Fixed<N>, &[Word; N], &Slot) -> Status;

#[derive(Clone, Copy)]
pub struct Fixed<const N: usize> {
    /// Stores the common case's result, or else jumps to the `Rest`. So a caller that jumps here
    /// keeps no registers and needs no stack frame, which is most of what a small sum would cost.
    /// No context means the default one, which most common cases never need to look up.
    pub entrance: extern "C" fn(Option<&Context>, &Self, &[Word; N], Rest<N>, &Slot) -> Status,
    pub general: fn(&Context, [&Value; N]) -> Result<Value>,
}

impl<const N: usize> Fixed<N> {
    /// The body of an `entrance`, which must be inlined whole for that to have no stack frame.
    #[inline(always)]
    pub fn enter(
        &self,
        ctx: Option<&Context>,
        args: &[Word; N],
        rest: Rest<N>,
        slot: &Slot,
        common: impl FnOnce(&Context, [Word; N]) -> Option<Value>,
    ) -> Status {
        let (status, has_panicked) = barrier::catch(
            #[inline(always)]
            || {
                let Some(result) = common(ctx.unwrap_or(&DEFAULT), *args) else {
                    return (rest(ctx, self, args, slot), false);
                };
                slot.fill(result);
                (Status::Ok, false)
            },
            || (Status::Internal, true),
        );
        if has_panicked { panicked(ctx, slot) } else { status }
    }

    /// The common case's result, which is an error only if it panics.
    pub fn commonly(&self, ctx: &Context, args: [&Value; N]) -> Option<Value> {
        extern "C" fn nothing<const N: usize>(
            _: Option<&Context>,
            _: &Fixed<N>,
            _: &[Word; N],
            _: &Slot,
        ) -> Status {
            Status::Ok
        }
        Slot::collect(|slot| {
            _ = (self.entrance)(Some(ctx), self, &args.map(Word::from), nothing, slot)
        })
    }

    pub fn apply(&self, ctx: &Context, args: [&Value; N]) -> Result<Value> {
        match self.commonly(ctx, args) {
            Some(result) => result.to_error().map_or(Ok(result), Err),
            None => (self.general)(ctx, args),
        }
    }
}

#[cold]
#[inline(never)]
extern "C" fn panicked(ctx: Option<&Context>, slot: &Slot) -> Status {
    let error = Error::from(Cause::Internal);
    ctx.unwrap_or(&DEFAULT).record(error);
    slot.fill(error.into());
    Status::Internal
}

/// An operation's two cases, with its result as a value.
pub trait Cases<const N: usize> {
    fn commonly(self, ctx: &Context, args: [Word; N]) -> Option<Value>;
    fn generally(self, ctx: &Context, args: [&Value; N]) -> Result<Value>;
}

impl<T: Into<Value>> Cases<1> for Unary<T> {
    #[inline]
    fn commonly(self, ctx: &Context, [x]: [Word; 1]) -> Option<Value> {
        (self.common)(ctx, x).map(Into::into)
    }

    #[inline]
    fn generally(self, ctx: &Context, [x]: [&Value; 1]) -> Result<Value> {
        of_one(ctx, x, self.general)
    }
}

impl<T: Into<Value>> Cases<2> for Binary<T> {
    #[inline]
    fn commonly(self, ctx: &Context, [a, b]: [Word; 2]) -> Option<Value> {
        (self.common)(ctx, a, b).map(Into::into)
    }

    #[inline]
    fn generally(self, ctx: &Context, [a, b]: [&Value; 2]) -> Result<Value> {
        of_two(ctx, a, b, self.general)
    }
}

/// These two keep each entry from having its own copy of a general case.
#[inline(never)]
fn of_one<T: Into<Value>>(
    ctx: &Context,
    x: &Value,
    general: fn(&Context, &Value) -> Result<T>,
) -> Result<Value> {
    general(ctx, x).map(Into::into)
}

#[inline(never)]
fn of_two<T: Into<Value>>(
    ctx: &Context,
    a: &Value,
    b: &Value,
    general: fn(&Context, &Value, &Value) -> Result<T>,
) -> Result<Value> {
    general(ctx, a, b).map(Into::into)
}

/// A function of a fixnum or a flonum. Its common case is the one where all are immediate, and
/// is inlined by force so that the function's arithmetic merges with the tags'.
pub struct OfOneBare<A, R>(pub fn(A) -> Result<R>);
pub struct OfTwoBare<A, B, R>(pub fn(A, B) -> Result<R>);

impl<A: Unboxed, R: Unboxed> Cases<1> for OfOneBare<A, R> {
    #[inline(always)]
    fn commonly(self, _: &Context, [x]: [Word; 1]) -> Option<Value> {
        self.0(A::from_immediate(x).filter(|_| !cfg!(small))?).ok()?.to_immediate()
    }

    #[inline(never)]
    fn generally(self, ctx: &Context, [x]: [&Value; 1]) -> Result<Value> {
        self.0(A::from_value(x, 0)?)?.to_value(&ctx.meter)
    }
}

impl<A: Unboxed, B: Unboxed, R: Unboxed> Cases<2> for OfTwoBare<A, B, R> {
    #[inline(always)]
    fn commonly(self, _: &Context, [a, b]: [Word; 2]) -> Option<Value> {
        self.0(A::from_immediate(a).filter(|_| !cfg!(small))?, B::from_immediate(b)?)
            .ok()?
            .to_immediate()
    }

    #[inline(never)]
    fn generally(self, ctx: &Context, [a, b]: [&Value; 2]) -> Result<Value> {
        self.0(A::from_value(a, 0)?, B::from_value(b, 1)?)?.to_value(&ctx.meter)
    }
}

/// A `Fixed` from `Cases`. It is a macro since a closure cannot be a C function.
macro_rules! fixed {
    ($count:literal, $cases:expr) => {{
        use $crate::procedures::fixed::{Cases, Fixed, Rest};
        extern "C" fn entrance(
            ctx: Option<&$crate::context::Context>,
            own: &Fixed<$count>,
            args: &[$crate::value::Word; $count],
            rest: Rest<$count>,
            slot: &$crate::value::Slot,
        ) -> $crate::error::Status {
            own.enter(ctx, args, rest, slot, |ctx, args| $cases.commonly(ctx, args))
        }
        Fixed { entrance, general: |ctx, args| $cases.generally(ctx, args) }
    }};
}
