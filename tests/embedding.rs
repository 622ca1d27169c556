//! The embedding guide's code is `examples/embedding/`, and that works.

#[path = "support/c.rs"]
mod c;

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
    assert_eq!(answers, ["1/2", "(4 1)", "\"11111111\"", "#f", "#f", &sum_of_squares]);

    assert_eq!(*wrong_type, "&assertion: +: argument 2: not a number");
    assert!(too_large.starts_with("&implementation-restriction: expt: "), "{too_large}");
    assert!(interrupted.contains(": expt: ") && interrupted.ends_with("interrupted"), "{output}");

    // 125 MB of garbage passes through a heap with 1 MB of slack.
    let peak: usize = peak.strip_prefix("peak bytes: ").unwrap().parse().unwrap();
    assert!((1 << 20..2 << 20).contains(&peak), "{peak}");
    assert_eq!(*left, "bytes left: 0");
}

#[test]
fn the_guides_code_comes_from_the_example() {
    let paths = [c::files("examples/embedding", "c"), c::files("examples/embedding", "h")].concat();
    let example: String = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let blocks: Vec<_> = GUIDE.split("```").skip(1).step_by(2).collect();
    assert!(!blocks.is_empty());
    for block in blocks {
        for paragraph in block.strip_prefix("c\n").unwrap().split("\n\n") {
            assert!(example.contains(paragraph), "not in examples/embedding/:\n{paragraph}");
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
