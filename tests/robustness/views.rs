//! A view gives what its handle gives, and no result refers to it, whichever allocation fails.

use crate::harness::*;
use knum::{Dialect, Status};

/// Each kind of view, and the operands with which it is its own result, or a part of it.
#[rustfmt::skip]
const VALUES: &[&str] = &[
    "(expt 3 130)", "0", "1", "(- (expt 2 63))", "1e300", "-1", "(- (expt 5 200))", "7", "1/7", "+i",
    "\"12\"", "1.0",
];

/// They tell where the operand is, and not what.
const ABOUT_STORAGE: &[&str] = &["knum_heap_size", "knum_limbs", "knum_string_text"];

fn compare(inspector: &mut Inspector, ctx: &Context, call: &Call) {
    // Two views of one string are two strings.
    let strings = call.operands().filter(|x| x.text().is_some()).count();
    if strings > 1 || ABOUT_STORAGE.contains(&call.export.name) {
        return;
    }
    let (expected, mut allocations) = (call.run(ctx, Trial::default()), 0);
    let viewed = Trial { viewed: true, ..Trial::default() };
    inspector.check(ctx, call, viewed, |outcome| {
        allocations = outcome.work.allocations;
        require(outcome.agrees_with(&expected), "differs on a view")
    });
    // The copies of views come last.
    for index in allocations.saturating_sub(3)..allocations {
        inspector.check(
            ctx,
            call,
            Trial { shortage: Shortage::Only(index), ..viewed },
            |outcome| {
                let fine = outcome.is(Status::OutOfMemory) || outcome.agrees_with(&expected);
                require(fine, "hides a failed allocation")
            },
        );
    }
}

#[test]
fn every_table_entry_takes_views() {
    inspect(|inspector| {
        let pool = Pool::new(VALUES, if THOROUGH { 2000 } else { VALUES.len().pow(2) });
        for dialect in DIALECTS {
            let ctx = Settings::of(dialect).hosted(true).context();
            for entry in ctx.own_entries() {
                table_calls(&pool, entry).for_each(|call| compare(inspector, &ctx, &call));
            }
        }
    });
}

#[test]
fn every_export_takes_views() {
    inspect_with_each_allocator(|inspector, hosted| {
        let pool = Pool::new(VALUES, VALUES.len().pow(2));
        let ctx = Settings::of(Dialect::R7rs).hosted(hosted).context();
        for call in EXPORTS.iter().flat_map(|export| pool.export_calls(export)) {
            compare(inspector, &ctx, &call);
        }
    });
}
