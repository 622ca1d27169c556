//! Operands too long for the oracle, checked by their residues.

use super::guarded;
use crate::limbs::mul::*;
use crate::limbs::testing::{Operands, Shape, assert_stops, on_every_cpu_path};

/// The two largest primes below 2^64.
const MODULI: [u128; 2] = [(1 << 64) - 59, (1 << 64) - 83];

fn residue(a: &[u64], modulus: u128) -> u128 {
    a.iter().rev().fold(0, |rest, &limb| (rest << 64 | u128::from(limb)) % modulus)
}

fn check(a: &[u64], b: &[u64]) {
    let out = guarded(a.len() + b.len(), |out| mul(out, a, b, &Meter::idle()));
    for modulus in MODULI {
        let expected = residue(a, modulus) * residue(b, modulus) % modulus;
        assert_eq!(residue(&out, modulus), expected, "{:?}", (a.len(), b.len(), arch::level()));
    }
}

fn check_lengths(a_len: usize, b_len: usize) {
    let mut operands = Operands::new(7);
    for shape in [Shape::Ones, Shape::Random] {
        check(&operands.shaped(shape, a_len), &operands.shaped(shape, b_len));
    }
}

#[test]
#[cfg(not(small))]
fn every_length_of_transform_filled_and_just_passed() {
    on_every_cpu_path(|| {
        let mut len = wrapped_len(thresholds().ntt);
        while len <= 1 << 16 {
            check_lengths(len / 2, len / 2);
            check_lengths(len - len / 3 + 1, len / 3);
            let a = Operands::new(8).shaped(Shape::Runs, len / 2);
            check(&a, &a);
            len = wrapped_len(len + 1);
        }
    });
}

/// A host may have set any floating-point state, and one kind of lanes computes in doubles.
#[test]
fn any_floating_point_state() {
    on_every_cpu_path(|| {
        crate::system::fpu::in_every_hostile_state(|| check_lengths(14_000, 14_000))
    });
}

#[test]
fn long_products_can_be_stopped() {
    on_every_cpu_path(|| {
        let a = Operands::new(9).shaped(Shape::Random, 600_000);
        for (a_len, b_len) in [(600_000, 1), (100_000, 20), (20_000, 20_000), (100_000, 2_000)] {
            let (a, b) = (&a[..a_len], &a[1..=b_len]);
            assert_stops(|meter| mul(&mut vec![0; a_len + b_len], a, b, meter));
        }
    });
}

/// All-ones operands of `MAX_TERMS` limbs reach the transform's bound. One limb more needs Toom-3,
/// and the last product has the 2^30 bits of the default size limit.
#[test]
#[cfg(feature = "slow-tests")]
fn worst_cases_up_to_the_size_limit() {
    let bound = ntt::MAX_TERMS;
    on_every_cpu_path(|| {
        check_lengths(bound, bound);
        check_lengths(bound + 1, bound + 1);
        check_lengths((1 << 24) - bound, bound);
        check_lengths((1 << 24) - bound - 1, bound + 1);
        check_lengths(1 << 23, 1 << 23);
    });
}

/// The largest coefficients of either sign, on both sides of the bound for a sum of products.
#[test]
#[cfg(feature = "slow-tests")]
fn worst_cases_of_sums_of_products() {
    on_every_cpu_path(|| {
        for short in [ntt::MAX_TERMS / 2, ntt::MAX_TERMS / 2 + (1 << 10)] {
            let (x, zero) = (&vec![u64::MAX; short][..], &vec![0; short][..]);
            let product = MatrixProduct::new(1, short, short);
            let mut space = vec![0; product.space()];
            for (subtract, multiples) in [(false, [2, 1]), (true, [1, -1])] {
                let entries = [[x, if subtract { zero } else { x }], [zero, x]];
                let sums = product.run(&mut space, &[[x, x]], entries, subtract, &Meter::idle());
                for (sum, multiple) in sums.unwrap().zip::<[i8; 2]>(multiples) {
                    let mut sum = sum.to_vec();
                    if multiple < 0 {
                        crate::limbs::negate_assign(&mut sum);
                    }
                    for modulus in MODULI {
                        let square = residue(x, modulus).pow(2) % modulus;
                        let expected = u128::from(multiple.unsigned_abs()) * square % modulus;
                        assert_eq!(residue(&sum, modulus), expected);
                    }
                }
            }
        }
    });
}
