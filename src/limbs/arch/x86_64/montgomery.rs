//! Montgomery's reduction with `mulx`, `adcx` and `adox`, in strips as a product is.
//!
//! A strip first finds up to eight limbs of the quotient, a row of the modulus's low limbs for
//! each. Then it multiplies the rest of the modulus by those, with the same window.

use super::strips::{WIDTH, add_row, row};
use std::arch::asm;

/// Defines the strip with one limb for each register named. It clears that many limbs at `t` by
/// adding a multiple of `m`, and leaves in them what the sum has above `t[m.len() - 1]`.
macro_rules! reducing_strip {
    ($name:ident, $width:literal: $lowest:ident $($limb:ident)*) => {
        #[inline(never)]
        unsafe fn $name(t: *mut u64, m: &[u64], inverse: u64) {
            // SAFETY: the caller gives `m.len()` limbs at `t`, and no fewer than the strip's width.
            unsafe {
                let [mut $lowest, $(mut $limb),*] = t.cast::<[u64; $width]>().read();
                let mut quotient = [0; $width];
                for q in &mut quotient {
                    *q = $lowest.wrapping_mul(inverse);
                    _ = add_row!(0u64, *q, m.as_ptr(), $lowest $($limb)*);
                }
                for (i, &word) in m.iter().enumerate().skip($width) {
                    *t.add(i) = add_row!(*t.add(i), word, quotient.as_ptr(), $lowest $($limb)*);
                }
                t.cast::<[u64; $width]>().write([$lowest, $($limb),*]);
            }
        }
    };
}

reducing_strip!(strip1, 1: w0);
reducing_strip!(strip2, 2: w0 w1);
reducing_strip!(strip3, 3: w0 w1 w2);
reducing_strip!(strip4, 4: w0 w1 w2 w3);
reducing_strip!(strip5, 5: w0 w1 w2 w3 w4);
reducing_strip!(strip6, 6: w0 w1 w2 w3 w4 w5);
reducing_strip!(strip7, 7: w0 w1 w2 w3 w4 w5 w6);
reducing_strip!(strip8, 8: w0 w1 w2 w3 w4 w5 w6 w7);

const STRIPS: [unsafe fn(*mut u64, &[u64], u64); WIDTH] =
    [strip1, strip2, strip3, strip4, strip5, strip6, strip7, strip8];

/// Needs BMI2 and ADX, and otherwise has the contract of `reduce::clear`.
#[inline]
pub unsafe fn clear(t: &mut [u64], m: &[u64], inverse: u64) {
    let (t, first) = (t.as_mut_ptr(), (m.len() - 1) % WIDTH);
    // SAFETY: the strips cover the low half of `t`, and each reaches `m.len()` limbs from its start.
    unsafe {
        STRIPS[first](t, m, inverse);
        for i in (first + 1..m.len()).step_by(WIDTH) {
            strip8(t.add(i), m, inverse);
        }
    }
}
