//! Bitwise operations on integers: one set of operations under three dialects' names.

use super::procedure::{Procedure, binary, from, number, relation, unary};
use crate::kinds::integer::Logic::{And, Ior, Xor};
use crate::tower::bitwise::field::Field;
use crate::tower::bitwise::{self, combine_all, count, shift};

/// What R6RS and LispKit share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    unary(c"bitwise-not", c"knum_bitwise_not", one!(bitwise::NOT)),
    number(c"bitwise-and", c"knum_bitwise_and_n", 0, |ctx, n| combine_all(ctx, And, n)).or_more().with_two(two!(bitwise::AND)),
    number(c"bitwise-ior", c"knum_bitwise_ior_n", 0, |ctx, n| combine_all(ctx, Ior, n)).or_more().with_two(two!(bitwise::IOR)),
    number(c"bitwise-xor", c"knum_bitwise_xor_n", 0, |ctx, n| combine_all(ctx, Xor, n)).or_more().with_two(two!(bitwise::XOR)),
    number(c"bitwise-if", c"knum_bitwise_if", 3, |ctx, n| bitwise::select(ctx, &n[0], &n[1], &n[2])),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    unary(c"bit-count", c"knum_bit_count", one!(count::BIT_COUNT)),
    unary(c"integer-length", c"knum_integer_length", one!(count::LENGTH)),
    unary(c"first-bit-set", c"knum_first_bit_set", one!(count::FIRST_BIT_SET)),
    relation(c"bit-set?", c"knum_is_bit_set", two!(count::IS_BIT_SET)),
    number(c"copy-bit", c"knum_copy_bit", 3, |ctx, n| bitwise::copy_bit(ctx, &n[0], &n[1], &n[2])),
    binary(c"arithmetic-shift", c"knum_arithmetic_shift", two!(shift::SHIFT)),
    binary(c"arithmetic-shift-left", c"knum_arithmetic_shift_left", two!(shift::SHIFT_LEFT)),
    binary(c"arithmetic-shift-right", c"knum_arithmetic_shift_right", two!(shift::SHIFT_RIGHT)),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    unary(c"bitwise-bit-count", c"knum_bitwise_bit_count", one!(count::SIGNED_BIT_COUNT)),
    from(LISPKIT, c"integer-length").named(c"bitwise-length"),
    from(LISPKIT, c"first-bit-set").named(c"bitwise-first-bit-set"),
    from(LISPKIT, c"bit-set?").named(c"bitwise-bit-set?"),
    from(LISPKIT, c"copy-bit").named(c"bitwise-copy-bit"),
    from(LISPKIT, c"arithmetic-shift").named(c"bitwise-arithmetic-shift"),
    from(LISPKIT, c"arithmetic-shift-left").named(c"bitwise-arithmetic-shift-left"),
    from(LISPKIT, c"arithmetic-shift-right").named(c"bitwise-arithmetic-shift-right"),
    number(c"bitwise-bit-field", c"knum_bit_field", 3, |ctx, n| Field::between(&n[0], &n[1], &n[2], &ctx.meter)?.extract(ctx)),
    number(c"bitwise-copy-bit-field", c"knum_copy_bit_field", 4, |ctx, n| Field::between(&n[0], &n[1], &n[2], &ctx.meter)?.replace(ctx, &n[3])),
    number(c"bitwise-rotate-bit-field", c"knum_rotate_bit_field", 4, |ctx, n| Field::between(&n[0], &n[1], &n[2], &ctx.meter)?.rotate(ctx, &n[3])),
    number(c"bitwise-reverse-bit-field", c"knum_reverse_bit_field", 3, |ctx, n| Field::between(&n[0], &n[1], &n[2], &ctx.meter)?.reverse(ctx)),
];

#[rustfmt::skip]
pub static T: &[Procedure] = &[
    binary(c"logand", c"knum_bitwise_and", two!(bitwise::AND)),
    binary(c"logior", c"knum_bitwise_ior", two!(bitwise::IOR)),
    binary(c"logxor", c"knum_bitwise_xor", two!(bitwise::XOR)),
    from(COMMON, c"bitwise-not").named(c"lognot"),
    from(LISPKIT, c"arithmetic-shift").named(c"ash"),
    number(c"bit-field", c"knum_bit_field_sized", 3, |ctx, n| Field::sized(&n[0], &n[1], &n[2])?.extract(ctx)),
    number(c"set-bit-field", c"knum_copy_bit_field_sized", 4, |ctx, n| Field::sized(&n[0], &n[1], &n[2])?.replace(ctx, &n[3])),
];
