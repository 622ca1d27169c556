//! Generic operations: any kinds of argument, with the dialect's policy and the size limit applied.
//!
//! An operation on one or two numbers is a `dispatch` constant. Its general case takes its
//! arguments apart with `operand`, works in `kinds` or `elementary`, and makes its result with
//! `outcome`. Errors blame arguments by their place in the operation's own signature.

pub mod arithmetic;
pub mod bessel;
pub mod bitwise;
pub mod blocks;
pub mod bounded;
pub mod compare;
pub mod complex;
pub mod counting;
pub mod dispatch;
pub mod division;
pub mod divisors;
pub mod elementary;
pub mod exactness;
pub mod extremes;
pub mod fixnum;
pub mod floats;
pub mod flonum;
pub mod guile;
pub mod hash;
pub mod identity;
mod integers;
pub mod nary;
pub mod number_theory;
pub mod operand;
pub mod outcome;
pub mod places;
pub mod power;
pub mod predicates;
pub mod random;
pub mod rationalize;
pub mod roots;
pub mod rounding;
mod scale;
pub mod swapped;
pub mod unboxed;
