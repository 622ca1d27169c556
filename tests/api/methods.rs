//! Each of `Context`'s typed methods.

use crate::{KERNEL, R7RS, number};
use knum::{Condition, Context, Dialect, Number, Status};
use std::f64::consts::{E, FRAC_PI_2, FRAC_PI_4, LN_2, PI};

/// Results go by their text, which shows exactness too.
macro_rules! examples {
    ($($method:ident($($arg:expr),+) = $expected:expr;)+) => {$(
        let result = R7RS.$method($(&number(&$arg.to_string())),+).unwrap();
        assert_eq!(format!("{result:?}"), $expected.to_string(), stringify!($method($($arg),+)));
    )+};
}

#[test]
fn arithmetic() {
    examples! {
        add("1/2", "1/3") = "5/6"; sub("1/2", "1/3") = "1/6"; mul("+i", "+i") = -1;
        add(i64::MAX, 1) = 1u64 << 63; divide(6, 4) = "3/2"; negate("1-i") = "-1+i";
        abs(-7) = 7; square("2/3") = "4/9"; expt(2, 100) = 1u128 << 100; expt(4, "-1/2") = "1/2";
        min(3, 3.9) = "3.0"; max(3.9, 4) = "4.0"; gcd(32, -36) = 4; lcm(32, -36) = 288;
        make_rectangular(1, 2) = "1+2i"; real_part("1+2i") = 1; imag_part("1+2i") = 2;
        random(5, 6) = 5;
    }
}

#[test]
fn divisions() {
    // Between them, these pairs tell each family from every other.
    macro_rules! family {
        ($quotient:ident $remainder:ident $both:ident: $quotients:expr) => {
            for ((a, b), q) in [(7, 2), (-5, 2), (5, -2), (5, 2)].into_iter().zip($quotients) {
                let r = a - q * b;
                examples! {
                    $quotient(a, b) = q; $remainder(a, b) = r; $both(a, b) = format!("({q}, {r})");
                }
            }
        };
    }
    family!(floor_quotient floor_remainder floor_divide: [3, -3, -3, 2]);
    family!(truncate_quotient truncate_remainder truncate_divide: [3, -2, -2, 2]);
    family!(ceiling_quotient ceiling_remainder ceiling_divide: [4, -2, -2, 3]);
    family!(round_quotient round_remainder round_divide: [4, -2, -2, 2]);
    family!(euclidean_quotient euclidean_remainder euclidean_divide: [3, -3, -2, 2]);
    family!(balanced_quotient balanced_remainder balanced_divide: [4, -2, -3, 3]);
}

#[test]
fn rounding() {
    examples! {
        floor(-4.3) = "-5.0"; floor(3.5) = "3.0"; ceiling(-4.7) = "-4.0"; ceiling(3.2) = "4.0";
        truncate(-4.7) = "-4.0"; truncate(3.5) = "3.0"; round("7/2") = 4; round(2.5) = "2.0";
        exact(0.25) = "1/4"; inexact("1/4") = 0.25; numerator("6/4") = 3; denominator("6/4") = 2;
        rationalize("3/10", "1/10") = "1/3";
    }
}

#[test]
fn comparisons() {
    for (a, b) in [(0.5, 1.5), (0.5, 0.5), (1.5, 0.5)] {
        examples! {
            eq(a, b) = a == b; lt(a, b) = a < b; le(a, b) = a <= b; gt(a, b) = a > b;
            ge(a, b) = a >= b; compare(a, b) = format!("{:?}", f64::partial_cmp(&a, &b));
        }
    }
    examples! { compare("+nan.0", 1) = "None"; eq("+i", "+i") = true; }
}

#[test]
fn predicates() {
    macro_rules! holds_for {
        ($among:expr; $($method:ident: $expected:expr;)+) => {$(
            let passing = $among.into_iter().filter(|text| R7RS.$method(&number(text)).unwrap());
            assert_eq!(passing.collect::<Vec<_>>().join(" "), $expected, stringify!($method));
        )+};
    }
    holds_for! {
        ["0", "2.0", "1/2", "+inf.0", "+nan.0", "+i"];
        is_real: "0 2.0 1/2 +inf.0 +nan.0"; is_rational: "0 2.0 1/2"; is_integer: "0 2.0";
        is_exact: "0 1/2 +i"; is_inexact: "2.0 +inf.0 +nan.0"; is_finite: "0 2.0 1/2 +i";
        is_infinite: "+inf.0"; is_nan: "+nan.0"; is_zero: "0";
    }
    holds_for! {
        ["-1", "0", "2", "9"];
        is_positive: "2 9"; is_negative: "-1"; is_odd: "-1 9"; is_even: "0 2"; is_prime: "2";
        is_perfect_square: "0 9";
    }
}

#[test]
fn bits() {
    let (a, b) = (0b1100_i128 << 62, -0b1010_i128 << 61);
    examples! {
        bitwise_not(a) = !a; bitwise_and(a, b) = a & b; bitwise_ior(a, b) = a | b;
        bitwise_xor(a, b) = a ^ b; bitwise_eqv(a, b) = !(a ^ b); bitwise_nand(a, b) = !(a & b);
        bitwise_nor(a, b) = !(a | b); bitwise_andc1(a, b) = !a & b; bitwise_andc2(a, b) = a & !b;
        bitwise_orc1(a, b) = !a | b; bitwise_orc2(a, b) = a | !b;
        logtest(12, 4) = true; logtest(12, 3) = false; is_bit_set(12, 3) = true;
        is_bit_set(12, 4) = false; bit_count(-13) = 2; integer_length(a) = 66;
        first_bit_set(a) = 64; arithmetic_shift(-5, -1) = -3; arithmetic_shift(12, 62) = a;
        arithmetic_shift_left(12, 62) = a; arithmetic_shift_right(b, 63) = b >> 63;
    }
}

#[test]
fn number_theory() {
    examples! {
        expt_mod(4, 13, 497) = 445; inverse_mod(3, 11) = 4; extended_gcd(240, 46) = "(2, -9, 47)";
        jacobi(1001, 9907) = -1; next_prime(113) = 127; exact_integer_sqrt(17) = "(4, 1)";
        exact_integer_root(-30, 3) = "(-3, -3)"; integer_log(999, 10) = 2;
        factorial(25) = (1..=25).product::<u128>(); binomial(-4, 3) = -20;
    }
}

#[test]
fn elementary_functions() {
    examples! {
        exp(1) = E; log(2) = LN_2; log_base("1/32", 4) = "-5/2"; sqrt("-4/9") = "+2/3i";
        asin(1) = FRAC_PI_2; acos(-1) = PI; atan(1) = FRAC_PI_4; atan2(1, 0) = FRAC_PI_2;
        make_polar(2, 0) = 2; magnitude("3+4i") = 5; angle(-1) = PI; log1p(1) = LN_2;
        log2("1/8") = -3; log10(1000) = 3; cbrt("-27/8") = "-3/2"; hypot(5, 12) = 13;
    }
    macro_rules! near_std {
        ($($method:ident($x:literal) = $std:ident),+) => {$(
            let result = f64::try_from(R7RS.$method(&$x.into()).unwrap()).unwrap();
            assert!((result - f64::$std($x)).abs() < 1e-14, stringify!($method));
        )+};
    }
    near_std!(sin(0.5) = sin, cos(0.5) = cos, tan(0.5) = tan, expm1(0.5) = exp_m1);
    near_std!(sinh(0.5) = sinh, cosh(0.5) = cosh, tanh(0.5) = tanh);
    near_std!(asinh(0.5) = asinh, acosh(1.5) = acosh, atanh(0.5) = atanh);
}

#[test]
fn an_error_has_a_status_an_argument_and_a_condition() {
    let [zero, one, i] = ["0", "1", "+i"].map(number);
    let r6rs = Context::new(Dialect::R6rs);
    for (error, status, argument) in [
        (R7RS.divide(&one, &zero).unwrap_err(), Status::DivideByZero, 1),
        (R7RS.lt(&i, &one).unwrap_err(), Status::Type, 0),
        (R7RS.expt_mod(&one, &one, &i).unwrap_err(), Status::Type, 2),
        (R7RS.log(&zero).unwrap_err(), Status::Domain, 0),
        (r6rs.euclidean_quotient(&one, &zero).unwrap_err(), Status::DivideByZero, 1),
    ] {
        assert_eq!((error.status(), error.argument()), (status, Some(argument)));
        assert_eq!(error.condition(), Condition::Assertion);
    }
    let error = r6rs.euclidean_quotient(&1.0.into(), &0.0.into()).unwrap_err();
    assert_eq!(error.condition(), Condition::ImplementationRestriction);
}

#[test]
fn the_dialect_decides() {
    assert_eq!(KERNEL.max(&4.into(), &3.9.into()).unwrap().to_string(), "4");
    assert_eq!(KERNEL.log2(&(-8).into()).unwrap().to_string(), "#undefined");
    assert_eq!(Context::new(Dialect::T).is_integer(&2.0.into()), Ok(false));
}

#[test]
fn assignment_spares_clones_and_survives_a_failure() {
    let mut ctx = Context::default();
    ctx.set_max_bits(200).unwrap();
    let start = Number::from(1u128 << 100);
    let mut acc = start.clone();
    ctx.add_assign(&mut acc, &5.into()).unwrap();
    ctx.mul_assign(&mut acc, &3.into()).unwrap();
    ctx.sub_assign(&mut acc, &1.into()).unwrap();
    assert_eq!(ctx.mul_assign(&mut acc, &start).unwrap_err().status(), Status::TooLarge);
    assert_eq!([start, acc].map(u128::try_from), [Ok(1 << 100), Ok((3 << 100) + 14)]);
}
