use super::*;
use crate::limbs::mul::thresholds;
use crate::limbs::testing::{Operands, SHAPES, Shape, assert_stops, big, on_every_cpu_path};
use num_bigint::BigUint;

fn check(base: &BigUint, exponent: &BigUint, m: &BigUint) {
    let [b, e, modulus] = [base, exponent, m].map(BigUint::to_u64_digits);
    let expected = base.modpow(exponent, m);
    on_every_cpu_path(|| {
        let mut out = vec![0; modulus.len()];
        power_mod(&mut out, &b, &e, &modulus, &Meter::idle()).unwrap();
        assert!(big(&out) == expected, "lengths {}, {} and {}", b.len(), e.len(), modulus.len());
    });
}

#[test]
fn short_moduli_agree_with_the_oracle() {
    let mut operands = Operands::new(1);
    for len in (1..=19).chain([1, 1, 1, 2, 2, 3, 4]) {
        for (m, base) in operands.pairs(len, len) {
            let (m, base) = (big(&m), big(&base));
            let exponent_len = 1 + operands.below(3);
            let exponent = big(&operands.shaped(SHAPES[len % 4], exponent_len));
            let odd = (&m >> operands.below(m.bits() as usize)) | big(&[1]);
            let word = big(&[operands.word() >> operands.below(64)]);
            check(&base, &exponent, &m);
            check(&base.pow(3), &exponent, &(&m | big(&[1])));
            check(&(&base | big(&[1])), &exponent, &(&odd << operands.below(64 * len)));
            for base in [big(&[0]), big(&[2]), &odd - 1u8, &odd * 3u8, word] {
                check(&base, &exponent, &odd);
            }
        }
    }
}

/// Each length of a last strip and of a last block of digits, and both sides of each threshold.
#[test]
fn long_moduli_agree_with_the_oracle() {
    let mut operands = Operands::new(2);
    let mut lengths: Vec<_> = (20..34).chain([129, 239, 240, 300, 700]).collect();
    on_every_cpu_path(|| lengths.extend([thresholds().montgomery - 1, thresholds().montgomery]));
    for len in lengths {
        for shape in SHAPES {
            let m = big(&operands.shaped(shape, len)) >> operands.below(64) | big(&[1]);
            let base = big(&operands.shaped(Shape::Random, len));
            check(&base, &big(&[operands.word() >> 54 | 1]), &m);
            check(&(&m - 1u8), &big(&[7]), &m);
        }
    }
}

/// The digits of IFMA have four bits to spare at the least, and these lengths leave just those.
#[test]
fn sums_and_products_stay_right_in_the_fullest_digits() {
    let mut operands = Operands::new(3);
    for bits in
        [52 * 12 - 4, 52 * 16 - 4, 52 * 16 - 3, 52 * 22 - 4, 52 * 24 - 4, 52 * 40 - 4, 128, 512]
    {
        let m: BigUint = (big(&[1]) << bits) - 1u8 - 2 * (operands.word() >> 40);
        let (limbs, addend) = (m.to_u64_digits(), &m - 1u8);
        on_every_cpu_path(|| {
            let result = with_odd_ring(&limbs, &Meter::idle(), &mut |ring| {
                let [mut acc, mut term] = [(); 2].map(|()| vec![0; ring.width()]);
                let (mut expected, mut out) = (&m - 2u8, vec![0; limbs.len()]);
                ring.enter(&mut acc, &expected.to_u64_digits())?;
                ring.enter(&mut term, &addend.to_u64_digits())?;
                for _ in 0..60 {
                    ring.mul(&mut acc, None)?;
                    ring.add(&mut acc, &term);
                    expected = (&expected * &expected + &addend) % &m;
                    ring.leave(&mut out, &acc)?;
                    assert!(big(&out) == expected, "{bits} bits");
                }
                Ok(())
            });
            result.unwrap();
        });
    }
}

#[test]
fn powers_of_two_agree_with_the_oracle() {
    let mut operands = Operands::new(4);
    for bits in (0..200).chain((200..4000).step_by(187)).chain([20_000usize]) {
        let base = big(&operands.shaped(Shape::Random, bits / 64 + 1));
        let (m, long) = (big(&[1]) << bits, big(&[operands.word(), 1]));
        check(&(&base | big(&[1])), &long, &m);
        check(&(&base | big(&[1])), &(big(&[1]) << bits.min(300)), &m);
        for exponent in [bits.max(2) - 1, bits.max(1), 3] {
            check(&(&base * 4u8 + 2u8), &exponent.into(), &m);
        }
    }
}

#[test]
fn series_for_long_exponents_agree_with_squaring() {
    let mut operands = Operands::new(7);
    for len in (3..12).chain([17, 33, 70]) {
        for (base, exponent) in operands.pairs(len, len.min(6)) {
            let (base, exponent) = (big(&base) | big(&[1]), big(&exponent));
            for m in [64 * len, 64 * len - operands.below(64)].map(|bits| big(&[1]) << bits) {
                check(&base, &exponent, &m);
                check(&big(&[3]), &(&exponent << 64u8), &m);
            }
        }
    }
}

/// Fermat's little theorem, for exponents long enough for every width of window.
#[test]
fn multiples_of_the_order_change_nothing() {
    let mut operands = Operands::new(5);
    let (prime, base) = ((big(&[1]) << 521) - 1u8, operands.shaped(Shape::Random, 7));
    for len in [1, 3, 10, 30, 80, 200] {
        let exponent: BigUint = big(&operands.shaped(Shape::Random, len)) * (&prime - 1u8) + 1u8;
        let (mut out, m) = ([0; 9], BigUint::to_u64_digits(&prime));
        power_mod(&mut out, &base, &exponent.to_u64_digits(), &m, &Meter::idle()).unwrap();
        assert_eq!(trimmed(&out), base);
    }
}

#[test]
fn a_long_exponent_can_be_stopped_at_any_length_of_modulus() {
    let mut operands = Operands::new(6);
    let exponent = operands.shaped(Shape::Random, 5000);
    for len in [1, 2, 4, 5, 16, 100] {
        let m: Vec<_> = (0..len).map(|_| operands.word() | 1).collect();
        for base in [&[2], &m[1..]].into_iter().filter(|base| !base.is_empty()) {
            assert_stops(|meter| power_mod(&mut vec![0; len], base, &exponent, &m, meter));
        }
    }
}
