//! A double's logarithm from a table and a short series: a quick estimate, and one to a relative
//! error of 2^-67.

use super::estimate::{Estimate, head};
use super::table::{Table, table};
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_log as surely;

/// Significands from about 0.75 to 1.5 fall into this many cells, with 1 in the middle of one.
const CELL_BITS: u32 = 8;

const CELL_SHIFT: u32 = 52 - CELL_BITS;

const FIRST_CELL: u64 = 0.75f64.to_bits() - (1 << (CELL_SHIFT - 1));

/// Bounds an estimate's error, relative to `z^2`: 2^-50. The terms left out come to 2^-52, and six
/// roundings, fused or not, to 2^-54 each.
const SERIES_TOLERANCE: f64 = 4.0 * f64::EPSILON;

/// Bounds its other errors, a few roundings of numbers under 2^-32: 2^-80.
const TABLE_TOLERANCE: f64 = f64::EPSILON / (1 << 28) as f64;

/// A reciprocal of the cell's middle, and minus its logarithm in two parts.
type Cells = [[f64; 3]; 1 << CELL_BITS];

pub static CELLS: Table<Cells> = table!(cells([1024, 1024]));

/// Here `significand * reciprocal - 1` is a multiple of 2^-61 under 2^-8, so a double holds it.
static SHORT_CELLS: Table<Cells> = table!(cells([256, 512]));

/// The reciprocals are multiples of one over the first scale below 1, and over the second above.
const fn cells(scales: [u128; 2]) -> Cells {
    let mut cells = [[0.0; 3]; 1 << CELL_BITS];
    let mut index = 0;
    while index < cells.len() {
        let middle = f64::from_bits(0.75f64.to_bits() + ((index as u64) << CELL_SHIFT));
        let scale = scales[(middle > 1.0) as usize];
        let scaled = (scale as f64 / middle + 0.5) as u128;
        let [high, low] = log_of_fraction(scale, scaled);
        cells[index] = [scaled as f64 / scale as f64, high, low];
        index += 1;
    }
    cells
}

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
    let (significand, twos, cell) = split_normal(x);
    (significand, twos - lift, cell)
}

#[inline(always)]
fn split_normal(x: f64) -> (f64, i64, usize) {
    let offset = x.to_bits().wrapping_sub(FIRST_CELL);
    let twos = offset as i64 >> 52;
    let significand = f64::from_bits(x.to_bits().wrapping_sub((twos << 52) as u64));
    (significand, twos, (offset >> CELL_SHIFT) as usize % (1 << CELL_BITS))
}

/// `log x`, if `x` is positive and normal.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if !(1..0x7ff).contains(&(x.to_bits() >> 52)) {
        return None;
    }
    let (significand, twos, cell) = split_normal(x);
    let ([reciprocal, cell_high, cell_low], twos) = (SHORT_CELLS[cell], twos as f64);
    let z = if f.is_fused() {
        f.mul_add(significand, reciprocal, -1.0)
    } else {
        (head(significand) * reciprocal - 1.0) + (significand - head(significand)) * reciprocal
    };
    let square = z * z;
    let far = f.mul_add(square, f.mul_add(z, 1.0 / 7.0, -1.0 / 6.0), f.mul_add(z, 0.2, -0.25));
    let series = f.mul_add(square, far, f.mul_add(z, 1.0 / 3.0, -0.5));
    // `whole` is exact and a multiple of 2^-42, so `whole - sum + z` is exact too.
    let whole = f.mul_add(twos, LOG_2[0], cell_high);
    let sum = whole + z;
    let rest = f.mul_add(square, series, whole - sum + z + f.mul_add(twos, LOG_2[1], cell_low));
    Some(Estimate { sum, rest, margin: f.mul_add(square, SERIES_TOLERANCE, TABLE_TOLERANCE) })
}

/// The nearest double, if the estimate settles it.
#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle()
}

/// With IEEE 754's special cases.
#[inline(always)]
pub fn log(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, f).unwrap_or_else(|| surely(x)),
    )
}

/// `log x` as a head and the rest, for a positive finite `x`.
#[inline(always)]
pub fn closely(x: f64, f: Fusion) -> (f64, f64) {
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
