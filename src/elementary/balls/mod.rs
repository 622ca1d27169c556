//! Real and complex arithmetic at any precision, with rigorous error bounds: the sure way for every
//! format. Each value is a ball that contains the true result.

mod arithmetic;
mod ball;
mod burst;
mod constants;
mod exponential;
mod fixed;
mod goal;
mod inverse;
mod plane;
mod precision;
mod radius;
mod rounding;
mod series;
mod splitting;
#[cfg(test)]
mod tests;
mod trigonometry;

pub use ball::Ball;
pub use constants::PI_LIMBS;
pub use goal::Goal;
pub use plane::Patch;
pub use precision::{Attempt, Halt, Precision, Work, refine};
pub use rounding::{near_parts, nearest, nearest_after};
