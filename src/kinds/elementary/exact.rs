//! The values that are rational, or Gaussian rational, at exact arguments.

use super::Function;
use crate::error::Result;
use crate::kinds::Operation;
use crate::kinds::complex::{self, ExactParts};
use crate::kinds::flonum::{greater, lesser};
use crate::kinds::precise::{self, Attempt, Ball, Halt, Patch, Precision};
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// The real and the imaginary part.
pub type Parts = [Rational; 2];

/// A root of up to this many bits comes from its logarithm, and a longer one by Newton's iteration.
const DIRECT_ROOT_BITS: u64 = 512;
/// Covers what an iteration loses to a degree of up to 2^37.
const GUARD_BITS: u64 = 96;

pub fn real(re: Rational) -> Parts {
    [re, Integer::ZERO.into()]
}

fn is_unit(q: &Rational) -> bool {
    q.size() == 1 && !q.is_zero()
}

/// Whether the function is infinite at `z`.
pub fn is_pole(function: Function, [re, im]: ExactParts) -> bool {
    match function {
        Function::Log => re.is_zero() && im.is_zero(),
        Function::Atanh => is_unit(re) && im.is_zero(),
        Function::Atan => re.is_zero() && is_unit(im),
        _ => false,
    }
}

pub fn apply(function: Function, z: ExactParts, meter: &Meter) -> Result<Option<Parts>> {
    let Some([point, value]) = function.rational_point() else { return sqrt(z, meter) };
    let there = z[0].to_small() == Some(point.into()) && z[1].is_zero();
    Ok(there.then(|| real(Integer::from_i32(value).into())))
}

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

pub fn magnitude(z: ExactParts, meter: &Meter) -> Result<Option<Rational>> {
    root(&complex::norm(z, meter)?, 2, meter)
}

fn sqrt([x, y]: ExactParts, meter: &Meter) -> Result<Option<Parts>> {
    let two = Integer::from_i32(2);
    let square = if y.is_zero() {
        x.abs(meter)?
    } else {
        let Some(magnitude) = magnitude([x, y], meter)? else { return Ok(None) };
        magnitude.add(&x.abs(meter)?, meter)?.divide(&two, meter)?
    };
    let Some(large) = root(&square, 2, meter)? else { return Ok(None) };
    let small = if y.is_zero() { y.clone() } else { y.divide(&large.mul(&two, meter)?, meter)? };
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
    }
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
    let [re, im] = precise::refine(meter, |at| {
        let at = at.with_bits(at.bits + bits);
        let scaled = at.stretch(&near_root(z, degree, at)?, &at.integer(&denominator)?)?;
        Ok(scaled.map(|part| Rational::new(&part.round(meter)?, &denominator, meter)))
    })?;
    let root = [re?, im?];
    let fits = complex::norm(root.each_ref(), meter)? == norm
        && power(root.each_ref(), degree, meter)?.each_ref() == z;
    Ok(fits.then_some(root))
}

fn near_root(z: ExactParts, degree: u64, at: Precision) -> Attempt<Patch> {
    let share = at.fraction(&Integer::ONE, &Integer::from_u64(degree, at.meter)?)?;
    if at.bits <= DIRECT_ROOT_BITS {
        return Ok(at.complex_exp(&at.stretch(&at.complex_log(z)?, &share)?)?.map(Ball::center));
    }
    let start = near_root(z, degree, at.with_bits(at.bits / 2 + GUARD_BITS))?;
    let [re, im] = at.complex_div(&at.patch(z)?, &at.complex_pow(&start, degree - 1)?)?;
    let step = |start: &Ball, other: &Ball| {
        at.add(start, &at.mul(&at.sub(other, start)?, &share)?).map(Ball::center)
    };
    Ok([step(&start[0], &re)?, step(&start[1], &im)?])
}

pub fn reciprocal(z: ExactParts, meter: &Meter) -> Result<Parts> {
    complex::apply_exactly(Operation::Divide, [&Integer::ONE, &Integer::ZERO], z, meter)
}

/// The numerators of both parts over their least common denominator, and that.
fn over_common_denominator([x, y]: ExactParts, meter: &Meter) -> Result<[Integer; 3]> {
    let common = x.denominator().lcm(&y.denominator(), meter)?;
    let numerator =
        |q: &Rational| common.divide_exactly(&q.denominator(), meter)?.mul(&q.numerator(), meter);
    Ok([numerator(x)?, numerator(y)?, common])
}

/// A rough lower bound on the longest integer in `z^count` and in its reciprocal, for a `z` off
/// both axes. It needs only lengths: the magnitude and the Weil height both multiply with each
/// factor.
pub fn least_power_bits([x, y]: ExactParts, count: u64) -> u64 {
    let by_magnitude = x.binary_order().max(y.binary_order()).unsigned_abs().saturating_sub(2);
    let by_height = x.size().max(y.size()).saturating_sub(8) / 4;
    by_magnitude.max(by_height).saturating_mul(count).saturating_sub(1)
}

/// The bits of the longest integer in `z^count`, less a margin of the order of `z`'s own size for
/// what one part may cancel. It saturates.
pub fn power_bits(z: ExactParts, count: u64, meter: &Meter) -> Result<u64> {
    let [a, b, d] = over_common_denominator(z, meter)?;
    let (long, short) = (greater(a.log2(), b.log2()), lesser(a.log2(), b.log2()));
    let numerator = long + pxfm::f_log2(1.0 + pxfm::f_exp2(2.0 * (short - long))) / 2.0;
    // The square of 1 + i is a multiple of two.
    let shared = if a.is_odd() && b.is_odd() && !d.is_odd() { 0.5 } else { 0.0 };
    let per_factor = greater(numerator, d.log2()) - shared;
    let margin = if d.is_one() { 1.0 } else { 2.0 * per_factor + 64.0 };
    Ok((per_factor * count as f64 * (1.0 - 1e-14) - margin) as u64)
}

/// Binary powering of the Gaussian integer over the common denominator.
pub fn power(z: ExactParts, count: u64, meter: &Meter) -> Result<Parts> {
    let Some(top_bit) = count.checked_ilog2() else { return Ok(real(Integer::ONE.into())) };
    let [a, b, d] = over_common_denominator(z, meter)?;
    let (mut re, mut im) = (a.clone(), b.clone());
    for bit in (0..top_bit).rev() {
        (re, im) = (
            re.add(&im, meter)?.mul(&re.sub(&im, meter)?, meter)?,
            re.mul(&im, meter)?.shift_left(1, meter)?,
        );
        if count >> bit & 1 == 1 {
            let next = re.mul(&a, meter)?.sub(&im.mul(&b, meter)?, meter)?;
            (re, im) = (next, re.mul(&b, meter)?.add(&im.mul(&a, meter)?, meter)?);
        }
    }
    let denominator = d.pow(count, meter)?;
    // A part that shares nothing with the short denominator needs no long gcd.
    let reduce = |part: Integer| match part.gcd(&d, meter)?.is_one() {
        true => Rational::from_reduced(part, denominator.clone(), meter),
        false => Rational::new(&part, &denominator, meter),
    };
    Ok([reduce(re)?, reduce(im)?])
}

/// The principal logarithm of `z` in a base, if it is rational. Neither is zero, nor the base 1.
pub fn log_base(z: ExactParts, base: ExactParts, meter: &Meter) -> Result<Option<Rational>> {
    // With z = r^p and base = r^q, each factor of r adds at least half a bit, or a right angle.
    let most_factors = |[re, im]: ExactParts| 2 * (re.size() + im.size()) + 2;
    let (most_count, most_degree) = (most_factors(z), most_factors(base));
    let candidate = precise::refine(meter, |at| {
        let [re, im] = at.complex_div(&at.complex_log(z)?, &at.complex_log(base)?)?;
        // Only one fraction with parts that short lies in so narrow a ball.
        let bits = u64::from(most_count.ilog2() + most_degree.ilog2()) + 32;
        if !im.contains_zero() || re.has_bits(1) && !re.is_zero() && re.order().abs() > 64 {
            return Ok(None);
        } else if !re.has_bits(bits) || im.order() > re.order() - bits as i64 && !im.is_zero() {
            return Err(Halt::Imprecise);
        }
        let [lower, upper] = re.ends(meter)?;
        Ok(Some(Rational::simplest_between(&lower, &upper, meter)?))
    })?;
    let Some(ratio) = candidate else { return Ok(None) };
    let (p, q) = ratio.parts();
    let count = p.abs(meter)?.to_u64().filter(|&count| count <= most_count);
    let Some(count) = count.filter(|_| q.to_u64().is_some_and(|q| q <= most_degree)) else {
        return Ok(None);
    };
    let Some(root) = principal_root(base, &q, meter)? else { return Ok(None) };
    let root = if p.is_negative() { reciprocal(root.each_ref(), meter)? } else { root };
    let fits = power_bits(root.each_ref(), count, meter)? <= most_count
        && power(root.each_ref(), count, meter)?.each_ref() == z;
    Ok(fits.then_some(ratio))
}
