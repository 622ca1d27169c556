//! Products with one limb, from products of half limbs.

use crate::limbs::add_word_assign;
use crate::limbs::wide::{product, split};
use std::hint::black_box;

const HALF: u64 = u32::MAX as u64;
/// The limbs in one turn of the loop.
const RUN_LIMBS: usize = 8;

#[inline(never)]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, carry: u64) -> u64 {
    // SAFETY: the caller's contract is passed on, and then all of `out` has been written.
    unsafe {
        let high = if word <= HALF {
            by_halves::<1>(out, a, len, [word as i64, 0])
        } else {
            let (low, rest) = balanced(word);
            match balanced(rest) {
                (middle, 0) => by_halves::<2>(out, a, len, [low, middle]),
                (middle, _) => by_halves::<3>(out, a, len, [low, middle]),
            }
        };
        high + add_word_assign(std::slice::from_raw_parts_mut(out, len), carry)
    }
}

/// `word` as `digit + 2^32 rest`, where `-2^31 < digit <= 2^31`.
#[inline]
fn balanced(word: u64) -> (i64, u64) {
    let digit = -i64::from(word.wrapping_neg() as i32);
    (digit, (word >> 32) + u64::from(digit < 0))
}

/// `out = a * word`, for a word of `DIGITS` digits in radix 2^32, of which a third is one. Returns
/// the high limb. The digits' sizes add up to at most 2^32, so a column of the product fits a limb.
///
/// # Safety
///
/// As for [`mul_word`].
#[inline]
unsafe fn by_halves<const DIGITS: usize>(
    out: *mut u64,
    a: *const u64,
    len: usize,
    digits: [i64; 2],
) -> u64 {
    // Each carry is too large by this, so that no column is negative.
    let bias = if DIGITS == 1 { 0 } else { (-digits[0].min(0) - digits[1].min(0)) as u64 };
    let (digits, lift) = (digits.map(|digit| digit as u64), bias * HALF);
    let mut columns = Columns::<DIGITS> { digits, lift, carry: bias, pending: lift, last: 0 };
    // If the compiler can follow the index, it spends an addition on each address in the run.
    let whole_runs = black_box(!(RUN_LIMBS - 1));
    // SAFETY: the runs end by `len`.
    unsafe {
        for i in 0..len / RUN_LIMBS {
            let at = (i * RUN_LIMBS) & whole_runs;
            columns.run(out.add(at), a.add(at), RUN_LIMBS);
        }
        columns.run(out.add(len & whole_runs), a.add(len & whole_runs), len % RUN_LIMBS);
    }
    u64::from(columns.next(0)) | u64::from(columns.next(0)) << 32
}

/// A product of [`by_halves`], part of the way along the other factor.
struct Columns<const DIGITS: usize> {
    digits: [u64; 2],
    /// What each column needs to pass the bias on.
    lift: u64,
    carry: u64,
    pending: u64,
    last: u64,
}

impl<const DIGITS: usize> Columns<DIGITS> {
    #[inline]
    fn next(&mut self, x: u64) -> u32 {
        let [low, middle] = self.digits;
        let sum = x.wrapping_mul(low).wrapping_add(self.pending).wrapping_add(self.carry);
        self.pending = x.wrapping_mul(middle).wrapping_add(self.lift).wrapping_add(self.last);
        (self.carry, self.last) = (sum >> 32, if DIGITS == 3 { x } else { 0 });
        sum as u32
    }

    /// # Safety
    ///
    /// Both pointers must be valid for that many limbs.
    // As a call, it doubles the instructions of a product by one limb.
    #[inline(always)]
    unsafe fn run(&mut self, out: *mut u64, a: *const u64, limbs: usize) {
        let (from, to) = (a.cast::<u32>(), out.cast::<u32>());
        for i in 0..2 * limbs {
            // SAFETY: a limb is two halves, of which the low one comes first.
            unsafe { to.add(i).write(self.next(from.add(i).read().into())) };
        }
    }
}

#[inline(never)]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    let step = if SUBTRACT { u64::overflowing_sub } else { u64::overflowing_add };
    let mut carry = 0;
    for (i, &x) in a.iter().enumerate() {
        // SAFETY: `acc` is as long as `a`.
        let limb = unsafe { &mut *acc.add(i) };
        let (high, low) = split(product(x, word));
        let (partial, first) = step(*limb, low);
        let (total, second) = step(partial, carry);
        (*limb, carry) = (total, high + u64::from(first) + u64::from(second));
    }
    carry
}
