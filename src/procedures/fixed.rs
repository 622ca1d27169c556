//! An entry's way into a dispatch, for exactly one argument or exactly two.

use crate::context::Context;
use crate::error::{Result, Status};
use crate::value::{Slot, Value, Word};

/// What takes a call that is not a common case. It is a C function, and so cannot unwind.
pub type Rest<const N: usize> =
    extern "C" fn(Option<&Context>, &Fixed<N>, &[Word; N], &mut Slot) -> Status;

#[derive(Clone, Copy)]
pub struct Fixed<const N: usize> {
    /// Stores the common case's result, or else jumps to the `Rest`. So a caller that jumps here
    /// keeps no registers and needs no stack frame, which is most of what a small sum would cost.
    /// No context means the default one, which most common cases never need to look up.
    pub entrance: extern "C" fn(Option<&Context>, &Self, &[Word; N], Rest<N>, &mut Slot) -> Status,
    pub general: fn(&Context, [&Value; N]) -> Result<Value>,
}

impl<const N: usize> Fixed<N> {
    pub fn commonly(&self, ctx: &Context, args: [&Value; N]) -> Option<Value> {
        extern "C" fn nothing<const N: usize>(
            _: Option<&Context>,
            _: &Fixed<N>,
            _: &[Word; N],
            _: &mut Slot,
        ) -> Status {
            Status::Ok
        }
        Slot::collect(|slot| {
            _ = (self.entrance)(Some(ctx), self, &args.map(Word::from), nothing, slot)
        })
    }

    pub fn apply(&self, ctx: &Context, args: [&Value; N]) -> Result<Value> {
        self.commonly(ctx, args).map_or_else(|| (self.general)(ctx, args), Ok)
    }
}

/// These two keep each entry from having its own copy of a general case.
#[inline(never)]
pub fn of_one<T: Into<Value>>(
    ctx: &Context,
    x: &Value,
    general: fn(&Context, &Value) -> Result<T>,
) -> Result<Value> {
    general(ctx, x).map(Into::into)
}

#[inline(never)]
pub fn of_two<T: Into<Value>>(
    ctx: &Context,
    a: &Value,
    b: &Value,
    general: fn(&Context, &Value, &Value) -> Result<T>,
) -> Result<Value> {
    general(ctx, a, b).map(Into::into)
}

/// A `Fixed`, from the names of the context and the arguments, and the two cases in terms of them.
macro_rules! fixed {
    ($count:literal, |$ctx:ident, $($arg:ident),+| $common:expr, $general:expr) => {{
        use $crate::procedures::fixed::{Fixed, Rest};
        use $crate::value::{Slot, Value, Word};
        #[inline(always)]
        fn common($ctx: &$crate::context::Context, [$($arg),+]: [Word; $count]) -> Option<Value> {
            $common
        }
        extern "C" fn entrance(
            ctx: Option<&$crate::context::Context>,
            own: &Fixed<$count>,
            args: &[Word; $count],
            rest: Rest<$count>,
            slot: &mut Slot,
        ) -> $crate::error::Status {
            let Some(result) = common(ctx.unwrap_or(&$crate::context::DEFAULT), *args) else { return rest(ctx, own, args, slot) };
            slot.fill(result);
            $crate::error::Status::Ok
        }
        Fixed::<$count> { entrance, general: |$ctx, [$($arg),+]| $general }
    }};
}

/// From a `Unary` constant, whose result is a number or a boolean.
macro_rules! one {
    ($operation:expr) => {
        fixed!(
            1,
            |ctx, x| ($operation.common)(ctx, x).map(Into::into),
            super::fixed::of_one(ctx, x, $operation.general)
        )
    };
}

/// From a `Binary` constant, whose result is a number or a boolean.
macro_rules! two {
    ($operation:expr) => {
        fixed!(
            2,
            |ctx, a, b| ($operation.common)(ctx, a, b).map(Into::into),
            super::fixed::of_two(ctx, a, b, $operation.general)
        )
    };
}

/// From a function of one fixnum or two, which may fail.
macro_rules! fx {
    ($count:tt, $function:expr) => {
        unboxed!($count, i64, $function, Value::small)
    };
}

/// From a function of one double or two.
macro_rules! fl {
    (1, $function:expr) => {
        unboxed!(
            1,
            f64,
            |x| Ok((const { $function as fn(f64) -> f64 })(x)),
            Value::immediate_flonum
        )
    };
    (2, $function:expr) => {
        unboxed!(
            2,
            f64,
            |x, y| Ok((const { $function as fn(f64, f64) -> f64 })(x, y)),
            Value::immediate_flonum
        )
    };
}

macro_rules! unboxed {
    (1, $kind:ty, $function:expr, $immediate:path) => {{
        use $crate::tower::unboxed::Unboxed;
        const FUNCTION: fn($kind) -> $crate::error::Result<$kind> = $function;
        fixed!(
            1,
            |_ctx, x| $immediate(FUNCTION(<$kind>::from_immediate(x)?).ok()?),
            <$kind>::of_one(_ctx, x, FUNCTION)
        )
    }};
    (2, $kind:ty, $function:expr, $immediate:path) => {{
        use $crate::tower::unboxed::Unboxed;
        const FUNCTION: fn($kind, $kind) -> $crate::error::Result<$kind> = $function;
        fixed!(
            2,
            |_ctx, a, b| $immediate(
                FUNCTION(<$kind>::from_immediate(a)?, <$kind>::from_immediate(b)?).ok()?
            ),
            <$kind>::of_two(_ctx, a, b, FUNCTION)
        )
    }};
}
