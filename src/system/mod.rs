//! What knum needs of the operating system and of the processor's state.

pub mod allocator;
pub mod barrier;
pub mod block;
#[cfg(all(c_library, target_family = "wasm", target_os = "unknown"))]
mod browser;
pub mod entropy;
#[cfg(all(windows, target_env = "gnu", target_arch = "x86_64"))]
mod fma;
pub mod fpu;
#[cfg(freestanding)]
mod freestanding;
pub mod interrupt;
pub mod lock;
#[cfg(all(freestanding, not(target_os = "unknown")))]
mod malloc;
pub mod pool;
pub mod shelf;

#[cfg(freestanding)]
pub use freestanding::Float;

/// Marks a rare branch, which keeps the other on the straight path.
#[cold]
// Only the mark may remain, and never a call.
#[inline(always)]
pub fn off_path() {}
