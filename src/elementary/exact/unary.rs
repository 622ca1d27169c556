//! The poles and the rational values of the functions of one argument.

use super::power::{Parts, real};
use super::root::sqrt;
use crate::elementary::function::Function::{self};
use crate::error::Result;
use crate::kinds::complex::ExactParts;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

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
