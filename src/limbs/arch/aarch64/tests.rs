//! The edges that operands of whole algorithms seldom reach.

use super::division::fold_lanes;
use super::lanes_neon::Neon;
use crate::limbs::arch::{FOLD_LANES, Lanes, MAX_DOT_TERMS, Modulus, PRIME_BITS};
use crate::limbs::testing::Operands;
use std::array::from_fn;

#[test]
fn each_folded_lane_follows_its_recurrence() {
    let mut operands = Operands::new(2);
    for weights in [[(1 << 30) - 1; 3], [3, 1 << 29, 1_000_000_007]] {
        for count in 0..5 {
            let mut block = || -> [u64; FOLD_LANES] { from_fn(|_| operands.edgy_word()) };
            let (mut sums, blocks) = (block(), Vec::from_iter((0..count).map(|_| block())));
            let [w0, w1, w2] = weights.map(u64::from);
            let step = |sum: u64, limb: u64| {
                limb % (1 << 32) + (limb >> 32) * w0 + sum % (1 << 32) * w1 + (sum >> 32) * w2
            };
            let expected = from_fn(|i| blocks.iter().rev().fold(sums[i], |s, b| step(s, b[i])));
            assert!(fold_lanes(&mut sums, &blocks, weights));
            assert_eq!(sums, expected);
        }
    }
}

type Vector = <Neon as Lanes>::Vector;
type Integers = [i128; Neon::WIDTH];

/// The lanes for one modulus, beside integer arithmetic.
struct Checker {
    lanes: Neon,
    p: i128,
    operands: Operands,
}

impl Checker {
    fn vector(&self, x: Integers) -> Vector {
        self.lanes.load(&x.map(|x| (x as f64).to_bits()), 0)
    }

    fn words(&self, x: Vector) -> [u64; Neon::WIDTH] {
        let mut words = [0; Neon::WIDTH];
        self.lanes.store(&mut words, 0, x);
        words
    }

    /// Residues of at most `percent` of the modulus, half of them at an end of that range or next
    /// to a tie in rounding.
    fn residues(&mut self, percent: i128) -> Integers {
        let bound = self.p * percent / 100;
        from_fn(|_| {
            let word = i128::from(self.operands.word());
            let tie = (word % 9 * self.p / 2 + word % 5 - 2).min(bound);
            let size = [bound - word % 3, tie, word % bound, word % bound][self.operands.below(4)];
            if self.operands.below(2) == 0 { size } else { -size }
        })
    }

    /// Checks that `x` holds integers congruent to `exact`, of at most `percent` of the modulus.
    #[track_caller]
    fn check(&self, x: Vector, exact: Integers, percent: i128) {
        for (x, exact) in self.words(x).map(f64::from_bits).into_iter().zip(exact) {
            assert!(x.fract() == 0.0 && (x as i128 - exact) % self.p == 0, "{x} {exact}");
            assert!((x as i128).abs() <= self.p * percent / 100, "{x} {exact}");
        }
    }
}

/// Repeats `test` with the least and the greatest modulus that lanes take.
fn for_extreme_moduli(test: impl Fn(&mut Checker, Neon)) {
    for p in [(1 << PRIME_BITS) - (1 << 35) + 1, (1 << PRIME_BITS) - 1] {
        let lanes = Neon::new(&Modulus::new(p));
        let mut checker = Checker { lanes, p: p.into(), operands: Operands::new(p) };
        (0..2000).for_each(|_| test(&mut checker, lanes));
    }
}

const TIGHT: i128 = 51;
const NARROW: i128 = 200;
const WIDE: i128 = 400;

#[test]
fn lanes_convert_limbs_both_ways() {
    for_extreme_moduli(|checker, lanes| {
        let limbs: [u64; Neon::WIDTH] = from_fn(|_| checker.operands.edgy_word());
        checker.check(lanes.residues(lanes.load(&limbs, 0)), limbs.map(i128::from), NARROW);
        let x = checker.residues(NARROW);
        let least = x.map(|x| x.rem_euclid(checker.p) as u64);
        assert_eq!(checker.words(lanes.limbs(checker.vector(x))), least);
    });
}

#[test]
fn lanes_reduce_and_multiply_within_their_bounds() {
    for_extreme_moduli(|checker, lanes| {
        let (x, y) = (checker.residues(WIDE), checker.residues(TIGHT));
        checker.check(lanes.narrow(checker.vector(x)), x, TIGHT);
        let product = lanes.mul(checker.vector(x), lanes.multiplier(checker.vector(y)));
        checker.check(product, from_fn(|i| x[i] * y[i]), NARROW);
    });
}

#[test]
fn lanes_sum_the_most_products() {
    // The most that a product of two tight residues leaves.
    const MULTIPLIED: i128 = 67;
    for_extreme_moduli(|checker, lanes| {
        let x: [_; MAX_DOT_TERMS] = from_fn(|_| checker.residues(TIGHT));
        let y: [_; MAX_DOT_TERMS] = from_fn(|_| checker.residues(MULTIPLIED));
        let sum = lanes.dot(&x.map(|x| checker.vector(x)), &y.map(|y| checker.vector(y)));
        let exact = from_fn(|i| x.iter().zip(&y).map(|(x, y)| x[i] * y[i]).sum());
        checker.check(sum, exact, NARROW);
    });
}
