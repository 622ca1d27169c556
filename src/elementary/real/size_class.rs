//! What decides a power or a logarithm at the edges of its domain.

use crate::kinds::float::Dyadic;
use crate::kinds::flonum;
use crate::kinds::real::Real;

/// A double on the same side of 0 and 1 as `|x|`: all that matters beside a zero or an infinity.
pub fn size_class(x: Real) -> f64 {
    match x {
        Real::Flonum(x) => x.abs(),
        Real::Float(x) => match x.span(&mut 0) {
            span if !span.is_ordinary() => x.sign_like().abs(),
            span => flonum::scale(1.0, span.compare_magnitude(Dyadic::ONE.span()) as i64),
        },
        Real::Exact(q) if q.is_zero() => 0.0,
        Real::Exact(q) => {
            flonum::scale(1.0, q.numerator().compare_magnitude(&q.denominator()) as i64)
        }
    }
}
