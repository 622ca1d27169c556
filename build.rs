//! Chooses the chapters and the inner loops and, with the `header` feature, generates the C header
//! into `OUT_DIR`. A test compares it with the committed `include/knum.h`.

#[path = "src/limbs/arch/choose.rs"]
mod choose;

use std::env;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    // With no such line, cargo would run this again after a change to any file.
    println!("cargo::rerun-if-changed=build.rs");
    // The C tests need the target to find a compiler.
    println!("cargo::rustc-env=KNUM_TARGET={}", env::var("TARGET")?);
    choose::loops()?;
    choose_chapters()?;
    #[cfg(feature = "header")]
    header::generate()?;
    Ok(())
}

/// Reads `KNUM_CHAPTERS`. Features cannot do this: released programs turn the default ones off, and
/// get everything.
///
/// `cfg(chapter)` is set for each chapter that is built, and `cfg(whole)` if that is all. The table
/// has the names of the dialects and chapters in `cfg(asked_for)`.
fn choose_chapters() -> Result<(), String> {
    let rows = include_str!("packaging/chapters.mk").lines().filter_map(|line| {
        let (word, brought) = line.split_once(" = ")?;
        word.split_once('.').map(|(sort, word)| (word, sort == "dialect", brought))
    });
    let words: Vec<_> = rows.clone().map(|(word, ..)| word).collect();
    let values = format!("{words:?}").replace(['[', ']'], "");
    println!("cargo::rustc-check-cfg=cfg(chapter, asked_for, values({values}))");
    println!("cargo::rustc-check-cfg=cfg(whole)");
    println!("cargo::rerun-if-env-changed=KNUM_CHAPTERS");
    let setting = env::var("KNUM_CHAPTERS").unwrap_or_default();
    let wanted: Vec<_> = setting.split_whitespace().collect();
    if let Some(unknown) = wanted.iter().find(|word| !words.contains(word)) {
        return Err(format!("KNUM_CHAPTERS has {unknown}, but takes only {}", words.join(" ")));
    } else if wanted.is_empty() {
        println!("cargo::rustc-cfg=whole");
    }
    for (word, is_dialect, brought) in
        rows.filter(|row| wanted.is_empty() || wanted.contains(&row.0))
    {
        for chapter in brought.split(' ') {
            println!("cargo::rustc-cfg=chapter={chapter:?}");
            println!("cargo::rustc-cfg=asked_for={:?}", if is_dialect { word } else { chapter });
        }
    }
    Ok(())
}

#[cfg(feature = "header")]
mod header {
    use std::env;
    use std::error::Error;
    use std::path::PathBuf;

    /// The files with exports, and with the enums and constants that they mention.
    const SOURCES: &[&str] = &[
        "src/ffi/mod.rs",
        "src/error.rs",
        "src/dialect.rs",
        "src/context.rs",
        "src/kinds/positional/mode.rs",
        "src/procedures/procedure.rs",
        "src/text/formats/printf.rs",
        "src/text/formats/syntax.rs",
        "src/tower/blocks.rs",
        "src/value/heap.rs",
        "src/value/tag.rs",
    ];

    pub fn generate() -> Result<(), Box<dyn Error>> {
        for path in SOURCES.iter().chain(&["src/ffi", "cbindgen.toml"]) {
            println!("cargo::rerun-if-changed={path}");
        }
        let builder =
            cbindgen::Builder::new().with_config(cbindgen::Config::from_file("cbindgen.toml")?);
        let mut header = Vec::new();
        SOURCES.iter().fold(builder, cbindgen::Builder::with_src).generate()?.write(&mut header);
        let header = tidy(&String::from_utf8(header)?);
        let out = PathBuf::from(env::var("OUT_DIR")?);
        std::fs::write(out.join("exports.rs"), export_list(&header))?;
        std::fs::write(out.join("knum.h"), header)?;
        Ok(())
    }

    /// The header's functions as a macro call, with which the robustness tests take their addresses.
    fn export_list(header: &str) -> String {
        let prototypes = header.lines().filter(|line| line.starts_with(char::is_alphabetic));
        let names = prototypes.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next());
        format!("exports! {{ {} }}", names.collect::<Vec<_>>().join(" "))
    }

    /// What cbindgen's settings cannot say. Statuses get their prefixes and stars touch their names.
    /// Each enum becomes anonymous beside an `int32_t` typedef, so that C, C++ and FFI parsers all see
    /// one declaration.
    fn tidy(header: &str) -> String {
        let header =
            header.replace("KNUM_STATUS_OK", "KNUM_OK").replace("KNUM_STATUS_", "KNUM_ERR_");
        let (mut tidied, mut lines) = (String::new(), header.lines());
        while let Some(line) = lines.next() {
            if let Some(name) = line.strip_prefix("enum ") {
                tidied += &format!("typedef int32_t {name};\nenum {{\n");
                let body = lines.by_ref().take_while(|line| *line != "#endif // __cplusplus");
                let variants =
                    body.filter(|line| line.starts_with("  ") && line.trim() != ": int32_t");
                tidied.extend(variants.flat_map(|line| [line, "\n"]).chain(["};\n"]));
            } else if line.trim_start().starts_with(['*', '/', '#']) {
                tidied.extend([line, "\n"]);
            } else {
                tidied.extend([&line.replace("* ", "*"), "\n"]);
            }
        }
        tidied
    }
}
