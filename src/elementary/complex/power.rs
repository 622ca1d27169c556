//! Complex powers, which magnify the error of a logarithm without bound.

use super::unary::{self, Ways};
use crate::elementary::balls::{Ball, Patch, Precision, near_parts};
use crate::elementary::function::Function::{self};
use crate::elementary::nearest::as_double;
use crate::error::{Error, Result};
use crate::has;
use crate::kinds::Operation;
use crate::kinds::complex::{Complex, ExactParts};
use crate::kinds::flonum::{self};
use crate::kinds::real::Real;
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use crate::value::{Integer, Rational};
use std::cmp::Ordering;

use super::of_far;
use super::principal_log::{has_far_part, is_below_cut, is_finite, parts, rough_log};
use crate::elementary::double_double::{Point, Wide};

/// Up to this count, repeated squaring is quicker than a logarithm and an exponential.
const MOST_FACTORS: u64 = 1 << 16;

const MOST_QUICK_FACTORS: f64 = 64.0;
const MOST_IMPROPER_FACTORS: f64 = 64.0;

/// A power with an infinity or a NaN in it. An infinity magnifies the rounding of the logarithm's
/// angle, so points on an axis, roots and short products, whose parts can be zero or finite, do
/// without.
#[cfg_attr(not(small), cold)]
fn improper_power(base: Complex, exponent: Complex, meter: &Meter) -> Result<[f64; 2]> {
    let Complex { re, im } = base;
    let on_axis = re.is_infinite() && im.is_zero() || re.is_zero() && im.is_infinite();
    if on_axis && exponent.re.is_finite() && exponent.im.is_zero() {
        return power_at_end_of_axis(base, exponent, meter);
    }
    let count = exponent.re.to_flonum(meter)?;
    match count.value {
        _ if !exponent.im.is_zero() || count.error.is_ne() => {}
        0.5 => return unary::apply(const { &Ways::of(Function::Sqrt) }, base, meter),
        count @ 1.0..=MOST_IMPROPER_FACTORS if count.fract() == 0.0 => {
            let first = [base.re.to_flonum(meter)?.value, base.im.to_flonum(meter)?.value];
            return (1..count as u32).try_fold(first, |[re, im], _| {
                Complex::inexact(re, im).apply_inexactly(Operation::Mul, base, meter)
            });
        }
        _ => {}
    }
    let [re, im] = rough_log(base, meter)?.apply_inexactly(Operation::Mul, exponent, meter)?;
    unary::apply(const { &Ways::of(Function::Exp) }, Complex::inexact(re, im), meter)
}

/// For a real exponent: the power of the unit on the same axis, stretched to infinity or zero.
fn power_at_end_of_axis(base: Complex, exponent: Complex, meter: &Meter) -> Result<[f64; 2]> {
    let [re, im] = [base.re, base.im].map(|part| match part {
        Real::Flonum(x) => Real::Flonum(flonum::clamp(x, -1.0, 1.0)),
        exact_zero => exact_zero,
    });
    let unit = Complex { re, im };
    let w = parts(exponent, false, meter)?;
    // Unless the power lies on an axis too, a zero in its direction is an underflow.
    let stays_on_axis = right_angles_of_power(unit, w.each_ref(), meter)?.is_some();
    let size = if w[0].sign().is_gt() { f64::INFINITY } else { 0.0 };
    let stretch = |part: f64| if part == 0.0 && stays_on_axis { part } else { size.copysign(part) };
    Ok(power(unit, exponent, meter)?.map(stretch))
}

/// The power's angle in right angles, if a real exponent takes a base on an axis to an axis.
fn right_angles_of_power(
    Complex { re: x, im: y }: Complex,
    w: ExactParts,
    meter: &Meter,
) -> Result<Option<Integer>> {
    if !w[1].is_zero() || !x.is_zero() && !y.is_zero() {
        return Ok(None);
    }
    let of_base = Integer::from_i32(1 - x.sign().map_or(0, |sign| sign as i32));
    Ok(w[0].mul(&of_base, meter)?.as_integer().cloned())
}

/// The principal power of a base that is not zero.
pub fn power(base: Complex, exponent: Complex, meter: &Meter) -> Result<[f64; 2]> {
    has::need(has::COMPLEX)?;
    if exponent.is_zero() {
        return Ok([1.0, 0.0]);
    } else if !is_finite(base) || !is_finite(exponent) {
        return improper_power(base, exponent, meter);
    }
    let below = is_below_cut(base);
    let quick = match has_far_part(base) || has_far_part(exponent) {
        true => None,
        false => quickly(base, exponent, below, meter)?.settle(),
    };
    let quick =
        if cfg!(small) { quick } else { quick.or_else(|| of_far::power(base, exponent, below)) };
    if let Some([re, im]) = quick.filter(|parts| !parts.contains(&0.0)) {
        return Ok([re, if below { -im } else { im }]);
    }
    let w = parts(exponent, below, meter)?;
    let [re, im] = match quick {
        Some(parts) => parts,
        None => {
            let z = parts(base, below, meter)?;
            near_parts(meter, |at| surely(Complex::exact(z.each_ref()), w.each_ref(), at))?
        }
    };
    let [re, im] = with_signed_zero([re, im], base, w.each_ref(), meter)?;
    Ok([re, if below { -im } else { im }])
}

/// The double-double try, with both operands conjugated if the base is `below` the cut.
fn quickly(base: Complex, exponent: Complex, below: bool, meter: &Meter) -> Result<Point> {
    let (z, w) = (Point::of(base).conjugate_if(below), Point::of(exponent).conjugate_if(below));
    let log =
        || Ok::<_, Error>(Point::log_of(base, meter)?.conjugate_if(below && !base.im.is_zero()));
    let Some(count) = as_double(exponent.re).filter(|_| exponent.im.is_zero()) else {
        return Ok((log()? * w).exp());
    };
    let from_axis = match (as_double(base.re), as_double(base.im)) {
        _ if base.im.is_zero() => Some(0.0),
        _ if base.re.is_zero() => Some(1.0),
        (Some(x), Some(y)) if x.abs() == y.abs() => Some(0.5),
        _ => None,
    };
    let of_base = from_axis.map(|turn| if base.re.sign_like() < 0.0 { 2.0 - turn } else { turn });
    // The power lies on an axis, and its zero part is exact.
    if let Some((right_angles, 0.0)) = of_base.map(|of_base| flonum::two_product(of_base, count))
        && (1e-60..1e15).contains(&count.abs())
        && right_angles == right_angles as i64 as f64
    {
        let quarters = right_angles as i64;
        let size = (log()?.0 * w.0).exp().negate_if(quarters & 2 != 0);
        return Ok(if quarters & 1 == 0 {
            Point(size, Wide::ZERO)
        } else {
            Point(Wide::ZERO, size)
        });
    }
    if count.abs() > MOST_QUICK_FACTORS || count != count as i64 as f64 {
        return Ok((log()? * w).exp());
    }
    let power = z.pow(count.abs() as u64);
    Ok(if count < 0.0 { Point::ONE / power } else { power })
}

/// A signed zero puts the base just beside its axis. If a real exponent takes that axis to an axis,
/// the power's zero part shows the side.
pub(super) fn with_signed_zero(
    [re, im]: [f64; 2],
    base: Complex,
    w: ExactParts,
    meter: &Meter,
) -> Result<[f64; 2]> {
    let Some(right_angles) = right_angles_of_power(base, w, meter)? else { return Ok([re, im]) };
    let lean = match base.re.sign().unwrap_or(Ordering::Equal) {
        Ordering::Greater => 1.0,
        Ordering::Equal if !base.re.is_exact_zero() => -base.re.sign_like().signum(),
        Ordering::Less if !base.is_real() => -1.0,
        _ => return Ok([re, im]),
    };
    let zero = 0.0 * lean * f64::from(w[0].sign() as i8);
    Ok(if right_angles.is_odd() { [-zero * im.signum(), im] } else { [re, zero * re.signum()] })
}

/// The angle in eighths of a turn, of the point above the cut. No other Gaussian rational has an
/// angle that is a rational multiple of pi.
fn eighths(Complex { re: x, im: y }: Complex, meter: &Meter) -> Result<Option<i32>> {
    let from_axis = match (x.is_zero(), y.is_zero()) {
        (true, _) => 2,
        (_, true) => 0,
        _ if are_of_one_size(x, y, meter)? => 1,
        _ => return Ok(None),
    };
    Ok(Some(if x.sign_like() < 0.0 { 4 - from_axis } else { from_axis }))
}

/// The parts of a number are both exact, or both floats.
fn are_of_one_size(x: Real, y: Real, meter: &Meter) -> Result<bool> {
    Ok(match (x, y) {
        (Real::Exact(x), Real::Exact(y)) => x.abs(meter)? == y.abs(meter)?,
        _ if !has::FLOATS => false,
        _ => x
            .to_span(&mut 0)
            .zip(y.to_span(&mut 0))
            .is_some_and(|(x, y)| x.compare_magnitude(y).is_eq()),
    })
}

/// For `z` above the cut: the sign of its imaginary part is ignored.
#[cfg_attr(not(small), cold)]
pub(super) fn surely(z: Complex, w: ExactParts, at: Precision) -> Patch {
    let eighths = at.checked(eighths(z, at.meter())).flatten();
    let count = w[0].to_small().filter(|n| n.unsigned_abs() <= MOST_FACTORS && w[1].is_zero());
    let point = [at.real(z.re), at.real(z.im).abs()];
    // No product of parts that modest takes an exponent out of range.
    let is_modest = point.iter().all(|part| part.mid.order.unsigned_abs() < 1 << 40);
    if let (None, Some(count), true) = (eighths, count, is_modest) {
        let power = at.complex_pow(&point, count.unsigned_abs());
        return if count < 0 { at.complex_div(&[Ball::ONE, Ball::ZERO], &power) } else { power };
    }
    let log = at.upper_log(z);
    let is_lopsided = point[0].mid.order.abs_diff(point[1].mid.order) > 64;
    if has::FLOATS && matches!(z.re, Real::Float(_)) && eighths.is_none() && is_lopsided {
        return from_nearest_axis(&point, log, w, at);
    }
    let product = at.complex_mul(&log, &at.patch(w));
    match eighths {
        // By Baker's theorem a part is zero only here, where the result's angle is known exactly.
        Some(eighths) if w[1].is_zero() || log[0].is_zero() => {
            let right_angles = Rational::dyadic(&Integer::from_i32(eighths), -1, at.meter());
            let count = at.checked(right_angles.and_then(|count| count.mul(w[0], at.meter())));
            let [sin, cos] = at.sin_cos_of_right_angles(&count.unwrap_or(Integer::ZERO.into()));
            at.stretch(&[cos, sin], &at.exp(&at.saturated(product[0].clone())))
        }
        _ => at.complex_exp(&product),
    }
}

/// Takes the right angles out of the base's angle. A long float can lie so near an axis that no
/// precision would find the rest in their sum.
#[inline(never)]
fn from_nearest_axis([x, y]: &Patch, [size, _]: Patch, w: ExactParts, at: Precision) -> Patch {
    let (count, rest) = match y.mid.order > x.mid.order {
        true => (1, at.atan2(&x.negate(), y)),
        false if x.is_negative() => (2, at.atan2(y, &x.negate()).negate_if(true)),
        false => (0, at.atan2(y, x)),
    };
    let exponent = at.patch(w);
    let [re, im] = at.complex_mul(&[size, rest], &exponent);
    let axis = at.mul(&at.pi(), &Precision::small(count.into())).scaled(-1);
    let re = at.sub(&re, &at.mul(&axis, &exponent[1]));
    let count = at.checked(w[0].mul(&Integer::from_i32(count), at.meter()));
    let [sin, cos] = at.sin_cos_of_right_angles(&count.unwrap_or(Integer::ZERO.into()));
    let ([own_sin, own_cos], size) = (at.sin_cos(&im), at.exp(&at.saturated(re)));
    at.stretch(&at.complex_mul(&[own_cos, own_sin], &[cos, sin]), &size)
}
