//! The loops for 32-bit x86 with SSE2.

pub use super::portable::*;
