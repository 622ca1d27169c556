//! The exports of the catalogue's operations.

// Generated from catalogue/ by `make generated`. Do not edit.

mod arithmetic;
mod bitwise;
mod comparison;
mod complex;
mod division;
mod elementary;
mod fixnum;
mod fixnum_bits;
mod floats;
mod flonum;
mod flonum_functions;
mod kernel;
mod number_theory;
mod predicates;
mod random;
mod rounding;
