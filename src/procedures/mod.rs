//! Each dialect's names and arities, as tables over the layers below.

#[macro_use]
mod fixed;

mod bitwise;
mod body;
mod chapters;
mod elementary;
mod equivalence;
mod fixnum;
mod flonum;
mod integers;
mod kernel;
mod listing;
mod procedure;
mod random;
mod scheme;
mod strings;
mod t;
#[cfg(test)]
mod tests;

pub use fixed::Fixed;
pub use listing::{at, find, is_own, name_count};
pub use procedure::{Procedure, ResultKind};
