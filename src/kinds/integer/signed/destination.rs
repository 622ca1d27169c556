//! Where an integer result goes: into a number, with a meter's memory, or into a caller's limbs.

use super::Signed;
use crate::error::{Cause, Result};
use crate::limbs::{self, fresh, wide};
use crate::meter::Meter;
use crate::value::Integer;
use std::mem::MaybeUninit;

pub trait Destination<'m>: Sized {
    type Made;

    /// For scratch, and to charge.
    fn meter(&self) -> &'m Meter;

    fn wide(self, negative: bool, magnitude: u128) -> Result<Self::Made>;

    /// As `Integer::from_limbs`.
    fn copy(self, negative: bool, magnitude: &[u64]) -> Result<Self::Made>;

    /// As `Integer::build`.
    fn zeroed(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Self::Made>;

    /// As `Integer::build_fresh`.
    fn fresh(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [MaybeUninit<u64>]) -> Result<&mut [u64]>,
    ) -> Result<Self::Made>;
}

impl<'m> Destination<'m> for &'m Meter {
    type Made = Integer;

    #[inline]
    fn meter(&self) -> &'m Meter {
        self
    }

    // As `build_fresh` is.
    #[cfg_attr(not(small), inline(always))]
    fn wide(self, negative: bool, magnitude: u128) -> Result<Integer> {
        Integer::from_wide_inline(negative, magnitude, self)
    }

    #[inline]
    fn copy(self, negative: bool, magnitude: &[u64]) -> Result<Integer> {
        Integer::from_limbs(negative, magnitude, self)
    }

    #[inline]
    fn zeroed(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Integer> {
        Integer::build(negative, len, self, fill)
    }

    // As `build_fresh` is.
    #[cfg_attr(not(small), inline(always))]
    fn fresh(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [MaybeUninit<u64>]) -> Result<&mut [u64]>,
    ) -> Result<Integer> {
        Integer::build_fresh(negative, len, self, fill)
    }
}

/// A caller's limbs, apart from the operands. If an operation wants more than there are, it fails
/// with `Cause::Buffer` before it writes any.
pub struct Place<'o, 'm> {
    pub limbs: &'o mut [MaybeUninit<u64>],
    pub meter: &'m Meter,
}

impl<'o, 'm> Destination<'m> for Place<'o, 'm> {
    type Made = Signed<'o>;

    #[inline]
    fn meter(&self) -> &'m Meter {
        self.meter
    }

    #[inline]
    fn wide(self, negative: bool, magnitude: u128) -> Result<Signed<'o>> {
        let (high, low) = wide::split(magnitude);
        if high == 0 {
            self.fresh(negative, 1, |out| Ok(fresh::copied(out, &[low])))
        } else {
            self.fresh(negative, 2, |out| Ok(fresh::copied(out, &[low, high])))
        }
    }

    fn copy(self, negative: bool, magnitude: &[u64]) -> Result<Signed<'o>> {
        let magnitude = limbs::trimmed(magnitude);
        self.fresh(negative, magnitude.len(), |out| Ok(fresh::copied(out, magnitude)))
    }

    #[inline]
    fn zeroed(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<Signed<'o>> {
        self.fresh(negative, len, |out| {
            let out = fresh::zeroed(out);
            fill(out).map(|()| out)
        })
    }

    // As `build_fresh` is.
    #[cfg_attr(not(small), inline(always))]
    fn fresh(
        self,
        negative: bool,
        len: usize,
        fill: impl FnOnce(&mut [MaybeUninit<u64>]) -> Result<&mut [u64]>,
    ) -> Result<Signed<'o>> {
        let magnitude = limbs::trimmed(fill(self.limbs.get_mut(..len).ok_or(Cause::Buffer)?)?);
        Ok((negative && !magnitude.is_empty(), magnitude))
    }
}
