//! The functions in the complex plane, with the branch cuts and formulas of Kahan's "Branch Cuts
//! for Complex Elementary Functions".
//!
//! Symmetry brings each function to one of a few `Shape`s on the upper half plane, and the signs,
//! those of zeros too, are put back afterwards.

mod below_pole;
mod log_base;
mod of_doubles;
mod of_exact;
mod of_far;
pub mod of_floats;
mod polar;
mod power;
mod principal_log;
mod shape;
mod special_values;
mod unary;

pub use below_pole::log_below_pole;
pub use log_base::log_base;
pub use polar::{from_polar, from_polar_doubles};
pub use power::power;
pub use unary::{Ways, apply, apply_to_doubles};
