mod huge;
mod partial;

use super::*;
use crate::limbs::fresh;
use crate::limbs::testing::{Operands, SHAPES, big, on_every_cpu_path};
use std::mem::MaybeUninit;

/// Stands on both sides of a result, and must be there afterwards.
const GUARD: u64 = 0x5555_5555_5555_5555;

/// Runs `write` on `len` limbs that hold rubbish, and checks that it stays inside them.
fn guarded(len: usize, write: impl FnOnce(&mut [u64]) -> Result<()>) -> Vec<u64> {
    let mut space = vec![GUARD; len + 16];
    write(&mut space[8..8 + len]).unwrap();
    let out = space.drain(8..8 + len).collect();
    assert_eq!(space, [GUARD; 16]);
    out
}

fn check(a: &[u64], b: &[u64]) {
    let (len, meter) = (a.len() + b.len(), Meter::idle());
    let out = guarded(len, |out| mul(out, b, a, &meter));
    let case = (a.len(), b.len(), arch::level());
    assert!(big(&out) == big(a) * big(b), "{case:?}");
    if a.len() >= b.len() && !b.is_empty() {
        let mut space = vec![MaybeUninit::new(GUARD); len];
        assert!(fresh::product(&mut space, a, b, &meter).unwrap() == out, "{case:?}");
    }
}

fn check_lengths(a_len: usize, b_len: usize) {
    for (a, b) in Operands::new((a_len * 1000 + b_len) as u64).pairs(a_len, b_len) {
        check(&a, &b);
    }
}

fn check_squares(len: usize) {
    for shape in SHAPES {
        let a = Operands::new(len as u64).shaped(shape, len);
        check(&a, &a);
    }
}

fn around(len: usize) -> [usize; 3] {
    [len - 1, len, len + 1]
}

#[test]
fn every_pair_of_short_lengths() {
    on_every_cpu_path(|| {
        for a_len in 0..=42 {
            (0..=a_len).for_each(|b_len| check_lengths(a_len, b_len));
        }
    });
}

#[test]
fn every_square_to_past_the_schoolbook_range() {
    on_every_cpu_path(|| (0..=arch::MAX_VECTOR_LIMBS + 2).for_each(check_squares));
}

/// The loops hold operands in buffers of a fixed size, and must be sound whatever the thresholds.
#[test]
fn schoolbook_loops_take_any_length() {
    on_every_cpu_path(|| {
        for len in around(128).into_iter().chain(around(arch::MAX_VECTOR_LIMBS)) {
            for (a, b) in Operands::new(1).pairs(len, len) {
                let mut out = vec![GUARD; 2 * len];
                assert!(big(schoolbook(&mut out, &a, &b)) == big(&a) * big(&b), "{len}");
                assert!(big(schoolbook(&mut out, &a, &a)) == big(&a) * big(&a), "{len}");
            }
        }
    });
}

/// A product in doubles takes 48 limbs of the shorter operand at a time.
#[test]
fn schoolbook_products_of_several_strips() {
    on_every_cpu_path(|| {
        for short in [6, 48, 96, 144].into_iter().flat_map(around) {
            for long in [short, short + 1, short + 2, 189, 190, arch::MAX_VECTOR_LIMBS] {
                for (a, b) in Operands::new(1).pairs(long, short) {
                    let mut out = vec![GUARD; long + short];
                    assert!(
                        big(schoolbook(&mut out, &a, &b)) == big(&a) * big(&b),
                        "{long} {short}"
                    );
                }
            }
        }
    });
}

#[test]
fn schoolbook_products_ignore_the_floating_point_state() {
    on_every_cpu_path(|| {
        let [a, b] = [50, 40].map(|len| Operands::new(len as u64).shaped(SHAPES[0], len));
        let expected = (big(&a) * big(&b)).to_u64_digits();
        crate::system::fpu::in_every_hostile_state(|| {
            assert!(crate::limbs::trimmed(schoolbook(&mut [GUARD; 90], &a, &b)) == expected);
        });
    });
}

#[test]
fn both_sides_of_each_threshold() {
    on_every_cpu_path(|| {
        let limits = thresholds();
        let shorts = [limits.karatsuba, limits.karatsuba_square, limits.toom3, limits.ntt_short];
        let halves = [limits.ntt / 2, limits.ntt_square / 2];
        for short in shorts.into_iter().chain(halves).flat_map(around) {
            check_squares(short);
            let near = [short, short + 1, short * 3 / 2 - 2, short * 3 / 2, 2 * short - 2];
            for long in near.into_iter().chain([2 * short - 1, 4 * short, 9 * short]) {
                check_lengths(long, short);
            }
        }
    });
}

#[test]
fn very_unbalanced_operands() {
    on_every_cpu_path(|| {
        for short in [1, 2, 3, 4, 9, 23] {
            let piece = schoolbook_piece(short);
            if short > 3 {
                around(piece).into_iter().for_each(|long| check_lengths(long, short));
            }
            let mut operands = Operands::new(2);
            check(&operands.shaped(SHAPES[0], 2 * piece + 1), &operands.shaped(SHAPES[1], short));
        }
    });
}

#[test]
fn untrimmed_operands_and_prefixes_of_one_slice() {
    on_every_cpu_path(|| {
        for len in [3, 20, 150, 700] {
            let mut a = Operands::new(3).shaped(SHAPES[0], len);
            check(&a, &a[..len - 1]);
            a[len / 3..].fill(0);
            check(&a, &a);
            check(&a, &vec![0; len]);
        }
    });
}
