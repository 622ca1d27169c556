//! What 32-bit x86 and x86-64 share.

/// Wraps intrinsics that touch no memory, beside a value of a type that exists only on a CPU that
/// has them.
macro_rules! proven {
    ($intrinsics:expr) => {
        // SAFETY: making that value required the CPU to have these instructions.
        unsafe { $intrinsics }
    };
}

mod detect;
mod fold;
mod lanes_fma;

pub use detect::{is_known_to_fuse, level};
pub use fold::fold_lanes;
pub use lanes_fma::with_fma_lanes;

#[cfg(loops = "x86")]
use std::arch::x86 as intrinsics;
#[cfg(loops = "x86_64")]
use std::arch::x86_64 as intrinsics;
