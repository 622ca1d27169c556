//! A quotient toward zero, or if it `steps` away from zero, and what that leaves. Divisors are never
//! zero here.

use super::{Destination, Signed, lowest_pair};
use crate::error::Result;
use crate::limbs;
use crate::meter::Meter;

/// Results this long are worked out on the stack, with no call to clear it.
const FEW_LIMBS: usize = 6;

#[cfg_attr(not(small), inline(always))]
pub fn quotient<'m, D: Destination<'m>>(
    (negative, n): Signed,
    (other, d): Signed,
    steps: bool,
    to: D,
) -> Result<D::Made> {
    let (negative, meter) = (negative != other, to.meter());
    let (whole, is_exact) = match (n.len(), d) {
        (len, _) if len < d.len() => (0, len == 0),
        (..=2, &[limb]) => {
            let (whole, rest) = limbs::div_pair(lowest_pair(n), limb);
            (whole, rest == 0)
        }
        (len, _) if d.len() < FEW_LIMBS && len - d.len() < FEW_LIMBS - 1 => {
            let (mut q, len) = ([0; FEW_LIMBS], len - d.len() + 1);
            let mut r = [0; FEW_LIMBS];
            match *d {
                [limb] => r[0] = limbs::div_rem_word(&mut q[..len], n, limb),
                _ => limbs::div_rem(&mut q[..len], &mut r[..d.len()], n, d, meter)?,
            }
            if steps && r.iter().any(|&limb| limb != 0) {
                limbs::add_word_assign(&mut q, 1);
            }
            return to.copy(negative, &q[..len + usize::from(steps)]);
        }
        (len, _) => {
            let len = len - d.len() + 1 + usize::from(steps);
            return to.zeroed(negative, len, |q| quotient_limbs(q, n, d, steps, meter));
        }
    };
    to.wide(negative, whole + u128::from(steps && !is_exact))
}

#[inline(never)]
fn quotient_limbs(q: &mut [u64], n: &[u64], d: &[u64], steps: bool, meter: &Meter) -> Result<()> {
    if let [limb] = *d {
        if limbs::div_rem_word(&mut q[..n.len()], n, limb) != 0 && steps {
            limbs::add_word_assign(q, 1);
        }
        meter.charge(n.len())
    } else if steps {
        quotient_away(q, n, d, meter)
    } else {
        limbs::div_quotient(q, n, d, meter)
    }
}

#[inline(never)]
fn quotient_away(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    limbs::with_scratch(d.len(), meter, |r| {
        limbs::div_rem(&mut q[..=n.len() - d.len()], r, n, d, meter)?;
        limbs::add_word_assign(q, r.iter().any(|&limb| limb != 0).into());
        Ok(())
    })
}

#[cfg_attr(not(small), inline(always))]
pub fn remainder<'m, D: Destination<'m>>(
    (negative, n): Signed,
    (_, d): Signed,
    steps: bool,
    to: D,
) -> Result<D::Made> {
    let (negative, meter) = (negative != steps, to.meter());
    let &[limb] = d else {
        if d.len() <= FEW_LIMBS
            && let extra @ ..FEW_LIMBS = n.len().wrapping_sub(d.len())
        {
            let r = &mut [0; FEW_LIMBS][..d.len()];
            limbs::div_rem(&mut [0; FEW_LIMBS][..=extra], r, n, d, meter)?;
            step_back(r, d, steps);
            return to.copy(negative, r);
        }
        return to.zeroed(negative, d.len(), |r| remainder_limbs(r, n, d, steps, meter));
    };
    let rest = match *n {
        // A top limb under the divisor saves a division.
        [ref rest @ .., top] if rest.len() < FEW_LIMBS => {
            let top = if top < limb { top } else { top % limb };
            rest.iter().rev().fold(top, |r, &next| limbs::div_wide(r, next, limb).1)
        }
        _ => long_by_limb(n, limb, meter)?,
    };
    to.wide(negative, u128::from(if steps && rest != 0 { limb - rest } else { rest }))
}

#[inline(never)]
fn long_by_limb(n: &[u64], d: u64, meter: &Meter) -> Result<u64> {
    meter.charge(n.len()).map(|()| limbs::rem_word(n, d))
}

#[inline(never)]
fn remainder_limbs(r: &mut [u64], n: &[u64], d: &[u64], steps: bool, meter: &Meter) -> Result<()> {
    match r.get_mut(..n.len()) {
        Some(low) if n.len() < d.len() => low.copy_from_slice(n),
        _ => limbs::rem(r, n, d, meter)?,
    }
    step_back(r, d, steps);
    Ok(())
}

/// What is left once the quotient has stepped, if it does.
#[inline]
fn step_back(r: &mut [u64], d: &[u64], steps: bool) {
    if steps && !limbs::trimmed(r).is_empty() {
        limbs::sub_from(r, d);
    }
}
