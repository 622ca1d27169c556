//! `std`'s operators, on values, references and machine integers.
//!
//! `Number` must stay the only operand by reference, and the only type to compare with. Another
//! would make `a + &1.into()` or `a == "1/2".parse()?` ambiguous.

use super::number::or_fail;
use super::{Number, enter};
use crate::context::{Context, DEFAULT};
use crate::error::{Cause, Result};
use crate::kinds::float::Dyadic;
use crate::tower::dispatch::Binary;
use crate::tower::floats::Target;
use crate::tower::outcome::Contagion;
use crate::tower::{division, operand};
use crate::value::{Value, View};
use std::iter::{Product, Sum};
use std::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

/// Rust's twelve integer types, which operators take beside a [`Number`]. It is sealed.
// With an impl for each type instead, `(n + 1).to_string()` would need a suffix on the literal.
pub trait MachineInteger: Into<Number> + sealed::Sealed {}

mod sealed {
    pub trait Sealed {}
}

/// As Rust's own `%`: it has the dividend's sign, and is a NaN where that of doubles is.
pub(super) const REMAINDER: Binary =
    Binary { common: division::TRUNCATE_REMAINDER.common, ..Binary::always(remainder) };

fn remainder(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    let rest = (division::TRUNCATE_REMAINDER.general)(ctx, a, b);
    let nan = || {
        let operands = [operand::real(ctx, a, 0)?, operand::real(ctx, b, 1)?];
        match Contagion::of(operands).target(ctx)? {
            Some(target) => target.real(&Dyadic::of_double(f64::NAN)),
            None => Value::flonum(f64::NAN, &ctx.meter),
        }
    };
    match rest.as_ref().map(Value::view).map_err(|error| error.cause()) {
        Ok(View::Flonum(0.0)) => {
            Value::flonum(0f64.copysign(operand::real(ctx, a, 0)?.point.sign_like()), &ctx.meter)
        }
        Ok(View::Float(rest)) if rest.sign_like() == 0.0 => {
            let negative = operand::real(ctx, a, 0)?.point.has_minus_sign();
            Target::new(ctx, rest.format())?.real(&Dyadic::ZERO.negate_if(negative))
        }
        Err(Cause::NotFinite) => nan(),
        Err(Cause::DivideByZero) if b.as_rational().is_none() => nan(),
        _ => rest,
    }
}

#[inline]
fn rest(ctx: &Context, a: &Number, b: &Number) -> Result<Number> {
    enter::binary(ctx, a, b, || REMAINDER).map(Number)
}

macro_rules! machine_integers {
    ($($machine:ty),*) => {$(
        impl sealed::Sealed for $machine {}
        impl MachineInteger for $machine {}
    )*};
}

/// An operator from an expression in its two operands, with the generics in brackets.
macro_rules! form {
    ([$($generics:tt)*] $Op:ident::$op:ident, $Left:ty, $Right:ty, |$a:pat_param, $b:ident| $result:expr) => {
        impl<$($generics)*> $Op<$Right> for $Left {
            type Output = Number;

            #[inline]
            #[track_caller]
            fn $op(self, $b: $Right) -> Number {
                let $a = self;
                $result
            }
        }
    };
}

/// The same for an assignment.
macro_rules! assignment {
    ([$($generics:tt)*] $Assign:ident::$assign:ident, $Right:ty, |$a:ident, $b:ident| $effect:expr) => {
        impl<$($generics)*> $Assign<$Right> for Number {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $b: $Right) {
                let $a = self;
                $effect
            }
        }
    };
}

macro_rules! machine_on_the_left {
    ($Op:ident::$op:ident; $($machine:ty),*) => {$(
        form!([] $Op::$op, $machine, &Number, |a, other| (&Number::from(a)).$op(other));
        form!([] $Op::$op, $machine, Number, |a, other| a.$op(&other));
    )*};
}

/// Calls a macro with the machine integers as its last arguments.
macro_rules! with_machine_integers {
    ($then:ident!($($first:tt)*)) => {
        $then!($($first)* i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    };
}

/// Every form of each operator. One with no way to reuse its left operand replaces it.
macro_rules! operators {
    (@assign $a:ident, $b:ident, $apply:path) => { *$a = or_fail($apply(&DEFAULT, $a, $b)) };
    (@assign $a:ident, $b:ident, $apply:path, $in_place:path) => { or_fail($in_place(&DEFAULT, $a, $b)) };
    ($($Op:ident::$op:ident, $Assign:ident::$assign:ident = $apply:path $(, $in_place:path)?;)*) => {$(
        form!([] $Op::$op, &Number, &Number, |a, other| or_fail($apply(&DEFAULT, a, other)));
        form!([] $Op::$op, &Number, Number, |a, other| a.$op(&other));
        form!([] $Op::$op, Number, &Number, |mut a, other| { a.$assign(other); a });
        form!([] $Op::$op, Number, Number, |a, other| a.$op(&other));
        form!([T: MachineInteger] $Op::$op, &Number, T, |a, other| a.$op(&other.into()));
        form!([T: MachineInteger] $Op::$op, Number, T, |a, other| a.$op(&other.into()));
        with_machine_integers!(machine_on_the_left!($Op::$op;));
        assignment!([] $Assign::$assign, &Number, |a, other| operators!(@assign a, other, $apply $(, $in_place)?));
        assignment!([] $Assign::$assign, Number, |a, other| a.$assign(&other));
        assignment!([T: MachineInteger] $Assign::$assign, T, |a, other| a.$assign(&other.into()));
    )*};
}

with_machine_integers!(machine_integers!());

operators! {
    Add::add, AddAssign::add_assign = Context::add, Context::add_assign;
    Sub::sub, SubAssign::sub_assign = Context::sub, Context::sub_assign;
    Mul::mul, MulAssign::mul_assign = Context::mul, Context::mul_assign;
    Div::div, DivAssign::div_assign = Context::divide;
    Rem::rem, RemAssign::rem_assign = rest;
    BitAnd::bitand, BitAndAssign::bitand_assign = Context::bitwise_and;
    BitOr::bitor, BitOrAssign::bitor_assign = Context::bitwise_ior;
    BitXor::bitxor, BitXorAssign::bitxor_assign = Context::bitwise_xor;
    Shl::shl, ShlAssign::shl_assign = Context::arithmetic_shift_left;
    Shr::shr, ShrAssign::shr_assign = Context::arithmetic_shift_right;
}

macro_rules! prefix_operators {
    ($($Op:ident::$op:ident = $method:ident for $($Operand:ty),*;)*) => {$($(
        impl $Op for $Operand {
            type Output = Number;

            #[inline]
            #[track_caller]
            fn $op(self) -> Number {
                or_fail(DEFAULT.$method(&self))
            }
        }
    )*)*};
}

prefix_operators! {
    Neg::neg = negate for Number, &Number;
    Not::not = bitwise_not for Number, &Number;
}

impl<T> Sum<T> for Number
where
    Number: Add<T, Output = Number>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::from(0), Add::add)
    }
}

impl<T> Product<T> for Number
where
    Number: Mul<T, Output = Number>,
{
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::from(1), Mul::mul)
    }
}
