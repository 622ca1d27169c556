//! One row serves every CPU.

use super::{BASELINE, Thresholds};

pub const ROWS: &[Thresholds] = &[BASELINE];

#[inline]
pub fn thresholds() -> &'static Thresholds {
    &BASELINE
}
