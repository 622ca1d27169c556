//! Arithmetic on fractions of a fixed count of limbs, for the inner loops of series.
//!
//! `LEN` is that count where it is a constant, for which everything unrolls, and otherwise 0.
//! Inlining is forced to let it.

use crate::error::Result;
use crate::has;
use crate::limbs::{self, wide};
use crate::meter::Meter;

/// A small build of doubles alone takes the shortest code.
pub const IS_PLAIN: bool = cfg!(small) && !has::LONG_FLOATS;

/// The most limbs that have unrolled code.
pub const MOST_UNROLLED: usize = 5;

#[derive(Clone, Copy)]
pub struct Fixed<'m, const LEN: usize> {
    pub len: usize,
    pub meter: &'m Meter,
}

impl<const LEN: usize> Fixed<'_, LEN> {
    #[inline(always)]
    pub fn len(self) -> usize {
        if LEN > 0 { LEN } else { self.len }
    }

    /// `out = a * b`, where `b` is a fraction and `out` is as long as `a`. It is under 3 units short.
    #[inline(always)]
    pub fn mul(self, out: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        if LEN == 0 {
            return mul_long(out, a, b, self.meter);
        }
        let mut columns = [0; 2 * MOST_UNROLLED + 1];
        for (row, &x) in a.iter().enumerate() {
            let mut carry = 0;
            for column in (LEN - 2).saturating_sub(row)..LEN {
                let sum = wide::product(x, b[column]) + u128::from(columns[row + column]);
                (carry, columns[row + column]) = wide::split(sum + u128::from(carry));
            }
            columns[row + LEN] = carry;
        }
        out.copy_from_slice(&columns[LEN..][..a.len()]);
        Ok(())
    }

    /// Runs `work` on three zeroed numbers.
    #[inline(always)]
    pub fn with_three<T>(self, work: impl FnOnce([&mut [u64]; 3]) -> Result<T>) -> Result<T> {
        if LEN > 0 {
            return work([&mut [0; LEN], &mut [0; LEN], &mut [0; LEN]]);
        }
        limbs::with_scratch(3 * self.len, self.meter, |space| {
            let (first, space) = space.split_at_mut(self.len);
            let (second, third) = space.split_at_mut(self.len);
            work([first, second, third])
        })
    }

    /// `acc += a >> bits`, or `-=`, for `bits < 64` and an `a` that is no longer. It spoils `a`.
    #[inline(always)]
    pub fn add_shifted(self, acc: &mut [u64], a: &mut [u64], bits: u32, subtracts: bool) {
        if LEN == 0 {
            limbs::shift_right_assign(a, bits);
            if subtracts {
                limbs::sub_assign(acc, a)
            } else {
                limbs::add_assign(acc, a)
            };
            return;
        }
        let (flip, mut carry) = (u64::from(subtracts).wrapping_neg(), u64::from(subtracts));
        for (index, limb) in acc.iter_mut().enumerate() {
            let x = wide::funnel_right(a.get(index + 1).copied().unwrap_or(0), a[index], bits);
            (carry, *limb) =
                wide::split(u128::from(*limb) + u128::from(x ^ flip) + u128::from(carry));
        }
    }
}

/// `acc += a * word`, or `-=`, in two's complement. `acc` has one limb more than `a`.
#[inline]
pub fn accumulate(acc: &mut [u64], a: &[u64], word: u64, subtracts: bool) {
    let (low, top) = acc.split_at_mut(a.len());
    top[0] = match subtracts {
        false => top[0].wrapping_add(limbs::add_mul_word(low, a, word)),
        true => top[0].wrapping_sub(limbs::sub_mul_word(low, a, word)),
    };
}

/// `out = |acc| / word`, for an `acc` in two's complement, which it spoils. Returns its sign.
#[inline(never)]
pub fn divide(out: &mut [u64], acc: &mut [u64], word: u64) -> bool {
    let negative = (acc[acc.len() - 1] as i64) < 0;
    if negative {
        limbs::negate_assign(acc);
    }
    limbs::div_rem_word(out, acc, word);
    negative
}

/// Powers of a small or a short number have zeros at one end or the other.
#[inline(never)]
fn mul_long(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    if IS_PLAIN {
        return limbs::with_scratch(a.len() + b.len(), meter, |whole| {
            limbs::mul(whole, a, b, meter).map(|()| out.copy_from_slice(&whole[b.len()..]))
        });
    }
    let (x, y) = (limbs::trimmed(a), limbs::trimmed(b));
    let (out, above) = out.split_at_mut((x.len() + y.len()).saturating_sub(b.len()));
    above.fill(0);
    let [x, y] = [x, y].map(|n| &n[n.iter().take_while(|&&limb| limb == 0).count()..]);
    match out.len().checked_sub(x.len() + y.len()) {
        Some(below) => {
            out[..below].fill(0);
            limbs::mul(&mut out[below..], x, y, meter)
        }
        None if out.is_empty() || x.is_empty() || y.is_empty() => {
            out.fill(0);
            Ok(())
        }
        None => limbs::mul_high(out, x, y, meter),
    }
}
