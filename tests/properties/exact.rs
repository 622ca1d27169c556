//! Exact arithmetic.

use crate::operands::*;
use knum::{Context, Dialect, Number, Status};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};
use proptest::prelude::*;

fn any_exact() -> impl Strategy<Value = BigRational> {
    prop_oneof![integer().prop_map(BigRational::from), rational()]
}

/// The textbook recursion on continued fractions, for `0 < low <= high`.
fn simplest(low: BigRational, high: BigRational) -> BigRational {
    let whole = low.floor();
    if low.is_integer() || whole < high.floor() {
        return low.ceil();
    }
    simplest((high - &whole).recip(), (low - &whole).recip()).recip() + whole
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn field_operations(a in any_exact(), b in any_exact()) {
        let (x, y) = (Number::from(&a), Number::from(&b));
        assert_exact(&(&x + &y), &(&a + &b));
        assert_exact(&(&x - &y), &(&a - &b));
        assert_exact(&(&x * &y), &(&a * &b));
        assert_exact(&-&x, &-&a);
        assert_exact(&x.abs(), &a.abs());
        assert_exact(&call("square", &[&x]), &(&a * &a));
        assert_eq!(x.partial_cmp(&y), a.partial_cmp(&b));
        assert_exact(&call("min", &[&x, &y]), (&a).min(&b));
        assert_exact(&call("max", &[&x, &y]), (&a).max(&b));
        if !b.is_zero() {
            assert_exact(&(&x / &y), &(&a / &b));
        }
    }

    #[test]
    fn ratios_of_like_lengths(parts in any::<[i128; 4]>(), shared in any::<u64>(), bits in 16..=128u32, shared_bits in 0..64u32, small in -40..40) {
        let shared: BigInt = BigInt::from(shared >> shared_bits >> 1) + 1;
        let [a, b, c, d]: [BigInt; 4] = parts.map(|part| BigInt::from(part >> (128 - bits)) * 2 + part.count_ones() % 2);
        prop_assume!([&a, &b, &c, &d].iter().all(|part| !part.is_zero()));
        // Rounded to a multiple, a part keeps its length and shares a long divisor.
        let multiple = |n: &BigInt| n - n % &shared + n.signum() * &shared;
        let ratio = |n: &BigInt, d: &BigInt| BigRational::new(n.clone(), d.clone());
        for (p, q) in [
            (ratio(&a, &b), ratio(&c, &d)),
            (ratio(&multiple(&a), &b), ratio(&c, &multiple(&d))),
            (ratio(&a, &multiple(&b)), ratio(&c, &multiple(&d))),
            (ratio(&a, &b), ratio(&(&a + a.signum()), &(&b + b.signum()))),
            (ratio(&a, &b), ratio(&a, &b)),
            (ratio(&a, &b), exactly(f64::from(small | 1))),
        ] {
            let (x, y) = (Number::from(&p), Number::from(&q));
            assert_exact(&(&x + &y), &(&p + &q));
            assert_exact(&(&x - &y), &(&p - &q));
            assert_exact(&(&x * &y), &(&p * &q));
            assert_exact(&(&x / &y), &(&p / &q));
            assert_eq!(x.partial_cmp(&y), p.partial_cmp(&q));
        }
    }

    #[test]
    fn powers_of_words(word in any::<i64>(), shift in 0..64, twos in 0..8, length in 1..12_000u64) {
        let base: BigInt = BigInt::from(word >> shift) << twos;
        let count = length / BigInt::bits(&base).max(1);
        assert!(call("expt", &[&Number::from(&base), &count.into()]) == Number::from(&Pow::pow(&base, count)));
    }

    #[test]
    fn assignment_leaves_other_owners_alone(start in integer(), steps in prop::collection::vec((0..4, integer(), any::<bool>()), 1..8)) {
        let (mut ours, mut theirs) = (Number::from(&start), start);
        for (operation, operand, shared) in steps {
            let before = shared.then(|| (ours.clone(), theirs.clone()));
            let number = Number::from(&operand);
            match operation {
                0 => { ours += number; theirs += operand }
                1 => { ours -= number; theirs -= operand }
                2 => { ours *= number; theirs *= operand }
                _ => { ours -= Number::from(&theirs - &operand); theirs = operand }
            }
            assert_exact(&ours, &theirs.clone().into());
            if let Some((ours, theirs)) = before {
                assert_exact(&ours, &theirs.into());
            }
        }
    }

    #[test]
    fn division_families(a in any_exact(), b in any_exact(), tie in any::<bool>()) {
        prop_assume!(!b.is_zero());
        let a = if tie { (a.floor() + exactly(0.5)) * &b } else { a };
        let args = [&Number::from(&a), &Number::from(&b)];
        for ([quotient, remainder, both], define) in FAMILIES {
            let q = define(&a, &b);
            let r = &a - &q * &b;
            assert_exact(&call(quotient, &args), &q);
            assert_exact(&call(remainder, &args), &r);
            let (first, second) = pair(&R7RS, both, &args);
            assert_exact(&first, &q);
            assert_exact(&second, &r);
        }
    }

    #[test]
    fn rounding(a in any_exact(), tie in any::<bool>()) {
        let a = if tie { a.floor() + exactly(0.5) } else { a };
        let x = Number::from(&a);
        assert_exact(&call("floor", &[&x]), &a.floor());
        assert_exact(&call("ceiling", &[&x]), &a.ceil());
        assert_exact(&call("truncate", &[&x]), &a.trunc());
        let two = exactly(2.0);
        let rounded = if *a.denom() == 2.into() { (&a / &two).round() * two } else { a.round() };
        assert_exact(&call("round", &[&x]), &rounded);
        assert_exact(&call("numerator", &[&x]), &a.numer().clone().into());
        assert_exact(&call("denominator", &[&x]), &a.denom().clone().into());
    }

    #[test]
    fn divisors_and_roots(a in integer(), b in integer(), common in integer()) {
        let (a, b) = (a * &common, b * &common);
        let args = [&Number::from(&a), &Number::from(&b)];
        assert_exact(&call("gcd", &args), &a.gcd(&b).into());
        assert_exact(&call("lcm", &args), &a.lcm(&b).into());
        let (root, rest) = pair(&R7RS, "exact-integer-sqrt", &[&a.abs().into()]);
        let expected = a.abs().sqrt();
        assert_exact(&rest, &(a.abs() - &expected * &expected).into());
        assert_exact(&root, &expected.into());
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn many_arguments(items in prop::collection::vec(any_exact(), 2..7)) {
        let numbers: Vec<_> = items.iter().map(Number::from).collect();
        let args: Vec<_> = numbers.iter().collect();
        let (sum, product) = (items[1..].iter().sum::<BigRational>(), items[1..].iter().product::<BigRational>());
        assert_exact(&call("+", &args), &(&items[0] + &sum));
        assert_exact(&call("-", &args), &(&items[0] - &sum));
        assert_exact(&call("*", &args), &(&items[0] * &product));
        match items[1..].iter().position(Zero::is_zero) {
            Some(zero) => assert_eq!(R7RS.call("/", &args).unwrap_err().argument(), Some(zero + 1)),
            None => assert_exact(&call("/", &args), &(&items[0] / &product)),
        }
    }

    #[test]
    fn powers(base in rational(), exponent in -9..=9) {
        prop_assume!(!base.is_zero() || exponent >= 0);
        assert_exact(&Number::from(&base).pow(exponent), &Pow::pow(&base, exponent));
    }

    #[test]
    fn powers_that_outgrow_a_word(base in -300..300i32, exponent in 0..300u32) {
        assert_exact(&Number::from(base).pow(exponent), &Pow::pow(BigInt::from(base), exponent).into());
    }

    #[test]
    fn the_size_limit_is_exact(a in integer(), b in integer(), exponent in 0..6u32, slack in 0..3u64) {
        let (x, y, n) = (Number::from(&a), Number::from(&b), Number::from(exponent));
        for (name, other, result) in [("+", &y, &a + &b), ("*", &y, &a * &b), ("expt", &n, Pow::pow(&a, exponent))] {
            let (mut ctx, limit) = (Context::new(Dialect::R7rs), (result.bits() + slack).max(65) - 1);
            ctx.set_max_bits(limit).unwrap();
            let outcome = ctx.call(name, &[&x, other]).map(drop).map_err(|error| error.status());
            assert_eq!(outcome, if result.bits() <= limit { Ok(()) } else { Err(Status::TooLarge) });
        }
    }

    #[test]
    fn rationalize_finds_the_simplest(x in rational(), width in 0..1500usize, scale in 1..1000u32) {
        let tolerance = BigRational::new(scale.into(), BigInt::one() << width);
        let (low, high) = (x.abs() - &tolerance, x.abs() + &tolerance);
        let expected = if low.is_positive() { simplest(low, high) * x.signum() } else { Zero::zero() };
        assert_exact(&call("rationalize", &[&x.into(), &tolerance.into()]), &expected);
    }
}

#[test]
fn ratios_at_the_ends_of_half_a_word() {
    let numerators = [-(1i64 << 31) - 1, -(1 << 31), -1, 0, 1, (1 << 31) - 1, 1 << 31];
    let denominators = [1, (1 << 28) - 1, 1 << 28, (1 << 30) - 1, 1 << 30, (1i64 << 31) - 1];
    let ratios = numerators.map(|n| denominators.map(|d| BigRational::new(n.into(), d.into())));
    for p in ratios.as_flattened() {
        for q in ratios.as_flattened() {
            let (x, y) = (Number::from(p), Number::from(q));
            assert_exact(&(&x + &y), &(p + q));
            assert_exact(&(&x - &y), &(p - q));
            assert_exact(&(&x * &y), &(p * q));
            if !q.is_zero() {
                assert_exact(&(&x / &y), &(p / q));
            }
        }
    }
}
