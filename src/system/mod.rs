//! What knum needs of the operating system and of the processor's state.

pub mod entropy;
pub mod fpu;
