//! The functions of one argument.

use super::shape::{Shape, shape_of};
use super::{of_doubles, of_exact, of_far, special_values};
use crate::elementary::function::Function::{self, *};
use crate::elementary::nearest::as_double;
use crate::error::Result;
use crate::has;
use crate::kinds::complex::Complex;
#[cfg(not(small))]
use crate::kinds::flonum;
use crate::kinds::real::Real;
use crate::meter::Meter;

/// The code that is one function's own, or its shape's.
pub struct Ways {
    function: Function,
    pub(super) shape: Shape,
    swapped: bool,
    of_doubles: of_doubles::Formula,
    #[cfg(not(small))]
    of_far: of_doubles::Formula,
    pub(super) of_exact: of_exact::Formulas,
}

impl Ways {
    pub const fn of(function: Function) -> Self {
        let (shape, swapped) = shape_of(function);
        let (of_doubles, of_exact) = (of_doubles::formula(shape), of_exact::Formulas::of(shape));
        Self {
            function,
            shape,
            swapped,
            of_doubles,
            #[cfg(not(small))]
            of_far: of_far::formula(shape),
            of_exact,
        }
    }

    /// An infinite `x` saturates as the greatest double does.
    #[cfg(not(small))]
    #[inline(never)]
    fn far(&self, x: f64, y: f64) -> Option<[f64; 2]> {
        (self.of_far)(self.shape, flonum::clamp(x, f64::MIN, f64::MAX), y)
    }

    #[cfg(small)]
    fn far(&self, _: f64, _: f64) -> Option<[f64; 2]> {
        None
    }

    fn beyond_pairs(&self, x: f64, y: f64) -> Option<[f64; 2]> {
        of_far::is_beyond_pairs(self.shape, x, y).then(|| self.far(x, y))?
    }
}

/// The principal value.
pub fn apply(ways: &Ways, z: Complex, meter: &Meter) -> Result<[f64; 2]> {
    has::need(has::COMPLEX)?;
    with_symmetry(ways, z, |x, y| upper_half(ways, x, y, meter))
}

/// A part of a result, in any format.
pub(super) trait Part {
    /// Times 1 or -1.
    fn with_sign(self, sign: f64) -> Self;
    fn unsigned_if_zero(self) -> Self;
}

impl Part for f64 {
    fn with_sign(self, sign: f64) -> Self {
        self * sign
    }

    fn unsigned_if_zero(self) -> Self {
        self + 0.0
    }
}

/// The function's value, from its shape's at a point whose signs `upper_half` takes off.
#[inline]
pub(super) fn with_symmetry<P: Part>(
    ways: &Ways,
    z: Complex,
    upper_half: impl FnOnce(Real, Real) -> Result<[P; 2]>,
) -> Result<[P; 2]> {
    let Ways { function, swapped, .. } = *ways;
    let (x, y) = if swapped { (z.im, z.re) } else { (z.re, z.im) };
    let x_sign = 1f64.copysign(x.sign_like());
    // An exact zero has no sign: the reports' formulas close these cuts counterclockwise.
    let y_sign = match function {
        Asin | Acos | Atanh if y.is_exact_zero() => -x_sign,
        Asinh | Atan if y.is_exact_zero() => x_sign,
        _ => 1f64.copysign(y.sign_like()),
    };
    let [re, im] = with_signs(function, upper_half(x, y)?, x_sign, y_sign);
    // Nor has a part that an exact zero makes zero.
    Ok(match function {
        _ if !z.re.is_exact_zero() => [re, im],
        Exp | Log | Sqrt | Acos | Acosh => [re, im],
        Cos | Cosh => [re, im.unsigned_if_zero()],
        _ => [re.unsigned_if_zero(), im],
    })
}

/// `apply`, where the parts are moderate.
#[inline]
pub fn apply_to_doubles(ways: &Ways, re: f64, im: f64) -> Option<[f64; 2]> {
    let Ways { function, shape, swapped, .. } = *ways;
    let (x, y) = if swapped { (im, re) } else { (re, im) };
    let mirrored = if shape.mirrors_x() { x.abs() } else { x };
    if !x.is_finite() || !y.is_finite() || special_values::at(shape, mirrored, y.abs()).is_some() {
        return None;
    }
    let parts = (ways.of_doubles)(shape, mirrored, y.abs())?;
    Some(with_signs(function, parts, 1f64.copysign(x), 1f64.copysign(y)))
}

/// The function's value, from its shape's and the signs that were taken off.
#[inline]
fn with_signs<P: Part>(function: Function, [u, v]: [P; 2], x_sign: f64, y_sign: f64) -> [P; 2] {
    match function {
        Exp | Log | Sqrt => [u, v.with_sign(y_sign)],
        Acos => [u, v.with_sign(-y_sign)],
        Acosh => [v, u.with_sign(y_sign)],
        Cosh => [u, v.with_sign(x_sign * y_sign)],
        Cos => [u, v.with_sign(-x_sign * y_sign)],
        Sinh | Tanh | Asin | Atanh => [u.with_sign(x_sign), v.with_sign(y_sign)],
        Sin | Tan | Asinh | Atan => [v.with_sign(y_sign), u.with_sign(x_sign)],
    }
}

fn upper_half(ways: &Ways, x: Real, y: Real, meter: &Meter) -> Result<[f64; 2]> {
    let shape = ways.shape;
    let mirror = |x: f64| if shape.mirrors_x() { x.abs() } else { x };
    let doubles = as_double(x).zip(as_double(y)).map(|(x, y)| (mirror(x), y.abs()));
    if let Some((x, y)) = doubles
        && let Some(parts) = special_values::at(shape, x, y)
            .or_else(|| (ways.of_doubles)(shape, x, y))
            .or_else(|| ways.beyond_pairs(x, y))
    {
        return Ok(parts);
    }
    // Only a periodic shape comes here with an infinite part, and it saturates long before.
    let x = if x.is_infinite() { Real::Flonum(f64::MAX.copysign(x.sign_like())) } else { x };
    let (x, y) = (x.to_rational(meter)?, y.to_rational(meter)?.abs(meter)?);
    let x = if shape.mirrors_x() { x.abs(meter)? } else { x.into_owned() };
    ways.of_exact.at(shape, [&x, &y], || doubles.and_then(|(x, y)| ways.far(x, y)), meter)
}
