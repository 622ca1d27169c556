//! What every result must be.

use crate::Handle;
use crate::exports::*;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// Integers of this many bits, with the sign, are immediate.
const IMMEDIATE_BITS: u32 = 63;

/// The most bits in any integer or long float inside `x`, after checking that `x` has its one right form.
pub fn checked_size(x: &Handle) -> u64 {
    match x.kind() {
        Kind::Error => {
            assert!(![ERR_INTERNAL, ERR_OUT_OF_MEMORY].contains(&x.status()), "{x:?}");
            0
        }
        kind @ (Kind::Fixnum | Kind::Bignum) => {
            let n = x.to_integer();
            let word = i64::try_from(&n).ok();
            assert_eq!(kind == Kind::Fixnum, word.is_some(), "{x:?}");
            let immediate = word.is_some_and(|n| matches!(n >> (IMMEDIATE_BITS - 1), 0 | -1));
            assert_eq!(knum_heap_size(x.arg()) == 0, immediate, "{x:?}");
            assert_same_form(x, &Handle::integer(&n));
            n.bits()
        }
        Kind::Ratio => {
            let (n, d) = x.to_rational().into_raw();
            assert!(d > BigInt::one() && are_coprime(n.magnitude(), d.magnitude()), "{x:?}");
            let [n, d] = [&n, &d].map(Handle::integer);
            assert_same_form(x, &knum_divide(Ctx::DEFAULT, n.arg(), d.arg()));
            size_of_parts(x, [knum_numerator, knum_denominator])
        }
        Kind::ExactComplex => {
            assert!(!knum_imag_part(Ctx::DEFAULT, x.arg()).to_rational().is_zero(), "{x:?}");
            size_of_parts(x, [knum_real_part, knum_imag_part])
        }
        Kind::Flonum => {
            assert_same_form(x, &knum_from_f64(x.to_double()));
            0
        }
        Kind::Bounded => {
            let [lower, upper] = x.bounds();
            assert!((lower..=upper).contains(&x.to_double()), "{x:?}");
            0
        }
        Kind::Single => {
            let mut single = 0.0;
            assert_eq!(knum_to_f32(Ctx::DEFAULT, x.arg(), &mut single), OK);
            assert_same_form(x, &knum_from_f32(single));
            assert_eq!((knum_heap_size(x.arg()), x.precision()), (0, 24), "{x:?}");
            0
        }
        Kind::LongFloat => {
            if let Some([mantissa, exponent]) = x.decoded() {
                let order =
                    i64::try_from(exponent + mantissa.bits()).expect("an exponent in range");
                assert!(
                    mantissa.bits() <= x.precision() && (mantissa.bit(0) || mantissa.is_zero()),
                    "{x:?}"
                );
                assert!((1 - MOST_ORDER..=MOST_ORDER).contains(&order), "{x:?}");
            }
            assert!(x.precision() >= 2, "{x:?}");
            assert_same_form(x, &Ctx::DEFAULT.deserialize(&x.serialized()));
            x.precision()
        }
        Kind::FloatComplex => {
            let [re, im] = [knum_real_part, knum_imag_part].map(|part| part(Ctx::DEFAULT, x.arg()));
            assert!([Kind::Single, Kind::LongFloat].contains(&re.kind()), "{x:?}");
            assert_eq!((re.kind(), re.precision()), (im.kind(), im.precision()), "{x:?}");
            checked_size(&re).max(checked_size(&im))
        }
        _ => 0,
    }
}

/// A number is immediate, or not, however it was made.
fn assert_same_form(x: &Handle, rebuilt: &Handle) {
    let is_immediate = |x: &Handle| knum_heap_size(x.arg()) == 0;
    assert!(x.is(rebuilt) && is_immediate(x) == is_immediate(rebuilt), "{x:?} has two forms");
}

fn size_of_parts(x: &Handle, parts: [extern "C" fn(Ctx, Arg) -> Handle; 2]) -> u64 {
    let [first, second] = parts.map(|part| checked_size(&part(Ctx::DEFAULT, x.arg())));
    first.max(second)
}

/// Euclid's algorithm, which on unequal sizes is far faster than num-bigint's binary one.
fn are_coprime(a: &BigUint, b: &BigUint) -> bool {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        a %= &b;
        std::mem::swap(&mut a, &mut b);
    }
    a.is_one()
}
