//! Rationals whose parts have at most two limbs: the work stays on the stack.

use super::abreast;
use crate::error::Result;
use crate::kinds::Operation;
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::cmp::Ordering;

#[derive(Clone, Copy)]
pub struct Wides {
    negative: bool,
    numerator: u128,
    denominator: u128,
}

/// The high and the low half of the product.
#[inline]
fn product(a: u128, b: u128) -> (u128, u128) {
    let ((a1, a0), (b1, b0)) = (wide::split(a), wide::split(b));
    let (carry, low) = wide::split(wide::product(a0, b0));
    let (first, middle) = wide::split(wide::product(a1, b0) + u128::from(carry));
    let (second, middle) = wide::split(wide::product(a0, b1) + u128::from(middle));
    (wide::product(a1, b1) + u128::from(first) + u128::from(second), wide::join(middle, low))
}

#[inline(never)]
fn integer(
    negative: bool,
    carry: bool,
    (high, low): (u128, u128),
    meter: &Meter,
) -> Result<Integer> {
    let ((d, c), (b, a)) = (wide::split(high), wide::split(low));
    Integer::from_limbs(negative, &[a, b, c, d, carry.into()], meter)
}

/// Neither is zero.
#[inline(never)]
fn common(a: u128, b: u128, meter: &Meter) -> Result<u128> {
    let ([x, y], mut out) = ([a, b].map(|n| [n as u64, (n >> 64) as u64]), [0; 2]);
    let (x, y) = (limbs::trimmed(&x), limbs::trimmed(&y));
    limbs::gcd(&mut out[..x.len().min(y.len())], x, y, meter)?;
    Ok(wide::join(out[1], out[0]))
}

/// `(a / a_divisor) (b / b_divisor)`.
#[inline(never)]
fn reduced_product(a: u128, a_divisor: u128, b: u128, b_divisor: u128) -> (u128, u128) {
    let over = |n, divisor| if divisor > 1 { n / divisor } else { n };
    product(over(a, a_divisor), over(b, b_divisor))
}

impl Wides {
    // As a call, it would double the time of a comparison.
    #[inline(always)]
    pub fn of(numerator: &Integer, denominator: &Integer) -> Option<Self> {
        let (negative, numerator) = numerator.to_wide()?;
        Some(Self { negative, numerator, denominator: denominator.to_wide()?.1 })
    }

    /// In a product or a quotient, neither is zero.
    #[inline(never)]
    pub fn apply(self, operation: Operation, other: Self, meter: &Meter) -> Result<Rational> {
        let Self { negative, numerator: c, denominator: d } = other;
        let (c, d) = if operation == Operation::Divide { (d, c) } else { (c, d) };
        let other = Self {
            negative: negative != (operation == Operation::Sub),
            numerator: c,
            denominator: d,
        };
        let (numerator, denominator) = match operation {
            Operation::Add | Operation::Sub => self.add(other, meter)?,
            Operation::Mul | Operation::Divide => self.mul(other, meter)?,
        };
        Rational::from_reduced(numerator, integer(false, false, denominator, meter)?, meter)
    }

    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        let order = match self.negative == other.negative {
            true => product(self.numerator, other.denominator)
                .cmp(&product(other.numerator, self.denominator)),
            false => Ordering::Greater,
        };
        if self.negative { order.reverse() } else { order }
    }

    fn add(self, other: Self, meter: &Meter) -> Result<(Integer, (u128, u128))> {
        let (b, d) = (self.denominator, other.denominator);
        let shared = if b == 1 || d == 1 { 1 } else { common(b, d, meter)? };
        let left = reduced_product(self.numerator, 1, d, shared);
        let right = reduced_product(other.numerator, 1, b, shared);
        let total = if self.negative == other.negative {
            let (low, carry) = left.1.overflowing_add(right.1);
            // The high half of a product is at least 1 short of the greatest.
            let (high, carry) = left.0.overflowing_add(right.0 + u128::from(carry));
            integer(self.negative, carry, (high, low), meter)?
        } else {
            let (large, small) = (left.max(right), left.min(right));
            let (low, borrow) = large.1.overflowing_sub(small.1);
            let high = large.0 - small.0 - u128::from(borrow);
            integer(self.negative != (left < right), false, (high, low), meter)?
        };
        if shared != 1 {
            let excess = total.gcd(&integer(false, false, (0, shared), meter)?, meter)?;
            if let Some((_, divisor @ 2..)) = excess.to_wide() {
                let denominator = reduced_product(b, shared, d, divisor);
                return Ok((total.divide_exactly(&excess, meter)?, denominator));
            }
        }
        Ok((total, reduced_product(b, shared, d, 1)))
    }

    fn mul(self, other: Self, meter: &Meter) -> Result<(Integer, (u128, u128))> {
        let (Self { numerator: a, denominator: b, .. }, Self { numerator: c, denominator: d, .. }) =
            (self, other);
        let [first, second] = abreast::of_pairs([a, d, c, b], |x, y| common(x, y, meter))?;
        Ok((
            integer(
                self.negative != other.negative,
                false,
                reduced_product(a, first, c, second),
                meter,
            )?,
            reduced_product(b, second, d, first),
        ))
    }
}
