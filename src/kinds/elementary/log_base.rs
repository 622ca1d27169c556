//! The correctly rounded logarithm of one double in the base of another, with no allocation.
//!
//! Both logarithms come from a table and a short series, to 2^-67. The one quotient in some
//! thousands that lands too near a midpoint is settled in 384-bit fixed point. A quotient never lies
//! on a midpoint, and among the 2^126 pairs none is expected within 2^-200 of one.

use crate::kinds::flonum::{decompose, two_sum};
use crate::limbs;

/// Significands from about 0.75 to 1.5 fall into this many cells, with 1 in the middle of one.
const CELL_BITS: u32 = 8;
const CELL_SHIFT: u32 = 52 - CELL_BITS;
const FIRST_CELL: u64 = 0.75f64.to_bits() - (1 << (CELL_SHIFT - 1));
/// A cell's reciprocal is a multiple of one over this.
const RECIPROCAL_SCALE: u128 = 1024;
/// Bounds the quotient's relative error: 2^-66.
const TOLERANCE: f64 = f64::EPSILON / 16384.0;

/// A reciprocal of the cell's middle, and minus its logarithm in two parts.
static CELLS: [[f64; 3]; 1 << CELL_BITS] = {
    let mut cells = [[0.0; 3]; 1 << CELL_BITS];
    let mut index = 0;
    while index < cells.len() {
        let middle = f64::from_bits(0.75f64.to_bits() + ((index as u64) << CELL_SHIFT));
        let scaled = (RECIPROCAL_SCALE as f64 / middle + 0.5) as u128;
        let [high, low] = log_of_fraction(RECIPROCAL_SCALE, scaled);
        cells[index] = [scaled as f64 / RECIPROCAL_SCALE as f64, high, low];
        index += 1;
    }
    cells
};
const LOG_2: [f64; 2] = log_of_fraction(2, 1);

/// `log(n / d)` for short integers, as a multiple of 2^-42 and the rest.
const fn log_of_fraction(n: u128, d: u128) -> [f64; 2] {
    const POINT: u32 = 104;
    let (gap, total) = (n.abs_diff(d), n + d);
    let (mut power, mut sum, mut odd) = ((gap << (POINT + 1)) / total, 0, 1);
    while power > 0 {
        sum += power / odd;
        power = power * (gap * gap) / (total * total);
        odd += 2;
    }
    let low = sum % (1 << (POINT - 42));
    let unit = if n < d { -1.0 } else { 1.0 } / (1u128 << POINT) as f64;
    [(sum - low) as f64 * unit, low as f64 * unit]
}

/// A positive finite `x` as a significand near 1 and a power of two, and the significand's cell.
#[inline(always)]
fn split(x: f64) -> (f64, i64, usize) {
    let (x, lift) = if x < f64::MIN_POSITIVE { (x / f64::EPSILON, 52) } else { (x, 0) };
    let offset = x.to_bits().wrapping_sub(FIRST_CELL);
    let twos = offset as i64 >> 52;
    let significand = f64::from_bits(x.to_bits().wrapping_sub((twos << 52) as u64));
    (significand, twos - lift, (offset >> CELL_SHIFT) as usize % CELLS.len())
}

/// The leading 26 bits, so that the product of two is exact.
#[inline(always)]
fn head(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !0 << 27)
}

/// `log x` as a head and the rest.
#[inline(always)]
fn log(x: f64) -> (f64, f64) {
    /// Adding and taking away this rounds a significand to a multiple of 2^-20.
    const GRID: f64 = (1u64 << 32) as f64;
    let (significand, twos, cell) = split(x);
    let ([reciprocal, cell_high, cell_low], twos) = (CELLS[cell], twos as f64);
    let coarse = significand + GRID - GRID;
    // These two add up to `significand * reciprocal - 1` exactly, and the first has 22 bits.
    let (high, low) = (coarse * reciprocal - 1.0, (significand - coarse) * reciprocal);
    let z = high + low;
    let square = z * z;
    let series = (1.0 / 3.0 - z * 0.25)
        + square * ((0.2 - z * (1.0 / 6.0)) + square * (1.0 / 7.0 - z * 0.125));
    let tail = z * square * series - low * (high + 0.5 * low) + (twos * LOG_2[1] + cell_low);
    let (sum, error) = two_sum(twos * LOG_2[0] + cell_high, high - 0.5 * high * high);
    let leading = head(sum + low);
    (leading, (sum - leading + low) + error + tail)
}

/// IEEE 754's quotient of logarithms where one of them is zero, infinite or a NaN.
#[inline]
pub fn log_base(x: f64, base: f64) -> f64 {
    let ordinary = |x: f64| x > 0.0 && x < f64::INFINITY && x != 1.0;
    if !ordinary(x) || !ordinary(base) {
        return pxfm::f_log(x) / pxfm::f_log(base);
    }
    let ((top, top_rest), (bottom, bottom_rest)) = (log(x), log(base));
    let inverse = 1.0 / (bottom + bottom_rest);
    let guess = head((top + top_rest) * inverse);
    let correction = (top - guess * bottom + top_rest - guess * bottom_rest) * inverse;
    let margin = guess * TOLERANCE;
    let (inner, outer) = (guess + (correction - margin), guess + (correction + margin));
    if inner == outer || !is_past_midpoint(x, base, inner) { inner } else { outer }
}

/// Six limbs after the point, and room before it for a logarithm times 2^117.
type Fixed = [u64; 9];
const FRACTION_LIMBS: usize = 6;

/// Whether the logarithm's magnitude is over the midpoint that follows `inner`'s.
#[cold]
fn is_past_midpoint(x: f64, base: f64, inner: f64) -> bool {
    let (mantissa, exponent) = decompose(inner);
    let log_2 = fixed_log(2, 1);
    let [mut top, mut bottom] = [x, base].map(|x| fixed_log_magnitude(x, &log_2));
    limbs::mul_word_assign(&mut bottom, 2 * mantissa + 1, 0);
    let (lifted, twos) =
        if exponent < 1 { (&mut top, 1 - exponent) } else { (&mut bottom, exponent - 1) };
    for share in [twos / 2, twos - twos / 2] {
        limbs::mul_word_assign(lifted, 1 << share, 0);
    }
    limbs::compare(&top, &bottom).is_gt()
}

fn fixed_log_magnitude(x: f64, log_2: &Fixed) -> Fixed {
    const ONE: u64 = 1 << 53;
    let (significand, twos, _) = split(x);
    let fraction = fixed_log((significand * ONE as f64) as u64, ONE);
    let (mut whole, mut total) = (*log_2, Fixed::default());
    limbs::mul_word_assign(&mut whole, twos.unsigned_abs(), 0);
    if (twos < 0) == (significand < 1.0) {
        limbs::add(&mut total, &whole, &fraction);
    } else {
        limbs::distance(&mut total, &whole, &fraction);
    }
    total
}

/// `|log(n / d)|`, as twice the inverse hyperbolic tangent of `|n - d| / (n + d)`.
fn fixed_log(n: u64, d: u64) -> Fixed {
    let [mut power, mut sum, mut term] = [Fixed::default(); 3];
    power[FRACTION_LIMBS] = 2;
    for degree in 1.. {
        let len = limbs::trimmed(&power).len() + 1;
        if len == 1 {
            break;
        }
        limbs::mul_word(&mut term[..len], &power[..len], n.abs_diff(d));
        limbs::div_rem_word(&mut power[..len], &term[..len], n + d);
        if degree % 2 == 1 {
            limbs::div_rem_word(&mut term[..len], &power[..len], degree);
            limbs::add_assign(&mut sum, &term[..len]);
        }
    }
    sum
}
