//! The schoolbook product with `mulx`, `adcx` and `adox`.
//!
//! A *strip* multiplies a whole operand by up to eight limbs of the other. The sum so far stays in
//! a window of registers, and each row moves the window up by a limb.

use super::portable;
use std::arch::asm;

/// The most limbs that a window holds.
const WIDTH: usize = 8;

/// Adds `rdx * b` to the window and `{done}`. Each high half lands in the register that the step
/// before has emptied, so the window moves without a copy.
macro_rules! row {
    ($offset:expr, $below:ident) => {
        concat!(
            "mov {low:e}, 0\n",
            concat!("adox {", stringify!($below), "}, {low}\n"),
            concat!("adcx {", stringify!($below), "}, {low}"),
        )
    };
    ($offset:expr, $below:ident $limb:ident $($above:ident)*) => {
        concat!(
            concat!("adox {", stringify!($below), "}, {", stringify!($limb), "}\n"),
            concat!("mulx {", stringify!($limb), "}, {low}, [{b} + ", $offset, "]\n"),
            concat!("adcx {", stringify!($below), "}, {low}\n"),
            row!(concat!($offset, "+8"), $limb $($above)*),
        )
    };
}

/// Defines `out = a * b` for a `b` with one limb for each register named. With `ADD`, the first
/// `a.len()` limbs of `out` are added in.
macro_rules! strip {
    ($name:ident: $($limb:ident)+) => {
        #[inline(never)]
        unsafe fn $name<const ADD: bool>(out: *mut u64, a: &[u64], b: *const u64) {
            $(let mut $limb = 0u64;)+
            // SAFETY: the caller gives the limbs of `b`, and as many more than `a.len()` at `out`.
            unsafe {
                let mut out = out;
                for &word in a {
                    let mut done = if ADD { *out } else { 0 };
                    asm!(
                        "xor {low:e}, {low:e}",
                        row!("0", done $($limb)+),
                        done = inout(reg) done,
                        $($limb = inout(reg) $limb,)+
                        b = in(reg) b,
                        low = out(reg) _,
                        in("rdx") word,
                        options(nostack, readonly),
                    );
                    out.write(done);
                    out = out.add(1);
                }
                for (i, limb) in [$($limb),+].into_iter().enumerate() {
                    out.add(i).write(limb);
                }
            }
        }
    };
}

strip!(strip1: w0);
strip!(strip2: w0 w1);
strip!(strip3: w0 w1 w2);
strip!(strip4: w0 w1 w2 w3);
strip!(strip5: w0 w1 w2 w3 w4);
strip!(strip6: w0 w1 w2 w3 w4 w5);
strip!(strip7: w0 w1 w2 w3 w4 w5 w6);
strip!(strip8: w0 w1 w2 w3 w4 w5 w6 w7);

type Strip = unsafe fn(*mut u64, &[u64], *const u64);

/// The strips that write afresh, by width.
const FIRST_STRIPS: [Strip; WIDTH] = [
    strip1::<false>,
    strip2::<false>,
    strip3::<false>,
    strip4::<false>,
    strip5::<false>,
    strip6::<false>,
    strip7::<false>,
    strip8::<false>,
];

/// Needs BMI2 and ADX, and otherwise has the contract of `portable::product`.
#[inline(always)]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on, and the strip is as wide as `b`.
    unsafe {
        match FIRST_STRIPS.get(b.len() - 1) {
            Some(strip) => strip(out, a, b.as_ptr()),
            None => several_strips(out, a, b),
        }
    }
}

#[inline(never)]
unsafe fn several_strips(out: *mut u64, a: &[u64], b: &[u64]) {
    let first = (b.len() - 1) % WIDTH;
    // SAFETY: the strips cover `b`. Each adds to `a.len()` limbs that the one before has written.
    unsafe {
        FIRST_STRIPS[first](out, a, b.as_ptr());
        for i in (first + 1..b.len()).step_by(WIDTH) {
            strip8::<true>(out.add(i), a, b.as_ptr().add(i));
        }
    }
}

/// Needs BMI2 and ADX, and otherwise has the contract of `portable::square`.
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe { product(out, a, a) }
}
