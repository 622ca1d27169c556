//! Safe forms of the loops. Each checks the lengths that its loop relies on.
//!
//! Inlining is forced where a call costs as much as the work on a few limbs, and for `combined`,
//! which runs under `with_vectors`.

use super::native;
use crate::error::Result;
use crate::meter::Meter;
use std::mem::MaybeUninit;
use std::sync::atomic::{Ordering, compiler_fence};

/// The longest operand that the vector form of [`product`] and [`square`] takes.
pub const MAX_VECTOR_LIMBS: usize = 260;

/// A place for a limb, whether or not it holds one yet.
///
/// # Safety
///
/// The type must have the layout of `u64`, and any `u64` must be a valid value of it.
pub unsafe trait Slot {}
// SAFETY: it is `u64`.
unsafe impl Slot for u64 {}
// SAFETY: `MaybeUninit<T>` has the layout of `T`, and holds any `T`.
unsafe impl Slot for MaybeUninit<u64> {}

#[inline]
fn start(out: &mut [impl Slot]) -> *mut u64 {
    out.as_mut_ptr().cast()
}

/// # Safety
///
/// Every limb of `out` must have been written.
#[inline]
unsafe fn written(out: &mut [impl Slot]) -> &mut [u64] {
    // SAFETY: a slot has the layout of a limb, and the caller wrote each one.
    unsafe { std::slice::from_raw_parts_mut(start(out), out.len()) }
}

/// Fills `out` with zeros.
#[inline]
pub fn zeroed(out: &mut [MaybeUninit<u64>]) -> &mut [u64] {
    out.fill(MaybeUninit::new(0));
    // SAFETY: every limb was just written.
    unsafe { written(out) }
}

/// Indices that cover a length of one to four limbs, which spares those a loop or a call.
#[inline]
fn four_steps(len: usize) -> Option<[usize; 4]> {
    (!cfg!(small) && (1..=4).contains(&len)).then(|| [0, (len - 1) / 2, len / 2, len - 1])
}

/// [`zeroed`] for limbs that are mostly few.
#[inline]
pub fn zeroed_briefly(out: &mut [MaybeUninit<u64>]) -> &mut [u64] {
    let Some(steps) = four_steps(out.len()) else { return zeroed(out) };
    // SAFETY: the steps are within `out`, and cover it.
    unsafe {
        steps.into_iter().for_each(|i| start(out).add(i).write(0));
        written(out)
    }
}

/// `a`, for slices of one length.
#[inline]
pub fn copied<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64]) -> &'o mut [u64] {
    assert!(out.len() == a.len());
    // SAFETY: either way covers `out`, and stays within both.
    unsafe {
        match four_steps(a.len()) {
            Some(steps) => {
                steps.into_iter().for_each(|i| start(out).add(i).write(*a.as_ptr().add(i)))
            }
            None => start(out).copy_from_nonoverlapping(a.as_ptr(), a.len()),
        }
        written(out)
    }
}

/// [`zeroed`] for memory so long that touching its pages for the first time takes a while.
pub fn zeroed_in_steps<'o>(
    out: &'o mut [MaybeUninit<u64>],
    meter: &Meter,
) -> Result<&'o mut [u64]> {
    for part in out.chunks_mut(1 << 16) {
        meter.charge(zeroed(part).len())?;
    }
    // SAFETY: the parts cover `out`.
    Ok(unsafe { written(out) })
}

/// `out = a + b`, or `a - b` if `SUBTRACT`, where `out.len() == a.len() >= b.len()`. Returns
/// `out`, and the carry or borrow.
#[inline(always)]
pub fn add_or_sub<'o, const SUBTRACT: bool>(
    out: &'o mut [impl Slot],
    a: &[u64],
    b: &[u64],
) -> (&'o mut [u64], u64) {
    assert!(out.len() == a.len() && a.len() >= b.len());
    let to = start(out);
    // SAFETY: the loop writes the first `b.len()` limbs, and `carry_through` the others.
    unsafe {
        let mut carry = native::add_or_sub::<SUBTRACT>(to, a.as_ptr(), b.as_ptr(), b.len());
        if a.len() > b.len() {
            carry = carry_through::<SUBTRACT>(to.add(b.len()), &a[b.len()..], carry);
        }
        (written(out), carry)
    }
}

/// Writes `a + carry`, or `a - carry` if `SUBTRACT`. Returns the carry or borrow.
///
/// # Safety
///
/// `out` must be valid for `a.len()` limbs apart from `a`.
#[cfg_attr(not(small), inline(always))]
unsafe fn carry_through<const SUBTRACT: bool>(out: *mut u64, a: &[u64], mut carry: u64) -> u64 {
    /// Below this, a call to `memcpy` costs more than it saves.
    const COPY_LIMBS: usize = 8;
    for (i, &x) in a.iter().enumerate() {
        if a.len() - i >= COPY_LIMBS && carry == 0 {
            // SAFETY: these are the last limbs of both `a` and `out`.
            unsafe { out.add(i).copy_from_nonoverlapping(a.as_ptr().add(i), a.len() - i) };
            break;
        }
        let (limb, overflow) =
            if SUBTRACT { x.overflowing_sub(carry) } else { x.overflowing_add(carry) };
        // SAFETY: `i < a.len()`.
        unsafe { out.add(i).write(limb) };
        carry = u64::from(overflow);
    }
    carry
}

/// `a + b`, where `a.len() >= b.len()` and `out.len() == a.len() + 1`.
#[inline(always)]
pub fn sum<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    assert!(out.len() == a.len() + 1);
    let (_, carry) = add_or_sub::<false>(&mut out[..a.len()], a, b);
    out[a.len()].write(carry);
    // SAFETY: the sum and its carry cover `out`.
    unsafe { written(out) }
}

/// `a * word`, where `out.len() == a.len() + 1`.
#[inline]
pub fn times_word<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], word: u64) -> &'o mut [u64] {
    assert!(out.len() == a.len() + 1);
    // SAFETY: the limbs and their carry cover `out`.
    unsafe {
        let carry = native::mul_word(start(out), a.as_ptr(), a.len(), word, 0);
        out[a.len()].write(carry);
        written(out)
    }
}

/// `logic` of each limb of `a` with that of `b` or with zero, where `a.len() >= b.len()`. `out` may
/// have one limb more, which becomes zero.
#[inline(always)]
pub fn combined<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    logic: impl Fn(u64, u64) -> u64,
) -> &'o mut [u64] {
    let (both, rest) = out.split_at_mut(b.len());
    let (rest, above) = rest.split_at_mut(a.len() - b.len());
    if let [top] = above {
        top.write(0);
    } else {
        assert!(above.is_empty());
    }
    by_fours(both, &a[..b.len()], b, &logic);
    by_fours(rest, &a[b.len()..], &a[b.len()..], |x, _| logic(x, 0));
    // SAFETY: the three parts cover `out`.
    unsafe { written(out) }
}

/// Writes every limb of `out`, for slices of one length. The last four may be written twice: the
/// compiler's own loop would end with up to fifteen single limbs.
#[inline(always)]
fn by_fours(out: &mut [MaybeUninit<u64>], a: &[u64], b: &[u64], logic: impl Fn(u64, u64) -> u64) {
    assert!(out.len() == a.len() && a.len() == b.len());
    // For WebAssembly the compiler makes vectors only of the plain loop.
    let Some(last) = out.len().checked_sub(4).filter(|_| cfg!(loops = "x86_64")) else {
        for i in 0..out.len() {
            out[i].write(logic(a[i], b[i]));
        }
        return;
    };
    let (out, a, b) = (start(out), a.as_ptr(), b.as_ptr());
    for turn in 0..last.div_ceil(4) + 1 {
        let i = (4 * turn).min(last);
        // SAFETY: each has four limbs from there on.
        unsafe {
            let (x, y) = (a.add(i).cast::<[u64; 4]>().read(), b.add(i).cast::<[u64; 4]>().read());
            let limbs =
                [logic(x[0], y[0]), logic(x[1], y[1]), logic(x[2], y[2]), logic(x[3], y[3])];
            out.add(i).cast::<[u64; 4]>().write(limbs);
        }
        // A turn is one vector already, and must not be taken for a lane of another.
        compiler_fence(Ordering::SeqCst);
    }
}

/// `step` of each limb of `a` and a carry, which starts as `carry` and ends as the last limb of `out`.
/// There is no loop, for an `a` of two to four limbs and one more in `out`.
#[inline(always)]
pub fn carried_briefly<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    mut carry: u64,
    step: impl Fn(u64, u64) -> (u64, u64),
) -> &'o mut [u64] {
    assert!((2..=4).contains(&a.len()) && out.len() == a.len() + 1);
    for i in [0, 1, 2, 3] {
        let Some(&x) = a.get(i) else { break };
        let limb;
        (carry, limb) = step(x, carry);
        out[i].write(limb);
    }
    out[a.len()].write(carry);
    // SAFETY: those limbs and the last cover `out`.
    unsafe { written(out) }
}

/// [`combined`] with no loop, for an `a` of one to four limbs, and at most one more in `out`.
#[inline(always)]
pub fn combined_briefly<'o>(
    out: &'o mut [MaybeUninit<u64>],
    a: &[u64],
    b: &[u64],
    logic: impl Fn(u64, u64) -> u64,
) -> &'o mut [u64] {
    assert!((1..=4).contains(&a.len()) && (a.len()..=a.len() + 1).contains(&out.len()));
    out[out.len() - 1].write(0);
    for i in [0, 1, 2, 3] {
        let Some(&x) = a.get(i) else { break };
        out[i].write(logic(x, b.get(i).copied().unwrap_or(0)));
    }
    // SAFETY: those limbs and the last cover `out`.
    unsafe { written(out) }
}

/// `acc += b`, or `acc -= b` if `SUBTRACT`, for slices of one length. Returns the carry or borrow.
#[inline]
pub fn add_or_sub_assign<const SUBTRACT: bool>(acc: &mut [u64], b: &[u64]) -> u64 {
    assert!(acc.len() == b.len());
    let acc = acc.as_mut_ptr();
    // SAFETY: the lengths agree, and the loop may work in place.
    unsafe { native::add_or_sub::<SUBTRACT>(acc, acc, b.as_ptr(), b.len()) }
}

/// `acc = a - acc`, for slices of one length. Returns the borrow.
#[inline]
pub fn sub_from(acc: &mut [u64], a: &[u64]) -> u64 {
    assert!(acc.len() == a.len());
    let acc = acc.as_mut_ptr();
    // SAFETY: the lengths agree, and the loop may work in place.
    unsafe { native::add_or_sub::<true>(acc, a.as_ptr(), acc, a.len()) }
}

/// `out = a * word`, for slices of one length. Returns the high limb.
#[inline]
pub fn mul_word(out: &mut [u64], a: &[u64], word: u64) -> u64 {
    assert!(out.len() == a.len());
    // SAFETY: the lengths agree.
    unsafe { native::mul_word(out.as_mut_ptr(), a.as_ptr(), a.len(), word, 0) }
}

/// `acc = acc * word + carry`. Returns the high limb.
#[inline]
pub fn mul_word_assign(acc: &mut [u64], word: u64, carry: u64) -> u64 {
    let (len, acc) = (acc.len(), acc.as_mut_ptr());
    // SAFETY: the loop may work in place.
    unsafe { native::mul_word(acc, acc, len, word, carry) }
}

/// `acc += a * word`, for slices of one length. Returns the high limb.
#[inline]
pub fn add_mul_word(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    assert!(acc.len() == a.len());
    // SAFETY: the lengths agree.
    unsafe { native::accumulate::<false>(acc.as_mut_ptr(), a, word) }
}

/// `acc -= a * word`, for slices of one length. Returns the limb to take from above.
#[inline]
pub fn sub_mul_word(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    assert!(acc.len() == a.len());
    // SAFETY: the lengths agree.
    unsafe { native::accumulate::<true>(acc.as_mut_ptr(), a, word) }
}

/// Shifts `a` into `out`, towards the high limbs if `LEFT`. Returns the bits shifted out.
///
/// # Safety
///
/// Both must be valid for `len` limbs, and be the same limbs or apart.
#[inline]
unsafe fn shift<const LEFT: bool>(out: *mut u64, a: *const u64, len: usize, bits: u32) -> u64 {
    // SAFETY: the loops get the caller's limbs, at least one, and a shift that is not zero.
    unsafe {
        if len == 0 || bits == 0 {
            if a != out {
                out.copy_from_nonoverlapping(a, len);
            }
            0
        } else if LEFT {
            let lost = *a.add(len - 1) >> (64 - bits);
            native::shift_left(out, a, len, bits);
            lost
        } else {
            let lost = *a << (64 - bits);
            native::shift_right(out, a, len, bits);
            lost
        }
    }
}

/// `out = a << bits`, for slices of one length and `bits < 64`. Returns the bits shifted out.
#[inline]
pub fn shift_left(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    assert!(out.len() == a.len());
    // SAFETY: the lengths agree.
    unsafe { shift::<true>(out.as_mut_ptr(), a.as_ptr(), a.len(), bits) }
}

/// `a << bits`, for `bits < 64`, above as many zero limbs as make up the length of `out`. The top
/// limb has the bits shifted out.
#[cfg_attr(not(small), inline(always))]
pub fn shifted_left<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], bits: u32) -> &'o mut [u64] {
    let (low, high) = out.split_at_mut(out.len() - a.len() - 1);
    if !low.is_empty() {
        zeroed(low);
    }
    // SAFETY: `high` has the length of `a` and one more, and the three writes cover `out`.
    unsafe {
        let top = shift::<true>(start(high), a.as_ptr(), a.len(), bits);
        high[a.len()].write(top);
        written(out)
    }
}

/// `a >> bits`, for slices of one length and `bits < 64`.
#[cfg_attr(not(small), inline(always))]
pub fn shifted_right<'o>(out: &'o mut [MaybeUninit<u64>], a: &[u64], bits: u32) -> &'o mut [u64] {
    assert!(out.len() == a.len());
    // SAFETY: the lengths agree, and the shift writes every limb.
    unsafe {
        shift::<false>(start(out), a.as_ptr(), a.len(), bits);
        written(out)
    }
}

/// `acc <<= bits`, for `bits < 64`. Returns the bits shifted out.
#[inline]
pub fn shift_left_assign(acc: &mut [u64], bits: u32) -> u64 {
    let (len, acc) = (acc.len(), acc.as_mut_ptr());
    // SAFETY: a shift may work in place.
    unsafe { shift::<true>(acc, acc, len, bits) }
}

/// `out = a >> bits`, for slices of one length and `bits < 64`. Returns the bits shifted out, at
/// the top of the limb.
#[inline]
pub fn shift_right(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    assert!(out.len() == a.len());
    // SAFETY: the lengths agree.
    unsafe { shift::<false>(out.as_mut_ptr(), a.as_ptr(), a.len(), bits) }
}

/// `acc >>= bits`, for `bits < 64`. Returns the bits shifted out, at the top of the limb.
#[inline]
pub fn shift_right_assign(acc: &mut [u64], bits: u32) -> u64 {
    let (len, acc) = (acc.len(), acc.as_mut_ptr());
    // SAFETY: a shift may work in place.
    unsafe { shift::<false>(acc, acc, len, bits) }
}

/// `a * b` by the schoolbook method, where `a.len() >= b.len() >= 1` and
/// `out.len() == a.len() + b.len()`.
#[inline(always)]
pub fn product<'o>(out: &'o mut [impl Slot], a: &[u64], b: &[u64]) -> &'o mut [u64] {
    assert!(out.len() == a.len() + b.len() && a.len() >= b.len() && !b.is_empty());
    // SAFETY: the lengths are as the loop needs, and it writes all of `out`.
    unsafe {
        native::product(start(out), a, b);
        written(out)
    }
}

/// `a * a` by the schoolbook method, where `a.len() >= 1` and `out.len() == 2 * a.len()`.
#[inline(always)]
pub fn square<'o>(out: &'o mut [impl Slot], a: &[u64]) -> &'o mut [u64] {
    assert!(out.len() == 2 * a.len() && !a.is_empty());
    // SAFETY: the lengths are as the loop needs, and it writes all of `out`.
    unsafe {
        native::square(start(out), a);
        written(out)
    }
}

/// Writes limbs `skip..out.len()` of `a * b`, where `out.len() <= a.len() + b.len()`, and anything
/// below them. Unless `skip` is zero, they may fall short of the true product by less than half
/// of the lowest's unit. Does nothing and returns false if the whole product would be no slower.
#[inline]
pub fn partial_product(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) -> bool {
    assert!(skip <= out.len() && out.len() <= a.len() + b.len());
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    // SAFETY: the lengths are as the loop needs.
    unsafe { native::partial_product(out, a, b, skip) }
}
