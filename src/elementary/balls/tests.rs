//! A ball must contain the true value at any precision, however low.

use super::constants::{LOG_2, PI};
use super::{Ball, Precision, Work};
use crate::kinds::Operation;
use crate::limbs::testing::Operands;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

type Formula = fn(Precision, &Rational) -> Ball;

fn draw(random: &mut Operands, meter: &Meter) -> Rational {
    let mut part = || Integer::from_u64(random.word() >> random.below(64) | 1, meter).unwrap();
    let q = Rational::new(&part(), &part(), meter).unwrap();
    if random.below(2) == 0 { q } else { q.negate(meter).unwrap() }
}

fn contains(ball: &Ball, point: &Rational, meter: &Meter) -> bool {
    let [lower, upper] = ball.ends(meter).unwrap().map(|end| end.compare(point, meter).unwrap());
    lower.is_le() && upper.is_ge()
}

#[test]
fn formulas_contain_their_exact_values() {
    let (meter, mut random) = (&Meter::idle(), Operands::new(1));
    for _ in 0..3000 {
        let work = Work::new(meter, None);
        let at = work.at(8 + random.below(700) as u64);
        let mut exact = draw(&mut random, meter);
        let mut ball = at.rational(&exact);
        for operation in [Operation::Add, Operation::Mul, Operation::Sub, Operation::Divide] {
            let other = draw(&mut random, meter);
            let operand = at.rational(&other);
            exact = exact.apply(operation, &other, meter).unwrap();
            ball = match operation {
                Operation::Add => at.add(&ball, &operand),
                Operation::Sub => at.sub(&ball, &operand),
                Operation::Mul => at.mul(&ball, &operand),
                Operation::Divide => at.div(&ball, &operand),
            };
            assert!(contains(&ball, &exact, meter), "{operation:?} at {} bits", at.bits);
        }
        assert!(at.go_on().is_ok());
        if let Ok(root) = at.attempt(|at| Ok(at.sqrt(&at.square(&ball)))) {
            assert!(contains(&root, &exact.abs(meter).unwrap(), meter));
        }
    }
}

/// Each formula is the identity, so the exact argument is the true value.
#[test]
fn inverse_functions_contain_their_argument() {
    let formulas: [Formula; 4] = [
        |at, x| at.exp(&at.log(x)).negate_if(x.sign().is_lt()),
        |at, x| {
            let [sin, cos] = at.sin_cos(&at.atan(&at.rational(x)));
            at.div(&sin, &cos)
        },
        |at, x| {
            let [sinh, _] = at.sinh_cosh(&at.asinh(&at.rational(&x.abs(&Meter::idle()).unwrap())));
            sinh.negate_if(x.sign().is_lt())
        },
        |at, x| {
            let right_angle = at.atan(&Ball::ONE).scaled(1);
            at.div(&at.mul(&at.rational(x), &at.pi()).scaled(-1), &right_angle)
        },
    ];
    let (meter, mut random) = (&Meter::idle(), Operands::new(2));
    for (index, formula) in formulas.into_iter().enumerate() {
        for round in 0..500 {
            let most = [400, 400, 400, 400, 1500, 6000][round % 6];
            let (x, bits) = (draw(&mut random, meter), 16 + random.below(most) as u64);
            let ball = Work::new(meter, None).at(bits).attempt(|at| Ok(formula(at, &x))).ok();
            assert!(ball.as_ref().is_none_or(|ball| contains(ball, &x, meter)), "{index} {bits}");
            assert!(bits < 200 || ball.is_some_and(|ball| ball.has_bits(bits - 120)));
        }
    }
}

/// The tables came from elsewhere, so each checks the other.
#[test]
fn series_for_constants_agree_with_their_tables() {
    let meter = &Meter::idle();
    for bits in (64..=67 * 64).step_by(331) {
        let work = Work::new(meter, None);
        let at = work.at(bits);
        let whole = at.with_bits(68 * 64);
        for (constant, table) in [(&PI, whole.pi()), (&LOG_2, whole.log_2())] {
            let (ball, table) = ((constant.compute)(at).ok().unwrap(), table);
            assert!(ball.has_bits(bits - 16), "{bits}");
            assert!(table.ends(meter).unwrap().iter().all(|end| contains(&ball, end, meter)));
        }
    }
}

/// `log(exp(x))` is `x`, also where the power has an exponent of 50 bits.
#[test]
fn vast_exponentials_contain_their_value() {
    let (meter, mut random) = (&Meter::idle(), Operands::new(3));
    for twos in 40..=52 {
        let whole = Integer::from_u64(random.word() >> (64 - twos) | 1, meter).unwrap();
        let x = Rational::new(&whole, &Integer::from_i32([3, -3][twos % 2]), meter).unwrap();
        let work = Work::new(meter, None);
        let at = work.at(192);
        let log = at.log_ball(at.exp(&at.rational(&x)));
        assert!(contains(&log, &x, meter) && log.has_bits(150), "{twos}");
    }
}
