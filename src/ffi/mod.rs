//! The C ABI, a file per chapter. Each export checks, calls and converts. None does arithmetic,
//! beyond one machine operation on bare words or doubles.
//!
//! A doc comment here becomes the header's. The conventions that hold for every export stand at
//! the top of the header, in `cbindgen.toml`.

/// cbindgen:ignore
mod abi;
mod call;
mod enter;
/// cbindgen:ignore
#[cfg(test)]
mod tests;

mod arithmetic;
mod binary;
mod bitwise;
mod bounds;
mod comparison;
mod complex;
mod context;
mod conversion;
mod division;
mod elementary;
mod elementary_flonum;
mod errors;
mod fixnum;
mod fixnum_bits;
mod flonum;
mod handles;
mod number_theory;
mod predicates;
mod random;
mod rounding;
mod table;
mod text;
mod views;
