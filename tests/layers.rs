//! The layers of docs/architecture.md: each names only itself and those below it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up. Those in one group may use each other.
const LAYERS: &[&[&str]] = &[
    &["error", "dialect", "memory"],
    &["system"],
    &["meter", "context"],
    &["limbs"],
    &["value"],
    &["kinds"],
    &["elementary::function", "elementary::nearest"],
    &["elementary::balls"],
    &["elementary::double"],
    &["elementary::double_double"],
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
