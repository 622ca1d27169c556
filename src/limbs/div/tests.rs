use super::reciprocal::WordDivisor;
use super::*;
use crate::limbs::testing::{
    Operands, SHAPES, assert_stops, big, on_every_cpu_path, takes_large_samples,
};
use crate::limbs::wide::{join, split};

/// Checks every kind of division of `n` by `d` against `n = q d + r` with `r < d`, which defines
/// it.
fn check(n: &[u64], d: &[u64]) {
    let (meter, lengths) = (Meter::idle(), (n.len(), d.len()));
    let (mut q, mut r) = (vec![0; n.len() - d.len() + 1], vec![0; d.len()]);
    div_rem(&mut q, &mut r, n, d, &meter).unwrap();
    let multiple = big(&q) * big(d);
    assert!(big(&r) < big(d) && &multiple + big(&r) == big(n), "div_rem, {lengths:?}");

    let mut alone = vec![0; q.len()];
    div_quotient(&mut alone, n, d, &meter).unwrap();
    assert!(alone == q, "div_quotient, {lengths:?}");

    let multiple = multiple.to_u64_digits();
    if multiple.len() >= d.len() {
        let mut exact = vec![0; multiple.len() - d.len() + 1];
        div_exact(&mut exact, &multiple, d, &meter).unwrap();
        assert!(big(&exact) == big(&q), "div_exact, {lengths:?}");
    }
}

/// Quotients of about `q_len` limbs, with the remainders that are hardest to tell apart.
fn check_lengths(operands: &mut Operands, q_len: usize, d_len: usize) {
    let mut pairs = operands.pairs(q_len, d_len);
    // The oracle is slow on long operands, so they take random limbs and one other pair of shapes.
    if q_len * d_len > 100_000 && !takes_large_samples() {
        let other = 1 + operands.below(pairs.len() - 1);
        pairs.swap(1, other);
        pairs.truncate(2);
    }
    for (q, d) in pairs {
        let multiple = big(&q) * big(&d);
        // One below the divisor on top makes each estimate of the quotient overflow.
        let top_heavy = (big(&d) << (64 * q_len)) - 1u32;
        for n in [&multiple + big(&d) - 1u32, multiple, top_heavy] {
            check(&n.to_u64_digits(), &d);
        }
        check(&operands.shaped(SHAPES[0], q_len + d_len - 1), &d);
    }
}

fn around(thresholds: &[usize]) -> Vec<usize> {
    thresholds.iter().flat_map(|&len| [len - 1, len, len + 1]).collect()
}

#[test]
fn reciprocals_divide_as_wide_integers_do() {
    let mut operands = Operands::new(1);
    for _ in 0..50_000 {
        let [high, low, a, b, c] = [(); 5].map(|()| operands.edgy_word());
        let high = high | 1 << 63;
        let n = join(a % high, b);
        let expected = ((n / u128::from(high)) as u64, (n % u128::from(high)) as u64);
        assert_eq!(WordDivisor::new(high).div_rem(a % high, b), expected);
        assert_eq!(WordDivisor::constant(high).div_rem(a % high, b), expected);

        let d = join(high, low);
        let top = if c % 3 == 0 { d - 1 } else { join(a, b) % d };
        let (q, r) = PairDivisor::new(high, low).div_rem(top, c);
        assert!(r < d);
        assert_eq!(big(&[low, high]) * q + r, big(&[c, split(top).1, split(top).0]));
    }
}

#[test]
fn divides_by_a_word() {
    let mut operands = Operands::new(2);
    on_every_cpu_path(|| {
        let long = 3 * lanes::THRESHOLD;
        for len in (1..word::WIDE_FOLD_THRESHOLD + 20).chain(long - 2..long + 4) {
            for shape in SHAPES {
                let n = operands.shaped(shape, len);
                let (random, shift) = (operands.word() | 1 << 63, operands.below(64));
                for d in [
                    1,
                    2,
                    3,
                    lanes::DIVISOR_LIMIT - 1,
                    lanes::DIVISOR_LIMIT + 1,
                    (random >> 34) | 1,
                    1 << 63,
                    (1 << 63) + 1,
                    u64::MAX,
                    random >> shift,
                    (random | 1) << shift,
                ] {
                    check(&n, &[d]);
                    assert_eq!(big(&[rem_word(&n, d)]), big(&n) % d);
                }
            }
        }
    });
}

#[test]
fn divides_every_short_shape() {
    let mut operands = Operands::new(3);
    on_every_cpu_path(|| {
        for q_len in 1..=narrow::MAX_LEN + 6 {
            for d_len in 1..=narrow::MAX_LEN + 6 {
                check_lengths(&mut operands, q_len, d_len);
            }
        }
    });
}

#[test]
fn corrects_estimates_from_edge_limbs() {
    let mut operands = Operands::new(4);
    for _ in 0..20_000 {
        let d_len = 2 + operands.below(narrow::MAX_LEN + 2);
        let [n, d] = [d_len + operands.below(5), d_len].map(|len| {
            let mut limbs: Vec<u64> = (0..len).map(|_| operands.edgy_word()).collect();
            limbs[len - 1] = limbs[len - 1].max(1);
            limbs
        });
        check(&n, &d);
    }
}

#[test]
fn divides_around_the_middle_thresholds() {
    let lengths = around(&[
        recursive::MIN_QUOTIENT,
        approximate::HALVING_THRESHOLD,
        recursive::THRESHOLD,
        2 * recursive::THRESHOLD,
        EXACT_FROM_TOP_THRESHOLD,
    ]);
    let mut operands = Operands::new(5);
    on_every_cpu_path(|| {
        for &q_len in &lengths {
            for &d_len in &lengths {
                check_lengths(&mut operands, q_len, d_len);
            }
        }
    });
}

#[test]
fn divides_around_the_reciprocal_thresholds() {
    let mut operands = Operands::new(6);
    on_every_cpu_path(|| {
        let (barrett, reused) = (thresholds().barrett, thresholds().barrett_reused);
        for len in [barrett - 2, barrett + 1] {
            check_lengths(&mut operands, len, len);
        }
        for len in around(&[reused, residual::WRAP_THRESHOLD]) {
            check_lengths(&mut operands, MANY_BLOCKS * len + 1, len);
        }
    });
    for block in around(&[barrett::PREPARED_THRESHOLD]) {
        check_lengths(&mut operands, 2 * block, 2 * block);
    }
    let barrett = thresholds().barrett;
    check_lengths(&mut operands, barrett, 3 * barrett + 9);
    check_lengths(&mut operands, 3 * barrett, 2 * barrett);
}

#[test]
fn divides_by_divisors_that_overhang_a_transform() {
    let mut operands = Operands::new(12);
    on_every_cpu_path(|| {
        let len = crate::limbs::wrapped_len(thresholds().ntt_prepared.max(thresholds().barrett));
        for (q_len, d_len) in [(len, len), (len + 9, len + 1), (thresholds().barrett, len + 30)] {
            check_lengths(&mut operands, q_len, d_len);
        }
    });
}

#[test]
fn divides_around_the_threshold_of_three_blocks() {
    let (mut operands, meter) = (Operands::new(11), Meter::idle());
    for len in [THREE_BLOCKS_THRESHOLD - 2, THREE_BLOCKS_THRESHOLD + 1] {
        let [n, d] = [2 * len, len].map(|len| operands.shaped(SHAPES[0], len));
        let (mut q, mut r) = (vec![0; len + 1], vec![0; len]);
        div_rem(&mut q, &mut r, &n, &d, &meter).unwrap();
        // The oracle's whole product would take too long.
        let modulus = big(&operands.shaped(SHAPES[0], 2));
        let [n_rest, d_rest, q_rest, r_rest] = [&n, &d, &q, &r].map(|limbs| {
            limbs.iter().rev().fold(big(&[]), |rest, &limb| ((rest << 64) + limb) % &modulus)
        });
        assert!(big(&r) < big(&d) && (q_rest * d_rest + r_rest) % &modulus == n_rest);
    }
}

#[test]
fn divides_very_unbalanced_operands() {
    let mut operands = Operands::new(7);
    for q_len in around(&[narrow::BLOCK, 2 * narrow::BLOCK]) {
        check_lengths(&mut operands, q_len, 3);
    }
    for short in [1, 2, 3, narrow::MAX_LEN + 1, recursive::THRESHOLD + 1] {
        check_lengths(&mut operands, short, 2500);
        check_lengths(&mut operands, 2500, short);
    }
}

#[test]
fn newton_reciprocal_is_within_its_bound() {
    let mut operands = Operands::new(8);
    on_every_cpu_path(|| {
        for len in
            around(&[3, newton::THRESHOLD, 2 * newton::THRESHOLD, residual::WRAP_THRESHOLD, 1024])
        {
            let shaped = SHAPES.map(|shape| operands.shaped(shape, len));
            for mut d in shaped.into_iter().chain([vec![0; len]]) {
                d[len - 1] |= 1 << 63;
                let mut x = vec![0; len];
                newton::invert(&mut x, &d, &Meter::idle()).unwrap();
                x.push(1);
                let unit = big(&[1]) << (128 * len);
                assert!(big(&x) * big(&d) <= unit && (big(&x) + 2u32) * big(&d) > unit, "{len}");
            }
        }
    });
}

#[test]
fn residuals_keep_their_sign_whether_or_not_they_wrap() {
    let (mut operands, meter) = (Operands::new(10), Meter::idle());
    on_every_cpu_path(|| {
        for (d_len, q_len) in [(20, 9), (1025, 9), (1025, 300), (1023, 1023)] {
            for (d, q) in operands.pairs(d_len, q_len) {
                let multiple = big(&d) * big(&q);
                let modulus = big(&[1]) << (64 * (d_len + 1));
                let residual = residual::Residual::new(&d, &meter).unwrap();
                for near in
                    [&multiple - big(&d), &multiple + big(&d), &multiple - 1u32, multiple.clone()]
                {
                    let mut u = near.to_u64_digits();
                    u.resize(d_len + q_len, 0);
                    residual.subtract(&mut u, &q, &meter).unwrap();
                    assert!(big(&u[..=d_len]) == (near + &modulus - &multiple) % &modulus);
                }
            }
        }
    });
}

#[test]
fn long_divisions_can_be_stopped() {
    let mut operands = Operands::new(9);
    let n = operands.shaped(SHAPES[0], 300_000);
    for d_len in [1, 2, narrow::MAX_LEN + 1, recursive::THRESHOLD, thresholds().barrett, n.len()] {
        let d = operands.shaped(SHAPES[0], d_len);
        let (mut q, mut r) = (vec![0; n.len() - d_len + 1], vec![0; d_len]);
        assert_stops(|meter| div_rem(&mut q, &mut r, &n, &d, meter));
    }
}
