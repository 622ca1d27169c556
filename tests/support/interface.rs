//! What the library offers C: the header's declarations and the procedure table.

use crate::c;
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

pub const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/knum.h"));

/// A statement of the header, on one line.
pub struct Declaration {
    pub text: String,
}

impl Declaration {
    /// The function that it declares, if it declares one.
    pub fn function(&self) -> Option<&str> {
        let (before, _) = self.text.split_once('(')?;
        let name = before.rsplit([' ', '*']).next()?;
        (!before.starts_with("typedef") && !before.starts_with('#')).then_some(name)
    }
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Each `#define`, typedef, enum value and prototype, without its closing punctuation. Where the
/// header has alternatives, it is the first.
pub fn declarations(header: &str) -> Vec<Declaration> {
    let header = header.replace("\nKNUM_API ", "\n").replace("\nKNUM_API\n", "\n");
    let (mut found, mut rest) = (Vec::new(), header.trim());
    while !rest.is_empty() {
        let (end, is_declaration) = match rest {
            _ if rest.starts_with("/*") => ("*/", false),
            _ if rest.starts_with("#define") => ("\n", true),
            _ if rest.starts_with("#else") => ("#endif", false),
            _ if rest.starts_with("KNUM_") => (",", true),
            _ if rest.starts_with(['#', '}']) => ("\n", false),
            _ if rest.starts_with("enum {") || rest.starts_with("extern \"C\"") => ("\n", false),
            _ if rest.starts_with("typedef struct {") => (";\n", true),
            _ => (";", true),
        };
        let (text, after) = rest.split_once(end).unwrap_or((rest, ""));
        if is_declaration {
            found.push(Declaration { text: on_one_line(text) });
        }
        rest = after.trim_start();
    }
    found
}

/// A name that a dialect has of its own, or that the dialect "unowned" stands for.
pub struct Entry {
    pub dialect: String,
    pub name: String,
    pub result_kind: String,
}

/// The table as the shared library lists it, by dialect and then by name.
pub static TABLE: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let program = c::link("procedures", &[c::root().join("tests/support/procedures.c")]);
    let entry = |line: &str| {
        let words: Vec<_> = line.split(' ').map(str::to_owned).collect();
        let [dialect, name, result_kind] = words.try_into().unwrap();
        Entry { dialect, name, result_kind }
    };
    c::succeed(&mut Command::new(program)).lines().map(entry).collect()
});

/// The committed file at `path`, which `make baseline` first sets to `current`.
pub fn committed(path: &str, current: &str) -> String {
    let path = c::root().join(path);
    if env::var_os("KNUM_REWRITE").is_some() {
        fs::write(&path, current).unwrap();
    }
    fs::read_to_string(path).unwrap()
}
