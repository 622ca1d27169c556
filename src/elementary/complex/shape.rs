//! The few functions on the upper half plane that symmetry leaves.

use crate::elementary::function::Function::{self};

/// A function of `x + yi` with `y >= 0`. `Acos` gives the magnitude of its imaginary part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Exp,
    Log,
    Sqrt,
    Acos,
    // These take `x >= 0` too.
    Sinh,
    Cosh,
    Tanh,
    Asin,
    Atanh,
}

impl Shape {
    /// Whether it is made of `e^x`, `sin y` and `cos y`.
    pub fn is_periodic(self) -> bool {
        matches!(self, Self::Exp | Self::Sinh | Self::Cosh | Self::Tanh)
    }

    pub fn mirrors_x(self) -> bool {
        !matches!(self, Self::Exp | Self::Log | Self::Sqrt | Self::Acos)
    }
}

/// The function's shape, and whether the two parts change places on the way in.
pub const fn shape_of(function: Function) -> (Shape, bool) {
    match function {
        Function::Exp => (Shape::Exp, false),
        Function::Log => (Shape::Log, false),
        Function::Sqrt => (Shape::Sqrt, false),
        Function::Acos | Function::Acosh => (Shape::Acos, false),
        Function::Sinh | Function::Sin => (Shape::Sinh, matches!(function, Function::Sin)),
        Function::Cosh | Function::Cos => (Shape::Cosh, matches!(function, Function::Cos)),
        Function::Tanh | Function::Tan => (Shape::Tanh, matches!(function, Function::Tan)),
        Function::Asin | Function::Asinh => (Shape::Asin, matches!(function, Function::Asinh)),
        Function::Atanh | Function::Atan => (Shape::Atanh, matches!(function, Function::Atan)),
    }
}
