//! The complex functions at doubles of any size, in pairs with an exponent of their own.
//!
//! A result is kept only if each part is surely the nearest double, which is what balls would give.
//! A small build goes straight to those.

use super::of_doubles::Formula;
use super::shape::Shape;
use crate::elementary::double_double::Scaled;
use crate::elementary::nearest::as_double;
use crate::kinds::complex::Complex;

type Parts = [Scaled; 2];

/// Up to this count, a power is a product.
const MOST_FACTORS: f64 = 64.0;

/// Whether the plain pairs of `of_exact` are sure to fail. Where they succeed their answer stands,
/// nearest or not, since a small build gives it too.
pub fn is_beyond_pairs(shape: Shape, x: f64, y: f64) -> bool {
    let is_far = |part: f64| part != 0.0 && !(1e-61..1e61).contains(&part.abs());
    is_far(x) || is_far(y) && !(shape == Shape::Tanh && y > 1.0)
}

/// For finite parts.
pub const fn formula(shape: Shape) -> Formula {
    match shape {
        Shape::Exp => |_, x, y| settle(&turned(&Scaled::exactly(x), &Scaled::sin_cos_of_double(y))),
        Shape::Sinh | Shape::Cosh | Shape::Tanh => hyperbolic,
        Shape::Sqrt => {
            |_, x, y| settle(&sqrt(&Scaled::exactly(x.abs()), &Scaled::exactly(y), x < 0.0))
        }
        Shape::Log => |_, x, y| settle(&log([x, y])),
        Shape::Asin | Shape::Acos => asin_or_acos,
        Shape::Atanh => |_, x, y| atanh(x, y),
    }
}

/// The principal power of a base that is not zero, with both operands conjugated if it is `below`
/// the cut.
pub fn power(base: Complex, exponent: Complex, below: bool) -> Option<[f64; 2]> {
    let ([x, y], [u, v]) = (doubles(base)?, doubles(exponent)?);
    let (y, v) = if below { (-y, -v) } else { (y, v) };
    let count = u.abs() as u32;
    if v != 0.0 || u.abs() > MOST_FACTORS || u.abs() != count.into() {
        let [re, im] = product(&log([x, y.abs()]), &[u, v].map(Scaled::exactly));
        return settle(&turned(&re, &im.sin_cos()));
    }
    let z = [x, y].map(Scaled::exactly);
    let mut power = z;
    for bit in (0..count.checked_ilog2()?).rev() {
        power = product(&power, &power);
        if count >> bit & 1 == 1 {
            power = product(&power, &z);
        }
    }
    settle(&if u < 0.0 { quotient(&[1.0, 0.0].map(Scaled::exactly), &power) } else { power })
}

/// The quotient of the principal logarithms of finite numbers other than zero.
pub fn log_base(z: Complex, base: Complex) -> Option<[f64; 2]> {
    let (z, base) = (doubles(z)?, doubles(base)?);
    settle(&quotient(&log(z), &log(base)))
}

#[inline(never)]
fn doubles(z: Complex) -> Option<[f64; 2]> {
    Some([as_double(z.re)?, as_double(z.im)?])
}

#[inline(never)]
fn settle([re, im]: &Parts) -> Option<[f64; 2]> {
    Some([re.settle()?, im.settle()?])
}

#[inline(never)]
fn product([a, b]: &Parts, [c, d]: &Parts) -> Parts {
    [Scaled::dot(a, c, &-*b, d), Scaled::dot(a, d, b, c)]
}

#[inline(never)]
fn quotient(z: &Parts, [c, d]: &Parts) -> Parts {
    let (norm, [re, im]) = (Scaled::dot(c, c, d, d), product(z, &[*c, -*d]));
    [re / norm, im / norm]
}

/// The point at that angle, `e^x` from the origin.
#[inline(never)]
fn turned(x: &Scaled, [sin, cos]: &Parts) -> Parts {
    let size = x.exp();
    [size * *cos, size * *sin]
}

fn hyperbolic(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    let ([sinh, cosh], [sin, cos]) = (Scaled::sinh_cosh_of_double(x), Scaled::sin_cos_of_double(y));
    if shape == Shape::Tanh {
        let norm = Scaled::dot(&sinh, &sinh, &cos, &cos);
        return settle(&[sinh * cosh / norm, sin * cos / norm]);
    }
    let (first, second) = if shape == Shape::Sinh { (sinh, cosh) } else { (cosh, sinh) };
    settle(&[first * cos, second * sin])
}

/// The principal root, for `y >= 0`. `size` is the magnitude of the real part.
#[inline(never)]
fn sqrt(size: &Scaled, y: &Scaled, negative: bool) -> Parts {
    let large = (Scaled::dot(size, size, y, y).sqrt() + *size).shifted(-1).sqrt();
    let small = (*y / large).shifted(-1);
    if negative { [small, large] } else { [large, small] }
}

/// `1 - x^2 - y^2`.
#[inline(never)]
fn inside_circle(x: f64, y: f64) -> Scaled {
    let (long, short) = if x.abs() < y.abs() { (y, x) } else { (x, y) };
    let [left, right] = [long, -long].map(Scaled::below_one);
    Scaled::dot(&left, &right, &Scaled::exactly(short), &Scaled::exactly(-short))
}

#[inline(never)]
fn log([x, y]: [f64; 2]) -> Parts {
    let (re, im) = (Scaled::exactly(x), Scaled::exactly(y.abs()));
    let of_norm = match (0.9..1.5).contains(&(x.abs() + y.abs())) {
        true => (-inside_circle(x, y)).log1p(),
        false => Scaled::dot(&re, &re, &im, &im).log(),
    };
    [of_norm.shifted(-1), Scaled::atan2(&im, &re).negate_if(y.is_sign_negative())]
}

fn asin_or_acos(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    let (size, y) = (x.abs(), &Scaled::exactly(y));
    let [a, b] = &sqrt(&Scaled::below_one(size).negate_if(size > 1.0), y, size > 1.0);
    let [c, d] = &sqrt(&Scaled::below_one(-size), y, false);
    let re = match (shape, x < 0.0) {
        (Shape::Asin, _) => Scaled::atan2(&Scaled::exactly(x), &Scaled::dot(a, c, b, d)),
        (_, false) => Scaled::atan2(a, c).shifted(1),
        (_, true) => Scaled::atan2(c, a).shifted(1),
    };
    let sinh = Scaled::dot(a, d, b, c);
    let square = sinh * sinh;
    settle(&[re, (sinh + square / ((square + Scaled::ONE).sqrt() + Scaled::ONE)).log1p()])
}

fn atanh(x: f64, y: f64) -> Option<[f64; 2]> {
    let (gap, height) = (&Scaled::below_one(x), &Scaled::exactly(y));
    let ratio = Scaled::exactly(x) / Scaled::dot(gap, gap, height, height);
    let angle = Scaled::atan2(&height.shifted(1), &inside_circle(x, y));
    settle(&[ratio.shifted(2).log1p().shifted(-2), angle.shifted(-1)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_formula_settles_on_the_nearest_doubles() {
        for line in include_str!("far_cases.txt").lines().skip(1) {
            let (name, numbers) = line.split_once(' ').unwrap();
            let numbers: Vec<f64> = numbers.split(' ').map(|x| x.parse().unwrap()).collect();
            let [x, y, u, v, ..] = numbers[..] else { panic!("{line}") };
            let (z, w) = (Complex::inexact(x, y), Complex::inexact(u, v));
            let at = |shape| formula(shape)(shape, x, y);
            let parts = match name {
                "exp" => at(Shape::Exp),
                "sinh" => at(Shape::Sinh),
                "cosh" => at(Shape::Cosh),
                "tanh" => at(Shape::Tanh),
                "sqrt" => at(Shape::Sqrt),
                "log" => at(Shape::Log),
                "asin" => at(Shape::Asin),
                "acos" => at(Shape::Acos),
                "atanh" => at(Shape::Atanh),
                "power" => power(z, w, y < 0.0).map(|[re, im]| [re, im * y.signum()]),
                _ => log_base(z, w),
            };
            let expected = numbers.last_chunk().unwrap().map(f64::to_bits);
            assert_eq!(parts.map(|parts| parts.map(f64::to_bits)), Some(expected), "{line}");
        }
    }
}
