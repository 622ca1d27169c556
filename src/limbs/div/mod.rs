//! Division: chooses an algorithm by the lengths of the quotient and the divisor.
//!
//! `B` is 2^64, and a divisor is *normalised* when its top bit is set.

mod approximate;
mod barrett;
mod fold;
mod hensel;
mod lanes;
pub(super) mod narrow;
mod newton;
pub(super) mod reciprocal;
mod recursive;
mod residual;
pub(super) mod schoolbook;
mod short;
mod word;

pub(super) use approximate::{MAX_ERROR as MAX_ESTIMATE_ERROR, estimate};
pub use word::{div_exact_odd_assign, div_pair, div_rem_word, rem_word};

use super::mul::thresholds;
use super::{shift_left, shift_right, with_scratch};
use crate::error::Result;
use crate::meter::Meter;
use barrett::Barrett;
use reciprocal::PairDivisor;

/// A reciprocal counts as reused when the quotients add up to this many lengths of the divisor.
const MANY_BLOCKS: usize = 4;
/// From this many limbs, a quotient about as long as its divisor is found in three blocks. That is
/// as fast as two, and takes less memory.
const THREE_BLOCKS_THRESHOLD: usize = 1 << 17;
/// From this many limbs in both divisor and quotient, exact division works from the top.
const EXACT_FROM_TOP_THRESHOLD: usize = 90;

/// `q = n / d` and `r = n % d`, where `n.len() >= d.len() >= 1`, `d` is trimmed,
/// `q.len() == n.len() - d.len() + 1` and `r.len() == d.len()`. Both outputs arrive zeroed.
#[inline]
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    match d.len() {
        2..=narrow::MAX_LEN if !cfg!(small) => narrow::div_rem(q, r, n, d, meter),
        _ => div_rem_looped(q, r, n, d, meter),
    }
}

/// [`div_rem`] for the divisors that have no unrolled loop.
#[inline(never)]
fn div_rem_looped(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if let [d] = *d {
        r[0] = div_rem_word(q, n, d);
        meter.charge(n.len())
    } else if cfg!(small) {
        div_rem_long(q, r, n, d, meter)
    } else if let zeros @ 1.. = low_zeros(d) {
        r[..zeros].copy_from_slice(&n[..zeros]);
        div_rem_looped(q, &mut r[zeros..], &n[zeros..], &d[zeros..], meter)
    } else if 2 * q.len() < d.len() {
        short::div_rem(q, r, n, d, meter)
    } else {
        div_rem_long(q, r, n, d, meter)
    }
}

#[inline(never)]
fn div_rem_long(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let len = if cfg!(small) { q.len() } else { significant_len(q, n, d) };
    with_normalized(n, 0, d, 0, meter, |u, d, _, shift| {
        divide_normalized(&mut q[..len], &mut u[..len + d.len()], d, meter)?;
        shift_right(r, &u[..d.len()], shift);
        Ok(())
    })
}

/// The quotient of [`div_rem`] alone.
pub fn div_quotient(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if cfg!(small) {
        return with_scratch(d.len(), meter, |r| div_rem(q, r, n, d, meter));
    }
    let zeros = low_zeros(d);
    let (n, d) = (&n[zeros..], &d[zeros..]);
    match d.len() {
        len if q.len() < narrow::MAX_LEN.min(len - 1) => short::quotient(q, n, d, meter),
        len @ ..=narrow::MAX_LEN => div_rem(q, &mut [0; narrow::MAX_LEN][..len], n, d, meter),
        _ => approximate::quotient(q, n, d, meter),
    }
}

/// The remainder of [`div_rem`] alone.
#[inline]
pub fn rem(r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if !cfg!(small)
        && let zeros = low_zeros(d)
        && let [word] = d[zeros..]
    {
        r[..zeros].copy_from_slice(&n[..zeros]);
        r[zeros] = rem_word(&n[zeros..], word);
        return meter.charge(n.len());
    }
    with_scratch(n.len() - d.len() + 1, meter, |q| div_rem(q, r, n, d, meter))
}

/// A divisor's low zero limbs take no part in the quotient. A power of two has little else.
#[inline]
fn low_zeros(d: &[u64]) -> usize {
    const BLOCK: usize = 8;
    if d[0] != 0 {
        return 0;
    }
    let is_zero = |block: &&[u64; BLOCK]| block.iter().fold(0, |all, limb| all | limb) == 0;
    let whole = BLOCK * d.as_chunks().0.iter().take_while(is_zero).count();
    whole + d[whole..].iter().take_while(|&&limb| limb == 0).count()
}

/// The quotient of [`div_rem`], where `d` divides `n`.
pub fn div_exact(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if cfg!(small) {
        return div_quotient(q, n, d, meter);
    }
    let zeros = low_zeros(d);
    let (n, d) = (&n[zeros..], &d[zeros..]);
    if let [d] = *d {
        word::div_exact_word(q, n, d);
        meter.charge(n.len())
    } else if q.len().min(d.len()) < EXACT_FROM_TOP_THRESHOLD {
        hensel::divide(q, n, d, meter)
    } else {
        approximate::nearest(q, n, d, meter).map(drop)
    }
}

/// Divides in place: `q = u / d`, and the remainder replaces `u[..d.len()]`; the other limbs of `u`
/// are spoilt. `d` is normalised and has two limbs or more, `u.len() == q.len() + d.len()`, and the
/// top `d.len()` limbs of `u` are below `d`.
pub(super) fn divide_normalized(
    q: &mut [u64],
    u: &mut [u64],
    d: &[u64],
    meter: &Meter,
) -> Result<()> {
    if cfg!(small) {
        return recursive::divide(q, u, d, meter);
    }
    Divisor::with(d, q.len(), 1, meter, |divisor| divisor.divide(q, u, meter))
}

/// A normalised divisor, made ready for several divisions.
pub(super) enum Divisor<'d> {
    Plain(&'d [u64]),
    Inverted(&'d Barrett<'d>),
}

impl Divisor<'_> {
    /// Runs `work` with `d` made ready for `uses` quotients of about `quotient_len` limbs.
    #[inline]
    pub fn with(
        d: &[u64],
        quotient_len: usize,
        uses: usize,
        meter: &Meter,
        mut work: impl FnMut(Divisor) -> Result<()>,
    ) -> Result<()> {
        match barrett_block(quotient_len, d.len(), uses) {
            Some(block) => {
                Barrett::with(d, block, meter, &mut |barrett| work(Divisor::Inverted(barrett)))
            }
            None => work(Divisor::Plain(d)),
        }
    }

    /// Divides in place, as [`divide_normalized`] does.
    #[inline]
    pub fn divide(&self, q: &mut [u64], u: &mut [u64], meter: &Meter) -> Result<()> {
        match self {
            Self::Plain(d) => divide_directly(q, u, d, meter),
            Self::Inverted(barrett) => barrett.divide(q, u, meter),
        }
    }
}

/// The quotient limbs to find at a time with a reciprocal, if one is worth computing.
#[inline]
fn barrett_block(quotient_len: usize, divisor_len: usize, uses: usize) -> Option<usize> {
    let reused = quotient_len * uses >= MANY_BLOCKS * divisor_len;
    let threshold = if reused { thresholds().barrett_reused } else { thresholds().barrett };
    if cfg!(small) || quotient_len.min(divisor_len) < threshold {
        return None;
    }
    // A second block costs less than doubling the reciprocal, unless the quotient is short.
    let fewest = match quotient_len {
        _ if reused || 3 * quotient_len < divisor_len => 1,
        THREE_BLOCKS_THRESHOLD.. if 4 * quotient_len > 3 * divisor_len => 3,
        _ => 2,
    };
    Some(quotient_len.div_ceil(quotient_len.div_ceil(divisor_len - 1).max(fewest)))
}

/// [`divide_normalized`] with no long reciprocal.
#[inline]
fn divide_directly(q: &mut [u64], u: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    if d.len() < recursive::THRESHOLD || q.len() < recursive::MIN_QUOTIENT {
        schoolbook::divide(q, u, d, PairDivisor::top_of(d), meter)
    } else {
        recursive::divide(q, u, d, meter)
    }
}

/// The length of the quotient, less its top limb if the top limbs of the operands show that it is
/// zero.
#[inline]
fn significant_len(q: &[u64], n: &[u64], d: &[u64]) -> usize {
    q.len() - usize::from(n[n.len() - 1] < d[d.len() - 1])
}

/// Shifts both operands until `d` is normalised, and runs `work` on the dividend, the divisor,
/// `spare` limbs and the shift. The dividend gains a limb on top and `padding` zero limbs below.
#[inline]
fn with_normalized<T>(
    n: &[u64],
    padding: usize,
    d: &[u64],
    spare: usize,
    meter: &Meter,
    work: impl FnOnce(&mut [u64], &[u64], &mut [u64], u32) -> Result<T>,
) -> Result<T> {
    let shift = d[d.len() - 1].leading_zeros();
    let top = padding + n.len();
    with_scratch(top + 1 + spare + if shift == 0 { 0 } else { d.len() }, meter, |space| {
        let (u, space) = space.split_at_mut(top + 1);
        let (spare, shifted) = space.split_at_mut(spare);
        u[top] = shift_left(&mut u[padding..top], n, shift);
        if shift != 0 {
            shift_left(shifted, d, shift);
        }
        work(u, if shift == 0 { d } else { shifted }, spare, shift)
    })
}

#[cfg(test)]
mod tests;
