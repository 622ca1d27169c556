//! Greatest common divisors.

use super::{div_rem, trimmed, with_scratch};
use crate::error::Result;
use crate::meter::Meter;

/// The greatest common divisor of any two words.
pub fn gcd_word(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// `out = gcd(a, b)`, where both are trimmed and not zero, and `out` is zeroed and as long as the
/// shorter.
pub fn gcd(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    with_scratch(4 * a.len(), |space| {
        let (mut x, space) = space.split_at_mut(a.len());
        let (mut y, space) = space.split_at_mut(a.len());
        let (mut r, q) = space.split_at_mut(a.len());
        x.copy_from_slice(a);
        y[..b.len()].copy_from_slice(b);
        while !trimmed(y).is_empty() {
            let (n, d) = (trimmed(x), trimmed(y));
            r.fill(0);
            div_rem(&mut q[..n.len() - d.len() + 1], &mut r[..d.len()], n, d, meter)?;
            (x, y, r) = (y, r, x);
        }
        out.copy_from_slice(&x[..b.len()]);
        Ok(())
    })
}
