//! What decides a power or a logarithm at the edges of its domain.

use crate::kinds::flonum::{self};
use crate::kinds::real::Real;

/// A double on the same side of 0 and 1 as `|x|`: all that matters beside a zero or an infinity.
pub fn size_class(x: Real) -> f64 {
    match x {
        Real::Flonum(x) => x.abs(),
        Real::Exact(q) if q.is_zero() => 0.0,
        Real::Exact(q) => {
            flonum::scale(1.0, q.numerator().compare_magnitude(&q.denominator()) as i64)
        }
    }
}
