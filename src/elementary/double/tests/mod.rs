//! Balls vouch for the sure way, and the sure way for every error bound, with and without fusion.

mod oracles;
mod subjects;

use super::{atan2, cbrt, erf, erfc, exp2, gamma, gamma_sign, hypot, lgamma, pow};
use crate::elementary::balls::{self, Ball};
use crate::elementary::estimate::Estimate;
use crate::elementary::extended::Extended;
use crate::elementary::function::Function::*;
use crate::elementary::function::RealFunction::*;
use crate::elementary::tables::turns::TURNS_PER_RADIAN;
use crate::kinds::Rounding;
use crate::limbs::testing::{Operands, on_every_cpu_path, takes_large_samples};
use crate::limbs::with_fusion;
use crate::meter::Meter;
use crate::value::Integer;
use oracles::{exact, truth};
use subjects::{Claim, SUBJECTS, Subject, claim};

/// `KNUM_ESTIMATE_CASES` sets the size of the sample.
fn cases() -> usize {
    let default = if takes_large_samples() { 15_000 } else { 1500 };
    std::env::var("KNUM_ESTIMATE_CASES").map_or(default, |n| n.parse().unwrap())
}

fn surely(subject: &Subject, arguments: [f64; 2]) -> Extended {
    let (value, twos) = (subject.sure)(arguments);
    value.scaled(twos)
}

fn share_of_margin(Claim { middle, margin }: Claim, truth: Extended) -> f64 {
    ((middle - truth) / margin).nearest().abs()
}

#[test]
fn the_sure_way_has_the_bits_that_it_claims() {
    let mut random = Operands::new(1);
    for subject in SUBJECTS {
        for arguments in (0..cases() / 50).map(|_| (subject.draw)(&mut random)) {
            // Too large for the oracle's integral, and too small for its one term.
            if subject.name == "lgamma" && (200.0..=1e100).contains(&arguments[0]) {
                continue;
            }
            let value = surely(subject, arguments);
            let (bits, order) = match subject.name {
                "lgamma" => (240, value.order().max(0)),
                "gamma" | "erf" | "erfc" => (230, value.order()),
                _ => (350, value.order()),
            };
            let error_order = balls::refine(&Meter::idle(), |at| {
                let at = at.with_bits(at.bits + 500 + 1100 * u64::from(subject.name == "erfc"));
                let mut error = truth(subject.name, at, arguments).scaled(-value.order());
                let mut left = value.scaled(-value.order());
                while !left.is_zero() {
                    error = at.sub(&error, &at.rational(&exact(left.nearest())));
                    left = left - Extended::of_double(left.nearest());
                }
                Ok(error.order() + value.order())
            });
            let right = order - error_order.unwrap();
            assert!(right >= bits, "{} {arguments:?}: {right} bits", subject.name);
        }
    }
}

#[test]
fn every_stage_stays_within_its_margin_and_the_nearest_double_results() {
    let mut random = Operands::new(2);
    for subject in SUBJECTS {
        let (name, mut worst, mut tried, mut settled) = (subject.name, [0f64; 2], 0, 0);
        for arguments in (0..cases()).map(|_| (subject.draw)(&mut random)) {
            let truth = surely(subject, arguments);
            let mut claims = Vec::new();
            on_every_cpu_path(|| {
                claims.extend(with_fusion(|f| (subject.tries)(arguments, f)).into_iter().flatten());
                assert_eq!((subject.value)(arguments), truth.nearest(), "{name} {arguments:?}");
            });
            tried += usize::from(!claims.is_empty());
            for quick in claims {
                worst[0] = worst[0].max(share_of_margin(quick, truth));
            }
            let (pairs, twos) = (subject.pairs)(arguments);
            let [sum, rest, margin] = pairs.parts();
            if let Some(claim) = claim(Some(Estimate { sum, rest, margin }), 1.0) {
                worst[1] = worst[1].max(share_of_margin(claim, truth.scaled(-twos)));
            }
            settled += usize::from(pairs.settle().is_some());
            assert!(worst[0] < 0.9 && worst[1] < 0.9, "{name} {arguments:?}: {worst:?}");
        }
        println!("{name}: {worst:.3?} of the margins; {tried} tried, {settled} settled in pairs");
        assert!(tried > cases() * 3 / 4 && settled > cases() * 3 / 4, "{name}: {tried} {settled}");
    }
}

#[test]
fn cube_roots_stay_within_their_margin() {
    let mut random = Operands::new(3);
    for _ in 0..cases() {
        let (significand, twos) =
            (f64::from_bits(1f64.to_bits() | random.word() >> 12), random.below(3));
        let cube = Extended::of_double(significand).scaled(twos as i64);
        on_every_cpu_path(|| {
            let estimate = with_fusion(|f| cbrt::estimate(significand, twos, f));
            let Claim { middle, margin } = claim(Some(estimate), 1.0).unwrap();
            let reach = margin * Extended::of_double(0.75);
            let [lower, upper] = [middle - reach, middle + reach].map(|end| end * end * end);
            assert!(lower.is_smaller(&cube) && cube.is_smaller(&upper), "{significand} {twos}");
        });
    }
}

#[test]
fn the_bits_of_a_turn_agree_with_balls() {
    let mut inverse = TURNS_PER_RADIAN;
    inverse.reverse();
    let expected = balls::refine(&Meter::idle(), |at| {
        let at = at.with_bits(8400);
        let ball = at.div(&Ball::ONE, &at.pi()).scaled(128 * 64 - 1);
        Ok(ball.ends(at.meter())?[0].round(Rounding::Floor, at.meter())?)
    });
    assert!(Integer::from_limbs(false, &inverse, &Meter::idle()).unwrap() == expected.unwrap());
}

#[test]
fn hard_cases_round_to_the_nearest_double() {
    let files = [
        include_str!("../arcsine/hard_cases.txt"),
        include_str!("../arctangent/hard_cases.txt"),
        include_str!("../cbrt/hard_cases.txt"),
        include_str!("../erf/hard_cases.txt"),
        include_str!("../exp/hard_cases.txt"),
        include_str!("../exp2/hard_cases.txt"),
        include_str!("../expm1/hard_cases.txt"),
        include_str!("../gamma/hard_cases.txt"),
        include_str!("../hyperbolic/hard_cases.txt"),
        include_str!("../hypot/hard_cases.txt"),
        include_str!("../inverse_hyperbolic/hard_cases.txt"),
        include_str!("../log/hard_cases.txt"),
        include_str!("../log1p/hard_cases.txt"),
        include_str!("../log_base/hard_cases.txt"),
        include_str!("../log_fixed_base/hard_cases.txt"),
        include_str!("../pow/hard_cases.txt"),
        include_str!("../sine/hard_cases.txt"),
        include_str!("../tangent/hard_cases.txt"),
    ];
    let mut too_easy: Vec<_> = SUBJECTS.iter().map(|subject| subject.name).collect();
    for line in files.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#')) {
        let (name, numbers) = line.split_once(' ').unwrap();
        let numbers: Vec<f64> = numbers.split(' ').map(|x| x.parse().unwrap()).collect();
        let (arguments, expected) = ([numbers[0], numbers[1]], numbers[numbers.len() - 1]);
        let subject = SUBJECTS.iter().find(|subject| subject.name == name);
        on_every_cpu_path(|| {
            let value = match name {
                "cbrt" => cbrt::cbrt(arguments[0]),
                "gamma" => gamma(arguments[0]),
                _ => (subject.unwrap().value)(arguments),
            };
            assert_eq!(value, expected, "{line}");
        });
        if subject.is_some_and(|subject| {
            arguments[0] > 0.0 && (subject.pairs)(arguments).0.settle().is_none()
        }) {
            too_easy.retain(|&other| other != name);
        }
    }
    assert!(too_easy.is_empty(), "no case of these needs the sure way: {too_easy:?}");
}

/// The values are from C's Annex F, or exact by arithmetic.
#[test]
fn midpoints_poles_and_the_ends_of_the_range() {
    use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};
    let (inf, nan, least, two) = (f64::INFINITY, f64::NAN, 5e-324, |n| 2f64.powi(n));
    // Its square has 54 bits, and is 1 over a multiple of 4.
    let odd = 134_217_727.0;
    on_every_cpu_path(|| {
        let rows = [
            (pow(odd, 2.0), odd * odd),
            (pow(10.0, 23.0), 1e23),
            (pow(25.0, 11.5), 1e23 / two(23)),
            (pow(-2.0, -1075.0), -0.0),
            (pow(3.0 * two(-215), 5.0), 122.0 * least),
            (pow(9.0 * two(-430), 2.5), 122.0 * least),
            (pow(0.5, 1074.0), least),
            (pow(1f64.next_up(), f64::MAX), inf),
            (pow(-1.0, inf), 1.0),
            (pow(-inf, 0.5), inf),
            (pow(-0.0, -3.0), -inf),
            (pow(-8.0, 0.5), nan),
            (pow(nan, 0.0), 1.0),
            // The legs are 3 and 4 times a fifth of 2^53 + 3.
            (hypot(5404319552844597.0, 7205759403792796.0), two(53) + 4.0),
            (hypot(3.0 * least, 4.0 * least), 5.0 * least),
            (hypot(3.0 * two(1020), -4.0 * two(1020)), 5.0 * two(1020)),
            (hypot(f64::MAX, f64::MAX), inf),
            (hypot(nan, -inf), inf),
            (atan2(3.0 * least, 2.0), least),
            (atan2(-least, 2.0), -0.0),
            (atan2(least, least), FRAC_PI_4),
            (atan2(-0.0, -0.0), -PI),
            (atan2(inf, -inf), 3.0 * FRAC_PI_4),
            (atan2(1.0, -0.0), FRAC_PI_2),
            (Atan.of_double(-inf), -FRAC_PI_2),
            (Asin.of_double(-1.0), -FRAC_PI_2),
            (Acos.of_double(1.0), 0.0),
            (Acos.of_double(-1.0), PI),
            (Acos.of_double(1f64.next_up()), nan),
            (Exp.of_double(-inf), 0.0),
            (Exp.of_double(710.0), inf),
            (exp2(-0.0), 1.0),
            (exp2(1023.0), two(1023)),
            (exp2(1024.0), inf),
            (exp2(-1074.5), least),
            (exp2(-1075.0), 0.0),
            (exp2(-inf), 0.0),
            (exp2(nan), nan),
            (Expm1.of_double(-0.0), -0.0),
            (Expm1.of_double(-inf), -1.0),
            (Log.of_double(1.0), 0.0),
            (Log.of_double(-0.0), -inf),
            (Log1p.of_double(-1.0), -inf),
            (Log2.of_double(least), -1074.0),
            (Tan.of_double(-least), -least),
            (Tan.of_double(inf), nan),
            (Sinh.of_double(-least), -least),
            (Sinh.of_double(-711.0), -inf),
            (Cosh.of_double(f64::MIN), inf),
            (Tanh.of_double(-0.0), -0.0),
            (Tanh.of_double(-inf), -1.0),
            (Asinh.of_double(-inf), -inf),
            (Acosh.of_double(1.0), 0.0),
            (Acosh.of_double(-2.0), nan),
            (Atanh.of_double(-1.0), -inf),
            (Atanh.of_double(2.0), nan),
            (erf(-0.0), -0.0),
            (erf(least), least),
            (erfc(-inf), 2.0),
            (erfc(28.0), 0.0),
            (gamma(-0.0), -inf),
            (gamma(-3.0), nan),
            (gamma(-inf), nan),
            (gamma(-200.5), -0.0),
            (gamma(23.0), 1_124_000_727_777_607_680_000.0),
            (gamma_sign(-0.0), -1.0),
            (gamma_sign(-least), -1.0),
            (gamma_sign(-1.5), 1.0),
            (gamma_sign(-200.5), -1.0),
            (gamma_sign(-3.0), 1.0),
            (gamma_sign(1.5), 1.0),
            (gamma_sign(-inf), 1.0),
            (gamma_sign(-nan), 1.0),
            (lgamma(1.0), 0.0),
            (lgamma(2.0), 0.0),
            (lgamma(-3.0), inf),
            (lgamma(f64::MAX), inf),
        ];
        for (row, (actual, expected)) in rows.into_iter().enumerate() {
            assert_eq!(format!("{actual:?}"), format!("{expected:?}"), "row {row}");
        }
    });
}
