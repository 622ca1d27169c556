//! The parts of the Rust API that the other tests do not lean on.

use crate::operands::*;
use knum::{Answer, Context, Dialect, Number, Status};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{CheckedDiv, CheckedRem, FromPrimitive, Inv, Num, Pow, Signed, ToPrimitive, Zero};
use proptest::prelude::*;

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn conversions_agree_with_num(n in integer(), q in rational()) {
        assert_eq!(BigInt::try_from(Number::from(n.clone())).as_ref(), Ok(&n));
        assert_eq!(BigRational::try_from(Number::from(q.clone())).as_ref(), Ok(&q));
        let ours = Number::from(&q);
        assert_eq!((ours.to_i64(), ours.to_u64()), (q.to_i64(), q.to_u64()));
        assert_eq!((ours.to_i128(), ours.to_u128()), (q.to_i128(), q.to_u128()));
        assert_eq!(n.to_i128().and_then(Number::from_i128), n.to_i128().map(|_| (&n).into()));
        assert_eq!(n.to_u128().and_then(Number::from_u128), n.to_u128().map(|_| (&n).into()));
        assert_exact(&ours.signum(), &q.signum());
        assert_eq!(format!("{:+#012x} {0:<9o} {0:b}", Number::from(&n)), format!("{n:+#012x} {n:<9o} {n:b}"));
        if !n.is_zero() {
            assert_exact(&(ours % Number::from(&n)), &(q % n));
        }
    }

    #[test]
    fn operators_on_integers_agree_with_num(a in integer(), b in integer(), word in any::<i64>(), count in 0..200u32) {
        let (x, y) = (Number::from(&a), Number::from(&b));
        macro_rules! agree {
            ($($op:tt $assign:tt),*) => {$(
                let (mut acc, big_word) = (x.clone(), BigInt::from(word));
                acc $assign word;
                for (ours, theirs) in [(&x $op &y, &a $op &b), (acc, &a $op &big_word), (word $op &y, &big_word $op &b)] {
                    assert_eq!(BigInt::try_from(ours), Ok(theirs), stringify!($op));
                }
            )*};
        }
        agree!(+ +=, - -=, * *=, & &=, | |=, ^ ^=);
        assert_eq!([!&x, &x << count, &x >> count].map(BigInt::try_from), [!&a, &a << count, &a >> count].map(Ok));
        assert_exact(&(&x / (count + 1)), &BigRational::new(a.clone(), (count + 1).into()));
        assert_eq!(BigInt::try_from(&x % (count + 1)), Ok(&a % (count + 1)));
        assert_eq!((i128::try_from(&x).ok(), u64::try_from(&x).ok()), (a.to_i128(), a.to_u64()));
        assert_eq!(format!("{x:#X}"), format!("{a:#X}"));
    }

    #[test]
    fn a_remainder_of_doubles_is_rusts(x in double(), y in double()) {
        prop_assume!(y != 0.0);
        assert_eq!((Number::from(x) % Number::from(y)).to_f64().map(f64::to_bits), Some((x % y).to_bits()));
    }

    #[test]
    fn a_precision_rounds_as_for_a_double(x in double(), places in 0..30usize) {
        assert_eq!(format!("{:+012.places$}", Number::from(x)), format!("{x:+012.places$}"));
        assert_eq!(Number::from(x).to_f32(), Some(x as f32));
    }
}

#[test]
fn formats_that_machine_numbers_lack() {
    assert_eq!(
        format!("{:.3} {:.1} {:.0}", number("-2/3"), number("7"), number("5/2")),
        "-0.667 7.0 2"
    );
    assert_eq!(format!("{:#.2x}", number("1/3")), "0x0.55");
    assert_eq!(format!("{:*^+14.2}", number("1/3+2/3i")), "*+0.33+0.67i**");
    assert_eq!(format!("{0:08} {0:#x} {0:<7.1}", number("+inf.0")), "  +inf.0 +inf.0 +inf.0 ");
    for text in ["#undefined", "#real", "#e-infinity"] {
        assert_eq!(Context::new(Dialect::Kernel).parse(text, 10).unwrap().to_string(), text);
    }
}

#[test]
fn a_remainder_is_a_nan_where_that_of_doubles_is() {
    for (a, b) in [("1.0", "0.0"), ("1", "-0.0"), ("+nan.0", "2"), ("+inf.0", "2"), ("2", "+nan.0")]
    {
        assert!((number(a) % number(b)).to_f64().unwrap().is_nan(), "{a} % {b}");
    }
    assert_eq!(number("1.0").checked_rem(&Number::zero()), None);
}

#[test]
fn a_float_is_rounded_once() {
    // 16,777,217 lies midway between two floats, and is the double nearest each of these.
    assert_eq!(number("#e16777217.000000000001").to_f32(), Some(16777218.0));
    assert_eq!(number("#e-16777216.999999999999").to_f32(), Some(-16777216.0));
    assert_eq!(number("#e1e400").to_f32(), Some(f32::INFINITY));
}

#[test]
fn iterators_and_traits() {
    assert_eq!((1..=4).map(|k| Number::from(k).inv()).sum::<Number>(), number("25/12"));
    assert_eq!([2.into(), number("1/3")].iter().product::<Number>(), number("2/3"));
    assert_eq!(Number::from_str_radix("-ff/2", 16), Ok(number("-255/2")));
    assert_eq!(Number::from(BigRational::new_raw(4.into(), (-6).into())).to_string(), "-2/3");
    assert_eq!(number("1").checked_div(&Number::zero()), None);
    assert_eq!(number("7").checked_rem(&number("-2")), Some(1.into()));
    assert_eq!(number("4").pow(&number("1/2")), number("2"));
    assert_eq!(number("2").abs_sub(&number("1/2")), number("3/2"));
    assert_eq!(number("+i").partial_cmp(&number("1")), None);
    assert_eq!(format!("{0} {0:+}", number("+inf.0")), "+inf.0 +inf.0");
    #[cfg(not(target_family = "wasm"))]
    assert_eq!(std::thread::spawn(|| number("1/3")).join().unwrap(), number("2/6"));
}

#[test]
fn errors_say_what_and_where() {
    let error = "12x".parse::<Number>().unwrap_err();
    assert_eq!((error.status(), error.offset()), (Status::Syntax, Some(2)));
    let error = R7RS.call("gcd", &[&4.into(), &0.5.into()]).unwrap_err();
    assert_eq!(error.to_string(), "argument 2: not an integer");
    assert_eq!(R7RS.call("no-such-name", &[]).unwrap_err().status(), Status::Invalid);
    assert_eq!(BigInt::try_from(number("2.0")).unwrap_err().status(), Status::Type);
    let mut strict = Context::new(Dialect::Kernel);
    strict.set_strict(true);
    assert_eq!(
        strict.call("*", &[&1e200.into(), &1e200.into()]).unwrap_err().status(),
        Status::Overflow
    );
}

#[test]
fn narrow_arithmetic_bounds_a_literal() {
    let mut narrow = Context::new(Dialect::Kernel);
    narrow.set_narrow(true);
    let bounds = pair(&narrow, "get-real-internal-bounds", &[&narrow.parse("0.1", 10).unwrap()]);
    assert_eq!(bounds, (0.1f64.next_down().into(), 0.1.into()));
}

#[test]
fn a_factor_past_the_limit_may_still_meet_a_double() {
    let mut ctx = Context::new(Dialect::R7rs);
    ctx.set_max_bits(128).unwrap();
    for exponent in [128, 131] {
        let long = Number::from(1u128 << 100) * Number::from(1u64 << (exponent - 100));
        let product = ctx.call("*", &[&long, &number("1.5"), &number("2")]).unwrap();
        let expected = Number::from(3.0 * 2f64.powi(exponent));
        assert!(matches!(product, Answer::Number(product) if product == expected));
    }
}

#[test]
fn with_bounds_off_a_conversion_is_a_plain_double() {
    let mut ctx = Context::new(Dialect::Kernel);
    for (on, kind) in [(false, knum::Kind::Flonum), (true, knum::Kind::Bounded)] {
        ctx.set_bounds(on);
        assert_eq!(ctx.keeps_bounds(), on);
        let half = ctx.call("real->inexact", &[&number("1/2")]).unwrap();
        assert!(matches!(half, Answer::Number(half) if half.kind() == kind));
    }
}

#[test]
#[should_panic(expected = "division by zero")]
fn an_operator_panics_without_a_result() {
    let _ = number("1") / Number::zero();
}

#[test]
fn the_limit_does_not_apply_on_the_way_to_a_double() {
    let mut ctx = Context::new(Dialect::R7rs);
    ctx.set_max_bits(64).unwrap();
    let mut t = Context::new(Dialect::T);
    t.set_max_bits(64).unwrap();
    let huge = Number::from(1e300);
    assert_eq!(ctx.call("lcm", &[&1.into(), &huge]), Ok(Answer::Number(huge.clone())));
    assert_eq!(t.call("round", &[&huge, &0.5.into()]), Ok(Answer::Number(huge.clone())));
}
