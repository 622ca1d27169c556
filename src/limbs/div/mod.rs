//! Division.

use super::{add_assign, shift_left, shift_right, sub_mul_word, with_scratch};
use crate::error::Result;
use crate::meter::Meter;

/// `q = n / d`, where `q.len() == n.len()` and `d != 0`. Returns the remainder.
pub fn div_rem_word(q: &mut [u64], n: &[u64], d: u64) -> u64 {
    let mut r = 0;
    for (q, &limb) in q.iter_mut().zip(n).rev() {
        let wide = u128::from(r) << 64 | u128::from(limb);
        (*q, r) = ((wide / u128::from(d)) as u64, (wide % u128::from(d)) as u64);
    }
    r
}

/// `n % d`, where `d != 0`.
pub fn rem_word(n: &[u64], d: u64) -> u64 {
    n.iter()
        .rev()
        .fold(0, |r, &limb| ((u128::from(r) << 64 | u128::from(limb)) % u128::from(d)) as u64)
}

/// `q = n / d` and `r = n % d`, where `n.len() >= d.len() >= 1`, `d` is trimmed,
/// `q.len() == n.len() - d.len() + 1` and `r.len() == d.len()`.
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let len = d.len();
    let shift = d[len - 1].leading_zeros();
    with_scratch(n.len() + 1 + len, |space| {
        let (u, v) = space.split_at_mut(n.len() + 1);
        u[n.len()] = shift_left(&mut u[..n.len()], n, shift);
        shift_left(v, d, shift);
        for i in (0..q.len()).rev() {
            let top = u128::from(u[i + len]) << 64 | u128::from(u[i + len - 1]);
            q[i] = (top / u128::from(v[len - 1])).min(u64::MAX.into()) as u64;
            let mut high = u[i + len].wrapping_sub(sub_mul_word(&mut u[i..i + len], v, q[i]));
            while high != 0 {
                q[i] -= 1;
                high = high.wrapping_add(add_assign(&mut u[i..i + len], v));
            }
            meter.charge(len)?;
        }
        shift_right(r, &u[..len], shift);
        Ok(())
    })
}

/// The quotient of [`div_rem`] alone.
pub fn div_quotient(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    with_scratch(d.len(), |r| div_rem(q, r, n, d, meter))
}

/// The quotient of [`div_rem`], where `d` divides `n`.
pub fn div_exact(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    div_quotient(q, n, d, meter)
}
