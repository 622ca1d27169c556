//! Bitwise operations on integers of any size.

// Generated from catalogue/bitwise.toml by `make generated`. Do not edit.

use crate::kinds::integer::Logic;
use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::bitwise;
use crate::tower::bitwise::field::Field;
use crate::tower::bitwise::{count, field, inverted, rounded_shift, shift, single, wrap};
use crate::value::Value;

pub const BITWISE_NOT: Work = Work {
    function: c"knum_bitwise_not",
    of_one: Some(fixed!(1, bitwise::NOT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_AND: Work = Work {
    function: c"knum_bitwise_and",
    of_two: Some(fixed!(2, bitwise::AND)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_IOR: Work = Work {
    function: c"knum_bitwise_ior",
    of_two: Some(fixed!(2, bitwise::IOR)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_XOR: Work = Work {
    function: c"knum_bitwise_xor",
    of_two: Some(fixed!(2, bitwise::XOR)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_AND_N: Work = Work {
    function: c"knum_bitwise_and_n",
    of_two: Some(fixed!(2, bitwise::AND)),
    body: Body::One(|ctx, args| bitwise::combine_all(ctx, Logic::And, args)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const BITWISE_IOR_N: Work = Work {
    function: c"knum_bitwise_ior_n",
    of_two: Some(fixed!(2, bitwise::IOR)),
    body: Body::One(|ctx, args| bitwise::combine_all(ctx, Logic::Ior, args)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const BITWISE_XOR_N: Work = Work {
    function: c"knum_bitwise_xor_n",
    of_two: Some(fixed!(2, bitwise::XOR)),
    body: Body::One(|ctx, args| bitwise::combine_all(ctx, Logic::Xor, args)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const BITWISE_NAND: Work = Work {
    function: c"knum_bitwise_nand",
    of_two: Some(fixed!(2, inverted::NAND)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_NOR: Work = Work {
    function: c"knum_bitwise_nor",
    of_two: Some(fixed!(2, inverted::NOR)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_ANDC1: Work = Work {
    function: c"knum_bitwise_andc1",
    of_two: Some(fixed!(2, inverted::ANDC1)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_ANDC2: Work = Work {
    function: c"knum_bitwise_andc2",
    of_two: Some(fixed!(2, inverted::ANDC2)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_ORC1: Work = Work {
    function: c"knum_bitwise_orc1",
    of_two: Some(fixed!(2, inverted::ORC1)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_ORC2: Work = Work {
    function: c"knum_bitwise_orc2",
    of_two: Some(fixed!(2, inverted::ORC2)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_EQV_N: Work = Work {
    function: c"knum_bitwise_eqv_n",
    of_two: Some(fixed!(2, inverted::EQV)),
    body: Body::One(inverted::eqv_all),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const LOGTEST: Work = Work {
    function: c"knum_logtest",
    of_two: Some(fixed!(2, inverted::LOGTEST)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ARE_ALL_BITS_SET: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, single::ARE_ALL_SET)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_IF: Work = Work {
    function: c"knum_bitwise_if",
    body: Body::One(|ctx, args| bitwise::select(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const BIT_COUNT: Work = Work {
    function: c"knum_bit_count",
    of_one: Some(fixed!(1, count::BIT_COUNT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const BITWISE_BIT_COUNT: Work = Work {
    function: c"knum_bitwise_bit_count",
    of_one: Some(fixed!(1, count::SIGNED_BIT_COUNT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const INTEGER_LENGTH: Work = Work {
    function: c"knum_integer_length",
    of_one: Some(fixed!(1, count::LENGTH)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const FIRST_BIT_SET: Work = Work {
    function: c"knum_first_bit_set",
    of_one: Some(fixed!(1, count::FIRST_BIT_SET)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_BIT_SET: Work = Work {
    function: c"knum_is_bit_set",
    of_two: Some(fixed!(2, count::IS_BIT_SET)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_BIT_SET_AT: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, single::IS_SET)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const COPY_BIT: Work = Work {
    function: c"knum_copy_bit",
    body: Body::One(|ctx, args| bitwise::copy_bit(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const COPY_BOOLEAN_BIT: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| single::copy(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const SWAP_BITS: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| single::swap(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const ASSEMBLE_BITS: Work = Work {
    function: c"knum_apply",
    body: Body::One(single::assemble),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const ARITHMETIC_SHIFT: Work = Work {
    function: c"knum_arithmetic_shift",
    of_two: Some(fixed!(2, shift::SHIFT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ARITHMETIC_SHIFT_LEFT: Work = Work {
    function: c"knum_arithmetic_shift_left",
    of_two: Some(fixed!(2, shift::SHIFT_LEFT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ARITHMETIC_SHIFT_RIGHT: Work = Work {
    function: c"knum_arithmetic_shift_right",
    of_two: Some(fixed!(2, shift::SHIFT_RIGHT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ROUNDED_SHIFT: Work = Work {
    function: c"knum_rounded_shift",
    of_two: Some(fixed!(2, rounded_shift::ROUNDED_SHIFT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const WRAP_SIGNED: Work = Work {
    function: c"knum_wrap_signed",
    of_two: Some(fixed!(2, wrap::SIGNED)),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const WRAP_UNSIGNED: Work = Work {
    function: c"knum_wrap_unsigned",
    of_two: Some(fixed!(2, wrap::UNSIGNED)),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const BIT_FIELD: Work = Work {
    function: c"knum_bit_field",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.extract(ctx)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const COPY_BIT_FIELD: Work = Work {
    function: c"knum_copy_bit_field",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.replace(ctx, &args[3])
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const ROTATE_BIT_FIELD: Work = Work {
    function: c"knum_rotate_bit_field",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.rotate(ctx, &args[3])
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const REVERSE_BIT_FIELD: Work = Work {
    function: c"knum_reverse_bit_field",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.reverse(ctx)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const BIT_FIELD_HAS_ANY: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)
            .map(|field| !field.is_all(false))
            .map(Value::from)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const BIT_FIELD_HAS_ALL: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)
            .map(|field| field.is_all(true))
            .map(Value::from)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const CLEAR_BIT_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.fill(ctx, false)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const FILL_BIT_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| {
        Field::between(&args[0], &args[1], &args[2], &ctx.meter)?.fill(ctx, true)
    }),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const REPLACE_BIT_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| field::replace(ctx, [&args[0], &args[1], &args[2], &args[3]])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const REPLACE_SAME_BIT_FIELD: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| field::replace_same(ctx, [&args[0], &args[1], &args[2], &args[3]])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const ROTATE_BIT_FIELD_EITHER_WAY: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, args| field::rotate(ctx, [&args[0], &args[1], &args[2], &args[3]])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const BIT_FIELD_SIZED: Work = Work {
    function: c"knum_bit_field_sized",
    body: Body::One(|ctx, args| Field::sized(&args[0], &args[1], &args[2])?.extract(ctx)),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};

pub const COPY_BIT_FIELD_SIZED: Work = Work {
    function: c"knum_copy_bit_field_sized",
    body: Body::One(|ctx, args| Field::sized(&args[0], &args[1], &args[2])?.replace(ctx, &args[3])),
    is_asked_for: cfg!(asked_for = "bit-fields"),
    ..Work::NONE
};
