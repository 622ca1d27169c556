//! Fixnum operations. LispKit's wrap, and R6RS's report an overflow.

use super::body::Body;
use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, binary, fold, from, number, pair, predicate, test, unary};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Rounding::{Centered, Euclidean, Floor, Truncate};
use crate::kinds::fixnum::bits::{self, Field};
use crate::kinds::fixnum::{self as fx, WIDTH};
use crate::tower::compare::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use crate::tower::unboxed::{self, Unboxed};
use crate::tower::{fixnum, predicates};
use crate::value::Value;

/// For `fold`: the result for no arguments, and the step.
macro_rules! steps {
    ($empty:expr, $step:expr) => {
        (Body::Fixnums($empty, $step), fx!(2, $step))
    };
}

fn reciprocal(n: i64) -> Result<i64> {
    fx::wrapping_quotient(1, n).map_err(|error| error.renumber(|_| 0))
}

/// LispKit, unlike R6RS, has no bits past the top of the word.
fn is_bit_set_within_word(_: &Context, args: &[Value]) -> Result<bool> {
    let [n, index] = i64::unbox(args)?;
    bits::position(index, 1)?;
    bits::is_set(n, index)
}

/// What R6RS and LispKit share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"fixnum?", c"knum_is_fixnum", one!(predicates::IS_FIXNUM)),
    test(c"fxzero?", c"knum_fx_is_zero", 1, |_, x| i64::test(x, |n| n == 0)),
    test(c"fxpositive?", c"knum_fx_is_positive", 1, |_, x| i64::test(x, i64::is_positive)),
    test(c"fxnegative?", c"knum_fx_is_negative", 1, |_, x| i64::test(x, i64::is_negative)),
    test(c"fxodd?", c"knum_fx_is_odd", 1, |_, x| i64::test(x, |n| n % 2 != 0)),
    test(c"fxeven?", c"knum_fx_is_even", 1, |_, x| i64::test(x, |n| n % 2 == 0)),
    fold(c"fxmin", c"knum_fx_min", steps!(i64::MAX, |a, b| Ok(a.min(b)))).at_least(1),
    fold(c"fxmax", c"knum_fx_max", steps!(i64::MIN, |a, b| Ok(a.max(b)))).at_least(1),
    unary(c"fxnot", c"knum_fx_not", fx!(1, |n| Ok(!n))),
    number(c"fxif", c"knum_fx_if", 3, |ctx, x| i64::map(ctx, x, |[mask, a, b]| bits::select(mask, a, b))),
    unary(c"fxbit-count", c"knum_fx_bit_count", fx!(1, |n| Ok(bits::count(n)))),
    unary(c"fxlength", c"knum_fx_length", fx!(1, |n| Ok(bits::length(n)))),
    unary(c"fxfirst-bit-set", c"knum_fx_first_bit_set", fx!(1, |n| Ok(bits::first_set(n)))),
    number(c"fxcopy-bit", c"knum_fx_copy_bit", 3, |ctx, x| i64::try_map(ctx, x, |[n, k, bit]| bits::copy_bit(n, k, bit))),
    binary(c"fxarithmetic-shift-right", c"knum_fx_shift_right", fx!(2, bits::shift_right)),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    number(c"fixnum-width", c"knum_fx_width", 0, |ctx, _| WIDTH.to_value(&ctx.meter)),
    number(c"least-fixnum", c"knum_fx_least", 0, |ctx, _| i64::MIN.to_value(&ctx.meter)),
    number(c"greatest-fixnum", c"knum_fx_greatest", 0, |ctx, _| i64::MAX.to_value(&ctx.meter)),
    test(c"fx=?", c"knum_fx_eq", 2, |ctx, x| i64::chain(ctx, x, Equal)).or_more().with_two(two!(unboxed::FX_EQUAL)),
    test(c"fx<?", c"knum_fx_lt", 2, |ctx, x| i64::chain(ctx, x, Less)).or_more().with_two(two!(unboxed::FX_LESS)),
    test(c"fx<=?", c"knum_fx_le", 2, |ctx, x| i64::chain(ctx, x, LessOrEqual)).or_more().with_two(two!(unboxed::FX_LESS_OR_EQUAL)),
    test(c"fx>?", c"knum_fx_gt", 2, |ctx, x| i64::chain(ctx, x, Greater)).or_more().with_two(two!(unboxed::FX_GREATER)),
    test(c"fx>=?", c"knum_fx_ge", 2, |ctx, x| i64::chain(ctx, x, GreaterOrEqual)).or_more().with_two(two!(unboxed::FX_GREATER_OR_EQUAL)),
    binary(c"fx+", c"knum_fx_add_checked", fx!(2, fx::add)),
    unary(c"fx-", c"knum_fx_sub_checked", fx!(1, |n| fx::sub(0, n))).or_two(fx!(2, fx::sub)),
    binary(c"fx*", c"knum_fx_mul_checked", fx!(2, fx::mul)),
    pair(c"fxdiv-and-mod", c"knum_fx_div_and_mod", 2, |ctx, x| i64::pair(ctx, x, |[n, d]| fx::divide(Euclidean, n, d))),
    binary(c"fxdiv", c"knum_fx_div", fx!(2, |n, d| fx::quotient(Euclidean, n, d))),
    binary(c"fxmod", c"knum_fx_mod", fx!(2, |n, d| fx::remainder(Euclidean, n, d))),
    pair(c"fxdiv0-and-mod0", c"knum_fx_div0_and_mod0", 2, |ctx, x| i64::pair(ctx, x, |[n, d]| fx::divide(Centered, n, d))),
    binary(c"fxdiv0", c"knum_fx_div0", fx!(2, |n, d| fx::quotient(Centered, n, d))),
    binary(c"fxmod0", c"knum_fx_mod0", fx!(2, |n, d| fx::remainder(Centered, n, d))),
    pair(c"fx+/carry", c"knum_fx_add_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::add_carry(a, b, c)))),
    pair(c"fx-/carry", c"knum_fx_sub_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::sub_carry(a, b, c)))),
    pair(c"fx*/carry", c"knum_fx_mul_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::mul_carry(a, b, c)))),
    fold(c"fxand", c"knum_fx_and", steps!(-1, |a, b| Ok(a & b))),
    fold(c"fxior", c"knum_fx_ior", steps!(0, |a, b| Ok(a | b))),
    fold(c"fxxor", c"knum_fx_xor", steps!(0, |a, b| Ok(a ^ b))),
    test(c"fxbit-set?", c"knum_fx_is_bit_set", 2, |_, x| i64::unbox(x).and_then(|[n, k]| bits::is_set(n, k))),
    binary(c"fxarithmetic-shift", c"knum_fx_shift_checked", fx!(2, bits::shift)),
    binary(c"fxarithmetic-shift-left", c"knum_fx_shift_left_checked", fx!(2, bits::shift_left)),
    number(c"fxbit-field", c"knum_fx_bit_field", 3, |ctx, x| i64::try_map(ctx, x, |[n, start, end]| Ok(Field::between(n, start, end)?.extract()))),
    number(c"fxcopy-bit-field", c"knum_fx_copy_bit_field", 4, |ctx, x| i64::try_map(ctx, x, |[n, start, end, source]| Ok(Field::between(n, start, end)?.replace(source)))),
    number(c"fxrotate-bit-field", c"knum_fx_rotate_bit_field", 4, |ctx, x| i64::try_map(ctx, x, |[n, start, end, count]| Field::between(n, start, end)?.rotate(count))),
    number(c"fxreverse-bit-field", c"knum_fx_reverse_bit_field", 3, |ctx, x| i64::try_map(ctx, x, |[n, start, end]| Ok(Field::between(n, start, end)?.reverse()))),
];

const SHIFT_LEFT: Procedure =
    binary(c"fxlshift", c"knum_fx_shift_left", fx!(2, bits::wrapping_shift_left));
const LOGICAL_SHIFT: Procedure =
    binary(c"fxlrshift", c"knum_fx_logical_shift_right", fx!(2, bits::logical_shift_right));

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    from(R6RS, c"fixnum-width").named(c"fx-width").returning(Constant),
    from(R6RS, c"least-fixnum").named(c"fx-least").returning(Constant),
    from(R6RS, c"greatest-fixnum").named(c"fx-greatest").returning(Constant),
    unary(c"integer->fixnum", c"knum_integer_to_fixnum", one!(fixnum::FROM_INTEGER)),
    from(R6RS, c"fx=?").named(c"fx="),
    from(R6RS, c"fx<?").named(c"fx<"),
    from(R6RS, c"fx<=?").named(c"fx<="),
    from(R6RS, c"fx>?").named(c"fx>"),
    from(R6RS, c"fx>=?").named(c"fx>="),
    fold(c"fx+", c"knum_fx_add", steps!(0, |a, b| Ok(a.wrapping_add(b)))),
    fold(c"fx-", c"knum_fx_sub", steps!(0, |a, b| Ok(a.wrapping_sub(b)))).at_least(1).with_one(fx!(1, |n| Ok(n.wrapping_neg()))),
    fold(c"fx*", c"knum_fx_mul", steps!(1, |a, b| Ok(a.wrapping_mul(b)))),
    fold(c"fx/", c"knum_fx_quotient", steps!(1, fx::wrapping_quotient)).at_least(1).with_one(fx!(1, reciprocal)),
    unary(c"fx1+", c"knum_fx_add1", fx!(1, |n| Ok(n.wrapping_add(1)))),
    unary(c"fx1-", c"knum_fx_sub1", fx!(1, |n| Ok(n.wrapping_sub(1)))),
    unary(c"fxabs", c"knum_fx_abs", fx!(1, |n| Ok(n.wrapping_abs()))),
    binary(c"fxremainder", c"knum_fx_remainder", fx!(2, |n, d| fx::remainder(Truncate, n, d))),
    binary(c"fxmodulo", c"knum_fx_modulo", fx!(2, |n, d| fx::remainder(Floor, n, d))),
    unary(c"fxsqrt", c"knum_fx_sqrt", fx!(1, fx::sqrt)),
    from(R6RS, c"fxand").arity(2, 2),
    from(R6RS, c"fxior").arity(2, 2),
    from(R6RS, c"fxxor").arity(2, 2),
    test(c"fxbit-set?", c"knum_fx_is_bit_set", 2, is_bit_set_within_word),
    binary(c"fxarithmetic-shift", c"knum_fx_shift", fx!(2, bits::wrapping_shift)),
    SHIFT_LEFT,
    SHIFT_LEFT.named(c"fxarithmetic-shift-left"),
    from(COMMON, c"fxarithmetic-shift-right").named(c"fxrshift"),
    LOGICAL_SHIFT,
    LOGICAL_SHIFT.named(c"fxlogical-shift-right"),
];
