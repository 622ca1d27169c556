//! Sums in place as calls, for operands so long that the code for short ones would only add size.

use super::linear;

/// [`linear::add_assign`].
#[cfg_attr(not(small), inline(never))]
#[cfg_attr(small, inline)]
pub fn add_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    linear::add_assign(acc, b)
}

/// [`linear::sub_assign`].
#[cfg_attr(not(small), inline(never))]
#[cfg_attr(small, inline)]
pub fn sub_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    linear::sub_assign(acc, b)
}
