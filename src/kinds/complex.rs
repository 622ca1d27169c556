//! Complex arithmetic, exact and inexact.
//!
//! An inexact product or quotient is worked out in double-double where the parts are moderate, and
//! in integers elsewhere, so that nothing overflows or underflows on the way and each part is within
//! an ulp.

use super::Operation;
use super::flonum::{self, Dot, Factor, Pair, Rounded};
use super::real::Real;
use crate::error::Result;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// The imaginary part of a real number.
static ZERO: Integer = Integer::ZERO;

/// Any number as a point in the plane. An imaginary part that is exactly zero marks a real.
#[derive(Clone, Copy)]
pub struct Complex<'a> {
    pub re: Real<'a>,
    pub im: Real<'a>,
}

/// How the parts of an inexact result are worked out.
pub trait PartArithmetic: Copy {
    type Part;
    fn zero() -> Self::Part;
    fn negated(part: Self::Part) -> Self::Part;
    fn alone(self, x: Real) -> Result<Self::Part>;
    fn apply(self, operation: Operation, x: Real, y: Real) -> Result<Self::Part>;
    /// A product or quotient in which both parts of `w` take part.
    fn mix(self, operation: Operation, z: Complex, w: Complex) -> Result<[Self::Part; 2]>;
}

/// In doubles.
impl PartArithmetic for &Meter {
    type Part = f64;

    fn zero() -> f64 {
        0.0
    }

    fn negated(part: f64) -> f64 {
        -part
    }

    fn alone(self, x: Real) -> Result<f64> {
        x.to_flonum(self).map(|part| part.value)
    }

    fn apply(self, operation: Operation, x: Real, y: Real) -> Result<f64> {
        x.apply_inexactly(operation, y, self).map(|part| part.value)
    }

    fn mix(self, operation: Operation, z: Complex, w: Complex) -> Result<[f64; 2]> {
        mix_parts(operation, z, w, self)
    }
}

/// The real and the imaginary part.
pub type ExactParts<'a> = [&'a Rational; 2];

/// For `Divide`, the second operand is not zero.
pub fn apply_exactly(
    operation: Operation,
    [a, b]: ExactParts,
    [c, d]: ExactParts,
    meter: &Meter,
) -> Result<[Rational; 2]> {
    let times = |x: &Rational, y: &Rational| x.mul(y, meter);
    Ok(match operation {
        Operation::Add | Operation::Sub => {
            [a.apply(operation, c, meter)?, b.apply(operation, d, meter)?]
        }
        _ if d.is_zero() => [a.apply(operation, c, meter)?, b.apply(operation, c, meter)?],
        Operation::Mul => {
            [times(a, c)?.sub(&times(b, d)?, meter)?, times(a, d)?.add(&times(b, c)?, meter)?]
        }
        Operation::Divide => {
            let norm = norm([c, d], meter)?;
            let [re, im] = apply_exactly(Operation::Mul, [a, b], [c, &d.negate(meter)?], meter)?;
            [re.divide(&norm, meter)?, im.divide(&norm, meter)?]
        }
    })
}

/// The square of the magnitude.
pub fn norm([re, im]: ExactParts, meter: &Meter) -> Result<Rational> {
    re.mul(re, meter)?.add(&im.mul(im, meter)?, meter)
}

impl<'a> Complex<'a> {
    pub fn from_real(re: Real<'a>) -> Self {
        Self { re, im: Real::Exact(&ZERO) }
    }

    pub fn exact([re, im]: ExactParts<'a>) -> Self {
        Self { re: Real::Exact(re), im: Real::Exact(im) }
    }

    pub fn inexact(re: f64, im: f64) -> Self {
        Self { re: Real::Flonum(re), im: Real::Flonum(im) }
    }

    pub fn to_exact_parts(self) -> Option<ExactParts<'a>> {
        match (self.re, self.im) {
            (Real::Exact(re), Real::Exact(im)) => Some([re, im]),
            _ => None,
        }
    }

    fn to_doubles(self) -> Option<[f64; 2]> {
        match (self.re, self.im) {
            (Real::Flonum(re), Real::Flonum(im)) => Some([re, im]),
            _ => None,
        }
    }

    pub fn is_zero(self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    pub fn is_real(self) -> bool {
        self.im.is_exact_zero()
    }

    /// Exactly on the imaginary axis, and not zero.
    fn is_imaginary(self) -> bool {
        self.re.is_exact_zero() && !self.is_real()
    }

    /// `apply_in`, for doubles.
    pub fn apply_inexactly(
        self,
        operation: Operation,
        other: Self,
        meter: &Meter,
    ) -> Result<[f64; 2]> {
        if let (Operation::Add | Operation::Sub, Some([a, b]), Some([c, d])) =
            (operation, self.to_doubles(), other.to_doubles())
        {
            return Ok([flonum::apply(operation, a, c), flonum::apply(operation, b, d)]);
        }
        self.apply_in(meter, operation, other)
    }

    /// The parts of the result when an operand is inexact. The exact zero part of a real or an
    /// imaginary operand is left out, so that it spoils no sign and meets no infinity.
    #[inline]
    pub fn apply_in<A: PartArithmetic>(
        self,
        arithmetic: A,
        operation: Operation,
        other: Self,
    ) -> Result<[A::Part; 2]> {
        let (mut left, mut right) = (self.present_parts(), other.present_parts());
        if operation == Operation::Mul && right.iter().all(Option::is_some) {
            (left, right) = (right, left);
        }
        let ([a, b], [c, d]) = (left, right);
        let part = |x: Real, y: Real| arithmetic.apply(operation, x, y);
        let sum = |x, y| match (x, y) {
            (Some(x), Some(y)) => part(x, y),
            (Some(x), None) => arithmetic.alone(x),
            (None, Some(y)) if operation == Operation::Sub => arithmetic.alone(y).map(A::negated),
            (None, y) => y.map_or(Ok(A::zero()), |y| arithmetic.alone(y)),
        };
        // Each of these keeps a part that is left out as an unsigned zero.
        let scaled = |x: Option<Real>, y: Real| x.map_or(Ok(A::zero()), |x| part(x, y));
        let negated =
            |x: Option<Real>, y: Real| x.map_or(Ok(A::zero()), |x| part(x, y).map(A::negated));
        Ok(match (operation, c, d) {
            (Operation::Add | Operation::Sub, ..) => [sum(a, c)?, sum(b, d)?],
            (_, Some(c), None) => [scaled(a, c)?, scaled(b, c)?],
            (Operation::Mul, None, Some(d)) => [negated(b, d)?, scaled(a, d)?],
            (_, None, Some(d)) => [scaled(b, d)?, negated(a, d)?],
            _ => arithmetic.mix(operation, self, other)?,
        })
    }

    /// The textbook product or quotient on the parts' classes, and whether that is the result. If
    /// not, a part that is truly zero has the sign that it has there.
    #[inline]
    pub fn mix_by_class(self, operation: Operation, other: Self) -> ([f64; 2], bool) {
        let parts = [self.re, self.im, other.re, other.im];
        let present = self.present_parts().map(|part| part.is_some());
        let zero_divisor = operation == Operation::Divide && other.is_zero();
        let is_all = zero_divisor || !parts.iter().all(|part| part.is_finite());
        (mix_classes(operation, parts.map(Real::sign_like), present), is_all)
    }

    /// An exact 0 is a real, and keeps its real part.
    fn present_parts(self) -> [Option<Real<'a>>; 2] {
        [(!self.is_imaginary()).then_some(self.re), (!self.is_real()).then_some(self.im)]
    }
}

/// The result for two inexact complex numbers, where that is plain: finite, and from moderate parts
/// if they mix.
// With `mix_moderate`, it shrinks to the caller's one operation.
#[cfg_attr(not(small), inline(always))]
pub fn of_doubles(operation: Operation, [a, b]: [f64; 2], [c, d]: [f64; 2]) -> Option<[f64; 2]> {
    if matches!(operation, Operation::Add | Operation::Sub) {
        return Some([flonum::apply(operation, a, c), flonum::apply(operation, b, d)]);
    }
    let parts = [a, b, c, d];
    if !parts.into_iter().all(flonum::is_moderate) || c == 0.0 && d == 0.0 {
        return None;
    }
    let result = mix_moderate(operation, parts);
    Some(if result.contains(&0.0) { with_signed_zeros(operation, parts, result) } else { result })
}

/// Of moderate parts, the textbook formula gives a zero wherever the true result has one.
#[inline(never)]
fn with_signed_zeros(operation: Operation, [a, b, c, d]: [f64; 4], result: [f64; 2]) -> [f64; 2] {
    let d = if operation == Operation::Mul { d } else { -d };
    let plain = [a * c - b * d, a * d + b * c];
    [0, 1].map(|i| if result[i] == 0.0 { plain[i] } else { result[i] })
}

/// The nearest product or quotient of finite parts of any size, unless `c + d i` is zero.
#[cfg_attr(not(small), inline(never))]
pub fn of_far_doubles(
    operation: Operation,
    [a, b]: [f64; 2],
    [c, d]: [f64; 2],
) -> Option<[f64; 2]> {
    if cfg!(small) || ![a, b, c, d].iter().all(|part| part.is_finite()) || c == 0.0 && d == 0.0 {
        return None;
    }
    let [a, b, c, d] = &[a, b, c, d].map(Factor::of);
    let multiplies = operation == Operation::Mul;
    let (re, im) = (Dot::of([a, c, b, d], multiplies), Dot::of([b, c, a, d], !multiplies));
    if multiplies {
        return Some([re.nearest(), im.nearest()]);
    }
    let norm = Dot::of([c, c, d, d], false);
    Some([re.over(&norm)?, im.over(&norm)?])
}

/// As `of_doubles`, for a real on the right.
#[inline]
pub fn with_real(operation: Operation, [a, b]: [f64; 2], y: f64) -> Option<[f64; 2]> {
    let scales = matches!(operation, Operation::Mul | Operation::Divide);
    let parts =
        [flonum::apply(operation, a, y), if scales { flonum::apply(operation, b, y) } else { b }];
    (parts[0].is_finite() && parts[1].is_finite() && y.is_finite()).then_some(parts)
}

/// As `of_doubles`, for a real on the left.
#[inline(never)]
pub fn real_with(operation: Operation, x: f64, [c, d]: [f64; 2]) -> Option<[f64; 2]> {
    match operation {
        Operation::Add | Operation::Mul => with_real(operation, [c, d], x),
        Operation::Sub => with_real(Operation::Add, [-c, -d], x),
        Operation::Divide => of_doubles(operation, [x, 0.0], [c, d])
            .or_else(|| of_far_doubles(operation, [x, 0.0], [c, d]))
            .filter(|parts| !parts.contains(&0.0)),
    }
}

fn mix_parts(operation: Operation, z: Complex, w: Complex, meter: &Meter) -> Result<[f64; 2]> {
    let parts = [z.re, z.im, w.re, w.im];
    let (by_class, is_all) = z.mix_by_class(operation, w);
    if is_all {
        return Ok(by_class);
    }
    // Four copies would add 1 KB.
    #[inline(never)]
    fn faithful(part: Real, meter: &Meter) -> Result<f64> {
        Ok(part.to_faithful_flonum(meter)?.unwrap_or(f64::NAN))
    }
    let mut doubles = [0.0; 4];
    for (double, part) in doubles.iter_mut().zip(parts) {
        *double = faithful(part, meter)?;
    }
    let result = if doubles.into_iter().all(flonum::is_moderate) {
        mix_moderate(operation, doubles).map(Rounded::exactly)
    } else {
        mix_exactly(operation, parts, meter)?
    };
    // A part that is truly zero gets the sign that the textbook formula gives it.
    Ok([0, 1].map(|i| match result[i] {
        part if part == Rounded::exactly(0.0) && by_class[i] == 0.0 => by_class[i],
        part => part.value,
    }))
}

#[cold]
fn mix_exactly(operation: Operation, parts: [Real; 4], meter: &Meter) -> Result<[Rounded; 2]> {
    let mut exact = [const { Integer::ZERO }; 4].map(Rational::from);
    for (exact, part) in exact.iter_mut().zip(parts) {
        *exact = part.to_rational(meter)?.into_owned();
    }
    let [a, b, c, d] = &exact;
    let [re, im] = &apply_exactly(operation, [a, b], [c, d], meter)?;
    Ok([re.to_flonum(meter)?, im.to_flonum(meter)?])
}

#[cfg_attr(not(small), inline(always))]
fn mix_moderate(operation: Operation, [a, b, c, d]: [f64; 4]) -> [f64; 2] {
    if operation == Operation::Mul {
        return [Pair::dot(a, c, -b, d).0, Pair::dot(a, d, b, c).0];
    }
    let norm = Pair::dot(c, c, d, d);
    [Pair::dot(a, c, b, d), Pair::dot(b, c, -a, d)].map(|top| (top / norm).0)
}

/// The textbook formula on the parts' signs, with C's Annex G rule that an operand with an infinite
/// part is an infinity even beside a NaN. `present` tells which parts of a dividend count.
fn mix_classes(operation: Operation, parts: [f64; 4], present: [bool; 2]) -> [f64; 2] {
    // Adding -0.0 changes nothing.
    let sum = |of_a: f64, of_b: f64| {
        (if present[0] { of_a } else { -0.0 }) + (if present[1] { of_b } else { -0.0 })
    };
    let formula = |[a, b, c, d]: [f64; 4]| match operation {
        Operation::Mul => [a * c - b * d, a * d + b * c],
        _ => [sum(a * c, b * d), sum(-a * d, b * c)].map(|top| top / (c * c + d * d)),
    };
    let [a, b, c, d] = parts.map(|x| if x.is_finite() && x != 0.0 { x.signum() } else { x });
    let plain = formula([a, b, c, d]);
    let over_infinity = operation == Operation::Divide && (c.is_infinite() || d.is_infinite());
    if !(plain[0].is_nan() && plain[1].is_nan() || over_infinity) {
        return plain;
    }
    let direction = |x: f64, y: f64| {
        let unit = |part: f64| {
            f64::from(u8::from(part.is_infinite())).copysign(flonum::without_nan_sign(part))
        };
        (x.is_infinite() || y.is_infinite()).then(|| [unit(x), unit(y)])
    };
    let (left, right) = (direction(a, b), direction(c, d));
    let factor = match (operation, left, right) {
        (Operation::Divide, ..) if c == 0.0 && d == 0.0 => return [a / c, b / c],
        (_, None, None) | (Operation::Divide, Some(_), Some(_)) => return plain,
        (Operation::Divide, None, Some(_)) => 0.0,
        _ => f64::INFINITY,
    };
    let ([a, b], [c, d]) = (left.unwrap_or([a, b]), right.unwrap_or([c, d]));
    formula([a, b, c, d]).map(|part| part * factor)
}
