//! The catalogue's operations, as methods.

// Generated from catalogue/ by `make generated`. Do not edit.

mod arithmetic;
mod bitwise;
mod comparison;
mod complex;
mod division;
mod elementary;
mod floats;
mod number_theory;
mod predicates;
mod random;
mod rounding;
