//! The chapters that code asks about. Each is a constant, so what lies behind one that a build has
//! left out is never linked.

use crate::error::{Cause, Result};

pub const RATIOS: bool = cfg!(chapter = "ratios");
/// With the doubles come Kernel's infinities, `#real` and `#undefined`, which are worked as doubles.
pub const FLONUMS: bool = cfg!(chapter = "flonums");
pub const COMPLEX: bool = cfg!(chapter = "complex");
pub const BOUNDS: bool = cfg!(chapter = "bounds");
pub const ELEMENTARY: bool = cfg!(chapter = "elementary");
pub const FORMATS: bool = cfg!(chapter = "formats");
pub const SINGLES: bool = cfg!(chapter = "singles");
pub const LONG_FLOATS: bool = cfg!(chapter = "long-floats");
/// Any format but doubles.
pub const FLOATS: bool = SINGLES || LONG_FLOATS;
pub const TABLE: bool = cfg!(chapter = "table");

/// Stands at the way into a chapter's code.
// The code after it is dropped only once this is seen through.
#[inline(always)]
pub fn need(chapter: bool) -> Result<()> {
    if chapter { Ok(()) } else { Err(Cause::LeftOut.into()) }
}
