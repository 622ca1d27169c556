//! Counting and finding the bits of an integer.

use super::position;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::fixnum::{bits, extended};
use crate::limbs;
use crate::tower::dispatch::{Binary, Unary, family};
use crate::tower::operand;
use crate::value::{Value, Word};
use std::num::NonZeroU64;

#[derive(Clone, Copy)]
enum Count {
    /// The bits that differ from the sign.
    Marks,
    /// As `Marks`, but complemented for a negative number.
    SignedMarks,
    Length,
    LowZeros,
}

family! {
    Unary<Value>(n) = count_commonly, count;
    BIT_COUNT = Count::Marks,
    SIGNED_BIT_COUNT = Count::SignedMarks,
    LENGTH = Count::Length,
    FIRST_BIT_SET = Count::LowZeros,
}

pub const IS_BIT_SET: Binary<bool> = Binary::new(is_bit_set_commonly, is_bit_set);

/// A count that needs a pass over a long number is not common.
// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn count_commonly(_: &Context, what: Count, n: Word) -> Option<Value> {
    let count = match (n.to_small(), what) {
        (Some(n), Count::Marks) => extended::count(n),
        (Some(n), Count::SignedMarks) => bits::count(n),
        (Some(n), Count::Length) => bits::length(n),
        (Some(n), Count::LowZeros) => bits::first_set(n),
        (None, Count::Length) => {
            limbs::bit_length(n.as_big().filter(|n| !n.is_negative())?.limbs()) as i64
        }
        (None, Count::LowZeros) => NonZeroU64::new(n.as_big()?.limbs()[0])?.trailing_zeros().into(),
        _ => return None,
    };
    Some(Value::fitting(count))
}

// It shrinks to the member's own count.
#[cfg_attr(not(small), inline(always))]
fn count(_: &Context, what: Count, n: &Value) -> Result<Value> {
    let n = operand::exact_integer(n, 0)?;
    Ok(Value::fitting(match what {
        Count::SignedMarks if n.is_negative() => !(n.bit_count() as i64),
        Count::Marks | Count::SignedMarks => n.bit_count() as i64,
        Count::Length => n.integer_length() as i64,
        Count::LowZeros => n.trailing_zeros().map_or(-1, |index| index as i64),
    }))
}

#[inline]
fn is_bit_set_commonly(_: &Context, n: Word, index: Word) -> Option<bool> {
    n.value()?.as_integer()?.bit_at_once(index.to_small()?.try_into().ok()?)
}

fn is_bit_set(_: &Context, n: &Value, index: &Value) -> Result<bool> {
    Ok(operand::exact_integer(n, 0)?.bit(position(index, 1)?))
}
