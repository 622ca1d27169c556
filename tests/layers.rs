//! The layers of docs/architecture.md: each names only itself and those below it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up. Those in one group may use each other.
const LAYERS: &[&[&str]] = &[
    &["error", "dialect", "has", "memory"],
    &["system"],
    &["meter", "context"],
    &["limbs"],
    &["value"],
    &["kinds"],
    &["elementary::function", "elementary::nearest"],
    &["elementary::approximate", "elementary::estimate"],
    &["elementary::tables"],
    &["elementary::balls"],
    &["elementary::extended"],
    &["elementary::double_double"],
    &["elementary::double"],
    &["elementary::exact"],
    &["elementary::real"],
    &["elementary::complex"],
    &["elementary::bounds"],
    &["tower"],
    &["text", "binary"],
    &["procedures"],
    &["ffi", "api"],
];

fn layer_of(path: &str) -> Option<usize> {
    let names = |name: &&str| {
        path.strip_prefix(name)
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_alphabetic() || c == '_'))
    };
    LAYERS.iter().position(|group| group.iter().any(names))
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn no_layer_uses_one_above_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut checked = 0;
    for file in sources(&root) {
        let parts: Vec<_> =
            file.strip_prefix(&root).unwrap().iter().map(|part| part.to_str().unwrap()).collect();
        let Some(own) = layer_of(&parts.join("::")) else { continue };
        for used in fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
            let named = used.lines().next().unwrap();
            // A folder of `elementary` must name the folder that it uses.
            let layer = layer_of(used)
                .or((parts[0] != "elementary").then(|| layer_of("elementary::bounds").unwrap()));
            assert!(layer.is_some_and(|layer| layer <= own), "{} uses {named}", file.display());
            checked += 1;
        }
    }
    assert!(checked > 500, "{checked}");
}

/// What a file's code names right after `prefix`, alone or in a list.
fn names_after(prefix: &str, file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let code: String = text.lines().filter_map(|line| line.split("//").next()).collect();
    let paths = code.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    let is_in_name = |c: &char| c.is_alphanumeric() || *c == '_';
    paths.map(|path| path.trim().chars().take_while(is_in_name).collect()).collect()
}

/// A folder's `mod.rs` is no sibling: algorithms recurse through their dispatcher.
#[test]
fn no_sibling_modules_of_limbs_use_each_other_in_a_circle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut uses = BTreeMap::<String, BTreeSet<String>>::new();
    for file in sources(&root.join("limbs")) {
        let module = file.strip_prefix(&root).unwrap().with_extension("");
        let parts: Vec<_> =
            module.iter().map(|part| part.to_str().unwrap()).filter(|&p| p != "mod").collect();
        if parts.iter().any(|part| part.starts_with("test")) {
            continue;
        }
        for depth in 1..parts.len() {
            let folder = parts[..depth].join("::");
            let mut names = names_after(&format!("crate::{folder}::"), &file);
            names.extend(names_after(&"super::".repeat(parts.len() - depth), &file));
            let others = names.iter().filter(|&name| name != parts[depth]);
            let used = uses.entry(format!("{folder}::{}", parts[depth])).or_default();
            used.extend(others.map(|name| format!("{folder}::{name}")));
        }
    }
    assert!(uses["limbs::gcd::jacobi"].contains("limbs::gcd::matrix"));
    // Takes away the modules that use none of the rest, which leaves only those that reach a circle.
    while let Some(lowest) = uses.keys().find(|&m| uses[m].iter().all(|u| !uses.contains_key(u))) {
        uses.remove(&lowest.clone());
    }
    assert!(uses.is_empty(), "{:#?}", uses.keys());
}
