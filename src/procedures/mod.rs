//! Each dialect's names and arities, as tables over the layers below.

mod bitwise;
mod body;
mod chapters;
mod elementary;
mod equivalence;
mod fixnum;
mod flonum;
mod kernel;
mod listing;
mod procedure;
mod random;
mod scheme;
mod strings;
mod t;
#[cfg(test)]
mod tests;

pub use listing::{find, is_own, listing};
pub use procedure::Procedure;
