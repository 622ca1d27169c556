//! The safe Rust API: `Number`, and the `Context` methods that work on it.

mod assign;
mod convert;
mod enter;
mod external;
mod floats;
mod format;
mod formats;
mod generated;
mod identity;
mod kind;
mod number;
mod operators;
mod table;
mod traits;
mod vector;

pub use identity::Key;
pub use kind::Kind;
pub use number::Number;
pub use operators::MachineInteger;
pub use table::{Answer, Argument, Procedure};
