//! Singles and long floats as a `Number`. The digits are those of the constants' tables.

use super::number;
use knum::{Answer, Context, Dialect, Key, Kind, Number, RoundingMode};
use num_traits::ToPrimitive;
use std::collections::HashSet;

fn at(bits: u64) -> Context {
    let mut ctx = Context::default();
    ctx.set_precision(bits).unwrap();
    ctx
}

#[test]
fn a_context_gives_its_precision_and_operators_keep_it() {
    let ctx = at(200);
    let (e, log) = (ctx.e().unwrap(), ctx.log(&2.into()).unwrap());
    assert_eq!(format!("{e:.50}"), "2.71828182845904523536028747135266249775724709369996");
    assert_eq!(format!("{log:.50}"), "0.69314718055994530941723212145817656807550013436026");
    let mixed = (&e + Number::from(0.5)) * 3 / number("1/7");
    assert_eq!(ctx.precision_of(&mixed).unwrap(), Number::from(200));
    assert_eq!(ctx.parse(&mixed.to_string(), 10).unwrap(), mixed);
    assert!(Context::default().set_precision(1).is_err());
    assert!(Context::default().set_precision(u64::MAX).is_err());
}

#[test]
fn directed_modes_enclose_the_true_value() {
    let (mut ctx, third) = (at(70), number("1/3"));
    let ends = [RoundingMode::Floor, RoundingMode::Ceiling].map(|mode| {
        ctx.set_rounding(mode);
        ctx.inexact(&third).unwrap()
    });
    assert!(ends[0] < third && third < ends[1]);
    assert_eq!(&ends[1] - &ends[0], Number::from(0.5f64.powi(71)));
}

#[test]
fn conversions_take_any_exponent() {
    let ctx = at(100);
    let scaled = |twos: i64| ctx.scale_float(&number("3/2"), &twos.into()).unwrap();
    assert_eq!(scaled(100).to_u128(), Some(3 << 99));
    assert_eq!(scaled(127).to_u128(), Some(3 << 126));
    assert_eq!(scaled(1 << 50).to_i64(), None);
    assert_eq!(scaled(-1 << 50).to_i64(), Some(0));
    assert!(f64::try_from(scaled(1 << 50)).is_err());
    assert!(num_rational::BigRational::try_from(scaled(1 << 50)).is_err());
}

#[test]
fn a_remainder_keeps_the_format() {
    let ctx = at(100);
    let [seven, zero] = [-7, 0].map(|n| ctx.inexact(&n.into()).unwrap());
    let rests = [&seven % 2, &seven % 7, &seven % &zero];
    assert_eq!(rests.each_ref().map(Number::kind), [Kind::LongFloat; 3]);
    assert_eq!(rests.map(|rest| rest.to_string()), ["-1.0", "-0.0", "+nan.0"]);
}

#[test]
fn keys_tell_formats_apart() {
    let (ctx, one) = (at(100), Number::from(1.0));
    let ones = [ctx.single(&one), ctx.to_precision(&one, 64), ctx.to_precision(&one, 100), Ok(one)];
    let ones = ones.map(Result::unwrap);
    assert!(ones.iter().all(|x| *x == ones[0]));
    assert_eq!(ones.iter().chain(&ones).cloned().map(Key).collect::<HashSet<_>>().len(), 4);
}

const DIRECTED: [RoundingMode; 4] =
    [RoundingMode::Floor, RoundingMode::Ceiling, RoundingMode::Truncate, RoundingMode::Away];

/// Calls a procedure on literals with markers, and writes the result with its own.
fn marked(ctx: &Context, name: &str, arguments: &[&str]) -> String {
    let arguments: Vec<_> = arguments.iter().map(|text| ctx.parse(text, 10).unwrap()).collect();
    match ctx.call(name, &arguments.iter().collect::<Vec<_>>()) {
        Ok(Answer::Number(result)) => ctx.format(&result, 10).unwrap(),
        other => panic!("{name} gave {other:?}"),
    }
}

#[test]
fn no_mode_moves_a_complex_function_off_an_exact_part() {
    let mut ctx = at(64);
    ctx.set_markers(true);
    for mode in DIRECTED {
        ctx.set_rounding(mode);
        for (name, arguments, expected) in [
            ("sin", &["0f0+0f0i"][..], "0.0f0+0.0f0i"),
            ("cos", &["1f-30+0f0i"], "1.0f0-0.0f0i"),
            ("exp", &["+inf.0+1.0i"], "+inf.0+inf.0i"),
            ("exp", &["-inf.0+1.0i"], "0.0+0.0i"),
            ("tanh", &["+inf.0+1.0i"], "1.0+0.0i"),
            ("expt", &["1.0+1.0i", "1"], "1.0+1.0i"),
            ("expt", &["2.0+0.0i", "2"], "4.0+0.0i"),
        ] {
            assert_eq!(marked(&ctx, name, arguments), expected, "{name} {arguments:?} {mode:?}");
        }
    }
}

#[test]
fn a_double_rounds_to_nearest_whatever_it_came_from() {
    let mut ctx = at(64);
    ctx.set_markers(true);
    for mode in DIRECTED {
        ctx.set_rounding(mode);
        assert_eq!(marked(&ctx, "/", &["1f0", "3d0"]), "0.3333333333333333d0");
        assert_eq!(marked(&ctx, "/", &["1|9", "10d0"]), "0.1d0");
        assert_eq!(marked(&ctx, "*", &["1d308", "10f0"]), "+inf.0");
        assert_eq!(marked(&ctx, "-", &["1f0", "1d0"]), "0.0d0");
    }
}

#[test]
fn what_a_zero_divisor_leaves_has_the_wider_format() {
    let mut ctx = Context::new(Dialect::Kawa);
    ctx.set_markers(true);
    assert_eq!(marked(&ctx, "remainder", &["1/3", "0f0"]), "0.33333334f0");
    assert_eq!(marked(&ctx, "remainder", &["1/2", "0|200"]), "0.5|200");
    assert_eq!(marked(&ctx, "modulo", &["1f0", "0d0"]), "1.0");
    ctx.set_precision(100).unwrap();
    assert_eq!(marked(&ctx, "mod", &["1/3", "0d0"]), "0.3333333333333333d0");
}
