//! What each of Euclid's steps does to a Jacobi symbol.

use super::lehmer::WordMatrix;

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
    /// Of `a` over `b`, from their lowest limbs.
    pub fn of(a: u64, b: u64) -> Self {
        Self((a % 4 + b % 4 * 4) as u8)
    }

    /// Whether the denominator is `a`.
    pub fn is_over_a(self) -> bool {
        self.0 & OVER_A != 0
    }

    pub fn is_negated(self) -> bool {
        self.0 & NEGATED != 0
    }

    /// After the step that takes `q` times `b` from `a`, or else `q` times `a` from `b`.
    #[inline]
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
