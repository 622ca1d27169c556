//! Integer operations whose results go into a caller's limbs.

use super::bitwise::FAR;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::integer::signed::{self, Accumulator, Logic, Place, Signed};
use crate::{limbs, memory};

/// What `knum_into` works out. On exact integers, each is the function of that name. Later releases
/// may add others.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum Op {
    Add = 0,
    Sub = 1,
    Mul = 2,
    TruncateQuotient = 3,
    TruncateRemainder = 4,
    FloorQuotient = 5,
    FloorRemainder = 6,
    CeilingQuotient = 7,
    CeilingRemainder = 8,
    Div = 9,
    Mod = 10,
    BitwiseAnd = 11,
    BitwiseIor = 12,
    BitwiseXor = 13,
    ArithmeticShift = 14,
    ArithmeticShiftRight = 15,
    WrapSigned = 16,
    WrapUnsigned = 17,
}

impl Op {
    #[rustfmt::skip]
    const ALL: [Self; Self::COUNT] = {
        use Op::*;
        [
            Add, Sub, Mul, TruncateQuotient, TruncateRemainder, FloorQuotient, FloorRemainder,
            CeilingQuotient, CeilingRemainder, Div, Mod, BitwiseAnd, BitwiseIor, BitwiseXor,
            ArithmeticShift, ArithmeticShiftRight, WrapSigned, WrapUnsigned,
        ]
    };
    /// cbindgen:ignore
    pub const COUNT: usize = Self::WrapUnsigned as usize + 1;

    #[inline]
    pub fn from_code(code: i32) -> Result<Self> {
        Self::ALL.get(code as usize).copied().ok_or(Cause::Invalid.into())
    }
}

/// An operation, with a second operand that is a count of bits taken apart.
#[derive(Clone, Copy)]
pub enum Work {
    Sum { subtract: bool },
    Product,
    Quotient(Rounding),
    Remainder(Rounding),
    Logic(Logic),
    Left(u64),
    Right(u64),
    Wrap { bits: u64, signed: bool },
}

impl Work {
    /// For a `b` that is trimmed.
    // It shrinks to the caller's operations.
    #[cfg_attr(not(small), inline(always))]
    pub fn new(op: Op, (negative, b): Signed) -> Result<Self> {
        let bits = match *b {
            [] => 0,
            [bits] => bits.min(FAR),
            _ => FAR,
        };
        let count = || if negative { Err(Cause::Negative.at(1)) } else { Ok(bits) };
        Ok(match op {
            Op::Add => Self::Sum { subtract: false },
            Op::Sub => Self::Sum { subtract: true },
            Op::Mul => Self::Product,
            Op::TruncateQuotient => Self::Quotient(Rounding::Truncate),
            Op::TruncateRemainder => Self::Remainder(Rounding::Truncate),
            Op::FloorQuotient => Self::Quotient(Rounding::Floor),
            Op::FloorRemainder => Self::Remainder(Rounding::Floor),
            Op::CeilingQuotient => Self::Quotient(Rounding::Ceiling),
            Op::CeilingRemainder => Self::Remainder(Rounding::Ceiling),
            Op::Div => Self::Quotient(Rounding::Euclidean),
            Op::Mod => Self::Remainder(Rounding::Euclidean),
            Op::BitwiseAnd => Self::Logic(Logic::And),
            Op::BitwiseIor => Self::Logic(Logic::Ior),
            Op::BitwiseXor => Self::Logic(Logic::Xor),
            Op::ArithmeticShift if !negative => Self::Left(bits),
            Op::ArithmeticShift => Self::Right(bits),
            Op::ArithmeticShiftRight => Self::Right(count()?),
            Op::WrapSigned => Self::Wrap { bits: count()?, signed: true },
            Op::WrapUnsigned => Self::Wrap { bits: count()?, signed: false },
        })
    }

    /// As many limbs as `write` asks for, and at least one, for operands that may end in zeros.
    /// `knum_inline.h` has a copy, so a later release may need no more.
    pub fn room(self, ctx: &Context, a: Signed, b: Signed) -> Result<i32> {
        let [m, n] = [a, b].map(|(_, limbs)| limbs.len().max(1) as u64);
        let is_zero = || limbs::trimmed(a.1).is_empty();
        let mask = |(negative, _): Signed, len| if negative { u64::MAX } else { len };
        let room = match self {
            Self::Logic(Logic::And) => (m.max(n) + 1).min(mask(a, m)).min(mask(b, n)),
            Self::Sum { .. } | Self::Logic(_) => m.max(n) + 1,
            Self::Product => m + n,
            Self::Quotient(_) if b.1.last() == Some(&0) => m + 1,
            Self::Quotient(_) => m.saturating_sub(n) + 2,
            Self::Remainder(_) => n,
            Self::Left(bits) | Self::Wrap { bits, .. } if bits > ctx.max_bits() && is_zero() => 1,
            Self::Left(bits) => ctx.admit(bits).map(|()| m + bits / 64 + 1)?,
            Self::Right(bits) => m.saturating_sub(bits / 64) + 1,
            Self::Wrap { bits, signed: false } if a.0 => {
                if bits > 64 * m {
                    ctx.admit(bits)?;
                }
                bits / 64 + 1
            }
            Self::Wrap { bits, .. } => m.min(bits / 64 + 1),
        };
        memory::check_addressable(64 * room)?;
        room.try_into().map_err(|_| Cause::TooLarge.into())
    }

    /// Refuses a result that is sure to pass the size limit.
    pub fn admit(self, ctx: &Context, a: Signed, b: Signed) -> Result<()> {
        let [m, n] = [a, b].map(|(_, limbs)| limbs::bit_length(limbs));
        ctx.admit(match self {
            _ if m == 0 => 0,
            Self::Product if n > 0 => m + n - 1,
            Self::Quotient(_) if n > 0 => m.saturating_sub(n),
            Self::Left(bits) => m + bits,
            _ => 0,
        })
    }

    /// The result, for trimmed operands. With fewer limbs than `room`, it may be `Cause::Buffer`.
    // As `new`.
    #[cfg_attr(not(small), inline(always))]
    pub fn write<'o>(self, a: Signed, b: Signed, to: Place<'o, '_>) -> Result<Signed<'o>> {
        let steps = |rounding: Rounding| match b.1 {
            [] => Err(Cause::DivideByZero.at(1)),
            _ => Ok(rounding.steps_by_signs(a.0, b.0) == Some(true)),
        };
        match self {
            Self::Sum { subtract } => signed::sum(a, (b.0 != subtract, b.1), to),
            Self::Product => signed::product(a, b, to),
            Self::Quotient(rounding) => signed::quotient(a, b, steps(rounding)?, to),
            Self::Remainder(rounding) => signed::remainder(a, b, steps(rounding)?, to),
            Self::Logic(logic) => signed::through(logic.gate(), a, b, to),
            Self::Left(bits) => signed::shift_left(a, bits, to),
            Self::Right(bits) => signed::shift_right(a, bits, to),
            Self::Wrap { bits, signed } => signed::wrap(a, bits, signed, to),
        }
    }

    /// Whether `overwrite` takes the operand at `index` as its accumulator, beside `other`.
    pub fn can_overwrite(self, index: usize, other: Signed) -> bool {
        match self {
            Self::Sum { .. } | Self::Logic(_) => true,
            Self::Product => other.1.len() == 1,
            Self::Left(_) | Self::Right(_) | Self::Wrap { .. } => index == 0,
            Self::Quotient(_) | Self::Remainder(_) => false,
        }
    }

    /// For an accumulator with `room` limbs, or with its own if those are more. Returns how many of
    /// them hold the result.
    pub fn overwrite(self, index: usize, acc: Accumulator, other: Signed) -> usize {
        let len = acc.limbs.len();
        match self {
            Self::Sum { subtract } => {
                *acc.negative ^= subtract && index == 1;
                acc.add((other.0 != (subtract && index == 0), other.1));
            }
            Self::Product => acc.mul_limb(other.0, other.1[0]),
            Self::Logic(logic) => acc.through(logic.gate(), other),
            Self::Left(bits) => acc.shift_left(bits),
            Self::Right(bits) => acc.shift_right(bits),
            Self::Wrap { bits, signed } => {
                let kept = memory::saturated(bits.div_ceil(64));
                if let Some(limbs @ [_, ..]) = acc.limbs.get_mut(..kept) {
                    Accumulator { limbs, ..acc }.wrap(bits, signed);
                }
                return kept.min(len);
            }
            Self::Quotient(_) | Self::Remainder(_) => {}
        }
        len
    }
}
