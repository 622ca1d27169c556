//! Exact division from the low end (Hensel, Jebelean): no quotient limb needs correcting, and the
//! limbs above the quotient's length are never read.

use crate::error::Result;
use crate::limbs::wide::{funnel_right, inverse, product, split};
use crate::limbs::{shift_right, sub_mul_word, with_scratch};
use crate::meter::Meter;

/// `piece = (piece - borrow) / d` modulo its length, for each of the pieces side by side. `d` is
/// odd and above the borrows, and the pieces have one length, except that the last may be longer.
#[inline]
pub fn divide_pieces<const COUNT: usize>(
    pieces: [&mut [u64]; COUNT],
    d: u64,
    borrows: [u64; COUNT],
) {
    let inverse = inverse(d);
    if cfg!(loops = "x86") && d >> 32 == 0 {
        // By half limbs it takes four of this CPU's products, and not seven.
        return side_by_side(pieces, borrows, |limb, borrow| {
            let [low, high] = [*limb as u32, (*limb >> 32) as u32].map(|half| {
                let (rest, under) = half.overflowing_sub(*borrow as u32);
                let q = u64::from(rest.wrapping_mul(inverse as u32));
                *borrow = (((q * u64::from(d as u32)) >> 32) as u32 + u32::from(under)).into();
                q
            });
            *limb = high << 32 | low;
        });
    }
    side_by_side(pieces, borrows, |limb, borrow| {
        let (rest, under) = limb.overflowing_sub(*borrow);
        *limb = rest.wrapping_mul(inverse);
        *borrow = split(product(*limb, d)).0 + u64::from(under);
    });
}

/// Runs `step` along each piece with its borrow, taking the pieces in turn.
#[inline]
fn side_by_side<const COUNT: usize>(
    mut pieces: [&mut [u64]; COUNT],
    mut borrows: [u64; COUNT],
    step: impl Fn(&mut u64, &mut u64),
) {
    let len = pieces[0].len();
    let mut common = pieces.each_mut().map(|piece| &mut piece[..len]);
    for i in 0..len {
        common.iter_mut().zip(&mut borrows).for_each(|(piece, borrow)| step(&mut piece[i], borrow));
    }
    pieces[COUNT - 1][len..].iter_mut().for_each(|limb| step(limb, &mut borrows[COUNT - 1]));
}

/// `q = n / d` modulo `B^q.len()`, where `d` divides `n`, `d[0] != 0` and `q.len() <= n.len()`.
pub fn divide(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let shift = d[0].trailing_zeros();
    let len = d.len().min(q.len());
    shifted_prefix(q, n, shift);
    if shift == 0 {
        return divide_by_odd(q, &d[..len], meter);
    }
    with_scratch(len, meter, |odd| {
        shifted_prefix(odd, d, shift);
        divide_by_odd(q, odd, meter)
    })
}

/// `out = a >> shift` modulo `B^out.len()`.
#[inline]
fn shifted_prefix(out: &mut [u64], a: &[u64], shift: u32) {
    let len = out.len();
    shift_right(out, &a[..len], shift);
    out[len - 1] |= funnel_right(a.get(len).copied().unwrap_or(0), 0, shift);
}

/// `acc /= d` modulo `B^acc.len()`, where `d` is odd and no longer than `acc`.
fn divide_by_odd(acc: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    let inverse = inverse(d[0]);
    let mut borrow = false;
    for i in 0..acc.len() {
        let q = acc[i].wrapping_mul(inverse);
        let len = d.len().min(acc.len() - i);
        let high = sub_mul_word(&mut acc[i..i + len], &d[..len], q);
        acc[i] = q;
        if let Some(above) = acc.get_mut(i + len) {
            let rest = u128::from(*above).wrapping_sub(u128::from(high) + u128::from(borrow));
            (*above, borrow) = (rest as u64, rest >> 127 != 0);
        }
        meter.charge(len)?;
    }
    Ok(())
}
