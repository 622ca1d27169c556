//! What needs no memory takes none.

use crate::harness::*;
use knum::Dialect;

fn check_allocations(most: u64, rows: &[(&str, &str)]) {
    inspect_with_each_allocator(|inspector, hosted| {
        for bits in [200, 40_000] {
            let scope = Scope::with_operands(Settings::of(Dialect::R7rs).hosted(hosted), bits);
            for (source, expected) in rows {
                let expected = [scope.value(expected)];
                inspector.check(&scope.ctx, &scope.call(source), Trial::default(), |outcome| {
                    require(outcome.handles == expected, "gives another answer")?;
                    require(outcome.work.allocations <= most, "allocates")
                });
            }
        }
    });
}

#[test]
fn assignments_that_fit_their_storage_allocate_nothing() {
    check_allocations(
        0,
        &[
            ("(knum_sub_assign a 12345)", "(- a 12345)"),
            ("(knum_add_assign a (- b))", "(- a b)"),
            ("(knum_sub_assign a b)", "(- a b)"),
            ("(knum_decrement a)", "(- a 1)"),
            ("(knum_add_assign 1 2)", "3"),
            ("(knum_mul_assign 1.5 2.0)", "3.0"),
        ],
    );
}

#[test]
#[cfg_attr(small, ignore = "a small build has no shortcuts for a word")]
fn a_bignum_and_a_word_with_a_small_result_allocate_nothing() {
    check_allocations(
        0,
        &[
            ("(knum_floor_remainder (+ (* a 1000) 7) 1000)", "7"),
            ("(knum_truncate_remainder (- (* a -1000) 7) 1000)", "-7"),
            ("(knum_gcd (* 6 (+ (* a 35) 1)) 210)", "6"),
            ("(knum_bitwise_and (+ (* a 256) 77) 255)", "77"),
            ("(knum_mul a 0)", "0"),
            ("(knum_min a 5)", "5"),
            ("(< 5 a)", "(knum_from_bool 1)"),
        ],
    );
}

#[test]
fn a_bignum_and_a_word_allocate_only_their_result() {
    check_allocations(
        1,
        &[
            ("(knum_add (- a 5) 5)", "a"),
            ("(knum_sub 5 (- 5 a))", "a"),
            ("(knum_mul a 3)", "(+ a a a)"),
            ("(knum_truncate_quotient (+ (* a 10) 3) 10)", "a"),
            ("(knum_floor_quotient (+ (* a 10) 3) 10)", "a"),
            ("(knum_add_assign a b)", "(+ a b)"),
            ("(knum_mul_assign a 3)", "(+ a a a)"),
        ],
    );
}

/// 10,000! has 1,851 limbs, and growing by an eighth reaches that in under 60 steps.
#[test]
fn an_accumulator_grows_by_a_fraction_of_its_size() {
    unsafe extern "C" {
        safe fn knum_mul_assign(ctx: usize, acc: &mut Number, b: Number) -> i32;
        safe fn knum_add_assign(ctx: usize, acc: &mut Number, b: Number) -> i32;
    }
    let mut total = Number::from(1);
    let ((), usage) = watch(Shortage::Never, || {
        for factor in 1..=10_000 {
            assert_eq!(knum_mul_assign(0, &mut total, factor.into()), 0);
            assert_eq!(knum_add_assign(0, &mut total, 0.into()), 0);
        }
    });
    assert!(total.is_past(118_458) && !total.is_past(118_459));
    assert!(usage.allocations < 60, "{usage:?}");
}
