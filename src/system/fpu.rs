//! The floating-point state, which a host may have changed: rounding, flushing of subnormals, traps.
//!
//! Reading the state takes as long as a short bignum sum, so the common cases that must not depend
//! on it use integers alone, and only the others come here.
//!
//! A switch changes only the controls. Each exception flag stays raised, whether the host raised it
//! before the call or in a callback.

use std::hint::black_box;

/// Runs `work` in the default state, and then gives the host its own back.
// Here and below, a call would cost more than the one test of the usual case.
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
#[inline]
pub fn is_default() -> bool {
    control::is_default(control::read())
}

/// A double's bits, from which the compiler cannot get back to it. Otherwise it may turn a test of
/// the bits into a floating-point comparison, which flushes and traps.
#[inline]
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
#[inline]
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
    #[inline]
    fn set_aside() -> Option<Self> {
        let state = control::read();
        (!control::is_default(state)).then(|| {
            change_to(control::DEFAULT);
            Self(state)
        })
    }
}

impl Drop for HostState {
    #[inline]
    fn drop(&mut self) {
        change_to(self.0);
    }
}

#[cold]
#[inline(never)]
fn change_to(state: control::State) {
    control::write(state);
}

#[cfg(target_arch = "x86_64")]
use mxcsr as control;

#[cfg(any(target_arch = "x86_64", all(target_arch = "x86", target_feature = "sse2")))]
mod mxcsr {
    use std::arch::asm;

    pub type State = u32;
    pub const DEFAULT: State = 0x1f80;
    /// These record exceptions, and control nothing.
    pub const STICKY_FLAGS: State = 0x3f;

    /// Rounding down, up and towards zero, with subnormals flushed and every trap on.
    #[cfg(test)]
    pub const HOSTILE: [State; 3] = [0xa040, 0xc040, 0xe040];

    pub fn is_default(state: State) -> bool {
        state & !STICKY_FLAGS == DEFAULT
    }

    #[inline]
    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: it writes the variable alone.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut state, options(nostack, preserves_flags)) };
        state
    }

    /// Sets the controls, and adds the flags of `state` to those that are raised.
    #[inline]
    pub fn write(state: State) {
        let state = state | read() & STICKY_FLAGS;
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

    #[inline]
    pub fn read() -> State {
        let mut x87 = 0;
        // SAFETY: it writes the variable alone.
        unsafe { asm!("fnstcw [{}]", in(reg) &mut x87, options(nostack, preserves_flags)) };
        (mxcsr::read(), x87)
    }

    /// In the x87, a raised flag whose trap is on traps at the next instruction. So such a flag
    /// moves to MXCSR, where it does not, and where `fetestexcept` finds it too.
    #[inline(never)]
    pub fn write((sse, x87): State) {
        /// The status word's two marks of a trap that is due.
        const DUE: u32 = 0x8080;
        let mut environment = [0u32; 7];
        // SAFETY: it writes the 28 bytes, and turns the traps off without taking one that is due.
        unsafe { asm!("fnstenv [{}]", in(reg) &mut environment, options(nostack)) };
        let [control, status, ..] = &mut environment;
        let moved = *status & !u32::from(x87) & mxcsr::STICKY_FLAGS;
        (*control, *status) = (x87.into(), *status & !(moved | DUE));
        // SAFETY: the state is the one that Rust assumes, or the one that the thread came with, and
        // the x87's stack has not changed.
        unsafe { asm!("fldenv [{}]", in(reg) &environment, options(nostack)) };
        mxcsr::write(sse | moved);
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

    #[inline]
    pub fn read() -> State {
        let state;
        // SAFETY: it only reads a register.
        unsafe { asm!("mrs {}, fpcr", out(reg) state, options(nostack, preserves_flags)) };
        state
    }

    #[inline]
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
