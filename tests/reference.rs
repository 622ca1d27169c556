//! Generates `docs/reference.md` from the header, the files of `src/ffi/` and the procedure table.

#[allow(dead_code)]
#[path = "support/c.rs"]
mod c;
#[allow(dead_code)]
#[path = "support/interface.rs"]
mod interface;

use interface::{Declaration, HEADER, TABLE, declarations};
use std::fs;
use std::path::Path;

const INTRODUCTION: &str = "\
# Reference

Every function in `knum.h`, by chapter. `make reference` generates this page from the library.
The rules for ownership, errors and contexts, and the constants, stand at the top of
[the header](../include/knum.h).

Under a function are the names in the procedure table whose work it does, by dialect. Every
dialect finds an unowned name. A name that takes any number of arguments belongs to the `_n` form, if
there is one.
";

struct Chapter {
    title: String,
    functions: Vec<String>,
}

/// A chapter for each file with exports in `folder` or below it.
fn chapters(folder: &Path) -> Vec<Chapter> {
    let read = |path: &Path| {
        let source = fs::read_to_string(path).unwrap();
        let title = source.lines().next()?.strip_prefix("//! ")?.trim_end_matches('.').to_owned();
        let exports = source.split("extern \"C\" fn knum_").skip(1);
        let functions: Vec<_> =
            exports.filter_map(|rest| Some(format!("knum_{}", rest.split_once('(')?.0))).collect();
        (!functions.is_empty()).then_some(Chapter { title, functions })
    };
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { chapters(&path) } else { Vec::from_iter(read(&path)) })
        .collect()
}

/// Such as "r7rs, kawa: `+`; t: `+` `add`". Dialects with the same names share a group.
fn names_by_dialect(function: &str) -> String {
    let entries: Vec<_> = TABLE.iter().filter(|entry| entry.function == function).collect();
    let mut groups: Vec<(Vec<&str>, Vec<String>)> = Vec::new();
    for own in entries.chunk_by(|a, b| a.dialect == b.dialect) {
        let names: Vec<_> = own.iter().map(|entry| format!("`{}`", entry.name)).collect();
        match groups.iter_mut().find(|group| group.1 == names) {
            Some(group) => group.0.push(&own[0].dialect),
            None => groups.push((vec![&own[0].dialect], names)),
        }
    }
    let written = groups
        .iter()
        .map(|(dialects, names)| format!("{}: {}", dialects.join(", "), names.join(" ")));
    written.collect::<Vec<_>>().join("; ")
}

fn item(declaration: &Declaration, function: &str) -> String {
    assert!(!declaration.comment.is_empty(), "{function} has no comment");
    let signature = format!("- `{}`", declaration.text);
    let mut lines = vec![signature, declaration.comment.clone(), names_by_dialect(function)];
    lines.retain(|line| !line.is_empty());
    lines.join("\\\n  ") + "\n"
}

/// The fragment that Markdown renderers give a heading.
fn anchor(title: &str) -> String {
    let kept = |letter: &char| letter.is_alphanumeric() || matches!(letter, '-' | '_');
    title.to_lowercase().replace(' ', "-").chars().filter(kept).collect()
}

fn reference() -> String {
    let mut unlisted = declarations(HEADER);
    let mut chapters = chapters(&c::root().join("src/ffi"));
    chapters.sort_by(|a, b| a.title.cmp(&b.title));
    let (mut contents, mut body) = (String::new(), String::new());
    for Chapter { title, functions } in &chapters {
        contents += &format!("- [{title}](#{})\n", anchor(title));
        body += &format!("\n## {title}\n\n");
        for function in functions {
            let index = unlisted.iter().position(|found| found.function() == Some(function));
            let index = index.unwrap_or_else(|| panic!("{function} is not in the header"));
            body += &item(&unlisted.remove(index), function);
        }
    }
    let unlisted: Vec<_> = unlisted.iter().filter_map(Declaration::function).collect();
    assert_eq!(unlisted, [""; 0], "these are in no file that starts with a `//!` title");
    format!("{INTRODUCTION}\n{contents}{body}")
}

#[test]
fn reference_is_current() {
    let current = reference();
    let committed = interface::committed("docs/reference.md", &current);
    assert!(committed == current, "docs/reference.md is stale: run `make reference`");
}

#[test]
fn every_table_entry_names_an_export() {
    let declarations = declarations(HEADER);
    let exports: Vec<_> = declarations.iter().filter_map(Declaration::function).collect();
    let strays = TABLE.iter().filter(|entry| !exports.contains(&entry.function.as_str()));
    let strays: Vec<_> = strays.map(|entry| (&entry.name, &entry.function)).collect();
    assert!(!TABLE.is_empty());
    assert_eq!(strays, []);
}
