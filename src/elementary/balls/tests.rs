//! A ball must contain the true value at any precision, however low.

use super::{Attempt, Ball, Precision};
use crate::kinds::Operation;
use crate::limbs::testing::Operands;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

type Formula = fn(Precision, &Rational) -> Attempt<Ball>;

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
        let at = Precision { bits: 8 + random.below(130) as u64, meter };
        let mut exact = draw(&mut random, meter);
        let Ok(mut ball) = at.rational(&exact) else { panic!("a denominator is clear of zero") };
        for operation in [Operation::Add, Operation::Mul, Operation::Sub, Operation::Divide] {
            let other = draw(&mut random, meter);
            let operand = at.rational(&other).ok().unwrap();
            exact = exact.apply(operation, &other, meter).unwrap();
            ball = match operation {
                Operation::Add => at.add(&ball, &operand).unwrap(),
                Operation::Sub => at.sub(&ball, &operand).unwrap(),
                Operation::Mul => at.mul(&ball, &operand).unwrap(),
                Operation::Divide => at.div(&ball, &operand).ok().unwrap(),
            };
            assert!(contains(&ball, &exact, meter), "{operation:?} at {} bits", at.bits);
        }
        if let Ok(root) = at.sqrt(&at.square(&ball).unwrap()) {
            assert!(contains(&root, &exact.abs(meter).unwrap(), meter));
        }
    }
}

/// Each formula is the identity, so the exact argument is the true value.
#[test]
fn inverse_functions_contain_their_argument() {
    let formulas: [Formula; 4] = [
        |at, x| Ok(at.exp(&at.log(x)?)?.negate_if(x.sign().is_lt(), &Meter::idle())?),
        |at, x| {
            let [sin, cos] = at.sin_cos(&at.atan(&at.rational(x)?)?)?;
            at.div(&sin, &cos)
        },
        |at, x| {
            let [sinh, _] = at.sinh_cosh(&at.asinh(&at.rational(&x.abs(&Meter::idle())?)?)?)?;
            Ok(sinh.negate_if(x.sign().is_lt(), &Meter::idle())?)
        },
        |at, x| {
            let right_angle = at.atan(&Ball::ONE)?.scaled(1);
            at.div(&at.mul(&at.rational(x)?, &at.pi()?)?.scaled(-1), &right_angle)
        },
    ];
    let (meter, mut random) = (&Meter::idle(), Operands::new(2));
    for (index, formula) in formulas.into_iter().enumerate() {
        for _ in 0..500 {
            let (x, bits) = (draw(&mut random, meter), 16 + random.below(400) as u64);
            let ball = formula(Precision { bits, meter }, &x).ok();
            assert!(ball.as_ref().is_none_or(|ball| contains(ball, &x, meter)), "{index} {bits}");
            assert!(bits < 200 || ball.is_some_and(|ball| ball.has_bits(bits - 120)));
        }
    }
}
