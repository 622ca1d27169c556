//! The schoolbook product with AVX2 and FMA, on digits of 48 bits held as doubles.
//!
//! Three limbs are a *block* of four digits, which fills a vector. Adding a product of digits to a
//! sum near 2^100 rounds it to a multiple of 2^48, and a second fused operation gives exactly what
//! that lost. Every function here needs `Level::Avx2`, and operands of at most `MAX_VECTOR_LIMBS`
//! limbs.

use super::MAX_VECTOR_LIMBS;
use crate::system::fpu;
use std::arch::asm;
use std::arch::x86_64::*;
use std::mem::MaybeUninit;
use std::ops::Range;

const BLOCK_LIMBS: usize = 3;
const MAX_BLOCKS: usize = MAX_VECTOR_LIMBS.div_ceil(BLOCK_LIMBS);

/// The most products that a sum takes before it leaves its binade.
const MAX_TERMS: usize = 16;
/// The low bits of this double count in units of 2^48.
const HIGH_ANCHOR: u64 = ((1u128 << 100) as f64).to_bits();
/// The low bits of this double count in ones, up or down.
const LOW_ANCHOR: u64 = ((3u64 << 51) as f64).to_bits();
const BOTH_ANCHORS: u64 = HIGH_ANCHOR + LOW_ANCHOR;

#[repr(align(32))]
struct Anchors([[u64; 4]; 3]);

/// The two, and what their bits add to a column.
static ANCHORS: Anchors =
    Anchors([[HIGH_ANCHOR; 4], [LOW_ANCHOR; 4], [BOTH_ANCHORS.wrapping_mul(4); 4]]);

#[repr(C)]
struct Space {
    /// The blocks of the shorter operand.
    rising: [__m256d; MAX_BLOCKS],
    /// A block of zeros, and then those of the longer operand from the top down.
    falling: [__m256d; MAX_BLOCKS + 1],
    /// The product's digits, signed and not yet carried.
    columns: [__m256i; 2 * MAX_BLOCKS],
}

/// Writes the blocks of `a`, each `step` vectors after the one before.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn spread(mut to: *mut __m256d, step: isize, a: &[u64]) {
    let ones = _mm256_set1_pd((1u64 << 52) as f64);
    let mut write = |limbs: __m256i| {
        let halves = _mm256_permute4x64_epi64::<0b10_01_01_00>(limbs);
        let bytes = _mm256_setr_epi64x(
            !0xffff_ffff_ffff | 0x0504_0302_0100,
            !0xffff_ffff_ffff | 0x0b0a_0908_0706,
            !0xffff_ffff_ffff | 0x0908_0706_0504,
            !0xffff_ffff_ffff | 0x0f0e_0d0c_0b0a,
        );
        let digits = _mm256_castsi256_pd(_mm256_shuffle_epi8(halves, bytes));
        // SAFETY: the caller has room for each block.
        unsafe { to.write(_mm256_sub_pd(_mm256_or_pd(digits, ones), ones)) };
        to = to.wrapping_offset(step);
    };
    let mut rest = a;
    while let Some(limbs) = rest.first_chunk::<4>() {
        // SAFETY: four limbs are a vector.
        write(unsafe { _mm256_loadu_si256(limbs.as_ptr().cast()) });
        rest = &rest[BLOCK_LIMBS..];
    }
    let limb = |i: usize| rest.get(i).map_or(0, |&limb| limb as i64);
    write(_mm256_setr_epi64x(limb(0), limb(1), limb(2), 0));
}

/// Adds to `columns` the products of the `count` blocks before `x` with the `count` before `y`, for
/// 1 to `MAX_TERMS` of them. Digit `i` of a block at `y` has its own sums, which lie `i` columns up:
/// what passes the top waits in `pending` for the next call.
#[inline]
#[target_feature(enable = "avx2,fma")]
unsafe fn add_products(
    columns: *mut __m256i,
    [x, y]: [*const __m256d; 2],
    count: usize,
    pending: &mut [__m256i; 4],
) {
    macro_rules! first {
        ($i:literal) => {
            concat!(
                concat!("vbroadcastsd {digit}, qword ptr [{y} + {at} + 8 * ", $i, "]\n"),
                concat!("vmovapd {high", $i, "}, {block}\n"),
                concat!("vfmadd213pd {high", $i, "}, {digit}, [{anchors}]\n"),
                concat!("vsubpd {lost}, {high", $i, "}, [{anchors}]\n"),
                "vfmsub231pd {lost}, {block}, {digit}\n",
                concat!("vaddpd {low", $i, "}, {lost}, [{anchors} + 32]"),
            )
        };
    }
    macro_rules! next {
        ($i:literal) => {
            concat!(
                concat!("vbroadcastsd {digit}, qword ptr [{y} + {at} + 8 * ", $i, "]\n"),
                concat!("vmovapd {lost}, {high", $i, "}\n"),
                concat!("vfmadd231pd {high", $i, "}, {block}, {digit}\n"),
                concat!("vsubpd {lost}, {lost}, {high", $i, "}\n"),
                "vfmadd231pd {lost}, {block}, {digit}\n",
                concat!("vaddpd {low", $i, "}, {low", $i, "}, {lost}"),
            )
        };
    }
    // SAFETY: it reads `count` blocks of each operand, and changes one vector of columns.
    unsafe {
        asm!(
            "vmovapd {block}, [{x} + {at}]",
            first!(0), first!(1), first!(2), first!(3),
            "add {at}, 32",
            "jz 3f",
            "2:",
            "vmovapd {block}, [{x} + {at}]",
            next!(0), next!(1), next!(2), next!(3),
            "add {at}, 32",
            "jnz 2b",
            "3:",
            "vpaddq {block}, {four}, [{columns}]",
            "vpsubq {four}, {high3}, [{anchors} + 64]",
            "vpaddq {low1}, {low1}, {high0}",
            "vpaddq {low2}, {low2}, {high1}",
            "vpaddq {low3}, {low3}, {high2}",
            "vpblendd {high0}, {low1}, {one}, 0xc0",
            "vperm2i128 {high1}, {two}, {low2}, 0x21",
            "vpblendd {high2}, {low3}, {three}, 0xfc",
            "vmovdqa {one}, {low1}",
            "vmovdqa {two}, {low2}",
            "vmovdqa {three}, {low3}",
            "vpermq {high0}, {high0}, 0x93",
            "vpermq {high2}, {high2}, 0x39",
            "vpaddq {block}, {block}, {low0}",
            "vpaddq {block}, {block}, {high1}",
            "vpaddq {block}, {block}, {high0}",
            "vpaddq {block}, {block}, {high2}",
            "vmovdqa [{columns}], {block}",
            columns = in(reg) columns,
            x = in(reg) x,
            y = in(reg) y,
            anchors = in(reg) &ANCHORS.0,
            at = inout(reg) (32 * count).wrapping_neg() => _,
            one = inout(ymm_reg) pending[0],
            two = inout(ymm_reg) pending[1],
            three = inout(ymm_reg) pending[2],
            four = inout(ymm_reg) pending[3],
            block = out(ymm_reg) _,
            digit = out(ymm_reg) _,
            lost = out(ymm_reg) _,
            high0 = out(ymm_reg) _,
            high1 = out(ymm_reg) _,
            high2 = out(ymm_reg) _,
            high3 = out(ymm_reg) _,
            low0 = out(ymm_reg) _,
            low1 = out(ymm_reg) _,
            low2 = out(ymm_reg) _,
            low3 = out(ymm_reg) _,
            options(nostack),
        );
    }
}

/// Carries the columns of a block, and writes its 24 bytes and two more of no meaning.
#[inline]
unsafe fn settle(out: *mut u64, columns: *const __m256i, carry: &mut i64) {
    for i in 0..4 {
        // SAFETY: the caller gives the block and the room.
        unsafe {
            *carry += *columns.cast::<i64>().add(i);
            out.byte_add(6 * i).write_unaligned(*carry as u64);
        }
        *carry >>= 48;
    }
}

/// Writes some `limbs` of `a * b` into `out`, as `checked::partial_product` describes. The same
/// slice twice is squared.
#[inline(never)]
pub unsafe fn product(out: *mut u64, limbs: Range<usize>, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    fpu::in_default_state(|| unsafe { by_strips(out, limbs, a, b) });
}

/// A *strip* is as many blocks of `b` as one sum takes.
#[target_feature(enable = "avx2,fma,bmi2")]
unsafe fn by_strips(out: *mut u64, limbs: Range<usize>, a: &[u64], b: &[u64]) {
    let (a_blocks, b_blocks) = (a.len().div_ceil(BLOCK_LIMBS), b.len().div_ceil(BLOCK_LIMBS));
    // The blocks that are left out sum to less than 2^14 of the unit of the limb below `limbs`.
    let first = limbs.start.saturating_sub(BLOCK_LIMBS + 1) / BLOCK_LIMBS;
    let last = (limbs.end - 1) / BLOCK_LIMBS;
    // A square takes each product of two different blocks once, with the lower one doubled.
    // That is done on passing its diagonal, so no block may be left out.
    let twice = usize::from(std::ptr::eq(a, b) && first == 0);
    let width = MAX_TERMS >> twice;
    let mut space = MaybeUninit::<Space>::uninit();
    let space = space.as_mut_ptr();
    // SAFETY: the operands fit the space, each sum takes blocks that were written, and only the
    // last block, which goes through `tail`, can pass the end of `limbs`.
    unsafe {
        let rising = (&raw mut (*space).rising).cast::<__m256d>();
        let falling = (&raw mut (*space).falling).cast::<__m256d>();
        let columns = (&raw mut (*space).columns).cast::<__m256i>();
        falling.write(_mm256_setzero_pd());
        spread(falling.add(a_blocks), -1, a);
        spread(rising, 1, b);
        for block in first..last + 1 {
            // Volatile, or it becomes a call.
            columns.add(block).write_volatile(_mm256_setzero_si256());
        }
        let (mut settled, mut carry) = (first, 0);
        let mut low = 0;
        while low < b_blocks {
            let high = b_blocks.min(low + width);
            let start = low << twice;
            // Later strips add nothing below this.
            let complete = if high == b_blocks { last } else { high << twice };
            let mut pending = [_mm256_set1_epi64x(BOTH_ANCHORS as i64); 4];
            pending[3] = _mm256_set1_epi64x(HIGH_ANCHOR.wrapping_sub(ANCHORS.0[2][0]) as i64);
            for block in start.max(first)..(high + a_blocks).min(last + 1) {
                let to = high.min((block >> twice) + 1);
                // The strip's last block takes only what is pending, and a product with zero.
                let count = (to - low).min((to + a_blocks - 1 - block).max(1));
                let ends = [rising.add(to).cast_const(), falling.add(to + a_blocks - block)];
                add_products(columns.add(block), ends, count, &mut pending);
                if twice & !block == 1 && block < 2 * high {
                    let diagonal = rising.add(block / 2);
                    *diagonal = _mm256_add_pd(*diagonal, *diagonal);
                }
                if settled < block.min(complete) {
                    settle(out.add(BLOCK_LIMBS * settled), columns.add(settled), &mut carry);
                    settled += 1;
                }
            }
            low = high;
        }
        while settled < last {
            settle(out.add(BLOCK_LIMBS * settled), columns.add(settled), &mut carry);
            settled += 1;
        }
        let [d0, d1, d2, d3] = columns.add(last).cast::<[i64; 4]>().read().map(|column| {
            let digit = column + carry;
            carry = digit >> 48;
            digit as u64 & ((1 << 48) - 1)
        });
        let tail = [d0 | d1 << 48, d1 >> 16 | d2 << 32, d2 >> 32 | d3 << 16];
        for (at, limb) in (BLOCK_LIMBS * last..).zip(tail) {
            if at < limbs.end {
                out.add(at).write(limb);
            }
        }
    }
}
