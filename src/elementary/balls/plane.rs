//! Complex numbers as pairs of balls.

use super::{Ball, Halt, Precision};
use crate::error::Cause;
use crate::has;
use crate::kinds::complex::{self, Complex, ExactParts};
use crate::value::{Integer, Rational};

/// A rectangle in the plane: the real and the imaginary part.
pub type Patch = [Ball; 2];

impl Precision<'_> {
    pub fn patch(self, [re, im]: ExactParts) -> Patch {
        [self.rational(re), self.rational(im)]
    }

    /// Both parts times a real.
    pub fn stretch(self, [re, im]: &Patch, factor: &Ball) -> Patch {
        [self.mul(re, factor), self.mul(im, factor)]
    }

    pub fn complex_mul(self, [a, b]: &Patch, [c, d]: &Patch) -> Patch {
        [self.dot(a, c, &b.negate(), d), self.dot(a, d, b, c)]
    }

    pub fn complex_div(self, z: &Patch, [c, d]: &Patch) -> Patch {
        let [re, im] = self.complex_mul(z, &[c.clone(), d.negate()]);
        let norm = self.dot(c, c, d, d);
        [self.div(&re, &norm), self.div(&im, &norm)]
    }

    /// For `count >= 1`.
    pub fn complex_pow(self, z: &Patch, count: u64) -> Patch {
        let mut power = z.clone();
        for bit in (0..count.ilog2()).rev() {
            power = self.complex_mul(&power, &power);
            if count >> bit & 1 == 1 {
                power = self.complex_mul(&power, z);
            }
        }
        power
    }

    /// The principal root of a point that is zero or clear of zero, for `y >= 0`.
    pub fn complex_sqrt(self, [x, y]: &Patch) -> Patch {
        if x.is_zero() && y.is_zero() {
            return [Ball::ZERO; 2];
        }
        let magnitude = self.sqrt(&self.dot(x, x, y, y));
        let sum = self.add(&magnitude, &x.abs());
        let large = self.sqrt(&sum.scaled(-1));
        let small = self.div(y, &large).scaled(-1);
        if x.is_negative() { [small, large] } else { [large, small] }
    }

    /// `1 - |z|^2`, which is exactly zero on the unit circle.
    pub fn inside_circle(self, z: Complex) -> Ball {
        if let Some(parts) = z.to_exact_parts() {
            return self.step(|| {
                let norm = complex::norm(parts, self.meter())?;
                Ok(self.rational(&Rational::sub(&Integer::ONE, &norm, self.meter())?))
            });
        } else if !has::FLOATS {
            return self.halt(Halt::Failed(Cause::LeftOut.into()));
        }
        let [x, y] = [self.real(z.re).abs(), self.real(z.im).abs()];
        let is_steep = x.mid.span().compare_magnitude(y.mid.span()).is_lt();
        let (long, short) = if is_steep { (y, x) } else { (x, y) };
        let (gap, sum) = (self.sub(Ball::one(), &long), self.add(Ball::one(), &long));
        self.dot(&gap, &sum, &short.negate(), &short)
    }

    /// The principal logarithm of a point other than zero. A part that is zero is exactly so, and
    /// a zero imaginary part lies above the cut.
    #[inline(never)]
    pub fn complex_log(self, z: Complex) -> Patch {
        let [x, y] = &[self.real(z.re), self.real(z.im)];
        let re = match [z.re, z.im] {
            [part, zero] | [zero, part] if zero.is_zero() => self.log_of(part),
            _ if (0..=1).contains(&x.mid.order.max(y.mid.order)) => {
                self.log1p(&self.inside_circle(z).negate_if(true)).scaled(-1)
            }
            _ => self.log_ball(self.dot(x, x, y, y)).scaled(-1),
        };
        [re, self.atan2(y, x)]
    }

    /// `complex_log`, of the point or its conjugate, whichever is above the cut.
    #[inline(never)]
    pub fn upper_log(self, z: Complex) -> Patch {
        let mut log = self.complex_log(z);
        log[1].mid.negative = false;
        log
    }

    pub fn complex_exp(self, [x, y]: &Patch) -> Patch {
        let [sin, cos] = self.sin_cos(y);
        self.stretch(&[cos, sin], &self.exp(&self.saturated(x.clone())))
    }
}
