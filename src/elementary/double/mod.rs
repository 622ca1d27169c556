//! Correctly rounded functions of doubles, which allocate nothing.
//!
//! Each folder has one function or a close family. `quickly` makes an estimate and tests its
//! rounding, `surely` takes what that leaves, and `hard_cases.txt` has arguments that need it.
//! The functions with no folder are `pxfm`'s.

pub mod arcsine;
pub mod arctangent;
pub mod cbrt;
mod cosh;
mod erf;
pub mod estimate;
pub mod exp;
mod gamma;
pub mod hypot;
pub mod log;
mod log1p;
mod log_base;
pub mod log_fixed_base;
mod pow;
pub mod sine;
mod table;
pub mod taylor;
#[cfg(test)]
#[allow(clippy::disallowed_methods)]
mod tests;

pub use erf::{erf, erfc};
pub use gamma::{gamma, lgamma};
pub use hypot::hypot;
pub use log_base::log_base;
pub use pow::pow;
pub use pxfm::f_atan2 as atan2;

use super::function::Function::{self, *};
use super::function::RealFunction;
use crate::limbs::Fusion;

pub trait QuickTry: Copy {
    /// The nearest double, if the function's own quick try settles it.
    fn quickly(self, x: f64, f: Fusion) -> Option<f64>;
}

impl QuickTry for Function {
    #[inline(always)]
    fn quickly(self, x: f64, f: Fusion) -> Option<f64> {
        match self {
            Exp => exp::quickly(x, f),
            Log => log::quickly(x, f),
            Sin => Some(sine::quickly(x, 0, f)? * 1f64.copysign(x)),
            Cos => sine::quickly(x, 1, f),
            Asin => arcsine::asin_quickly(x, f),
            Acos => arcsine::acos_quickly(x, f),
            Atan => arctangent::quickly(x, f),
            Cosh => cosh::quickly(x, f),
            _ => None,
        }
    }
}

impl QuickTry for RealFunction {
    #[inline(always)]
    fn quickly(self, x: f64, f: Fusion) -> Option<f64> {
        match self {
            Self::Log1p => log1p::quickly(x, f),
            Self::Log2 => log_fixed_base::quickly(x, log_fixed_base::BINARY, f),
            Self::Log10 => log_fixed_base::quickly(x, log_fixed_base::DECIMAL, f),
            Self::Expm1 | Self::Cbrt => None,
        }
    }
}

impl Function {
    pub const fn has_quick_try(self) -> bool {
        matches!(self, Exp | Log | Sin | Cos | Asin | Acos | Atan | Cosh)
    }

    /// `of_double`, for a function that is not known when compiling.
    #[inline(never)]
    pub fn of_any_double(self, x: f64) -> f64 {
        self.of_double(x)
    }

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

impl RealFunction {
    /// `of_double`, for a function that is not known when compiling.
    #[inline(never)]
    pub fn of_any_double(self, x: f64) -> f64 {
        self.of_double(x)
    }

    /// Correctly rounded, with IEEE 754's special cases: a NaN outside the domain.
    #[inline(always)]
    pub fn of_double(self, x: f64) -> f64 {
        match self {
            Self::Expm1 => pxfm::f_expm1(x),
            Self::Log1p => log1p::log1p(x),
            Self::Log2 => log_fixed_base::log2(x),
            Self::Log10 => log_fixed_base::log10(x),
            Self::Cbrt => cbrt::cbrt(x),
        }
    }
}
