//! The powers of two from 1 to 2, for exponentials.

use super::logarithms::LOG_2;
use super::table::{Table, table};
use super::taylor::{POINT, times};

/// The table has two to this power of steps from 1 to 2.
pub const STEP_BITS: u32 = 8;

pub const STEPS: usize = 1 << STEP_BITS;

/// `log 2 / STEPS`, as 32 bits and the rest.
pub const STEP: [f64; 2] = {
    let high = f64::from_bits(LOG_2[0].to_bits() & !0 << 21);
    [high / STEPS as f64, (LOG_2[0] - high + LOG_2[1]) / STEPS as f64]
};

/// `2^(i / STEPS)`, as a double and that double's relative error.
pub static POWERS: Table<[[f64; 2]; STEPS]> = table!(powers());

const fn powers() -> [[f64; 2]; STEPS] {
    const ONE: u128 = 1 << POINT;
    let log_2 = ((LOG_2[0] * ONE as f64) as u128) + (LOG_2[1] * ONE as f64) as u128;
    let mut powers = [[0.0; 2]; STEPS];
    let mut index = 0;
    while index < STEPS {
        let x = log_2 * index as u128 / STEPS as u128;
        let (mut term, mut sum, mut k) = (ONE, 0, 1);
        while term > 0 {
            sum += term;
            term = times(term, x) / k;
            k += 1;
        }
        let high = sum as f64;
        powers[index] = [high / ONE as f64, (sum as i128 - high as i128) as f64 / high];
        index += 1;
    }
    powers
}
