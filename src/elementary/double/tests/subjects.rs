//! Each function's stages, and arguments for which its formula is written.

use super::super::arctangent::{RIGHT_ANGLE, angle};
use super::super::exp::{Growth, close};
use super::super::inverse_hyperbolic as inverse;
use super::super::log_fixed_base::{BINARY, DECIMAL};
use super::super::*;
use crate::elementary::double_double::Wide;
use crate::elementary::estimate::Estimate;
use crate::elementary::extended::Extended;
use crate::kinds::flonum::Pair;
use crate::limbs::testing::Operands;
use std::f64::consts::PI;

pub type Arguments = [f64; 2];

/// That the true value is within `margin` of `middle`.
pub struct Claim {
    pub middle: Extended,
    pub margin: Extended,
}

pub struct Subject {
    pub name: &'static str,
    pub draw: fn(&mut Operands) -> Arguments,
    pub value: fn(Arguments) -> f64,
    /// What each of its quick tries claims.
    pub tries: fn(Arguments, Fusion) -> Vec<Option<Claim>>,
    pub pairs: fn(Arguments) -> (Wide, i64),
    pub sure: fn(Arguments) -> (Extended, i64),
}

/// That the true value is `factor` times what the estimate holds.
pub fn claim(estimate: Option<Estimate>, factor: f64) -> Option<Claim> {
    let Estimate { sum, rest, margin } =
        estimate.filter(|e| (e.sum + e.rest + e.margin).is_finite())?;
    let [sum, rest, margin, factor] = [sum, rest, margin, factor].map(Extended::of_double);
    Some(Claim { middle: (sum + rest) * factor, margin: (margin * factor).abs() })
}

fn scaled(estimate: Option<(Estimate, i64)>) -> Option<Claim> {
    let (estimate, twos) = estimate?;
    let Claim { middle, margin } = claim(Some(estimate), 1.0)?;
    Some(Claim { middle: middle.scaled(twos), margin: margin.scaled(twos) })
}

fn growth(estimate: Option<Growth>) -> Option<Claim> {
    let Growth { scale, excess, tolerance } = estimate?;
    claim(Some(Estimate { sum: 1.0, rest: excess, margin: tolerance }), scale)
}

/// From 0 to 1, and as often near one of them as not.
fn fraction(random: &mut Operands) -> f64 {
    let x = (random.word() >> 11 | 1) as f64 / 2f64.powi(53);
    let small = x * 0.5f64.powi(random.below(50) as i32);
    [x, x, x.powi(3), small, (1.0 - small).min(1f64.next_down())][random.below(5)]
}

/// Up to `reach`, and often within a few steps of a multiple of 2^-10 of its binade, as the
/// tables' nodes and edges are.
fn under(reach: f64, random: &mut Operands) -> f64 {
    let x = reach * fraction(random);
    let edge = (x.to_bits() & !0 << (42 + random.below(4))) + random.below(5) as u64 - 2;
    [x, x, f64::from_bits(edge)][random.below(3)].min(reach.next_down())
}

fn signed(x: f64, random: &mut Operands) -> f64 {
    [x, -x][random.below(2)]
}

fn any_size(random: &mut Operands) -> f64 {
    f64::from_bits(1 + random.word() % f64::MAX.to_bits())
}

/// Of any size, and often beside 1, but never 1.
fn positive(random: &mut Operands) -> f64 {
    let near = 1.0 + signed(under(0.5, random), random);
    let x = [any_size(random), under(1000.0, random), near, near][random.below(4)];
    if x == 1.0 { 1f64.next_down() } else { x }
}

/// Up to `reach`, and more often up to 4.
fn moderate(reach: f64, random: &mut Operands) -> f64 {
    under([reach, 4.0][random.below(2)], random)
}

/// Of any size, and often beside a node of the table or midway between two.
fn radians(random: &mut Operands) -> Arguments {
    let half_steps = 1 + (random.word() >> (34 + random.below(30)));
    let edge = half_steps as f64 * PI / [512.0, 2.0][random.below(2)];
    // The last is the double nearest a multiple of a right angle.
    let choices = [
        any_size(random).max(1e-30),
        under(7.0, random),
        edge,
        edge + fraction(random) / 1e9,
        6381956970095103.0 * 2f64.powi([797, 0][random.below(100).min(1)]),
    ];
    [choices[random.below(5)], 0.0]
}

/// No pole, and often beside an integer.
fn gamma_argument(random: &mut Operands) -> f64 {
    let beside = random.below(5) as f64 + signed(under(0.04, random), random);
    let x = signed([moderate(171.0, random), under(15.0, random), beside][random.below(3)], random);
    if x.fract() == 0.0 { x + 0.5 } else { x }
}

/// Up to 2^26 times the size of `x`, either way.
fn comparable(x: f64, random: &mut Operands) -> f64 {
    x * (1.0 + fraction(random)) * 2f64.powi([0, random.below(50) as i32 - 25][random.below(2)])
}

/// One formula serves as both later stages.
macro_rules! subjects {
    ($($name:literal: $draw:expr, |$x:pat_param, $y:pat_param, $f:ident| $value:expr, $tries:expr, $formula:expr;)*) => {
        #[allow(unused_variables)]
        pub const SUBJECTS: &[Subject] = &[$(Subject {
            name: $name,
            draw: $draw,
            value: |[$x, $y]| $value,
            tries: |[$x, $y], $f| Vec::from($tries),
            pairs: |[$x, $y]| $formula,
            sure: |[$x, $y]| $formula,
        }),*];
    };
}

subjects! {
    "exp": |r| [signed(moderate(749.0, r), r), 0.0], |x, _, f| exp::exp(x),
        [growth(exp::estimate(x, f)), scaled(Some(close::scaled(Pair(x, 0.0), 0.0, f)))],
        exp::formula(x);
    "exp2": |r| [signed(moderate(1075.0, r), r), 0.0], |x, _, f| exp2(x),
        [growth(exp2::estimate(x, f))], pow::formula([2.0, x]);
    "expm1": |r| [signed(moderate(600.0, r), r), 0.0], |x, _, f| expm1::expm1(x),
        [claim(expm1::estimate(x, f), 1.0)], (expm1::formula(x), 0);
    "log": |r| [positive(r), 0.0], |x, _, f| log::log(x),
        [claim(log::estimate(x, f), 1.0), claim(Some(log::closer_estimate(x, f)), 1.0)],
        (log::formula(x), 0);
    "log1p": |r| [[signed(fraction(r), r), positive(r).max(1e-30)][r.below(2)], 0.0],
        |x, _, f| log1p::log1p(x), [claim(log1p::estimate(x, f), 1.0)], (log1p::formula(x), 0);
    "log2": |r| [positive(r), 0.0], |x, _, f| log_fixed_base::log2(x),
        [claim(log_fixed_base::estimate(x, BINARY, f).or(Some(log_base::closer_estimate(x, 2.0, f))), 1.0)],
        (log_base::formula([x, 2.0]), 0);
    "log10": |r| [positive(r), 0.0], |x, _, f| log_fixed_base::log10(x),
        [claim(log_fixed_base::estimate(x, DECIMAL, f).or(Some(log_base::closer_estimate(x, 10.0, f))), 1.0)],
        (log_base::formula([x, 10.0]), 0);
    "log_base": |r| [positive(r), positive(r)], |x, y, f| log_base(x, y),
        [claim(log_base::estimate(x, y, f), 1.0), claim(Some(log_base::closer_estimate(x, y, f)), 1.0)],
        (log_base::formula([x, y]), 0);
    "pow": |r| { let x = positive(r); [x, signed(moderate(749.0, r), r) / x.ln()] },
        |x, y, f| pow(x, y),
        {
            let (exponent, doubt) = pow::close_exponent(x, y, f);
            [growth(pow::estimate(x, y, f)), scaled(Some(close::scaled(exponent, doubt, f)))]
        },
        pow::formula([x, y]);
    "hypot": |r| { let x = positive(r).clamp(1e-130, 1e130); [x, comparable(x, r)] },
        |x, y, f| hypot(x, y), [claim(hypot::estimate(x, y, f), 1.0)], (hypot::formula([x, y]), 0);
    "sin": radians, |x, _, f| sine::sin(x),
        [claim(sine::estimate(x, 0, f), 1.0)], (sine::formula((x, 0)), 0);
    "cos": radians, |x, _, f| sine::cos(x),
        [claim(sine::estimate(x, 1, f), 1.0)], (sine::formula((x, 1)), 0);
    "tan": radians, |x, _, f| tangent::tan(x),
        [claim(tangent::estimate(x, f), 1.0)], (tangent::formula(x), 0);
    "asin": |r| [under(1.0, r), 0.0], |x, _, f| arcsine::asin(x),
        [
            claim(arcsine::estimate(x, 1.0, [0.0; 2], f), 1.0),
            claim(arcsine::half_beside_one(x, -1.0, RIGHT_ANGLE, f).filter(|_| x >= 0.99), 2.0),
        ],
        (arcsine::asin_formula(x), 0);
    "acos": |r| [signed(under(1.0, r), r), 0.0], |x, _, f| arcsine::acos(x),
        {
            let (size, sign) = (x.abs(), x.signum());
            let half = arcsine::half_beside_one(size, sign, RIGHT_ANGLE.map(|a| a - sign * a), f);
            [claim(arcsine::estimate(size, -sign, RIGHT_ANGLE, f), 1.0), claim(half.filter(|_| size >= 0.99), 2.0)]
        },
        (arcsine::acos_formula(x), 0);
    "atan": |r| [moderate(260.0, r), 0.0], |x, _, f| arctangent::atan(x),
        [claim(arctangent::estimate(x, 1.0, [0.0; 2], f), 1.0)], (angle::formula([x, 1.0]), 0);
    "atan2": |r| { let y = positive(r).clamp(1e-130, 1e130); [y, signed(comparable(y, r), r)] },
        |y, x, f| atan2(y, x), [claim(angle::estimate(y, x, f), 1.0)], (angle::formula([y, x]), 0);
    "sinh": |r| [moderate(710.0, r), 0.0], |x, _, f| hyperbolic::sinh(x),
        [claim(hyperbolic::sinh_estimate(x, f), 0.5)], hyperbolic::formula((x, 0));
    "cosh": |r| [moderate(710.0, r), 0.0], |x, _, f| hyperbolic::cosh(x),
        [claim(hyperbolic::cosh_estimate(x, f), 0.5), claim(hyperbolic::closer_estimate(x, 1.0, f), 0.5)], hyperbolic::formula((x, 1));
    "tanh": |r| [moderate(20.0, r), 0.0], |x, _, f| hyperbolic::tanh(x),
        [claim(Some(hyperbolic::tanh_estimate(x, f)), 1.0)], (hyperbolic::tanh_formula(x), 0);
    "asinh": |r| [[moderate(0.01, r), positive(r).max(1e-30)][r.below(2)], 0.0],
        |x, _, f| inverse::asinh(x),
        [claim(inverse::asinh_estimate(x, f), 1.0)], (inverse::asinh_formula(x), 0);
    "acosh": |r| [(1.0 + [fraction(r), positive(r)][r.below(2)]).next_up(), 0.0],
        |x, _, f| inverse::acosh(x),
        [claim(inverse::acosh_estimate(x, f), 1.0)], (inverse::acosh_formula(x), 0);
    "atanh": |r| [under(1.0, r), 0.0], |x, _, f| inverse::atanh(x),
        [claim(inverse::atanh_estimate(x, f), 0.5)], (inverse::atanh_formula(x), 0);
    "erf": |r| [[moderate(6.0, r), any_size(r).min(fraction(r))][r.below(8) / 7], 0.0],
        |x, _, f| erf(x), [claim(erf::estimate(x, 1.0, 0.0, f), 1.0)], erf::formulas::erf(x);
    "erfc": |r| [[moderate(27.3, r), -under(6.0, r)][r.below(4) / 3], 0.0], |x, _, f| erfc(x),
        [claim(erf::estimate(x.abs(), -x.signum(), 1.0, f), 1.0), scaled(erf::scaled_tail(x, f).filter(|_| x >= 1.0))],
        erf::formulas::erfc(x);
    "gamma": |r| [gamma_argument(r), 0.0], |x, _, f| gamma(x) * if x < 0.0 && x.floor() % 2.0 != 0.0 { -1.0 } else { 1.0 },
        [claim(gamma::stirling::estimate(x, f).and_then(|(log, _)| gamma::magnitude(log, f)), 1.0)], gamma::formulas::gamma(x);
    "lgamma": |r| [[gamma_argument(r), 3.0 * 10f64.powf(under(305.0, r))][r.below(8) / 7], 0.0],
        |x, _, f| lgamma(x),
        [
            claim(gamma::stirling::estimate(x, f).map(|(log, _)| log), 1.0),
            claim(gamma::zeros::estimate(x, f), 1.0),
        ],
        (gamma::formulas::lgamma(x), 0);
}
