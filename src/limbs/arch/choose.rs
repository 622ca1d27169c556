//! For the build script of each crate that compiles `limbs`.

use std::env;

/// Sets `cfg(loops = "…")` to the module of `limbs::arch` that has this target's inner loops.
pub fn loops() -> Result<(), env::VarError> {
    const TUNED: [&str; 4] = ["x86_64", "aarch64", "x86", "wasm32"];
    let arch = env::var("CARGO_CFG_TARGET_ARCH")?;
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let has = |wanted| features.split(',').any(|feature| feature == wanted);
    let is_tuned = match arch.as_str() {
        _ if env::var_os("CARGO_FEATURE_PORTABLE").is_some() => false,
        // The assembly takes a pointer to fill a register, and a limb's low byte to come first.
        "x86_64" => env::var("CARGO_CFG_TARGET_POINTER_WIDTH")? == "64",
        "aarch64" => {
            has("neon")
                && env::var("CARGO_CFG_TARGET_POINTER_WIDTH")? == "64"
                && env::var("CARGO_CFG_TARGET_ENDIAN")? == "little"
        }
        "x86" => has("sse2"),
        arch => TUNED.contains(&arch),
    };
    let names = TUNED.map(|name| format!("{name:?}")).join(", ");
    println!("cargo::rustc-check-cfg=cfg(loops, values({names}, \"portable\"))");
    println!("cargo::rustc-cfg=loops={:?}", if is_tuned { &arch } else { "portable" });
    Ok(())
}
