use super::baillie_psw::{passes, passes_base_two, passes_lucas};
use super::*;
use crate::limbs::modular::{Ring, with_odd_ring};
use crate::limbs::testing::{assert_stops, big, on_every_cpu_path};
use num_bigint::BigUint;

fn by_trial(n: u64) -> bool {
    n >= 2 && (2..).take_while(|d| d * d <= n).all(|d| !n.is_multiple_of(d))
}

fn says_prime(n: &BigUint) -> bool {
    is_prime(&n.to_u64_digits(), &Meter::idle()).unwrap()
}

type Half = fn(&mut dyn Ring, &[u64], &Meter) -> Result<bool>;

fn passes_half(half: Half, n: &[u64]) -> bool {
    let (meter, mut passed) = (&Meter::idle(), false);
    with_odd_ring(n, meter, &mut |ring| half(ring, n, meter).map(|yes| passed = yes)).unwrap();
    passed
}

#[test]
fn each_half_passes_the_primes_and_just_its_known_pseudoprimes() {
    // OEIS A001262 and A217255.
    let halves: [(Half, &[u64]); 2] = [
        (passes_base_two, &[2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633]),
        (passes_lucas, &[5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519]),
    ];
    for (half, pseudoprimes) in halves {
        for n in (7..60_000).step_by(2) {
            assert_eq!(passes_half(half, &[n]), by_trial(n) || pseudoprimes.contains(&n), "{n}");
        }
    }
}

#[test]
fn words_agree_with_trial_division() {
    let around = |n: u64| n - 300..n + 300;
    for n in (0..70_000).chain(around(1 << 32)).chain(around(4_759_123_141)) {
        assert_eq!(is_prime_word(n), by_trial(n), "{n}");
    }
    // The first composites to pass to several bases (OEIS A014233), and Wieferich's squares.
    let fooling = [1_373_653, 25_326_001, 3_215_031_751, 2_152_302_898_747, 3_474_749_660_383];
    let more = [341_550_071_728_321, 3_825_123_056_546_413_051, 1093 * 1093, 3511 * 3511];
    for n in fooling.into_iter().chain(more) {
        assert!(!is_prime_word(n) && !passes(&[n], &Meter::idle()).unwrap(), "{n}");
    }
    let last: Vec<_> = (0..190).filter(|gap| is_prime_word(u64::MAX - gap)).collect();
    assert_eq!(last, [58, 82, 94, 178, 188]);
}

#[test]
fn mersenne_numbers_are_prime_at_the_known_indices() {
    const INDICES: [u64; 15] = [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279];
    on_every_cpu_path(|| {
        // The composite ones pass to base 2, so the Lucas test alone rules out those with no small factor.
        for index in (2..320).chain([521, 523, 607, 1277, 1279]).filter(|&index| by_trial(index)) {
            let n: BigUint = (big(&[1]) << index) - 1u8;
            assert_eq!(says_prime(&n), INDICES.contains(&index), "{index}");
            assert!(index < 64 || passes_half(passes_base_two, &n.to_u64_digits()));
        }
    });
}

#[test]
fn a_square_fails_the_lucas_test_though_it_has_no_discriminant() {
    let square = BigUint::pow(&((big(&[1]) << 127) - 1u8), 2);
    assert!(!passes_half(passes_lucas, &square.to_u64_digits()));
}

#[test]
fn the_next_primes_after_powers_of_two_are_the_known_ones() {
    // OEIS A013597.
    for (bits, gap) in [(1, 1), (32, 15), (63, 29), (64, 13), (128, 51), (256, 297), (1024, 643)] {
        let n: BigUint = big(&[1]) << bits;
        on_every_cpu_path(|| {
            let mut out = vec![0; bits / 64 + 2];
            next_prime(&mut out, &n.to_u64_digits(), &Meter::idle()).unwrap();
            assert_eq!(big(&out), &n + gap as u32);
        });
    }
    let mut out = [0; 2];
    next_prime(&mut out, &[LAST_WORD_PRIME], &Meter::idle()).unwrap();
    assert_eq!(out, [13, 1]);
    // The gap of 1,552 after this prime takes several runs of the sieve.
    let (start, mut out) = ([18_470_057_946_260_698_231u128 as u64, 1], [0; 3]);
    next_prime(&mut out, &start, &Meter::idle()).unwrap();
    assert_eq!(big(&out), big(&start) + 1552u32);
}

#[test]
fn the_sieve_counts_the_known_primes() {
    for (limit, count) in [(10, 4), (32_768, 3512), (100_000, 9592), (10_000_000, 664_579)] {
        let odd =
            Sieve::with(limit, &Meter::idle(), |sieve| Ok(sieve.odd_primes(0..=limit).count()));
        assert_eq!(odd, Ok(count - 1));
    }
    assert_stops(|meter| Sieve::with(10_000_000, meter, |_| Ok(())));
}
