//! The embedding guide's code is `examples/embedding/` and `examples/hosts/`, and they work.

#[path = "support/c.rs"]
mod c;

use num_bigint::BigInt;
use num_rational::BigRational;
use std::fs;

const GUIDE: &str = include_str!("../docs/embedding.md");

#[test]
fn the_example_host_works() {
    let program = c::link("embedding", &c::files("examples/embedding", "c"));
    let output = c::succeed(&mut c::wrapped(&program));
    let lines: Vec<_> = output.lines().collect();
    let [answers @ .., wrong_type, too_large, interrupted, peak, left] = &lines[..] else {
        panic!("{output}")
    };

    let n = 3_000_000_u128;
    let sum_of_squares = (n * (n + 1) * (2 * n + 1) / 6).to_string();
    assert_eq!(answers[..6], ["1/2", "(4 1)", "\"11111111\"", "#f", "#f", &sum_of_squares]);
    assert_eq!(answers[6..10], ["#f", "#f", "(-255 '1+)", "955 -1 -1 -1"]);
    assert_eq!(answers[10], "&assertion: argument 2: not a real number");
    assert_eq!(answers[11..], ["&implementation-restriction: *: overflow", "+inf.0"]);

    assert_eq!(*wrong_type, "&assertion: +: argument 2: not a number");
    assert!(too_large.starts_with("&implementation-restriction: expt: "), "{too_large}");
    assert!(interrupted.contains(": expt: ") && interrupted.ends_with("interrupted"), "{output}");

    // 125 MB of garbage passes through a heap with 1 MB of slack.
    let peak: usize = peak.strip_prefix("peak bytes: ").unwrap().parse().unwrap();
    assert!((1 << 20..2 << 20).contains(&peak), "{peak}");
    assert_eq!(*left, "bytes left: 0");
}

/// What a program of `examples/hosts/` prints.
fn host(name: &str, libraries: &[&str]) -> Vec<String> {
    let source = c::root().join("examples/hosts").join(name).with_extension("c");
    let inputs: Vec<_> = [source].into_iter().chain(libraries.iter().map(Into::into)).collect();
    c::succeed(&mut c::wrapped(&c::link(name, &inputs))).lines().map(str::to_owned).collect()
}

fn figure(line: &str, label: &str) -> u64 {
    line.strip_prefix(label).and_then(|rest| rest.parse().ok()).expect(line)
}

#[test]
fn a_host_with_a_budget_stays_in_it() {
    let lines = host("budget", &[]);
    // 3^(2^21) has 415 KB, and squaring it takes 830 KB more, before any scratch memory.
    assert!((17..=21).contains(&figure(&lines[0], "out of memory after squarings: ")));
    let power = BigInt::from(3).pow(100).to_string();
    assert_eq!(lines[1..], ["bytes in use: 0", &power, "bytes in use: 0"]);
}

#[test]
#[ignore = "needs Boehm's collector, such as Debian's libgc-dev"]
fn a_host_on_a_conservative_collector_never_releases() {
    let lines = host("conservative", &["-lgc"]);
    let harmonic: BigRational = (1..=2000).map(|k| BigRational::new(1.into(), k.into())).sum();
    assert_eq!(lines[0], harmonic.to_string());
    assert!(figure(&lines[1], "megabytes allocated: ") > 2000);
    assert!(figure(&lines[2], "megabytes of heap: ") < 32);
}

#[test]
fn a_host_with_its_own_tags_leaks_nothing() {
    let expected = [
        "fixnum 42",
        "cell 4611686018427387904",
        "fixnum 2147483647",
        "double 2e-40",
        "cell 1/3",
        "double nan",
        "bytes in use: 0",
    ];
    assert_eq!(host("tagged", &[]), expected);
}

#[test]
fn a_host_that_moves_its_heap_keeps_its_own_limbs() {
    let lines = host("moving", &[]);
    let factorial: BigInt = (1..=1000).map(BigInt::from).product();
    assert_eq!(lines[0], factorial.to_string());
    assert!(figure(&lines[1], "collections: ") > 10);
}

#[test]
fn the_guides_code_comes_from_the_example() {
    let sources = [("embedding", "c"), ("embedding", "h"), ("hosts", "c")];
    let paths =
        sources.map(|(folder, kind)| c::files(&format!("examples/{folder}"), kind)).concat();
    let example: String = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let blocks = GUIDE.split("```").skip(1).step_by(2);
    let blocks: Vec<_> = blocks.filter(|block| !block.starts_with("sh\n")).collect();
    assert!(!blocks.is_empty());
    for block in blocks {
        for paragraph in block.strip_prefix("c\n").unwrap().split("\n\n") {
            assert!(example.contains(paragraph), "not in examples/:\n{paragraph}");
        }
    }
}

#[test]
fn the_guide_names_only_what_the_header_has() {
    let header = include_str!(concat!(env!("OUT_DIR"), "/knum.h"));
    let names = |text: &'static str| {
        let words = text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
        words.filter(|word| word.to_lowercase().starts_with("knum_") && !word.ends_with('_'))
    };
    let known: Vec<_> = names(header).chain(["knum_inline"]).collect();
    assert_eq!(names(GUIDE).filter(|name| !known.contains(name)).collect::<Vec<_>>(), [""; 0]);
}
