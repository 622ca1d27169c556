//! What every result must be.

use crate::Handle;
use crate::exports::*;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// Integers of this many bits, with the sign, are immediate.
const IMMEDIATE_BITS: u32 = 63;

/// The most bits in any integer inside `x`, after checking that `x` has its one right form.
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
            assert!(x.is(&Handle::integer(&n)), "{x:?} is held in a second form");
            n.bits()
        }
        Kind::Ratio => {
            let (n, d) = x.to_rational().into_raw();
            assert!(d > BigInt::one() && are_coprime(n.magnitude(), d.magnitude()), "{x:?}");
            size_of_parts(x, [knum_numerator, knum_denominator])
        }
        Kind::ExactComplex => {
            assert!(!knum_imag_part(Ctx::DEFAULT, x.arg()).to_rational().is_zero(), "{x:?}");
            size_of_parts(x, [knum_real_part, knum_imag_part])
        }
        Kind::Flonum => {
            let fresh = knum_from_f64(x.to_double());
            assert_eq!(knum_heap_size(x.arg()), knum_heap_size(fresh.arg()), "{x:?}");
            0
        }
        Kind::Bounded => {
            let [lower, upper] = x.bounds();
            assert!((lower..=upper).contains(&x.to_double()), "{x:?}");
            0
        }
        _ => 0,
    }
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
