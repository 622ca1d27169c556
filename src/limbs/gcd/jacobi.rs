//! The Jacobi symbol. For long numbers it follows Euclid's quotients, and so the half-gcd (Möller,
//! "Efficient computation of the Jacobi symbol"); for words it is the binary algorithm.

use super::lehmer::WordMatrix;
use super::matrix::Matrix;
use super::{descend, joint_len, shorten};
use crate::error::Result;
use crate::limbs::wide::join;
use crate::limbs::{rem_word, trimmed, with_scratch};
use crate::meter::Meter;
use std::hint::select_unpredictable;

/// A sign, times the symbol of one of two numbers over the other, which is odd. All that a step
/// needs of the numbers is their two lowest bits: the lowest two here for `a`, and the next for `b`.
#[derive(Clone, Copy)]
pub struct Symbol(u8);

const OVER_A: u8 = 1 << 4;
const NEGATED: u8 = 1 << 5;
const STATES: usize = 1 << 6;

/// The state after taking one number from the other once.
const fn subtracted(state: u8, from_a: bool) -> u8 {
    let (a, b) = (state % 4, state / 4 % 4);
    let (reduced, other) = if from_a { (a, b) } else { (b, a) };
    let mut flags = state & (OVER_A | NEGATED);
    // A numerator counts only modulo the denominator, but a denominator's change can turn the sign.
    if (state & OVER_A != 0) == from_a {
        if other % 2 == 1 {
            flags ^= OVER_A;
        }
        if reduced == 3 && other >= 2 {
            flags ^= NEGATED;
        }
    }
    let reduced = (4 + reduced - other) % 4;
    flags | if from_a { reduced | b << 2 } else { a | reduced << 2 }
}

/// By the direction, the quotient modulo 4, and the state. A quotient of 4 may turn the symbol over
/// where none would not, but then both forms have the same value.
static NEXT: [[[u8; STATES]; 4]; 2] = {
    let (mut next, mut cell) = ([[[0; STATES]; 4]; 2], 0);
    while cell < 8 * STATES {
        let (from_a, q, state) = (cell / STATES / 4, cell / STATES % 4, cell % STATES);
        next[from_a][q][state] =
            if q == 0 { state as u8 } else { subtracted(next[from_a][q - 1][state], from_a == 1) };
        cell += 1;
    }
    next
};

impl Symbol {
    /// After the step that takes `q` times `b` from `a`, or else `q` times `a` from `b`.
    #[inline(always)]
    pub fn after(self, from_a: bool, q: u64) -> Self {
        Self(NEXT[usize::from(from_a)][(q % 4) as usize][usize::from(self.0) % STATES])
    }

    /// [`WordMatrix::find`], following each step.
    #[inline(never)]
    pub fn find(&mut self, a: &[u64], b: &[u64]) -> Option<WordMatrix> {
        let mut symbol = *self;
        let steps = WordMatrix::find(a, b, |from_a, q| symbol = symbol.after(from_a, q));
        *self = symbol;
        steps
    }
}

/// From a word this many bits longer than the other, a division beats the binary steps.
const DIVIDED_BITS: u32 = 8;

/// The second bit says whether the symbol of `2^twos` over an odd number that ends so is -1.
#[inline(always)]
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
        let mut steps = Matrix::unkept(Some(Symbol((x[0] % 4 + y[0] % 4 * 4) as u8)));
        descend(x, y, &mut steps, meter)?;
        let Some(Symbol(state)) = steps.symbol().filter(|_| joint_len(x, y) == 1) else {
            return Ok(0);
        };
        let (a, n) = if state & OVER_A == 0 { (x[0], y[0]) } else { (y[0], x[0]) };
        Ok(jacobi_word(a, n, if state & NEGATED == 0 { 0 } else { 2 }))
    })
}
