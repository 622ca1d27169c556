//! Temporary limbs: on the stack when few, else from the heap, fallibly.

use super::arch;
use crate::error::Result;
use crate::memory;
use std::mem::MaybeUninit;

/// Small enough that the deepest recursion stays far inside a 256 KB stack.
const STACK_LIMBS: usize = 256;

/// Runs `work` on `len` zeroed limbs.
#[inline]
pub fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> Result<T>) -> Result<T> {
    let mut stack = [MaybeUninit::uninit(); STACK_LIMBS];
    let mut heap;
    let space = if len <= STACK_LIMBS {
        &mut stack[..len]
    } else {
        heap = memory::with_capacity::<u64>(len)?;
        &mut heap.spare_capacity_mut()[..len]
    };
    work(arch::zeroed(space))
}
