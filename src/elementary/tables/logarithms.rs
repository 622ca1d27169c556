//! Reciprocals of significands and their logarithms, and the way from a double to its cell.

use super::table::{Table, table};

/// Significands from about 0.75 to 1.5 fall into this many cells, with 1 in the middle of one.
const CELL_BITS: u32 = 8;

const CELL_SHIFT: u32 = 52 - CELL_BITS;

const FIRST_CELL: u64 = 0.75f64.to_bits() - (1 << (CELL_SHIFT - 1));

/// A reciprocal of the cell's middle, and minus its logarithm in two parts.
type Cells = [[f64; 3]; 1 << CELL_BITS];

pub static CELLS: Table<Cells> = table!(cells([1024, 1024]));

/// Here `significand * reciprocal - 1` is a multiple of 2^-61 under 2^-8, so a double holds it.
pub static SHORT_CELLS: Table<Cells> = table!(cells([256, 512]));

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
#[inline]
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

#[inline]
pub fn split_normal(x: f64) -> (f64, i64, usize) {
    let offset = x.to_bits().wrapping_sub(FIRST_CELL);
    let twos = offset as i64 >> 52;
    let significand = f64::from_bits(x.to_bits().wrapping_sub((twos << 52) as u64));
    (significand, twos, (offset >> CELL_SHIFT) as usize % (1 << CELL_BITS))
}
