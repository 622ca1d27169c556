//! Sums and differences, with the carry in its flag from the first limb to the last.

use std::arch::asm;

/// One limb and then two, as the length's low bits ask, and then four a turn.
#[inline]
pub unsafe fn add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let carry;
    macro_rules! run {
        ($no_carry:literal, $step:literal, $carried:literal) => {
            asm!(
                concat!($no_carry, " xzr, xzr"),
                "tbz {count}, #0, 2f",
                "ldr {a0}, [{a}], #8",
                "ldr {b0}, [{b}], #8",
                concat!($step, " {a0}, {a0}, {b0}"),
                "str {a0}, [{out}], #8",
                "2:",
                "tbz {count}, #1, 3f",
                "ldp {a0}, {a1}, [{a}], #16",
                "ldp {b0}, {b1}, [{b}], #16",
                concat!($step, " {a0}, {a0}, {b0}"),
                concat!($step, " {a1}, {a1}, {b1}"),
                "stp {a0}, {a1}, [{out}], #16",
                "3:",
                "lsr {count}, {count}, #2",
                "cbz {count}, 5f",
                "4:",
                "ldp {a2}, {a3}, [{a}, #16]",
                "ldp {b2}, {b3}, [{b}, #16]",
                "ldp {a0}, {a1}, [{a}], #32",
                "ldp {b0}, {b1}, [{b}], #32",
                "sub {count}, {count}, #1",
                concat!($step, " {a0}, {a0}, {b0}"),
                concat!($step, " {a1}, {a1}, {b1}"),
                concat!($step, " {a2}, {a2}, {b2}"),
                concat!($step, " {a3}, {a3}, {b3}"),
                "stp {a2}, {a3}, [{out}, #16]",
                "stp {a0}, {a1}, [{out}], #32",
                "cbnz {count}, 4b",
                "5:",
                concat!("cset {count}, ", $carried),
                out = inout(reg) out => _,
                a = inout(reg) a => _,
                b = inout(reg) b => _,
                count = inout(reg) len as u64 => carry,
                a0 = out(reg) _, a1 = out(reg) _, a2 = out(reg) _, a3 = out(reg) _,
                b0 = out(reg) _, b1 = out(reg) _, b2 = out(reg) _, b3 = out(reg) _,
                options(nostack),
            )
        };
    }
    // SAFETY: it touches `len` limbs of each, and reads a limb before it writes in its place.
    unsafe {
        // A borrow is a clear flag.
        if SUBTRACT { run!("cmp", "sbcs", "cc") } else { run!("cmn", "adcs", "cs") }
    }
    carry
}
