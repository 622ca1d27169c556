//! Chooses the inner loops for the target and, with the `header` feature, generates the C header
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
    #[cfg(feature = "header")]
    header::generate()?;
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
        "src/procedures/procedure.rs",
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
