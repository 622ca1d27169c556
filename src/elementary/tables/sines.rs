//! The sines of equal steps round a turn.

use super::table::{Table, table};
use super::taylor::{POINT, split, times};

/// The table has two to this power of steps in a turn.
pub const STEP_BITS: u32 = 9;

pub const STEPS: usize = 1 << STEP_BITS;

const QUARTER: usize = STEPS / 4;

/// Under this, an angle's count of steps has at most 26 bits.
pub const SHORT_LIMIT: f64 = (1 << 19) as f64;

/// A step in radians, times 2^134.
const FIXED_STEP: u128 = 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1;

/// A step as 26 bits, 26 more, and the rest.
pub const STEP: [f64; 3] = {
    let unit = 1.0 / (1u128 << 127) as f64 / QUARTER as f64;
    let (tail, low) = (FIXED_STEP % (1 << 102), FIXED_STEP % (1 << 76));
    [(FIXED_STEP - tail) as f64 * unit, (tail - low) as f64 * unit, low as f64 * unit]
};

type Quarter = [[f64; 2]; QUARTER + 1];

/// The sine of each step up to a right angle, as a multiple of 2^-26 and the rest.
static FIRST_QUARTER: Table<Quarter> = table!(first_quarter());

/// Those of a whole turn, which spare a tuned build the reflections.
static SINES: Table<[[f64; 2]; STEPS]> = table!(whole_turn());

const fn first_quarter() -> Quarter {
    let (mut sines, mut index) = ([[1.0, 0.0]; QUARTER + 1], 0);
    while index < QUARTER {
        let x = ((FIXED_STEP >> STEP_BITS) * index as u128) >> (134 - STEP_BITS - POINT);
        let (mut term, mut sum, mut degree) = (x, 0, 1);
        while term > 0 {
            sum = if degree % 4 == 1 { sum + term } else { sum - term };
            degree += 2;
            term = times(term, times(x, x)) / (degree * (degree - 1));
        }
        sines[index] = split(sum, 26);
        index += 1;
    }
    sines
}

const fn whole_turn() -> [[f64; 2]; STEPS] {
    let (quarter, mut sines, mut index) = (first_quarter(), [[0.0; 2]; STEPS], 0);
    while index < STEPS {
        sines[index] = reflected(&quarter, index);
        index += 1;
    }
    sines
}

const fn reflected(quarter: &Quarter, index: usize) -> [f64; 2] {
    let [high, low] = quarter[QUARTER - QUARTER.abs_diff(index % (2 * QUARTER))];
    if index > 2 * QUARTER { [-high, -low] } else { [high, low] }
}

/// The sine of `count` steps plus `quarters` right angles, in the table's two parts.
#[inline]
pub fn node(count: usize, quarters: usize) -> [f64; 2] {
    let index = count.wrapping_add(quarters * QUARTER) % STEPS;
    if cfg!(small) { reflected(&FIRST_QUARTER, index) } else { SINES[index] }
}
