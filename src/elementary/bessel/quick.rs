//! The quick try: about 70 bits in pairs of doubles, with a bound on the error.
//!
//! The loops run inside `with_fusion`, and the longer ones are forced inline there. Out of line
//! they lose the fused instructions, and a call takes twice as many.

use super::sum::{Sum, Term, product, quotient};
use super::{Kind, MAX_STEPS, lag, spread};
use crate::elementary::approximate::Approximate;
use crate::elementary::double::exp;
use crate::elementary::double_double::{ROUNDING, UNDERFLOW, Wide, power_of_two};
use crate::elementary::estimate::pair_product;
use crate::error::Result;
use crate::kinds::flonum::{Pair, decompose, greater, lesser};
use crate::limbs::with_fusion;
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use std::f64::consts::{FRAC_1_PI, FRAC_2_SQRT_PI, SQRT_2};

/// Here the power series cancels to 65 bits, and Hankel's expansion first reaches as many.
const SERIES_REACH: f64 = 22.0;

/// Past this spread, the recurrence is as quick as Hankel's expansion.
const HANKEL_SPREAD: f64 = 16.0;

/// A series stops at this share of its sum.
const NEGLIGIBLE: f64 = power_of_two(-72);

const EULER: Pair = Pair(0.5772156649015329, -4.942915152430645e-18);
const INVERSE_PI: Pair = Pair(FRAC_1_PI, -1.9678676675182486e-17);
const INVERSE_ROOT_PI: Pair = Pair(FRAC_2_SQRT_PI / 2.0, 7.66772980658294e-18);

/// What a step of the recurrence costs, in the meter's units.
const STEP_WORK: usize = 10;

/// For a finite `x > 0`, where the result is not far out of range.
pub fn estimate(kind: Kind, n: u64, x: f64, meter: &Meter) -> Result<Wide> {
    if n > MAX_STEPS {
        return Ok(Wide::UNKNOWN);
    }
    let (order, past_x) = (n as u32, n as f64 > x);
    // Past `x`, the series cancels by about `e^(x^2 / 2n)`.
    if x <= SERIES_REACH || past_x && x * x <= 2.0 * SERIES_REACH * n as f64 {
        return Ok(series(kind, order, x));
    }
    let wave = wave(x);
    if n < 2 || spread(n, x) <= lesser(HANKEL_SPREAD, x - SERIES_REACH - 2.0) {
        return Ok(hankel(kind, n, x, wave));
    }
    let start = [hankel(kind, 0, x, wave), hankel(kind, 1, x, wave)];
    if kind == Kind::First && past_x {
        return Ok(climb(start, x as u32, x, meter)? * fall(order, x));
    }
    climb(start, order, x, meter)
}

fn whole(n: f64) -> Pair {
    Pair(n, -0.0)
}

/// 10.2.2 and 10.8.1.
fn series(kind: Kind, order: u32, x: f64) -> Wide {
    let (n, half) = (f64::from(order), x / 2.0);
    let square = Pair::product(half, half);
    // Relative to the first term, the sum is at least about this, away from its zeros.
    let scale = greater(power_of_two(-18), 1.0 / (1.0 + square.0 * square.0 * square.0));
    let [first, plain, weighted] = with_fusion(
        #[inline(always)]
        |f| {
            let mut first = Term::ONE;
            for k in 0..order {
                first = first.next(whole(half), (k + 1).into(), 0.0, f);
            }
            let (mut term, mut weight, mut k) = (Term::ONE, whole(0.0), 0.0);
            let (mut plain, mut weighted) = (Sum::ONE, Sum::ZERO);
            while term.size() > NEGLIGIBLE * scale {
                k += 1.0;
                let divisor = k * (n + k);
                term = term.next(square, -divisor, scale, f);
                plain = plain.plus(term);
                if kind == Kind::Second {
                    let Pair(high, low) = quotient(whole(n + 2.0 * k), divisor, f);
                    let Pair(high, lost) = Pair::ordered_sum(weight.0, high);
                    weight = Pair::ordered_sum(high, lost + low + weight.1);
                    let value = pair_product(term.value, weight, f);
                    weighted = weighted.plus(Term { value, doubt: 2.0 * term.doubt });
                }
            }
            let (first, tail) = (Sum::ZERO.plus(first), term.size());
            [first.within(UNDERFLOW), plain.within(tail), weighted.within(tail * weight.0)]
        },
    );
    if kind == Kind::First {
        return first * plain;
    }

    let (mantissa, twos) = decompose(x);
    let log = Wide::exactly(mantissa as f64).log_scaled(twos - 1) + Wide::constant(EULER);
    let (mut factor, mut pole) = (log.times(2.0), Wide::ZERO);
    if order > 0 {
        let [finite, harmonic] = finite_sums(order, square);
        (factor, pole) = (factor - harmonic, finite / (first * Wide::exactly(n)));
    }
    (first * (factor * plain - weighted) - pole) * Wide::constant(INVERSE_PI)
}

/// The sum of `square^k (n - 1 - k)! / (k! (n - 1)!)` below `n`, and harmonic number `n`.
fn finite_sums(n: u32, square: Pair) -> [Wide; 2] {
    with_fusion(
        #[inline(always)]
        |f| {
            let (mut term, mut finite, mut harmonic) = (Term::ONE, Sum::ONE, Sum::ONE);
            for k in (1..n).map(f64::from) {
                term = term.next(square, k * (f64::from(n) - k), 1.0, f);
                finite = finite.plus(term);
                let value = quotient(whole(1.0), k + 1.0, f);
                harmonic = harmonic.plus(Term { value, doubt: ROUNDING });
            }
            [finite.within(0.0), harmonic.within(0.0)]
        },
    )
}

/// The cosine and sine of `x - pi/4`, times `sqrt(2 / (pi x))`.
fn wave(x: f64) -> [Wide; 2] {
    let [sin, cos] = Wide::sin_cos_of_double(x);
    let amplitude = Wide::constant(INVERSE_ROOT_PI) / Wide::exactly(x).sqrt();
    [(sin + cos) * amplitude, (sin - cos) * amplitude]
}

/// 10.17.3 and 10.17.4, with the bound of 10.17(iv) on what is left out.
fn hankel(kind: Kind, n: u64, x: f64, wave: [Wide; 2]) -> Wide {
    let reach = 2.0 * exp(spread(n.max(1), x));
    let (square, inverse) = ((4 * n * n) as f64, whole(0.125) / whole(x));
    let [p, q] = with_fusion(
        #[inline(always)]
        |f| {
            // The terms go to each sum in turn, and every other one changes the sign.
            let (mut term, mut sums) = (Term::ONE, [Sum::ONE, Sum::ZERO]);
            let (mut k, mut sign) = (0.0, -1.0);
            while term.size() * reach > NEGLIGIBLE && k < 2.0 * x {
                let odd = 2.0 * k + 1.0;
                (k, sign) = (k + 1.0, -sign);
                term = term.next(product(inverse, whole(square - odd * odd), f), sign * k, 1.0, f);
                term.doubt += ROUNDING;
                sums = [sums[1].plus(term), sums[0]];
            }
            let [last, other] = sums.map(|sum| sum.within(term.size() * reach));
            if sign < 0.0 { [last, other] } else { [other, last] }
        },
    );
    let [cos, sin] = (0..lag(kind, n)).fold(wave, |[cos, sin], _| [sin, -cos]);
    Wide::dot(&p, &cos, &q, &-sin)
}

/// Order `n` from orders 0 and 1, by 10.6.1.
///
/// Radii that were added at each step would grow exponentially where the errors only oscillate.
/// With `c = k / x`, step `k` keeps the form `a^2 - 2 c a b + b^2` of two errors in a row, and raising
/// `c` to 1 at most doubles it. Past there, an error and its last difference just add to each other.
fn climb(start: [Wide; 2], n: u32, x: f64, meter: &Meter) -> Result<Wide> {
    let [(mut before, doubt_before), (mut last, doubt)] =
        start.map(Wide::parts).map(|[high, low, radius]| (Pair(high, low), radius));
    let ratio = whole(2.0) / whole(x);
    let turn = n.min(x as u32);
    let c = f64::from(turn - 1) / x;
    // Before the turn, an error adds at most these multiples of itself to the two bounds.
    let gains = [SQRT_2 / (1.0 - c * c).sqrt(), 2.0];
    let [mut error, mut difference] = gains.map(|gain| gain * (doubt_before + doubt));
    with_fusion(move |f| {
        for step in 1..n {
            meter.charge(STEP_WORK)?;
            let k = f64::from(step);
            let raised = pair_product(pair_product(ratio, whole(k), f), last, f);
            let rounding = 2.0 * ROUNDING * (raised.0.abs() + before.0.abs());
            (before, last) = (last, raised + before.times(-1.0));
            if step < turn {
                error += gains[0] * rounding;
                difference += gains[1] * rounding;
            } else {
                difference += ratio.0 * (k - x).abs() * error + rounding;
                error += difference;
            }
        }
        Ok(Wide::constant(last).give_or_take(error))
    })
}

/// `J_n(x)` over `J` of the last order up to `x`. Upward, the recurrence would lose it to `Y`, so
/// this takes each order's ratio to the one before from the continued fraction 10.10.1.
fn fall(n: u32, x: f64) -> Wide {
    // A ratio is under `1 / (c + sqrt(c^2 - 1))`, and shrinks the next one's error by its square.
    let (mut top, mut doubt) = (n, 1.0);
    while doubt > NEGLIGIBLE {
        top += 1;
        let c = f64::from(top) / x;
        let growth = c + (c * c - 1.0).sqrt();
        doubt /= growth * growth;
    }
    let step = Wide::exactly(2.0) / Wide::exactly(x);
    let below = |ratio, k: u32| Wide::ONE / (step * Wide::exactly(k.into()) - ratio);
    let mut ratio = (n + 1..=top).rev().fold(Wide::ZERO, below).give_or_take(doubt);
    let mut fallen = Wide::ONE;
    for k in (x as u32 + 1..=n).rev() {
        ratio = below(ratio, k);
        fallen = fallen * ratio;
    }
    fallen
}
