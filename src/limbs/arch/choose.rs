//! For the build script of each crate that compiles `limbs`.

use std::env;

/// Sets `cfg(loops = "…")` to the module of `limbs::arch` that has this target's inner loops,
/// and `cfg(small)` if `KNUM_SMALL` is 1.
pub fn loops() -> Result<(), env::VarError> {
    const TUNED: [&str; 4] = ["x86_64", "aarch64", "x86", "wasm32"];
    let arch = env::var("CARGO_CFG_TARGET_ARCH")?;
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let has = |wanted| features.split(',').any(|feature| feature == wanted);
    let is_small = env::var("KNUM_SMALL").is_ok_and(|setting| setting == "1");
    let is_tuned = match arch.as_str() {
        _ if is_small || env::var_os("CARGO_FEATURE_PORTABLE").is_some() => false,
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
    println!("cargo::rerun-if-env-changed=KNUM_SMALL");
    println!("cargo::rustc-check-cfg=cfg(small, freestanding)");
    if is_small {
        println!("cargo::rustc-cfg=small");
    }
    Ok(())
}
