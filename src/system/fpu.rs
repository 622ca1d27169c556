//! The floating-point state, which a host may have changed: rounding, flushing of subnormals, traps.
//!
//! Reading the state takes as long as a short bignum sum, so the common cases that must not depend
//! on it use integers alone, and only the others come here.

use std::hint::black_box;

/// Runs `work` in the default state, and then gives the host its own back.
#[inline(always)]
pub fn in_default_state<T>(work: impl FnOnce() -> T) -> T {
    in_default_state_if(true, work)
}

/// `in_default_state` if it is `needed`, with one copy of `work` for both cases.
#[inline(always)]
pub fn in_default_state_if<T>(needed: bool, work: impl FnOnce() -> T) -> T {
    let _host = if needed { HostState::set_aside() } else { None };
    // The compiler thinks that arithmetic has no state, and would move it across the switches.
    black_box(black_box(work)())
}

/// Whether the host has left the state as it was.
#[inline(always)]
pub fn is_default() -> bool {
    control::is_default(control::read())
}

/// A double's bits, from which the compiler cannot get back to it. Otherwise it may turn a test of
/// the bits into a floating-point comparison, which flushes and traps.
#[inline(always)]
pub fn opaque_bits(x: f64) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    {
        let mut bits = x.to_bits();
        // SAFETY: there is no instruction.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags));
        }
        bits
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    black_box(x.to_bits())
}

/// `n`, known only from here on. The compiler thinks that a conversion cannot trap, and would
/// otherwise make it ahead of the test that it is exact.
#[inline(always)]
pub fn pinned(n: i64) -> i64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    {
        let mut n = n;
        // SAFETY: there is no instruction.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) n, options(nomem, nostack, preserves_flags))
        };
        n
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    if cfg!(target_family = "wasm") { n } else { black_box(n) }
}

/// A state that is not the default. Dropping it puts it back.
struct HostState(control::State);

impl HostState {
    #[inline(always)]
    fn set_aside() -> Option<Self> {
        let state = control::read();
        (!control::is_default(state)).then(|| {
            control::write(control::DEFAULT);
            Self(state)
        })
    }
}

impl Drop for HostState {
    #[inline(always)]
    fn drop(&mut self) {
        control::write(self.0);
    }
}

#[cfg(target_arch = "x86_64")]
use mxcsr as control;

#[cfg(any(target_arch = "x86_64", all(target_arch = "x86", target_feature = "sse2")))]
mod mxcsr {
    use std::arch::asm;

    pub type State = u32;
    pub const DEFAULT: State = 0x1f80;
    /// These record exceptions, and control nothing.
    const STICKY_FLAGS: State = 0x3f;

    /// Rounding down, up and towards zero, with subnormals flushed and every trap on.
    #[cfg(test)]
    pub const HOSTILE: [State; 3] = [0xa040, 0xc040, 0xe040];

    pub fn is_default(state: State) -> bool {
        state & !STICKY_FLAGS == DEFAULT
    }

    #[inline(always)]
    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: it writes the variable alone.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut state, options(nostack, preserves_flags)) };
        state
    }

    #[inline(always)]
    pub fn write(state: State) {
        // SAFETY: the state is the one that Rust assumes, or the one that the thread came with.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &state, options(nostack)) };
    }
}

/// MXCSR, and the control word of the x87, through which 64-bit integers become doubles.
#[cfg(all(target_arch = "x86", target_feature = "sse2"))]
mod control {
    use super::mxcsr;
    use std::arch::asm;

    pub type State = (mxcsr::State, u16);
    pub const DEFAULT: State = (mxcsr::DEFAULT, 0x37f);

    #[cfg(test)]
    pub const HOSTILE: [State; 3] =
        [(mxcsr::HOSTILE[0], 0x440), (mxcsr::HOSTILE[1], 0x840), (mxcsr::HOSTILE[2], 0xc40)];

    pub fn is_default((sse, x87): State) -> bool {
        mxcsr::is_default(sse) && x87 == DEFAULT.1
    }

    #[inline(always)]
    pub fn read() -> State {
        let mut x87 = 0;
        // SAFETY: it writes the variable alone.
        unsafe { asm!("fnstcw [{}]", in(reg) &mut x87, options(nostack, preserves_flags)) };
        (mxcsr::read(), x87)
    }

    #[inline(always)]
    pub fn write((sse, x87): State) {
        mxcsr::write(sse);
        // An exception on record would trap at the host's next instruction, so they are cleared.
        // SAFETY: the state is the one that Rust assumes, or the one that the thread came with.
        unsafe { asm!("fnclex", "fldcw [{}]", in(reg) &x87, options(nostack)) };
    }
}

/// FPCR.
#[cfg(target_arch = "aarch64")]
mod control {
    use std::arch::asm;

    pub type State = u64;
    pub const DEFAULT: State = 0;

    #[cfg(test)]
    pub const HOSTILE: [State; 3] = [0x180_9f00, 0x140_9f00, 0x1c0_9f00];

    pub fn is_default(state: State) -> bool {
        state == DEFAULT
    }

    #[inline(always)]
    pub fn read() -> State {
        let state;
        // SAFETY: it only reads a register.
        unsafe { asm!("mrs {}, fpcr", out(reg) state, options(nostack, preserves_flags)) };
        state
    }

    #[inline(always)]
    pub fn write(state: State) {
        // SAFETY: the state is the one that Rust assumes, or the one that the thread came with.
        unsafe { asm!("msr fpcr, {}", in(reg) state, options(nostack)) };
    }
}

/// WebAssembly has no other state, and elsewhere it is taken to be the default.
#[cfg(not(any(
    target_arch = "x86_64",
    target_arch = "aarch64",
    all(target_arch = "x86", target_feature = "sse2")
)))]
mod control {
    pub type State = u32;
    pub const DEFAULT: State = 0;

    #[cfg(test)]
    pub const HOSTILE: [State; 1] = [DEFAULT];

    pub fn is_default(state: State) -> bool {
        state == DEFAULT
    }

    pub fn read() -> State {
        DEFAULT
    }

    pub fn write(_: State) {}
}

/// Runs `test` rounding down, up and towards zero, with subnormals flushed and every trap on.
#[cfg(test)]
pub fn in_every_hostile_state(test: impl Fn()) {
    for state in control::HOSTILE {
        let _default = HostState(control::read());
        control::write(state);
        test();
    }
}
