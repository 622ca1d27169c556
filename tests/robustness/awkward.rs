//! Every table entry and every export, on every tuple from a set of awkward values.

use crate::harness::*;
use knum::{Dialect, Status};

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "0", "3", "(expt 2 64)", "-1", "-0.0", "(knum_from_bool 1)", "-7/2", "+nan.0", "(knum_exact_infinity 1)",
    "1+2i", "(make-inexact -1 0.5 2)", "10", "(- (expt 2 63))", "1", "1.7976931348623157e308", "-inf.0",
    "5e-324", "-2.5", "2.0", "64", "(- (expt 2 62) 1)", "(- (expt 2 63) 1)", "(- 1 (expt 3 700))",
    "(/ 1 (expt 10 400))", "(/ (+ (expt 2 70) 1) (expt 2 70))", "+i", "(make-rectangular 1/3 (expt 2 65))",
    "0.0-0.0i", "1e308+1e-308i", "+inf.0+nan.0i", "(make-inexact -inf.0 1 +inf.0)", "(knum_no_primary_value)",
    "(knum_undefined)", "\"1e3\"", "(knum_object)",
];

/// Singles and long floats, among a few numbers of the other kinds.
#[rustfmt::skip]
const FLOATS: &[&str] = &[
    "(to-precision 1/3 100)", "3", "(single -2.5)", "(scale-float (to-precision 1/3 64) 1000000000000000)", "0",
    "(scale-float (to-precision -3 2) -1000000000000000)", "(to-precision -0.0 65)", "(to-precision 1/3-2i 130)",
    "(to-precision +nan.0 54)", "(to-precision -inf.0 1000)", "(single 1e-45)", "(single 3e38+1e-40i)", "-7/2",
    "(make-rectangular (scale-float (to-precision 3 64) -1000000000000000) (scale-float (to-precision 5 64) 1000000000000000))",
    "(scale-float (to-precision 3 2) (- (expt 2 52) 2))", "(scale-float (to-precision 1 64) (- (expt 2 52)))",
    "(to-precision 1 1000)", "(to-precision +inf.0+nan.0i 64)", "1e300", "(expt 2 64)", "(make-inexact -1 0.5 2)",
    "(knum_exact_infinity 1)", "(knum_undefined)",
];

/// Each combination of strict, narrow and the lowest size limit. Half have a host's allocator.
fn contexts(dialect: Dialect) -> Vec<Context> {
    let plain = Settings::of(dialect);
    let settings = |bits: u32| Settings {
        strict: bits & 1 != 0,
        narrow: bits & 2 != 0,
        max_bits: if bits & 4 != 0 { LOWEST_LIMIT } else { plain.max_bits },
        hosted: bits.count_ones() % 2 == dialect as u32 % 2,
        ..plain
    };
    (0..8).map(|bits| settings(bits).context()).collect()
}

/// As `contexts`, with several precisions and modes. Half have markers.
fn float_contexts(dialect: Dialect) -> Vec<Context> {
    let formats = [(53, 0), (2, 6), (53, 3), (200, 0), (64, 4), (53, 0), (24, 5), (53, 1)];
    let with_format = |(ctx, (precision, rounding)): (&Context, (u64, u32))| {
        Settings { precision, rounding, markers: rounding % 2 == 0, ..ctx.settings }.context()
    };
    contexts(dialect).iter().zip(formats).map(with_format).collect()
}

/// Values, and the contexts that they are tried in.
type Ground = (&'static [&'static str], fn(Dialect) -> Vec<Context>);
const PLAIN: Ground = (AWKWARD, contexts);
const WITH_FLOATS: Ground = (FLOATS, float_contexts);

fn pool(sources: &[&str]) -> Pool {
    Pool::new(sources, if THOROUGH { 8000 } else { sources.len().pow(2) })
}

/// One of eight contexts, by Fibonacci hashing, so that no pattern in the calls keeps to a few.
fn pick(contexts: &[Context], turn: usize) -> &[Context] {
    std::slice::from_ref(&contexts[turn.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 61])
}

/// A call that takes longer on such short operands is stopped, and counts as endless.
const MOST_POLLS: u64 = 50;

fn check(inspector: &mut Inspector, contexts: &[Context], call: &Call) {
    for ctx in contexts {
        let trial = Trial { stop_at: Some(MOST_POLLS), ..Trial::default() };
        inspector.check(ctx, call, trial, |outcome| judge(ctx, call, outcome));
    }
}

fn judge(ctx: &Context, call: &Call, outcome: &Outcome) -> Verdict {
    require(!outcome.is(Status::OutOfMemory), "asks for more memory than there is")?;
    require(outcome.work.polls <= MOST_POLLS, "runs on")?;
    let blames = outcome.is(Status::Type) || outcome.is(Status::Domain);
    if blames && !outcome.handles.is_empty() {
        require(outcome.blamed().is_some(), "blames no argument")?;
    }
    let exists = |index| index < call.argument_count();
    require(outcome.blamed().is_none_or(exists), "blames an argument that is not there")?;
    let too_large = |result: &Number| result.is_past(ctx.settings.max_bits);
    // A second owner is not a new number.
    let limited =
        call.export.roles.contains(&Role::Context) && call.export.name != "knum_retain_in";
    require(!limited || !outcome.handles.iter().any(too_large), "passes the size limit")
}

fn check_table((sources, contexts): Ground, dialects: &[Dialect]) {
    inspect(|inspector| {
        let (pool, in_all) = (pool(sources), takes_large_samples());
        for all in dialects.iter().copied().map(contexts) {
            let calls = all[0].entries().flat_map(|entry| table_calls(&pool, entry));
            for (turn, call) in calls.enumerate() {
                check(inspector, if in_all { &all } else { pick(&all, turn) }, &call);
            }
        }
    });
}

#[test]
fn table_entries_return_in_the_first_dialects() {
    check_table(PLAIN, &DIALECTS[..3]);
}

#[test]
fn table_entries_return_in_the_other_dialects() {
    check_table(PLAIN, &DIALECTS[3..]);
}

#[test]
fn table_entries_return_on_floats() {
    check_table(WITH_FLOATS, &DIALECTS);
}

#[test]
fn exports_return() {
    check_exports(PLAIN);
}

#[test]
fn exports_return_on_floats() {
    check_exports(WITH_FLOATS);
}

fn check_exports((sources, contexts): Ground) {
    inspect(|inspector| {
        let (pool, contexts) = (pool(sources), DIALECTS.map(contexts));
        for export in EXPORTS.iter() {
            let dialects = if export.roles.contains(&Role::Context) { DIALECTS.len() } else { 1 };
            for (index, call) in pool.export_calls(export).enumerate() {
                for (dialect, all) in contexts[..dialects].iter().enumerate() {
                    check(
                        inspector,
                        if THOROUGH { all } else { pick(all, index + dialect) },
                        &call,
                    );
                }
            }
        }
    });
}
