//! Reading and writing numbers, in the notation of the context's dialect or, in `formats/`, of
//! other languages.

mod buffer;
mod decimal;
mod digits;
mod everyday;
pub mod formats;
mod positional;
mod read;
mod scan;
mod write;

pub use buffer::Buffer;
pub use positional::Digits;
pub use read::{read, read_integer, read_prefix};
pub use write::{Format, to_text, write};

use crate::error::{Cause, Result};

/// `index` is the radix's place among the caller's arguments.
#[inline]
fn check_radix(radix: u32, index: usize) -> Result<()> {
    if (2..=36).contains(&radix) { Ok(()) } else { Err(Cause::Radix.at(index)) }
}
