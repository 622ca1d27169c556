//! Products by a number-theoretic transform modulo three primes of 50 bits.
//!
//! Each limb is a coefficient, and polynomials are multiplied modulo `x^len - 1`. A length is 4,
//! 5, 6 or 7 times a power of two: the transform stops early, at *points* of that many
//! coefficients, so no length is more than a quarter above the one before.
//!
//! # Exactness
//!
//! A coefficient of the result is a sum of at most `t` products of two limbs, where `t` is the
//! length of the shorter operand, so it is below `t 2^128`. Its residues determine it while that
//! is at most the product of the primes, which is just below 2^150: see [`MAX_TERMS`].

mod layers;
mod matrices;
mod pointwise;
mod primes;
mod recombine;
mod steps;
mod transform;
mod twiddles;

pub use matrices::{matrix_product, matrix_space};

use crate::error::Result;
use crate::limbs::add_word_assign;
use crate::limbs::arch::{MAX_DOT_TERMS, MAX_WIDTH, Unfilled};
use crate::limbs::calls::add_assign;
use crate::limbs::scratch::Aligned;
use crate::meter::Meter;
use primes::PRIMES;
use std::ops::Range;
use steps::{Steps, with_steps};
use transform::Transform;
use twiddles::Twiddles;

/// The most products of limbs that one coefficient may sum. With signs, it is half as many.
pub const MAX_TERMS: usize = (1 << 22) - (1 << 10);
/// The longest transform that the primes have roots for.
pub const MAX_LEN: usize = MIN_POINT_WORDS << primes::MAX_DEPTH;

const MIN_POINT_WORDS: usize = 4;
const LEAF_POINTS: usize = 8;
/// The indices between two chances to stop.
const STEP: usize = 1024;

const _: () = {
    let two_primes = PRIMES[0].modulus.p as u128 * PRIMES[1].modulus.p as u128;
    assert!(MAX_TERMS as u128 <= ((two_primes >> 64) * PRIMES[2].modulus.p as u128) >> 64);
    assert!(2 * MIN_POINT_WORDS - 1 <= MAX_DOT_TERMS);
};

/// The shortest transform with vectors of `width` lanes: each half fills a group of leaves.
pub const fn min_len(width: usize) -> usize {
    2 * width * LEAF_POINTS * MIN_POINT_WORDS
}

/// The first length of a transform from `len` up, for `len` from [`min_len`] to [`MAX_LEN`].
pub fn next_len(len: usize) -> usize {
    len.next_multiple_of(1 << Shape::of(len).depth)
}

/// The last length of a transform up to `len`, for the same lengths.
pub fn previous_len(len: usize) -> usize {
    let shape = Shape::of(len);
    shape.point_words << shape.depth
}

/// A length, as `2^depth` points.
#[derive(Clone, Copy)]
struct Shape {
    depth: u32,
    point_words: usize,
}

impl Shape {
    fn of(len: usize) -> Self {
        let depth = (len / MIN_POINT_WORDS).ilog2();
        Self { depth, point_words: len >> depth }
    }

    fn leaves(self) -> usize {
        (1 << self.depth) / LEAF_POINTS
    }

    fn leaf_words(self) -> usize {
        LEAF_POINTS * self.point_words
    }
}

/// Runs `work` on each part of `0..len`, with a chance to stop between them. An index stands for
/// `words` words of data.
fn in_steps(
    len: usize,
    words: usize,
    meter: &Meter,
    mut work: impl FnMut(Range<usize>),
) -> Result<()> {
    for start in (0..len).step_by(STEP) {
        let steps = start..len.min(start + STEP);
        meter.charge(2 * words * steps.len())?;
        work(steps);
    }
    Ok(())
}

/// An operand's transforms modulo the three primes, for use in several products.
pub struct Spectrum {
    words: Unfilled,
    len: usize,
}

impl Spectrum {
    /// For products of length `len >= a.len() / 2`, which comes from [`next_len`].
    pub fn new(a: &[u64], len: usize, meter: &Meter) -> Result<Self> {
        let mut folded;
        let a = if a.len() <= len {
            a
        } else {
            folded = Aligned::new(len, meter)?;
            folded.copy_from_slice(&a[..len]);
            let carry = add_assign(&mut folded, &a[len..]);
            add_word_assign(&mut folded, carry);
            &folded
        };
        let shape = Shape::of(len);
        let mut words = Unfilled::new(3 * len + Twiddles::words(shape), meter)?;
        let (residues, table) = words.limbs_mut().split_at_mut(3 * len);
        with_steps(&mut |steps| {
            PRIMES.iter().zip(residues.chunks_exact_mut(len)).try_for_each(|(prime, data)| {
                Transform::new(steps, prime, shape, false, table, meter).forward(data, a)
            })
        })?;
        Ok(Self { words, len })
    }

    fn modulo(&self, prime: usize) -> &[u64] {
        &self.words.limbs()[prime * self.len..][..self.len]
    }
}

/// What [`convolve`] computes.
#[derive(Clone, Copy)]
pub enum Terms<'t> {
    /// The same slice twice is squared.
    Product(&'t [u64], &'t [u64]),
    Prepared(&'t [u64], &'t Spectrum),
}

/// Computes `terms` modulo `x^len - 1`, where `len` comes from [`next_len`], and sets `x = 2^64`
/// in the first `out.len() <= len` coefficients. Returns what lies above `out`.
pub fn convolve(out: &mut [u64], terms: Terms, len: usize, meter: &Meter) -> Result<i128> {
    let shape = Shape::of(len);
    let spare_len = match terms {
        Terms::Product(a, b) if std::ptr::eq(a, b) => 0,
        Terms::Prepared(..) => 0,
        Terms::Product(..) => len,
    };
    // A long result that fills the transform holds the last residues meanwhile.
    let held = if out.len() == len && Twiddles::words(shape) >= STEP { 2 } else { 3 };
    let mut space = Unfilled::new(held * len + spare_len + Twiddles::words(shape), meter)?;
    let (residues, rest) = space.limbs_mut().split_at_mut(held * len);
    let (spare, table) = rest.split_at_mut(spare_len);
    let mut carry = 0;
    with_steps(&mut |steps| {
        for (i, prime) in PRIMES.iter().enumerate() {
            let data = if i < held { &mut residues[i * len..][..len] } else { &mut *out };
            let down = Transform::new(steps, prime, shape, false, table, meter);
            match terms {
                Terms::Product(a, _) if spare.is_empty() => {
                    down.forward(data, a)?;
                    down.multiply(data, None)?;
                }
                Terms::Product(a, b) => {
                    down.forward(spare, b)?;
                    down.forward(data, a)?;
                    down.multiply(data, Some(spare))?;
                }
                Terms::Prepared(a, b) => {
                    down.forward(data, a)?;
                    down.multiply(data, Some(b.modulo(i)))?;
                }
            }
            Transform::new(steps, prime, shape, true, table, meter).block(data, 0)?;
        }
        carry = to_limbs(steps, out, residues, len, table, false, meter)?;
        Ok(())
    })?;
    Ok(carry)
}

/// Sets `x = 2^64` in the first `out.len()` coefficients, given their `residues` modulo each prime
/// in turn. If the last prime's are missing, they are in `out` and pass through `spare`. Returns
/// what lies above `out`.
#[inline(never)]
fn to_limbs(
    steps: &dyn Steps,
    out: &mut [u64],
    residues: &mut [u64],
    len: usize,
    spare: &mut [u64],
    signed: bool,
    meter: &Meter,
) -> Result<i128> {
    let mut carry = 0;
    let (r0, rest) = residues.split_at_mut(len);
    let (r1, r2) = rest.split_at_mut(len);
    in_steps(out.len(), 3, meter, |at| {
        let whole = at.start..at.end.next_multiple_of(MAX_WIDTH);
        let last = r2.get_mut(whole.clone()).unwrap_or_else(|| {
            spare[..at.len()].copy_from_slice(&out[at.clone()]);
            &mut spare[..at.len()]
        });
        let residues = [&mut r0[whole.clone()], &mut r1[whole], last];
        steps.recombine(&mut out[at], residues, Shape::of(len), signed, &mut carry);
    })?;
    Ok(carry)
}
