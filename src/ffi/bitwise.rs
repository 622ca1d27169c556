//! Bitwise operations on integers of any size.

use super::abi::{Ctx, Handle, Handles};
use super::{call, enter};
use crate::kinds::integer::Logic::{And, Ior, Xor};
use crate::tower::bitwise::{self, count, field::Field, inverted, shift};
use std::ffi::c_int;

/// `n` with every bit inverted. The bitwise functions take exact integers, in two's complement with
/// the sign extended for ever. Bit indices and shift counts may be bignums.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_not(ctx: Ctx, n: Handle) -> Handle {
    enter::unary(ctx, n, || bitwise::NOT)
}

/// The bits that are set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_and(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || bitwise::AND)
}

/// The bits that are set in `a`, in `b` or in both.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_ior(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || bitwise::IOR)
}

/// The bits that are set in just one of `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_xor(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || bitwise::XOR)
}

/// The bits that are set in every argument; -1 for none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_and_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, |ctx, args| bitwise::combine_all(ctx, And, args))
}

/// The bits that are set in any argument; 0 for none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_ior_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, |ctx, args| bitwise::combine_all(ctx, Ior, args))
}

/// The bits that are set in an odd number of the arguments; 0 for none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_xor_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, |ctx, args| bitwise::combine_all(ctx, Xor, args))
}

/// The bits that are the same in `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_eqv(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::EQV)
}

/// The bits that are not set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_nand(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::NAND)
}

/// The bits that are set in neither `a` nor `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_nor(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::NOR)
}

/// The bits that are clear in `a` and set in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_andc1(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::ANDC1)
}

/// The bits that are set in `a` and clear in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_andc2(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::ANDC2)
}

/// The bits that are clear in `a` or set in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_orc1(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::ORC1)
}

/// The bits that are set in `a` or clear in `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_orc2(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || inverted::ORC2)
}

/// `knum_bitwise_eqv` of the arguments in turn; -1 for none.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_eqv_n(ctx: Ctx, args: Handles, count: usize) -> Handle {
    call::nary(ctx, args, count, inverted::eqv_all)
}

/// Whether any bit is set in both `a` and `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_logtest(ctx: Ctx, a: Handle, b: Handle) -> c_int {
    enter::binary(ctx, a, b, || inverted::LOGTEST)
}

/// The bits of `ones` where `mask` has a 1, and of `zeros` where it has a 0.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_if(ctx: Ctx, mask: Handle, ones: Handle, zeros: Handle) -> Handle {
    call::handle(ctx, || bitwise::select(ctx.get(), mask.get(0)?, ones.get(1)?, zeros.get(2)?))
}

/// The number of 1 bits, or of 0 bits if `n` is negative: LispKit's `bit-count`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_count(ctx: Ctx, n: Handle) -> Handle {
    enter::unary(ctx, n, || count::BIT_COUNT)
}

/// The number of 1 bits, or if `n` is negative, -1 less the number of 0 bits: R6RS's
/// `bitwise-bit-count`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bitwise_bit_count(ctx: Ctx, n: Handle) -> Handle {
    enter::unary(ctx, n, || count::SIGNED_BIT_COUNT)
}

/// The number of bits that `n` needs, without its sign bit.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_length(ctx: Ctx, n: Handle) -> Handle {
    enter::unary(ctx, n, || count::LENGTH)
}

/// The index of the lowest 1 bit; -1 for 0.
#[unsafe(no_mangle)]
pub extern "C" fn knum_first_bit_set(ctx: Ctx, n: Handle) -> Handle {
    enter::unary(ctx, n, || count::FIRST_BIT_SET)
}

/// Whether the bit at `index`, counted from 0, is 1.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_bit_set(ctx: Ctx, n: Handle, index: Handle) -> c_int {
    enter::binary(ctx, n, index, || count::IS_BIT_SET)
}

/// `n` with `bit`, which is 0 or 1, at `index`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit(ctx: Ctx, n: Handle, index: Handle, bit: Handle) -> Handle {
    call::handle(ctx, || bitwise::copy_bit(ctx.get(), n.get(0)?, index.get(1)?, bit.get(2)?))
}

/// `n * 2^count`, rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift(ctx: Ctx, n: Handle, count: Handle) -> Handle {
    enter::binary(ctx, n, count, || shift::SHIFT)
}

/// `n * 2^count`, for a `count` that is not negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift_left(ctx: Ctx, n: Handle, count: Handle) -> Handle {
    enter::binary(ctx, n, count, || shift::SHIFT_LEFT)
}

/// `n / 2^count` rounded toward minus infinity, for a `count` that is not negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_arithmetic_shift_right(ctx: Ctx, n: Handle, count: Handle) -> Handle {
    enter::binary(ctx, n, count, || shift::SHIFT_RIGHT)
}

/// Bits `start` to `end - 1` of `n`, as a number that is not negative. Every field needs
/// `0 <= start <= end`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_field(ctx: Ctx, n: Handle, start: Handle, end: Handle) -> Handle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?.extract(ctx.get())
    })
}

/// `n` with bits `start` to `end - 1` replaced by the lowest bits of `source`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
    source: Handle,
) -> Handle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?
            .replace(ctx.get(), source.get(3)?)
    })
}

/// `n` with bits `start` to `end - 1` rotated toward the high end by `count`, which is not
/// negative.
#[unsafe(no_mangle)]
pub extern "C" fn knum_rotate_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
    count: Handle,
) -> Handle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?
            .rotate(ctx.get(), count.get(3)?)
    })
}

/// `n` with bits `start` to `end - 1` in reverse order.
#[unsafe(no_mangle)]
pub extern "C" fn knum_reverse_bit_field(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    end: Handle,
) -> Handle {
    call::handle(ctx, || {
        Field::between(n.get(0)?, start.get(1)?, end.get(2)?, &ctx.get().meter)?.reverse(ctx.get())
    })
}

/// `knum_bit_field` of `size` bits from `start` up: T's `BIT-FIELD`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_bit_field_sized(ctx: Ctx, n: Handle, start: Handle, size: Handle) -> Handle {
    call::handle(ctx, || Field::sized(n.get(0)?, start.get(1)?, size.get(2)?)?.extract(ctx.get()))
}

/// `knum_copy_bit_field` into `size` bits from `start` up: T's `SET-BIT-FIELD`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_copy_bit_field_sized(
    ctx: Ctx,
    n: Handle,
    start: Handle,
    size: Handle,
    source: Handle,
) -> Handle {
    call::handle(ctx, || {
        Field::sized(n.get(0)?, start.get(1)?, size.get(2)?)?.replace(ctx.get(), source.get(3)?)
    })
}
