//! The tower's operations as `Context`'s methods, a file per chapter. Each has its export's name
//! without `knum_`, but for R6RS's divisions: beside `add` and `mul`, a `div` would be taken for `/`.

use super::Number;
use crate::value::Value;
use std::cmp::Ordering;

/// A block of methods. Each is a dispatch constant, or after `fn` a function of the tower.
macro_rules! methods {
    (@call $ctx:ident, fn $function:path, $($arg:ident),+) => {
        $function($ctx, $(&$arg.0),+)
    };
    (@call $ctx:ident, $operation:path, $x:ident) => {
        $crate::api::enter::unary($ctx, $x, || $operation)
    };
    (@call $ctx:ident, $operation:path, $a:ident, $b:ident) => {
        $crate::api::enter::binary($ctx, $a, $b, || $operation)
    };
    ($(#![$title:meta])+ $($(#[$doc:meta])+ $name:ident($($arg:ident),+) -> $Result:ty = $($word:ident)+ $(::$part:ident)+;)+) => {
        $(#[$title])+
        impl $crate::context::Context {$(
            $(#[$doc])+
            #[inline]
            pub fn $name(&self, $($arg: &Number),+) -> $crate::error::Result<$Result> {
                methods!(@call self, $($word)+ $(::$part)+, $($arg),+).map(super::Typed::typed)
            }
        )+}
    };
}

mod arithmetic;
mod bitwise;
mod division;
mod elementary;
mod number_theory;
mod predicates;
mod rounding;

/// The public form of an operation's result.
trait Typed<T> {
    fn typed(self) -> T;
}

macro_rules! typed {
    ($($Inner:ty => $Public:ty = $convert:expr;)*) => {$(
        impl Typed<$Public> for $Inner {
            #[inline(always)]
            fn typed(self) -> $Public {
                $convert(self)
            }
        }
    )*};
}

typed! {
    bool => bool = std::convert::identity;
    Option<Ordering> => Option<Ordering> = std::convert::identity;
    Value => Number = Number;
    [Value; 2] => (Number, Number) = |values: Self| values.map(Number).into();
    [Value; 3] => (Number, Number, Number) = |values: Self| values.map(Number).into();
}
