//! Ziv's strategy: a formula is repeated at a growing precision until it decides the answer.
//!
//! An operation on balls returns no error. It halts the attempt instead, whose result is then
//! dropped; from there on each does no work, and gives 1. A test after each would double a formula's code.

use super::Ball;
use crate::error::{Error, Result};
use crate::memory;
use crate::meter::Meter;
use crate::system::shelf::Shelf;
use std::cell::Cell;

/// Two limbs, which leave some 50 bits past a double's after a formula's own losses.
const FIRST_BITS: u64 = 128;

/// Why a formula stopped.
#[derive(Clone, Copy)]
pub enum Halt {
    /// A ball is too wide to go on with, as a divisor that contains zero is.
    Imprecise,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub type Attempt<T> = std::result::Result<T, Halt>;

/// What the steps of a formula share.
pub struct Work<'m> {
    meter: &'m Meter,
    /// Where long constants may stay for later calls.
    pub(super) shelf: Option<&'m Shelf>,
    halt: Cell<Option<Halt>>,
}

impl<'m> Work<'m> {
    #[inline]
    pub fn new(meter: &'m Meter, shelf: Option<&'m Shelf>) -> Self {
        Self { meter, shelf, halt: Cell::new(None) }
    }

    #[inline]
    pub fn at(&self, bits: u64) -> Precision<'_> {
        Precision { bits, work: self }
    }
}

/// The bits that each operation keeps.
#[derive(Clone, Copy)]
pub struct Precision<'m> {
    pub bits: u64,
    pub(super) work: &'m Work<'m>,
}

impl<'m> Precision<'m> {
    #[inline]
    pub fn meter(self) -> &'m Meter {
        self.work.meter
    }

    #[inline]
    pub fn with_bits(self, bits: u64) -> Self {
        Self { bits, ..self }
    }

    /// With whole limbs for `bits` more.
    #[inline]
    pub fn plus(self, bits: u64) -> Self {
        self.with_bits(64 * self.len() as u64 + bits)
    }

    #[inline]
    pub fn len(self) -> usize {
        memory::saturated(self.bits.div_ceil(64))
    }

    /// The first reason stands.
    #[cold]
    #[inline(never)]
    pub fn halt(self, reason: Halt) -> Ball {
        self.work.halt.set(self.work.halt.get().or(Some(reason)));
        Ball::ONE
    }

    /// A loop that ends by the size of its balls must ask this.
    #[inline]
    pub fn go_on(self) -> Attempt<()> {
        self.work.halt.get().map_or(Ok(()), Err)
    }

    /// A step that can fail, which is left out once the attempt has halted.
    // The step and this make one function.
    #[inline(always)]
    pub fn step(self, step: impl FnOnce() -> Attempt<Ball>) -> Ball {
        self.go_on().and_then(|()| step()).unwrap_or_else(|reason| self.halt(reason))
    }

    /// What a step on other numbers gave. Its error halts the attempt.
    #[inline]
    pub fn checked<T>(self, result: Result<T>) -> Option<T> {
        result.inspect_err(|&error| drop(self.halt(error.into()))).ok()
    }

    /// What `formula` gives, unless it halted.
    #[inline]
    pub fn attempt<T>(self, formula: impl FnOnce(Self) -> Attempt<T>) -> Attempt<T> {
        let result = formula(self);
        self.work.halt.take().map_or(result, Err)
    }

    /// The first result of `formula`, from this precision up, that is not `Imprecise`.
    #[inline]
    pub fn refine<T>(mut self, formula: impl Fn(Precision) -> Attempt<T>) -> Result<T> {
        let mut step = 64.max(self.bits / 32);
        loop {
            match self.attempt(&formula) {
                Ok(result) => return Ok(result),
                Err(Halt::Failed(error)) => return Err(error),
                Err(Halt::Imprecise) => self = self.plus(step),
            }
            step = self.bits.min(4 * step);
        }
    }
}

/// `Precision::refine`, for a double.
pub fn refine<T>(meter: &Meter, formula: impl Fn(Precision) -> Attempt<T>) -> Result<T> {
    Work::new(meter, None).at(FIRST_BITS).refine(formula)
}
