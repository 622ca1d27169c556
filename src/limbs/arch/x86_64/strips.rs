//! The schoolbook product with `mulx`, `adcx` and `adox`.
//!
//! A *strip* multiplies a whole operand by up to eight limbs of the other. The sum so far stays in
//! a window of registers, and each row moves the window up by a limb.

use super::{portable, word};
use crate::limbs::{add_mul_word, add_word_assign};
use std::arch::asm;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::{ptr, slice};

/// The most limbs that a window holds.
pub const WIDTH: usize = 8;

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
pub(super) use row;

/// Adds `$done + $word * $b` to the window, and gives the limb that leaves it.
macro_rules! add_row {
    ($done:expr, $word:expr, $b:expr, $($limb:ident)+) => {{
        let done: u64;
        asm!(
            "xor {low:e}, {low:e}",
            row!("0", done $($limb)+),
            done = inout(reg) $done => done,
            $($limb = inout(reg) $limb,)+
            b = in(reg) $b,
            low = out(reg) _,
            in("rdx") $word,
            options(nostack, readonly),
        );
        done
    }};
}
pub(super) use add_row;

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
                    let done = if ADD { *out } else { 0 };
                    out.write(add_row!(done, word, b, $($limb)+));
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
#[inline]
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

/// Writes limbs `from..` of `a * b`, without most of the limbs' products that start below `from`,
/// and anything below them. Needs BMI2 and ADX, and `from < a.len()`.
#[inline(never)]
pub unsafe fn high_product(out: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    let (out, first) = (&mut out[..a.len() + b.len()], b.len() % WIDTH);
    // SAFETY: the strips cover `b`. Each adds to limbs up to the end of the one before, and writes
    // as many more as it is wide.
    unsafe {
        if first == 0 {
            out[from..a.len()].fill(0);
        } else {
            let row = from.saturating_sub(first - 1);
            FIRST_STRIPS[first - 1](out.as_mut_ptr().add(row), &a[row..], b.as_ptr());
        }
        for i in (first..b.len()).step_by(WIDTH) {
            pointed_strip(out.as_mut_ptr().add(i), a, b.as_ptr().add(i), from.saturating_sub(i));
        }
    }
}

/// `strip8::<true>` from row `from`. Each row before that takes only the limbs of `b`
/// that reach it, so there the window grows at its low end instead of moving.
#[inline(always)]
unsafe fn pointed_strip(out: *mut u64, a: &[u64], b: *const u64, from: usize) {
    let [mut w0, mut w1, mut w2, mut w3, mut w4, mut w5, mut w6, mut w7] = [0u64; WIDTH];
    // SAFETY: the caller gives the limbs of `b`, and as many more than `a.len()` at `out`.
    unsafe {
        macro_rules! grow {
            ($limb:ident) => {};
            ($below:ident $($limb:ident)+) => {
                grow!($($limb)+);
                let unused = WIDTH - [$(stringify!($limb)),+].len();
                if let Some(&word) = a.get(from.wrapping_sub(unused)) {
                    $below = add_row!(0u64, word, b.add(unused), $($limb)+);
                }
            };
        }
        grow!(w0 w1 w2 w3 w4 w5 w6 w7);
        let mut out = out.add(from);
        for &word in &a[from..] {
            out.write(add_row!(*out, word, b, w0 w1 w2 w3 w4 w5 w6 w7));
            out = out.add(1);
        }
        out.cast::<[u64; WIDTH]>().write([w0, w1, w2, w3, w4, w5, w6, w7]);
    }
}

/// The square of `N` limbs, unrolled.
#[target_feature(enable = "bmi2")]
unsafe fn block_square<const N: usize>(out: *mut u64, a: *const u64) {
    let mut limbs = [[0; N]; 2];
    // SAFETY: the caller gives `N` limbs at `a`, and twice as many at `out`.
    unsafe {
        portable::square(limbs.as_mut_ptr().cast(), &a.cast::<[u64; N]>().read());
        out.cast::<[[u64; N]; 2]>().write(limbs);
    }
}

/// The unrolled squares, by length.
const BLOCK_SQUARES: [unsafe fn(*mut u64, *const u64); 10] = [
    block_square::<1>,
    block_square::<2>,
    block_square::<3>,
    block_square::<4>,
    block_square::<5>,
    block_square::<6>,
    block_square::<7>,
    block_square::<8>,
    block_square::<9>,
    block_square::<10>,
];

/// Needs BMI2 and ADX, and otherwise has the contract of `portable::square`.
#[inline]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on, and the block is as long as `a`.
    unsafe {
        match BLOCK_SQUARES.get(a.len() - 1) {
            Some(block_square) => block_square(out, a.as_ptr()),
            None => square_by_blocks(out, a),
        }
    }
}

/// The squares of the blocks, plus twice each block's product with all that lies above it.
#[inline(never)]
unsafe fn square_by_blocks(out: *mut u64, a: &[u64]) {
    /// Karatsuba's method takes over below this.
    const MAX_LIMBS: usize = 128;
    let len = a.len();
    let mut space = MaybeUninit::<[u64; 2 * MAX_LIMBS]>::uninit();
    let cross = space.as_mut_ptr().cast::<u64>();
    // SAFETY: the blocks' squares cover `out`. The strips cover limbs `WIDTH..end` of `cross`, each
    // adding to limbs that the one before has written.
    unsafe {
        if len > MAX_LIMBS {
            return several_strips(out, a, a);
        }
        for (i, block) in a.chunks(WIDTH).enumerate() {
            BLOCK_SQUARES[block.len() - 1](out.add(2 * WIDTH * i), block.as_ptr());
        }
        strip8::<false>(cross.add(WIDTH), &a[WIDTH..], a.as_ptr());
        let mut end = len + WIDTH;
        for i in (WIDTH..len - WIDTH).step_by(WIDTH) {
            strip8::<true>(cross.add(2 * i + WIDTH), &a[i + WIDTH..], a.as_ptr().add(i));
            end += WIDTH;
        }
        let cross = slice::from_raw_parts(cross.add(WIDTH), end - WIDTH);
        let carry = word::accumulate::<false>(out.add(WIDTH), cross, 2);
        add_word_assign(slice::from_raw_parts_mut(out.add(end), 2 * len - end), carry);
    }
}

/// The lengths that [`low_product`] takes. Above them, a split with Karatsuba's method is faster.
pub const LOW_LIMBS: Range<usize> = WIDTH + 1..80;

/// Writes the low `out.len()` limbs of `a * b`, for three of one length in [`LOW_LIMBS`]. Each strip
/// stops at the row that leaves them. Needs BMI2 and ADX.
#[inline(never)]
pub unsafe fn low_product(out: &mut [u64], a: &[u64], b: &[u64]) {
    let len = out.len();
    let mut space = MaybeUninit::<[u64; LOW_LIMBS.end + 2 * WIDTH]>::uninit();
    let sum = space.as_mut_ptr().cast::<u64>();
    // SAFETY: nothing is written more than two strips' width past `len`. The first strip writes up
    // to there, and the others add to what it wrote.
    unsafe {
        if !ptr::eq(a, b) {
            let first = (len - 1) % WIDTH;
            FIRST_STRIPS[first](sum, a, b.as_ptr());
            for i in (first + 1..len).step_by(WIDTH) {
                strip8::<true>(sum.add(i), &a[..len - i], b.as_ptr().add(i));
            }
            return out.copy_from_slice(slice::from_raw_parts(sum, len));
        }
        for i in (0..len.div_ceil(2)).step_by(WIDTH) {
            BLOCK_SQUARES[WIDTH.min(len - 2 * i) - 1](sum.add(2 * i), a.as_ptr().add(i));
        }
        out.copy_from_slice(slice::from_raw_parts(sum, len));
        strip8::<false>(sum.add(WIDTH), &a[WIDTH..], a.as_ptr());
        for i in (WIDTH..(len - WIDTH).div_ceil(2)).step_by(WIDTH) {
            strip8::<true>(sum.add(2 * i + WIDTH), &a[i + WIDTH..len - i], a.as_ptr().add(i));
        }
        add_mul_word(&mut out[WIDTH..], slice::from_raw_parts(sum.add(WIDTH), len - WIDTH), 2);
    }
}
