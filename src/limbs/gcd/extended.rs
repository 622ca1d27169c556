//! The gcd with a cofactor. Euclid's steps stop where both numbers are the gcd. The matrix's lower
//! row `(left, right)` then gives two cofactors, `right` and `-left`, and the smaller is the least.

use super::matrix::Matrix;
use super::{descend, shorten};
use crate::error::Result;
use crate::limbs::{
    add_mul_word, add_word_assign, compare, div_rem_word, mul_word, mul_word_assign, trimmed,
    with_scratch,
};
use crate::meter::Meter;

/// The gcd of two words that are not zero, and the matrix of the steps to it.
#[inline]
fn steps_to_gcd(mut a: u64, mut b: u64) -> (u64, [[u64; 2]; 2]) {
    let [[mut m00, mut m01], [mut m10, mut m11]] = [[1, 0], [0, 1]];
    loop {
        let (q, r) = (a / b, a % b);
        if r == 0 {
            return (b, [[m00, m01 + (q - 1) * m00], [m10, m11 + (q - 1) * m10]]);
        }
        (a, m01, m11) = (r, m01 + q * m00, m11 + q * m10);
        let (q, r) = (b / a, b % a);
        if r == 0 {
            return (a, [[m00 + (q - 1) * m01, m01], [m10 + (q - 1) * m11, m11]]);
        }
        (b, m00, m10) = (r, m00 + q * m01, m10 + q * m11);
    }
}

/// The gcd of two words that are not zero, and the least `[s, t]` for which it is `s a + t b`.
pub fn bezout_words(a: u64, b: u64) -> (u64, [i64; 2]) {
    let (gcd, [[m00, m01], [m10, m11]]) = steps_to_gcd(a, b);
    (gcd, if m11 <= m10 { [m11 as i64, -(m01 as i64)] } else { [-(m10 as i64), m00 as i64] })
}

/// [`gcd_cofactor`] for a word that is less than `b = q a + r`. If `g = u a + t r`, the cofactor is
/// `u - t q`, and those two terms have one sign.
fn word_cofactor(g: &mut [u64], s: &mut [u64], a: u64, b: &[u64], meter: &Meter) -> Result<bool> {
    let (u, t);
    (g[0], [u, t]) = match div_rem_word(s, b, a) {
        0 => (a, [1, 0]),
        r => bezout_words(a, r),
    };
    mul_word_assign(s, t.unsigned_abs(), u.unsigned_abs());
    meter.charge(2 * b.len()).map(|()| t > 0)
}

/// `g = gcd(a, b)`, and `s` the magnitude of the least number, positive in a tie, whose product
/// with `a` is `g` modulo `b`. Returns whether that number is negative. Both are trimmed, `b` is not
/// zero, and the outputs are zeroed and as long as `b`.
pub fn gcd_cofactor(
    g: &mut [u64],
    s: &mut [u64],
    a: &[u64],
    b: &[u64],
    meter: &Meter,
) -> Result<bool> {
    let len = b.len();
    if let (&[word], 2..) = (a, len) {
        return word_cofactor(g, s, word, b, meter);
    }
    with_scratch(3 * len + 2, meter, |space| {
        let (x, row) = space.split_at_mut(len);
        g.copy_from_slice(b);
        shorten(x, a, b, meter)?;
        if trimmed(x).is_empty() {
            return Ok(false);
        }
        let mut steps = Matrix::lower_row(row);
        descend(x, g, &mut steps, meter)?;
        let last;
        (g[0], last) = match trimmed(g) {
            &[word] => steps_to_gcd(x[0], word),
            _ => (g[0], [[1, 0], [0, 1]]),
        };
        // The two entries sum to `b / g`, so each fits.
        let used = steps.len();
        for (entry, column) in [(&mut *x, 0), (&mut *s, 1)] {
            let (low, high) = entry.split_at_mut(used);
            let left = mul_word(low, steps.entry(1, 0), last[0][column]);
            let right = add_mul_word(low, steps.entry(1, 1), last[1][column]);
            high.fill(0);
            add_word_assign(high, left);
            add_word_assign(high, right);
        }
        let negative = compare(x, s).is_lt();
        if negative {
            s.copy_from_slice(x);
        }
        meter.charge(len)?;
        Ok(negative)
    })
}
