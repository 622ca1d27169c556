//! Wrapped and short products, and prepared factors.

use super::{around, guarded};
use crate::limbs::mul::*;
use crate::limbs::mul_wrapped;
use crate::limbs::testing::{Operands, big, on_every_cpu_path};
use num_bigint::{BigInt, BigUint};

fn power(len: usize) -> BigUint {
    BigUint::from(1u8) << (64 * len)
}

/// Lengths on both sides of the first transform, and one with each size of point.
fn lengths() -> Vec<usize> {
    let first = wrapped_len(thresholds().ntt_prepared);
    let transforms = std::iter::successors(Some(first), |len| Some(wrapped_len(len + 1)));
    [1, 2, 7, 20, 40, 104, first - 1, first + 1].into_iter().chain(transforms.take(4)).collect()
}

#[test]
fn efficient_lengths_are_close_and_stable() {
    on_every_cpu_path(|| {
        for min in (1..5000).chain(around(ntt::MAX_TERMS)).chain(around(ntt::MAX_LEN)) {
            let len = wrapped_len(min);
            assert!(min <= len && len <= min + min / 2 && wrapped_len(len) == len, "{min}");
        }
    });
}

#[test]
fn wrapped_products() {
    on_every_cpu_path(|| {
        let (mut operands, meter) = (Operands::new(4), Meter::idle());
        for len in lengths() {
            let modulus = power(len) - 1u8;
            for (a_len, b_len) in [
                (len, len),
                (len / 2 + 1, len - 1),
                (len, 1),
                (len / 3, len / 2),
                (len, len + len / 5),
            ] {
                for (a, b) in operands.pairs(a_len, b_len) {
                    let expected = big(&a) * big(&b) % &modulus;
                    let out = guarded(len, |out| mul_wrapped(out, &a, &b, &meter));
                    assert!(big(&out) % &modulus == expected, "{len} {a_len} {b_len}");
                    let factor = Factor::new(&b, len, &meter).unwrap();
                    let out = guarded(len, |out| factor.mul_wrapped(out, &a, &meter));
                    assert!(big(&out) % &modulus == expected, "{len} {a_len} {b_len}");
                    let out = guarded(a_len + b_len, |out| factor.mul(out, &a, &meter));
                    assert!(big(&out) == big(&a) * big(&b), "{len} {a_len} {b_len}");
                }
            }
        }
    });
}

/// Lengths from one transform to the next, so some overhang the first and some do not.
/// A small build has no transforms.
#[cfg(not(small))]
#[test]
fn products_that_overhang_a_transform() {
    on_every_cpu_path(|| {
        let (mut operands, meter) = (Operands::new(7), Meter::idle());
        let below = wrapped_len(thresholds().ntt_square);
        let above = wrapped_len(below + 1);
        assert_eq!([below + 1, above - 1].map(overhang::transform_len), [below, above]);
        for full in [below + 1, below + 2]
            .into_iter()
            .chain((below + 3..above).step_by((above - below) / 8))
        {
            for (a, b) in operands.pairs(full - full / 3, full / 3).into_iter().step_by(2) {
                let factor = Factor::new(&b, overhang::transform_len(full), &meter).unwrap();
                let out = guarded(full, |out| mul(out, &a, &b, &meter));
                assert!(big(&out) == big(&a) * big(&b), "{full}");
                assert!(guarded(full, |out| factor.mul(out, &a, &meter)) == out, "{full}");
                let half = &a[..full / 2];
                let square = guarded(full / 2 * 2, |out| mul(out, half, half, &meter));
                assert!(big(&square) == big(half).pow(2), "{full}");
            }
        }
    });
}

#[test]
fn rows_times_a_matrix() {
    on_every_cpu_path(|| {
        let (mut operands, meter) = (Operands::new(5), Meter::idle());
        for len in lengths().into_iter().skip(1) {
            let (row_len, entry_len) = (len - len / 3 - 1, len / 3 + 1);
            let pairs = operands.pairs(row_len, entry_len);
            for turn in 0..pairs.len() {
                let pair = |i: usize| &pairs[(turn + i * i) % pairs.len()];
                let rows = [0, 2].map(|i| [&pair(i).0[..], &pair(i + 1).0]);
                let entries = [0, 2].map(|i| [&pair(i).1[..], &pair(i + 1).1]);
                let (rows, subtract) = (&rows[..=turn % 2], turn % 4 < 2);
                let product = MatrixProduct::new(rows.len(), row_len, entry_len);
                guarded(product.space(), |space| {
                    let sums = product.run(space, rows, entries, subtract, &meter)?;
                    assert_eq!(sums.len(), 2 * rows.len());
                    for (i, sum) in sums.enumerate() {
                        let (row, [own, other]) = (rows[i / 2], entries[i % 2]);
                        let first = BigInt::from(big(row[i % 2]) * big(own));
                        let second = BigInt::from(big(row[1 - i % 2]) * big(other));
                        let exact = if subtract { first - second } else { first + second };
                        let mask = BigInt::from(power(len + 1)) - 1;
                        assert!(BigInt::from(big(sum)) == exact & mask, "{len} {turn} {i}");
                    }
                    Ok(())
                });
            }
        }
    });
}

#[test]
fn low_and_high_products() {
    on_every_cpu_path(|| {
        let (mut operands, meter) = (Operands::new(6), Meter::idle());
        for a_len in (0..=42).chain([48, 49, 79, 80, 100]).chain(around(arch::MAX_VECTOR_LIMBS)) {
            for b_len in [a_len, a_len / 2, 5] {
                let full = a_len + b_len;
                for (a, b) in operands.pairs(a_len, b_len) {
                    let product = big(&a) * big(&b);
                    for len in [a_len, full, operands.below(full + 1)] {
                        let low = guarded(len, |out| mul_low(out, &a, &b, &meter));
                        assert_eq!(big(&low), &product % power(len));
                        let square = guarded(len, |out| mul_low(out, &a, &a, &meter));
                        assert_eq!(big(&square), big(&a).pow(2) % power(len));
                        let high = big(&guarded(len, |out| mul_high(out, &a, &b, &meter)));
                        let exact = &product / power(full - len);
                        assert!(high == exact || high + 1u8 == exact, "{a_len} {b_len} {len}");
                        let high = big(&guarded(a_len, |out| mul_high(out, &a, &a, &meter)));
                        let exact = big(&a).pow(2) / power(a_len);
                        assert!(high == exact || high + 1u8 == exact, "{a_len}");
                    }
                }
            }
        }
    });
}
