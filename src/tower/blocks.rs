//! Integer operations whose results go into a caller's limbs.

use super::bitwise::{self, shift, wrap};
use super::{integers, operand, scale};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::signed::{self, Accumulator, Logic, Place, Signed};
use crate::kinds::{Operation, Rounding};
use crate::value::Integer;
use crate::{limbs, memory};
use std::mem::MaybeUninit;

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
    #[inline]
    pub fn from_code(code: i32) -> Result<Self> {
        use Op::*;
        #[rustfmt::skip]
        let all = [
            Add, Sub, Mul, TruncateQuotient, TruncateRemainder, FloorQuotient, FloorRemainder,
            CeilingQuotient, CeilingRemainder, Div, Mod, BitwiseAnd, BitwiseIor, BitwiseXor,
            ArithmeticShift, ArithmeticShiftRight, WrapSigned, WrapUnsigned,
        ];
        all.get(code as usize).copied().ok_or(Cause::Invalid.into())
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
    // Its caller then makes one jump, and not a second on the result.
    #[cfg_attr(not(small), inline(always))]
    pub fn new(op: Op, b: &Integer) -> Result<Self> {
        let count = || operand::natural(b, 1).map(bitwise::distance);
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
            Op::ArithmeticShift if !b.is_negative() => Self::Left(bitwise::distance(b)),
            Op::ArithmeticShift => Self::Right(bitwise::distance(b)),
            Op::ArithmeticShiftRight => Self::Right(count()?),
            Op::WrapSigned => Self::Wrap { bits: count()?, signed: true },
            Op::WrapUnsigned => Self::Wrap { bits: count()?, signed: false },
        })
    }

    /// As many limbs as `write` asks for, and at least one. `knum_inline.h` has a copy, so a later
    /// release may need no more.
    pub fn room(self, ctx: &Context, a: &Integer, b: &Integer) -> Result<usize> {
        let (long, other) = (a.limb_count().max(1), b.limb_count().max(1));
        let grown = |bits: u64| {
            memory::check_addressable(bits + 64 * (long as u64 + 2))?;
            Ok(memory::saturated(bits / 64) + 1)
        };
        match self {
            Self::Sum { .. } => Ok(long.max(other) + 1),
            Self::Product => Ok(long + other),
            Self::Quotient(_) => Ok(long.saturating_sub(other) + 2),
            Self::Remainder(_) => Ok(other),
            Self::Logic(logic) => Ok(signed::reach(logic, a.signed(&mut 0), b.signed(&mut 0))),
            Self::Left(_) if a.is_zero() => Ok(1),
            Self::Left(bits) => ctx.admit(bits).and_then(|()| Ok(long + grown(bits)?)),
            Self::Right(bits) => Ok(long.saturating_sub(memory::saturated(bits / 64)) + 1),
            Self::Wrap { bits, signed: false } if a.is_negative() => {
                wrap::admit(ctx, a, bits, false).and_then(|()| grown(bits))
            }
            Self::Wrap { bits, .. } => Ok(long.min(memory::saturated(bits / 64 + 1))),
        }
    }

    /// The result, trimmed, at the start of `limbs`. If they are fewer than `room`, this may give
    /// `Cause::Buffer`, and then has written none.
    // As `new`.
    #[cfg_attr(not(small), inline(always))]
    pub fn write<'o>(
        self,
        ctx: &Context,
        [a, b]: [&Integer; 2],
        limbs: &'o mut [MaybeUninit<u64>],
    ) -> Result<Signed<'o>> {
        let (to, mut words) = (Place { limbs, meter: &ctx.meter }, (0, 0));
        let (x, y) = (a.signed(&mut words.0), b.signed(&mut words.1));
        let steps = |rounding: Rounding| match y.1 {
            [] => Err(Cause::DivideByZero.at(1)),
            _ => Ok(rounding.steps_by_signs(x.0, y.0) == Some(true)),
        };
        let (negative, magnitude) = match self {
            Self::Sum { subtract } => signed::sum(x, (y.0 != subtract, y.1), to),
            Self::Product => {
                if !integers::fit(ctx, x, y) {
                    scale::admit_result(ctx, Operation::Mul, a, b)?;
                }
                signed::product(x, y, to)
            }
            Self::Quotient(rounding) => {
                let steps = steps(rounding)?;
                scale::admit_quotient(ctx, a, b).and_then(|()| signed::quotient(x, y, steps, to))
            }
            Self::Remainder(rounding) => signed::remainder(x, y, steps(rounding)?, to),
            Self::Logic(logic) => signed::through(logic.gate(), x, y, to),
            Self::Left(bits) => {
                shift::admit(ctx, a, bits).and_then(|()| signed::shift_left(x, bits, to))
            }
            Self::Right(bits) => signed::shift_right(x, bits, to),
            Self::Wrap { bits, signed } => {
                wrap::admit(ctx, a, bits, signed).and_then(|()| signed::wrap(x, bits, signed, to))
            }
        }?;
        if !ctx.has_room_for(magnitude.len()) {
            ctx.admit(limbs::bit_length(magnitude))?;
        }
        Ok((negative, magnitude))
    }

    /// Whether `overwrite` takes the operand at `index` as its accumulator, beside `other`.
    pub fn can_overwrite(self, index: usize, other: &Integer) -> bool {
        match self {
            Self::Sum { .. } | Self::Logic(_) => true,
            Self::Product => other.limb_count() == 1,
            Self::Left(_) | Self::Right(_) | Self::Wrap { .. } => index == 0,
            Self::Quotient(_) | Self::Remainder(_) => false,
        }
    }

    /// For an accumulator with `room` limbs, or with its own if those are more. Returns how many of
    /// them hold the result.
    pub fn overwrite(self, index: usize, acc: Accumulator, other: &Integer) -> usize {
        let len = acc.limbs.len();
        match self {
            Self::Sum { subtract } => {
                *acc.negative ^= subtract && index == 1;
                acc.add(other, subtract && index == 0);
            }
            Self::Product => acc.mul_limb(other.is_negative(), other.low_limb()),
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
