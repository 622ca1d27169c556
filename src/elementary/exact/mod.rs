//! The values that are rational, or Gaussian rational, at exact arguments.

mod log_base;
mod power;
mod real_function;
mod root;
mod unary;

pub use log_base::{log_base, short_fraction_near};
pub use power::{Parts, least_power_bits, power, power_bits, real, reciprocal};
pub use real_function::{is_value_at, real_value};
pub use root::{magnitude, may_be_square, principal_root, root};
pub use unary::{apply, is_pole};
