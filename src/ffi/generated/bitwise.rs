//! Bitwise operations on integers of any size.

// Generated from catalogue/bitwise.toml by `make generated`. Do not edit.

use crate::ffi::abi::{Ctx, Handle, Handles, Len, OwnedHandle};
use crate::ffi::{call, enter};
use crate::kinds::integer::Logic;
use crate::tower::bitwise;
use crate::tower::bitwise::field::Field;
use crate::tower::bitwise::{count, inverted, rounded_shift, shift, wrap};
use std::ffi::c_int;

/// `n` with every bit inverted.
/// The bitwise functions take exact integers, in two's complement with the sign extended for ever.
/// Bit indices and shift counts may be bignums.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_not(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || bitwise::NOT)
}

/// The bits that are set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_and(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || bitwise::AND)
}

/// The bits that are set in `a`, in `b` or in both.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_ior(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || bitwise::IOR)
}

/// The bits that are set in just one of `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_xor(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || bitwise::XOR)
}

/// The bits that are set in every argument; -1 for none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_and_n<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
) -> OwnedHandle {
    call::handle(ctx, || bitwise::combine_all(ctx.get(), Logic::And, args.values(count)?))
}

/// The bits that are set in any argument; 0 for none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_ior_n<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
) -> OwnedHandle {
    call::handle(ctx, || bitwise::combine_all(ctx.get(), Logic::Ior, args.values(count)?))
}

/// The bits that are set in an odd number of the arguments; 0 for none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_xor_n<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
) -> OwnedHandle {
    call::handle(ctx, || bitwise::combine_all(ctx.get(), Logic::Xor, args.values(count)?))
}

/// The bits that are the same in `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_eqv(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::EQV)
}

/// The bits that are not set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_nand(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::NAND)
}

/// The bits that are set in neither `a` nor `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_nor(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::NOR)
}

/// The bits that are clear in `a` and set in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_andc1(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::ANDC1)
}

/// The bits that are set in `a` and clear in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_andc2(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::ANDC2)
}

/// The bits that are clear in `a` or set in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_orc1(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::ORC1)
}

/// The bits that are set in `a` or clear in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_orc2(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || inverted::ORC2)
}

/// The bits that are clear in an even number of the arguments; -1 for none.
#[cfg(chapter = "n-ary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_eqv_n<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
) -> OwnedHandle {
    call::handle(ctx, || inverted::eqv_all(ctx.get(), args.values(count)?))
}

/// Whether any bit is set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_logtest(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || inverted::LOGTEST)
}

/// The bits of `ones` where `mask` has a 1, and of `zeros` where it has a 0.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_if(
    ctx: Ctx,
    mask: Handle,
    ones: Handle,
    zeros: Handle,
) -> OwnedHandle {
    call::handle(ctx, || bitwise::select(ctx.get(), mask.get(0)?, ones.get(1)?, zeros.get(2)?))
}

/// The number of 1 bits, or of 0 bits if `n` is negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_count(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || count::BIT_COUNT)
}

/// The number of 1 bits, or if `n` is negative, -1 less the number of 0 bits.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_bit_count(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || count::SIGNED_BIT_COUNT)
}

/// The number of bits that `n` needs, without its sign bit.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_length(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || count::LENGTH)
}

/// The index of the lowest 1 bit; -1 for 0.
#[unsafe(no_mangle)]
pub extern "C" fn knum_first_bit_set(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || count::FIRST_BIT_SET)
}

/// Whether the bit of `n` at `index`, counted from 0, is 1.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_bit_set(ctx: Ctx, n: Handle, index: Handle) -> c_int {
    enter::binary(ctx, n, index, || count::IS_BIT_SET)
}

/// `n` with `bit`, which is 0 or 1, at `index`.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit(ctx: Ctx, n: Handle, index: Handle, bit: Handle) -> OwnedHandle {
    call::handle(ctx, || bitwise::copy_bit(ctx.get(), n.get(0)?, index.get(1)?, bit.get(2)?))
}

/// `n * 2^count`, rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift(ctx: Ctx, n: Handle, count: Handle) -> OwnedHandle {
    enter::binary(ctx, n, count, || shift::SHIFT)
}

/// `n * 2^count`, for a `count` that is not negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift_left(ctx: Ctx, n: Handle, count: Handle) -> OwnedHandle {
    enter::binary(ctx, n, count, || shift::SHIFT_LEFT)
}

/// `n / 2^count` rounded toward minus infinity, for a `count` that is not negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift_right(ctx: Ctx, n: Handle, count: Handle) -> OwnedHandle {
    enter::binary(ctx, n, count, || shift::SHIFT_RIGHT)
}

/// `n * 2^count`, rounded to the nearest integer, ties to even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_rounded_shift(ctx: Ctx, n: Handle, count: Handle) -> OwnedHandle {
    enter::binary(ctx, n, count, || rounded_shift::ROUNDED_SHIFT)
}

/// The lowest `width` bits of `n`, of which the last is the sign. It is JavaScript's
/// `BigInt.asIntN`, and C's conversion to a signed type of that width.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_wrap_signed(ctx: Ctx, n: Handle, width: Handle) -> OwnedHandle {
    enter::binary(ctx, n, width, || wrap::SIGNED)
}

/// The lowest `width` bits of `n`, as a number that is not negative. It is JavaScript's
/// `BigInt.asUintN`: `n` modulo `2^width`.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_wrap_unsigned(ctx: Ctx, n: Handle, width: Handle) -> OwnedHandle {
    enter::binary(ctx, n, width, || wrap::UNSIGNED)
}

/// Bits `start` to `end - 1` of `n`, as a number that is not negative. Every field needs `0 <=
/// start <= end`.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_field(ctx: Ctx, n: Handle, start: Handle, end: Handle) -> OwnedHandle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?.extract(ctx.get())
    })
}

/// `n` with bits `start` to `end - 1` replaced by the lowest bits of `source`.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
    source: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?
            .replace(ctx.get(), source.get(3)?)
    })
}

/// `n` with bits `start` to `end - 1` rotated toward the high end by `count`, which is not
/// negative.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_rotate_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
    count: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?
            .rotate(ctx.get(), count.get(3)?)
    })
}

/// `n` with bits `start` to `end - 1` in reverse order.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_reverse_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?.reverse(ctx.get())
    })
}

/// The `size` bits of `n` from `start` up, as a number that is not negative.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_field_sized(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    size: Handle,
) -> OwnedHandle {
    call::handle(ctx, || Field::sized(n.get(0)?, start.get(1)?, size.get(2)?)?.extract(ctx.get()))
}

/// `n` with `size` bits from `start` up replaced by the lowest bits of `source`.
#[cfg(chapter = "bit-fields")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit_field_sized(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    size: Handle,
    source: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        Field::sized(n.get(0)?, start.get(1)?, size.get(2)?)?.replace(ctx.get(), source.get(3)?)
    })
}
