//! Logarithms, from the doubles' table of reciprocals.

use super::wide::{NARROW, ROUNDING, Wide, polynomial, power_of_two};
use crate::elementary::tables::logarithms::{CELLS, LOG_2, split};
use crate::error::Result;
use crate::kinds::flonum::Pair;
use crate::meter::Meter;
use crate::value::Rational;

/// What the table leaves of a significand is under twice this.
const SERIES_REACH: f64 = power_of_two(-9);
/// Bounds the series' error, relative to its sum.
const SERIES_TOLERANCE: f64 = power_of_two(-77);
/// Bounds the error of a cell's logarithm, and of each `log 2`.
const TABLE_TOLERANCE: f64 = power_of_two(-92);

pub const THIRD: Pair = Pair(1.0 / 3.0, power_of_two(-54) / 3.0);

/// `log(1 + z)`.
fn series(z: Pair) -> Pair {
    const TAIL: [f64; 7] = [-0.25, 0.2, -1.0 / 6.0, 1.0 / 7.0, -0.125, 1.0 / 9.0, -0.1];
    z * polynomial(z, &[Pair(1.0, 0.0), Pair(-0.5, 0.0), THIRD], &TAIL)
}

impl Wide {
    /// The logarithm of the value times `2^twos`.
    #[inline(never)]
    pub fn log_scaled(self, twos: i64) -> Self {
        let Pair(high, low) = self.pair;
        if !(self.is_narrow() && (1e-280..1e280).contains(&high)) {
            return Self::UNKNOWN;
        }
        let (significand, own_twos, cell) = split(high);
        let ([reciprocal, cell_high, cell_low], twos) = (CELLS[cell], (twos + own_twos) as f64);
        let Pair(product, error) = Pair::product(significand, reciprocal);
        let near =
            series(Pair::sum(product - 1.0, error + low * power_of_two(-own_twos) * reciprocal));
        let far = Pair::sum(LOG_2[0], LOG_2[1]) * Pair(twos, 0.0) + Pair::sum(cell_high, cell_low);
        let of_table = TABLE_TOLERANCE * (twos.abs() + f64::from(u8::from(cell_high != 0.0)));
        let own = SERIES_TOLERANCE * near.0.abs() + of_table + ROUNDING;
        Self::rounded(far + near, own + self.radius / high)
    }

    /// `log(1 + t)`.
    #[inline(never)]
    pub fn log1p(self) -> Self {
        if !(self.size() < SERIES_REACH && self.radius < NARROW) {
            return (self + Self::ONE).log_scaled(0);
        }
        let pair = series(self.pair);
        Self { pair, radius: SERIES_TOLERANCE * pair.0.abs() + self.radius / (1.0 + self.pair.0) }
    }

    /// `log |q|`, for a `q` of any size that is not zero.
    pub fn log_of_rational(q: &Rational, meter: &Meter) -> Result<Self> {
        let (scaled, twos) = Self::scaled(q);
        let near = scaled.unscaled(twos);
        if (near.size() - 1.0).abs() < power_of_two(-24) {
            return Ok((-Self::distance_below_one(q, near, meter)?).log1p());
        }
        Ok(scaled.abs().log_scaled(twos))
    }
}
