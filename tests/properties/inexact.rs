//! Doubles, alone and beside exact numbers.

use crate::operands::*;
use knum::{Answer, Number};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use proptest::prelude::*;

type Field = (&'static str, fn(f64, f64) -> f64, fn(&BigRational, &BigRational) -> BigRational);

const FIELD: [Field; 4] = [
    ("+", |x, y| x + y, |x, y| x + y),
    ("-", |x, y| x - y, |x, y| x - y),
    ("*", |x, y| x * y, |x, y| x * y),
    ("/", |x, y| x / y, |x, y| x / y),
];

fn complex(re: f64, im: f64) -> Number {
    call("make-rectangular", &[&re.into(), &im.into()])
}

fn assert_parts_within_an_ulp(z: &Number, expected: [BigRational; 2]) {
    for (part, expected) in ["real-part", "imag-part"].into_iter().zip(expected) {
        let (actual, expected) = (call(part, &[z]).to_f64().unwrap(), nearest(&expected));
        assert!(
            (expected.next_down()..=expected.next_up()).contains(&actual),
            "{part} of {z}: {expected:e}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn doubles_follow_ieee(x in double(), y in double()) {
        for (name, on_doubles, _) in FIELD {
            let (actual, expected) = (call(name, &[&x.into(), &y.into()]).to_f64().unwrap(), on_doubles(x, y));
            assert!(actual.to_bits() == expected.to_bits() || actual.is_nan() && expected.is_nan());
        }
    }

    #[test]
    fn conversions_are_correctly_rounded(q in rational(), x in double(), nudge in -1..=1i32) {
        assert_double(&call("inexact", &[&(&q).into()]), nearest(&q));
        assert_exact(&call("exact", &[&x.into()]), &exactly(x));
        prop_assume!(x.next_up().is_finite());
        let midpoint = (exactly(x) + exactly(x.next_up())) / exactly(2.0);
        let near = midpoint + exactly(nudge.into()) * exactly(5e-324) / exactly(3e100);
        let even = if x.to_bits() % 2 == 0 { x } else { x.next_up() };
        assert_double(&call("inexact", &[&near.into()]), [x, even, x.next_up()][(nudge + 1) as usize]);
    }

    #[test]
    fn comparison_uses_true_values(q in rational(), x in double(), close in any::<bool>()) {
        let x = if close && nearest(&q).is_finite() { nearest(&q) } else { x };
        let (ours, expected) = (Number::from(&q), q.cmp(&exactly(x)));
        assert_eq!(ours.partial_cmp(&x.into()), Some(expected));
        assert_eq!(Number::from(x).partial_cmp(&ours), Some(expected.reverse()));
        assert_eq!(ours == x.into(), expected.is_eq());
    }

    #[test]
    fn contagion_converts_first_within_the_normal_range(q in rational(), x in double()) {
        prop_assume!(!q.is_zero() && x != 0.0);
        let (converted, exact, inexact) = (nearest(&q), Number::from(&q), Number::from(x));
        for (name, on_doubles, on_rationals) in FIELD {
            let [forward, backward] = if converted.is_normal() {
                [on_doubles(converted, x), on_doubles(x, converted)]
            } else {
                [nearest(&on_rationals(&q, &exactly(x))), nearest(&on_rationals(&exactly(x), &q))]
            };
            assert_double(&call(name, &[&exact, &inexact]), forward);
            assert_double(&call(name, &[&inexact, &exact]), backward);
        }
    }

    #[test]
    fn division_families_round_once(x in double(), y in double(), gap in prop::option::of(0..135), q in rational()) {
        // Quotients of 50 to 130 bits are where rounding `x / y` first would go wrong.
        let y = gap.map_or(y, |gap| x / (1.0 + y.abs().fract()) / 2f64.powi(gap));
        prop_assume!(y != 0.0);
        let divisor = exactly(y);
        for (dividend, number) in [(exactly(x), Number::from(x)), (q.clone(), q.into())] {
            for ([alone, _, both], define) in FAMILIES {
                let quotient = define(&dividend, &divisor);
                let (first, second) = pair(&R7RS, both, &[&number, &y.into()]);
                assert_double(&first, nearest(&quotient));
                assert_double(&call(alone, &[&number, &y.into()]), nearest(&quotient));
                assert_double(&second, nearest(&(&dividend - quotient * &divisor)));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn complex_parts_are_within_an_ulp(parts in [double(), double(), double(), double()], cancel in any::<bool>()) {
        let [a, b, c, d] = parts;
        let d = if cancel { a * c / b } else { d };
        prop_assume!(d.is_finite() && (c != 0.0 || d != 0.0));
        let (z, w) = (complex(a, b), complex(c, d));
        let [a, b, c, d] = [a, b, c, d].map(exactly);
        assert_parts_within_an_ulp(&(&z * &w), [&a * &c - &b * &d, &a * &d + &b * &c]);
        let norm = &c * &c + &d * &d;
        assert_parts_within_an_ulp(&(&z / &w), [(&a * &c + &b * &d) / &norm, (&b * &c - &a * &d) / &norm]);
    }

    #[test]
    fn far_complex_parts_are_the_nearest(parts in [double(), double(), double(), double()], near in [1.0..2.0, -2.0..2.0], cancel in any::<bool>()) {
        // Three times a full significand is often a tie, which the other product then breaks.
        for [a, b, c, d] in [parts, [near[0] * 1e90, near[1], 3.0, parts[3]]] {
            let d = if cancel { a * c / b } else { d };
            let is_far = |x: &f64| *x != 0.0 && !(1e-60..1e60).contains(&x.abs());
            if !d.is_finite() || c == 0.0 && d == 0.0 || ![a, b, c, d].iter().any(is_far) {
                continue;
            }
            let (z, w) = (complex(a, b), complex(c, d));
            let [a, b, c, d] = [a, b, c, d].map(exactly);
            let norm = &c * &c + &d * &d;
            for (result, re, im) in [
                (&z * &w, &a * &c - &b * &d, &a * &d + &b * &c),
                (&z / &w, (&a * &c + &b * &d) / &norm, (&b * &c - &a * &d) / &norm),
            ] {
                assert_double(&call("real-part", &[&result]), nearest(&re));
                assert_double(&call("imag-part", &[&result]), nearest(&im));
            }
        }
    }

    #[test]
    fn boxed_doubles_have_signs_angles_and_parts(x in double(), y in double()) {
        let (number, q) = (Number::from(x), exactly(x));
        for (name, expected) in [("zero?", x == 0.0), ("positive?", x > 0.0), ("negative?", x < 0.0)] {
            assert_eq!(R7RS.call(name, &[&number]), Ok(Answer::Boolean(expected)));
        }
        assert_eq!([number == y.into(), number == x.into()], [x == y, true]);
        assert_double(&call("square", &[&number]), x * x);
        assert_double(&call("numerator", &[&number]), nearest(&q.numer().clone().into()));
        assert_double(&call("denominator", &[&number]), nearest(&q.denom().clone().into()));
        assert_double(&call("angle", &[&number]), 0f64.atan2(x));
    }

    #[test]
    fn approximate_reads_back(x in double()) {
        assert_double(&call("inexact", &[&call("approximate", &[&x.into()])]), x);
    }
}
