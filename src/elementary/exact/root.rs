//! Roots that are rational, or Gaussian rational.

use super::power::{Parts, power, real};
use crate::elementary::balls::{self, Ball, Patch, Precision};
use crate::error::Result;
use crate::has;
use crate::kinds::complex::{self, Complex, ExactParts};
use crate::kinds::integer::may_be_power;
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// A root of up to this many bits comes from its logarithm, and a longer one by Newton's iteration.
const DIRECT_ROOT_BITS: u64 = 512;

/// Covers what an iteration loses to a degree of up to 2^37.
const GUARD_BITS: u64 = 96;

/// For `q >= 0`.
pub fn root(q: &Rational, degree: u64, meter: &Meter) -> Result<Option<Rational>> {
    let (n, d) = q.parts();
    // The shorter part is the cheaper to rule out.
    let flip = n.limb_count() > d.limb_count();
    let (short, long) = if flip { (d, n) } else { (n, d) };
    let Some(short) = short.exact_root(degree, meter)? else { return Ok(None) };
    let Some(long) = long.exact_root(degree, meter)? else { return Ok(None) };
    let (n, d) = if flip { (long, short) } else { (short, long) };
    Rational::from_reduced(n, d, meter).map(Some)
}

/// False if `|q|` is no square.
#[inline]
pub fn may_be_square(q: &Rational) -> bool {
    q.numerator().may_be_square() && (q.as_integer().is_some() || q.denominator().may_be_square())
}

/// The norm of `a/b + c/d i` is a square just if `(a d)^2 + (c b)^2` is. The norm itself takes gcds.
fn norm_may_be_square([x, y]: ExactParts) -> bool {
    // A square's odd part is 1 modulo 8, so the twos of one product must be well past the other's.
    let twos = |top: &Rational, bottom: &Rational| {
        Some(top.numerator().trailing_zeros()? + bottom.denominator().trailing_zeros()?)
    };
    if twos(x, y).zip(twos(y, x)).is_some_and(|(first, second)| first.abs_diff(second) < 2) {
        return false;
    }
    may_be_power(2, |modulus| {
        let reduced = |n: u128| limbs::rem_word(&[n as u64, (n >> 64) as u64], modulus);
        let term = |top: &Rational, bottom: &Rational| {
            let (n, d) = (top.numerator().residue(modulus), bottom.denominator().residue(modulus));
            let product = reduced(wide::product(n, d));
            u128::from(reduced(wide::product(product, product)))
        };
        reduced(term(x, y) + term(y, x))
    })
}

pub fn magnitude(z: ExactParts, meter: &Meter) -> Result<Option<Rational>> {
    if !cfg!(small) && !norm_may_be_square(z) {
        return Ok(None);
    }
    root(&complex::norm(z, meter)?, 2, meter)
}

pub fn sqrt([x, y]: ExactParts, meter: &Meter) -> Result<Option<Parts>> {
    let two = Integer::from_i32(2);
    let is_real = !has::COMPLEX || y.is_zero();
    let square = if is_real {
        x.abs(meter)?
    } else {
        let Some(magnitude) = magnitude([x, y], meter)? else { return Ok(None) };
        magnitude.add(&x.abs(meter)?, meter)?.divide(&two, meter)?
    };
    let Some(large) = root(&square, 2, meter)? else { return Ok(None) };
    let small = if is_real { y.clone() } else { y.divide(&large.mul(&two, meter)?, meter)? };
    Ok(Some(match (x.sign().is_lt(), y.sign().is_lt()) {
        (false, _) => [large, small],
        (true, false) => [small, large],
        (true, true) => [small.negate(meter)?, large.negate(meter)?],
    }))
}

/// The principal root of a `z` other than zero. With `p / q` in lowest terms, `z^(p/q)` is exact
/// only if the root of degree `q` is.
pub fn principal_root(z: ExactParts, degree: &Integer, meter: &Meter) -> Result<Option<Parts>> {
    let mut z = z.map(Rational::clone);
    if z[1].is_zero() && z[0].sign().is_gt() {
        return Ok(root(&z[0], degree.to_u64().unwrap_or(u64::MAX), meter)?.map(real));
    } else if degree.is_one() {
        return Ok(Some(z));
    }
    // No other root is real.
    has::need(has::COMPLEX)?;
    let Some(degree) = degree.to_u64() else { return Ok(None) };
    for _ in 0..degree.trailing_zeros() {
        let Some(root) = sqrt(z.each_ref(), meter)? else { return Ok(None) };
        z = root;
    }
    match degree >> degree.trailing_zeros() {
        1 => Ok(Some(z)),
        degree => odd_root(z.each_ref(), degree, meter),
    }
}

/// The root's denominator follows from `z`'s, which leaves a Gaussian integer to find by rounding.
fn odd_root(z: ExactParts, degree: u64, meter: &Meter) -> Result<Option<Parts>> {
    // No Gaussian rational has an angle of a right angle, or two, over an odd number.
    if z[0].is_zero() || z[1].is_zero() {
        return Ok(None);
    }
    let Some(norm) = root(&complex::norm(z, meter)?, degree, meter)? else { return Ok(None) };
    let common = z[0].denominator().lcm(&z[1].denominator(), meter)?;
    let twos = common.trailing_zeros().unwrap_or(0);
    let Some(odd) = common.shift_right(twos, meter)?.exact_root(degree, meter)? else {
        return Ok(None);
    };
    // Powers of 1 + i can cancel up to half a two for each factor.
    let denominator = odd.shift_left(twos.div_ceil(degree), meter)?;
    let bits = denominator.bit_length() + norm.binary_order().max(0) as u64 / 2;
    let [re, im] = balls::refine(meter, |at| {
        let at = at.with_bits(at.bits + bits);
        let scaled = at.stretch(&near_root(z, degree, at), &at.integer(&denominator));
        Ok(scaled.map(|part| Rational::new(&part.round(meter)?, &denominator, meter)))
    })?;
    let root = [re?, im?];
    let fits = complex::norm(root.each_ref(), meter)? == norm
        && power(root.each_ref(), degree, meter)?.each_ref() == z;
    Ok(fits.then_some(root))
}

fn near_root(z: ExactParts, degree: u64, at: Precision) -> Patch {
    let share = at.step(|| Ok(at.fraction(&Integer::ONE, &Integer::from_u64(degree, at.meter())?)));
    if at.bits <= DIRECT_ROOT_BITS {
        return at
            .complex_exp(&at.stretch(&at.complex_log(Complex::exact(z)), &share))
            .map(Ball::center);
    }
    let start = &near_root(z, degree, at.with_bits(at.bits / 2 + GUARD_BITS));
    let other = at.complex_div(&at.patch(z), &at.complex_pow(start, degree - 1));
    [0, 1].map(|part| {
        at.add(&start[part], &at.mul(&at.sub(&other[part], &start[part]), &share)).center()
    })
}
