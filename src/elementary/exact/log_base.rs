//! Logarithms that are rational.

use super::power::{power, power_bits, reciprocal};
use super::root::principal_root;
use crate::elementary::balls::{self, Halt};
use crate::error::Result;
use crate::kinds::complex::ExactParts;
use crate::meter::Meter;
use crate::value::Rational;

/// The principal logarithm of `z` in a base, if it is rational. Neither is zero, nor the base 1.
pub fn log_base(z: ExactParts, base: ExactParts, meter: &Meter) -> Result<Option<Rational>> {
    // With z = r^p and base = r^q, each factor of r adds at least half a bit, or a right angle.
    let most_factors = |[re, im]: ExactParts| 2 * (re.size() + im.size()) + 2;
    let (most_count, most_degree) = (most_factors(z), most_factors(base));
    let candidate = balls::refine(meter, |at| {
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
