//! Real and complex arithmetic at any precision, with rigorous error bounds: the slow sure way for
//! every argument that is not a double. Each value is a ball that contains the true result.

mod ball;
mod exponential;
mod pi;
mod plane;
mod precision;
mod rounding;
#[cfg(test)]
mod tests;
mod trigonometry;

pub use ball::Ball;
pub use plane::Patch;
pub use precision::{Attempt, Halt, Precision, refine};
pub use rounding::{near_parts, nearest, nearest_after};
