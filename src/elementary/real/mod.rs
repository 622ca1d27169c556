//! Correctly rounded values at real arguments, exact or not.

mod cube_root;
mod log_base;
pub mod of_floats;
mod polar;
mod power;
mod real_function;
mod size_class;
mod square_root;
mod unary;

pub use log_base::log_base;
pub use polar::{atan2, hypot, magnitude};
pub use power::{power, power_leaves_reals, tight_power};
pub use real_function::{RealWays, real_value};
pub use size_class::size_class;
pub use square_root::sqrt;
pub use unary::{Ways, apply, irrational_value};
