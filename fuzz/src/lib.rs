//! What the targets share: the C exports behind safe types, and the checks that hold everywhere.

// Links the library whose exports `exports` declares.
extern crate knum;

pub mod canonical;
pub mod exports;
mod handles;
mod leaks;

pub use handles::{Context, Handle, PRECISIONS, Settings};
pub use leaks::assert_frees_all;
