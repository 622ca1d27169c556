//! The procedure table: each dialect's names and arities. Its rows come from `catalogue/`.

#[macro_use]
mod fixed;

mod body;
mod formats;
mod generated;
mod help;
mod listing;
mod procedure;
mod strings;
#[cfg(test)]
mod tests;

pub use fixed::Fixed;
#[cfg(test)]
pub use fixed::Rest;
pub use listing::{at, find, name_count, own_at};
pub use procedure::{Procedure, ResultKind};
