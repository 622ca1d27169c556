//! The one way into each operation, which the exports, the procedure table, the n-ary forms and the
//! Rust API all take.
//!
//! `common` answers the cases that need no memory, cannot fail and take no time to speak of, and
//! gives `None` for the rest. It gets bare words, which may be NULL or errors, so an entrance tries
//! it before any check of its own. It never returns a borrowed value. `general` answers every case.
//!
//! So a small build can drop the common cases, and `new` does. A constant that is spelled out keeps
//! its own.
//!
//! Where big integers are an everyday case, `general` starts with `integers`, which an export jumps to.

use crate::context::Context;
use crate::error::Result;
use crate::limbs::Fusion;
use crate::value::{Part, Value, Word};

/// All of an operation on two exact integers. It gives a lasting value, or an error as one.
pub type OnIntegers = extern "C" fn(&Context, Part, Part) -> Value;

pub struct Unary<T = Value> {
    pub common: fn(&Context, Word) -> Option<T>,
    pub general: fn(&Context, &Value) -> Result<T>,
    /// The quick try that `common` begins with, if it runs one under `with_fusion`. An entrance whose
    /// arguments fit two registers jumps into that itself, and so needs no stack frame.
    pub fused: Option<fn(Word, Fusion) -> Option<T>>,
    /// A function of two integers, and its second operand, unless that is the first again.
    pub integers: Option<(OnIntegers, Option<i32>)>,
}

pub struct Binary<T = Value> {
    pub common: fn(&Context, Word, Word) -> Option<T>,
    pub general: fn(&Context, &Value, &Value) -> Result<T>,
    pub integers: Option<OnIntegers>,
}

impl<T> Unary<T> {
    pub const fn new(
        common: fn(&Context, Word) -> Option<T>,
        general: fn(&Context, &Value) -> Result<T>,
    ) -> Self {
        Self {
            common: if cfg!(small) { |_, _| None } else { common },
            general,
            fused: None,
            integers: None,
        }
    }

    /// The operation, where it is on an integer what `integers` is with that second operand.
    pub const fn on_integers(self, integers: Option<OnIntegers>, second: Option<i32>) -> Self {
        match integers {
            Some(integers) if !cfg!(small) => Self { integers: Some((integers, second)), ..self },
            _ => self,
        }
    }

    /// An operation with no common case.
    pub const fn always(general: fn(&Context, &Value) -> Result<T>) -> Self {
        Self::new(|_, _| None, general)
    }

    #[inline]
    pub fn apply(&self, ctx: &Context, x: &Value) -> Result<T> {
        (self.common)(ctx, x.into()).map_or_else(|| (self.general)(ctx, x), Ok)
    }
}

impl<T> Binary<T> {
    pub const fn new(
        common: fn(&Context, Word, Word) -> Option<T>,
        general: fn(&Context, &Value, &Value) -> Result<T>,
    ) -> Self {
        Self { common: if cfg!(small) { |_, _, _| None } else { common }, general, integers: None }
    }

    /// An operation with no common case.
    pub const fn always(general: fn(&Context, &Value, &Value) -> Result<T>) -> Self {
        Self::new(|_, _, _| None, general)
    }

    #[inline]
    pub fn apply(&self, ctx: &Context, a: &Value, b: &Value) -> Result<T> {
        (self.common)(ctx, a.into(), b.into()).map_or_else(|| (self.general)(ctx, a, b), Ok)
    }
}

impl Binary {
    /// A few items combined from the left, if every step is a common case.
    #[inline]
    pub fn fold_commonly(&self, ctx: &Context, items: &[Value]) -> Option<Value> {
        /// A longer list must be charged for.
        const MOST_ITEMS: usize = 64;
        let is_short = !cfg!(small) && items.len() <= MOST_ITEMS;
        let ([a, b], rest) = items.split_first_chunk().filter(|_| is_short)?;
        let first = (self.common)(ctx, a.into(), b.into())?;
        rest.iter().try_fold(first, |total, item| (self.common)(ctx, (&total).into(), item.into()))
    }
}

/// Defines a family of constants from two functions that take a mode, such as a way to round, after
/// the context. Each member is compiled for its own mode.
macro_rules! family {
    ($shape:ident<$result:ty> $args:tt = $common:path, $general:path;
     $($name:ident = $mode:expr),+ $(,)?) => {$(
        pub const $name: $shape<$result> =
            family!(@one $shape<$result> $args = $common, $general; $mode);
    )+};
    (@one $shape:ident<$result:ty>($($arg:ident),+) = $common:path, $general:path; $mode:expr) => {{
        // Both only pass the mode on, and an entrance must see through them.
        #[inline(always)]
        fn common_case(ctx: &Context, $($arg: Word),+) -> Option<$result> {
            $common(ctx, $mode, $($arg),+)
        }
        #[inline(always)]
        fn general_case(ctx: &Context, $($arg: &Value),+) -> Result<$result> {
            $general(ctx, $mode, $($arg),+)
        }
        $shape::new(common_case, general_case)
    }};
}
pub(super) use family;
