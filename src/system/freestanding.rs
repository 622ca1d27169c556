//! What `std` would supply but an allocator, for the builds that have none.

/// Nothing can unwind, so a bug in knum stops at an illegal instruction, where a debugger finds it.
#[panic_handler]
fn trap(_: &std::panic::PanicInfo) -> ! {
    #[cfg(target_family = "wasm")]
    std::arch::wasm32::unreachable();
    // SAFETY: none of these returns.
    #[cfg(not(target_family = "wasm"))]
    unsafe {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        std::arch::asm!("ud2", options(noreturn, nomem, nostack));
        #[cfg(target_arch = "aarch64")]
        std::arch::asm!("udf #0", options(noreturn, nomem, nostack));
        #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
        {
            unsafe extern "C" {
                fn abort() -> !;
            }
            abort()
        }
    }
}

/// Rust's precompiled helpers name this in their unwind tables, which nothing here walks.
#[cfg(not(target_family = "wasm"))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[cfg(target_os = "linux")]
std::arch::global_asm!(".hidden rust_eh_personality");

// Only a debugger unwinds, so the tables go where `strip` removes them. No flag does this: one
// function of the precompiled `core` that wants .eh_frame puts every function's table there.
#[cfg(target_os = "linux")]
std::arch::global_asm!(".cfi_sections .debug_frame");

/// The methods of `f64` that `core` lacks. IEEE 754 fixes each one's result.
pub trait Float {
    fn sqrt(self) -> f64;
    fn mul_add(self, factor: f64, term: f64) -> f64;
    fn floor(self) -> f64;
    fn ceil(self) -> f64;
    fn fract(self) -> f64;
}

impl Float for f64 {
    fn sqrt(self) -> f64 {
        libm::sqrt(self)
    }

    fn mul_add(self, factor: f64, term: f64) -> f64 {
        libm::fma(self, factor, term)
    }

    fn floor(self) -> f64 {
        libm::floor(self)
    }

    fn ceil(self) -> f64 {
        libm::ceil(self)
    }

    fn fract(self) -> f64 {
        self - libm::trunc(self)
    }
}
