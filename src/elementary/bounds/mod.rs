//! Bounds on the functions over intervals: the hull of the values at the ends, and at any extremum
//! between them. The part of an interval outside the domain adds nothing, but spoils `defined`.

mod angle;
mod distance;
mod hull;
mod log_base;
mod power;
mod real_function;
mod unary;

pub use angle::atan2;
pub use distance::hypot;
pub use log_base::log_base;
pub use power::power;
pub use real_function::real_value;
pub use unary::apply;
