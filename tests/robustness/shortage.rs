//! Each allocation fails in turn, and each poll of the callback says "stop" in turn.

use crate::harness::*;
use knum::{Dialect, Status};

/// Values that live on the heap, or whose results do.
#[rustfmt::skip]
const BOXED: &[&str] = &[
    "(expt 3 130)", "70", "(- (expt 2 63))", "1e300", "(/ -1 (expt 7 30))", "(make-inexact 1 2 3)",
    "1/2+3i", "-1.5+1e-200i", "2", "\"#e1.5e40\"",
];

/// As `BOXED`, for a context that makes long floats.
#[rustfmt::skip]
const BOXED_FLOATS: &[&str] = &[
    "(to-precision 1/3 200)", "70", "(/ -1 (expt 7 30))", "(to-precision 1/3-2i 130)", "(single -2.5)", "\"1.5e40\"",
];

/// Operations on `a` to `d`, of `n` bits each, that can run long.
#[rustfmt::skip]
const LONG: &[&str] = &[
    "(knum_to_digits (/ a b) 10 2 (quotient n 3) 0)", "(knum_round_to_places (/ a b) (quotient n 3) 0)",
    "(format-number (/ a 3) \"%.2f\")", "(knum_read_number (join \"1_\" (number->string a)) 8127)",
    "(* a b)", "(square a)", "(* a (bit-field b 0 (quotient n 5)))", "(* a b c d)", "(knum_mul_assign a b)",
    "(floor/ (* a b) (- c))", "(quotient (* a b) c)", "(div0-and-mod0 (* a b c d) (+ c 2))",
    "(remainder (* a b) (bit-field c 0 (quotient n 7)))", "(gcd a b)", "(lcm a b c)", "(/ (* a c) (* b c))",
    "(exact-integer-sqrt (* a b))", "(expt 3 n)", "(expt -2/3 n)", "(expt 2+i n)", "(expt (expt a 3) 1/3)",
    "(+ (/ a b) (/ c d))", "(* (/ a b) (/ c d))", "(< (/ a b) (/ (+ a 1) (+ b 1)))", "(round (/ (* a b) c))",
    "(max 1.0 (/ a b) (/ (+ a 1) (+ b 1)))", "(mod (/ a b) (/ 1 c))", "(rationalize (/ a b) (/ 1 c))",
    "(* (make-rectangular a b) (make-rectangular c d))", "(/ (make-rectangular a 1) (make-rectangular c d))",
    "(sqrt (square (make-rectangular a b)))", "(magnitude (square (make-rectangular a b)))", "(sqrt (square a))",
    "(expt (expt (make-rectangular a 1) 3) 1/3)", "(log (expt 3 n) 3)", "(sin a)",
    "(cbrt (- (expt a 3)))", "(log10 (expt 10 n))", "(hypot (* 3 a) (* 4 a))",
    "(expt-mod a 5 b)", "(expt-mod a -3 (* 1024 (+ (* a 2) 1)))", "(expt-mod 3 1000000 (expt 10 (quotient n 4)))",
    "(knum_extended_gcd a b)", "(inverse-mod a (+ (* a c) 1))", "(jacobi a b)", "(exact-integer-root (* a b) 3)",
    "(integer-log (expt 7 n) 7)", "(perfect-square? (square a))", "(factorial (quotient n 5))",
    "(binomial (* 2 n) n)", "(binomial (* 99 n) (quotient n 9))", "(binomial (- a) 5)", "(round/ (* a b) c)",
    "(prime? (- (expt 2 1279) 1))", "(next-prime (expt 2 1024))",
    "(number->string a)", "(number->string (/ a b) 7)", "(knum_to_string_padded 0.1 3 0 n 0)",
    "(number->string (* a b) 2)", "(knum_to_string_padded 1.5 10 (* 2 n) 0 0)", "(knum_format (* a b) 2)",
    "(string->number (number->string a))", "(knum_from_string (number->string a 36) 36)",
    "(knum_to_text (/ a b) 10)", "(knum_integer_from_string (number->string a) 10)", "(knum_deserialize (/ a b))",
    "(knum_make_string_in (number->string (* a b) 2))",
    "(string->number (join \"#e0.\" (number->string a)))",
    "(string->number (join \"#i\" (number->string a) \"/\" (number->string b)))",
    "(to-precision (/ a b) n)", "(* (to-precision a n) (to-precision b n))", "(/ (to-precision a n) (to-precision b n))",
    "(sqrt (to-precision a n))", "(number->string (to-precision (/ a b) n))", "(floor/ (to-precision (* a b) n) c)",
    "(exp (to-precision (/ a b) (quotient n 8)))", "(log (to-precision a (quotient n 8)))",
    "(sin (to-precision 100/3 (quotient n 8)))", "(atan (to-precision (/ a b) (quotient n 8)))",
    "(expt (to-precision 1/3+2i (quotient n 16)) 1/3)", "(< (to-precision (/ a b) n) (/ a b))",
];

/// Every index below `count` if there are no more than `most`; else that many, evenly spread.
fn spread(count: u64, most: u64) -> impl Iterator<Item = u64> {
    let taken = count.min(most);
    (0..taken).map(move |index| index * (count - 1) / (taken - 1).max(1))
}

/// Fails up to `most` allocations and as many polls. Returns the undisturbed outcome.
fn disturb(inspector: &mut Inspector, ctx: &Context, call: &Call, most: u64) -> Outcome {
    let hashes = || call.operands().map(Number::hash).collect::<Vec<_>>();
    let (before, expected) = (hashes(), call.run(ctx, Trial::default()));
    for (turn, index) in spread(expected.work.allocations, most).enumerate() {
        let both = [Shortage::Only(index), Shortage::From(index)];
        for &shortage in if THOROUGH || turn == 0 { &both[..] } else { &both[..1] } {
            inspector.check(ctx, call, Trial { shortage, ..Trial::default() }, |outcome| {
                let fine = outcome.is(Status::OutOfMemory) || outcome.agrees_with(&expected);
                require(fine, "hides a failed allocation")
            });
        }
    }
    for index in spread(expected.work.polls, most) {
        inspector.check(ctx, call, Trial { stop_at: Some(index), ..Trial::default() }, |outcome| {
            require(outcome.is(Status::Interrupted), "hides an interrupt")?;
            require(outcome.work.polls == index + 1, "goes on after an interrupt")
        });
    }
    if expected.work.allocations > 0 {
        inspector.check(ctx, call, Trial::default(), |outcome| {
            require(hashes() == before, "changes an argument")?;
            require(outcome.agrees_with(&expected), "does not recover")
        });
    }
    expected
}

const MOST_ON_SHORT_OPERANDS: u64 = if THOROUGH { 400 } else { 24 };

#[test]
fn every_table_entry_survives_each_failed_allocation() {
    inspect_with_each_allocator(|inspector, hosted| {
        let pool = Pool::new(BOXED, if THOROUGH { 1000 } else { 100 });
        for dialect in DIALECTS {
            let narrow = dialect == Dialect::Kernel;
            let ctx = Settings { narrow, hosted, ..Settings::of(dialect) }.context();
            for entry in ctx.own_entries() {
                for call in table_calls(&pool, entry) {
                    disturb(inspector, &ctx, &call, MOST_ON_SHORT_OPERANDS);
                }
            }
        }
    });
}

#[test]
fn every_export_survives_each_failed_allocation() {
    inspect_with_each_allocator(|inspector, hosted| {
        let (pool, ctx) = (
            Pool::new(BOXED, sample([36, 100, 100])),
            Settings::of(Dialect::R7rs).hosted(hosted).context(),
        );
        for call in EXPORTS.iter().flat_map(|export| pool.export_calls(export)) {
            disturb(inspector, &ctx, &call, MOST_ON_SHORT_OPERANDS);
        }
    });
}

#[test]
fn calls_on_floats_survive_each_failed_allocation() {
    inspect_with_each_allocator(|inspector, hosted| {
        let pool = Pool::new(BOXED_FLOATS, sample([25, 36, 216]));
        let ctx = Settings { precision: 150, hosted, ..Settings::of(Dialect::R7rs) }.context();
        let entries = ctx.entries().flat_map(|entry| table_calls(&pool, entry));
        for call in entries.chain(EXPORTS.iter().flat_map(|export| pool.export_calls(export))) {
            disturb(inspector, &ctx, &call, MOST_ON_SHORT_OPERANDS);
        }
    });
}

/// The two allocators take samples of different sizes, and so fail different allocations. In a
/// small sample they take turns at the operations.
fn disturb_long_operations(bits: i64, most: u64, must_poll: bool) {
    inspect_with_each_allocator(|inspector, hosted| {
        let scope = Scope::with_operands(Settings::of(Dialect::R7rs).hosted(hosted), bits);
        let (first, step) = if takes_large_samples() { (0, 1) } else { (usize::from(hosted), 2) };
        for source in LONG.iter().skip(first).step_by(step) {
            let call = Call { buffer_size: 2 * bits as usize + 1, ..scope.call(source) };
            let outcome = disturb(inspector, &scope.ctx, &call, most + u64::from(hosted));
            assert_eq!(outcome.status, 0, "{source}");
            assert!(outcome.work.polls > 0 || !must_poll, "{source} cannot be stopped");
        }
    });
}

/// Past the scratch memory on the stack, and into the divide-and-conquer algorithms.
#[test]
fn operations_on_long_operands_fail_cleanly() {
    disturb_long_operations(20_000, sample([20, 50, 2000]), false);
}

/// Into the transforms, Newton's iteration and the half-gcd.
#[test]
fn operations_on_huge_operands_fail_and_stop_cleanly() {
    disturb_long_operations(500_000, sample([2, 6, 100]), true);
}

/// Each step is short, but there are many of them.
#[test]
fn a_list_of_long_numbers_can_be_stopped() {
    inspect_with_each_allocator(|inspector, hosted| {
        let scope = Scope::with_operands(Settings::of(Dialect::R7rs).hosted(hosted), 1_000_000);
        let rows = [
            ("a", "+ - * / = < min max gcd lcm bitwise-and bitwise-xor"),
            ("(/ a 2)", "+ - * / = < min max"),
            ("(make-rectangular a b)", "+ - * / ="),
        ];
        for (source, names) in rows {
            for name in names.split(' ') {
                let call = Call::apply(scope.entry(name), vec![scope.value(source); 200].into());
                let trial = Trial { stop_at: Some(0), ..Trial::default() };
                inspector.check(&scope.ctx, &call, trial, |outcome| {
                    require(outcome.is(Status::Interrupted), "cannot be stopped")
                });
            }
        }
    });
}
