//! Bits, shifts and fields of fixnums, as bare 64-bit words.

// Generated from catalogue/fixnum_bits.toml by `make generated`. Do not edit.

use crate::error::Result;
use crate::kinds::fixnum::{bits, extended};
use crate::procedures::body::Body;
use crate::procedures::fixed::{OfOneBare, OfTwoBare};
use crate::procedures::procedure::Work;
use crate::tower::unboxed::Unboxed;

pub const FX_NOT: Work = Work {
    function: c"knum_fx_not",
    of_one: Some(fixed!(1, OfOneBare(fx_not))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_AND: Work = Work {
    function: c"knum_fx_and",
    of_two: Some(fixed!(2, OfTwoBare(fx_and))),
    body: Body::Fixnums(-1, fx_and),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IOR: Work = Work {
    function: c"knum_fx_ior",
    of_two: Some(fixed!(2, OfTwoBare(fx_ior))),
    body: Body::Fixnums(0, fx_ior),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_XOR: Work = Work {
    function: c"knum_fx_xor",
    of_two: Some(fixed!(2, OfTwoBare(fx_xor))),
    body: Body::Fixnums(0, fx_xor),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IF: Work = Work {
    function: c"knum_fx_if",
    body: Body::One(|ctx, args| {
        fx_if(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_BIT_COUNT: Work = Work {
    function: c"knum_fx_bit_count",
    of_one: Some(fixed!(1, OfOneBare(fx_bit_count))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MARK_COUNT: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fx_mark_count))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_LENGTH: Work = Work {
    function: c"knum_fx_length",
    of_one: Some(fixed!(1, OfOneBare(fx_length))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_FIRST_BIT_SET: Work = Work {
    function: c"knum_fx_first_bit_set",
    of_one: Some(fixed!(1, OfOneBare(fx_first_bit_set))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_BIT_SET: Work = Work {
    function: c"knum_fx_is_bit_set",
    of_two: Some(fixed!(2, OfTwoBare(fx_is_bit_set))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_BIT_SET_WITHIN_WORD: Work = Work {
    function: c"knum_fx_is_bit_set",
    of_two: Some(fixed!(2, OfTwoBare(fx_is_bit_set_within_word))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_BIT_SET_AT: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fx_is_bit_set_at))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_COPY_BIT: Work = Work {
    function: c"knum_fx_copy_bit",
    body: Body::One(|ctx, args| {
        fx_copy_bit(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_COPY_BOOLEAN_BIT: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        fx_copy_boolean_bit(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            bool::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SHIFT: Work = Work {
    function: c"knum_fx_shift",
    of_two: Some(fixed!(2, OfTwoBare(fx_shift))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SHIFT_CHECKED: Work = Work {
    function: c"knum_fx_shift_checked",
    of_two: Some(fixed!(2, OfTwoBare(fx_shift_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SHIFT_LEFT: Work = Work {
    function: c"knum_fx_shift_left",
    of_two: Some(fixed!(2, OfTwoBare(fx_shift_left))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SHIFT_LEFT_CHECKED: Work = Work {
    function: c"knum_fx_shift_left_checked",
    of_two: Some(fixed!(2, OfTwoBare(fx_shift_left_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SHIFT_RIGHT: Work = Work {
    function: c"knum_fx_shift_right",
    of_two: Some(fixed!(2, OfTwoBare(fx_shift_right))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_LOGICAL_SHIFT_RIGHT: Work = Work {
    function: c"knum_fx_logical_shift_right",
    of_two: Some(fixed!(2, OfTwoBare(fx_logical_shift_right))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_BIT_FIELD: Work = Work {
    function: c"knum_fx_bit_field",
    body: Body::One(|ctx, args| {
        fx_bit_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_COPY_BIT_FIELD: Work = Work {
    function: c"knum_fx_copy_bit_field",
    body: Body::One(|ctx, args| {
        fx_copy_bit_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
            i64::from_value(&args[3], 3)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ROTATE_BIT_FIELD: Work = Work {
    function: c"knum_fx_rotate_bit_field",
    body: Body::One(|ctx, args| {
        fx_rotate_bit_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
            i64::from_value(&args[3], 3)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_REVERSE_BIT_FIELD: Work = Work {
    function: c"knum_fx_reverse_bit_field",
    body: Body::One(|ctx, args| {
        fx_reverse_bit_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_EXTENDED_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        fx_extended_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ROTATE_EXTENDED_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        fx_rotate_extended_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
            i64::from_value(&args[3], 3)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_REVERSE_EXTENDED_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        fx_reverse_extended_field(
            i64::from_value(&args[0], 0)?,
            i64::from_value(&args[1], 1)?,
            i64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

#[inline]
fn fx_not(n: i64) -> Result<i64> {
    Ok(!n)
}

#[inline]
fn fx_and(a: i64, b: i64) -> Result<i64> {
    Ok(a & b)
}

#[inline]
fn fx_ior(a: i64, b: i64) -> Result<i64> {
    Ok(a | b)
}

#[inline]
fn fx_xor(a: i64, b: i64) -> Result<i64> {
    Ok(a ^ b)
}

#[inline]
fn fx_if(mask: i64, ones: i64, zeros: i64) -> Result<i64> {
    Ok(bits::select(mask, ones, zeros))
}

#[inline]
fn fx_bit_count(n: i64) -> Result<i64> {
    Ok(bits::count(n))
}

#[inline]
fn fx_mark_count(n: i64) -> Result<i64> {
    Ok(extended::count(n))
}

#[inline]
fn fx_length(n: i64) -> Result<i64> {
    Ok(bits::length(n))
}

#[inline]
fn fx_first_bit_set(n: i64) -> Result<i64> {
    Ok(bits::first_set(n))
}

#[inline]
fn fx_is_bit_set(n: i64, index: i64) -> Result<bool> {
    bits::is_set(n, index)
}

#[inline]
fn fx_is_bit_set_within_word(n: i64, index: i64) -> Result<bool> {
    bits::position(index, 1).and_then(|_| bits::is_set(n, index))
}

#[inline]
fn fx_is_bit_set_at(index: i64, n: i64) -> Result<bool> {
    extended::is_set(index, n)
}

#[inline]
fn fx_copy_bit(n: i64, index: i64, bit: i64) -> Result<i64> {
    bits::copy_bit(n, index, bit)
}

#[inline]
fn fx_copy_boolean_bit(index: i64, n: i64, bit: bool) -> Result<i64> {
    extended::copy_bit(index, n, bit)
}

#[inline]
fn fx_shift(n: i64, count: i64) -> Result<i64> {
    bits::wrapping_shift(n, count)
}

#[inline]
fn fx_shift_checked(n: i64, count: i64) -> Result<i64> {
    bits::shift(n, count)
}

#[inline]
fn fx_shift_left(n: i64, count: i64) -> Result<i64> {
    bits::wrapping_shift_left(n, count)
}

#[inline]
fn fx_shift_left_checked(n: i64, count: i64) -> Result<i64> {
    bits::shift_left(n, count)
}

#[inline]
fn fx_shift_right(n: i64, count: i64) -> Result<i64> {
    bits::shift_right(n, count)
}

#[inline]
fn fx_logical_shift_right(n: i64, count: i64) -> Result<i64> {
    bits::logical_shift_right(n, count)
}

#[inline]
fn fx_bit_field(n: i64, start: i64, end: i64) -> Result<i64> {
    Ok(bits::Field::between(n, start, end)?.extract())
}

#[inline]
fn fx_copy_bit_field(n: i64, start: i64, end: i64, source: i64) -> Result<i64> {
    Ok(bits::Field::between(n, start, end)?.replace(source))
}

#[inline]
fn fx_rotate_bit_field(n: i64, start: i64, end: i64, count: i64) -> Result<i64> {
    bits::Field::between(n, start, end)?.rotate(count)
}

#[inline]
fn fx_reverse_bit_field(n: i64, start: i64, end: i64) -> Result<i64> {
    Ok(bits::Field::between(n, start, end)?.reverse())
}

#[inline]
fn fx_extended_field(n: i64, start: i64, end: i64) -> Result<i64> {
    extended::field(n, start, end)
}

#[inline]
fn fx_rotate_extended_field(n: i64, count: i64, start: i64, end: i64) -> Result<i64> {
    extended::rotate_field(n, count, start, end)
}

#[inline]
fn fx_reverse_extended_field(n: i64, start: i64, end: i64) -> Result<i64> {
    extended::reverse_field(n, start, end)
}
