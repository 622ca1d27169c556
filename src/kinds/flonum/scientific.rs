//! A double's magnitude as `significand * 2^exponent`, with the significand in [1, 2).

use super::{Bits, decompose, scale};

/// IEEE 754's logB: the least `i64` for a zero, and the greatest for an infinity or a NaN.
#[inline]
pub fn exponent(x: f64) -> i64 {
    if !Bits::of(x).is_finite() {
        return i64::MAX;
    }
    let (mantissa, lowest) = decompose(x);
    mantissa.checked_ilog2().map_or(i64::MIN, |top| lowest + i64::from(top))
}

/// A zero, an infinity or a NaN gives its own magnitude.
#[inline]
pub fn significand(x: f64) -> f64 {
    scale(x.abs(), exponent(x).saturating_neg())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::Operands;
    use num_rational::BigRational;

    #[test]
    fn the_parts_multiply_to_the_magnitude_in_every_binade() {
        let mut source = Operands::new(1);
        let normal = (1..2047u64).map(|biased| biased << 52);
        for power in (0..52).map(|bit| 1 << bit).chain(normal) {
            let fraction = source.edgy_word() % power.min(1 << 52);
            let x = f64::from_bits(source.word() << 63 | power | fraction);
            let (significand, exponent) = (significand(x), exponent(x));
            let exact = |x: f64| BigRational::from_float(x).unwrap();
            assert!((1.0..2.0).contains(&significand), "{x:e}");
            assert_eq!(exact(significand) * exact(2.0).pow(exponent as i32), exact(x.abs()));
            assert_eq!(scale(significand, exponent), x.abs());
        }
    }
}
