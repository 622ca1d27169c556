//! Ziv's strategy: a formula is repeated at a growing precision until it decides the answer.

use crate::error::Error;
use crate::error::Result;
use crate::memory;
use crate::meter::Meter;
use crate::system::shelf::Shelf;

/// Two limbs, which leave some 50 bits past a double's after a formula's own losses.
const FIRST_BITS: u64 = 128;

/// Why a formula stopped.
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

/// The bits that each operation keeps.
#[derive(Clone, Copy)]
pub struct Precision<'m> {
    pub bits: u64,
    pub meter: &'m Meter,
    /// Where long constants may stay for later calls.
    pub shelf: Option<&'m Shelf>,
}

impl<'m> Precision<'m> {
    #[inline]
    pub fn new(bits: u64, meter: &'m Meter) -> Self {
        Self { bits, meter, shelf: None }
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

    /// The first result of `formula`, from this precision up, that is not `Imprecise`.
    #[inline]
    pub fn refine<T>(mut self, formula: impl Fn(Precision) -> Attempt<T>) -> Result<T> {
        let mut step = 64.max(self.bits / 32);
        loop {
            match formula(self) {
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
    Precision::new(FIRST_BITS, meter).refine(formula)
}
