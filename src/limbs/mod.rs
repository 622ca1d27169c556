//! Algorithms on natural numbers held as `&[u64]`, least significant limb first.
//!
//! A slice is *trimmed* when its top limb is not zero; zero is the empty slice.

#[allow(unsafe_code)]
mod arch;
#[allow(unsafe_code)]
mod scratch;

mod calls;
mod div;
pub mod floating;
pub mod fresh;
mod gcd;
mod linear;
mod modular;
mod mul;
pub mod prime;
mod radix;
mod root;
mod sqrt;
#[cfg(test)]
pub mod testing;
pub mod wide;

pub use arch::division::div_wide;
pub use arch::{Fusion, fused_mul_add, with_fusion, with_vectors};
pub use div::{
    div_exact, div_exact_odd_assign, div_pair, div_quotient, div_rem, div_rem_word, rem, rem_word,
};
pub use gcd::{bezout_words, gcd, gcd_cofactor, gcd_word, jacobi, jacobi_word};
pub use linear::*;
pub use modular::power_mod;
#[cfg(test)]
pub use mul::mul_wrapped;
pub use mul::{Factor, mul, mul_high, mul_low, wrapped_len};
pub use radix::{
    decimal_count, digit_run, eight_decimals, from_digits, max_digit_count, max_digits, max_limbs,
    power_of_ten, to_digits, write_decimals,
};
pub use root::{RootEstimate, near_root, power_gap, suits_power_gap};
pub use scratch::with_scratch;
pub use sqrt::{is_square, sqrt_rem, sqrt_word};
