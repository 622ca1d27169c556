use super::*;
use crate::limbs::testing::{Operands, SHAPES, assert_stops, big, on_every_cpu_path};
use crate::limbs::wide::product;
use num_bigint::BigUint;

/// Checks `n = root^2 + rest` with `rest <= 2 root`, which defines both.
fn check(n: &BigUint) {
    let limbs = n.to_u64_digits();
    let len = limbs.len().div_ceil(2);
    let (mut root, mut rest) = (vec![0; len], vec![0; len + 1]);
    sqrt_rem(&mut root, &mut rest, &limbs, &Meter::idle()).unwrap();
    let (root, rest) = (big(&root), big(&rest));
    assert!(&root * &root + &rest == *n && rest <= root * 2u32, "{} limbs", limbs.len());
}

/// The square of `root`, the next number, and the last before the next square.
fn check_near_square(root: &BigUint) {
    let square = root * root;
    [&square + 1u32, &square + root * 2u32, square].iter().for_each(check);
}

fn check_length(operands: &mut Operands, len: usize) {
    for shape in SHAPES {
        let root = big(&operands.shaped(shape, len));
        check_near_square(&root);
        check_near_square(&((root >> operands.below(64)) + 1u32));
        check(&big(&operands.shaped(shape, 2 * len)));
        check(&big(&operands.shaped(shape, 2 * len - 1)));
    }
}

#[test]
fn words_agree_with_the_standard_library() {
    let mut operands = Operands::new(1);
    for small in 0..50_000 {
        let root = operands.edgy_word() >> (32 + operands.below(8));
        for n in [small, operands.edgy_word(), root * root, (root * root).wrapping_sub(1)] {
            assert_eq!(sqrt_word(n), n.isqrt());
        }
    }
}

#[test]
fn pairs_give_back_the_root_they_were_made_from() {
    let mut operands = Operands::new(2);
    for _ in 0..50_000 {
        let root = (operands.edgy_word() ^ operands.word() >> operands.below(64) >> 1) | 1 << 63;
        let square = product(root, root);
        for n in [square, square + u128::from(operands.word()), square + 2 * u128::from(root)] {
            assert_eq!(word::sqrt_rem_pair(n, 0), (root, n - square));
        }
    }
}

/// A tangent is farthest from the curve at the ends of its interval, and closest in the middle.
#[test]
fn words_around_each_tangent_agree_with_the_standard_library() {
    for mark in 256..=1024u128 {
        let root = ((mark << 54) - 1).isqrt() as u64;
        for root in root - 300..=(root + 300).min(u32::MAX.into()) {
            for n in [root * root - 1, root * root, root * root + 2 * root] {
                assert_eq!(sqrt_word(n), n.isqrt());
            }
        }
    }
}

#[test]
#[cfg(feature = "slow-tests")]
fn every_full_word_that_is_a_square_or_one_less() {
    for root in 1u64 << 31..1 << 32 {
        assert!(sqrt_word(root * root) == root && sqrt_word(root * root + 2 * root) == root);
    }
}

#[test]
fn short_roots_meet_their_definition() {
    let mut operands = Operands::new(3);
    for len in (1..=10).cycle().take(2_000) {
        check_length(&mut operands, len);
        check(&(big(&(0..2 * len).map(|_| operands.edgy_word()).collect::<Vec<_>>()) + 1u32));
    }
}

#[test]
fn long_roots_meet_their_definition() {
    let mut operands = Operands::new(4);
    on_every_cpu_path(|| {
        for len in (5..=2 * karatsuba::THRESHOLD + 2).chain([601]) {
            check_length(&mut operands, len);
        }
    });
    check_length(&mut operands, 4_100);
}

#[test]
fn long_roots_can_be_stopped() {
    let n = Operands::new(5).shaped(SHAPES[0], 20_000);
    assert_stops(|meter| sqrt_rem(&mut vec![0; 10_000], &mut vec![0; 10_001], &n, meter));
}
