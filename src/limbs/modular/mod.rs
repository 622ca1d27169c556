//! Powers modulo a number: takes the modulus apart into an odd number and a power of two.
//!
//! Nothing here takes constant time.

#[cfg(loops = "x86_64")]
mod digits;
mod montgomery;
mod reduction;
mod ring;
mod short;
mod truncated;
mod window;
mod word;

pub(super) use ring::Ring;
pub(super) use window::power;
pub(super) use word::OddWord;

use super::{
    add_assign, bit_length, mul, mul_low, rem_word, shift_right, sub_assign, trimmed, with_scratch,
};
use crate::error::Result;
use crate::meter::Meter;
use ring::Work;

/// `out = base^exponent % m`, where all three are trimmed, neither `exponent` nor `m` is zero, and
/// `out` is zeroed and as long as `m`.
#[inline]
pub fn power_mod(
    out: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    m: &[u64],
    meter: &Meter,
) -> Result<()> {
    if let [m] = *m {
        meter.charge(base.len())?;
        out[0] = word::power(rem_word(base, m), exponent, m, meter)?;
        Ok(())
    } else if m[0] % 2 == 1 {
        modulo_odd(out, base, exponent, m, meter)
    } else {
        modulo_even(out, base, exponent, m, meter)
    }
}

/// Does `work` modulo `m`, which is trimmed and odd.
pub(super) fn with_odd_ring(m: &[u64], meter: &Meter, work: Work) -> Result<()> {
    #[cfg(loops = "x86_64")]
    if digits::suits(m) {
        return digits::with_ring(m, meter, work);
    }
    montgomery::with_ring(m, meter, work)
}

fn modulo_odd(
    out: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    m: &[u64],
    meter: &Meter,
) -> Result<()> {
    with_odd_ring(m, meter, &mut |ring| window::plain_power(ring, out, base, exponent, meter))
}

/// Joins the powers modulo the two parts by the Chinese remainder theorem.
#[inline(never)]
fn modulo_even(
    out: &mut [u64],
    base: &[u64],
    exponent: &[u64],
    m: &[u64],
    meter: &Meter,
) -> Result<()> {
    let twos = trailing_zeros(m);
    let len = twos.div_ceil(64) as usize;
    if twos + 1 == bit_length(m) {
        return truncated::power(&mut out[..len], base, exponent, twos, meter);
    }
    with_scratch(2 * m.len() + 3 * len + 1, meter, |space| {
        let (odd, space) = space.split_at_mut(m.len());
        let odd = odd_part(odd, m);
        let (gap, space) = space.split_at_mut(len);
        let (inverse, space) = space.split_at_mut(len);
        let (count, multiple) = space.split_at_mut(len);
        power_mod(&mut out[..odd.len()], base, exponent, odd, meter)?;
        truncated::power(gap, base, exponent, twos, meter)?;
        sub_assign(gap, &out[..len]);
        truncated::invert(inverse, odd, meter)?;
        mul_low(count, gap, inverse, meter)?;
        truncated::keep_low_bits(count, twos);
        let multiple = &mut multiple[..odd.len() + len];
        mul(multiple, odd, count, meter)?;
        add_assign(out, trimmed(multiple));
        Ok(())
    })
}

/// The index of the lowest one bit of a number that is not zero.
pub(super) fn trailing_zeros(a: &[u64]) -> u64 {
    let zeros = a.iter().take_while(|&&limb| limb == 0).count();
    zeros as u64 * 64 + u64::from(a[zeros].trailing_zeros())
}

/// `a`, which is not zero, without its factors of two, in `space` that is no shorter.
pub(super) fn odd_part<'s>(space: &'s mut [u64], a: &[u64]) -> &'s [u64] {
    let twos = trailing_zeros(a);
    let kept = &a[(twos / 64) as usize..];
    shift_right(&mut space[..kept.len()], kept, (twos % 64) as u32);
    trimmed(&space[..kept.len()])
}

#[cfg(test)]
mod tests;
