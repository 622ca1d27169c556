//! The short way through an operation whose operands are exact integers, and mostly big.
//!
//! A result of a few limbs costs less than the checks and the stack frames of a general case. So such
//! an operation has one function that does it all, from the operands' words to the result's.

use super::dispatch::OnIntegers;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::signed::Signed;
use crate::system::barrier;
use crate::value::{Integer, Part, Value};

type General = fn(&Context, &Value, &Value) -> Result<Value>;

/// As `family!`, for a `Binary` with a third function. That takes the signs and limbs of two integers
/// that are not zero. It may give `None`, and must if the result could pass the size limit.
macro_rules! integer_family {
    ($common:path, $quick:path, $general:path; $($name:ident = $mode:expr),+ $(,)?) => {$(
        pub const $name: Binary = {
            use $crate::tower::integers::{enter, generally};
            use $crate::value::Part;
            // These only pass the mode on, and an entrance must see through them.
            #[inline(always)]
            fn common_case(ctx: &Context, a: Word, b: Word) -> Option<Value> {
                $common(ctx, $mode, a, b)
            }
            #[inline(always)]
            fn other_case(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
                $general(ctx, $mode, a, b)
            }
            #[inline(always)]
            fn general_case(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
                generally(ctx, a, b, on_integers, other_case)
            }
            #[inline(never)]
            extern "C" fn on_integers(ctx: &Context, a: Part, b: Part) -> Value {
                enter(ctx, a, b, #[inline(always)] |ctx, a, b| $quick(ctx, $mode, a, b), other_case)
            }
            match cfg!(small) {
                true => Binary::always(other_case),
                false => Binary { integers: Some(on_integers), ..Binary::new(common_case, general_case) },
            }
        };
    )+};
}
pub(super) use integer_family;

// It is the whole of its caller.
#[inline(always)]
pub fn enter(
    ctx: &Context,
    a: Part,
    b: Part,
    quick: impl FnOnce(&Context, Signed, Signed) -> Option<Result<Integer>>,
    general: General,
) -> Value {
    let (mut first, mut second) = (0, 0);
    barrier::catch(
        #[inline(always)]
        || {
            if let Some(x) = a.nonzero_signed(&mut first)
                && let Some(y) = b.nonzero_signed(&mut second)
                && let Some(outcome) = quick(ctx, x, y)
            {
                return outcome.map_or_else(Value::from, Value::from);
            }
            slowly(ctx, a, b, general)
        },
        || Value::from(crate::error::Error::from(Cause::Internal)),
    )
}

#[cold]
#[inline(never)]
fn slowly(ctx: &Context, a: Part, b: Part, general: General) -> Value {
    let outcome = general(ctx, &a, &b).and_then(|value| value.into_lasting(&ctx.meter));
    outcome.unwrap_or_else(Value::from)
}

// It only chooses.
#[inline(always)]
pub fn generally(
    ctx: &Context,
    a: &Value,
    b: &Value,
    integers: OnIntegers,
    general: General,
) -> Result<Value> {
    let (Some(x), Some(y)) = (a.as_integer(), b.as_integer()) else { return general(ctx, a, b) };
    integers(ctx, Part::of(x), Part::of(y)).into_result()
}

/// Whether the size limit admits as many limbs as both have.
#[inline]
pub fn fit(ctx: &Context, a: Signed, b: Signed) -> bool {
    ctx.has_room_for(a.1.len() + b.1.len())
}

/// A count of bits that is far from any overflow.
#[inline]
pub fn bits((negative, magnitude): Signed) -> Option<(bool, u64)> {
    match *magnitude {
        [count] if count >> 32 == 0 => Some((negative, count)),
        _ => None,
    }
}
