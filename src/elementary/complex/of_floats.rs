//! Complex values for any format, from the formulas in balls. Doubles supply the special values and
//! the signs of zeros, from the arguments' classes.

use super::power::{self, with_signed_zero};
use super::principal_log::{is_below_cut, is_finite};
use super::special_values;
use super::unary::{Part, Ways, with_symmetry};
use crate::elementary::balls::{Ball, Goal, Patch, Precision};
use crate::elementary::double;
use crate::elementary::exact;
use crate::elementary::function::RealFunction::{self, *};
use crate::elementary::nearest::is_ordinary;
use crate::elementary::real::{self, size_class};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::complex::{Complex, PartArithmetic};
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::limbs::floating::TOP_BIT;
use crate::value::{Integer, Rational};

type Parts = [Dyadic; 2];

impl Part for Dyadic {
    fn with_sign(self, sign: f64) -> Self {
        self.negate_if(sign < 0.0)
    }

    fn unsigned_if_zero(self) -> Self {
        Self::ZERO.or(self)
    }
}

#[inline(never)]
fn lift([re, im]: [f64; 2], goal: Goal) -> Result<Parts> {
    Ok([goal.lift(re)?, goal.lift(im)?])
}

/// A double of the same sign and class, which is near a moderate `x`. An exact zero stays one.
#[inline(never)]
fn stand_in<'a>(x: Real<'a>, goal: Goal) -> Result<Real<'a>> {
    if x.is_exact_zero() || !is_ordinary(x) {
        return Ok(if x.is_exact_zero() { x } else { Real::Flonum(x.sign_like()) });
    }
    let (near, class) = (x.to_flonum(goal.meter)?.value.abs().clamp(1e-30, 1e30), size_class(x));
    let size = if near == 1.0 && class != 1.0 { 1.0 + (class - 1.0) * 1e-15 } else { near };
    Ok(Real::Flonum(size.copysign(x.sign_like())))
}

#[inline(never)]
fn stand_ins<'a>(z: Complex<'a>, goal: Goal) -> Result<Complex<'a>> {
    Ok(Complex { re: stand_in(z.re, goal)?, im: stand_in(z.im, goal)? })
}

/// The exact parts, conjugated or not, if they are within the size limit.
#[inline(never)]
fn exact_parts(z: Complex, conjugate: bool, goal: Goal) -> Result<[Rational; 2]> {
    if [z.re, z.im]
        .iter()
        .any(|&part| !part.is_zero() && part.order().unsigned_abs() > goal.max_bits.max(2000))
    {
        return Err(Cause::TooLarge.into());
    }
    super::principal_log::parts(z, conjugate, goal.meter)
}

/// The principal value.
#[inline(never)]
pub fn apply(ways: &Ways, z: Complex, goal: Goal) -> Result<Parts> {
    has::need(has::COMPLEX)?;
    let shape = ways.shape;
    with_symmetry(ways, z, |x, y| {
        let mirrors = shape.mirrors_x() && x.has_minus_sign();
        let class =
            |part: Real| if is_ordinary(part) { size_class(part) } else { part.sign_like().abs() };
        let signed = if shape.mirrors_x() { class(x) } else { class(x).copysign(x.sign_like()) };
        if let Some(parts) = special_values::at(shape, signed, class(y)) {
            return lift(parts, goal);
        } else if shape.is_periodic() {
            goal.admit_angle(y)?;
        }
        // Only a periodic shape comes here with an infinite part, and it saturates long before.
        let far = Ball::point(Dyadic::word(signed < 0.0, 64, TOP_BIT));
        goal.parts(&|at| {
            let re = match x {
                _ if x.is_infinite() => far.clone(),
                _ if shape.is_periodic() => at.exponent(x).negate_if(mirrors),
                _ => at.real(x).negate_if(mirrors),
            };
            (ways.of_exact.surely)(shape, Complex { re: x, im: y }, &[re, at.real(y).abs()], at)
        })
    })
}

/// The principal power of a base that is not zero.
#[inline(never)]
pub fn power(base: Complex, exponent: Complex, goal: Goal) -> Result<Parts> {
    has::need(has::COMPLEX)?;
    if exponent.is_zero() || !is_finite(base) || !is_finite(exponent) {
        let by_class =
            power::power(stand_ins(base, goal)?, stand_ins(exponent, goal)?, goal.meter)?;
        // Only the first power of an infinite or unknown base keeps a finite part of it.
        let part = |by_class: f64, own: Real| match by_class.is_normal() && !exponent.is_zero() {
            true => goal.arithmetic().alone(own),
            false => Ok(Dyadic::of_double(by_class)),
        };
        return Ok([part(by_class[0], base.re)?, part(by_class[1], base.im)?]);
    }
    let below = is_below_cut(base);
    let w = exact_parts(exponent, below, goal)?;
    let [re, im] = goal.parts(&|at| power::surely(base, w.each_ref(), at))?;
    let class = |part: &Dyadic| Rounded::from_span(part.span()).value.clamp(-1.0, 1.0);
    let signs = with_signed_zero([class(&re), class(&im)], base, w.each_ref(), goal.meter)?;
    let signed =
        |part: Dyadic, sign: f64| if part.is_zero() { Dyadic::of_double(sign) } else { part };
    Ok([signed(re, signs[0]), signed(im, signs[1]).negate_if(below)])
}

#[inline(never)]
fn principal_log(at: Precision, z: Complex) -> Patch {
    let [re, im] = at.upper_log(z);
    [re, im.negate_if(is_below_cut(z))]
}

/// The quotient of the principal logarithms.
#[inline(never)]
pub fn log_base(z: Complex, base: Complex, goal: Goal) -> Result<Parts> {
    has::need(has::COMPLEX)?;
    let by_class = || super::log_base(stand_ins(z, goal)?, stand_ins(base, goal)?, goal.meter);
    let is_one = |z: Complex| z.im.is_zero() && z.re.sign_like() > 0.0 && size_class(z.re) == 1.0;
    if is_one(base) || !is_finite(base) || base.is_zero() || !is_finite(z) || z.is_zero() {
        let classes = by_class()?;
        if !classes.iter().any(|part| part.is_normal()) {
            return Ok(classes.map(Dyadic::of_double));
        }
        // Only an angle over a real logarithm is finite, beside an infinity or a NaN.
        let angle = double::atan2(z.im.sign_like(), z.re.sign_like());
        let finite = goal.real(&|at| {
            let eighths =
                Precision::small((angle.abs() / std::f64::consts::FRAC_PI_4 + 0.5) as i64);
            at.div(&at.mul(&at.pi(), &eighths).scaled(-2), &at.log_of(base.re).abs())
        })?;
        return Ok(classes.map(|part| match part.is_normal() {
            true => finite.clone().negate_if(part < 0.0),
            false => Dyadic::of_double(part),
        }));
    }
    let first = goal.precision + 256;
    let parts = goal.parts(&|at| {
        let [re, im] = at.complex_div(&principal_log(at, z), &principal_log(at, base));
        // A real logarithm leaves an imaginary part that no precision tells from zero.
        if at.bits > first
            && im.contains_zero()
            && !im.is_zero()
            && at.checked(is_real_power(z, base, goal)) == Some(true)
        {
            return [re, Ball::ZERO];
        }
        [re, im]
    })?;
    let signs = if parts.iter().any(Dyadic::is_zero) { by_class()? } else { [0.0; 2] };
    let [re, im] = parts;
    let signed = |part: Dyadic, sign: f64| {
        if part.is_zero() && sign == 0.0 { Dyadic::of_double(sign) } else { part }
    };
    Ok([signed(re, signs[0]), signed(im, signs[1])])
}

/// Whether `z` is a rational power of `base`. Both are conjugated if that puts them above the cut.
fn is_real_power(z: Complex, base: Complex, goal: Goal) -> Result<bool> {
    let (top, bottom) =
        (exact_parts(z, is_below_cut(z), goal)?, exact_parts(base, is_below_cut(base), goal)?);
    let top = match is_below_cut(z) == is_below_cut(base) {
        true => top,
        // The conjugate of the reciprocal has the same angle, and the opposite logarithm of its size.
        false => {
            let [re, im] = exact::reciprocal(top.each_ref(), goal.meter)?;
            [re, im.negate(goal.meter)?]
        }
    };
    Ok(exact::log_base(top.each_ref(), bottom.each_ref(), goal.meter)?.is_some())
}

/// The point at that distance and angle.
#[inline(never)]
pub fn from_polar(distance: Real, angle: Real, goal: Goal) -> Result<Parts> {
    has::need(has::COMPLEX)?;
    if !is_ordinary(angle) {
        let class = |x: Real| Real::Flonum(x.sign_like());
        let [re, im] = super::from_polar(class(distance), class(angle), goal.meter)?;
        let re = if angle.is_zero() {
            goal.arithmetic().alone(distance)?
        } else {
            Dyadic::of_double(re)
        };
        return Ok([re, Dyadic::of_double(im)]);
    }
    goal.admit_angle(angle)?;
    let parts = goal.parts(&|at| {
        let ([sin, cos], size) = (
            at.sin_cos_of(angle),
            if is_ordinary(distance) { at.real(distance) } else { Ball::ONE },
        );
        at.stretch(&[cos, sin], &size)
    })?;
    Ok(match is_ordinary(distance) {
        true => parts,
        false => parts.map(|part| Dyadic::of_double(distance.sign_like()).negate_if(part.negative)),
    })
}

/// As `log_below_pole`.
#[inline(never)]
pub fn log_below_pole(function: RealFunction, x: Real, goal: Goal) -> Result<Parts> {
    has::need(has::COMPLEX)?;
    let base = Integer::from_i32(if function == Log2 { 2 } else { 10 });
    let in_base = |at: Precision, log: Ball| {
        if function == Log1p { log } else { at.div(&log, &at.log(&base)) }
    };
    let half_turn = goal.real(&|at| in_base(at, at.pi()))?;
    let size = match function {
        _ if !is_ordinary(x) => Dyadic::of_double(double::log(x.sign_like().abs())),
        Log1p => goal.real(&|at| real::of_floats::log1p(at, x))?,
        _ => real::of_floats::log_base(x, Real::Exact(&base), goal)?,
    };
    Ok([size, half_turn])
}
