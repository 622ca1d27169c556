//! The functions of one argument, and the facts about each that hold for every kind.

use crate::error::Result;
use crate::kinds::real::Real;
use crate::meter::Meter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Exp,
    Log,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
}

use Function::*;

const INFINITY: f64 = f64::INFINITY;

impl Function {
    /// The least and greatest argument with a real value, which may be infinite.
    pub fn domain(self) -> [f64; 2] {
        match self {
            Log | Sqrt => [0.0, INFINITY],
            Asin | Acos | Atanh => [-1.0, 1.0],
            Acosh => [1.0, INFINITY],
            _ => [-INFINITY, INFINITY],
        }
    }

    /// Whether the value at `x` is not real.
    #[inline]
    pub fn leaves_reals(self, x: Real, meter: &Meter) -> Result<bool> {
        let [least, greatest] = self.domain();
        let order = |edge: f64| x.compare(Real::Flonum(edge), meter);
        Ok(least.is_finite() && order(least)?.is_some_and(|order| order.is_lt())
            || greatest.is_finite() && order(greatest)?.is_some_and(|order| order.is_gt()))
    }

    /// Whether the value is infinite at this finite argument.
    pub fn has_pole_at(self, x: f64) -> bool {
        self == Log && x == 0.0 || self == Atanh && x.abs() == 1.0
    }

    /// The one rational argument at which a transcendental function is rational, and its value.
    pub fn rational_point(self) -> Option<[i32; 2]> {
        match self {
            Sqrt => None,
            Exp | Cos | Cosh => Some([0, 1]),
            Log | Acos | Acosh => Some([1, 0]),
            Sin | Tan | Asin | Atan | Sinh | Tanh | Asinh | Atanh => Some([0, 0]),
        }
    }
}

/// The functions that take only reals. Each increases over the whole of its domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealFunction {
    Expm1,
    Log1p,
    Log2,
    Log10,
    Cbrt,
}

impl RealFunction {
    /// Where a logarithm falls to minus infinity. Below that it is not real.
    pub fn pole(self) -> Option<i32> {
        match self {
            Self::Log1p => Some(-1),
            Self::Log2 | Self::Log10 => Some(0),
            Self::Expm1 | Self::Cbrt => None,
        }
    }
}
