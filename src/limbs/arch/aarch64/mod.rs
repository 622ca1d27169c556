//! The loops for AArch64.

pub use super::portable::*;
