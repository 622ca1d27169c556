//! The logarithms that take only reals, where their values are not real.

use crate::elementary::function::RealFunction::*;
use crate::elementary::real;
use crate::error::Result;
use crate::has;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::f64::consts::PI;

/// Up to here, a double's sum with 2 is exact if it is the smaller in size.
const EXACT_SUMS: f64 = (1u64 << 53) as f64;

/// The principal value: the one at the mirror image of `x` in the pole, and half a turn.
pub fn log_below_pole(ways: &real::RealWays, x: Real, meter: &Meter) -> Result<[f64; 2]> {
    has::need(has::COMPLEX)?;
    let twice_pole = 2 * ways.function.pole().unwrap_or(0);
    let size = match x {
        Real::Flonum(x) if twice_pole == 0 || x > -EXACT_SUMS || x.is_infinite() => {
            (ways.of_double)(f64::from(twice_pole) - x)
        }
        _ => {
            let x = x.to_rational(meter)?;
            let mirrored = Rational::sub(&Integer::from_i32(twice_pole), &x, meter)?;
            real::real_value(ways, Real::Exact(&mirrored), meter)?.value
        }
    };
    let half_turn = match ways.function {
        Log2 => 4.532360141827194,
        Log10 => 1.3643763538418414,
        _ => PI,
    };
    Ok([size, half_turn])
}
