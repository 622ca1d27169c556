//! What a number does without a context.

use crate::{KERNEL, R7RS, number};
use knum::{Key, Kind, Number, Status};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// No two are `eqv?`.
fn samples() -> Vec<(Number, Kind, bool)> {
    let kinds = [
        ("0 1 -1 9223372036854775807 -9223372036854775808", Kind::Fixnum, true),
        ("9223372036854775808 -9223372036854775809 #e1e40 #e-1e40", Kind::Bignum, true),
        ("1/2 -1/2 1/3 #e1e-40", Kind::Ratio, true),
        ("0.0 -0.0 0.5 1.0 1e-300 +inf.0 +nan.0", Kind::Flonum, false),
        ("+i 1+2i 2+i", Kind::ExactComplex, true),
        ("1.0+2.0i 1.0+0.0i 1.0-0.0i", Kind::InexactComplex, false),
        ("#e+infinity #e-infinity", Kind::ExactInfinity, true),
        ("#real", Kind::NoPrimaryValue, false),
        ("#undefined", Kind::Undefined, false),
    ];
    let bounded = |high| KERNEL.call("make-inexact", &[&0.into(), &1.into(), &Number::from(high)]);
    let bounded =
        [2, 3].map(|high| (bounded(high).unwrap().into_number().unwrap(), Kind::Bounded, false));
    let each = |(texts, kind, exact): (&'static str, _, _)| {
        texts.split(' ').map(move |text| (number(text), kind, exact))
    };
    kinds.into_iter().flat_map(each).chain(bounded).collect()
}

fn hash(number: &Number) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(Key(number.clone()))
}

#[test]
fn each_kind_is_told_and_survives_the_binary_form() {
    for (sample, kind, exact) in samples() {
        assert_eq!((sample.kind(), sample.is_exact()), (kind, exact), "{sample}");
        assert!(R7RS.deserialize(&sample.serialize().unwrap()).unwrap().eqv(&sample), "{sample}");
    }
}

#[test]
fn keys_are_equal_and_hash_alike_just_when_eqv() {
    for (i, (a, ..)) in samples().into_iter().enumerate() {
        for (j, (b, ..)) in samples().into_iter().enumerate() {
            let verdicts = [a.eqv(&b), hash(&a) == hash(&b), Key(a.clone()) == Key(b.clone())];
            assert_eq!(verdicts, [i == j; 3], "{a} and {b}");
        }
    }
    let [nan, other] = [f64::NAN, f64::from_bits(u64::MAX)].map(Number::from);
    assert!(nan.eqv(&other) && hash(&nan) == hash(&other));
}

#[test]
fn the_binary_form_is_the_documented_one() {
    let bytes = b"\x01r\x01\0\0\0\0\0\0\0\xfe\x01\0\0\0\0\0\0\0\x03";
    assert_eq!(number("-2/3").serialize().unwrap(), bytes);
    assert_eq!(R7RS.deserialize(&bytes[..19]).unwrap_err().status(), Status::Syntax);
}

#[test]
fn the_heap_size_follows_the_limbs() {
    assert_eq!(Number::from(1).heap_size(), 0);
    assert!((1000..2100).contains(&(Number::from(1) << 8000).heap_size()));
}

#[test]
fn each_machine_integer_converts_within_its_range_and_is_an_operand() {
    macro_rules! check {
        ($($machine:ty),*) => {$(
            let [least, most] = [<$machine>::MIN, <$machine>::MAX];
            assert_eq!([least, most].map(|n| Number::from(n).try_into()), [Ok(least), Ok(most)]);
            for outside in [least - Number::from(1), Number::from(1) + most, number("#e1e60")] {
                assert_eq!(<$machine>::try_from(&outside).unwrap_err().status(), Status::Range);
            }
            for other in ["2.0", "1/2", "+i"] {
                assert_eq!(<$machine>::try_from(number(other)).unwrap_err().status(), Status::Type);
            }
        )*};
    }
    check!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    assert_eq!((1..=100).sum::<Number>(), 5050.into());
}

#[test]
fn a_float_is_the_nearest_unless_that_overflows() {
    assert_eq!(f64::try_from(number("1/3")), Ok(1.0 / 3.0));
    assert_eq!(f32::try_from(number("#e16777217.000000000001")), Ok(16777218.0));
    assert_eq!(f32::try_from(number("-inf.0")), Ok(f32::NEG_INFINITY));
    assert!(f64::try_from(number("+nan.0")).unwrap().is_nan());
    assert_eq!(f64::try_from(number("#e1e309")).unwrap_err().status(), Status::Range);
    assert_eq!(f32::try_from(number("1e39")).unwrap_err().status(), Status::Range);
    assert_eq!(f64::try_from(number("+i")).unwrap_err().status(), Status::Type);
}

#[test]
fn only_digits_become_capitals() {
    for (text, expected) in
        [("-171/205", "-AB/CD"), ("10+15i", "A+Fi"), ("+nan.0-inf.0i", ""), ("#undefined", "")]
    {
        let expected = if expected.is_empty() { text } else { expected };
        assert_eq!(format!("{:X}", number(text)), expected);
    }
    assert_eq!(format!("{:#08X} {:.2X}", number("-255"), number("2/3")), "-0x000FF 0.AB");
}
