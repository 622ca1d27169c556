//! Seeded counts against the uniform distribution, and chosen words at the ends of a range.

use super::*;
use crate::context::Context;
use crate::limbs::testing::{Operands, assert_stops, big};
use num_bigint::BigUint;

const DRAWS: usize = 30_000;

fn seeded(seed: u64) -> impl Source {
    let mut ctx = Context::default();
    ctx.seed(seed);
    move |words: &mut [u64]| ctx.random_words(words)
}

/// Gives `word` first, and all ones from then on, which no word-sized range rejects.
fn starting_with(mut word: u64) -> impl Source {
    move |words: &mut [u64]| {
        words.fill_with(|| std::mem::replace(&mut word, u64::MAX));
        Ok(())
    }
}

/// Each class must come up in proportion to its weight, within five standard deviations.
#[track_caller]
fn assert_shares(weights: &[u32], mut class: impl FnMut() -> usize) {
    let mut counts = vec![0u32; weights.len()];
    (0..DRAWS).for_each(|_| counts[class()] += 1);
    for (&count, &weight) in counts.iter().zip(weights) {
        let share = f64::from(weight) / f64::from(weights.iter().sum::<u32>());
        let mean = DRAWS as f64 * share;
        assert!(
            (f64::from(count) - mean).abs() < 5.0 * (mean * (1.0 - share)).sqrt(),
            "{counts:?}"
        );
    }
}

/// Blackman and Vigna's xoshiro256++, with its state from Steele, Lea and Flood's SplitMix64.
#[test]
fn a_seed_gives_the_published_stream() {
    for seed in [0, 1, 1_234_567, u64::MAX] {
        let mut counter = seed;
        let mut s = [(); 4].map(|()| {
            counter = counter.wrapping_add(0x9e37_79b9_7f4a_7c15);
            let z = (counter ^ counter >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            z ^ z >> 31
        });
        if seed == 1_234_567 {
            assert_eq!(s[..2], [6_457_827_717_110_365_317, 3_203_168_211_198_807_973]);
        }
        let mut source = seeded(seed);
        for _ in 0..100 {
            let expected = s[0].wrapping_add(s[3]).rotate_left(23).wrapping_add(s[0]);
            assert_eq!(word(&mut source), Ok(expected as i64));
            let [a, b, c, d] = s;
            s = [a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, (b ^ d).rotate_left(45)];
        }
    }
}

/// Over three quarters of a word, a remainder would favour one third of the range, and a scaling
/// one residue in three.
#[test]
fn fixnums_are_uniform() {
    let source = &mut seeded(1);
    assert_shares(&[1; 7], || (fixnum(source, -3, 4).unwrap() + 3) as usize);
    assert_shares(&[1; 9], || {
        let offset = fixnum(source, i64::MIN, 1 << 62).unwrap().abs_diff(i64::MIN);
        (3 * (offset >> 62) + offset % 3) as usize
    });
    assert_eq!(fixnum(&mut starting_with(1), i64::MIN, i64::MAX), Ok(i64::MIN));
    assert_eq!(fixnum(&mut starting_with(u64::MAX), i64::MIN, i64::MAX), Ok(i64::MAX - 1));
}

#[test]
fn bignums_are_uniform() {
    let (source, meter) = (&mut seeded(2), &Meter::idle());
    let min = Integer::from_limbs(true, &[5, 1], meter).unwrap();
    for limbs in [&[12][..], &[3 << 62], &[0, 1], &[1 << 63, 1], &[0, 0, 3], &[u64::MAX; 4]] {
        let (max, span) = (
            min.add(&Integer::from_limbs(false, limbs, meter).unwrap(), meter).unwrap(),
            big(limbs),
        );
        assert_shares(&[1; 12], || {
            let offset = integer(source, &min, &max, meter).unwrap().sub(&min, meter).unwrap();
            assert!(!offset.is_negative());
            let offset = big(&offset.magnitude());
            let class: BigUint = &offset * 3u8 / &span * 4u8 + &offset % 4u8;
            class.try_into().unwrap()
        });
    }
    assert!(integer(source, &min, &min.add(&Integer::ONE, meter).unwrap(), meter).unwrap() == min);
    let long = Integer::ONE.shift_left(1 << 25, meter).unwrap();
    assert_stops(|meter| integer(source, &Integer::ZERO, &long, meter));
}

/// A double's weight is the gap up to the next one.
#[test]
fn doubles_are_uniform() {
    let (source, tiny) = (&mut seeded(3), 0f64.next_up());
    for (min, weights) in [
        (1.0 - f64::EPSILON, [1, 1, 2, 2]),
        (-1.0 - 2.0 * f64::EPSILON, [2, 2, 1, 1]),
        (-2.0 * tiny, [1; 4]),
        (f64::from_bits(f64::MAX.to_bits() - 4), [1; 4]),
    ] {
        let doubles: Vec<_> =
            std::iter::successors(Some(min), |x| Some(x.next_up())).take(5).collect();
        assert_shares(&weights, || {
            let x = flonum(source, min, doubles[4]).unwrap();
            doubles.iter().position(|&double| double == x).unwrap()
        });
    }
    assert_shares(&[1; 10], || (flonum(source, 0.0, 1.0).unwrap() * 10.0) as usize);
    assert_shares(&[1; 8], || {
        (flonum(source, f64::MIN, f64::MAX).unwrap() / f64::MAX * 4.0 + 4.0) as usize
    });
}

#[test]
fn the_extreme_words_stay_inside_any_range_of_doubles() {
    let mut operands = Operands::new(4);
    let edges = [0.0, 5e-324, f64::MIN_POSITIVE, 1.0, 1f64.next_up(), 1e300, f64::MAX];
    let others = (0..100).map(|_| f64::from_bits(operands.word() % f64::MAX.to_bits()));
    let ends: Vec<_> = edges.into_iter().chain(others).flat_map(|x| [x, -x]).collect();
    for &min in &ends {
        let above = ends.iter().copied().chain([min.next_up()]);
        for max in above.filter(|&max| min < max && max.is_finite()) {
            for word in [1, 2, 3, 4, u64::MAX] {
                let x = flonum(&mut starting_with(word), min, max).unwrap();
                assert!((min..max).contains(&x), "{x:e} from {min:e} to {max:e}");
            }
        }
    }
}
