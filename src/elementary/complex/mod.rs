//! The functions in the complex plane, with the branch cuts and formulas of Kahan's "Branch Cuts
//! for Complex Elementary Functions".
//!
//! Symmetry brings each function to one of a few `Shape`s on the upper half plane, and the signs,
//! those of zeros too, are put back afterwards.

mod of_doubles;
mod polar;
mod power;
mod shape;
mod special_values;
mod unary;

pub use polar::from_polar;
pub use power::{log_base, power};
pub use unary::apply;
