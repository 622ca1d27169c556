//! Algorithms on natural numbers held as `&[u64]`, least significant limb first.
//!
//! A slice is *trimmed* when its top limb is not zero; zero is the empty slice.

#[allow(unsafe_code)]
mod arch;
#[allow(unsafe_code)]
mod scratch;

pub mod fresh;
mod linear;
mod mul;

pub use linear::*;
pub use mul::mul;
pub use scratch::with_scratch;
