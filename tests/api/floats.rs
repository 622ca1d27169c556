//! Singles and long floats as a `Number`. The digits are those of the constants' tables.

use super::number;
use knum::{Context, Key, Kind, Number, RoundingMode};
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
