//! Replaces MinGW's `fma`, which rounds more than once. `f64::mul_add` calls it, and exact
//! products depend on it.

extern "C" fn fma(a: f64, b: f64, c: f64) -> f64 {
    libm::fma(a, b, c)
}

// `no_mangle` would also make it an export of the DLL.
std::arch::global_asm!(".globl fma", "fma: jmp {}", sym fma);
