//! `+`, `-`, `*` and `/` on two numbers, and the operations on one that follow from them.

mod binary;
mod by_kind;
pub(super) mod of_floats;
mod unary;

pub use binary::{ADD, DIVIDE, MUL, SUB, assign, of};
pub use unary::{ABS, ADD1, NEGATE, RECIPROCAL, SQUARE, SUB1};
