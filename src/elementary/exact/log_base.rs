//! Logarithms that are rational.

use super::power::{power, power_bits, reciprocal};
use super::root::principal_root;
use crate::elementary::balls::{self, Ball, Halt};
use crate::elementary::double_double::{Point, Wide};
use crate::error::Result;
use crate::has;
use crate::kinds::complex::Complex;
use crate::kinds::complex::ExactParts;
use crate::meter::Meter;
use crate::value::Integer;
use crate::value::Rational;

const LONGEST_PRODUCT: u64 = 1 << 40;

/// The principal logarithm of `z` in a base, if it is rational. Neither is zero, nor the base 1.
/// In a build without complex numbers, both are positive reals.
pub fn log_base(z: ExactParts, base: ExactParts, meter: &Meter) -> Result<Option<Rational>> {
    let is_positive = |[re, im]: ExactParts| im.is_zero() && !re.is_below_zero();
    if !cfg!(small) && is_positive(base) && !is_positive(z) {
        return Ok(None);
    }
    // With z = r^p and base = r^q, each factor of r adds at least half a bit, or a right angle.
    let most_factors = |[re, im]: ExactParts| 2 * (re.size() + im.size()) + 2;
    let (most_count, most_degree) = (most_factors(z), most_factors(base));
    let quick = if cfg!(small) {
        None
    } else {
        candidate_quickly(z, base, most_count, most_degree, meter)?
    };
    let candidate = match quick {
        Some(candidate) => candidate,
        None => candidate_surely(z, base, most_count, most_degree, meter)?,
    };
    let Some(ratio) = candidate else { return Ok(None) };
    let (p, q) = ratio.parts();
    let count = p.abs(meter)?.to_u64().filter(|&count| count <= most_count);
    let Some(count) = count.filter(|_| q.to_u64().is_some_and(|q| q <= most_degree)) else {
        return Ok(None);
    };
    let Some(root) = principal_root(base, &q, meter)? else { return Ok(None) };
    if !has::COMPLEX {
        let [root, _] = root;
        let root = if p.is_negative() { root.reciprocal(meter)? } else { root };
        let is_short = (root.size() - 1).saturating_mul(count) <= most_count;
        return Ok((is_short && root.pow(count, meter)? == *z[0]).then_some(ratio));
    }
    let root = if p.is_negative() { reciprocal(root.each_ref(), meter)? } else { root };
    let fits = power_bits(root.each_ref(), count, meter)? <= most_count
        && power(root.each_ref(), count, meter)?.each_ref() == z;
    Ok(fits.then_some(ratio))
}

/// The fraction, with a denominator of at most `most_degree`, that `x > 0` is within a few ulps of.
/// There is at most one, and it is a convergent, while the product of its parts is under
/// `LONGEST_PRODUCT`.
#[inline]
pub fn short_fraction_near(x: f64, most_degree: u64) -> Option<[i64; 2]> {
    let (mut rest, mut last, mut before) = (x, [1.0, 0.0], [0.0, 1.0]);
    while (0.0..LONGEST_PRODUCT as f64).contains(&rest) {
        let term = rest as i64 as f64;
        (before, last) = (last, [0, 1].map(|part| term * last[part] + before[part]));
        let [p, q] = last;
        if q > most_degree as f64 {
            return None;
        } else if (x * q - p).abs() <= p * 16.0 * f64::EPSILON {
            return Some([p as i64, q as i64]);
        }
        rest = 1.0 / (rest - term);
    }
    None
}

/// The one fraction that the logarithm can be, if any. `None` if double-doubles cannot tell.
fn candidate_quickly(
    z: ExactParts,
    base: ExactParts,
    most_count: u64,
    most_degree: u64,
    meter: &Meter,
) -> Result<Option<Option<Rational>>> {
    let log = |z: ExactParts| Point::log_of(Complex::exact(z), meter);
    let real_log = |[x, _]: ExactParts| Wide::log_of_rational(x, meter);
    let Point(re, im) = match has::COMPLEX {
        true => log(z)? / log(base)?,
        false => Point(real_log(z)? / real_log(base)?, Wide::ZERO),
    };
    if im.is_narrow() {
        return Ok(Some(None));
    }
    let short = most_count.saturating_mul(most_degree) < LONGEST_PRODUCT;
    let Some(x) = re.settle_part().filter(|_| short) else { return Ok(None) };
    let Some([p, q]) = short_fraction_near(x.abs(), most_degree) else { return Ok(Some(None)) };
    let [p, q] = [if x < 0.0 { -p } else { p }, q].map(|part| Integer::from_i64(part, meter));
    Ok(Some(Some(Rational::new(&p?, &q?, meter)?)))
}

fn candidate_surely(
    z: ExactParts,
    base: ExactParts,
    most_count: u64,
    most_degree: u64,
    meter: &Meter,
) -> Result<Option<Rational>> {
    balls::refine(meter, |at| {
        let [re, im] = match has::COMPLEX {
            true => at.complex_div(
                &at.complex_log(Complex::exact(z)),
                &at.complex_log(Complex::exact(base)),
            ),
            false => [at.div(&at.log(z[0]), &at.log(base[0])), Ball::ZERO],
        };
        // Only one fraction with parts that short lies in so narrow a ball.
        let bits = u64::from(most_count.ilog2() + most_degree.ilog2()) + 32;
        if !im.contains_zero() || re.has_bits(1) && !re.is_zero() && re.order().abs() > 64 {
            return Ok(None);
        } else if !re.has_bits(bits) || im.order() > re.order() - bits as i64 && !im.is_zero() {
            return Err(Halt::Imprecise);
        }
        let [lower, upper] = re.ends(meter)?;
        Ok(Some(Rational::simplest_between(&lower, &upper, meter)?))
    })
}
