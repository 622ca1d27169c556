//! Builds each program in `c-tests/` and runs it against the shared library.
//!
//! `KNUM_C_TEST=name` runs only those whose names contain `name`, and `SKIPPED_TESTS="a b"` leaves
//! some out.

#[path = "support/c.rs"]
mod c;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, fs, panic, thread};

const GENERATED_HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/knum.h"));

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

/// The harness and knum-calc's evaluator, compiled once.
fn harness_objects() -> Vec<PathBuf> {
    let mut sources = [c::files("c-tests/support", "c"), c::files("examples/calc", "c")].concat();
    sources.retain(|path| stem(path) != "main");
    c::succeed(c::compiler().arg("-c").args(&sources).current_dir(c::scratch()));
    sources.iter().map(|path| c::scratch().join(stem(path)).with_extension("o")).collect()
}

/// The `knum_` names that C source calls or takes the address of, outside comments and strings.
fn names_in(source: &str) -> Vec<String> {
    let code: String =
        source.split("/*").map(|part| part.split_once("*/").map_or(part, |p| p.1)).collect();
    let code: String = code.replace("\\\"", "").replace("'\"'", "").split('"').step_by(2).collect();
    let words = code.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
    words.filter(|word| word.starts_with("knum_")).map(str::to_owned).collect()
}

/// Writes past the harness, which hides what a passing test prints.
fn report_skipped(program: &str, what: &str) {
    let line = format!("skipped: c-tests/{program}.c: {what}\n");
    io::stderr().write_all(line.as_bytes()).unwrap();
}

fn run(source: &Path, objects: &[PathBuf]) {
    let (name, inputs) = (stem(source), [objects, &[source.to_owned()]].concat());
    let skipped =
        env::var("SKIPPED_TESTS").unwrap_or_default() + " " + c::platform("skipped_tests");
    if skipped.split(' ').any(|each| each == name) {
        return report_skipped(name, "all of it");
    }
    let report = c::succeed(&mut c::wrapped(&c::link(name, &inputs)));
    print!("{name}: {report}");
    for what in report.lines().filter_map(|line| line.strip_prefix("skipped: ")) {
        report_skipped(name, what);
    }
}

#[test]
fn c_tests_pass() {
    let (objects, filter) = (harness_objects(), env::var("KNUM_C_TEST").unwrap_or_default());
    let mut sources = c::files("c-tests", "c");
    sources.retain(|path| stem(path).contains(&filter));
    assert!(!sources.is_empty());
    let (queue, failures) = (Mutex::new(sources), Mutex::new(Vec::new()));
    let work = || {
        while let Some(source) = { queue.lock().unwrap().pop() } {
            if panic::catch_unwind(|| run(&source, &objects)).is_err() {
                failures.lock().unwrap().push(stem(&source).to_owned());
            }
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().unwrap().get()).for_each(|_| drop(scope.spawn(work)))
    });
    assert_eq!(failures.into_inner().unwrap(), [""; 0]);
}

#[test]
fn committed_header_is_current() {
    let committed = fs::read_to_string(c::root().join("include/knum.h")).unwrap();
    assert!(committed == GENERATED_HEADER, "include/knum.h is stale: run `make header`");
}

#[test]
fn every_export_has_a_c_test() {
    let sources = c::files("c-tests", "c");
    let mut tested: Vec<_> =
        sources.iter().flat_map(|path| names_in(&fs::read_to_string(path).unwrap())).collect();
    // examples.c calls these by name.
    let examples = include_str!("../c-tests/generated/export_examples.inc");
    tested.extend(examples.split('"').map(str::to_owned));
    let mut exports = names_in(GENERATED_HEADER);
    exports.retain(|name| GENERATED_HEADER.contains(&format!("{name}(")));
    assert!(exports.iter().any(|name| name == "knum_add"));
    exports.retain(|name| !tested.contains(name));
    assert_eq!(exports, [""; 0], "these exports have no C test");
}
