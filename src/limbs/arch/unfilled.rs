//! Scratch for the transforms, which write every word before they read it.

use crate::error::Result;
use crate::meter::Meter;
use crate::system::block::Block;
use std::mem::MaybeUninit;

const LINE_LIMBS: usize = 8;
/// More are cleared, so that the first touch of their pages can be stopped.
const MAX_UNTOUCHED_LIMBS: usize = 1 << 23;

/// Makes whatever the limbs hold their values. Returns false where that takes a write.
#[inline]
fn freeze(_limbs: &mut [MaybeUninit<u64>]) -> bool {
    #[cfg(any(loops = "x86_64", loops = "aarch64"))]
    // SAFETY: there is no instruction, but the compiler must take it to have written the limbs.
    unsafe {
        std::arch::asm!("/* {} */", in(reg) _limbs.as_mut_ptr(), options(nostack, preserves_flags));
    }
    cfg!(any(loops = "x86_64", loops = "aarch64"))
}

/// Limbs on the heap that hold anything, and start at a cache line.
pub struct Unfilled {
    limbs: Block<u64>,
    start: usize,
}

impl Unfilled {
    #[inline(never)]
    pub fn new(len: usize, meter: &Meter) -> Result<Self> {
        let mut limbs = Block::<u64>::new(&meter.pool);
        limbs.reserve(len + LINE_LIMBS - 1, &meter.pool)?;
        let start = (limbs.as_ptr().addr() / size_of::<u64>()).wrapping_neg() % LINE_LIMBS;
        let spare = &mut limbs.spare()[..len + LINE_LIMBS - 1];
        if len > MAX_UNTOUCHED_LIMBS || !freeze(spare) {
            super::zeroed_in_steps(spare, meter)?;
        }
        // SAFETY: at least that many limbs have values.
        unsafe { limbs.set_len(start + len) };
        Ok(Self { limbs, start })
    }

    pub fn limbs(&self) -> &[u64] {
        &self.limbs[self.start..]
    }

    pub fn limbs_mut(&mut self) -> &mut [u64] {
        &mut self.limbs[self.start..]
    }
}
