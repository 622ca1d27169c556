//! Factorials and binomial coefficients, as products of their prime factors.

mod binomial;
mod factorial;
mod factors;

pub use binomial::{binomial_bits, short_binomial};
pub use factorial::{factorial_bits, factorial_word};
