//! The `kernels` target compiles the library's limb algorithms as its own modules. This gives it
//! what their unit tests have: shaped operands, and the choice of CPU path.

#[path = "../src/limbs/arch/choose.rs"]
mod choose;

fn main() -> Result<(), std::env::VarError> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-cfg=test");
    println!("cargo::rustc-check-cfg=cfg(c_library)");
    println!(r#"cargo::rustc-check-cfg=cfg(feature, values("portable", "slow-tests"))"#);
    choose::loops()
}
