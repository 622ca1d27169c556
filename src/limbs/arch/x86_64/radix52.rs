//! The schoolbook product with AVX-512 IFMA, on digits of 52 bits.
//!
//! The product is scanned in *blocks* of eight columns. For each digit of one operand, a block
//! takes the eight digits of the other that land in its columns. Every function here needs
//! `Level::Ifma`, and operands of at most `MAX_VECTOR_LIMBS` limbs.

use super::MAX_VECTOR_LIMBS;
use super::carry::ripple;
use std::arch::x86_64::*;
use std::mem::{MaybeUninit, transmute};
use std::ops::Range;

pub const DIGIT_MASK: i64 = (1 << 52) - 1;
/// Eight digits fill this many bytes.
const BLOCK_BYTES: usize = 52;
pub const MAX_BLOCKS: usize = (8 * MAX_VECTOR_LIMBS).div_ceil(BLOCK_BYTES);
// A column sums two halves for each digit, and must not overflow its lane.
const _: () = assert!(2 * 8 * MAX_BLOCKS < 1 << 12);

/// Room for an operand's digits, between two blocks of zeros.
type Space = MaybeUninit<[__m512i; MAX_BLOCKS + 2]>;

/// A vector whose byte `$i` is `$byte`.
macro_rules! bytes {
    (|$i:ident| $byte:expr) => {{
        let (mut bytes, mut $i) = ([0u8; 64], 0);
        while $i < 64 {
            bytes[$i] = $byte as u8;
            $i += 1;
        }
        // SAFETY: any 64 bytes are a vector.
        unsafe { transmute::<[u8; 64], __m512i>(bytes) }
    }};
}

/// Two digits share 13 bytes, and the odd one starts four bits into the seventh.
const ODD_SHIFTS: __m512i = bytes!(|i| if i % 16 == 8 { 4 } else { 0 });
const SPREAD: __m512i = bytes!(|i| i / 8 * 13 / 2 + i % 8);
// Byte 7 of a digit is zero.
const GATHER_EVEN: __m512i = bytes!(|i| if i % 13 <= 6 { i / 13 * 16 + i % 13 } else { 7 });
const GATHER_ODD: __m512i = bytes!(|i| if i % 13 >= 6 { i / 13 * 16 + i % 13 + 2 } else { 7 });

/// Selects the first `count` bytes of a vector, or all.
#[inline]
#[target_feature(enable = "bmi2")]
fn first_bytes(count: usize) -> __mmask64 {
    _bzhi_u64(u64::MAX, count.min(64) as u32)
}

/// An operand's digits, with at least eight zeros on either side. The top 12 bits of a lane hold
/// anything, since the multiplier ignores them.
#[derive(Clone, Copy)]
pub struct Digits {
    start: *const i64,
    len: usize,
}

impl Digits {
    /// Digits that are already in that form.
    #[inline]
    pub fn at(start: *const u64, len: usize) -> Self {
        Self { start: start.cast(), len }
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")]
    unsafe fn new(space: &mut Space, a: &[u64]) -> Self {
        let (bytes, blocks) = (8 * a.len(), (8 * a.len()).div_ceil(BLOCK_BYTES));
        // SAFETY: `blocks <= MAX_BLOCKS`, and the mask keeps each load inside `a`.
        unsafe {
            let start = space.as_mut_ptr().cast::<__m512i>().add(1);
            start.sub(1).write(_mm512_setzero_si512());
            for block in 0..blocks {
                let at = block * BLOCK_BYTES;
                let packed = _mm512_maskz_loadu_epi8(
                    first_bytes(bytes - at),
                    a.as_ptr().byte_add(at).cast(),
                );
                let spread = _mm512_permutexvar_epi8(SPREAD, packed);
                start.add(block).write(_mm512_srlv_epi64(spread, ODD_SHIFTS));
            }
            start.add(blocks).write(_mm512_setzero_si512());
            Self { start: start.cast(), len: (64 * a.len()).div_ceil(52) }
        }
    }

    /// The eight digits from `index`, for `-8 <= index <= len`.
    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn window(self, index: isize) -> __m512i {
        // SAFETY: the zeros on either side cover what the digits do not.
        unsafe { _mm512_loadu_si512(self.start.offset(index).cast()) }
    }

    /// Digit `index` in every lane, for `index < len + 8`.
    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn splat(self, index: usize) -> __m512i {
        // SAFETY: the zeros above cover what the digits do not.
        _mm512_set1_epi64(unsafe { *self.start.add(index) })
    }
}

/// The sums of the low and of the high halves of the products in a block's columns.
#[derive(Clone, Copy)]
pub struct Sums {
    low: __m512i,
    high: __m512i,
}

impl Sums {
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn zero() -> Self {
        Self { low: _mm512_setzero_si512(), high: _mm512_setzero_si512() }
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    fn plus(self, other: Self) -> Self {
        Self {
            low: _mm512_add_epi64(self.low, other.low),
            high: _mm512_add_epi64(self.high, other.high),
        }
    }

    #[inline]
    #[target_feature(enable = "avx512ifma")]
    fn plus_product(self, x: __m512i, y: __m512i) -> Self {
        Self {
            low: _mm512_madd52lo_epu64(self.low, x, y),
            high: _mm512_madd52hi_epu64(self.high, x, y),
        }
    }

    /// What digits `first..end` of `b` give the block at `column`. If they are odd in number,
    /// digit `end` is taken too. Needs `column - a.len <= first` and `end <= column + 8`.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    unsafe fn of_rows(a: Digits, b: Digits, column: usize, first: usize, end: usize) -> Self {
        let (mut even, mut odd) = (Self::zero(), Self::zero());
        let mut row = first;
        while row < end {
            let index = column as isize - row as isize;
            // SAFETY: `-7 <= index <= a.len`, and `end <= b.len`.
            unsafe {
                even = even.plus_product(a.window(index), b.splat(row));
                odd = odd.plus_product(a.window(index - 1), b.splat(row + 1));
            }
            row += 2;
        }
        even.plus(odd)
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn plus_digits(self, digits: __m512i) -> Self {
        Self { low: _mm512_add_epi64(self.low, digits), ..self }
    }

    /// The block of `a * b` at `column`. `b` needs no zeros below it.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub unsafe fn of_product(a: Digits, b: Digits, column: usize) -> Self {
        let (first, end) = ((column + 1).saturating_sub(a.len), b.len.min(column + 8));
        // SAFETY: these are the rows that reach the block. One more adds nothing, since either its
        // digit or its window is zero.
        unsafe { Self::of_rows(a, b, column, first, end) }
    }

    /// The block of `a * a` at `column`, a multiple of 4 below `2 * a.len`.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub unsafe fn of_square(a: Digits, column: usize) -> Self {
        // Products of a digit with a higher one count twice. From the middle row on, only some
        // lanes hold a higher one.
        let middle = column / 2;
        let first = (column + 1).saturating_sub(a.len) & !1;
        // SAFETY: `middle < a.len`.
        unsafe {
            let mut once = Self::of_rows(a, a, column, first, middle);
            for row in 0..4 {
                let window = a.window(middle as isize - row as isize);
                let higher = _mm512_maskz_mov_epi64(0xfe << (2 * row), window);
                once = once.plus_product(higher, a.splat(middle + row));
            }
            let diagonal = _mm512_maskz_expand_epi64(0x55, a.window(middle as isize));
            once.plus(once).plus_product(diagonal, diagonal)
        }
    }
}

/// What one block passes on to the next.
pub struct Carries {
    high: __m512i,
    excess: __m512i,
    bit: u32,
}

impl Carries {
    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn none() -> Self {
        Self { high: _mm512_setzero_si512(), excess: _mm512_setzero_si512(), bit: 0 }
    }

    /// The next block's digits. High halves move up a column, then what passes 52 bits does, and
    /// last single carries.
    #[inline]
    #[target_feature(enable = "avx512f,avx512dq")]
    pub fn settle(&mut self, Sums { low, high }: Sums) -> __m512i {
        let mask = _mm512_set1_epi64(DIGIT_MASK);
        let total = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, self.high));
        let excess = _mm512_srli_epi64::<52>(total);
        let moved = _mm512_alignr_epi64::<7>(excess, self.excess);
        let near = _mm512_add_epi64(_mm512_and_si512(total, mask), moved);
        let makes = _mm512_cmpgt_epu64_mask(near, mask);
        let receives = ripple(makes, _mm512_cmpeq_epu64_mask(near, mask), &mut self.bit);
        (self.high, self.excess) = (high, excess);
        _mm512_and_si512(_mm512_mask_sub_epi64(near, receives, near, mask), mask)
    }
}

/// Writes `limbs` of `out` from the blocks that `sums_at` gives for columns 0, 8, 16 and so on.
/// Blocks that end a limb or more below them are left out: those sum to less than 2^62 of the
/// next block's unit.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vbmi,bmi2")]
unsafe fn write_blocks(out: *mut u64, limbs: Range<usize>, sums_at: impl Fn(usize) -> Sums) {
    let (first, len) = (8 * limbs.start.saturating_sub(1) / BLOCK_BYTES, limbs.end);
    let (mut column, mut at, mut carries) = (8 * first, BLOCK_BYTES * first, Carries::none());
    while at < 8 * len {
        let placed = _mm512_sllv_epi64(carries.settle(sums_at(column)), ODD_SHIFTS);
        let packed = _mm512_or_si512(
            _mm512_permutexvar_epi8(GATHER_EVEN, placed),
            _mm512_permutexvar_epi8(GATHER_ODD, placed),
        );
        // SAFETY: both stores stay inside `out`. The next block overwrites the spare bytes.
        unsafe {
            match 8 * len - at {
                64.. => _mm512_storeu_si512(out.byte_add(at).cast(), packed),
                rest => _mm512_mask_storeu_epi8(out.byte_add(at).cast(), first_bytes(rest), packed),
            }
        }
        (column, at) = (column + 8, at + BLOCK_BYTES);
    }
}

/// Writes some `limbs` of `a * b` into `out`, as `checked::partial_product` describes.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vbmi,avx512ifma,bmi2")]
pub unsafe fn product(out: *mut u64, limbs: Range<usize>, a: &[u64], b: &[u64]) {
    let (mut a_space, mut b_space) = (Space::uninit(), Space::uninit());
    // SAFETY: the operands are short enough.
    unsafe {
        let (a, b) = (Digits::new(&mut a_space, a), Digits::new(&mut b_space, b));
        write_blocks(out, limbs, |column| Sums::of_product(a, b, column));
    }
}

/// Otherwise has the contract of `portable::square`.
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vbmi,avx512ifma,bmi2")]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    let mut space = Space::uninit();
    let len = 2 * a.len();
    // SAFETY: the operand is short enough, and every block starts within its square.
    unsafe {
        let a = Digits::new(&mut space, a);
        write_blocks(out, 0..len, |column| Sums::of_square(a, column));
    }
}
