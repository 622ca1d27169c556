//! Bitwise operations.

use crate::api::Number;
use crate::tower::bitwise::{self, count, inverted, shift};

methods! {
    //! Bitwise operations on exact integers, in two's complement with the sign extended for ever.

    /// `!n`.
    bitwise_not(n) -> Number = bitwise::NOT;
    /// `a & b`.
    bitwise_and(a, b) -> Number = bitwise::AND;
    /// `a | b`.
    bitwise_ior(a, b) -> Number = bitwise::IOR;
    /// `a ^ b`.
    bitwise_xor(a, b) -> Number = bitwise::XOR;
    /// `!(a ^ b)`.
    bitwise_eqv(a, b) -> Number = inverted::EQV;
    /// `!(a & b)`.
    bitwise_nand(a, b) -> Number = inverted::NAND;
    /// `!(a | b)`.
    bitwise_nor(a, b) -> Number = inverted::NOR;
    /// `!a & b`.
    bitwise_andc1(a, b) -> Number = inverted::ANDC1;
    /// `a & !b`.
    bitwise_andc2(a, b) -> Number = inverted::ANDC2;
    /// `!a | b`.
    bitwise_orc1(a, b) -> Number = inverted::ORC1;
    /// `a | !b`.
    bitwise_orc2(a, b) -> Number = inverted::ORC2;
    /// Whether any bit is set in both `a` and `b`.
    logtest(a, b) -> bool = inverted::LOGTEST;
    /// The number of 1 bits, or of 0 bits if `n` is negative.
    bit_count(n) -> Number = count::BIT_COUNT;
    /// The number of bits that `n` needs, without its sign bit.
    integer_length(n) -> Number = count::LENGTH;
    /// The index of the lowest 1 bit; -1 for 0.
    first_bit_set(n) -> Number = count::FIRST_BIT_SET;
    /// Whether the bit at `index`, counted from 0, is 1.
    is_bit_set(n, index) -> bool = count::IS_BIT_SET;
    /// `n * 2^count`, rounded toward minus infinity, for a `count` of either sign.
    arithmetic_shift(n, count) -> Number = shift::SHIFT;
    /// `n << count`, for a `count` that is not negative.
    arithmetic_shift_left(n, count) -> Number = shift::SHIFT_LEFT;
    /// `n >> count`, for a `count` that is not negative. It rounds toward minus infinity.
    arithmetic_shift_right(n, count) -> Number = shift::SHIFT_RIGHT;
}
