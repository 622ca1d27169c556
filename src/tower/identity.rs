//! `eqv`, and the two hashes. None depends on a dialect, and none allocates.

use super::operand;
use crate::error::Result;
use crate::kinds::flonum;
use crate::kinds::real::Real;
use crate::limbs;
use crate::value::{Integer, Value, View};

/// A rational hashes to its residue modulo this prime, which is the same for any way of holding it.
const MODULUS: u64 = (1 << MODULUS_BITS) - 1;
const MODULUS_BITS: i64 = 61;
/// Stand-ins for residues that do not exist.
const INFINITE: u64 = MODULUS + 1;
const NOT_A_NUMBER: u64 = MODULUS + 3;

/// A double's identity: zeros differ by sign, and all NaNs are one.
fn identity(x: f64) -> u64 {
    if x.is_nan() { f64::NAN.to_bits() } else { x.to_bits() }
}

pub fn eqv(a: &Value, b: &Value) -> bool {
    let same = |x: f64, y: f64| identity(x) == identity(y);
    match (a.view(), b.view()) {
        (View::Rational(x), View::Rational(y)) => x == y,
        (View::Flonum(x), View::Flonum(y)) => same(x, y),
        (View::ExactComplex(a, b), View::ExactComplex(c, d)) => a == c && b == d,
        (View::InexactComplex(a, b), View::InexactComplex(c, d)) => same(a, c) && same(b, d),
        (View::Bounded(x), View::Bounded(y)) => {
            same(x.primary, y.primary)
                && (x.lower, x.upper, x.robust) == (y.lower, y.upper, y.robust)
        }
        _ => a.is(b),
    }
}

/// Equal for numbers that are `eqv`.
pub fn hash_eqv(z: &Value) -> Result<u64> {
    let doubles = |re: f64, im: u64| Ok(mix(identity(re) ^ mix(im)));
    match z.view() {
        View::Flonum(x) => doubles(x, 1),
        View::InexactComplex(re, im) => doubles(re, identity(im)),
        _ => hash_numeric(z),
    }
}

/// Equal for numbers that are `=`.
pub fn hash_numeric(z: &Value) -> Result<u64> {
    let z = operand::number(z, 0)?.to_complex();
    Ok(mix(residue(z.re) ^ mix(residue(z.im))))
}

fn residue(x: Real) -> u64 {
    let of = |n: &Integer| match *n.magnitude() {
        [] => 0,
        [word] => word % MODULUS,
        ref magnitude => limbs::rem_word(magnitude, MODULUS),
    };
    let magnitude = match x {
        Real::Exact(q) if q.denominator().is_one() => of(&q.numerator()),
        Real::Exact(q) => times(of(&q.numerator()), inverse(of(&q.denominator()))),
        Real::Flonum(x) if x.is_nan() => return NOT_A_NUMBER,
        Real::Flonum(x) if x.is_infinite() => return INFINITE + u64::from(x < 0.0),
        Real::Flonum(x) => {
            let (mantissa, exponent) = flonum::decompose(x);
            times(mantissa, 1 << exponent.rem_euclid(MODULUS_BITS))
        }
    };
    if x.sign_like() < 0.0 { (MODULUS - magnitude) % MODULUS } else { magnitude }
}

fn times(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    let folded = (product as u64 & MODULUS) + (product >> MODULUS_BITS) as u64;
    if folded >= MODULUS { folded - MODULUS } else { folded }
}

/// By Fermat's little theorem. Zero gives zero.
fn inverse(a: u64) -> u64 {
    (0..MODULUS_BITS).rev().fold(1, |power, bit| {
        let square = times(power, power);
        if (MODULUS - 2) >> bit & 1 == 1 { times(square, a) } else { square }
    })
}

/// SplitMix64's finaliser, so that a table may use any of the hash's bits.
fn mix(mut word: u64) -> u64 {
    word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
