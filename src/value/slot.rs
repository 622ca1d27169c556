//! A place for a result, which may be a host's uninitialised variable.

use super::Value;
use std::cell::Cell;
use std::mem::MaybeUninit;

/// It is only ever shared, since `&mut` would let a host's variable be swapped into `collect`.
#[repr(transparent)]
pub struct Slot(Cell<MaybeUninit<u64>>);

impl Slot {
    /// What the place held before is not released.
    #[inline]
    pub fn fill(&self, value: Value) {
        self.0.set(MaybeUninit::new(value.into_raw()));
    }

    /// What `work` puts in a new slot, if anything.
    #[inline]
    pub fn collect(work: impl FnOnce(&Self)) -> Option<Value> {
        let slot = Self(Cell::new(MaybeUninit::new(0)));
        work(&slot);
        // SAFETY: the word is zero, or came from `fill`, which gave up its ownership.
        unsafe { Value::from_raw(slot.0.get().assume_init()) }
    }
}
