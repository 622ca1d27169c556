//! Where an integer result goes: into a number, with a meter's memory, or into a caller's limbs.
//! Arithmetic, division, shifts and logic are each written once, for both.

use crate::error::{Cause, Result};
use crate::limbs::{self, fresh, wide};
use crate::meter::Meter;
use crate::value::Integer;
use std::mem::MaybeUninit;

/// A sign, true for negative, and a trimmed magnitude.
pub type Signed<'a> = (bool, &'a [u64]);

pub trait Destination<'m>: Sized {
    type Made;

    /// For scratch, and to charge.
    fn meter(&self) -> &'m Meter;

    fn word(self, n: i64) -> Result<Self::Made>;

    fn wide(self, negative: bool, magnitude: u128) -> Result<Self::Made>;

    #[inline]
    fn signed(self, n: i128) -> Result<Self::Made> {
        self.wide(n < 0, n.unsigned_abs())
    }

    /// An operand, as it is.
    fn same(self, n: &Integer) -> Result<Self::Made>;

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

    #[inline]
    fn word(self, n: i64) -> Result<Integer> {
        Integer::from_i64(n, self)
    }

    #[inline]
    fn wide(self, negative: bool, magnitude: u128) -> Result<Integer> {
        Integer::from_wide(negative, magnitude, self)
    }

    #[inline]
    fn signed(self, n: i128) -> Result<Integer> {
        Integer::from_i128(n, self)
    }

    #[inline]
    fn same(self, n: &Integer) -> Result<Integer> {
        Ok(n.clone())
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
    #[inline(always)]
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
    fn word(self, n: i64) -> Result<Signed<'o>> {
        self.wide(n < 0, n.unsigned_abs().into())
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

    fn same(self, n: &Integer) -> Result<Signed<'o>> {
        let magnitude = &*n.magnitude();
        self.fresh(n.is_negative(), magnitude.len(), |out| Ok(fresh::copied(out, magnitude)))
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
