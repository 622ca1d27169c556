//! Arithmetic modulo a power of two, which only drops the high limbs of each product.

use super::ring::{Ring, step_by_products};
use super::{short, window, word};
use crate::error::Result;
use crate::limbs::wide::{inverse, split};
use crate::limbs::{
    add_assign, add_word_assign, div_exact_odd_assign, mul, mul_low, negate_assign, shift_right,
    sub_word_assign, trimmed, with_scratch,
};
use crate::meter::Meter;

/// From this length of exponent, and a limb more for each 64 of the modulus, a series beats squaring.
const SERIES_LIMBS: usize = 3;

struct Truncated<'t> {
    product: &'t mut [u64],
    meter: &'t Meter,
}

impl Ring for Truncated<'_> {
    fn width(&self) -> usize {
        self.product.len()
    }

    fn enter(&mut self, residue: &mut [u64], x: &[u64]) -> Result<()> {
        copy_low(residue, x);
        Ok(())
    }

    fn leave(&mut self, out: &mut [u64], residue: &[u64]) -> Result<()> {
        self.enter(out, residue)
    }

    fn mul(&mut self, acc: &mut [u64], other: Option<&[u64]>) -> Result<()> {
        mul_low(self.product, acc, other.unwrap_or(acc), self.meter)?;
        acc.copy_from_slice(self.product);
        Ok(())
    }

    fn step(&mut self, acc: &mut [u64], squarings: u32, factor: Option<&[u64]>) -> Result<()> {
        if let Some(step) = short::truncated_step_for(acc.len()) {
            step(acc, squarings, factor, &[], 0);
            return self.meter.charge(squarings as usize + 1);
        }
        step_by_products(self, acc, squarings, factor)
    }

    fn add(&mut self, acc: &mut [u64], other: &[u64]) {
        add_assign(acc, other);
    }
}

fn copy_low(out: &mut [u64], x: &[u64]) {
    let (low, high) = out.split_at_mut(x.len().min(out.len()));
    low.copy_from_slice(&x[..low.len()]);
    high.fill(0);
}

/// `a %= 2^bits`, where `a` has just enough limbs for that many.
pub fn keep_low_bits(a: &mut [u64], bits: u64) {
    a[a.len() - 1] &= u64::MAX >> (bits.wrapping_neg() % 64);
}

/// `out = base^exponent % 2^bits`, where `out` is zeroed and has just enough limbs, and `exponent`
/// is trimmed and not zero.
pub fn power(
    out: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    bits: u64,
    meter: &Meter,
) -> Result<()> {
    if bits <= 128 {
        let (high, low) = split(word::wrapping_power(word::low_pair(base), exponent, bits as u32));
        copy_low(out, &[low, high]);
        keep_low_bits(out, bits);
        return Ok(());
    }
    let is_even = base.first().is_none_or(|low| low % 2 == 0);
    if is_even && (exponent.len() > 1 || exponent[0] >= bits) {
        return Ok(());
    }
    with_scratch(2 * out.len(), meter, |space| {
        // The order of an odd number divides the modulus.
        let (reduced, product) = space.split_at_mut(out.len());
        copy_low(reduced, exponent);
        keep_low_bits(reduced, bits);
        let ring = &mut Truncated { product, meter };
        match trimmed(reduced) {
            [] => out[0] = 1,
            long if long.len() >= SERIES_LIMBS + out.len() / 64 => {
                power_of_odd(ring, out, base, long)?
            }
            short => window::power(ring, out, base, short, meter)?,
        }
        keep_low_bits(out, bits);
        Ok(())
    })
}

/// Squares for the exponent's lowest limb alone: an odd number to the power `B` is 1 modulo `4 B`.
#[inline(never)]
fn power_of_odd(
    ring: &mut Truncated,
    out: &mut [u64],
    odd: &[u64],
    exponent: &[u64],
) -> Result<()> {
    let meter = ring.meter;
    with_scratch(out.len(), meter, |acc| {
        copy_low(acc, odd);
        ring.step(acc, u64::BITS, None)?;
        acc[0] = 0;
        binomial_series(out, acc, &exponent[1..], meter)?;
        if exponent[0] == 0 {
            return Ok(());
        }
        window::power(ring, acc, odd, &exponent[..1], meter)?;
        ring.mul(out, Some(acc))
    })
}

/// `sum = (1 + x)^n` modulo `B^len`, by Horner's rule, where `4 B` divides `x` and `sum` is zeroed.
/// Then `B^i` divides term `i`, so the later terms need fewer limbs, and there are only `len`.
fn binomial_series(sum: &mut [u64], x: &[u64], n: &[u64], meter: &Meter) -> Result<()> {
    let len = sum.len();
    sum[0] = 1;
    with_scratch(2 * len, meter, |space| {
        for i in (0..len).rev() {
            // One more limb stands in for the bits that the shift loses.
            let used = len.min(len - i + 1);
            let (factor, product) = space[..2 * used].split_at_mut(used);
            let (sum, divisor) = (&mut sum[..used], i as u64 + 1);
            copy_low(factor, n);
            sub_word_assign(factor, i as u64);
            mul_low(product, factor, &x[..used], meter)?;
            mul_low(factor, product, sum, meter)?;
            shift_right(sum, factor, divisor.trailing_zeros());
            div_exact_odd_assign(sum, divisor >> divisor.trailing_zeros());
            add_word_assign(sum, 1);
        }
        Ok(())
    })
}

/// `x = 1 / odd` modulo `B^x.len()`, by Newton's iteration.
pub fn invert(x: &mut [u64], odd: &[u64], meter: &Meter) -> Result<()> {
    let len = x.len();
    if len == 1 {
        x[0] = inverse(odd[0]);
        return Ok(());
    }
    let (known, new) = x.split_at_mut(len.div_ceil(2));
    invert(known, odd, meter)?;
    let odd = &odd[..odd.len().min(len)];
    with_scratch(len + known.len(), meter, |product| {
        mul(&mut product[..odd.len() + known.len()], odd, known, meter)?;
        mul_low(new, known, &product[known.len()..len], meter)?;
        negate_assign(new);
        Ok(())
    })
}
