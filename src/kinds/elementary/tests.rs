//! The table-driven first tries against `pxfm` and against balls, with and without fusion.

use super::{Function, log_base, nearest, pow};
use crate::limbs::testing::{Operands, on_every_cpu_path};
use crate::meter::Meter;
use crate::value::Rational;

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
                (Function::Asin.of_double(x), pxfm::f_asin(x)),
                (Function::Acos.of_double(x), pxfm::f_acos(x)),
                (Function::Exp.of_double(wide), pxfm::f_exp(wide)),
                (Function::Cosh.of_double(wide), pxfm::f_cosh(wide)),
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
        }
    });
}

/// Beside 1 the quotient's series has so few bits that it often lands next to a midpoint.
#[test]
fn logarithms_beside_one_agree_with_balls() {
    let beside_one = |steps: i32| 1.0 + f64::from(steps) * f64::EPSILON;
    for i in (-24..24).filter(|&i| i != 0) {
        for j in [-16, -3, -2, -1, 1, 2, 4, 7, 1 << 26] {
            let [x, base] = [i, j].map(|k| Rational::from_flonum(beside_one(k)).unwrap());
            let expected = nearest(&Meter::idle(), |at| at.div(&at.log(&x)?, &at.log(&base)?));
            assert_eq!(log_base(beside_one(i), beside_one(j)), expected.unwrap().value, "{i} {j}");
        }
    }
}
