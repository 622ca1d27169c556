//! Powers and square roots.

use crate::error::{Cause, Result};
use crate::limbs::{self, fresh};
use crate::memory;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;
use std::hint::select_unpredictable;
use std::mem::MaybeUninit;

/// A power of up to this many limbs is worked out on the stack.
const SHORT_POWER_LIMBS: usize = 128;
const SHORT_POWER_BITS: u64 = (SHORT_POWER_LIMBS as u64 - 2) * 64;

/// The power by as many of the exponent's leading bits as two words can take, and how many bits are
/// left.
#[inline]
fn power_in_words(base: u64, exponent: u64) -> (u128, u32) {
    let (mut power, mut bits_left) = (u128::from(base), exponent.ilog2());
    while let (Some(bit), Ok(word)) = (bits_left.checked_sub(1), u64::try_from(power)) {
        let factor = select_unpredictable(exponent >> bit & 1 == 1, base, 1);
        let Some(other) = word.checked_mul(factor) else { break };
        (power, bits_left) = (limbs::wide::product(word, other), bit);
    }
    (power, bits_left)
}

impl Integer {
    /// The magnitude's binary logarithm, to about 15 digits.
    pub fn log2(&self) -> f64 {
        let (top, shift, _) = self.leading_bits();
        shift as f64 + libm::log2(top as f64)
    }

    /// A lower bound on the bits of `self^exponent`, within a bit or two. It saturates.
    pub fn power_bits(&self, exponent: u64) -> u64 {
        let (top, ..) = self.leading_bits();
        if top == 0 {
            return 0;
        } else if top.is_power_of_two() {
            return (self.bit_length() - 1).saturating_mul(exponent).saturating_add(1);
        }
        // The margin covers the rounding of the logarithm and of the product.
        fpu::in_default_state(|| (self.log2() * exponent as f64 * (1.0 - 1e-14)) as u64)
            .saturating_add(1)
    }

    /// Refuses a power too long for the address space, which squaring would take hours to find out.
    #[inline]
    pub fn check_power_addressable(&self, exponent: u64) -> Result<()> {
        // The upper bound is cheap, and settles all but the longest.
        memory::check_addressable(self.bit_length().saturating_mul(exponent))
            .or_else(|_| memory::check_addressable(self.power_bits(exponent)))
    }

    /// Left-to-right binary powering of the odd part; the power of two is one shift.
    pub fn pow(&self, exponent: u64, meter: &Meter) -> Result<Self> {
        match (exponent, self.to_small()) {
            _ if cfg!(small) => {}
            (1, _) => return Ok(self.clone()),
            (2, _) => return self.square(meter),
            (3..=SHORT_POWER_BITS, Some(n)) if n != 0 => {
                let twos = n.trailing_zeros();
                let odd = n.unsigned_abs() >> twos;
                if u64::from(odd.ilog2() + 1) * exponent <= SHORT_POWER_BITS {
                    let negative = n < 0 && exponent % 2 == 1;
                    return Self::short_pow(
                        negative,
                        &[odd],
                        if odd == 1 { 1 } else { exponent },
                        u64::from(twos) * exponent,
                        meter,
                    );
                }
            }
            (3..=SHORT_POWER_BITS, None)
                if self.bit_length() * exponent <= SHORT_POWER_BITS / 4 =>
            {
                let negative = self.is_negative() && exponent % 2 == 1;
                return Self::short_pow(negative, &self.magnitude(), exponent, 0, meter);
            }
            _ => {}
        }
        let (Some(top_bit), Some(twos)) = (exponent.checked_ilog2(), self.trailing_zeros()) else {
            return Ok(if exponent == 0 { Self::ONE } else { Self::ZERO });
        };
        self.check_power_addressable(exponent)?;
        let odd = self.shift_right(twos, meter)?;
        let (mut power, bits_left) =
            if cfg!(small) { (odd.clone(), top_bit) } else { odd.leading_power(exponent, meter)? };
        for bit in (0..bits_left).rev() {
            power = power.square(meter)?;
            if exponent >> bit & 1 == 1 && (cfg!(small) || !power.mul_in_place(&odd, meter)) {
                power = power.mul(&odd, meter)?;
            }
        }
        power.shift_left(twos.checked_mul(exponent).ok_or(Cause::TooLarge)?, meter)
    }

    /// `base^exponent * 2^twos`, for a power that fits the stack, so that only the result is
    /// allocated. Neither the base nor the exponent is zero.
    fn short_pow(
        negative: bool,
        base: &[u64],
        exponent: u64,
        twos: u64,
        meter: &Meter,
    ) -> Result<Self> {
        type Room = [MaybeUninit<u64>; SHORT_POWER_LIMBS];
        // As a call, it adds a third to a short power's time.
        #[inline(always)]
        fn square<'r>(room: &'r mut Room, a: &[u64], meter: &Meter) -> Result<&'r [u64]> {
            Ok(limbs::trimmed(fresh::product(&mut room[..2 * a.len()], a, a, meter)?))
        }
        #[inline(never)]
        fn times<'r>(room: &'r mut Room, a: &[u64], b: &[u64], meter: &Meter) -> Result<&'r [u64]> {
            Ok(limbs::trimmed(fresh::product(&mut room[..a.len() + b.len()], a, b, meter)?))
        }
        let (mut power, mut bit, leading) = (base, exponent.ilog2(), &mut [0; 2]);
        if let [word] = *base {
            let pair;
            (pair, bit) = power_in_words(word, exponent);
            if bit == 0 && twos <= pair.leading_zeros().into() {
                return Self::from_wide(negative, pair << twos, meter);
            }
            (leading[1], leading[0]) = limbs::wide::split(pair);
            power = limbs::trimmed(leading);
        }
        let mut rooms = [[MaybeUninit::uninit(); SHORT_POWER_LIMBS]; 3];
        let [first, second, third] = &mut rooms;
        // Each step ends in a room that the next does not write before it has read it.
        loop {
            macro_rules! step {
                ($room:ident) => {
                    let Some(next) = bit.checked_sub(1) else { break };
                    bit = next;
                    power = square($room, power, meter)?;
                    if exponent >> bit & 1 == 1 {
                        power = match *base {
                            [word] => limbs::trimmed(fresh::times_word(
                                &mut third[..=power.len()],
                                power,
                                word,
                            )),
                            _ => times(third, power, base, meter)?,
                        };
                    }
                };
            }
            step!(first);
            step!(second);
        }
        if twos == 0 {
            return Self::from_limbs(negative, power, meter);
        }
        let len = power.len() + (twos / 64) as usize + 1;
        Self::build_fresh(negative, len, meter, |out| {
            Ok(fresh::shifted_left(out, power, twos as u32 % 64))
        })
    }

    /// The power by as many of the exponent's leading bits as the stack can take, and how many bits
    /// are left.
    fn leading_power(&self, exponent: u64, meter: &Meter) -> Result<(Self, u32)> {
        if self.is_one() {
            return Ok((Self::ONE, 0));
        }
        let Some(most) =
            (SHORT_POWER_BITS / self.bit_length()).checked_ilog2().filter(|&bits| bits > 1)
        else {
            return Ok((self.clone(), exponent.ilog2()));
        };
        let bits_left = (exponent.ilog2() + 1).saturating_sub(most);
        let count = exponent >> bits_left;
        let negative = self.is_negative() && count % 2 == 1;
        Ok((Self::short_pow(negative, &self.magnitude(), count, 0, meter)?, bits_left))
    }

    /// The floor of the magnitude's square root, and what its square leaves.
    #[inline]
    pub fn sqrt_rem(&self, meter: &Meter) -> Result<(Self, Self)> {
        if let Some(n) = self.to_small().map(i64::unsigned_abs) {
            let root = limbs::sqrt_word(n);
            return Ok((Self::from_u64(root, meter)?, Self::from_u64(n - root * root, meter)?));
        }
        let n = &*self.magnitude();
        if !cfg!(small)
            && let [low, high] = *n
        {
            let (mut root, mut rest) = ([0], [0; 2]);
            limbs::sqrt_rem(&mut root, &mut rest, &[low, high], meter)?;
            return Ok((
                Self::from_limbs(false, &root, meter)?,
                Self::from_limbs(false, &rest, meter)?,
            ));
        }
        let len = n.len().div_ceil(2);
        let mut rest = Self::ZERO;
        let root = Self::build(false, len, meter, |root| {
            rest =
                Self::build(false, len + 1, meter, |rest| limbs::sqrt_rem(root, rest, n, meter))?;
            Ok(())
        })?;
        Ok((root, rest))
    }
}
