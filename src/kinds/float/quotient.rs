//! Arithmetic on true values, for exact operands beside floats whose exponents no ratio could hold.

use super::dyadic::{Dyadic, len_for};
use crate::error::Result;
use crate::kinds::real::Real;
use crate::limbs::floating::{Span, TOP_BIT};
use crate::meter::Meter;

/// A finite number, as `n / d`. Its products are exact.
#[derive(Clone)]
pub struct Quotient {
    n: Dyadic,
    /// Positive.
    d: Dyadic,
}

fn times(a: &Dyadic, b: &Dyadic, meter: &Meter) -> Result<Dyadic> {
    Dyadic::product(a.span().stripped(), b.span().stripped(), usize::MAX, meter)
}

impl From<Dyadic> for Quotient {
    fn from(n: Dyadic) -> Self {
        Self { n, d: Dyadic::ONE }
    }
}

impl Quotient {
    /// For a `d` that is not zero.
    pub fn new(n: Dyadic, d: Dyadic) -> Self {
        let negative = d.negative;
        Self { n: n.negate_if(negative), d: d.negate_if(negative) }
    }

    #[inline(never)]
    pub fn of(x: Real, meter: &Meter) -> Result<Self> {
        Ok(match x {
            Real::Exact(q) => Self {
                n: Dyadic::of_integer(&q.numerator(), meter)?,
                d: Dyadic::of_integer(&q.denominator(), meter)?,
            },
            Real::Flonum(x) => Dyadic::of_double(x).into(),
            Real::Float(x) => Dyadic::of_span(x.span(&mut 0), usize::MAX, meter)?.into(),
        })
    }

    /// The magnitude is under two to this power, and over a quarter of that, unless it is zero.
    pub fn order(&self) -> i64 {
        self.n.order - self.d.order + 1
    }

    /// Its two terms have no more bits than this together.
    pub fn bits(&self) -> u64 {
        self.n.span().significant_bits() + self.d.span().significant_bits()
    }

    pub fn negate_if(self, negate: bool) -> Self {
        Self { n: self.n.negate_if(negate), d: self.d }
    }

    #[inline(never)]
    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        Ok(Self { n: times(&self.n, &other.n, meter)?, d: times(&self.d, &other.d, meter)? })
    }

    /// For an `other` that is not zero.
    #[inline(never)]
    pub fn over(&self, other: &Self, meter: &Meter) -> Result<Self> {
        Ok(Self::new(times(&self.n, &other.d, meter)?, times(&self.d, &other.n, meter)?))
    }

    /// The sum, or a number that rounds as it does to `precision` bits or fewer.
    #[inline(never)]
    pub fn plus(&self, other: &Self, precision: u64, meter: &Meter) -> Result<Self> {
        let (a, b) = (times(&self.n, &other.d, meter)?, times(&other.n, &self.d, meter)?);
        let d = times(&self.d, &other.d, meter)?;
        // Each number of that precision, times `d`, fits these limbs, so the cut passes none.
        let len = len_for(precision + d.span().significant_bits());
        Ok(Self { n: Dyadic::sum(a.span(), b.span(), len, meter)?, d })
    }

    /// A number that rounds as this one does, to `precision` bits or fewer.
    #[inline(never)]
    pub fn cut(&self, precision: u64, meter: &Meter) -> Result<Dyadic> {
        let (n, d, len) = (self.n.span(), self.d.span(), len_for(precision));
        if d.stripped().limbs == [TOP_BIT] {
            return Ok(Dyadic::of_span(n, len, meter)?.scaled(1 - d.order));
        }
        Dyadic::quotient(n, d, len, meter)
    }

    /// `cut`, of the magnitude's square root.
    pub fn sqrt(&self, precision: u64, meter: &Meter) -> Result<Dyadic> {
        Dyadic::root(self.cut(2 * precision + 2, meter)?.span(), len_for(precision), meter)
    }

    /// `cut`, of the cube root of a number that is not zero.
    pub fn cbrt(&self, precision: u64, meter: &Meter) -> Result<Dyadic> {
        let cube = self.cut(3 * precision + 3, meter)?;
        let (odd, twos) = Span { negative: false, ..cube.span() }.to_parts(meter)?;
        let unit = twos.min(cube.order - 3 * (precision as i64 + 2)).div_euclid(3);
        let (root, rest) = odd.shift(twos - 3 * unit, meter)?.root_rem(3, meter)?;
        let more = crate::value::Integer::from_i32((!rest.is_zero()).into());
        let halves = Dyadic::of_integer(&root.shift(1, meter)?.add(&more, meter)?, meter)?;
        Ok(halves.scaled(unit - 1).negate_if(cube.negative))
    }

    /// `cut`, of a number that differs from this one by under `2^-(precision + bits + 2)` of it, and
    /// is the greater in magnitude if it lies `outward`.
    #[inline(never)]
    pub fn beside(&self, outward: bool, precision: u64, meter: &Meter) -> Result<Dyadic> {
        let far = self.order() - (precision + self.bits()) as i64 - 8;
        let step = Dyadic::word(self.n.negative == outward, far, TOP_BIT);
        self.plus(&step.into(), precision, meter)?.cut(precision, meter)
    }
}
