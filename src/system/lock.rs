//! A context's state that changes through a shared reference.

/// A `Mutex` would allocate on some systems, and not from the host.
#[cfg(not(freestanding))]
pub struct Lock<T>(std::sync::RwLock<T>);

#[cfg(not(freestanding))]
impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(std::sync::RwLock::new(value))
    }

    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        work(&mut self.0.write().unwrap_or_else(std::sync::PoisonError::into_inner))
    }
}

#[cfg(freestanding)]
pub struct Lock<T>(std::cell::RefCell<T>);

// SAFETY: only C reaches such a build. There one thread uses a context at a time, and the default
// context's lock is never taken.
#[cfg(freestanding)]
unsafe impl<T> Sync for Lock<T> {}

#[cfg(freestanding)]
impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(std::cell::RefCell::new(value))
    }

    pub fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        work(&mut self.0.borrow_mut())
    }
}
