//! A double's logarithm to a relative error of 2^-67, from a table and a short series.

use super::head;
use crate::limbs::Fusion;

/// Significands from about 0.75 to 1.5 fall into this many cells, with 1 in the middle of one.
const CELL_BITS: u32 = 8;
const CELL_SHIFT: u32 = 52 - CELL_BITS;
const FIRST_CELL: u64 = 0.75f64.to_bits() - (1 << (CELL_SHIFT - 1));
/// A cell's reciprocal is a multiple of one over this.
const RECIPROCAL_SCALE: u128 = 1024;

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
pub const LOG_2: [f64; 2] = log_of_fraction(2, 1);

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
pub fn split(x: f64) -> (f64, i64, usize) {
    #[cold]
    #[inline(never)]
    fn normalized(x: f64) -> (f64, i64) {
        (x / f64::EPSILON, 52)
    }
    let (x, lift) = if x < f64::MIN_POSITIVE { normalized(x) } else { (x, 0) };
    let offset = x.to_bits().wrapping_sub(FIRST_CELL);
    let twos = offset as i64 >> 52;
    let significand = f64::from_bits(x.to_bits().wrapping_sub((twos << 52) as u64));
    (significand, twos - lift, (offset >> CELL_SHIFT) as usize % CELLS.len())
}

/// `log x` as a head and the rest, for a positive finite `x`.
#[inline(always)]
pub fn log(x: f64, f: Fusion) -> (f64, f64) {
    let (significand, twos, cell) = split(x);
    let ([reciprocal, cell_high, cell_low], twos) = (CELLS[cell], twos as f64);
    // Rounded to 20 bits.
    let coarse = f64::from_bits((significand.to_bits() + (1 << 32)) & !0 << 33);
    // These two add up to `significand * reciprocal - 1` exactly, and the first has 22 bits.
    let (high, low) = (f.mul_add(coarse, reciprocal, -1.0), (significand - coarse) * reciprocal);
    let z = high + low;
    let square = z * z;
    let far = f.mul_add(square, f.mul_add(z, -0.125, 1.0 / 7.0), f.mul_add(z, -1.0 / 6.0, 0.2));
    let series = f.mul_add(square, far, f.mul_add(z, -0.25, 1.0 / 3.0));
    let (whole, near) = (f.mul_add(twos, LOG_2[0], cell_high), f.mul_add(-0.5 * high, high, high));
    let leading = head(whole + near + low);
    let small = f.mul_add(-low, f.mul_add(0.5, low, high), f.mul_add(twos, LOG_2[1], cell_low));
    (leading, f.mul_add(z * square, series, whole - leading + near + low + small))
}
