//! The two hashes. Neither depends on a dialect or allocates, and neither has a key.

use super::identity;
use super::operand;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::value::{Integer, Rational, Value, View};

/// Limbs go round this many chains, whose multiplications overlap.
const CHAINS: usize = 4;

/// Sets apart words of one kind from equal words of another.
#[derive(Clone, Copy)]
enum Salt {
    Natural = 1,
    Negative,
    Ratio,
    Double,
    Complex,
    Bounded,
    Special,
}

/// Equal for numbers that are `eqv`.
pub fn eqv(z: &Value) -> Result<u64> {
    let double = |x: f64| of_words(Salt::Double, &[identity::of_double(x)]);
    Ok(match z.view() {
        View::Rational(q) => of_rational(q),
        View::Flonum(x) => double(x),
        View::ExactComplex(re, im) => of_words(Salt::Complex, &[re, im].map(of_rational)),
        View::InexactComplex(re, im) => of_words(Salt::Complex, &[re, im].map(double)),
        View::Bounded(x) => of_words(Salt::Bounded, &identity::of_bounded(x)),
        View::Special(special) => of_words(Salt::Special, &[special as u64]),
        // The error that any other object gives.
        _ => return numeric(z),
    })
}

/// Equal for numbers that are `=`.
pub fn numeric(z: &Value) -> Result<u64> {
    let z = operand::number(z, 0)?.to_complex();
    Ok(if z.im.is_zero() {
        of_point(z.re)
    } else {
        of_words(Salt::Complex, &[z.re, z.im].map(of_point))
    })
}

/// An exact number can equal only itself and one double, so it hashes as that double if there is one.
fn of_point(x: Real) -> u64 {
    let unsigned_zero = |x: f64| if Bits::of(x).is_zero() { 0 } else { identity::of_double(x) };
    let double = |x: f64| of_words(Salt::Double, &[unsigned_zero(x)]);
    match x {
        Real::Flonum(x) => double(x),
        Real::Exact(q) => q.to_equal_flonum().map_or_else(|| of_rational(q), double),
    }
}

fn of_rational(q: &Rational) -> u64 {
    match q.as_integer() {
        Some(n) => of_integer(n),
        None => of_words(Salt::Ratio, &[of_integer(&q.numerator()), of_integer(&q.denominator())]),
    }
}

#[inline]
fn of_integer(n: &Integer) -> u64 {
    of_words(if n.is_negative() { Salt::Negative } else { Salt::Natural }, &n.magnitude())
}

#[inline]
fn of_words(salt: Salt, words: &[u64]) -> u64 {
    let seed = (salt as u64 | (words.len() as u64) << 8).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let absorb = |state: u64, word: &u64| mix(state ^ word);
    let (rounds, rest) = words.as_chunks::<CHAINS>();
    if rounds.is_empty() {
        return rest.iter().fold(seed, absorb);
    }
    let chains = rounds.iter().fold([seed; CHAINS], |chains, round| {
        std::array::from_fn(|index| absorb(chains[index], &round[index]))
    });
    chains.iter().chain(rest).fold(seed, absorb)
}

/// SplitMix64's finaliser, so that a table may use any of the hash's bits.
#[inline]
fn mix(mut word: u64) -> u64 {
    word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
