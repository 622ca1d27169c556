//! The elementary functions, for each kind of argument. Nothing here knows a dialect.
//!
//! Each function is a quick try with a known error, a test of whether that settles the rounding,
//! and a slow sure way. The sure way always ends: rational results are found first, and by the
//! theorems of Lindemann, Gelfond and Schneider what is left is irrational, and so never halfway
//! between two doubles.
//!
//! The functions of one argument share their code, which takes a constant `Ways` with pointers to
//! what is one function's own. A `match` at run time would link them all.

mod approximate;
mod balls;
pub mod bessel;
pub mod bounds;
pub mod complex;
pub mod double;
mod double_double;
mod estimate;
pub mod exact;
mod extended;
mod function;
mod nearest;
pub mod real;
mod tables;

pub use balls::Goal;
pub use function::{Function, RealFunction};
pub use nearest::Nearest;
