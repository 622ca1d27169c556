//! A place for a result, which may be a host's uninitialised variable.

use super::Value;
use std::mem::MaybeUninit;

#[repr(transparent)]
pub struct Slot(MaybeUninit<u64>);

impl Slot {
    /// What the place held before is not released.
    #[inline(always)]
    pub fn fill(&mut self, value: Value) {
        self.0.write(value.into_raw());
    }

    /// What `work` puts in a new slot, if anything.
    #[inline]
    pub fn collect(work: impl FnOnce(&mut Self)) -> Option<Value> {
        let mut slot = Self(MaybeUninit::new(0));
        work(&mut slot);
        // SAFETY: the word is zero, or came from `fill`, which gave up its ownership.
        unsafe { Value::from_raw(slot.0.assume_init()) }
    }
}
