//! Where a context keeps the digits of long constants between calls.

use super::block::Block;
use super::lock::Lock;
use super::pool::Pool;
use crate::error::Result;
use crate::has;

const PLACES: usize = if has::LONG_FLOATS { 2 } else { 0 };

pub struct Shelf([Lock<Option<Block<u64>>>; PLACES]);

// SAFETY: a block owns its limbs, and those here are the system's, which any thread may free.
unsafe impl Send for Shelf {}
// SAFETY: as above, and each is behind its lock.
unsafe impl Sync for Shelf {}

impl Shelf {
    pub const fn new() -> Self {
        Self([const { Lock::new(None) }; PLACES])
    }

    /// What `read` makes of the limbs in a place, if there are at least `len`.
    pub fn with<T>(&self, place: usize, len: usize, read: impl FnOnce(&[u64]) -> T) -> Option<T> {
        self.0.get(place)?.with(|kept| kept.as_deref().filter(|kept| kept.len() >= len).map(read))
    }

    /// For a pool on the system's allocator. A host's collector or arena could not know to spare them.
    pub fn keep(&self, place: usize, limbs: &[u64], pool: &Pool) -> Result<()> {
        let mut block = Block::new(pool);
        block.fill_to(limbs.len(), 0, pool)?;
        block.copy_from_slice(limbs);
        self.0[place].with(|kept| *kept = Some(block));
        Ok(())
    }
}
