//! The number, its field operations, and its rounding. The products and quotients of `limbs` check
//! their lengths, and nothing here may panic.

use crate::kinds::flonum::{Rounded, decompose};
use crate::limbs::{self, wide};
#[cfg(freestanding)]
use crate::system::Float as _;
use std::array::from_fn;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub const LIMBS: usize = 6;

pub const PRECISION: i64 = 64 * LIMBS as i64;

/// Each of Newton's steps doubles the 51 bits of a guess in doubles.
const NEWTON_STEPS: usize = 3;

/// `fraction * 2^order`.
#[derive(Clone, Copy)]
pub struct Extended {
    /// From 1/2 to 1, or zero.
    fraction: [u64; LIMBS],
    order: i64,
    negative: bool,
}

impl Extended {
    /// Its order is under any other's.
    pub const ZERO: Self = Self::constant([0; LIMBS], i64::MIN / 4);

    pub const fn constant(fraction: [u64; LIMBS], order: i64) -> Self {
        Self { fraction, order, negative: false }
    }

    /// `magnitude * 2^exponent`, with a sign.
    #[inline(never)]
    pub fn new(negative: bool, magnitude: &[u64], exponent: i64) -> Self {
        let Some(top) = magnitude.iter().rposition(|&limb| limb != 0) else { return Self::ZERO };
        let under_top = |places| magnitude.get(top.wrapping_sub(places)).copied().unwrap_or(0);
        let zeros = under_top(0).leading_zeros();
        Self {
            fraction: from_fn(|index| {
                wide::funnel_left(under_top(LIMBS - 1 - index), under_top(LIMBS - index), zeros)
            }),
            order: exponent + 64 * (top as i64 + 1) - i64::from(zeros),
            negative,
        }
    }

    pub fn of_double(x: f64) -> Self {
        let (mantissa, exponent) = decompose(x);
        Self::new(x.is_sign_negative(), &[mantissa], exponent)
    }

    /// The size is under two to this power, and at least half of that.
    pub fn order(self) -> i64 {
        self.order
    }

    pub fn is_zero(self) -> bool {
        self.fraction[LIMBS - 1] == 0
    }

    pub fn is_negative(self) -> bool {
        self.negative
    }

    /// Times `2^twos`.
    pub fn scaled(self, twos: i64) -> Self {
        if self.is_zero() { self } else { Self { order: self.order + twos, ..self } }
    }

    pub fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    pub fn is_smaller(&self, other: &Self) -> bool {
        let by_order = self.order.cmp(&other.order);
        by_order.then_with(|| limbs::compare(&self.fraction, &other.fraction)).is_lt()
    }

    #[inline(never)]
    pub fn over_word(self, divisor: u64) -> Self {
        let (mut quotient, mut rest, divisor) = ([0; LIMBS + 1], 0, u128::from(divisor.max(1)));
        quotient[1..].copy_from_slice(&self.fraction);
        for limb in quotient.iter_mut().rev() {
            let dividend = wide::join(rest, *limb);
            (*limb, rest) = ((dividend / divisor) as u64, (dividend % divisor) as u64);
        }
        Self::new(self.negative, &quotient, self.order - PRECISION - 64)
    }

    /// For a value that is not negative.
    #[inline(never)]
    pub fn root(self) -> Self {
        if self.is_zero() {
            return self;
        }
        let half_order = self.order >> 1;
        let square = self.scaled(-2 * half_order);
        let mut inverse = Self::of_double(1.0 / square.nearest().sqrt());
        for _ in 0..NEWTON_STEPS {
            let miss = Self::of_double(1.0) - square * inverse * inverse;
            inverse = inverse + (inverse * miss).scaled(-1);
        }
        (square * inverse).scaled(half_order)
    }

    /// The nearest double. The lowest limb holds the errors and is rounded away first, so a true
    /// value that is a midpoint, as a power or a distance can be, goes to the even side.
    #[inline(never)]
    pub fn nearest(self) -> f64 {
        let mut raised = [0; LIMBS + 1];
        raised[..LIMBS].copy_from_slice(&self.fraction);
        limbs::add_word_assign(&mut raised, 1 << 63);
        let [_, ref rest @ .., low, high, carry] = raised;
        let head = u128::from(carry) << 127 | wide::join(high, low) >> 1;
        let sticky = low % 2 == 1 || rest.iter().any(|&limb| limb != 0);
        Rounded::from_binary(self.negative, head, self.order - 127, sticky).value
    }
}

impl Neg for Extended {
    type Output = Self;

    fn neg(self) -> Self {
        Self { negative: !self.negative && !self.is_zero(), ..self }
    }
}

impl Add for Extended {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.is_smaller(&other) { (other, self) } else { (self, other) };
        let gap = (large.order - small.order).min(PRECISION) as usize;
        let limb = |index: usize| small.fraction.get(index + gap / 64).copied().unwrap_or(0);
        let aligned: [u64; LIMBS] =
            from_fn(|index| wide::funnel_right(limb(index + 1), limb(index), gap as u32));
        let mut sum = [0; LIMBS + 1];
        sum[..LIMBS].copy_from_slice(&large.fraction);
        if large.negative == small.negative {
            limbs::add_assign(&mut sum, &aligned);
        } else {
            limbs::sub_assign(&mut sum, &aligned);
        }
        Self::new(large.negative, &sum, large.order - PRECISION)
    }
}

impl Sub for Extended {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Extended {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let mut product = [0; 2 * LIMBS];
        for (row, a) in self.fraction.into_iter().enumerate() {
            let mut carry = 0;
            for (column, b) in other.fraction.into_iter().enumerate() {
                let sum =
                    wide::product(a, b) + u128::from(product[row + column]) + u128::from(carry);
                (carry, product[row + column]) = wide::split(sum);
            }
            product[row + LIMBS] = carry;
        }
        let exponent = self.order + other.order - 2 * PRECISION;
        Self::new(self.negative != other.negative, &product, exponent)
    }
}

impl Div for Extended {
    type Output = Self;

    /// For a divisor that is not zero.
    #[inline(never)]
    fn div(self, other: Self) -> Self {
        let divisor = other.scaled(-other.order);
        let mut inverse = Self::of_double(1.0 / divisor.nearest());
        for _ in 0..NEWTON_STEPS {
            inverse = inverse + inverse * (Self::of_double(1.0) - divisor * inverse);
        }
        (self * inverse).scaled(-other.order)
    }
}
