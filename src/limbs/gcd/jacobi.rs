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

/// Takes the factors of two out of `$a`, which is not zero, and the lesser number from the greater.
macro_rules! binary_step {
    ($a:ident, $n:ident, $sign:ident) => {
        let twos = $a.trailing_zeros();
        $a >>= twos;
        $sign ^= twos << 1 & ($n ^ $n >> 1) as u32;
        let (difference, turns_over) = $a.overflowing_sub($n);
        $sign ^= select_unpredictable(turns_over, ($a & $n) as u32, 0);
        ($a, $n) = select_unpredictable(turns_over, ($n.wrapping_sub($a), $a), (difference, $n));
    };
}

/// The symbol of any word over an odd one.
fn jacobi_word(mut a: u64, mut n: u64) -> i32 {
    if a >> 4 > n {
        a %= n;
    }
    // Only the second bit counts.
    let mut sign = 0;
    while a != 0 {
        binary_step!(a, n, sign);
    }
    if n == 1 { 1 - (sign & 2) as i32 } else { 0 }
}

/// [`jacobi_word`] for two limbs.
fn jacobi_pair(mut a: u128, mut n: u128) -> i32 {
    let mut sign = 0;
    while a != 0 && (a | n) >> 64 != 0 {
        binary_step!(a, n, sign);
    }
    if n >> 64 != 0 { 0 } else { (1 - (sign & 2) as i32) * jacobi_word(a as u64, n as u64) }
}

/// The symbol of `a` over `n`, where both are trimmed and `n` is odd.
pub fn jacobi(a: &[u64], n: &[u64], meter: &Meter) -> Result<i32> {
    match (a, n) {
        (_, &[n]) => return meter.charge(a.len()).map(|()| jacobi_word(rem_word(a, n), n)),
        (&[a], _) => {
            let (twos, odd) = (a.trailing_zeros(), a >> a.trailing_zeros());
            let sign = (u64::from(twos) << 1 & (n[0] ^ n[0] >> 1) ^ odd & n[0]) & 2;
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
        let symbol =
            if state & OVER_A == 0 { jacobi_word(x[0], y[0]) } else { jacobi_word(y[0], x[0]) };
        Ok(if state & NEGATED == 0 { symbol } else { -symbol })
    })
}
