//! Random numbers.

// Generated from catalogue/random.toml by `make generated`. Do not edit.

use crate::api::Number;
use crate::api::enter::Typed;
use crate::context::Context;
use crate::error::Result;
use crate::tower::random;

/// Random numbers.
impl Context {
    /// A uniform random number, at least `min` and under `max`. It is an exact integer if both ends
    /// are, and a double if either is inexact. An empty range is
    /// [`Status::Domain`](crate::Status::Domain). For example, `5 6` gives `5`.
    #[inline]
    pub fn random(&self, min: &Number, max: &Number) -> Result<Number> {
        random::number(self, &min.0, &max.0).map(Typed::typed)
    }
}
