//! Radices that are powers of two, where a digit is a field of `bits` bits: linear time.

use super::ascii::{read_eight, read_word, spell};
use crate::error::Result;
use crate::limbs::bit_length;
use crate::limbs::wide::funnel_right;
use crate::meter::Meter;

/// Groups of eight digits between two charges of the meter.
const CHARGE_INTERVAL: usize = 4096;

/// [`super::to_digits`] in radix `2^bits`.
pub fn to_digits(out: &mut [u8], n: &[u64], bits: u32, meter: &Meter) -> Result<usize> {
    let count = bit_length(n).div_ceil(bits.into()) as usize;
    let mask = |digits: u32, lanes: u64| ((1 << (digits * bits)) - 1) * lanes;
    let (fours, twos, ones) = (mask(4, 1), mask(2, 1 << 32 | 1), mask(1, 0x0001_0001_0001_0001));
    let group = |i: usize| {
        let start = 8 * u64::from(bits) * i as u64;
        let first = (start / 64) as usize;
        let limb = |i: usize| n.get(i).copied().unwrap_or(0);
        let word = funnel_right(limb(first + 1), limb(first), start as u32 % 64);
        let word = (word >> (4 * bits) & fours) | (word & fours) << 32;
        let word = (word >> (2 * bits) & twos) | (word & twos) << 16;
        spell((word >> bits & ones) | (word & ones) << 8)
    };
    let (head, groups) = out[..count].as_rchunks_mut::<8>();
    head.copy_from_slice(&group(groups.len())[8 - head.len()..]);
    for (i, digits) in groups.iter_mut().rev().enumerate() {
        *digits = group(i);
        if i % CHARGE_INTERVAL == CHARGE_INTERVAL - 1 {
            meter.charge(2 * CHARGE_INTERVAL)?;
        }
    }
    Ok(count)
}

/// [`super::from_digits`] in radix `2^bits`.
pub fn from_digits(out: &mut [u64], digits: &[u8], bits: u32, meter: &Meter) -> Result<()> {
    let (head, groups) = digits.as_rchunks::<8>();
    let (mut limb, mut filled, mut next) = (0, 0, 0);
    let mut push = |value: u64, width: u32| {
        limb |= value << filled;
        filled += width;
        if filled >= 64 {
            filled -= 64;
            (out[next], limb, next) = (limb, value >> (width - filled), next + 1);
        }
    };
    for (i, &group) in groups.iter().rev().enumerate() {
        push(read_eight(group, 1 << bits), 8 * bits);
        if i % CHARGE_INTERVAL == CHARGE_INTERVAL - 1 {
            meter.charge(2 * CHARGE_INTERVAL)?;
        }
    }
    push(read_word(head, 1 << bits), head.len() as u32 * bits);
    if limb != 0 {
        out[next] = limb;
    }
    Ok(())
}
