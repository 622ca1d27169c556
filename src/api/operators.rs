//! `std`'s operators, on values and on references.

use super::Number;
use crate::context::{Context, DEFAULT};
use crate::error::{Cause, Result};
use crate::kinds::Operation;
use crate::tower::dispatch::Binary;
use crate::tower::{arithmetic, division, operand};
use crate::value::{Value, View};
use std::iter::{Product, Sum};
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// As Rust's own `%`: it has the dividend's sign, and is a NaN where that of doubles is.
pub(super) const REMAINDER: Binary =
    Binary { common: division::TRUNCATE_REMAINDER.common, general: remainder };

fn remainder(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    let rest = (division::TRUNCATE_REMAINDER.general)(ctx, a, b);
    match rest.as_ref().map(Value::view).map_err(|error| error.cause()) {
        Ok(View::Flonum(0.0)) => {
            Value::flonum(0f64.copysign(operand::real(ctx, a, 0)?.point.sign_like()), &ctx.meter)
        }
        Err(Cause::NotFinite) => Value::flonum(f64::NAN, &ctx.meter),
        Err(Cause::DivideByZero) if b.as_rational().is_none() => {
            Value::flonum(f64::NAN, &ctx.meter)
        }
        _ => rest,
    }
}

fn in_place(operation: Operation) -> impl Fn(&mut Value, &Value) -> Result<()> {
    move |acc, b| arithmetic::assign(&DEFAULT, operation, acc, b)
}

fn remainder_in_place(acc: &mut Value, b: &Value) -> Result<()> {
    REMAINDER.apply(&DEFAULT, acc, b).map(|result| *acc = result)
}

macro_rules! operators {
    ($($Op:ident::$op:ident = $apply:expr, $Assign:ident::$assign:ident = $in_place:expr;)*) => {$(
        impl $Op<&Number> for &Number {
            type Output = Number;

            #[track_caller]
            fn $op(self, other: &Number) -> Number {
                Number::expect($apply.apply(&DEFAULT, &self.0, &other.0))
            }
        }

        impl $Op<Number> for &Number {
            type Output = Number;

            #[track_caller]
            fn $op(self, other: Number) -> Number {
                self.$op(&other)
            }
        }

        impl $Op<&Number> for Number {
            type Output = Number;

            #[track_caller]
            fn $op(mut self, other: &Number) -> Number {
                self.$assign(other);
                self
            }
        }

        impl $Op for Number {
            type Output = Number;

            #[track_caller]
            fn $op(self, other: Number) -> Number {
                self.$op(&other)
            }
        }

        impl $Assign<&Number> for Number {
            #[track_caller]
            fn $assign(&mut self, other: &Number) {
                if let Err(error) = $in_place(&mut self.0, &other.0) {
                    panic!("knum: {error}");
                }
            }
        }

        impl $Assign for Number {
            #[track_caller]
            fn $assign(&mut self, other: Number) {
                self.$assign(&other);
            }
        }
    )*};
}

operators! {
    Add::add = arithmetic::ADD, AddAssign::add_assign = in_place(Operation::Add);
    Sub::sub = arithmetic::SUB, SubAssign::sub_assign = in_place(Operation::Sub);
    Mul::mul = arithmetic::MUL, MulAssign::mul_assign = in_place(Operation::Mul);
    Div::div = arithmetic::DIVIDE, DivAssign::div_assign = in_place(Operation::Divide);
    Rem::rem = REMAINDER, RemAssign::rem_assign = remainder_in_place;
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number::expect(arithmetic::NEGATE.apply(&DEFAULT, &self.0))
    }
}

impl Neg for Number {
    type Output = Number;

    fn neg(self) -> Number {
        -&self
    }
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
