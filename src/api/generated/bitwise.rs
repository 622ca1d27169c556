//! Bitwise operations on integers of any size.

// Generated from catalogue/bitwise.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::bitwise;
use crate::tower::bitwise::{count, inverted, shift, wrap};

/// Bitwise operations on integers of any size. The bitwise functions take exact integers, in two's
/// complement with the sign extended for ever. Bit indices and shift counts may be bignums.
impl Context {
    /// `n` with every bit inverted.  For example, `5` gives `-6`.
    #[doc(alias("bnot", "lognot"))]
    #[inline]
    pub fn bitwise_not(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || bitwise::NOT).map(Typed::typed)
    }

    /// The bits that are set in both `a` and `b`.  For example, `12 10` gives `8`.
    #[doc(alias("logand"))]
    #[inline]
    pub fn bitwise_and(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || bitwise::AND).map(Typed::typed)
    }

    /// The bits that are set in `a`, in `b` or in both.  For example, `12 10` gives `14`.
    #[doc(alias("logior"))]
    #[inline]
    pub fn bitwise_ior(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || bitwise::IOR).map(Typed::typed)
    }

    /// The bits that are set in just one of `a` and `b`.  For example, `12 10` gives `6`.
    #[doc(alias("logxor"))]
    #[inline]
    pub fn bitwise_xor(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || bitwise::XOR).map(Typed::typed)
    }

    /// The bits that are the same in `a` and `b`.  For example, `12 10` gives `-7`.
    #[inline]
    pub fn bitwise_eqv(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::EQV).map(Typed::typed)
    }

    /// The bits that are not set in both `a` and `b`.  For example, `12 10` gives `-9`.
    #[inline]
    pub fn bitwise_nand(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::NAND).map(Typed::typed)
    }

    /// The bits that are set in neither `a` nor `b`.  For example, `12 10` gives `-15`.
    #[inline]
    pub fn bitwise_nor(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::NOR).map(Typed::typed)
    }

    /// The bits that are clear in `a` and set in `b`.  For example, `12 10` gives `2`.
    #[inline]
    pub fn bitwise_andc1(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::ANDC1).map(Typed::typed)
    }

    /// The bits that are set in `a` and clear in `b`.  For example, `12 10` gives `4`.
    #[inline]
    pub fn bitwise_andc2(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::ANDC2).map(Typed::typed)
    }

    /// The bits that are clear in `a` or set in `b`.  For example, `12 10` gives `-5`.
    #[inline]
    pub fn bitwise_orc1(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::ORC1).map(Typed::typed)
    }

    /// The bits that are set in `a` or clear in `b`.  For example, `12 10` gives `-3`.
    #[inline]
    pub fn bitwise_orc2(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || inverted::ORC2).map(Typed::typed)
    }

    /// Whether any bit is set in both `a` and `b`.  For example, `12 10` gives `#t`.
    #[inline]
    pub fn logtest(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || inverted::LOGTEST)
    }

    /// The number of 1 bits, or of 0 bits if `n` is negative.  For example, `13` gives `3`.
    #[doc(alias("logcount"))]
    #[inline]
    pub fn bit_count(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || count::BIT_COUNT).map(Typed::typed)
    }

    /// The number of bits that `n` needs, without its sign bit.  For example, `255` gives `8`.
    #[doc(alias("bit_length", "bitwise_length"))]
    #[inline]
    pub fn integer_length(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || count::LENGTH).map(Typed::typed)
    }

    /// The index of the lowest 1 bit; -1 for 0.  For example, `40` gives `3`.
    #[doc(alias("bitwise_first_bit_set", "first_set_bit"))]
    #[inline]
    pub fn first_bit_set(&self, n: &Number) -> Result<Number> {
        enter::unary(self, n, || count::FIRST_BIT_SET).map(Typed::typed)
    }

    /// Whether the bit of `n` at `index`, counted from 0, is 1.  For example, `10 3` gives `#t`.
    #[inline]
    pub fn is_bit_set(&self, n: &Number, index: &Number) -> Result<bool> {
        enter::binary(self, n, index, || count::IS_BIT_SET)
    }

    /// `n * 2^count`, rounded toward minus infinity.  For example, `5 3` gives `40`.
    #[doc(alias("ash", "bitwise_arithmetic_shift", "shl"))]
    #[inline]
    pub fn arithmetic_shift(&self, n: &Number, count: &Number) -> Result<Number> {
        enter::binary(self, n, count, || shift::SHIFT).map(Typed::typed)
    }

    /// `n * 2^count`, for a `count` that is not negative.  For example, `1 64` gives
    /// `18446744073709551616`.
    #[doc(alias("bitwise_arithmetic_shift_left"))]
    #[inline]
    pub fn arithmetic_shift_left(&self, n: &Number, count: &Number) -> Result<Number> {
        enter::binary(self, n, count, || shift::SHIFT_LEFT).map(Typed::typed)
    }

    /// `n / 2^count` rounded toward minus infinity, for a `count` that is not negative.  For
    /// example, `-5 1` gives `-3`.
    #[doc(alias("bitwise_arithmetic_shift_right"))]
    #[inline]
    pub fn arithmetic_shift_right(&self, n: &Number, count: &Number) -> Result<Number> {
        enter::binary(self, n, count, || shift::SHIFT_RIGHT).map(Typed::typed)
    }

    /// The lowest `width` bits of `n`, of which the last is the sign. It is JavaScript's
    /// `BigInt.asIntN`, and C's conversion to a signed type of that width. For example, `200 8`
    /// gives `-56`.
    #[inline]
    pub fn wrap_signed(&self, n: &Number, width: &Number) -> Result<Number> {
        enter::binary(self, n, width, || wrap::SIGNED).map(Typed::typed)
    }

    /// The lowest `width` bits of `n`, as a number that is not negative. It is JavaScript's
    /// `BigInt.asUintN`: `n` modulo `2^width`. For example, `-56 8` gives `200`.
    #[inline]
    pub fn wrap_unsigned(&self, n: &Number, width: &Number) -> Result<Number> {
        enter::binary(self, n, width, || wrap::UNSIGNED).map(Typed::typed)
    }
}
