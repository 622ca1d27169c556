//! Against `i128` arithmetic and the definitions, with bits taken one at a time.

use super::bits::{self, Field};
use super::*;
use crate::limbs::testing::Operands;

/// Each side of the boundaries, and random words of every length, with both signs.
fn samples(seed: u64) -> Vec<i64> {
    let mut source = Operands::new(seed);
    let edges = [0, 1, 2, 31, 32, 61, 62, 63].map(|bits| 1u64 << bits);
    let edges = edges.into_iter().flat_map(|n| [n - 1, n, n + 1]);
    let words = edges.chain((0..64).map(|dropped| source.word() >> dropped));
    words.flat_map(|n| [n as i64, (n as i64).wrapping_neg()]).collect()
}

fn pairs(seed: u64) -> Vec<(i64, i64)> {
    let all = samples(seed);
    all.iter().flat_map(|&a| all.iter().map(move |&b| (a, b))).collect()
}

fn or_overflow(n: i128) -> Result<i64> {
    if n == i128::from(n as i64) { Ok(n as i64) } else { Err(Cause::FixnumOverflow.into()) }
}

fn bit(n: i64, index: i64) -> bool {
    i128::from(n).div_euclid(1 << index) % 2 != 0
}

fn from_bits(is_set: impl Fn(i64) -> bool) -> i64 {
    (0..WIDTH).filter(|&index| is_set(index)).map(|index| 1u64 << index).sum::<u64>() as i64
}

#[test]
fn sums_and_products_overflow_or_carry() {
    let mut source = Operands::new(1);
    let joined = |[low, high]: [i64; 2]| i128::from(low) + (i128::from(high) << 64);
    for (a, b) in pairs(2) {
        let c = source.edgy_word() as i64;
        let [x, y, z] = [a, b, c].map(i128::from);
        assert_eq!([add(a, b), sub(a, b), mul(a, b)], [x + y, x - y, x * y].map(or_overflow));
        let carried = [add_carry(a, b, c), sub_carry(a, b, c), mul_carry(a, b, c)];
        assert_eq!(carried.map(joined), [x + y + z, x - y - z, x * y + z], "{a} {b} {c}");
    }
}

#[test]
fn divisions_match_their_definitions() {
    for (n, d) in pairs(3).into_iter().filter(|&(_, d)| d != 0) {
        let (x, y) = (i128::from(n), i128::from(d));
        for (rounding, q) in [
            (Rounding::Truncate, x / y),
            (Rounding::Floor, (x * y.signum()).div_euclid(y.abs())),
            (Rounding::Euclidean, x.div_euclid(y)),
            (Rounding::Centered, (2 * x + y.abs()).div_euclid(2 * y)),
        ] {
            let r = (x - q * y) as i64;
            assert_eq!(quotient(rounding, n, d), or_overflow(q), "{rounding:?} {n} {d}");
            assert_eq!(remainder(rounding, n, d), Ok(r), "{rounding:?} {n} {d}");
            assert_eq!(divide(rounding, n, d), or_overflow(q).map(|q| [q, r]));
        }
        assert_eq!(wrapping_quotient(n, d), Ok((x / y) as i64));
    }
}

#[test]
fn roots_are_exact_next_to_squares() {
    let greatest = i64::MAX.isqrt();
    for root in samples(4).into_iter().map(|n| n.rem_euclid(greatest) + 1).chain([greatest]) {
        assert_eq!([sqrt(root * root - 1), sqrt(root * root)], [Ok(root - 1), Ok(root)]);
    }
    assert_eq!(sqrt(i64::MAX), Ok(greatest));
}

#[test]
fn counts_bits_and_shifts_match_their_definitions() {
    for n in samples(5) {
        let marks = || (0..WIDTH).filter(|&index| bit(n, index) != (n < 0));
        let count = marks().count() as i64;
        assert_eq!(bits::count(n), if n < 0 { -1 - count } else { count });
        assert_eq!(bits::length(n), marks().next_back().map_or(0, |top| top + 1));
        assert_eq!(bits::first_set(n), (0..WIDTH).find(|&index| bit(n, index)).unwrap_or(-1));
        for k in 0..WIDTH {
            let (up, down) = (i128::from(n) * (1 << k), i128::from(n).div_euclid(1 << k) as i64);
            assert_eq!(bits::is_set(n, k), Ok(bit(n, k)));
            assert_eq!(bits::is_set(n, WIDTH + k), Ok(n < 0));
            assert_eq!(bits::copy_bit(n, k, 0), Ok(from_bits(|i| i != k && bit(n, i))));
            assert_eq!(bits::copy_bit(n, k, 1), Ok(from_bits(|i| i == k || bit(n, i))));
            assert_eq!([bits::shift(n, k), bits::shift(n, -k)], [or_overflow(up), Ok(down)]);
            assert_eq!(bits::wrapping_shift(n, k), Ok(up as i64));
            let logical = from_bits(|i| i + k < WIDTH && bit(n, i + k));
            assert_eq!(bits::logical_shift_right(n, k), Ok(logical));
        }
    }
}

#[test]
fn every_field_matches_its_definition() {
    let mut source = Operands::new(6);
    for (start, end) in (0..WIDTH).flat_map(|end| (0..=end).map(move |start| (start, end))) {
        let [n, from] = [source.word() as i64, source.edgy_word() as i64];
        let (field, width) = (Field::between(n, start, end).unwrap(), end - start);
        let with = |new: &dyn Fn(i64) -> bool| {
            from_bits(|i| if (start..end).contains(&i) { new(i - start) } else { bit(n, i) })
        };
        assert_eq!(field.extract(), from_bits(|i| i < width && bit(n, start + i)));
        assert_eq!(field.replace(from), with(&|i| bit(from, i)));
        assert_eq!(field.reverse(), with(&|i| bit(n, end - 1 - i)));
        for count in [0, source.below(width as usize + 1) as i64, width] {
            let rotated = with(&|i| bit(n, start + (i - count).rem_euclid(width)));
            assert_eq!(field.rotate(count), Ok(rotated), "{n} {start} {end} {count}");
        }
        assert_eq!(field.rotate(width + 1), Err(Cause::BitIndex.at(3)));
    }
}
