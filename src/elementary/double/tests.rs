//! The table-driven first tries against `pxfm` and against balls, with and without fusion.

use super::estimate::Estimate;
use super::log_fixed_base::{self, BINARY, DECIMAL};
use super::sine::{self, fixed_point, reduction};
use super::{QuickTry, arctangent, cbrt, erf, gamma, hypot, lgamma, log, log_base, log1p, pow};
use crate::elementary::balls::{self, Attempt, Ball, Precision, nearest};
use crate::elementary::function::{Function, RealFunction};
use crate::kinds::Rounding;
use crate::limbs::testing::{Operands, on_every_cpu_path};
use crate::limbs::{Fusion, with_fusion};
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// From -1 to 1, and as often near 0 or near 1 as not.
fn draw(random: &mut Operands) -> f64 {
    let x = random.word() as i64 as f64 / 2f64.powi(63);
    [x, x, x.powi(5), 1.0 - x.powi(4)][random.below(4)]
}

#[test]
fn first_tries_agree_with_pxfm() {
    on_every_cpu_path(|| {
        let mut random = Operands::new(1);
        for _ in 0..200_000 {
            let x = draw(&mut random);
            let wide = x * [3.0, 750.0][random.below(2)];
            let base = [wide.abs(), 1.0 + x / 100.0][random.below(2)];
            let exponent = draw(&mut random) * 750.0 / pxfm::f_log(base);
            for (actual, expected) in [
                (Function::Sin.of_double(wide), pxfm::f_sin(wide)),
                (Function::Cos.of_double(wide), pxfm::f_cos(wide)),
                (Function::Asin.of_double(x), pxfm::f_asin(x)),
                (Function::Acos.of_double(x), pxfm::f_acos(x)),
                (Function::Atan.of_double(wide), pxfm::f_atan2(wide, 1.0)),
                (Function::Log.of_double(base), pxfm::f_log(base)),
                (Function::Exp.of_double(wide), pxfm::f_exp(wide)),
                (Function::Cosh.of_double(wide), pxfm::f_cosh(wide)),
                (RealFunction::Log1p.of_double(x), pxfm::f_log1p(x)),
                (RealFunction::Cbrt.of_double(wide), pxfm::f_cbrt(wide)),
                (erf(x * 7.0), pxfm::f_erf(x * 7.0)),
                (erf::erfc(wide / 25.0), pxfm::f_erfc(wide / 25.0)),
                (gamma(wide / 4.1), pxfm::f_tgamma(wide / 4.1)),
                (lgamma(wide), pxfm::f_lgamma(wide)),
                (pow(base, exponent), pxfm::f_pow(base, exponent)),
            ] {
                assert_eq!(actual.to_bits(), expected.to_bits(), "{x} {wide} {base} {exponent}");
            }
        }
    });
}

/// Enough cases that dozens of them need the fixed-point stage.
#[test]
fn logarithms_in_base_two_and_ten_agree_with_pxfm() {
    on_every_cpu_path(|| {
        let mut random = Operands::new(2);
        for _ in 0..200_000 {
            let any = f64::from_bits(random.word() % f64::INFINITY.to_bits());
            let x = [any, 1.0 + draw(&mut random) / 4.0][random.below(2)];
            assert_eq!(log_base(x, 2.0), pxfm::f_log2(x), "{x}");
            assert_eq!(log_base(x, 0.5), -pxfm::f_log2(x), "{x}");
            assert_eq!(log_base(x, 10.0), pxfm::f_log10(x), "{x}");
            assert_eq!(RealFunction::Log2.of_double(x), pxfm::f_log2(x), "{x}");
            assert_eq!(RealFunction::Log10.of_double(x), pxfm::f_log10(x), "{x}");
        }
    });
}

/// Beside 1 the quotient's series has so few bits that it often lands next to a midpoint.
#[test]
fn logarithms_beside_one_agree_with_balls() {
    let beside_one = |steps: i32| 1.0 + f64::from(steps) * f64::EPSILON;
    for i in (-24..24).filter(|&i| i != 0) {
        for j in [-16, -3, -2, -1, 1, 2, 4, 7, 1 << 26] {
            let [x, base] =
                [i, j].map(|k| Rational::from_flonum(beside_one(k), &Meter::idle()).unwrap());
            let expected = nearest(&Meter::idle(), |at| at.div(&at.log(&x)?, &at.log(&base)?));
            assert_eq!(log_base(beside_one(i), beside_one(j)), expected.unwrap().value, "{i} {j}");
        }
    }
}

/// Within a few steps of a multiple of 2^-10 of its binade, as the tables' nodes and edges are.
fn near_edge(x: f64, random: &mut Operands) -> f64 {
    f64::from_bits((x.to_bits() & !0 << (42 + random.below(4))) + random.below(5) as u64 - 2)
}

/// The estimate's greatest error on any path, as a share of its margin.
fn share_of_margin(
    estimate: impl Fn(Fusion) -> Option<Estimate>,
    truth: impl Fn(Precision) -> Attempt<Ball>,
) -> f64 {
    let mut estimates = Vec::new();
    on_every_cpu_path(|| {
        with_fusion(|f| {
            estimates.extend(estimate(f).map(|e| [e.sum, e.rest, e.margin]));
        });
    });
    estimates.dedup();
    let share = balls::refine(&Meter::idle(), |at| {
        let at = at.with_bits(192);
        let (truth, mut worst) = (truth(at)?, 0f64);
        for &[sum, rest, margin] in &estimates {
            let value = at.add(&at.rational(&exact(sum))?, &at.rational(&exact(rest))?)?;
            for end in at.sub(&truth, &value)?.rounded_ends(&Meter::idle())? {
                worst = worst.max(end.value.abs() / margin);
            }
        }
        Ok(worst)
    });
    share.unwrap()
}

fn exact(x: f64) -> Rational {
    Rational::from_flonum(x, &Meter::idle()).unwrap()
}

/// Positive, of any size, and often beside a node of the table or midway between two.
fn angle(random: &mut Operands) -> f64 {
    let half_steps = 1 + (random.word() >> (34 + random.below(30)));
    let edge = half_steps as f64 * std::f64::consts::PI / [512.0, 2.0][random.below(2)];
    let any = f64::from_bits(random.word() % f64::MAX.to_bits()).max(1e-18);
    let choices = [any, 1e-18 + draw(random).abs() * 7.0, edge, edge + draw(random) / 1e9];
    choices[random.below(4)]
}

fn wave(at: Precision, x: f64, quarters: usize) -> Attempt<Ball> {
    Ok(at.sin_cos_of_rational(&exact(x))?[quarters].clone())
}

#[test]
fn sines_in_fixed_point_agree_with_balls() {
    let mut random = Operands::new(4);
    // The second is the double nearest a multiple of a right angle.
    let edges = [f64::MAX, 6381956970095103.0 * 2f64.powi(797), 1e-80];
    for x in edges.into_iter().chain((0..3000).map(|_| angle(&mut random))) {
        for quarters in 0..2 {
            let expected = nearest(&Meter::idle(), |at| wave(at, x, quarters)).unwrap().value;
            assert_eq!(fixed_point::surely(x, quarters), expected, "{x} {quarters}");
            assert_eq!(fixed_point::surely(x, quarters + 2), -expected, "{x} {quarters}");
        }
    }
}

#[test]
fn the_constants_of_a_turn_agree_with_balls() {
    let mut inverse = reduction::TURNS_PER_RADIAN;
    inverse.reverse();
    let expected = balls::refine(&Meter::idle(), |at| {
        let at = at.with_bits(8400);
        let floor = |ball: Ball| ball.ends(&Meter::idle())?[0].round(Rounding::Floor, at.meter);
        Ok([
            floor(at.pi()?.scaled(255))?,
            floor(at.div(&Ball::ONE, &at.pi()?)?.scaled(128 * 64 - 1))?,
        ])
    });
    let actual = [&fixed_point::RIGHT_ANGLE[..], &inverse]
        .map(|n| Integer::from_limbs(false, n, &Meter::idle()).unwrap());
    assert!(actual == expected.unwrap());
}

/// `KNUM_ESTIMATE_CASES` sets the size of the sample.
#[test]
fn estimates_stay_within_their_margins() {
    let cases = std::env::var("KNUM_ESTIMATE_CASES").map_or(20_000, |n| n.parse().unwrap());
    let (mut random, mut worst) = (Operands::new(3), [0f64; 4]);
    for _ in 0..cases {
        let [x, base] = [(); 2].map(|()| {
            let any = f64::from_bits((1 << 53) + random.word() % (0x7fd << 52));
            let x = [any, 1.0 + draw(&mut random) / 2.0, 1.0 + draw(&mut random) / 64.0];
            let x = x[random.below(3)];
            [x, near_edge(x, &mut random)][random.below(2)]
        });
        let t = draw(&mut random).abs() * [0.05, 3.0, 255.0][random.below(3)];
        let t = [t, (near_edge(1.0 + t, &mut random) - 1.0).abs()][random.below(2)];
        let t = [t, t.next_down()][random.below(2)].max(1e-20);
        let log = |at: Precision, x| at.log(&exact(x));
        let (angle, quarters) = (angle(&mut random), random.below(2));
        let shares = [
            share_of_margin(|f| sine::estimate(angle, quarters, f), |at| wave(at, angle, quarters)),
            share_of_margin(|f| log::estimate(x, f), |at| log(at, x)),
            share_of_margin(|f| arctangent::estimate(t, f), |at| at.atan(&at.rational(&exact(t))?)),
            if base == 1.0 {
                0.0
            } else {
                share_of_margin(
                    |f| log_base::estimate(x, base, f),
                    |at| at.div(&log(at, x)?, &log(at, base)?),
                )
            },
        ];
        assert!(shares.iter().all(|&share| share < 0.75), "{angle} {x} {t} {base}: {shares:?}");
        worst = [0, 1, 2, 3].map(|i| worst[i].max(shares[i]));
    }
    println!("greatest shares of the margin in sin, log, atan and two-argument log: {worst:?}");
}

/// `first (1 + r / s + r^2 / (s (s + 1)) + ...)`, for positive numbers, summed until the terms are
/// falling and lost in the precision. Both the error function and gamma are such sums.
fn rising_series(at: Precision, first: &Ball, r: &Ball, s: &Ball) -> Attempt<Ball> {
    let (mut sum, mut term, mut divisor) = (first.clone(), first.clone(), s.clone());
    while term.order() > sum.order() - at.bits as i64 {
        term = at.div(&at.mul(&term, r)?, &divisor)?;
        (sum, divisor) = (at.add(&sum, &term)?, at.add(&divisor, &Ball::ONE)?);
    }
    Ok(sum)
}

/// `offset + sign * erf x`, with bits to spare for what the complement cancels.
fn true_erf(at: Precision, x: f64, sign: f64, offset: f64) -> Attempt<Ball> {
    let at = at.with_bits(at.bits + (1.5 * x * x) as u64);
    let [x, twice_sign, offset, start] =
        [x, 2.0 * sign, offset, 1.5].map(|x| at.rational(&exact(x)));
    let x = x?;
    let square = at.square(&x)?;
    let sum = at.mul(&rising_series(at, &x, &square, &start?)?, &twice_sign?)?;
    Ok(at.add(&offset?, &at.div(&sum, &at.mul(&at.exp(&square)?, &at.sqrt(&at.pi()?)?)?)?)?)
}

/// For `|x| < 30`, from the integral up to 256, which leaves out under 2^-200 of it.
fn true_lgamma(at: Precision, x: f64) -> Attempt<Ball> {
    let (mut raised, mut product) = (at.rational(&exact(x))?, Ball::ONE);
    for _ in 0..x.min(0.0).abs().ceil() as u32 + 1 {
        (product, raised) = (at.mul(&product, &raised)?, at.add(&raised, &Ball::ONE)?);
    }
    let (end, power) = (Ball::ONE.scaled(8), at.sub(&raised, &Ball::ONE)?);
    let sum = at.div(&rising_series(at, &Ball::ONE, &end, &raised)?, &product)?;
    let log =
        at.add(&at.log(&sum.ends(at.meter)?[0])?, &at.mul(&power, &at.log(&exact(256.0))?)?)?;
    Ok(at.sub(&log, &end)?)
}

/// `KNUM_ESTIMATE_CASES` sets the size of the sample.
#[test]
fn estimates_of_real_and_special_functions_stay_within_their_margins() {
    let cases = std::env::var("KNUM_ESTIMATE_CASES").map_or(1500, |n| n.parse().unwrap());
    let (mut random, mut worst) = (Operands::new(6), [0f64; 7]);
    for _ in 0..cases {
        let mut within = |reach: f64| {
            let x =
                reach * draw(&mut random).clamp(-0.999, 0.999) * [1.0, 1.0, 1e-4][random.below(3)];
            [x, near_edge(x, &mut random)][random.below(2)]
        };
        let [t, u, cube, near, far, g] = [1.0, 0.5, 1.0, 2.0, 25.0, 29.0].map(&mut within);
        let (t, x) = (t.max(-0.999), (1.0 + u) * [1.0, 1e200][random.below(2)]);
        let (cube, twos, near, far) = (1.0 + cube.abs(), random.below(3), near.abs(), far.abs());
        let (sign, offset) = [(1.0, 0.0), (1.0, 1.0), (-1.0, 1.0)][random.below(3)];
        let log = |at: Precision, x| at.log(&exact(x));
        let fixed_base = |log_of_e, base| {
            share_of_margin(
                |f| log_fixed_base::estimate(x, log_of_e, f),
                |at| at.div(&log(at, x)?, &log(at, base)?),
            )
        };
        let error_function = |x| {
            share_of_margin(
                |f| erf::estimate(x, sign, offset, f),
                |at| true_erf(at, x, sign, offset),
            )
        };
        let shares = [
            share_of_margin(
                |f| log1p::estimate(t, f),
                |at| at.log(&exact(t).add(&Integer::ONE, at.meter)?),
            ),
            fixed_base(BINARY, 2.0),
            fixed_base(DECIMAL, 10.0),
            share_of_margin(
                |f| Some(cbrt::estimate(cube, twos, f)),
                |at| {
                    let log = log(at, cube * f64::from(1 << twos))?;
                    at.exp(&at.div(&log, &at.rational(&exact(3.0))?)?)
                },
            ),
            error_function(near),
            error_function(far),
            if g.fract() == 0.0 {
                0.0
            } else {
                share_of_margin(
                    |f| Some(gamma::stirling::estimate(g, f)?.0),
                    |at| true_lgamma(at, g),
                )
            },
        ];
        let arguments = [t, x, cube, near, far, g];
        assert!(shares.iter().all(|&share| share < 0.75), "{arguments:?}: {shares:?}");
        worst = std::array::from_fn(|i| worst[i].max(shares[i]));
    }
    println!("greatest shares in log1p, log2, log10, cbrt, erf twice and lgamma: {worst:?}");
}

/// A hard case's value, and whether the quick try settles it.
fn evaluate(name: &str, args: &[f64]) -> (f64, bool) {
    use Function::*;
    let unary = [Exp, Log, Sin, Cos, Asin, Acos, Atan, Cosh];
    let function = unary.into_iter().find(|f| format!("{f:?}").eq_ignore_ascii_case(name));
    with_fusion(|f| match (function, name, args) {
        (Some(function), _, &[x]) => (function.of_double(x), function.quickly(x, f).is_some()),
        (_, "log1p", &[x]) => (log1p::log1p(x), log1p::quickly(x, f).is_some()),
        (_, "log2", &[x]) => (log_fixed_base::log2(x), RealFunction::Log2.quickly(x, f).is_some()),
        (_, "log10", &[x]) => {
            (log_fixed_base::log10(x), RealFunction::Log10.quickly(x, f).is_some())
        }
        (_, "cbrt", &[x]) => {
            let twos = x.abs().log2().floor() as i32;
            let estimate =
                cbrt::estimate(x.abs() / 2f64.powi(twos), twos.rem_euclid(3) as usize, f);
            (cbrt::cbrt(x), estimate.settle().is_some())
        }
        (_, "erf", &[x]) => (erf(x), erf::erf_quickly(x, f).is_some()),
        (_, "erfc", &[x]) => (erf::erfc(x), erf::erfc_quickly(x, f).is_some()),
        (_, "gamma", &[x]) => (gamma(x), gamma::gamma_quickly(x, f).is_some()),
        (_, "lgamma", &[x]) => (lgamma(x), gamma::lgamma_quickly(x, f).is_some()),
        (_, "pow", &[x, y]) => (pow(x, y), pow::quickly(x, y, f).is_some()),
        (_, "log_base", &[x, y]) => (log_base(x, y), log_base::quickly(x, y, f).is_some()),
        (_, "hypot", &[x, y]) => (hypot(x, y), hypot::quickly(x, y, f).is_some()),
        _ => panic!("no function {name} of {} arguments", args.len()),
    })
}

#[test]
fn hard_cases_take_the_sure_way_to_the_nearest_double() {
    let files = [
        include_str!("arcsine/hard_cases.txt"),
        include_str!("arctangent/hard_cases.txt"),
        include_str!("cbrt/hard_cases.txt"),
        include_str!("cosh/hard_cases.txt"),
        include_str!("erf/hard_cases.txt"),
        include_str!("exp/hard_cases.txt"),
        include_str!("gamma/hard_cases.txt"),
        include_str!("hypot/hard_cases.txt"),
        include_str!("log/hard_cases.txt"),
        include_str!("log1p/hard_cases.txt"),
        include_str!("log_base/hard_cases.txt"),
        include_str!("log_fixed_base/hard_cases.txt"),
        include_str!("pow/hard_cases.txt"),
        include_str!("sine/hard_cases.txt"),
    ];
    on_every_cpu_path(|| {
        for line in files.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#'))
        {
            let (name, numbers) = line.split_once(' ').unwrap();
            let mut args: Vec<f64> = numbers.split(' ').map(|x| x.parse().unwrap()).collect();
            let expected = args.pop().unwrap();
            assert_eq!(evaluate(name, &args), (expected, false), "{line}");
        }
    });
}

#[test]
fn distances_agree_with_pxfm() {
    on_every_cpu_path(|| {
        let mut random = Operands::new(5);
        for _ in 0..100_000 {
            let scale = 10f64.powi(random.below(240) as i32 - 120);
            let [x, y] = [(); 2].map(|()| draw(&mut random) * scale);
            assert_eq!(hypot(x, y), pxfm::f_hypot(x, y), "{x} {y}");
        }
    });
}
