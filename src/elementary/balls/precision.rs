//! Ziv's strategy: a formula is repeated at doubling precision until it decides the answer.

use crate::error::Error;
use crate::error::Result;
use crate::meter::Meter;

/// Two limbs, which leave some 50 bits past a double's after a formula's own losses.
const FIRST_BITS: u64 = 124;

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
}

impl Precision<'_> {
    pub fn with_bits(self, bits: u64) -> Self {
        Self { bits, ..self }
    }
}

/// The first result of `formula`, at doubling precision, that is not `Imprecise`.
pub fn refine<T>(meter: &Meter, formula: impl Fn(Precision) -> Attempt<T>) -> Result<T> {
    let mut precision = Precision { bits: FIRST_BITS, meter };
    loop {
        match formula(precision) {
            Ok(result) => return Ok(result),
            Err(Halt::Failed(error)) => return Err(error),
            Err(Halt::Imprecise) => precision.bits *= 2,
        }
    }
}
