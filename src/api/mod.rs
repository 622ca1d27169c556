//! The safe Rust API: `Number`, and the `Context` methods that work on it.

mod calls;
mod convert;
mod format;
mod number;
mod operators;
mod traits;
mod vector;

pub use calls::Answer;
pub use number::Number;
