//! Complex numbers in rectangular form.

use super::dispatch::{Binary, Unary};
use super::operand::{self, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::dialect::Complexes;
use crate::error::{Cause, Result};
use crate::kinds::real::Real;
use crate::value::Sort;
use crate::value::Word;
use crate::value::{Integer, Value};

pub const MAKE_RECTANGULAR: Binary = Binary::always(make_rectangular);
pub const REAL_PART: Unary = Unary::new(real_part_commonly, real_part);
pub const IMAG_PART: Unary = Unary::new(imag_part_commonly, imag_part);

#[inline]
fn real_part_commonly(ctx: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        Sort::Complex(&[x, _]) | Sort::Flonum(x) => outcome::kept_flonum(x),
        Sort::Other => None,
        _ => outcome::kept(ctx, z),
    }
}

#[inline]
fn imag_part_commonly(_: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        Sort::Complex(&[_, im]) => Value::immediate_flonum(im),
        Sort::Other => None,
        _ => Some(Value::fitting(0)),
    }
}

/// Both parts are inexact if either is, except that an exact zero imaginary part gives a real.
/// Where all complex numbers are inexact, it does not.
fn make_rectangular(ctx: &Context, re: &Value, im: &Value) -> Result<Value> {
    if let (Some(x), Some(y)) = (Word::from(re).to_double(), im.to_plain_flonum())
        && ctx.policy.has_complexes()
    {
        return Value::inexact_complex(x, y, &ctx.meter);
    }
    let (x, y) = (operand::real(ctx, re, 0)?, operand::real(ctx, im, 1)?);
    let always_complex = ctx.policy.complexes == Complexes::Inexact;
    match (x.to_exact(), y.to_exact()) {
        (_, Some(y)) if y.is_zero() && !always_complex => outcome::unchanged(ctx, re),
        _ if !ctx.policy.has_complexes() => Err(Cause::NoComplex.at(1)),
        (Some(x), Some(y)) if !always_complex => {
            outcome::exact_complex(ctx, [x.clone(), y.clone()])
        }
        _ => {
            if let Some(target) = Contagion::of([x, y]).target(ctx)? {
                return target.convert_parts(x.point, y.point);
            }
            let [x, y] = [x.point.to_flonum(&ctx.meter)?, y.point.to_flonum(&ctx.meter)?];
            outcome::inexact_complex(ctx, [x.value, y.value])
        }
    }
}

fn real_part(ctx: &Context, z: &Value) -> Result<Value> {
    match operand::number(z, 0)? {
        Number::Real(_) => outcome::unchanged(ctx, z),
        Number::Complex(z) => part(ctx, z.re),
    }
}

fn imag_part(ctx: &Context, z: &Value) -> Result<Value> {
    match operand::number(z, 0)? {
        Number::Real(_) => Ok(Integer::ZERO.into()),
        Number::Complex(z) => part(ctx, z.im),
    }
}

fn part(ctx: &Context, point: Real) -> Result<Value> {
    match point {
        Real::Exact(q) => outcome::exact(ctx, q.clone()),
        Real::Flonum(x) => Value::flonum(x, &ctx.meter),
        Real::Float(x) => ctx.admit(x.format().precision()).map(|()| x.value().clone()),
    }
}
