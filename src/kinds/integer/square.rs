//! Telling squares. Residues rule out nearly all other numbers, before any root is taken.

use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;
use std::array::from_fn;
use std::hint::black_box;

/// From this length, vectors fold the limbs faster.
const VECTOR_LIMBS: usize = 96;
/// From this length, a second pass with more moduli is cheap beside a root.
const SECOND_PASS_LIMBS: usize = 32;

/// Whether a square can end in this word, as a sixth of numbers do: 1 modulo 8, times a power of 4.
#[inline]
pub fn ends_like_square(n: u64) -> bool {
    let twos = n.trailing_zeros();
    twos.is_multiple_of(2) & (n.wrapping_shr(twos) & 6 == 0)
}

#[inline]
pub fn is_square_word(n: u64) -> bool {
    ends_like_square(n) && limbs::sqrt_word(n).pow(2) == n
}

/// Whether `$residue` is a square modulo each of the numbers.
macro_rules! is_square_modulo {
    ($residue:expr; $($modulus:literal)+) => {{
        let residue: u64 = $residue;
        $(({
            static SQUARES: [u64; $modulus / 64 + 1] = {
                let (mut squares, mut root) = ([0; _], 0);
                while root < $modulus {
                    let square = root * root % $modulus;
                    squares[square / 64] |= 1 << (square % 64);
                    root += 1;
                }
                squares
            };
            let residue = residue % $modulus;
            SQUARES[residue as usize / 64] >> (residue % 64) & 1 == 1
        }))&&+
    }};
}

/// A word that is congruent to `n` modulo 2^48 - 1, which divides `B^3 - 1`.
fn folded_to_48_bits(n: &[u64]) -> u64 {
    const MASK: u64 = (1 << 48) - 1;
    const LANES: usize = 12;
    let (mut sums, mut rest) = ([0u128; 3], n);
    if n.len() >= VECTOR_LIMBS {
        let blocks;
        (blocks, rest) = n.as_chunks::<LANES>();
        // The sum of the high halves tells how often the whole limbs' sum has wrapped.
        let [wrapped, highs] = limbs::with_vectors(
            // Only then is it compiled for the vectors.
            #[inline(always)]
            || {
                let (mut wrapped, mut highs) = ([0u64; LANES], [0; LANES]);
                // Or the compiler gathers its vectors from across the blocks.
                for block in blocks.iter().map(black_box) {
                    wrapped = from_fn(|lane| wrapped[lane].wrapping_add(block[lane]));
                    highs = from_fn(|lane| highs[lane] + (block[lane] >> 32));
                }
                [wrapped, highs]
            },
        );
        for lane in 0..LANES {
            let lows = wrapped[lane].wrapping_sub(highs[lane] << 32);
            sums[lane % 3] += u128::from(lows) + (u128::from(highs[lane]) << 32);
        }
    }
    let (triples, rest) = rest.as_chunks::<3>();
    let mut add = |triple: [u64; 3]| (0..3).for_each(|lane| sums[lane] += u128::from(triple[lane]));
    triples.iter().copied().for_each(&mut add);
    add([0, 1, 2].map(|lane| rest.get(lane).copied().unwrap_or(0)));
    let fold = |sum: u128| (sum as u64 & MASK) + ((sum >> 48) as u64 & MASK) + (sum >> 96) as u64;
    fold(sums[0]) + fold(sums[1] << 16) + fold(sums[2] << 32)
}

/// One other number in 350 gets through the first pass, and one in 190 of those through the second.
fn has_square_residues(n: &[u64]) -> bool {
    const PRODUCT: u64 = 11 * 19 * 23 * 29 * 31 * 37 * 41 * 43;
    is_square_modulo!(folded_to_48_bits(n); 63 65 17 97 241 257 673)
        && (n.len() < SECOND_PASS_LIMBS
            || is_square_modulo!(limbs::rem_word(n, PRODUCT); 11 19 23 29 31 37 41 43))
}

impl Integer {
    /// False if the magnitude is no square.
    #[inline]
    pub fn may_be_square(&self) -> bool {
        match *self.magnitude() {
            [] => true,
            [word] => is_square_word(word),
            ref long => ends_like_square(long[0]) && (cfg!(small) || has_square_residues(long)),
        }
    }

    pub fn is_square(&self, meter: &Meter) -> Result<bool> {
        match *self.magnitude() {
            _ if self.is_negative() => Ok(false),
            [] | [_] => Ok(self.may_be_square()),
            // So short a root is as quick as the residues.
            ref pair @ [_, _] if !cfg!(small) => limbs::is_square(pair, meter),
            ref long => {
                meter.charge(long.len())?;
                Ok(self.may_be_square() && limbs::is_square(long, meter)?)
            }
        }
    }
}
