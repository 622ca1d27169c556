//! Montgomery's form on digits of 52 bits, for AVX-512 IFMA. Residues stay in digits from one
//! product to the next. The digits have room for 16 times the modulus, so a product of residues
//! below four times it comes out below twice it, and needs no last subtraction.

use super::ring::{Ring, Work, shifted_rem};
use super::truncated;
use crate::error::Result;
use crate::limbs::arch::montgomery52::{self, DIGIT_BITS, DIGIT_MASK, MARGIN, Shape};
use crate::limbs::arch::{self, Level};
use crate::limbs::wide::funnel_right;
use crate::limbs::{bit_length, compare, negate_assign, sub_assign, with_scratch};
use crate::meter::Meter;
use std::ops::Range;

/// From where IFMA's squares beat `mulx`, to where Karatsuba's method has clearly overtaken them.
pub const LIMBS: Range<usize> = 10..240;
const _: () = assert!(LIMBS.end * 64 + 4 <= montgomery52::MOST_DIGITS * DIGIT_BITS);

pub fn suits(m: &[u64]) -> bool {
    LIMBS.contains(&m.len()) && arch::level() == Level::Ifma
}

struct Digits<'d> {
    m: &'d [u64],
    shape: Shape,
    modulus: &'d [u64],
    inverse: &'d [u64],
    scratch: &'d mut [u64],
    meter: &'d Meter,
}

pub fn with_ring(m: &[u64], meter: &Meter, work: Work) -> Result<()> {
    let shape = Shape::new((bit_length(m) as usize + 4).div_ceil(DIGIT_BITS));
    with_scratch(2 * shape.width() + shape.scratch_len(), meter, |space| {
        let (modulus, space) = space.split_at_mut(shape.width());
        let (inverse, scratch) = space.split_at_mut(shape.width());
        to_digits(modulus, m);
        let limbs = &mut scratch[..shape.radix_bits().div_ceil(64)];
        truncated::invert(limbs, m, meter)?;
        negate_assign(limbs);
        to_digits(inverse, limbs);
        limbs.fill(0);
        work(&mut Digits { m, shape, modulus, inverse, scratch, meter })
    })
}

/// Writes as many digits of `x` as lie between the margins of `residue`.
fn to_digits(residue: &mut [u64], x: &[u64]) {
    let limb = |index: usize| x.get(index).copied().unwrap_or(0);
    let end = residue.len() - MARGIN;
    for (digit, at) in residue[MARGIN..end].iter_mut().zip((0..).step_by(DIGIT_BITS)) {
        *digit = funnel_right(limb(at / 64 + 1), limb(at / 64), (at % 64) as u32) & DIGIT_MASK;
    }
}

/// Writes the low limbs of a residue's digits.
fn to_limbs(out: &mut [u64], residue: &[u64]) {
    for (limb, at) in out.iter_mut().zip((0..).step_by(64)) {
        let (digits, skip) = (&residue[MARGIN + at / DIGIT_BITS..], at % DIGIT_BITS);
        let above = u128::from(digits[1]) | u128::from(digits[2]) << DIGIT_BITS;
        *limb = digits[0] >> skip | (above as u64) << (DIGIT_BITS - skip);
    }
}

impl Ring for Digits<'_> {
    fn width(&self) -> usize {
        self.shape.width()
    }

    fn enter(&mut self, residue: &mut [u64], x: &[u64]) -> Result<()> {
        with_scratch(self.m.len(), self.meter, |limbs| {
            shifted_rem(limbs, x, self.shape.radix_bits() as u64, self.m, self.meter)?;
            residue.fill(0);
            to_digits(residue, limbs);
            Ok(())
        })
    }

    fn leave(&mut self, out: &mut [u64], residue: &[u64]) -> Result<()> {
        with_scratch(residue.len(), self.meter, |plain| {
            plain[MARGIN] = 1;
            self.mul(plain, Some(residue))?;
            to_limbs(out, plain);
            // A product with 1 is at most the modulus.
            if compare(out, self.m).is_ge() {
                sub_assign(out, self.m);
            }
            Ok(())
        })
    }

    fn mul(&mut self, acc: &mut [u64], other: Option<&[u64]>) -> Result<()> {
        self.shape.mul(acc, other, [self.modulus, self.inverse], self.scratch);
        self.meter.charge(self.m.len() * self.m.len())
    }

    fn add(&mut self, acc: &mut [u64], other: &[u64]) {
        let mut carry = 0;
        for (digit, addend) in acc.iter_mut().zip(other) {
            let sum = *digit + addend + carry;
            (*digit, carry) = (sum & DIGIT_MASK, sum >> DIGIT_BITS);
        }
    }
}
