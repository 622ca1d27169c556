//! From residues modulo the three primes back to limbs, by Garner's algorithm.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use super::Shape;
use super::primes::PRIMES;
use super::twiddles::{constant, times};
use crate::limbs::arch::Lanes;
use crate::limbs::wide::{join, product};

const P0: u64 = PRIMES[0].modulus.p;
const P1: u64 = PRIMES[1].modulus.p;
const P2: u64 = PRIMES[2].modulus.p;
const P0_P1: u128 = P0 as u128 * P1 as u128;
const OVER_P0_MOD_P1: u64 = PRIMES[1].inverse_of(&PRIMES[0]);
const OVER_P0_MOD_P2: u64 = PRIMES[2].inverse_of(&PRIMES[0]);
const OVER_P1_MOD_P2: u64 = PRIMES[2].inverse_of(&PRIMES[1]);

/// Sums `carry` and the first `out.len()` coefficients, each a limb above the last, and leaves in
/// `carry` what lies above `out`. The residues are whole vectors of the inverse transforms of a
/// product, and are overwritten. If `signed`, coefficients may be negative.
pub fn recombine<L: Lanes>(
    lanes: L,
    out: &mut [u64],
    [r0, r1, r2]: [&mut [u64]; 3],
    shape: Shape,
    signed: bool,
    carry: &mut i128,
) {
    lanes.enter(
        #[inline(always)]
        |lanes| {
            to_mixed_radix(lanes, [r0, r1, r2], shape);
            *carry = if signed {
                sum::<true>(out, [r0, r1, r2], *carry)
            } else {
                sum::<false>(out, [r0, r1, r2], *carry)
            };
        },
    );
}

/// What undoes the `1 / R` of the pointwise product and the inverse transform's factor.
#[inline(always)]
fn correction<L: Lanes>(lanes: L, p: u64, shape: Shape) -> L::Vector {
    lanes.scale(constant(lanes, p - (p >> shape.depth)))
}

/// Replaces each coefficient's residues by its digits in `d0 + P0 (d1 + P1 d2)`.
#[inline(always)]
fn to_mixed_radix<L: Lanes>(lanes: L, [r0, r1, r2]: [&mut [u64]; 3], shape: Shape) {
    let l0 = lanes.with(&PRIMES[0].modulus);
    let r0_weight = l0.multiplier(correction(l0, P0, shape));
    for r0 in r0.chunks_exact_mut(L::WIDTH) {
        l0.store(r0, 0, l0.digit(l0.mul(l0.load(r0, 0), r0_weight)));
    }

    // d1 = (r1 - d0) / P0
    let l1 = lanes.with(&PRIMES[1].modulus);
    let d0_weight = l1.multiplier(constant(l1, OVER_P0_MOD_P1));
    let r1_weight = l1.multiplier(times(l1, correction(l1, P1, shape), d0_weight));
    for (r1, d0) in r1.chunks_exact_mut(L::WIDTH).zip(r0.chunks_exact(L::WIDTH)) {
        let known = l1.mul(l1.digit_residues(l1.load(d0, 0)), d0_weight);
        let digit = l1.sub(l1.mul(l1.load(r1, 0), r1_weight), known);
        l1.store(r1, 0, l1.digit(digit));
    }

    // d2 = (r2 - d0) / (P0 P1) - d1 / P1
    let l2 = lanes.with(&PRIMES[2].modulus);
    let d1_weight = l2.multiplier(constant(l2, OVER_P1_MOD_P2));
    let d0_weight = l2.multiplier(times(l2, constant(l2, OVER_P0_MOD_P2), d1_weight));
    let r2_weight = l2.multiplier(times(l2, correction(l2, P2, shape), d0_weight));
    let digits = r0.chunks_exact_mut(L::WIDTH).zip(r1.chunks_exact_mut(L::WIDTH));
    for (r2, (d0, d1)) in r2.chunks_exact_mut(L::WIDTH).zip(digits) {
        let (first, second) = (l2.load(d0, 0), l2.load(d1, 0));
        let from_d0 = l2.mul(l2.digit_residues(first), d0_weight);
        let from_d1 = l2.mul(l2.digit_residues(second), d1_weight);
        l2.store(d0, 0, l2.digit_limbs(first));
        l2.store(d1, 0, l2.digit_limbs(second));
        let digit = l2.sub(l2.mul(l2.load(r2, 0), r2_weight), l2.narrow(l2.add(from_d0, from_d1)));
        l2.store(r2, 0, l2.digit_limbs(l2.digit(digit)));
    }
}

#[inline(always)]
fn sum<const SIGNED: bool>(out: &mut [u64], [d0, d1, d2]: [&[u64]; 3], carry: i128) -> i128 {
    // The carry is the sum of the two. The first is so small that `d0` joins it with no overflow.
    let (mut small, mut wide) = (0i64, carry);
    for (((limb, &d0), &d1), &d2) in out.iter_mut().zip(d0).zip(d1).zip(d2) {
        let d2 = if SIGNED && d2 > P2 / 2 { d2.wrapping_sub(P2) } else { d2 };
        let times_d2 = |word: u64| {
            if cfg!(target_arch = "wasm32") {
                let excess = if SIGNED && (d2 as i64) < 0 { word } else { 0 };
                return product(d2, word).wrapping_sub(join(excess, 0)) as i128;
            }
            let d2 = if SIGNED { i128::from(d2 as i64) } else { i128::from(d2) };
            d2.wrapping_mul(i128::from(word))
        };
        let near = small + d0 as i64;
        let near = if SIGNED { i128::from(near) } else { i128::from(near as u64) };
        let total = product(d1, P0) as i128 + times_d2(P0_P1 as u64) + wide + near;
        (*limb, small, wide) = (total as u64, (total >> 64) as i64, times_d2((P0_P1 >> 64) as u64));
    }
    wide + i128::from(small)
}
