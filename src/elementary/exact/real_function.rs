//! The rational values of the functions that take only reals.

use super::root::root;
use crate::elementary::function::RealFunction::{self, *};
use crate::error::Result;
use crate::kinds::flonum::decompose;
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::f64::consts::LOG2_10;

/// The value at a `q` above the pole, if it is rational.
pub fn real_value(function: RealFunction, q: &Rational, meter: &Meter) -> Result<Option<Rational>> {
    match function {
        Expm1 | Log1p => Ok(q.is_zero().then(|| q.clone())),
        Cbrt if !may_be_cube(&q.denominator()) || !may_be_cube(&q.numerator()) => Ok(None),
        Cbrt if q.is_below_zero() => {
            root(&q.negate(meter)?, 3, meter)?.map(|root| root.negate(meter)).transpose()
        }
        Cbrt => root(q, 3, meter),
        Log2 | Log10 => {
            // Neither base is a power, so a rational logarithm is an integer.
            let (power, sign) = match q.parts() {
                (n, d) if d.is_one() => (n, 1),
                (n, d) if n.is_one() => (d, -1),
                _ => return Ok(None),
            };
            let count = power.trailing_zeros().unwrap_or(0);
            let fits = match function {
                Log2 => power.bit_length() == count + 1,
                _ => is_power_of_ten(&power, count, meter)?,
            };
            fits.then(|| Integer::from_i64(sign * count as i64, meter).map(Into::into)).transpose()
        }
    }
}

/// False for all but one number in a hundred that is no cube.
fn may_be_cube(n: &Integer) -> bool {
    /// Bit `i` is set if `i` is a cube by that modulus.
    const fn cubes(modulus: u64) -> u64 {
        let (mut set, mut root) = (0, 0);
        while root < modulus {
            set |= 1 << (root * root * root % modulus);
            root += 1;
        }
        set
    }
    const SIEVES: [(u64, u64); 4] =
        [(63, cubes(63)), (13, cubes(13)), (19, cubes(19)), (37, cubes(37))];
    let residue = n.to_small().map_or_else(|| n.residue(63 * 13 * 19 * 37), i64::unsigned_abs);
    SIEVES.iter().all(|&(modulus, cubes)| cubes >> (residue % modulus) & 1 == 1)
}

/// Whether `n` is `10^count`. Its length rules out nearly every other number.
fn is_power_of_ten(n: &Integer, count: u64, meter: &Meter) -> Result<bool> {
    Ok((n.bit_length() as f64 - count as f64 * LOG2_10).abs() < 2.0
        && *n == Integer::from_i32(10).pow(count, meter)?)
}

/// Whether `nearest`, the double nearest the value at a finite `x`, is that value or its limit.
#[inline]
pub fn is_value_at(function: RealFunction, x: f64, nearest: f64) -> bool {
    let odd_part = |x: f64| {
        let mantissa = decompose(x).0;
        mantissa.wrapping_shr(mantissa.trailing_zeros())
    };
    match function {
        Expm1 | Log1p => x == 0.0 || function == Log1p && x == -1.0,
        Log2 => odd_part(x) <= 1,
        Log10 => {
            let count = nearest as u32;
            x == 0.0 || f64::from(count) == nearest && 5u64.checked_pow(count) == Some(odd_part(x))
        }
        Cbrt => odd_part(nearest).checked_pow(3) == Some(odd_part(x)),
    }
}
