use super::*;
use crate::limbs::fresh;
use crate::limbs::testing::{Operands, big, on_every_cpu_path};
use num_bigint::BigUint;
use std::mem::MaybeUninit;

/// Calls `check` with two operands of each length that a loop treats differently, and a word.
fn for_pairs(check: impl Fn(&[u64], &[u64], u64)) {
    on_every_cpu_path(|| {
        let mut operands = Operands::new(1);
        for len in (0..=50).chain([63, 64, 65, 255, 256, 300, 1027, 1235]) {
            for (a, b) in operands.pairs(len, len) {
                check(&a, &b, operands.edgy_word());
            }
        }
    });
}

/// `limb` placed just above `len` limbs.
fn above(len: usize, limb: u64) -> BigUint {
    BigUint::from(limb) << (64 * len)
}

#[test]
fn sums_and_differences() {
    for_pairs(|a, b, word| {
        let len = a.len();
        for b in [b, &b[..word as usize % (len + 1)], &b[..len.min(1)]] {
            let (mut out, mut acc) = (vec![7; len], a.to_vec());
            let carry = add(&mut out, a, b);
            assert_eq!(big(&out) + above(len, carry), big(a) + big(b));
            assert_eq!((add_assign(&mut acc, b), &acc), (carry, &out));
            let mut space = vec![MaybeUninit::new(7); len + 1];
            assert_eq!(big(fresh::sum(&mut space, a, b)), big(a) + big(b));

            acc.copy_from_slice(a);
            let borrow = sub(&mut out, a, b);
            assert_eq!(big(&out) + big(b), big(a) + above(len, borrow));
            assert_eq!((sub_assign(&mut acc, b), &acc), (borrow, &out));
            if borrow == 0 {
                assert_eq!(fresh::difference(&mut space[..len], a, b), out);
            }

            assert_eq!(distance(&mut out, a, b), big(a) < big(b));
            assert_eq!(big(&out), big(a).max(big(b)) - big(a).min(big(b)));
        }
        let mut acc = b.to_vec();
        let borrow = sub_from(&mut acc, a);
        assert_eq!(big(&acc) + big(b), big(a) + above(len, borrow));
    });
}

#[test]
fn products_with_a_word() {
    // Words of up to 52 bits have a loop of their own.
    [0, 11, 12, 45].into_iter().for_each(products_with_a_shifted_word);
}

fn products_with_a_shifted_word(shift: u32) {
    for_pairs(|a, b, word| {
        let word = word >> shift;
        let (len, product) = (a.len(), big(a) * word);
        let mut out = b.to_vec();
        let high = mul_word(&mut out, a, word);
        assert_eq!(big(&out) + above(len, high), product);

        out.copy_from_slice(a);
        let high = mul_word_assign(&mut out, word, u64::MAX);
        assert_eq!(big(&out) + above(len, high), &product + u64::MAX);

        out.copy_from_slice(b);
        let high = add_mul_word(&mut out, a, word);
        assert_eq!(big(&out) + above(len, high), &product + big(b));

        out.copy_from_slice(b);
        let high = sub_mul_word(&mut out, a, word);
        assert_eq!(big(&out) + &product, big(b) + above(len, high));
    });
}

#[test]
fn shifts() {
    for_pairs(|a, b, word| {
        let bits = (word % 64) as u32;
        let (mut out, mut acc) = (b.to_vec(), a.to_vec());
        let lost = shift_left(&mut out, a, bits);
        assert_eq!(big(&out) + above(a.len(), lost), big(a) << bits);
        assert_eq!((shift_left_assign(&mut acc, bits), &acc), (lost, &out));

        acc.copy_from_slice(a);
        let lost = shift_right(&mut out, a, bits);
        assert_eq!((big(&out) << 64) + lost, big(a) << (64 - bits));
        assert_eq!((shift_right_assign(&mut acc, bits), &acc), (lost, &out));
    });
}

#[test]
fn negation() {
    for_pairs(|a, _, _| {
        let (mut acc, modulus) = (a.to_vec(), above(a.len(), 1));
        negate_assign(&mut acc);
        assert_eq!(big(&acc), (&modulus - big(a)) % modulus);
    });
}
