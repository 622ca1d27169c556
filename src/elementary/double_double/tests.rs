//! Each radius must cover the distance to the true value, which balls give.

use super::Wide;
use crate::elementary::approximate::Approximate;
use crate::elementary::balls::{self, Ball, Precision};
use crate::kinds::flonum::Pair;
use crate::kinds::real::Real;
use crate::limbs::testing::Operands;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

type Case = (&'static str, fn(&Rational) -> Wide, fn(Precision, &Rational) -> Ball);

static METER: Meter = Meter::idle();

fn exact(x: f64) -> Rational {
    Rational::from_flonum(x, &METER).unwrap()
}

/// Of any sign and many sizes, and often beside 1 or beside a multiple of a table's step.
fn draw(random: &mut Operands) -> Rational {
    let mut part = |limbs: usize| {
        let limbs: Vec<u64> = (0..limbs).map(|_| random.word() >> random.below(12) | 1).collect();
        Integer::from_limbs(false, &limbs, &METER).unwrap()
    };
    let sizes = [(1, 1), (3, 3), (2, 1), (100, 0), (40, 2)];
    let q = sizes.map(|(n, d)| {
        Rational::new(&part(n), &if d == 0 { Integer::ONE } else { part(d) }, &METER).unwrap()
    });
    let tiny = q[0].mul(&exact(0.5f64.powi(random.below(90) as i32)), &METER).unwrap();
    let step = [2f64.ln() / 512.0, std::f64::consts::PI / 512.0, 1.0 / 512.0][random.below(3)];
    let q = match random.below(10) {
        0 => tiny,
        1 => tiny.add(&Integer::ONE, &METER).unwrap(),
        2..=4 => tiny.add(&exact(step * random.below(1500) as f64), &METER).unwrap(),
        index => q[index - 5].clone(),
    };
    if random.below(2) == 0 { q } else { q.negate(&METER).unwrap() }
}

/// The error as a share of the radius.
fn share_of_radius(value: Wide, truth: impl Fn(Precision) -> Ball) -> f64 {
    let share = balls::refine(&METER, |at| {
        let (at, Pair(high, low)) = (at.with_bits(at.bits + 200), value.pair);
        let error =
            at.sub(&truth(at), &at.add(&at.rational(&exact(high)), &at.rational(&exact(low))));
        let [lower, upper] = error.rounded_ends(&METER)?.map(|end| end.value.abs() / value.radius);
        Ok(if lower > upper { lower } else { upper })
    });
    share.unwrap()
}

/// `KNUM_ESTIMATE_CASES` sets the size of the sample.
#[test]
fn radii_cover_the_errors_and_most_values_settle() {
    let cases: [Case; 12] = [
        ("fraction", Wide::of_rational, |at, q| at.rational(q)),
        ("sqrt", |q| Wide::of_rational(q).abs().sqrt(), |at, q| at.sqrt(&at.rational(q).abs())),
        (
            "cbrt",
            |q| {
                let cube = Wide::of_rational(q).abs();
                cube.cbrt(libm::cbrt(cube.leading()))
            },
            |at, q| at.exp(&at.div(&at.log(q), &at.rational(&exact(3.0)))),
        ),
        ("expm1", |q| Wide::of_rational(q).growth(), |at, q| at.expm1(&at.rational(q))),
        ("exp", |q| Wide::of_rational(q).exp(), |at, q| at.exp(&at.rational(q))),
        (
            "sinh",
            |q| Wide::of_rational(q).sinh_cosh()[0],
            |at, q| at.sinh_cosh(&at.rational(q))[0].clone(),
        ),
        ("log", |q| Wide::log_of_rational(q, &METER).unwrap(), |at, q| at.log(q)),
        ("asinh", |q| Wide::of_rational(q).abs().asinh(), |at, q| at.asinh(&at.rational(q).abs())),
        (
            "sin",
            |q| Wide::sin_cos_of_rational(q, &METER).unwrap()[0],
            |at, q| at.sin_cos_of(Real::Exact(q))[0].clone(),
        ),
        (
            "cos",
            |q| Wide::sin_cos_of_rational(q, &METER).unwrap()[1],
            |at, q| at.sin_cos_of(Real::Exact(q))[1].clone(),
        ),
        (
            "atan",
            |q| Wide::atan2(Wide::of_rational(q), Wide::ONE),
            |at, q| at.atan(&at.rational(q)),
        ),
        (
            "angle",
            |q| Wide::atan2(Wide::ONE, Wide::of_rational(q)),
            |at, q| at.atan2(&Ball::ONE, &at.rational(q)),
        ),
    ];
    let count = std::env::var("KNUM_ESTIMATE_CASES").map_or(1500, |n| n.parse().unwrap());
    let mut random = Operands::new(1);
    for (name, value, truth) in cases {
        let (mut worst, mut tried, mut settled) = (0.0, 0, 0);
        for q in (0..count).map(|_| draw(&mut random)) {
            let value = value(&q);
            if !value.radius.is_nan() {
                let share = share_of_radius(value, |at| truth(at, &q));
                assert!(share < 0.9, "{name} at {:e}: {share}", q.to_flonum(&METER).unwrap().value);
                worst = if share > worst { share } else { worst };
                (tried, settled) = (tried + 1, settled + usize::from(value.settle().is_some()));
            }
        }
        println!("{name}: at worst {worst:.3} of the radius; {settled} of {tried} settled");
        assert!(tried > count / 2 && settled > tried * 9 / 10, "{name}: {settled} of {tried}");
    }
}

#[test]
fn a_norm_beside_one_keeps_all_its_bits() {
    let mut random = Operands::new(2);
    for _ in 0..2000 {
        let angle = random.word() as f64 * 0.5f64.powi(62 + random.below(40) as i32);
        let (y, x) = libm::sincos(angle);
        let square = |x: f64| exact(x).mul(&exact(x), &METER).unwrap();
        let truth = square(x).add(&square(y), &METER).unwrap().sub(&Integer::ONE, &METER).unwrap();
        let value = Wide::rounded(Pair::norm_less_one(x, y), 0.0);
        assert!(share_of_radius(value, |at| at.rational(&truth)) < 0.9, "{angle}");
    }
}
