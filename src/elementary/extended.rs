//! The sure way for doubles: balls of 384 bits, as numbers that a formula can copy.
//!
//! At that length a ball takes no memory, and each function is right to about 360 bits. No radius is
//! kept, since there is no later stage to pass a doubt to.

use crate::elementary::approximate::{Approximate, OUT_OF_RANGE};
use crate::elementary::balls::{Ball, PI_LIMBS, Precision, Work};
use crate::elementary::tables::turns;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Rounded;
use crate::limbs::floating::{Span, TOP_BIT};
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::system::barrier;
use std::array::from_fn;
use std::f64::consts::FRAC_PI_4;
use std::ops::{Add, Div, Mul, Neg, Sub};

const LIMBS: usize = 6;
const PRECISION: i64 = 64 * LIMBS as i64;

/// From two to this power in size, an argument's exponential is far outside a double's range.
const SATURATION_ORDER: i64 = 10;

static METER: Meter = Meter::idle();

/// `fraction * 2^order`.
#[derive(Clone, Copy)]
pub struct Extended {
    /// From 1/2 to 1, or zero.
    fraction: [u64; LIMBS],
    order: i64,
    negative: bool,
}

type Formula = fn(Precision, &Ball, &Ball) -> Ball;

impl Extended {
    const ZERO: Self = Self { fraction: [0; LIMBS], order: Span::ZERO, negative: false };

    /// The middle of a formula's ball. As a C function it cannot unwind, which spares each export a
    /// stack frame. Only a bug could make it fail.
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    extern "C" fn with(&self, other: &Self, formula: Formula) -> Self {
        let ball = |x: &Self| Dyadic::of_span(x.span(), LIMBS, &METER).map(Ball::point);
        let value = || {
            let (a, b) = (ball(self).ok()?, ball(other).ok()?);
            let value =
                Work::new(&METER, None).at(PRECISION as u64).attempt(|at| Ok(formula(at, &a, &b)));
            Some(Self::of_span(value.ok()?.mid.span()))
        };
        barrier::catch(value, || None).unwrap_or(Self::ZERO)
    }

    fn span(&self) -> Span<'_> {
        let limbs = if self.is_zero() { &[][..] } else { &self.fraction };
        Span { negative: self.negative, order: self.order, limbs }
    }

    fn of_span(x: Span) -> Self {
        let mut fraction = [0; LIMBS];
        fraction.iter_mut().rev().zip(x.limbs.iter().rev()).for_each(|(to, &from)| *to = from);
        Self { fraction, order: x.order, negative: x.negative && x.is_ordinary() }
    }

    #[inline(never)]
    pub fn of_double(x: f64) -> Self {
        let (mantissa, twos) = crate::kinds::flonum::decompose(x);
        let Some(top) = mantissa.checked_ilog2() else { return Self::ZERO };
        let limbs = &[mantissa << (63 - top)];
        Self::of_span(Span {
            negative: x.is_sign_negative(),
            order: twos + i64::from(top) + 1,
            limbs,
        })
    }

    /// The size is under two to this power, and at least half of that.
    #[cfg(test)]
    pub fn order(self) -> i64 {
        self.order
    }

    pub fn is_zero(self) -> bool {
        self.order == Span::ZERO
    }

    /// Times `2^twos`.
    pub fn scaled(self, twos: i64) -> Self {
        if self.is_zero() { self } else { Self { order: self.order + twos, ..self } }
    }

    #[cfg(test)]
    pub fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    #[cfg(test)]
    pub fn is_smaller(&self, other: &Self) -> bool {
        self.span().compare_magnitude(other.span()).is_lt()
    }

    /// The nearest double. The lowest limb holds the errors and is rounded away first, so a true
    /// value that is a midpoint, as a power or a distance can be, goes to the even side.
    #[inline(never)]
    pub fn nearest(self) -> f64 {
        let mut raised = [0; LIMBS + 1];
        raised[..LIMBS].copy_from_slice(&self.fraction);
        limbs::add_word_assign(&mut raised, TOP_BIT);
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

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Extended {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.with(&other, |at, a, b| at.$method(a, b))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl Div for Extended {
    type Output = Self;

    /// For a divisor that is not zero.
    fn div(self, other: Self) -> Self {
        self.with(&other, |at, a, b| at.div(a, b))
    }
}

/// A finite `x >= 0` as a count of right angles, and what is left, which is within half of one.
fn reduce(x: f64) -> (u64, Extended) {
    if x < FRAC_PI_4 {
        return (0, Extended::exactly(x));
    }
    // One more limb is in doubt, and no double is near enough to a right angle to cancel the top one.
    let mut turn = turns::fraction::<{ LIMBS + 2 }>(x);
    let count = limbs::shift_left_assign(&mut turn, 2);
    let rounds_up = turn[LIMBS + 1] >> 63 == 1;
    if rounds_up {
        limbs::negate_assign(&mut turn);
    }
    let zeros = (turn[LIMBS + 1] | 1).leading_zeros();
    let fraction = from_fn(|index| wide::funnel_left(turn[index + 2], turn[index + 1], zeros));
    let share = Extended { fraction, order: -i64::from(zeros), negative: rounds_up };
    (count + u64::from(rounds_up), share * Extended::PI.scaled(-1))
}

impl Approximate for Extended {
    const ONE: Self = Self { fraction: [0, 0, 0, 0, 0, TOP_BIT], order: 1, negative: false };
    const PI: Self = Self { fraction: *PI_LIMBS.last_chunk().unwrap(), order: 2, negative: false };
    const BITS: i64 = 256;

    fn exactly(x: f64) -> Self {
        Self::of_double(x)
    }

    fn leading(self) -> f64 {
        self.nearest()
    }

    fn times(self, power_of_two: f64) -> Self {
        self * Self::exactly(power_of_two)
    }

    fn give_or_take(self, _: f64) -> Self {
        self
    }

    fn sqrt(self) -> Self {
        self.with(&self, |at, x, _| at.sqrt(x))
    }

    fn scaled_exp(self) -> (Self, i64) {
        if self.order > SATURATION_ORDER {
            return (Self::ONE, if self.negative { -OUT_OF_RANGE } else { OUT_OF_RANGE });
        }
        let power = self.with(&self, |at, x, _| at.exp(x));
        (Self { order: 1, ..power }, power.order - 1)
    }

    fn growth(self) -> Self {
        self.with(&self, |at, x, _| at.expm1(x))
    }

    fn log_scaled(self, twos: i64) -> Self {
        self.scaled(twos).with(&self, |at, x, _| at.log_ball(x.clone()))
    }

    fn log1p(self) -> Self {
        self.with(&self, |at, t, _| at.log1p(t))
    }

    fn sin(self) -> Self {
        self.with(&self, |at, x, _| at.sin_cos(x)[0].clone())
    }

    fn sin_cos_of_double(x: f64) -> [Self; 2] {
        let (count, rest) = reduce(x);
        let sin = rest.sin();
        (0..count).fold([sin, (Self::ONE - sin * sin).sqrt()], |[sin, cos], _| [cos, -sin])
    }

    fn atan2(y: Self, x: Self) -> Self {
        y.with(&x, |at, y, x| at.atan2(y, x))
    }
}
