//! The first try at arguments that are not doubles, and the second at those that are: arithmetic
//! in pairs of doubles, to about 70 bits, with a running bound on the error.
//!
//! Nothing here fails. A value that is out of range or of the domain becomes one that never
//! settles. Only exact products are fused, so every platform gets the same bits.

mod approximate;
mod convert;
mod exponential;
mod logarithm;
mod plane;
mod scaled;
#[cfg(test)]
mod tests;
mod trigonometry;
mod wide;

pub use plane::Point;
pub use scaled::Scaled;
pub use wide::{ROUNDING, UNDERFLOW, Wide, power_of_two};
