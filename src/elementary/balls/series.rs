//! Taylor series in fixed point, by rectangular splitting (Smith; Johansson, "Efficient
//! implementation of elementary functions in the medium-precision range").
//!
//! Of `n` terms only about `2 sqrt(n)` take a long product. Every other function is made of the
//! two here. An error is counted in units of the last limb.

use super::fixed::{Fixed, IS_PLAIN, MOST_UNROLLED, accumulate, divide};
use super::radius::Radius;
use super::{Ball, Halt, Precision};
use crate::error::Result;
use crate::has;
use crate::kinds::float::Dyadic;
use crate::limbs::floating::{self, Span};
use crate::limbs::{self, with_scratch};

/// Whether a function is that of the circle, whose series alternate, or that of the hyperbola.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Curve {
    Circle,
    Hyperbola,
}

/// A series in `y = x^2` that starts at 1.
#[derive(Clone, Copy)]
enum Series {
    /// `2 (cosh x - 1) / y`
    Versine,
    /// `atanh(x) / x`
    Angle,
}

impl Series {
    /// Coefficient `k` over the one before.
    #[inline]
    const fn ratio(self, k: usize) -> [u64; 2] {
        let odd = 2 * k as u64 + 1;
        match self {
            Self::Versine => [1, odd * (odd + 1)],
            Self::Angle => [odd - 2, odd],
        }
    }

    /// The bits that term `k` lies below the one before, at least, if `y` has that many zeros.
    #[inline]
    const fn decay(self, k: usize, zeros: u64) -> u64 {
        match self {
            Self::Versine => zeros + self.ratio(k)[1].ilog2() as u64,
            Self::Angle => zeros,
        }
    }
}

/// The coefficients of `Series::Versine` after the first, as fractions that are under 2 units short.
static VERSINE: [[u64; MOST_UNROLLED]; unrolled_terms(MOST_UNROLLED)] = {
    let (mut all, mut k) = ([[u64::MAX; MOST_UNROLLED]; _], 0);
    while k < all.len() {
        let (divisor, mut rest) = (Series::Versine.ratio(k + 1)[1] as u128, 0);
        let (before, mut index) = (all[k.saturating_sub(1)], MOST_UNROLLED);
        while index > 0 {
            index -= 1;
            rest = rest << 64 | before[index] as u128;
            (all[k][index], rest) = ((rest / divisor) as u64, rest % divisor);
        }
        k += 1;
    }
    all
};

/// How many of those count at `len` limbs, once the argument is halved.
const fn unrolled_terms(len: usize) -> usize {
    let (mut terms, mut decay) = (0, 0);
    while decay < 64 * len as u64 {
        terms += 1;
        decay += Series::Versine.decay(terms, 2 * halvings(len) as u64);
    }
    terms.saturating_sub(1)
}

impl Fixed<'_, 0> {
    /// `sum`, by Horner's rule. A step adds under `2 end + 8` to a sixty-fourth of the error before it.
    fn sum_plainly(
        self,
        out: &mut [u64],
        y: &[u64],
        series: Series,
        curve: Curve,
        end: usize,
    ) -> Result<()> {
        out.fill(0);
        self.with_three(|[sum, product, _]| {
            for [above, below] in (1..end).rev().map(|k| series.ratio(k)) {
                self.mul(product, out, y)?;
                sum.copy_from_slice(y);
                self.add_shifted(sum, product, 0, curve == Curve::Circle);
                limbs::div_rem_word(out, sum, below);
                limbs::mul_word_assign(out, above, 0);
            }
            Ok(())
        })
    }

    /// Sets `out` to how far the sum is from 1, for a `y` under 2^-6 that is off by 4 at most.
    /// Returns a bound on the error: each term adds up to 4, a division 1, and a block 8.
    #[inline(never)]
    fn sum(self, out: &mut [u64], y: &[u64], series: Series, curve: Curve) -> Result<u64> {
        let len = self.len();
        let zeros = 64 * len as u64 - limbs::bit_length(limbs::trimmed(y));
        let (mut end, mut decay) = (1, 0);
        while decay + series.decay(end, zeros) < 64 * len as u64 {
            (decay, end) = (decay + series.decay(end, zeros), end + 1);
        }
        let error = 16 * (end as u64 + 1);
        if IS_PLAIN {
            return self.sum_plainly(out, y, series, curve, end).map(|()| error);
        }
        // An even width keeps the sum of the later blocks positive.
        let width = if end <= 10 { 2 } else { (limbs::sqrt_word(end as u64) as usize).max(4) & !1 };
        with_scratch(width * len + 2 * (len + 1), self.meter, |space| {
            let (mut sum, space) = space.split_at_mut(len + 1);
            let (mut spare, powers) = space.split_at_mut(len + 1);
            powers[..len].copy_from_slice(y);
            for count in 2..=width.min(end - 1) {
                let (known, next) = powers.split_at_mut((count - 1) * len);
                let power = |count: usize| &known[(count - 1) * len..][..len];
                self.mul(&mut next[..len], power(count / 2), power(count - count / 2))?;
            }
            // What is summed so far is `sum / divisor`, so that only a full word is divided by.
            let last = (end - 1) / width * width;
            let (mut divisor, mut start) = (1u64, last);
            loop {
                // The limbs that the block's first term does not reach take no part.
                decay -= (start + 1..end).map(|k| series.decay(k, zeros)).sum::<u64>();
                let skip = (decay / 64) as usize;
                decay -= if start > 0 { series.decay(start, zeros) } else { 0 };
                self.meter.charge(width * len)?;
                let power = |count: usize| &powers[(count - 1) * len..][..len][skip..];
                if start != last {
                    self.mul(&mut spare[skip..], &sum[skip..], power(width))?;
                    (sum, spare) = (spare, sum);
                }
                for k in (start.max(1)..end).rev() {
                    match k - start {
                        0 => sum[len] = sum[len].wrapping_add(divisor),
                        count => {
                            let subtracts = curve == Curve::Circle && count % 2 == 1;
                            accumulate(&mut sum[skip..], power(count), divisor, subtracts);
                        }
                    }
                    let [above, below] = series.ratio(k);
                    if divisor.checked_mul(below).is_none_or(|product| product >> 62 != 0) {
                        if divide(&mut spare[skip..], &mut sum[skip..], divisor) {
                            limbs::negate_assign(&mut spare[skip..]);
                        }
                        (sum, spare, divisor) = (spare, sum, 1);
                    }
                    divisor *= below;
                    if above > 1 {
                        limbs::mul_word_assign(&mut sum[skip..], above, 0);
                    }
                }
                if start == 0 {
                    break;
                }
                (end, start) = (start, start - width);
            }
            divide(spare, sum, divisor);
            out.copy_from_slice(&spare[..len]);
            Ok(error)
        })
    }
}

impl<const LEN: usize> Fixed<'_, LEN> {
    /// As `sum`, for the versine of a halved argument. At a few limbs, by Horner's rule.
    #[inline(always)]
    fn sum_for_versine(self, out: &mut [u64], y: &[u64], curve: Curve) -> Result<u64> {
        if LEN == 0 {
            return Fixed::<0> { len: self.len, meter: self.meter }.sum(
                out,
                y,
                Series::Versine,
                curve,
            );
        }
        let mut rest = [0; LEN];
        for coefficient in VERSINE[..const { unrolled_terms(LEN) }].iter().rev() {
            let mut sum = *coefficient.last_chunk::<LEN>().unwrap_or(&[0; LEN]);
            self.add_shifted(&mut sum, &mut rest, 0, curve == Curve::Circle);
            self.mul(&mut rest, &sum, y)?;
        }
        out.copy_from_slice(&rest);
        // A step adds 6 at most, to a sixty-fourth of the error before it, and the tail adds 2.
        Ok(16)
    }

    /// The versine of `x`, for `|x| < 1`. The argument is halved, and `v(2 x) = 4 v -+ 2 v^2` brings
    /// it back. `v` is held over the square of the argument's power of two, so no bits are lost.
    #[inline(always)]
    fn versine(self, x: Span, curve: Curve) -> Result<Ball> {
        let (len, subtracts) = (self.len(), curve == Curve::Circle);
        let first = x.order.min(-halvings(len));
        self.with_three(
            #[inline(always)]
            |[v, y, spare]| {
                floating::align(y, x.limbs, 0);
                self.mul(spare, y, y)?;
                y.fill(0);
                floating::align(y, spare, 2 * first.unsigned_abs());
                self.add_shifted(v, spare, 1, false);
                let error = self.sum_for_versine(spare, y, curve)?;
                self.mul(y, v, spare)?;
                self.add_shifted(v, y, 0, subtracts);
                for order in first..x.order {
                    let shift = (1 - 2 * order) as u64;
                    let skip = if LEN > 0 { 0 } else { (shift / 64) as usize };
                    self.mul(&mut y[skip..], &v[skip..], &v[skip..])?;
                    self.add_shifted(v, &mut y[skip..], shift as u32 % 64, subtracts);
                }
                let unit = 2 * x.order - 64 * len as i64;
                let radius = Radius::new(error + 8 * (x.order - first) as u64 + 8, unit);
                Ok(Ball { mid: Dyadic::of_limbs((false, v), unit, len, self.meter)?, radius })
            },
        )
    }
}

/// The order that an argument is brought down to, negated: it weighs the halvings against the terms.
#[inline]
const fn halvings(len: usize) -> i64 {
    const BY_DOUBLINGS: [u8; 14] = [3, 4, 6, 6, 7, 9, 12, 15, 20, 26, 34, 44, 58, 76];
    let doublings = (len | 1).ilog2() as usize;
    BY_DOUBLINGS[if doublings < 13 { doublings } else { 13 }] as i64
}

impl Precision<'_> {
    /// `1 - cos x` or `cosh x - 1`, for `|x| < 1`.
    #[inline(never)]
    pub(super) fn versine(self, x: Span, curve: Curve) -> Ball {
        #[inline(never)]
        fn at_length<const LEN: usize>(at: Precision, x: Span, curve: Curve) -> Result<Ball> {
            Fixed::<LEN> { len: at.len(), meter: at.meter() }.versine(x, curve)
        }
        self.step(|| {
            Ok(match self.len() {
                _ if !x.is_ordinary() => Ok(Ball::ZERO),
                _ if cfg!(small) || !has::LONG_FLOATS => at_length::<0>(self, x, curve),
                ..=2 => at_length::<2>(self, x, curve),
                3 => at_length::<3>(self, x, curve),
                4 => at_length::<4>(self, x, curve),
                5 => at_length::<5>(self, x, curve),
                _ => at_length::<0>(self, x, curve),
            }?)
        })
    }

    /// `atan t` or `atanh t`, for a small `t`.
    #[inline(never)]
    pub(super) fn small_angle(self, t: Ball, curve: Curve) -> Ball {
        let order = t.order();
        if order > -4 {
            return self.halt(Halt::Imprecise);
        } else if t.is_zero() {
            return t;
        }
        // The sum differs from 1 by under `t^2`, which leaves fewer of its bits to find.
        let Ok(bits @ 1..) = u64::try_from(self.bits as i64 + 2 * order) else {
            return t.widened(Radius::power_of_two(3 * order.max(Span::ZERO / 4)));
        };
        let (short, len) = (self.with_bits(bits), self.len());
        let square = short.square(&t);
        let meter = self.meter();
        let excess = self.step(|| {
            Ok(with_scratch(2 * len, meter, |space| {
                let (y, sum) = space.split_at_mut(len);
                floating::align(y, square.mid.span().limbs, square.mid.order.unsigned_abs());
                let error = Fixed::<0> { len, meter }.sum(sum, y, Series::Angle, curve)?;
                let unit = -64 * len as i64;
                let mid = Dyadic::of_limbs((false, sum), unit, short.len(), meter)?;
                Ok(Ball::around(mid, Radius::new(error, unit) + square.radius))
            })?)
        });
        self.combine(&t, &short.mul(&t, &excess), curve == Curve::Circle)
    }
}
