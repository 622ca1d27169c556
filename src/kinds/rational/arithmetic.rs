//! The field operations, with Henrici's cross-cancellation: gcds are taken of the operands' parts,
//! which are half the size of the result's (Knuth, TAOCP 4.5.1).

use super::wide::Wides;
use crate::error::Result;
use crate::has;
use crate::kinds::Operation;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

type Parts<'a> = (&'a Integer, &'a Integer);

impl Rational {
    /// For `Divide`, `other` is not zero.
    pub fn apply(&self, operation: Operation, other: &Self, meter: &Meter) -> Result<Self> {
        has::need(has::RATIOS)?;
        match (self.to_words(), other.to_words()) {
            // Nothing cancels in a square.
            _ if operation == Operation::Mul && self.is(other) => self.pow(2, meter),
            (Some(a), Some(b)) => a.apply(operation, b, meter),
            _ => self.apply_big(operation, other, meter),
        }
    }

    fn apply_big(&self, operation: Operation, other: &Self, meter: &Meter) -> Result<Self> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        // Beside an integer, a product has few temporaries to save.
        if !cfg!(small)
            && (!b.is_one() && !d.is_one() || matches!(operation, Operation::Add | Operation::Sub))
            && let (Some(x), Some(y)) = (Wides::of(&a, &b), Wides::of(&c, &d))
        {
            return x.apply(operation, y, meter);
        }
        let (left, right) = ((&*a, &*b), (&*c, &*d));
        match operation {
            Operation::Add => sum(left, right, Integer::add, meter),
            Operation::Sub => sum(left, right, Integer::sub, meter),
            Operation::Mul => product(left, right, meter),
            Operation::Divide => product(left, (right.1, right.0), meter),
        }
    }

    pub fn add(&self, other: &Self, meter: &Meter) -> Result<Self> {
        self.apply(Operation::Add, other, meter)
    }

    pub fn sub(&self, other: &Self, meter: &Meter) -> Result<Self> {
        self.apply(Operation::Sub, other, meter)
    }

    pub fn mul(&self, other: &Self, meter: &Meter) -> Result<Self> {
        self.apply(Operation::Mul, other, meter)
    }

    /// For an `other` that is not zero.
    pub fn divide(&self, other: &Self, meter: &Meter) -> Result<Self> {
        self.apply(Operation::Divide, other, meter)
    }
}

fn sum(
    (a, b): Parts,
    (c, d): Parts,
    combine: fn(&Integer, &Integer, &Meter) -> Result<Integer>,
    meter: &Meter,
) -> Result<Rational> {
    let shared = b.gcd(d, meter)?;
    if shared.is_one() {
        let total = match (b.is_one(), d.is_one()) {
            (_, true) => combine(a, &c.mul(b, meter)?, meter)?,
            (true, _) => combine(&a.mul(d, meter)?, c, meter)?,
            _ => combine(&a.mul(d, meter)?, &c.mul(b, meter)?, meter)?,
        };
        return Rational::from_reduced(total, b.mul(d, meter)?, meter);
    }
    let (b_only, d_only) = (b.divide_exactly(&shared, meter)?, d.divide_exactly(&shared, meter)?);
    let total = combine(&a.mul(&d_only, meter)?, &c.mul(&b_only, meter)?, meter)?;
    let excess = total.gcd(&shared, meter)?;
    // Either cofactor serves; dividing the shorter denominator is cheaper.
    let denominator = match (excess.is_one(), b.limb_count() < d.limb_count()) {
        (true, false) => d_only.mul(b, meter)?,
        (false, false) => b_only.mul(&d.divide_exactly(&excess, meter)?, meter)?,
        (true, true) => b_only.mul(d, meter)?,
        (false, true) => d_only.mul(&b.divide_exactly(&excess, meter)?, meter)?,
    };
    Rational::from_reduced(total.divide_exactly(&excess, meter)?, denominator, meter)
}

/// `d` may be negative, as it is when dividing by a negative number.
fn product((a, b): Parts, (c, d): Parts, meter: &Meter) -> Result<Rational> {
    let (first, second) = (a.gcd(d, meter)?, c.gcd(b, meter)?);
    if first.is_one() && second.is_one() && !d.is_negative() {
        return Rational::from_reduced(a.mul(c, meter)?, b.mul(d, meter)?, meter);
    }
    let first = if d.is_negative() { first.negate(meter)? } else { first };
    let numerator =
        a.divide_exactly(&first, meter)?.mul(&c.divide_exactly(&second, meter)?, meter)?;
    let denominator =
        b.divide_exactly(&second, meter)?.mul(&d.divide_exactly(&first, meter)?, meter)?;
    Rational::from_reduced(numerator, denominator, meter)
}
