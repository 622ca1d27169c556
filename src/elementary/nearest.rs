//! A correctly rounded result, and the arguments that need no rounding.

use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use std::cmp::Ordering;

/// The double nearest a true value. Which side that lies on can cost far more to find, and is
/// given only where it comes free.
#[derive(Clone, Copy, Debug)]
pub struct Nearest {
    pub value: f64,
    error: Option<Ordering>,
}

impl Nearest {
    #[inline]
    pub fn new(value: f64, exact: bool) -> Self {
        let outward = if value.is_sign_negative() { Ordering::Less } else { Ordering::Greater };
        let error = match value {
            _ if exact => Some(Ordering::Equal),
            0.0 => Some(outward.reverse()),
            _ => value.is_infinite().then_some(outward),
        };
        Self { value, error }
    }

    pub fn exactly(value: f64) -> Self {
        Self::new(value, true)
    }

    pub fn is_exact(self) -> bool {
        self.error == Some(Ordering::Equal)
    }

    /// The error's side is only sure to be that of an overflow or an underflow.
    #[inline]
    pub fn rounded(self) -> Rounded {
        Rounded { value: self.value, error: self.error.unwrap_or(Ordering::Equal) }
    }

    pub fn bounds(self) -> Bounds {
        match self.error {
            Some(_) => Bounds::around(self.rounded()),
            None => Bounds::new(self.value.next_down(), self.value.next_up()),
        }
    }

    pub fn negate_if(self, negate: bool) -> Self {
        if negate {
            Self { value: -self.value, error: self.error.map(Ordering::reverse) }
        } else {
            self
        }
    }
}

impl From<Rounded> for Nearest {
    fn from(Rounded { value, error }: Rounded) -> Self {
        Self { value, error: Some(error) }
    }
}

/// The point as a double, if one holds it.
#[inline(never)]
pub fn as_double(x: Real) -> Option<f64> {
    match x {
        Real::Flonum(x) => Some(x),
        Real::Exact(q) => q.to_equal_flonum(),
        Real::Float(x) => x.to_equal_flonum(),
    }
}

/// Finite and not zero.
#[inline]
pub fn is_ordinary(x: Real) -> bool {
    match x {
        Real::Float(x) => x.sign_like().abs() == 1.0,
        _ => x.is_finite() && !x.is_zero(),
    }
}
