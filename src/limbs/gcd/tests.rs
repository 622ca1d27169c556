use super::*;
use crate::limbs::testing::{
    Operands, SHAPES, Shape, assert_stops, big, on_every_cpu_path, takes_large_samples,
};
use num_bigint::BigUint;
use num_integer::Integer;

fn check(a: &BigUint, b: &BigUint, expected: &BigUint) {
    let (a, b) = (a.to_u64_digits(), b.to_u64_digits());
    for (a, b) in [(&a, &b), (&b, &a)] {
        let mut out = vec![0; a.len().min(b.len())];
        gcd(&mut out, a, b, &Meter::idle()).unwrap();
        assert!(big(&out) == *expected, "lengths {} and {}", a.len(), b.len());
    }
}

/// Coprime numbers of at least `len` limbs, whose continued fraction has the given quotients.
fn coprime(len: usize, mut quotient: impl FnMut() -> BigUint) -> (BigUint, BigUint) {
    let (mut a, mut b) = (big(&[1]), big(&[1]));
    while a.bits() <= 64 * (len as u64 - 1) {
        (a, b) = (&a * quotient() + b, a);
    }
    (a, b)
}

#[test]
fn words_agree_with_the_oracle() {
    for (a, b) in (0..140).flat_map(|a| (0..140).map(move |b| (a, b))) {
        assert_eq!(gcd_word(a, b), a.gcd(&b));
    }
    let mut operands = Operands::new(1);
    for _ in 0..50_000 {
        let [factor, a, b] = [(); 3].map(|()| operands.edgy_word() >> operands.below(64));
        let (a, b) = (a.checked_mul(factor).unwrap_or(a), b.checked_mul(factor).unwrap_or(b));
        assert_eq!(gcd_word(a, b), a.gcd(&b));
    }
}

#[test]
fn short_operands_agree_with_the_oracle() {
    let mut operands = Operands::new(2);
    on_every_cpu_path(|| {
        for _ in 0..300 {
            let [a_len, b_len, factor_len] = [9, 9, 3].map(|bound| 1 + operands.below(bound));
            for (a, b) in operands.pairs(a_len, b_len) {
                let (a, b) = (big(&a), big(&b));
                let factor = big(&operands.shaped(Shape::Runs, factor_len));
                let expected = a.gcd(&b);
                check(&a, &b, &expected);
                check(&(&a * &factor), &(b * &factor), &(expected * factor));
                check(&a, &a, &a);
            }
        }
    });
}

#[test]
fn finds_the_factor_of_any_continued_fraction() {
    let mut operands = Operands::new(3);
    let top = HALF_GCD_THRESHOLD;
    for len in [3, 20, top - 1, top, top + 1, 3 * half::THRESHOLD, 7 * half::THRESHOLD] {
        let fibonacci = coprime(len, || big(&[1]));
        let words = coprime(len, || big(&[(operands.word() >> operands.below(64)).max(1)]));
        let mut with_huge_quotients = |limbs: usize, rarity: usize| {
            coprime(len, || {
                let (shape, limbs) = (SHAPES[operands.below(4)], 1 + operands.below(limbs));
                match operands.below(rarity) {
                    0 => big(&operands.shaped(shape, limbs)),
                    _ => big(&[1 + operands.below(9) as u64]),
                }
            })
        };
        let pairs =
            [fibonacci, words, with_huge_quotients(4, 10), with_huge_quotients(len / 3, 2 * len)];
        for ((a, b), factor_len) in pairs.iter().zip([1, len, 2, len / 2]) {
            let factor = big(&operands.shaped(Shape::Random, factor_len));
            on_every_cpu_path(|| {
                check(a, b, &big(&[1]));
                check(&(a * &factor), &(b * &factor), &factor);
            });
        }
    }
}

#[test]
fn long_shaped_operands_agree_with_the_oracle() {
    let mut operands = Operands::new(4);
    let top = HALF_GCD_THRESHOLD;
    for (a_len, b_len) in [(top + 9, top + 9), (2 * top, top), (top, 1), (top, 2), (top, 3)] {
        for (a, b) in operands.pairs(a_len, b_len) {
            let (a, b) = (big(&a), big(&b));
            check(&a, &b, &a.gcd(&b));
            check(&(&a + 1u32), &a, &big(&[1]));
        }
    }
}

/// The binary steps see only the ends of the numbers, and want one of them odd.
#[test]
fn operands_that_agree_at_either_end_or_share_twos() {
    let mut operands = Operands::new(7);
    on_every_cpu_path(|| {
        for len in [2, 3, 4, 7, HALF_GCD_THRESHOLD - 1, HALF_GCD_THRESHOLD] {
            for (a, b) in operands.pairs(len, len) {
                let (a, b, bits) = (big(&a), big(&b), operands.below(64 * len));
                let near = (&a + (&b >> bits), &a + (&b >> bits << bits));
                for b in [near.0, near.1, &a * 3u8 + 2u8, (&b >> bits) + 1u8, b] {
                    let (expected, twos) = (a.gcd(&b), operands.below(70));
                    check(&a, &b, &expected);
                    check(&(&a << twos), &(b << twos), &(expected << twos));
                }
            }
        }
    });
}

#[test]
fn huge_operands_have_the_gcd_that_algebra_gives() {
    // gcd(3^i - 1, 3^j - 1) = 3^gcd(i, j) - 1, and powers of distinct primes are coprime.
    let power = |base: u64, exponent: u32| big(&[base]).pow(exponent);
    let (a, b, factor) = (power(7, 200_000), power(5, 241_000), power(11, 9_000));
    on_every_cpu_path(|| check(&(&a * &factor), &(&b * &factor), &factor));
    check(&(power(3, 233_000) - 1u32), &(power(3, 144_000) - 1u32), &(power(3, 1_000) - 1u32));
}

#[test]
fn powers_of_distinct_primes_are_coprime_past_the_lean_threshold() {
    if takes_large_samples() {
        let power = |base: u64, exponent: usize| big(&[base]).pow(exponent as u32);
        let (a, b) = (power(7, 23 * LEAN_THRESHOLD), power(5, 28 * LEAN_THRESHOLD));
        let factor = power(11, 9_000);
        check(&(a * &factor), &(b * &factor), &factor);
    }
}

#[test]
fn long_gcds_can_be_stopped() {
    let mut operands = Operands::new(5);
    let [a, b] = [(); 2].map(|()| operands.shaped(Shape::Random, 5_000));
    assert_stops(|meter| gcd(&mut vec![0; a.len()], &a, &b, meter));
}

/// The symbol by the textbook's remainders and reciprocity.
fn textbook_jacobi(a: &BigUint, n: &BigUint) -> i32 {
    let (mut a, mut n, mut sign) = (a % n, n.clone(), 1);
    let low = |n: &BigUint| n.iter_u64_digits().next().unwrap();
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && matches!(low(&n) % 8, 3 | 5)) != (low(&a) % 4 == 3 && low(&n) % 4 == 3)
        {
            sign = -sign;
        }
        (a, n) = (n % &a, a);
    }
    if n == big(&[1]) { sign } else { 0 }
}

fn check_cofactor_and_symbol(a: &BigUint, b: &BigUint) {
    let ([x, y], meter) = ([a, b].map(BigUint::to_u64_digits), &Meter::idle());
    let [mut g, mut s] = [(); 2].map(|()| vec![0; y.len()]);
    let negative = gcd_cofactor(&mut g, &mut s, &x, &y, meter).unwrap();
    let (g, s) = (big(&g), big(&s));
    assert!(a.is_multiple_of(&g) && b.is_multiple_of(&g), "lengths {} and {}", x.len(), y.len());
    let multiple = if negative { &s * a + &g } else { &s * a + b - &g };
    assert!(multiple.is_multiple_of(b) && s * g * 2u8 + u8::from(negative) <= *b);
    if b.is_odd() {
        assert_eq!(jacobi(&x, &y, meter), Ok(textbook_jacobi(a, b)));
    }
}

#[test]
fn cofactors_are_least_and_symbols_agree_with_the_textbook() {
    for (a, b) in (0..70).flat_map(|a| (1..70).map(move |b| (a, b))) {
        check_cofactor_and_symbol(&big(&[a]), &big(&[b]));
        check_cofactor_and_symbol(&big(&[0, 0, a]), &big(&[0, 0, b]));
        check_cofactor_and_symbol(&big(&[a]), &big(&[(b << 40) + b]));
        check_cofactor_and_symbol(&big(&[b, a + 1]), &big(&[b, 9]));
    }
    let (mut operands, top) = (Operands::new(6), HALF_GCD_THRESHOLD);
    let short = (0..400).map(|turn| (turn % 5 + 1, turn / 5 % 5 + 1));
    for (a_len, b_len) in short.chain([(top + 9, top + 9), (3, top), (top, 2 * top), (300, 300)]) {
        for (a, b) in operands.pairs(a_len, b_len) {
            let (a, b) = (big(&a), big(&b) | big(&[1]));
            check_cofactor_and_symbol(&a, &b);
            check_cofactor_and_symbol(&(&b + 2u8), &b);
            check_cofactor_and_symbol(&(a * 6u8), &(b * 12u8));
        }
    }
    // The last word's steps add two limbs to these cofactors.
    for [(a, i), (b, j)] in [[(41, 107), (39, 109)], [(96, 86), (59, 98)], [(59, 108), (38, 122)]] {
        check_cofactor_and_symbol(&big(&[a]).pow(i), &big(&[b]).pow(j));
    }
    for rarity in [3, 1000] {
        let (a, b) = coprime(3 * top, || match operands.below(rarity) {
            0 => big(&operands.shaped(Shape::Runs, 3)),
            _ => big(&[1 + operands.below(9) as u64]),
        });
        check_cofactor_and_symbol(&a, &b);
        check_cofactor_and_symbol(&b, &a);
    }
}
