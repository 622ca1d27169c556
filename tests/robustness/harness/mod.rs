//! Makes any call from its prototype, and checks what holds for all calls.

mod allocator;
mod call;
mod export;
mod library;
mod malloc;
mod operands;
mod script;
mod views;

pub use allocator::{Shortage, watch};
pub use call::{Argument, Call, Outcome, Tamper, Trial};
pub use export::{EXPORTS, Export, Returns, Role};
pub use library::{Context, DIALECTS, LOWEST_LIMIT, Number, Settings};
pub use operands::{Pool, table_calls};
pub use script::Scope;

use knum::Status;
use std::collections::BTreeMap;
use std::{env, thread};

pub const THOROUGH: bool = cfg!(feature = "slow-tests");
const STACK_BYTES: usize = 256 << 10;

pub fn takes_large_samples() -> bool {
    THOROUGH || env::var_os("KNUM_LARGE_SAMPLES").is_some()
}

/// The size for a quick run, for a large one or for a thorough one.
pub fn sample<T: Copy>(sizes: [T; 3]) -> T {
    sizes[usize::from(takes_large_samples()) + usize::from(THOROUGH)]
}

/// What is wrong with an outcome, if anything.
pub type Verdict = Result<(), &'static str>;

pub fn require(condition: bool, complaint: &'static str) -> Verdict {
    condition.then_some(()).ok_or(complaint)
}

/// Collects one example of each fault in each function.
#[derive(Default)]
pub struct Inspector {
    faults: BTreeMap<(String, &'static str), String>,
    calls: u64,
}

impl Inspector {
    /// Makes the call, and checks its outcome by `judge` and by the rules for all calls.
    pub fn check(
        &mut self,
        ctx: &Context,
        call: &Call,
        trial: Trial,
        judge: impl FnOnce(&Outcome) -> Verdict,
    ) {
        let live = allocator::live_bytes();
        let outcome = call.run(ctx, trial);
        let (status, blamed, work) = (outcome.status, outcome.blamed(), outcome.work);
        let verdict = require(!outcome.is(Status::Internal), "panics")
            .and(outcome.conduct)
            .and_then(|()| judge(&outcome));
        drop(outcome);
        self.calls += 1;
        if let Err(complaint) = verdict.and(require(allocator::live_bytes() == live, "leaks")) {
            self.faults.entry((call.name(), complaint)).or_insert_with(|| {
                let settings = ctx.settings;
                format!("{call:?}: status {status}, blames {blamed:?}, {work:?}\n\t{settings:?} {trial:?}")
            });
        }
    }
}

/// `inspect` twice at once. The test is told whether its contexts are to have a host's allocator.
pub fn inspect_with_each_allocator(test: impl Fn(&mut Inspector, bool) + Sync) {
    thread::scope(|scope| {
        scope.spawn(|| inspect(|inspector| test(inspector, false)));
        inspect(|inspector| test(inspector, true));
    });
}

/// Runs a test on a small stack, and fails if it found a fault or made no call.
pub fn inspect(test: impl FnOnce(&mut Inspector) + Send) {
    let mut inspector = Inspector::default();
    thread::scope(|scope| {
        let small = thread::Builder::new().stack_size(STACK_BYTES);
        small.spawn_scoped(scope, || test(&mut inspector)).unwrap();
    });
    for ((name, complaint), example) in &inspector.faults {
        println!("{name} {complaint}: {example}");
    }
    println!("{} calls", inspector.calls);
    assert!(inspector.calls > 0 && inspector.faults.is_empty());
}
