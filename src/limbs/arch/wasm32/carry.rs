//! Sums and differences with no chain of carries. Each limb takes the carry that the limbs just
//! below it make by themselves, which is right unless a carry passes through a whole limb.

use std::arch::wasm32::*;

/// The vectors between two looks for a carry that passes through.
const BLOCK_VECTORS: usize = 4;
const BLOCK_LIMBS: usize = 2 * BLOCK_VECTORS;

#[inline(never)]
pub unsafe fn add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let (mut at, mut carry) = (0, 0);
    while at < len {
        // SAFETY: each loop stays below `len`, and reads a limb before it writes it.
        unsafe {
            (at, carry) = by_blocks::<SUBTRACT>(out, a, b, at, len, carry);
            for _ in 0..BLOCK_LIMBS.min(len - at) {
                let step = if SUBTRACT { u64::overflowing_sub } else { u64::overflowing_add };
                let (partial, first) = step(*a.add(at), *b.add(at));
                let (limb, second) = step(partial, carry);
                out.add(at).write(limb);
                (at, carry) = (at + 1, u64::from(first | second));
            }
        }
    }
    carry
}

/// Goes on from limb `at` to the first block that is short or that a carry passes through.
/// Returns where that starts, and the carry into it.
#[inline]
unsafe fn by_blocks<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    mut at: usize,
    len: usize,
    carry: u64,
) -> (usize, u64) {
    // Vectors compare only with signs, so sums are made with their top bits flipped.
    let top = i64x2_splat(i64::MIN);
    let mut carries = u64x2_splat(carry.wrapping_neg());
    while at + BLOCK_LIMBS <= len {
        let (mut below, mut passed) = (carries, u64x2_splat(0));
        let block: [v128; BLOCK_VECTORS] = std::array::from_fn(|i| {
            // SAFETY: the block lies below `len`.
            let [x, y] = [a, b].map(|from| unsafe { v128_load(from.add(at + 2 * i).cast()) });
            let x = v128_xor(x, top);
            let flipped = if SUBTRACT { i64x2_sub(x, y) } else { i64x2_add(x, y) };
            let made = if SUBTRACT { i64x2_gt(flipped, x) } else { i64x2_gt(x, flipped) };
            let (partial, taken) = (v128_xor(flipped, top), i64x2_shuffle::<1, 2>(below, made));
            let limbs =
                if SUBTRACT { i64x2_add(partial, taken) } else { i64x2_sub(partial, taken) };
            let wrapped =
                if SUBTRACT { v128_and(limbs, flipped) } else { v128_andnot(partial, limbs) };
            (below, passed) = (made, v128_or(passed, wrapped));
            limbs
        });
        if i64x2_bitmask(passed) != 0 {
            break;
        }
        for (i, limbs) in block.into_iter().enumerate() {
            // SAFETY: the block lies below `len`.
            unsafe { v128_store(out.add(at + 2 * i).cast(), limbs) };
        }
        (at, carries) = (at + BLOCK_LIMBS, below);
    }
    (at, u64x2_extract_lane::<1>(carries) & 1)
}
