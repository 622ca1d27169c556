//! Operands that crowd the tag and limb boundaries, and the oracles that several tests share.

use knum::{Answer, Context, Dialect, Number};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub static R7RS: Context = Context::new(Dialect::R7rs);

/// It takes the first third of the cases, unless `KNUM_LARGE_SAMPLES` is set.
pub fn seeded(cases: u32) -> ProptestConfig {
    let cases = if std::env::var_os("KNUM_LARGE_SAMPLES").is_some() { cases } else { cases / 3 };
    let (rng_seed, failure_persistence) = (RngSeed::Fixed(0x6b6e_756d), None);
    ProptestConfig { cases, rng_seed, failure_persistence, ..ProptestConfig::default() }
}

// The strategies are boxed, or each test would compile their trees anew.
pub fn integer() -> BoxedStrategy<BigInt> {
    let boundary = prop::sample::select(
        &[0u32, 28, 31, 32, 52, 53, 54, 60, 61, 62, 63, 64, 65, 124, 126, 127, 128, 192, 256][..],
    );
    let limb = prop_oneof![Just(0), Just(u64::MAX), Just(1 << 63), any::<u64>()];
    let from_limbs =
        |limbs: Vec<u64>| limbs.into_iter().fold(BigInt::zero(), |n, limb| (n << 64) + limb);
    let magnitude = prop_oneof![
        (0..40u8).prop_map(BigInt::from),
        (any::<u64>(), 0..64).prop_map(|(word, shift)| BigInt::from(word >> shift)),
        (boundary, -2..=2).prop_map(|(bits, offset)| (BigInt::from(1) << bits) + offset),
        prop::collection::vec(limb.clone(), 1..5).prop_map(from_limbs),
        prop::collection::vec(limb, 5..40).prop_map(from_limbs),
    ];
    (magnitude, any::<bool>()).prop_map(|(n, negative)| if negative { -n } else { n }).boxed()
}

pub fn rational() -> BoxedStrategy<BigRational> {
    let denominator = prop_oneof![1 => Just(BigInt::from(1)), 3 => integer().prop_filter("zero", |n| !n.is_zero())];
    (integer(), denominator).prop_map(|(n, d)| BigRational::new(n, d)).boxed()
}

/// Finite, and often at the edges of the immediate ranges, of the normal range, or of the integers.
pub fn double() -> BoxedStrategy<f64> {
    let exponent = prop_oneof![
        0..3u64,
        126..130u64,
        894..898u64,
        1015..1085u64,
        1150..1154u64,
        1918..1922u64,
        2044..2047u64,
        0..2047u64
    ];
    let fraction = prop_oneof![
        Just(0),
        Just(u64::MAX),
        any::<u64>(),
        any::<u64>().prop_map(|bits| bits << 58)
    ];
    (0..2u64, exponent, fraction)
        .prop_map(|(sign, exponent, fraction)| {
            f64::from_bits(sign << 63 | exponent << 52 | fraction >> 12)
        })
        .boxed()
}

pub fn exactly(x: f64) -> BigRational {
    BigRational::from_float(x).unwrap()
}

/// num-rational rounds to nearest, ties to even.
pub fn nearest(q: &BigRational) -> f64 {
    q.to_f64().unwrap()
}

pub fn call(name: &str, args: &[&Number]) -> Number {
    R7RS.call(name, args).unwrap().into_number().unwrap()
}

pub fn pair(ctx: &Context, name: &str, args: &[&Number]) -> (Number, Number) {
    match ctx.call(name, args).unwrap() {
        Answer::Pair(first, second) => (first, second),
        other => panic!("{name} gave {other:?}"),
    }
}

/// Text shows the kind and lowest terms too, which `==` would not.
#[track_caller]
pub fn assert_exact(actual: &Number, expected: &BigRational) {
    assert_eq!(actual.to_string(), expected.to_string());
    let small = expected.is_integer() && expected.numer().to_i64().is_some();
    assert_eq!(R7RS.call("fixnum?", &[actual]), Ok(Answer::Boolean(small)));
    assert!(*actual == Number::from(expected));
}

#[track_caller]
pub fn assert_double(actual: &Number, expected: f64) {
    assert_eq!(R7RS.call("inexact?", &[actual]), Ok(Answer::Boolean(true)));
    assert_eq!(actual.to_f64().unwrap(), expected);
}

/// Each family's names, and its quotient as the reports define it.
pub type Family = ([&'static str; 3], fn(&BigRational, &BigRational) -> BigRational);

pub const FAMILIES: [Family; 6] = [
    (["ceiling-quotient", "ceiling-remainder", "ceiling/"], |x, y| (x / y).ceil()),
    (["round-quotient", "round-remainder", "round/"], |x, y| {
        let q = x / y;
        // A tie's even neighbour is twice the integer nearest its half.
        if *q.denom() == 2.into() { (q * exactly(0.5)).round() * exactly(2.0) } else { q.round() }
    }),
    (["floor-quotient", "floor-remainder", "floor/"], |x, y| (x / y).floor()),
    (["truncate-quotient", "truncate-remainder", "truncate/"], |x, y| (x / y).trunc()),
    (["div", "mod", "div-and-mod"], |x, y| (x / y.abs()).floor() * y.signum()),
    (["div0", "mod0", "div0-and-mod0"], |x, y| (x / y.abs() + exactly(0.5)).floor() * y.signum()),
];
