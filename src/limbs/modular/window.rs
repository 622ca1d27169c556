//! Powers in a ring, from the exponent's top bit down, a window of its bits at a time.

use super::ring::Ring;
use crate::error::Result;
use crate::limbs::wide::{funnel_left, funnel_right};
use crate::limbs::{
    bit_length, compare, count_ones, div_wide, mul_word_assign, sub_assign, sub_mul_word,
    with_scratch,
};
use crate::meter::Meter;

const WIDEST_WINDOW: u32 = 9;
/// A table of more words than this would cost more in memory than it saves in time.
const MOST_TABLE_WORDS: usize = 1 << 18;

/// From this many limbs, the powers of a base of a few bits multiply as words.
const SCALED_LIMBS: usize = 5;
/// From this many, any base of one word does, even with a window of one bit.
const ALWAYS_SCALED_LIMBS: usize = 14;

/// The exponent's bits that are still to come: those below `end`.
struct Windows<'e> {
    exponent: &'e [u64],
    end: u64,
    width: u32,
}

impl<'e> Windows<'e> {
    fn new(exponent: &'e [u64], width: u32) -> Self {
        Self { exponent, end: bit_length(exponent), width }
    }

    /// The next 64 bits, or as many as there are, at the top of a word. `end > 0`.
    #[inline]
    fn peek(&self) -> u64 {
        match self.end.checked_sub(64) {
            None => self.exponent[0] << (64 - self.end),
            Some(start) => {
                let (low, high) = ((start / 64) as usize, ((self.end - 1) / 64) as usize);
                funnel_right(self.exponent[high], self.exponent[low], (start % 64) as u32)
            }
        }
    }
}

impl Iterator for Windows<'_> {
    /// How often to square, and then which odd power to multiply by, or zero for none.
    type Item = (u32, u32);

    #[inline]
    fn next(&mut self) -> Option<(u32, u32)> {
        /// Leaves a whole window in the word.
        const MOST_ZEROS: u32 = 64 - WIDEST_WINDOW;
        let bits = (self.end > 0).then(|| self.peek())?;
        let zeros = bits.leading_zeros();
        let (squarings, odd) = if zeros > MOST_ZEROS {
            (self.end.min(MOST_ZEROS.into()) as u32, 0)
        } else {
            let window = (bits << zeros >> (64 - self.width)) as u32;
            (zeros + self.width - window.trailing_zeros(), window >> window.trailing_zeros())
        };
        self.end -= u64::from(squarings);
        Some((squarings, odd))
    }
}

/// The width that takes the fewest products, its table's included.
fn best_width(exponent: &[u64], residue_words: usize) -> u32 {
    let (bits, ones) = (bit_length(exponent), count_ones(exponent));
    let products = |width: u32| (1 << width >> 1 & !1) + ones.min(bits / u64::from(width + 1));
    let pays = |&width: &u32| {
        products(width) <= products(width - 1) && residue_words <= MOST_TABLE_WORDS >> width >> 1
    };
    (2..=WIDEST_WINDOW).take_while(pays).last().unwrap_or(1)
}

/// `out = base^exponent`, as a number and not a residue. `exponent` is trimmed and not zero.
pub fn plain_power(
    ring: &mut dyn Ring,
    out: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    meter: &Meter,
) -> Result<()> {
    with_scratch(ring.width(), meter, |acc| {
        power(ring, acc, base, exponent, meter)?;
        ring.leave(out, acc)
    })
}

/// Sets the residue `acc` to `base^exponent`, where both are trimmed and `exponent` is not zero.
pub fn power(
    ring: &mut dyn Ring,
    acc: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    meter: &Meter,
) -> Result<()> {
    let words = acc.len();
    if !cfg!(small)
        && let (&[word @ (2..)], Some(_)) = (base, ring.scalable_modulus())
    {
        // The widest window whose powers all fit a word.
        let width = (u64::MAX.ilog(word) + 1).ilog2();
        if words >= if width >= 4 { SCALED_LIMBS } else { ALWAYS_SCALED_LIMBS } {
            return power_of_word(ring, acc, word, Windows::new(exponent, width));
        }
    }
    let width = best_width(exponent, words);
    with_scratch(words << (width - 1), meter, |odd_powers| {
        ring.enter(&mut odd_powers[..words], base)?;
        if width > 1 {
            acc.copy_from_slice(&odd_powers[..words]);
            ring.mul(acc, None)?;
        }
        for start in (words..odd_powers.len()).step_by(words) {
            odd_powers.copy_within(start - words..start, start);
            ring.mul(&mut odd_powers[start..][..words], Some(acc))?;
        }
        let entry = |odd: u32| &odd_powers[odd as usize / 2 * words..][..words];
        let mut windows = Windows::new(exponent, width);
        acc.copy_from_slice(entry(windows.next().map_or(1, |(_, odd)| odd)));
        for (squarings, odd) in windows {
            ring.step(acc, squarings, (odd != 0).then(|| entry(odd)))?;
        }
        Ok(())
    })
}

/// [`power`] with two passes over the limbs for each window, in place of a product.
#[inline(never)]
fn power_of_word(
    ring: &mut dyn Ring,
    acc: &mut [u64],
    base: u64,
    mut windows: Windows,
) -> Result<()> {
    ring.enter(acc, &[base.pow(windows.next().map_or(1, |(_, odd)| odd))])?;
    for (squarings, odd) in windows {
        ring.step(acc, squarings, None)?;
        if let (1.., Some(m)) = (odd, ring.scalable_modulus()) {
            scale(acc, base.pow(odd), m);
        }
    }
    Ok(())
}

/// `acc = acc * word % m`, where `acc < m`, and both have the same two limbs or more.
fn scale(acc: &mut [u64], word: u64, m: &[u64]) {
    let mut top = mul_word_assign(acc, word, 0);
    let (last, shift) = (m.len() - 1, m[m.len() - 1].leading_zeros());
    let high = funnel_left(top, acc[last], shift);
    let low = funnel_left(acc[last], acc[last - 1], shift);
    // With the divisor's leading word rounded up, the quotient falls short by three at most.
    let divisor = funnel_left(m[last], m[last - 1], shift).checked_add(1);
    top -= sub_mul_word(acc, m, divisor.map_or(high, |divisor| div_wide(high, low, divisor).0));
    while top != 0 || compare(acc, m).is_ge() {
        top -= sub_assign(acc, m);
    }
}
