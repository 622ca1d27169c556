use super::*;
use crate::limbs::testing::{Operands, SHAPES, assert_stops, big, on_every_cpu_path};
use num_bigint::BigUint;

fn read(digits: &str, radix: u32) -> BigUint {
    let mut out = vec![0; max_limbs(digits.len(), radix)];
    from_digits(&mut out, digits.as_bytes(), radix, &Meter::idle()).unwrap();
    big(&out)
}

fn check(n: &BigUint, radix: u32) {
    let expected = n.to_str_radix(radix);
    let mut out = vec![0; max_digits(n.bits(), radix)];
    let count = to_digits(&mut out, &n.to_u64_digits(), radix, &Meter::idle()).unwrap();
    let case = (expected.len(), radix);
    assert!(out[..count] == *expected.as_bytes(), "writing {case:?}");
    assert!(read(&expected, radix) == *n, "reading {case:?}");
    assert!(read(&format!("000{}", expected.to_uppercase()), radix) == *n, "padded {case:?}");
}

/// Numbers of about `chunks` chunks: each shape, and those next to a power of the radix.
fn check_chunks(operands: &mut Operands, chunks: usize, radix: u32) {
    let digits = (chunks * Base::of(radix).digits) as u32;
    let power = BigUint::from(radix).pow(digits);
    let half = BigUint::from(radix).pow(digits / 2);
    for n in [&power - 1u32, &power + 1u32, &power / radix, &power - &half, &power + half, power] {
        check(&n, radix);
    }
    for shape in SHAPES {
        check(&big(&operands.shaped(shape, chunks)), radix);
    }
}

#[test]
fn converts_each_short_length_in_each_radix() {
    let mut operands = Operands::new(1);
    for radix in 2..=36 {
        for digits in 1..=4 * Base::of(radix).digits as u32 {
            let power = BigUint::from(radix).pow(digits);
            for n in [&power - 1u32, big(&operands.shaped(SHAPES[0], 5)) % &power + 1u32, power] {
                check(&n, radix);
            }
        }
    }
}

#[test]
fn converts_around_the_thresholds_in_each_radix() {
    let mut operands = Operands::new(2);
    for radix in 2..=36 {
        for threshold in [write::TREE_THRESHOLD, read::TREE_THRESHOLD] {
            (threshold - 1..=threshold + 1).for_each(|len| check_chunks(&mut operands, len, radix));
        }
    }
}

#[test]
fn converts_decimals_of_each_tree_shape() {
    let mut operands = Operands::new(3);
    const { assert!(2 * read::TREE_THRESHOLD > 4 * columns::MAX_CHUNKS) };
    (1..=2 * read::TREE_THRESHOLD).for_each(|chunks| check_chunks(&mut operands, chunks, 10));
}

#[test]
fn converts_long_numbers() {
    let mut operands = Operands::new(4);
    on_every_cpu_path(|| check_chunks(&mut operands, 641, 10));
    for (chunks, radix) in [(2_561, 10), (1_500, 7), (1_300, 24), (5_000, 8), (5_000, 16)] {
        check_chunks(&mut operands, chunks, radix);
    }
}

#[test]
fn reads_zeros() {
    for (count, radix) in [(1, 10), (19, 10), (9_000, 10), (64, 2), (100, 32), (9_000, 3)] {
        assert_eq!(read(&"0".repeat(count), radix), big(&[]));
        assert_eq!(read(&("0".repeat(count) + "1"), radix), big(&[1]));
    }
}

#[test]
fn bounds_are_exact_for_the_largest_numbers() {
    for radix in 2..=36 {
        for size in 1..400u32 {
            let ones = (big(&[1]) << size) - 1u32;
            assert_eq!(max_digits(size.into(), radix), ones.to_str_radix(radix).len());
            let nines = BigUint::from(radix).pow(size) - 1u32;
            assert_eq!(max_limbs(size as usize, radix), nines.to_u64_digits().len());
        }
    }
    // 2^(2^30) has 323,228,497 decimal digits: 2^30 log10(2) = 323,228,496.6.
    assert_eq!(max_digits(1 << 30, 10), 323_228_497);
    assert_eq!(max_limbs(323_228_496, 10), 1 << 24);
    assert_eq!(max_limbs(323_228_497, 10), (1 << 24) + 1);
}

#[test]
fn a_run_of_digits_ends_at_any_other_byte() {
    for radix in 2..=36 {
        assert_eq!(digit_run(b"", radix), 0);
        for (byte, position) in (0..=u8::MAX).flat_map(|byte| (0..35).map(move |at| (byte, at))) {
            let mut text = [b'1'; 35];
            text[position] = byte;
            let expected = if char::from(byte).is_digit(radix) { text.len() } else { position };
            for len in [position + 1, text.len()] {
                assert_eq!(
                    digit_run(&text[..len], radix),
                    expected.min(len),
                    "{byte} in radix {radix}"
                );
            }
        }
    }
}

#[test]
fn long_conversions_can_be_stopped() {
    let (n, digits) = (vec![u64::MAX; 200_000], vec![b'1'; 4_000_000]);
    for radix in [10, 16] {
        let mut text = vec![0; max_digits(64 * n.len() as u64, radix)];
        assert_stops(|meter| to_digits(&mut text, &n, radix, meter));
        let mut limbs = vec![0; max_limbs(digits.len(), radix)];
        assert_stops(|meter| from_digits(&mut limbs, &digits, radix, meter));
    }
}
