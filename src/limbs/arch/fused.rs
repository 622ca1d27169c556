//! Arithmetic on doubles with fused multiply-adds where the CPU has them.

#[cfg(freestanding)]
use crate::system::Float as _;

/// Whether `a * b + c` is worked out with one rounding or two. Error bounds must allow for two.
#[derive(Clone, Copy)]
pub struct Fusion(bool);

impl Fusion {
    #[inline]
    pub fn is_fused(self) -> bool {
        self.0
    }

    /// `a * b + c`.
    #[inline]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        if self.0 { a.mul_add(b, c) } else { a * b + c }
    }
}

/// `a * b + c` with one rounding, in code that is compiled for any CPU. The C library's `fma` costs
/// a call, and the registers that it spoils.
#[inline]
pub fn fused_mul_add(a: f64, b: f64, c: f64) -> f64 {
    #[cfg(loops = "x86_64")]
    {
        if super::x86_common::is_known_to_fuse() {
            let mut sum = c;
            // SAFETY: the CPU has the instruction, which touches only registers and MXCSR's flags.
            unsafe {
                std::arch::asm!(
                    "vfmadd231sd {}, {}, {}",
                    inout(xmm_reg) sum,
                    in(xmm_reg) a,
                    in(xmm_reg) b,
                    options(nomem, nostack),
                );
            }
            return sum;
        }
        #[cold]
        #[inline(never)]
        fn by_call(a: f64, b: f64, c: f64) -> f64 {
            super::level();
            a.mul_add(b, c)
        }
        by_call(a, b, c)
    }
    #[cfg(not(loops = "x86_64"))]
    a.mul_add(b, c)
}

/// Runs a loop over limbs, compiled for this CPU's vectors. It must be `inline(always)`.
#[inline]
pub fn with_vectors<T>(work: impl FnOnce() -> T) -> T {
    if cfg!(not(any(loops = "x86_64", loops = "x86"))) {
        return work();
    }
    with_fusion(
        // Only then is it compiled for the instructions that were chosen.
        #[inline(always)]
        |_| work(),
    )
}

/// Runs `work`, compiled for the best that this CPU has. It must be small or `inline(always)`.
///
/// Each way is one call, so an export whose `work` cannot panic just jumps to it.
#[inline]
pub fn with_fusion<T>(work: impl FnOnce(Fusion) -> T) -> T {
    #[inline(never)]
    fn baseline<T>(work: impl FnOnce(Fusion) -> T) -> T {
        work(Fusion(cfg!(any(target_arch = "aarch64", target_feature = "fma"))))
    }
    #[cfg(any(loops = "x86_64", loops = "x86"))]
    {
        #[target_feature(enable = "avx2,fma,popcnt")]
        fn fused<T>(work: impl FnOnce(Fusion) -> T) -> T {
            work(Fusion(true))
        }
        #[inline(never)]
        fn by_level<T>(work: impl FnOnce(Fusion) -> T) -> T {
            if super::level() >= super::Level::Avx2 {
                // SAFETY: the level includes these features.
                unsafe { fused(work) }
            } else {
                baseline(work)
            }
        }
        // A test may have lowered the level.
        if cfg!(not(test)) && super::x86_common::is_known_to_fuse() {
            // SAFETY: the CPU is known to have these features.
            return unsafe { fused(work) };
        }
        by_level(work)
    }
    #[cfg(not(any(loops = "x86_64", loops = "x86")))]
    baseline(work)
}
