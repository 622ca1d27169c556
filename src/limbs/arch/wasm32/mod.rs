//! The loops for WebAssembly.

pub use super::portable::*;
