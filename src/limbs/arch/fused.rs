//! Arithmetic on doubles with fused multiply-adds where the CPU has them.

/// Whether `a * b + c` is worked out with one rounding or two. Error bounds must allow for two.
#[derive(Clone, Copy)]
pub struct Fusion(bool);

impl Fusion {
    #[inline(always)]
    pub fn is_fused(self) -> bool {
        self.0
    }

    /// `a * b + c`.
    #[inline(always)]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        if self.0 { a.mul_add(b, c) } else { a * b + c }
    }
}

/// Runs `work`, compiled for the best that this CPU has. It must be small or `inline(always)`.
///
/// The inner functions are `extern "C"` so that they cannot unwind, and an export can jump to them.
#[inline(always)]
pub fn with_fusion<T>(work: impl FnOnce(Fusion) -> T) -> T {
    #[inline(never)]
    extern "C" fn baseline<T>(work: impl FnOnce(Fusion) -> T) -> T {
        work(Fusion(cfg!(any(target_arch = "aarch64", target_feature = "fma"))))
    }
    #[cfg(any(loops = "x86_64", loops = "x86"))]
    if super::level() >= super::Level::Avx2 {
        #[target_feature(enable = "avx2,fma")]
        extern "C" fn fused<T>(work: impl FnOnce(Fusion) -> T) -> T {
            work(Fusion(true))
        }
        // SAFETY: the level includes both features.
        return unsafe { fused(work) };
    }
    baseline(work)
}
