//! Carry chains over one to four limbs in registers, of which the loops of products are made.
//!
//! There is one carry flag, but a core that runs out of order renames it, so chains overlap.

use crate::limbs::wide::{product, split};
use std::arch::asm;

/// Expands to `$chain!` with the names of each limb of `$x` and of `$y`, bound to them.
macro_rules! for_length {
    ($x:ident, $y:ident, $chain:ident) => {
        match (&mut $x[..], &$y[..]) {
            ([x0], &[y0]) => $chain!(x0 y0),
            ([x0, x1], &[y0, y1]) => $chain!(x0 y0, x1 y1),
            ([x0, x1, x2], &[y0, y1, y2]) => $chain!(x0 y0, x1 y1, x2 y2),
            ([x0, x1, x2, x3], &[y0, y1, y2, y3]) => $chain!(x0 y0, x1 y1, x2 y2, x3 y3),
            _ => const { assert!(1 <= N && N <= 4) },
        }
    };
}

/// `x += y`, or `x -= y` if `SUBTRACT`. Returns `top` plus the carry or borrow.
#[inline]
pub fn add_or_sub<const SUBTRACT: bool, const N: usize>(
    x: &mut [u64; N],
    y: [u64; N],
    mut top: u64,
) -> u64 {
    macro_rules! chain {
        ($first:literal $next:literal $last:literal $x0:ident $y0:ident $(, $x:ident $y:ident)*) => {
            asm!(
                concat!($first, " {x0}, {x0}, {y0}"),
                $(concat!(
                    $next, " {", stringify!($x), "}, {", stringify!($x), "}, {", stringify!($y), "}"
                ),)*
                $last,
                x0 = inout(reg) *$x0,
                y0 = in(reg) $y0,
                $($x = inout(reg) *$x, $y = in(reg) $y,)*
                top = inout(reg) top,
                options(pure, nomem, nostack),
            )
        };
        ($($limbs:tt)*) => {
            if SUBTRACT {
                chain!("subs" "sbcs" "cinc {top}, {top}, cc" $($limbs)*)
            } else {
                chain!("adds" "adcs" "adc {top}, {top}, xzr" $($limbs)*)
            }
        };
    }
    // SAFETY: it touches only registers.
    unsafe { for_length!(x, y, chain) };
    top
}

/// Adds `y`, with `top` above it, to `window`. Returns the lowest limb of the sum, and moves the
/// others down into `window`. The sum must not carry out of `top`.
#[inline]
pub fn add_and_slide<const N: usize>(window: &mut [u64; N], y: [u64; N], top: u64) -> u64 {
    let mut lowest = 0;
    macro_rules! chain {
        ($($x:ident $y:ident),*) => {
            asm!(
                // Each limb of the window is a source, and then the next instruction's target.
                concat!(
                    "adds {lowest}, ",
                    $("{", stringify!($x), "}, {", stringify!($y), "}\n",
                    "adcs {", stringify!($x), "}, ",)*
                    "{top}, xzr",
                ),
                $($x = inout(reg) *$x, $y = in(reg) $y,)*
                lowest = out(reg) lowest,
                top = in(reg) top,
                options(pure, nomem, nostack),
            )
        };
    }
    // SAFETY: it touches only registers.
    unsafe { for_length!(window, y, chain) };
    lowest
}

/// `a * word + carry` as two rows to add, and the limb above them: the low halves of the limbs'
/// products, and `carry` followed by their high halves.
#[inline]
pub fn rows<const N: usize>(a: [u64; N], word: u64, mut carry: u64) -> ([u64; N], [u64; N], u64) {
    let (mut lows, mut highs) = ([0; N], [0; N]);
    for i in 0..N {
        highs[i] = carry;
        (carry, lows[i]) = split(product(a[i], word));
    }
    (lows, highs, carry)
}
