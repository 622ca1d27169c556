//! The Jacobi symbol. For long numbers it follows Euclid's quotients, and so the half-gcd (Möller,
//! "Efficient computation of the Jacobi symbol"); for words it is the binary algorithm.

use super::matrix::Matrix;
use super::symbol::Symbol;
use super::{descend, joint_len, shorten};
use crate::error::Result;
use crate::limbs::wide::join;
use crate::limbs::{rem_word, trimmed, with_scratch};
use crate::meter::Meter;
use std::hint::select_unpredictable;

/// From a word this many bits longer than the other, a division beats the binary steps.
const DIVIDED_BITS: u32 = 8;

/// The second bit says whether the symbol of `2^twos` over an odd number that ends so is -1.
#[inline]
fn sign_of_twos(twos: u32, n: u32) -> u32 {
    twos << 1 & (n ^ n >> 1)
}

/// Takes the lesser of two odd numbers from the greater, and the factors of two out of what is left.
/// They are counted before it is known which is the greater, and so off the longest chain.
macro_rules! binary_step {
    ($a:ident, $n:ident, $sign:ident, $twos:expr) => {
        let (twos, (difference, turns_over)) = ($twos, $a.overflowing_sub($n));
        $sign ^= select_unpredictable(turns_over, ($a & $n) as u32, 0);
        ($a, $n) = select_unpredictable(turns_over, ($n.wrapping_sub($a), $a), (difference, $n));
        $a >>= twos;
        $sign ^= sign_of_twos(twos, $n as u32);
    };
}

/// The symbol of any word over an odd one, negated by the second bit of `sign`.
pub fn jacobi_word(mut a: u64, mut n: u64, mut sign: u32) -> i32 {
    loop {
        if a >> DIVIDED_BITS > n {
            a %= n;
        }
        if a == 0 {
            break;
        }
        sign ^= sign_of_twos(a.trailing_zeros(), n as u32);
        a >>= a.trailing_zeros();
        if n >> DIVIDED_BITS <= a {
            while a != n {
                binary_step!(a, n, sign, a.wrapping_sub(n).trailing_zeros());
            }
            break;
        }
        (a, n, sign) = (n, a, sign ^ (a & n) as u32);
    }
    if n == 1 { 1 - (sign & 2) as i32 } else { 0 }
}

/// The symbol of a number of two limbs over an odd one.
fn jacobi_pair(mut a: u128, mut n: u128) -> i32 {
    let mut sign = sign_of_twos(a.trailing_zeros(), n as u32);
    a >>= a.trailing_zeros();
    while (a | n) >> 64 != 0 {
        let low = a.wrapping_sub(n) as u64;
        if low != 0 {
            binary_step!(a, n, sign, low.trailing_zeros() % 64);
        } else if a == n {
            return 0;
        } else {
            binary_step!(a, n, sign, a.wrapping_sub(n).trailing_zeros());
        }
    }
    jacobi_word(a as u64, n as u64, sign)
}

/// The symbol of `a` over `n`, where both are trimmed and `n` is odd.
pub fn jacobi(a: &[u64], n: &[u64], meter: &Meter) -> Result<i32> {
    match (a, n) {
        (&[a], &[n]) => return Ok(jacobi_word(a, n, 0)),
        (_, &[n]) => return meter.charge(a.len()).map(|()| jacobi_word(rem_word(a, n), n, 0)),
        (&[a], _) => {
            let (twos, odd) = (a.trailing_zeros(), a >> a.trailing_zeros());
            let sign = (sign_of_twos(twos, n[0] as u32) ^ (odd & n[0]) as u32) & 2;
            return Ok((1 - sign as i32) * jacobi(n, &[odd], meter)?);
        }
        (&[a0, a1], &[n0, n1]) => return Ok(jacobi_pair(join(a1, a0), join(n1, n0))),
        _ => {}
    }
    with_scratch(2 * n.len(), meter, |space| {
        let (x, y) = space.split_at_mut(n.len());
        y.copy_from_slice(n);
        shorten(x, a, n, meter)?;
        if trimmed(x).is_empty() {
            return Ok(0);
        }
        let mut steps = Matrix::unkept(Some(Symbol::of(x[0], y[0])));
        descend(x, y, &mut steps, meter)?;
        let Some(symbol) = steps.symbol().filter(|_| joint_len(x, y) == 1) else {
            return Ok(0);
        };
        let (a, n) = if symbol.is_over_a() { (y[0], x[0]) } else { (x[0], y[0]) };
        Ok(jacobi_word(a, n, if symbol.is_negated() { 2 } else { 0 }))
    })
}
