//! Each kind of number with its own arithmetic. Nothing here knows a dialect or a size limit.

pub mod bounds;
pub mod complex;
pub mod fixnum;
pub mod float;
pub mod flonum;
pub mod integer;
pub mod positional;
pub mod random;
pub mod rational;
pub mod real;
mod rounding;

pub use rounding::Rounding;

/// The four field operations, for the code that treats them alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add,
    Sub,
    Mul,
    Divide,
}
