//! Temporary limbs: on the stack when few, else from the heap, fallibly.

use super::arch;
use crate::error::Result;
use crate::meter::Meter;
use crate::system::block::Block;
use std::mem::{ManuallyDrop, MaybeUninit};
use std::ops::{Deref, DerefMut};

/// Small enough that the deepest recursion stays far inside a 256 KB stack.
const STACK_LIMBS: usize = 256;

/// Runs `work` on `len` zeroed limbs. Clearing very many can be stopped.
#[inline]
pub fn with_scratch<T>(
    len: usize,
    meter: &Meter,
    work: impl FnOnce(&mut [u64]) -> Result<T>,
) -> Result<T> {
    let mut stack = [MaybeUninit::uninit(); STACK_LIMBS];
    let mut heap;
    work(if len <= STACK_LIMBS {
        arch::zeroed(&mut stack[..len])
    } else {
        heap = Aligned::new(len, meter)?;
        &mut heap
    })
}

/// Zeroed limbs on the heap that start at a cache line, so that no vector straddles two.
pub struct Aligned {
    limbs: ManuallyDrop<Block<u64>>,
    start: usize,
}

impl Aligned {
    const LINE_LIMBS: usize = 8;

    pub fn new(len: usize, meter: &Meter) -> Result<Self> {
        let padded = len + Self::LINE_LIMBS - 1;
        let mut limbs = Block::<u64>::new(&meter.pool);
        limbs.reserve(padded, &meter.pool)?;
        let start = (limbs.as_ptr().addr() / size_of::<u64>()).wrapping_neg() % Self::LINE_LIMBS;
        // All the padding, so that the work charged does not depend on the address.
        arch::zeroed_in_steps(&mut limbs.spare()[..padded], meter)?;
        // SAFETY: at least that many limbs were just written.
        unsafe { limbs.set_len(start + len) };
        Ok(Self { limbs: ManuallyDrop::new(limbs), start })
    }
}

impl Drop for Aligned {
    // Beside work on so many limbs a call is nothing, and every user has several exits.
    #[inline(never)]
    fn drop(&mut self) {
        // SAFETY: nothing uses the limbs after this.
        unsafe { ManuallyDrop::drop(&mut self.limbs) }
    }
}

impl Deref for Aligned {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.limbs[self.start..]
    }
}

impl DerefMut for Aligned {
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.limbs[self.start..]
    }
}
