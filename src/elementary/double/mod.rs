//! Correctly rounded functions of doubles, which allocate nothing.
//!
//! Each folder has one function or a close family. `quickly` makes an estimate and tests its
//! rounding. `surely` takes the special cases and gives the rest to `stages`, as a `formula`.
//! `hard_cases.txt` has arguments that need it.
//!
//! Inlining is forced here so that a caller that names its function holds that one alone.

mod arcsine;
mod arctangent;
mod cbrt;
mod erf;
mod exp;
mod exp2;
mod expm1;
mod gamma;
mod hyperbolic;
mod hypot;
mod inverse_hyperbolic;
mod log;
mod log1p;
mod log_base;
pub mod log_fixed_base;
mod pow;
mod sine;
mod stages;
mod tangent;
#[cfg(test)]
#[allow(clippy::disallowed_methods)]
mod tests;

pub use arcsine::{acos, asin};
pub use arctangent::{angle::atan2, atan};
pub use cbrt::cbrt;
pub use erf::{erf, erfc};
pub use exp::exp;
pub use exp2::exp2;
pub use expm1::expm1;
pub use gamma::{gamma, gamma_sign, lgamma};
pub use hyperbolic::{cosh, sinh, tanh};
pub use hypot::hypot;
pub use inverse_hyperbolic::{acosh, asinh, atanh};
pub use log::log;
pub use log_base::log_base;
pub use log_fixed_base::{log2, log10};
pub use log1p::log1p;
pub use pow::pow;
pub use sine::{cos, sin, sin_cos};
pub use tangent::tan;

use super::function::Function::{self, *};
use super::function::RealFunction;
use crate::limbs::Fusion;
#[cfg(freestanding)]
use crate::system::Float as _;

impl Function {
    /// The nearest double, if the function has a quick try short enough to copy into each entrance,
    /// and that settles it.
    #[inline(always)]
    pub fn quickly(self, x: f64, f: Fusion) -> Option<f64> {
        match self {
            Exp => exp::quickly(x, f),
            Log => log::quickly(x, f),
            Sin => sine::sin_quickly(x, f),
            Cos => sine::quickly(x, 1, f),
            Asin => arcsine::asin_quickly(x, f),
            Acos => arcsine::acos_quickly(x, f),
            Atan => arctangent::quickly(x, f),
            Cosh => hyperbolic::cosh_quickly(x, f),
            _ => None,
        }
    }

    /// Correctly rounded, with IEEE 754's special cases: a NaN outside the domain.
    #[inline(always)]
    pub fn of_double(self, x: f64) -> f64 {
        self.for_doubles()(x)
    }

    #[inline(always)]
    pub const fn for_doubles(self) -> fn(f64) -> f64 {
        match self {
            Exp => exp,
            Log => log,
            Sqrt => f64::sqrt,
            Sin => sin,
            Cos => cos,
            Tan => tan,
            Asin => asin,
            Acos => acos,
            Atan => atan,
            Sinh => sinh,
            Cosh => cosh,
            Tanh => tanh,
            Asinh => asinh,
            Acosh => acosh,
            Atanh => atanh,
        }
    }
}

impl RealFunction {
    /// As `Function::quickly`.
    #[inline(always)]
    pub fn quickly(self, x: f64, f: Fusion) -> Option<f64> {
        match self {
            Self::Log1p => log1p::quickly(x, f),
            Self::Log2 => log_fixed_base::quickly(x, log_fixed_base::BINARY, f),
            Self::Log10 => log_fixed_base::quickly(x, log_fixed_base::DECIMAL, f),
            Self::Expm1 | Self::Cbrt => None,
        }
    }

    /// Correctly rounded, with IEEE 754's special cases: a NaN outside the domain.
    #[inline(always)]
    pub fn of_double(self, x: f64) -> f64 {
        self.for_doubles()(x)
    }

    #[inline(always)]
    pub const fn for_doubles(self) -> fn(f64) -> f64 {
        match self {
            Self::Expm1 => expm1,
            Self::Log1p => log1p,
            Self::Log2 => log2,
            Self::Log10 => log10,
            Self::Cbrt => cbrt,
        }
    }
}
