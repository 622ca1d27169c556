//! The two hashes. Neither depends on a dialect or allocates, and neither has a key.

use super::dispatch::Unary;
use super::identity;
use super::operand;
use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::flonum::{Bits, Rounded};
use crate::kinds::real::Real;
use crate::limbs;
use crate::limbs::floating::Span;
use crate::limbs::wide::funnel_right;
use crate::value::Word;
use crate::value::{Float, Integer, Rational, Value, View};

/// Limbs go round this many chains, whose multiplications overlap.
const CHAINS: usize = 4;
/// 2^64 over the golden ratio.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// A number with so many twos in it hashes as its odd part and that count, since a long float's
/// exponent can stand for more zeros than could ever be hashed.
const FAR_TWOS: u64 = 1 << 16;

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
    Float,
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
        View::Float(x) => of_float(x),
        View::FloatComplex(re, im) => of_words(Salt::Complex, &[re, im].map(of_float)),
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

/// A number hashes as the double that it equals, if there is one, and otherwise as the exact number.
fn of_point(x: Real) -> u64 {
    match x {
        Real::Flonum(x) => of_unsigned_double(x),
        Real::Exact(q) => q.to_equal_flonum().map_or_else(|| of_exact(q), of_unsigned_double),
        Real::Float(x) => of_span(x.span(&mut 0)),
    }
}

#[inline]
fn of_exact(q: &Rational) -> u64 {
    #[inline(never)]
    fn if_far(q: &Rational) -> Option<u64> {
        let (n, d) = q.parts();
        let (zeros, below) = (n.trailing_zeros()?, d.bit_length() - 1);
        let odd = || of_shifted(n.is_negative(), &n.magnitude(), -(zeros as i64));
        (zeros + below >= FAR_TWOS && d.is_power_of_two())
            .then(|| of_words(Salt::Float, &[odd(), zeros.wrapping_sub(below)]))
    }
    let may_be_far = has::LONG_FLOATS && q.heap_limbs() as u64 > FAR_TWOS / 64;
    may_be_far.then(|| if_far(q)).flatten().unwrap_or_else(|| of_rational(q))
}

/// `of_point`, with no exact number made.
#[inline(never)]
fn of_span(x: Span) -> u64 {
    let nearest = Rounded::from_span(x);
    if nearest.error.is_eq() {
        return of_unsigned_double(nearest.value);
    }
    let (twos, unit) = (x.order - x.significant_bits() as i64, x.order - 64 * x.limbs.len() as i64);
    let times = |twos: i64| of_shifted(x.negative, x.limbs, unit + twos);
    match twos {
        _ if twos.unsigned_abs() >= FAR_TWOS => of_words(Salt::Float, &[times(-twos), twos as u64]),
        0.. => times(0),
        _ => of_words(Salt::Ratio, &[times(-twos), of_shifted(false, &[1], -twos)]),
    }
}

/// `of_integer` of a trimmed magnitude times `2^twos`, which is whole.
#[inline(never)]
fn of_shifted(negative: bool, magnitude: &[u64], twos: i64) -> u64 {
    let own = |index: i64| {
        usize::try_from(index).ok().and_then(|index| magnitude.get(index)).map_or(0, |&limb| limb)
    };
    let limb = |index: usize| {
        let bit = 64 * index as i64 - twos;
        funnel_right(own((bit >> 6) + 1), own(bit >> 6), bit as u32)
    };
    let len = ((limbs::bit_length(magnitude) as i64 + twos) as u64).div_ceil(64) as usize;
    if len == 1 && limb(0) < (1 << 62) + u64::from(negative) {
        return of_small(if negative { -(limb(0) as i64) } else { limb(0) as i64 });
    }
    let rounds =
        (0..len / CHAINS).map(|round| std::array::from_fn(|index| limb(CHAINS * round + index)));
    of_rounds(salt_of(negative), len, rounds, (len - len % CHAINS..len).map(limb))
}

#[inline(never)]
fn of_float(x: Float) -> u64 {
    let limb = &mut 0;
    let ([format, order, sign], limbs) = identity::of_float(x, limb);
    of_words(Salt::Float, &[format, order, sign, of_words(Salt::Float, limbs)])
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
    n.to_small().map_or_else(|| of_words(salt_of(n.is_negative()), &n.magnitude()), of_small)
}

#[inline]
fn salt_of(negative: bool) -> Salt {
    if negative { Salt::Negative } else { Salt::Natural }
}

// As a call, it adds 7% to the instructions of a short integer's hash.
#[cfg_attr(not(small), inline(always))]
fn of_words(salt: Salt, words: &[u64]) -> u64 {
    let (rounds, rest) = words.as_chunks::<CHAINS>();
    of_rounds(salt, words.len(), rounds.iter().copied(), rest.iter().copied())
}

// It is the whole of its callers.
#[inline(always)]
fn of_rounds(
    salt: Salt,
    len: usize,
    rounds: impl Iterator<Item = [u64; CHAINS]>,
    rest: impl Iterator<Item = u64>,
) -> u64 {
    let seed = (salt as u64 | (len as u64) << 8).wrapping_mul(GOLDEN);
    let absorb = |state: u64, word: u64| mix(state ^ word);
    if len < CHAINS {
        return rest.fold(seed, absorb);
    }
    let chains = rounds.fold([seed; CHAINS], |chains, round| {
        std::array::from_fn(|index| stir(chains[index] ^ round[index]))
    });
    rest.fold(chains.into_iter().fold(seed, absorb), absorb)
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
