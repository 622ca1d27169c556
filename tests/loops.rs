//! The unit tests of `limbs` without the rest of the library, which would take three times as long
//! to compile for each processor that has loops of its own.

extern crate alloc;

#[allow(unused, unsafe_code)]
#[path = "../src"]
mod library {
    pub mod error;
    pub mod limbs;
    pub mod memory;
    pub mod meter;
    pub mod system {
        pub mod allocator;
        pub mod barrier;
        pub mod block;
        pub mod fpu;
        pub mod interrupt;
        pub mod pool;
    }
}

use library::{error, limbs, memory, meter, system};
