//! Schoolbook products in radix 2^28, where a word holds a whole column's sum with no carry, and a
//! vector makes two products of digits at once. Two digits are seven bytes.

use super::word::{accumulate, mul_word};
use crate::limbs::arch::{MAX_VECTOR_LIMBS, portable};
use std::arch::wasm32::*;
use std::mem::MaybeUninit;
use std::ops::Range;

const DIGIT_BITS: usize = 28;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
const PAIR_BYTES: usize = 7;
/// The columns that are summed together.
const BLOCK: usize = 12;
/// The most digits in the shorter operand: that many products and a carry just fit a word.
const MAX_ROWS: usize = 1 << (64 - 2 * DIGIT_BITS);
const MAX_SHORT_LIMBS: usize = MAX_ROWS * DIGIT_BITS / 64;
/// From this length of the shorter operand, the change of radix pays.
const MIN_SHORT_LIMBS: usize = 5;

/// Sums of neighbouring columns, two to a vector.
type Columns = [v128; BLOCK / 2];

/// Room for an operand's digits, with a block of zeros on either side.
type Space = MaybeUninit<[u32; 2 * (8 * MAX_VECTOR_LIMBS).div_ceil(PAIR_BYTES) + 2 * BLOCK]>;

/// Room for the shorter operand's digits and half a block of zeros, each filling a vector.
type RowSpace = MaybeUninit<[v128; MAX_ROWS + BLOCK / 2]>;

/// An operand's digits. A block of zeros can be read on either side of them.
#[derive(Clone, Copy)]
struct Digits {
    start: *const u32,
    len: usize,
}

impl Digits {
    /// # Safety
    ///
    /// `a` must have from 1 to [`MAX_VECTOR_LIMBS`] limbs, and `space` must outlive the result.
    #[inline(never)]
    unsafe fn new(space: &mut Space, a: &[u64]) -> Self {
        let last = 8 * (a.len() - 1);
        let spread = |bytes: u64| (bytes & DIGIT_MASK) | (bytes >> DIGIT_BITS & DIGIT_MASK) << 32;
        // SAFETY: each read ends within `a`, and the space holds the pairs that cover `a`, and the
        // zeros.
        unsafe {
            let start = space.as_mut_ptr().cast::<u32>().add(BLOCK);
            let (mut to, mut at) = (start.cast::<u64>(), 0);
            while at < last {
                to.write_unaligned(spread(a.as_ptr().byte_add(at).read_unaligned()));
                (to, at) = (to.add(1), at + PAIR_BYTES);
            }
            while at < last + 8 {
                to.write_unaligned(spread(*a.as_ptr().byte_add(last) >> (8 * (at - last))));
                (to, at) = (to.add(1), at + PAIR_BYTES);
            }
            for i in 0..BLOCK / 4 {
                v128_store(start.sub(BLOCK).cast::<v128>().add(i), u64x2_splat(0));
                v128_store(to.cast::<v128>().add(i), u64x2_splat(0));
            }
            Self { start, len: (64 * a.len()).div_ceil(DIGIT_BITS) }
        }
    }

    /// Fills a vector with each digit. Where the compiler can see that the lanes are equal, it
    /// widens the digit first and then needs whole products of words, which are three times slower.
    ///
    /// # Safety
    ///
    /// There must be at most [`MAX_ROWS`] digits.
    #[inline(never)]
    unsafe fn rows(self, space: &mut RowSpace) -> *const v128 {
        let rows = space.as_mut_ptr().cast::<v128>();
        for i in 0..self.len + BLOCK / 2 {
            // SAFETY: zeros follow the digits, and the space has room for these.
            unsafe { rows.add(i).write(v128_load32_splat(self.start.add(i))) };
        }
        rows
    }
}

/// Adds the products of a block of digits with `factor(i)`, for each vector `i` of them.
///
/// # Safety
///
/// `digits` must be valid for a block.
#[inline]
unsafe fn add_row(sums: &mut Columns, digits: *const u32, factor: impl Fn(usize) -> v128) {
    for i in 0..BLOCK / 4 {
        // SAFETY: the vector lies within the block.
        let (x, y) = (unsafe { v128_load(digits.add(4 * i).cast()) }, factor(i));
        sums[2 * i] = i64x2_add(sums[2 * i], u64x2_extmul_low_u32x4(x, y));
        sums[2 * i + 1] = i64x2_add(sums[2 * i + 1], u64x2_extmul_high_u32x4(x, y));
    }
}

/// The block of columns from `first` on, in the product of `a` and the `rows` below `end`.
///
/// # Safety
///
/// `end` must be at most `first + BLOCK`, and there must be that many rows.
#[inline]
unsafe fn block(a: Digits, rows: *const v128, first: usize, end: usize) -> Columns {
    let mut sums = [u64x2_splat(0); BLOCK / 2];
    for row in (first + 1).saturating_sub(a.len)..end {
        // SAFETY: `-BLOCK < first - row < a.len`, so the block lies within the digits and zeros.
        unsafe {
            let digit = *rows.add(row);
            add_row(&mut sums, a.start.offset(first as isize - row as isize), |_| digit);
        }
    }
    sums
}

/// Carries through the blocks from column `first` on, and writes them where they belong among the
/// `len` limbs of `out`. `first` is even.
///
/// # Safety
///
/// `out` must be valid for `len` limbs.
#[inline]
unsafe fn write(out: *mut u64, len: usize, mut first: usize, block: impl Fn(usize) -> Columns) {
    let (mut at, end, mut carry) = (first / 2 * PAIR_BYTES, 8 * len, 0);
    let mut last = [MaybeUninit::<u64>::uninit(); BLOCK / 2];
    while at < end {
        // Each store runs a byte past its pair, so the last block goes by way of spare limbs.
        let is_last = at + BLOCK / 2 * PAIR_BYTES >= end;
        // SAFETY: a block and one byte more fit both `last` and, unless it is the last, `out`.
        unsafe {
            let to: *mut u64 = if is_last { last.as_mut_ptr().cast() } else { out.byte_add(at) };
            for (i, sums) in block(first).into_iter().enumerate() {
                let low = u64x2_extract_lane::<0>(sums) + carry;
                let high = u64x2_extract_lane::<1>(sums) + (low >> DIGIT_BITS);
                to.byte_add(i * PAIR_BYTES).write_unaligned(high << DIGIT_BITS | low & DIGIT_MASK);
                carry = high >> DIGIT_BITS;
            }
            if is_last {
                return copy_bytes(out.byte_add(at).cast(), to.cast(), end - at);
            }
        }
        (first, at) = (first + BLOCK, at + BLOCK / 2 * PAIR_BYTES);
    }
}

/// A copy too short to repay `memory.copy`, which leaves the compiled code.
///
/// # Safety
///
/// Both must be valid for `len` bytes, and apart.
#[inline(never)]
unsafe fn copy_bytes(to: *mut u8, from: *const u8, len: usize) {
    // SAFETY: each access ends at or before `len`.
    unsafe {
        if len < 8 {
            return (0..len).for_each(|i| to.add(i).write_volatile(*from.add(i)));
        }
        for at in (0..len).step_by(8).map(|at| at.min(len - 8)) {
            to.add(at).cast::<u64>().write_unaligned(from.add(at).cast::<u64>().read_unaligned());
        }
    }
}

#[inline]
fn suits(a: &[u64], b: &[u64]) -> bool {
    a.len() <= MAX_VECTOR_LIMBS && (MIN_SHORT_LIMBS..=MAX_SHORT_LIMBS).contains(&b.len())
}

/// Writes `limbs` of `a * b`, as `checked::partial_product` describes.
///
/// # Safety
///
/// `out` must be valid for `limbs.end` limbs, and the operands must be such as [`suits`] takes.
#[inline(never)]
unsafe fn by_columns(out: *mut u64, limbs: Range<usize>, a: &[u64], b: &[u64]) {
    // The columns below `first` add up to less than `2^(64 + DIGIT_BITS (first - 1))`.
    let first = (64 * limbs.start).saturating_sub(65 - DIGIT_BITS) / (2 * DIGIT_BITS) * 2;
    let (mut a_space, mut b_space) = (Space::uninit(), Space::uninit());
    let mut row_space = RowSpace::uninit();
    // SAFETY: the operands fit their spaces, and the rows end as `block` needs.
    unsafe {
        let (a, b) = (Digits::new(&mut a_space, a), Digits::new(&mut b_space, b));
        let rows = b.rows(&mut row_space);
        write(out, limbs.end, first, |first| block(a, rows, first, b.len.min(first + BLOCK)));
    }
}

#[inline(never)]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on, and the columns get operands that suit them.
    unsafe {
        if suits(a, b) {
            return by_columns(out, 0..a.len() + b.len(), a, b);
        }
        portable::product_by_rows(out, a, b, mul_word, accumulate::<false>);
    }
}

#[inline]
pub unsafe fn partial_product(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) -> bool {
    if suits(a, b) {
        // SAFETY: the operands were just checked.
        unsafe { by_columns(out.as_mut_ptr(), skip..out.len(), a, b) };
    }
    suits(a, b)
}

/// How often a square has the product of digit `half + row` and digit `half + column - row`, if
/// each such product is counted in the row of its lower digit.
static DIAGONAL: [[u32; BLOCK]; BLOCK / 2] = {
    let mut counts = [[0; BLOCK]; BLOCK / 2];
    let mut i = 0;
    while i < BLOCK * BLOCK / 2 {
        let (row, column) = (i / BLOCK, i % BLOCK);
        counts[row][column] = (column >= 2 * row) as u32 + (column > 2 * row) as u32;
        i += 1;
    }
    counts
};

#[inline(never)]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    let (mut space, mut row_space) = (Space::uninit(), RowSpace::uninit());
    // SAFETY: the operand fits its space. A block starts within the square, so `half < digits.len`,
    // and the rows across the diagonal read less than a block to either side of the digits.
    unsafe {
        if !suits(a, a) {
            return product(out, a, a);
        }
        let digits = Digits::new(&mut space, a);
        let rows = digits.rows(&mut row_space);
        write(out, 2 * a.len(), 0, |first| {
            let half = first / 2;
            let mut sums = block(digits, rows, first, half).map(|sum| i64x2_add(sum, sum));
            for (row, counts) in DIAGONAL.iter().enumerate() {
                let digit = *rows.add(half + row);
                let factor =
                    |i: usize| i32x4_mul(digit, v128_load(counts[4 * i..].as_ptr().cast()));
                add_row(&mut sums, digits.start.add(half).sub(row), factor);
            }
            sums
        });
    }
}
