//! Fixnum operations. LispKit's wrap, and R6RS's report an overflow.

use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, from, number, pair, predicate, test, unary};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Rounding::{Centered, Euclidean, Floor, Truncate};
use crate::kinds::fixnum::bits::{self, Field};
use crate::kinds::fixnum::{self as fx, WIDTH};
use crate::tower::compare::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use crate::tower::unboxed::Unboxed;
use crate::tower::{fixnum, predicates};
use crate::value::Value;

fn checked_difference(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args {
        [_] => i64::try_map(ctx, args, |[n]| fx::sub(0, n)),
        _ => i64::try_map(ctx, args, |[a, b]| fx::sub(a, b)),
    }
}

fn wrapping_quotient(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args {
        [_] => i64::try_map(ctx, args, |[n]| {
            fx::wrapping_quotient(1, n).map_err(|error| error.renumber(|_| 0))
        }),
        _ => i64::reduce(ctx, args, fx::wrapping_quotient)?.to_value(&ctx.meter),
    }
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
    predicate(c"fixnum?", c"knum_is_fixnum", predicates::is_fixnum),
    test(c"fxzero?", c"knum_fx_is_zero", 1, |_, x| i64::test(x, |n| n == 0)),
    test(c"fxpositive?", c"knum_fx_is_positive", 1, |_, x| i64::test(x, i64::is_positive)),
    test(c"fxnegative?", c"knum_fx_is_negative", 1, |_, x| i64::test(x, i64::is_negative)),
    test(c"fxodd?", c"knum_fx_is_odd", 1, |_, x| i64::test(x, |n| n % 2 != 0)),
    test(c"fxeven?", c"knum_fx_is_even", 1, |_, x| i64::test(x, |n| n % 2 == 0)),
    number(c"fxmin", c"knum_fx_min", 1, |ctx, x| i64::fold(ctx, x, i64::MAX, i64::min)).or_more(),
    number(c"fxmax", c"knum_fx_max", 1, |ctx, x| i64::fold(ctx, x, i64::MIN, i64::max)).or_more(),
    number(c"fxnot", c"knum_fx_not", 1, |ctx, x| i64::map(ctx, x, |[n]| !n)),
    number(c"fxif", c"knum_fx_if", 3, |ctx, x| i64::map(ctx, x, |[mask, a, b]| bits::select(mask, a, b))),
    number(c"fxbit-count", c"knum_fx_bit_count", 1, |ctx, x| i64::map(ctx, x, |[n]| bits::count(n))),
    number(c"fxlength", c"knum_fx_length", 1, |ctx, x| i64::map(ctx, x, |[n]| bits::length(n))),
    number(c"fxfirst-bit-set", c"knum_fx_first_bit_set", 1, |ctx, x| i64::map(ctx, x, |[n]| bits::first_set(n))),
    number(c"fxcopy-bit", c"knum_fx_copy_bit", 3, |ctx, x| i64::try_map(ctx, x, |[n, k, bit]| bits::copy_bit(n, k, bit))),
    number(c"fxarithmetic-shift-right", c"knum_fx_shift_right", 2, |ctx, x| i64::try_map(ctx, x, |[n, k]| bits::shift_right(n, k))),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    number(c"fixnum-width", c"knum_fx_width", 0, |ctx, _| WIDTH.to_value(&ctx.meter)),
    number(c"least-fixnum", c"knum_fx_least", 0, |ctx, _| i64::MIN.to_value(&ctx.meter)),
    number(c"greatest-fixnum", c"knum_fx_greatest", 0, |ctx, _| i64::MAX.to_value(&ctx.meter)),
    test(c"fx=?", c"knum_fx_eq", 2, |ctx, x| i64::chain(ctx, x, Equal)).or_more(),
    test(c"fx<?", c"knum_fx_lt", 2, |ctx, x| i64::chain(ctx, x, Less)).or_more(),
    test(c"fx<=?", c"knum_fx_le", 2, |ctx, x| i64::chain(ctx, x, LessOrEqual)).or_more(),
    test(c"fx>?", c"knum_fx_gt", 2, |ctx, x| i64::chain(ctx, x, Greater)).or_more(),
    test(c"fx>=?", c"knum_fx_ge", 2, |ctx, x| i64::chain(ctx, x, GreaterOrEqual)).or_more(),
    number(c"fx+", c"knum_fx_add_checked", 2, |ctx, x| i64::try_map(ctx, x, |[a, b]| fx::add(a, b))),
    number(c"fx-", c"knum_fx_sub_checked", 1, checked_difference).up_to(2),
    number(c"fx*", c"knum_fx_mul_checked", 2, |ctx, x| i64::try_map(ctx, x, |[a, b]| fx::mul(a, b))),
    pair(c"fxdiv-and-mod", c"knum_fx_div_and_mod", 2, |ctx, x| i64::pair(ctx, x, |[n, d]| fx::divide(Euclidean, n, d))),
    number(c"fxdiv", c"knum_fx_div", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::quotient(Euclidean, n, d))),
    number(c"fxmod", c"knum_fx_mod", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::remainder(Euclidean, n, d))),
    pair(c"fxdiv0-and-mod0", c"knum_fx_div0_and_mod0", 2, |ctx, x| i64::pair(ctx, x, |[n, d]| fx::divide(Centered, n, d))),
    number(c"fxdiv0", c"knum_fx_div0", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::quotient(Centered, n, d))),
    number(c"fxmod0", c"knum_fx_mod0", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::remainder(Centered, n, d))),
    pair(c"fx+/carry", c"knum_fx_add_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::add_carry(a, b, c)))),
    pair(c"fx-/carry", c"knum_fx_sub_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::sub_carry(a, b, c)))),
    pair(c"fx*/carry", c"knum_fx_mul_carry", 3, |ctx, x| i64::pair(ctx, x, |[a, b, c]| Ok(fx::mul_carry(a, b, c)))),
    number(c"fxand", c"knum_fx_and", 0, |ctx, x| i64::fold(ctx, x, -1, |a, b| a & b)).or_more(),
    number(c"fxior", c"knum_fx_ior", 0, |ctx, x| i64::fold(ctx, x, 0, |a, b| a | b)).or_more(),
    number(c"fxxor", c"knum_fx_xor", 0, |ctx, x| i64::fold(ctx, x, 0, |a, b| a ^ b)).or_more(),
    test(c"fxbit-set?", c"knum_fx_is_bit_set", 2, |_, x| i64::unbox(x).and_then(|[n, k]| bits::is_set(n, k))),
    number(c"fxarithmetic-shift", c"knum_fx_shift_checked", 2, |ctx, x| i64::try_map(ctx, x, |[n, k]| bits::shift(n, k))),
    number(c"fxarithmetic-shift-left", c"knum_fx_shift_left_checked", 2, |ctx, x| i64::try_map(ctx, x, |[n, k]| bits::shift_left(n, k))),
    number(c"fxbit-field", c"knum_fx_bit_field", 3, |ctx, x| i64::try_map(ctx, x, |[n, start, end]| Ok(Field::between(n, start, end)?.extract()))),
    number(c"fxcopy-bit-field", c"knum_fx_copy_bit_field", 4, |ctx, x| i64::try_map(ctx, x, |[n, start, end, source]| Ok(Field::between(n, start, end)?.replace(source)))),
    number(c"fxrotate-bit-field", c"knum_fx_rotate_bit_field", 4, |ctx, x| i64::try_map(ctx, x, |[n, start, end, count]| Field::between(n, start, end)?.rotate(count))),
    number(c"fxreverse-bit-field", c"knum_fx_reverse_bit_field", 3, |ctx, x| i64::try_map(ctx, x, |[n, start, end]| Ok(Field::between(n, start, end)?.reverse()))),
];

const SHIFT_LEFT: Procedure = number(c"fxlshift", c"knum_fx_shift_left", 2, |ctx, x| {
    i64::try_map(ctx, x, |[n, count]| bits::wrapping_shift_left(n, count))
});
const LOGICAL_SHIFT: Procedure =
    number(c"fxlrshift", c"knum_fx_logical_shift_right", 2, |ctx, x| {
        i64::try_map(ctx, x, |[n, count]| bits::logical_shift_right(n, count))
    });

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    from(R6RS, c"fixnum-width").named(c"fx-width").returning(Constant),
    from(R6RS, c"least-fixnum").named(c"fx-least").returning(Constant),
    from(R6RS, c"greatest-fixnum").named(c"fx-greatest").returning(Constant),
    unary(c"integer->fixnum", c"knum_integer_to_fixnum", fixnum::from_integer),
    from(R6RS, c"fx=?").named(c"fx="),
    from(R6RS, c"fx<?").named(c"fx<"),
    from(R6RS, c"fx<=?").named(c"fx<="),
    from(R6RS, c"fx>?").named(c"fx>"),
    from(R6RS, c"fx>=?").named(c"fx>="),
    number(c"fx+", c"knum_fx_add", 0, |ctx, x| i64::fold(ctx, x, 0, i64::wrapping_add)).or_more(),
    number(c"fx-", c"knum_fx_sub", 1, |ctx, x| i64::invert_or_reduce(ctx, x, i64::wrapping_neg, i64::wrapping_sub)).or_more(),
    number(c"fx*", c"knum_fx_mul", 0, |ctx, x| i64::fold(ctx, x, 1, i64::wrapping_mul)).or_more(),
    number(c"fx/", c"knum_fx_quotient", 1, wrapping_quotient).or_more(),
    number(c"fx1+", c"knum_fx_add1", 1, |ctx, x| i64::map(ctx, x, |[n]| n.wrapping_add(1))),
    number(c"fx1-", c"knum_fx_sub1", 1, |ctx, x| i64::map(ctx, x, |[n]| n.wrapping_sub(1))),
    number(c"fxabs", c"knum_fx_abs", 1, |ctx, x| i64::map(ctx, x, |[n]| n.wrapping_abs())),
    number(c"fxremainder", c"knum_fx_remainder", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::remainder(Truncate, n, d))),
    number(c"fxmodulo", c"knum_fx_modulo", 2, |ctx, x| i64::try_map(ctx, x, |[n, d]| fx::remainder(Floor, n, d))),
    number(c"fxsqrt", c"knum_fx_sqrt", 1, |ctx, x| i64::try_map(ctx, x, |[n]| fx::sqrt(n))),
    from(R6RS, c"fxand").arity(2, 2),
    from(R6RS, c"fxior").arity(2, 2),
    from(R6RS, c"fxxor").arity(2, 2),
    test(c"fxbit-set?", c"knum_fx_is_bit_set", 2, is_bit_set_within_word),
    number(c"fxarithmetic-shift", c"knum_fx_shift", 2, |ctx, x| i64::try_map(ctx, x, |[n, k]| bits::wrapping_shift(n, k))),
    SHIFT_LEFT,
    SHIFT_LEFT.named(c"fxarithmetic-shift-left"),
    from(COMMON, c"fxarithmetic-shift-right").named(c"fxrshift"),
    LOGICAL_SHIFT,
    LOGICAL_SHIFT.named(c"fxlogical-shift-right"),
];
