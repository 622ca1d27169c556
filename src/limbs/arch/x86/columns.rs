//! The schoolbook product by columns of digits, a vector of limbs of the result at a time.
//!
//! A column's sum outgrows a lane. But the sum modulo 2^64 and the sum of the products' high digits
//! determine it, so the operands need no change of radix.
//!
//! Inlining is forced so that each copy is compiled with its vector's instructions.

use super::vector::{Avx2, MAX_LIMBS, Sse2, Vector};
use super::{MAX_VECTOR_LIMBS, add_or_sub};
use std::mem::MaybeUninit;
use std::ops::Range;

/// Zero limbs on each side of an operand: a load may start a digit beyond its last limb, or end as
/// far before its first.
const PADDING: usize = MAX_LIMBS + 1;

/// A sum of products of digits in each lane.
#[derive(Clone, Copy)]
struct Column<V> {
    wrapped: V,
    highs: V,
}

impl<V: Vector> Column<V> {
    #[inline]
    fn add(&mut self, product: V) {
        (self.wrapped, self.highs) = (self.wrapped.add(product), self.highs.add(product.down()));
    }

    #[inline]
    fn doubled(self) -> Self {
        Self { wrapped: self.wrapped.add(self.wrapped), highs: self.highs.add(self.highs) }
    }

    /// The sum of the products' low digits.
    #[inline]
    fn lows(self) -> V {
        self.wrapped.sub(self.highs.up())
    }
}

/// The columns of the low and the high digit of each limb in a vector.
struct Block<V> {
    low: Column<V>,
    high: Column<V>,
}

impl<V: Vector> Block<V> {
    /// Adds each limb `b[j]` times the vector that starts `j` limbs below `a`.
    ///
    /// # Safety
    ///
    /// Those vectors must be there, with a digit on each side.
    #[inline(always)]
    unsafe fn add_rows(&mut self, a: *const u64, b: &[u64]) {
        for (j, &limb) in b.iter().enumerate() {
            // SAFETY: `self` proves the instructions, and the caller gives the digits.
            unsafe {
                let a = a.sub(j).cast::<u32>();
                let (middle, digit) = (V::load(a), V::splat(limb as u32));
                self.low.add(middle.mul(digit));
                self.high.add(V::load(a.add(1)).mul(digit));
                let digit = V::splat((limb >> 32) as u32);
                self.low.add(V::load(a.sub(1)).mul(digit));
                self.high.add(middle.mul(digit));
            }
        }
    }

    /// Each lane's limb, and what it carries into the next.
    #[inline(always)]
    fn limbs_and_carries(self) -> (V, V) {
        let Self { low, high } = self;
        let middle = low.highs.add(high.lows()).add(low.lows().down());
        (low.wrapped.add(high.wrapped.up()), high.highs.add(middle.down()))
    }
}

/// [`product`] for any CPU.
#[inline(never)]
pub unsafe fn with_sse2<const SQUARE: bool>(
    out: *mut u64,
    limbs: Range<usize>,
    a: &[u64],
    b: &[u64],
) {
    // SAFETY: the caller's contract is passed on.
    unsafe { product::<Sse2, SQUARE>(out, limbs, a, b) }
}

/// [`product`] for a CPU with AVX2.
#[target_feature(enable = "avx2")]
pub unsafe fn with_avx2<const SQUARE: bool>(
    out: *mut u64,
    limbs: Range<usize>,
    a: &[u64],
    b: &[u64],
) {
    // SAFETY: the caller's contract is passed on.
    unsafe { product::<Avx2, SQUARE>(out, limbs, a, b) }
}

/// Writes the `limbs` of `a * b`, without the carry from those below them.
///
/// # Safety
///
/// The CPU must have `V`. `a` must have from `MAX_LIMBS` to `MAX_VECTOR_LIMBS` limbs, and `b` no
/// more. The range must not be empty, and must lie in both `out` and the product. If `SQUARE`, `b`
/// must be `a` and the range start at zero.
#[inline(always)]
unsafe fn product<V: Vector, const SQUARE: bool>(
    out: *mut u64,
    limbs: Range<usize>,
    a: &[u64],
    b: &[u64],
) {
    let mut padded = MaybeUninit::<[u64; MAX_VECTOR_LIMBS + 2 * PADDING]>::uninit();
    let mut sums = MaybeUninit::<[u64; 2 * MAX_VECTOR_LIMBS + MAX_LIMBS]>::uninit();
    let mut carries = MaybeUninit::<[u64; 2 * MAX_VECTOR_LIMBS + MAX_LIMBS]>::uninit();
    let (sums, carries) = (sums.as_mut_ptr().cast::<u64>(), carries.as_mut_ptr().cast::<u64>());
    // SAFETY: row `j` of the block `at` loads from limb `at - j`, which is from `1 - V::LIMBS` to
    // `a.len()`, so inside the padding. The last block ends less than a vector above the product.
    unsafe {
        let padded = pad::<V>(padded.as_mut_ptr().cast(), a);
        let zero = Column { wrapped: V::splat(0), highs: V::splat(0) };
        let mut at = limbs.start;
        while at < limbs.end {
            let (mut block, first) = (Block { low: zero, high: zero }, at.saturating_sub(a.len()));
            if SQUARE {
                // A product with a limb below `at / 2` comes twice. The others are the first block
                // of the square of the limbs from there on.
                let mut corner = [0; 2 * MAX_LIMBS + 1];
                let corner = corner.as_mut_ptr().add(MAX_LIMBS);
                corner.copy_from_nonoverlapping(padded.add(at / 2), V::LIMBS);
                block.add_rows(padded.add(at - first), b.get_unchecked(first..at / 2));
                block = Block { low: block.low.doubled(), high: block.high.doubled() };
                block.add_rows(corner, std::slice::from_raw_parts(corner, V::LIMBS));
            } else {
                let rows = first..b.len().min(at + V::LIMBS);
                block.add_rows(padded.add(at - first), b.get_unchecked(rows));
            }
            let (sum, carry) = block.limbs_and_carries();
            sums.add(at).cast::<V>().write_unaligned(sum);
            carries.add(at).cast::<V>().write_unaligned(carry);
            at += V::LIMBS;
        }
        let (out, sums) = (out.add(limbs.start), sums.add(limbs.start));
        out.write(*sums);
        add_or_sub::<false>(out.add(1), sums.add(1), carries.add(limbs.start), limbs.len() - 1);
    }
}

/// Copies `a` between zeros, and returns where it starts.
///
/// # Safety
///
/// The CPU must have `V`, `space` must hold `a` and its padding, and `a` must fill a vector.
#[inline(always)]
unsafe fn pad<V: Vector>(space: *mut u64, a: &[u64]) -> *const u64 {
    // SAFETY: the vectors are inside `a`, and the last overlaps the one before it.
    unsafe {
        let start = space.add(PADDING);
        space.write_bytes(0, PADDING);
        start.add(a.len()).write_bytes(0, PADDING);
        // A call to `memcpy` would take as long as a short product.
        for vector in 0..a.len().div_ceil(V::LIMBS) {
            let i = (vector * V::LIMBS).min(a.len() - V::LIMBS);
            start.add(i).cast::<V>().write_unaligned(V::load(a.as_ptr().add(i).cast()));
        }
        start
    }
}
