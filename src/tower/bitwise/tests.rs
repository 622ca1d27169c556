//! Against num-bigint, with the fields worked out one bit at a time.

use super::field::Field;
use super::rounded_shift::ROUNDED_SHIFT;
use super::*;
use crate::error::Status;
use crate::limbs::testing::{Operands, SHAPES, big};
use num_bigint::{BigInt, BigUint};

fn value(n: &BigInt) -> Value {
    let (sign, limbs) = n.to_u64_digits();
    Integer::from_limbs(sign == num_bigint::Sign::Minus, &limbs, &Meter::idle()).unwrap().into()
}

fn word(n: u64) -> Value {
    Integer::from_u64(n, &Meter::idle()).unwrap().into()
}

fn oracle(result: Result<Value>) -> BigInt {
    let result = result.unwrap();
    let n = result.as_integer().unwrap();
    let magnitude = BigInt::from(big(&n.magnitude()));
    if n.is_negative() { -magnitude } else { magnitude }
}

/// Each side of the tag, word and limb boundaries, and every shape, with both signs.
fn samples(source: &mut Operands) -> Vec<BigInt> {
    let powers = [0u32, 61, 62, 63, 64, 127, 128, 192].map(|bits| BigInt::from(1) << bits);
    let mut all: Vec<_> = powers.iter().flat_map(|n| [n - 1, n.clone(), n + 1]).collect();
    for (shape, len) in SHAPES.into_iter().flat_map(|shape| [1, 2, 3, 9].map(|len| (shape, len))) {
        let n = BigInt::from(big(&source.shaped(shape, len)));
        all.extend([&n << (64 * source.below(3)), n]);
    }
    all.iter().flat_map(|n| [n.clone(), -n]).collect()
}

/// A bit position, half the time next to a limb boundary.
fn place(source: &mut Operands) -> u64 {
    let near_boundary = (64 * source.below(5) + source.below(3)).saturating_sub(1);
    [near_boundary, source.below(700)][source.below(2)] as u64
}

/// `n` with each bit `start + i` of a field taken from `bit(i)`.
fn with_bits(n: &BigInt, start: u64, width: u64, bit: impl Fn(u64) -> bool) -> BigInt {
    let mut result = n.clone();
    (0..width).for_each(|i| result.set_bit(start + i, bit(i)));
    result
}

#[test]
fn logic_matches_num_bigint() {
    let (ctx, mut source) = (&Context::default(), Operands::new(1));
    let all = samples(&mut source);
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let c = &all[source.below(all.len())];
        let [x, y, z] = [a, b, c].map(value);
        assert_eq!(oracle(combine(ctx, Logic::And, &x, &y)), a & b, "{a} {b}");
        assert_eq!(oracle(combine(ctx, Logic::Ior, &x, &y)), a | b, "{a} {b}");
        assert_eq!(oracle(combine(ctx, Logic::Xor, &x, &y)), a ^ b, "{a} {b}");
        assert_eq!(single::ARE_ALL_SET.apply(ctx, &x, &y), Ok(a & b == *a), "{a} {b}");
        assert_eq!(oracle(select(ctx, &x, &y, &z)), a & b | !a & c, "{a} {b} {c}");
        assert_eq!(oracle(combine_all(ctx, Logic::Xor, &[x, y, z])), a ^ b ^ c, "{a} {b} {c}");
    }
}

#[test]
fn counts_bits_and_shifts_match_num_bigint() {
    let (ctx, mut source) = (&Context::default(), Operands::new(2));
    for n in &samples(&mut source) {
        let (x, negative) = (&value(n), n < &BigInt::ZERO);
        let natural = if negative { !n } else { n.clone() };
        let count = BigInt::from(natural.magnitude().count_ones());
        assert_eq!(oracle(not(ctx, x)), !n);
        assert_eq!(oracle(count::BIT_COUNT.apply(ctx, x)), count);
        assert_eq!(
            oracle(count::SIGNED_BIT_COUNT.apply(ctx, x)),
            if negative { !count } else { count }
        );
        assert_eq!(oracle(count::LENGTH.apply(ctx, x)), natural.bits().into());
        assert_eq!(
            oracle(count::FIRST_BIT_SET.apply(ctx, x)),
            n.trailing_zeros().map_or(-1, i128::from).into()
        );
        assert_eq!(n & BigInt::from(u64::MAX), (x.as_integer().unwrap().wrapped() as u64).into());
        for [j, k] in (0..40).map(|_| [(); 2].map(|()| place(&mut source))) {
            assert_eq!(count::IS_BIT_SET.apply(ctx, x, &word(k)).unwrap(), n.bit(k), "{n} {k}");
            for bit in [0, 1] {
                let expected = with_bits(n, k, 1, |_| bit == 1);
                assert_eq!(oracle(copy_bit(ctx, x, &word(k), &word(bit))), expected, "{n} {k}");
                assert_eq!(oracle(single::copy(ctx, &word(k), x, &(bit == 1).into())), expected);
            }
            assert_eq!(single::IS_SET.apply(ctx, &word(k), x), Ok(n.bit(k)), "{n} {k}");
            let swapped = with_bits(&with_bits(n, k, 1, |_| n.bit(j)), j, 1, |_| n.bit(k));
            assert_eq!(oracle(single::swap(ctx, &word(j), &word(k), x)), swapped, "{n} {j} {k}");
            let low_bits: Vec<_> = (0..k).map(|i| n.bit(i).into()).collect();
            assert_eq!(oracle(single::assemble(ctx, &low_bits)), n - (n >> k << k));
            assert_eq!(oracle(shift::SHIFT_LEFT.apply(ctx, x, &word(k))), n << k);
            assert_eq!(oracle(shift::SHIFT_RIGHT.apply(ctx, x, &word(k))), n >> k);
            assert_eq!(oracle(shift::SHIFT.apply(ctx, x, &word(k))), n << k);
            assert_eq!(oracle(shift::SHIFT.apply(ctx, x, &value(&-BigInt::from(k)))), n >> k);
        }
    }
}

#[test]
fn a_rounded_shift_gives_the_nearest_integer() {
    let (ctx, mut source) = (&Context::default(), Operands::new(4));
    let small = (-20..20).map(BigInt::from);
    for n in samples(&mut source).into_iter().chain(small) {
        let shifted = |count: BigInt| oracle(ROUNDED_SHIFT.apply(ctx, &value(&n), &value(&count)));
        for k in (0..200).chain([n.bits(), n.trailing_zeros().unwrap_or(0) + 1]) {
            let nearest = shifted(-BigInt::from(k));
            let error = (&n - (&nearest << k)).magnitude() * 2u8;
            let against_half = error.cmp(&(BigUint::from(1u8) << k));
            assert!(against_half.is_lt() || against_half.is_eq() && !nearest.bit(0), "{n} {k}");
            assert_eq!(shifted(k.into()), &n << k);
        }
    }
}

/// With a low limit, so that a result is refused exactly when it is too large.
#[test]
fn fields_match_their_definitions_up_to_the_size_limit() {
    let (mut ctx, mut source) = (Context::default(), Operands::new(3));
    let all = samples(&mut source);
    for n in all.iter().cycle().take(30 * all.len()) {
        let [start, width, count, limit] = [(); 4].map(|()| place(&mut source));
        ctx.set_max_bits((limit + 64).max(n.bits())).unwrap();
        let (x, from) = (&value(n), &all[source.below(all.len())]);
        let check = |result: Result<Value>, expected: BigInt| {
            let case = format!("{n} {start} {width} {count} {from}");
            if expected.bits() > ctx.max_bits() {
                assert_eq!(result.err().map(|e| e.status()), Some(Status::TooLarge), "{case}");
            } else {
                assert_eq!(oracle(result), expected, "{case}");
            }
        };
        let field = Field::between(x, &word(start), &word(start + width), &Meter::idle()).unwrap();
        let old = |i: u64| n.bit(start + i);
        check(field.extract(&ctx), with_bits(&BigInt::ZERO, 0, width, old));
        check(field.replace(&ctx, &value(from)), with_bits(n, start, width, |i| from.bit(i)));
        check(field.reverse(&ctx), with_bits(n, start, width, |i| old(width - 1 - i)));
        let rotated = with_bits(n, start, width, |i| old((i + width - count % width) % width));
        check(field.rotate(&ctx, &word(count)), rotated);
        for bit in [false, true] {
            assert_eq!(field.is_all(bit), (0..width).all(|i| old(i) == bit), "{n} {start} {width}");
            check(field.fill(&ctx, bit), with_bits(n, start, width, |_| bit));
        }
        let (first, end) = (&word(start), &word(start + width));
        let same = with_bits(n, start, width, |i| from.bit(start + i));
        check(field::replace_same(&ctx, [x, &value(from), first, end]), same);
        let lowered = with_bits(n, start, width, |i| old((i + count) % width));
        check(field::rotate(&ctx, [x, &value(&-BigInt::from(count)), first, end]), lowered);
    }
}

/// Folding from the left would pass over the long operand a million times: minutes.
#[test]
fn a_million_arguments_pass_over_a_long_one_only_a_few_times() {
    let long = BigInt::from(1) << (1u32 << 24);
    let items: Vec<_> = [value(&long)].into_iter().chain((1..=1 << 20).map(word)).collect();
    let ctx = Context::default();
    // Four neighbours from a multiple of 4 cancel, which leaves the last number.
    assert!(oracle(combine_all(&ctx, Logic::Xor, &items)) == long + (1 << 20));
}
