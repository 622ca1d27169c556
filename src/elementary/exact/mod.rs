//! The values that are rational, or Gaussian rational, at exact arguments.

mod log_base;
mod power;
mod root;
mod unary;

pub use log_base::{log_base, short_fraction_near};
pub use power::{Parts, least_power_bits, power, power_bits, real, reciprocal};
pub use root::{magnitude, may_be_square, principal_root, root};
pub use unary::{apply, is_pole};
