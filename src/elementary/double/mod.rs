//! Correctly rounded functions of doubles, which allocate nothing.
//!
//! Each folder has one function or a close family. `quickly` makes an estimate and tests its
//! rounding, `surely` takes what that leaves, and `hard_cases.txt` has arguments that need it.
//! The functions with no folder are `pxfm`'s.

pub mod arcsine;
pub mod arctangent;
mod cosh;
mod estimate;
pub mod exp;
pub mod log;
mod log_base;
mod pow;
pub mod sine;
mod table;
mod taylor;
#[cfg(test)]
#[allow(clippy::disallowed_methods)]
mod tests;

pub use log_base::log_base;
pub use pow::pow;
pub use pxfm::f_atan2 as atan2;

use super::function::Function::{self, *};

impl Function {
    /// Correctly rounded, with IEEE 754's special cases: a NaN outside the domain.
    #[inline(always)]
    pub fn of_double(self, x: f64) -> f64 {
        match self {
            Exp => exp::exp(x),
            Log => log::log(x),
            Sqrt => x.sqrt(),
            Sin => sine::sin(x),
            Cos => sine::cos(x),
            Tan => pxfm::f_tan(x),
            Asin => arcsine::asin(x),
            Acos => arcsine::acos(x),
            Atan => arctangent::atan(x),
            Sinh => pxfm::f_sinh(x),
            Cosh => cosh::cosh(x),
            Tanh => pxfm::f_tanh(x),
            Asinh => pxfm::f_asinh(x),
            Acosh => pxfm::f_acosh(x),
            Atanh => pxfm::f_atanh(x),
        }
    }
}
