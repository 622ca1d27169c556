//! Correctly rounded values at real arguments, exact or not.

mod log_base;
mod polar;
mod power;
mod size_class;
mod square_root;
mod unary;

pub use log_base::log_base;
pub use polar::{atan2, magnitude};
pub use power::{power, power_leaves_reals, tight_power};
pub use square_root::sqrt;
pub use unary::{apply, irrational_value};
