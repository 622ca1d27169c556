//! Arithmetic in place.

use super::Number;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Operation;
use crate::tower::arithmetic;

/// Arithmetic in place. It reuses the storage of an `acc` that has no clones, and a failure leaves
/// `acc` as it was.
impl Context {
    /// `acc += b`.
    #[inline]
    pub fn add_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Add)
    }

    /// `acc -= b`.
    #[inline]
    pub fn sub_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Sub)
    }

    /// `acc *= b`.
    #[inline]
    pub fn mul_assign(&self, acc: &mut Number, b: &Number) -> Result<()> {
        self.assign(acc, b, || Operation::Mul)
    }

    /// As in `enter`, the closure gives each operation a copy of its own.
    #[inline(never)]
    fn assign(&self, acc: &mut Number, b: &Number, of: impl Fn() -> Operation) -> Result<()> {
        arithmetic::assign(self, of(), &mut acc.0, &b.0)
    }
}
