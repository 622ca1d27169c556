//! The two hashes. Neither depends on a dialect or allocates, and neither has a key.

use super::dispatch::Unary;
use super::identity;
use super::operand;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::limbs;
use crate::value::Word;
use crate::value::{Integer, Rational, Value, View};

/// Limbs go round this many chains, whose multiplications overlap.
const CHAINS: usize = 4;
/// 2^64 over the golden ratio.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Sets apart words of one kind from equal words of another.
#[derive(Clone, Copy)]
enum Salt {
    Natural = 1,
    Negative,
    Small,
    Ratio,
    Double,
    Complex,
    Bounded,
    Special,
}

/// Equal for numbers that are `eqv`.
pub const EQV: Unary<u64> = Unary::new(eqv_commonly, |_, z| eqv(z));
/// Equal for numbers that are `=`.
pub const NUMERIC: Unary<u64> = Unary::new(numeric_commonly, |_, z| numeric(z));

#[inline]
fn eqv_commonly(_: &Context, z: Word) -> Option<u64> {
    z.to_small().map(of_small).or_else(|| z.to_flonum().map(of_double))
}

#[inline]
fn numeric_commonly(_: &Context, z: Word) -> Option<u64> {
    z.to_double().map(of_unsigned_double)
}

fn eqv(z: &Value) -> Result<u64> {
    Ok(match z.view() {
        View::Rational(q) => of_rational(q),
        View::Flonum(x) => of_double(x),
        View::ExactComplex(re, im) => of_words(Salt::Complex, &[re, im].map(of_rational)),
        View::InexactComplex(re, im) => of_words(Salt::Complex, &[re, im].map(of_double)),
        View::Bounded(x) => of_words(Salt::Bounded, &identity::of_bounded(x)),
        View::Special(special) => of_words(Salt::Special, &[special as u64]),
        // The error that any other object gives.
        _ => return numeric(z),
    })
}

fn numeric(z: &Value) -> Result<u64> {
    let z = operand::number(z, 0)?.to_complex();
    Ok(if z.im.is_zero() {
        of_point(z.re)
    } else {
        of_words(Salt::Complex, &[z.re, z.im].map(of_point))
    })
}

/// An exact number can equal only itself and one double, so it hashes as that double if there is one.
fn of_point(x: Real) -> u64 {
    match x {
        Real::Flonum(x) => of_unsigned_double(x),
        Real::Exact(q) => q.to_equal_flonum().map_or_else(|| of_rational(q), of_unsigned_double),
    }
}

#[inline]
fn of_double(x: f64) -> u64 {
    of_words(Salt::Double, &[identity::of_double(x)])
}

/// With both zeros as one.
#[inline]
fn of_unsigned_double(x: f64) -> u64 {
    of_double(if Bits::of(x).is_zero() { 0.0 } else { x })
}

#[inline]
fn of_small(n: i64) -> u64 {
    of_words(Salt::Small, &[n as u64])
}

fn of_rational(q: &Rational) -> u64 {
    match q.as_integer() {
        Some(n) => of_integer(n),
        None => of_words(Salt::Ratio, &[of_integer(&q.numerator()), of_integer(&q.denominator())]),
    }
}

#[inline]
fn of_integer(n: &Integer) -> u64 {
    let salt = if n.is_negative() { Salt::Negative } else { Salt::Natural };
    n.to_small().map_or_else(|| of_words(salt, &n.magnitude()), of_small)
}

// As a call, it adds 7% to the instructions of a short integer's hash.
#[cfg_attr(not(small), inline(always))]
fn of_words(salt: Salt, words: &[u64]) -> u64 {
    let seed = (salt as u64 | (words.len() as u64) << 8).wrapping_mul(GOLDEN);
    let absorb = |state: u64, word: &u64| mix(state ^ word);
    let (rounds, rest) = words.as_chunks::<CHAINS>();
    if rounds.is_empty() {
        return rest.iter().fold(seed, absorb);
    }
    let chains = rounds.iter().fold([seed; CHAINS], |chains, round| {
        std::array::from_fn(|index| stir(chains[index] ^ round[index]))
    });
    chains.iter().chain(rest).fold(seed, absorb)
}

/// One product, with its halves folded together: enough for a chain that `mix` will finish.
#[inline]
fn stir(word: u64) -> u64 {
    let (high, low) = limbs::wide::split(limbs::wide::product(word, GOLDEN));
    high ^ low
}

/// SplitMix64's finaliser, so that a table may use any of the hash's bits.
#[inline]
fn mix(mut word: u64) -> u64 {
    word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
