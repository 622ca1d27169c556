//! The test of Baillie, Pomerance, Selfridge and Wagstaff: a strong test to base 2, then a strong
//! Lucas test with Selfridge's parameters. No composite is known to pass both.

use crate::error::Result;
use crate::limbs::modular::{Ring, odd_part, power, trailing_zeros, with_odd_ring};
use crate::limbs::{
    add_assign, add_word_assign, bit_length, compare, gcd_cofactor, is_square, jacobi, sub_assign,
    sub_from, trimmed, with_scratch,
};
use crate::meter::Meter;

/// A square has no discriminant, so the search looks for a root when it has come this far.
const SUSPICIOUS_DISCRIMINANT: u64 = 21;

/// For a trimmed odd number above 2.
pub fn passes(n: &[u64], meter: &Meter) -> Result<bool> {
    let mut passed = false;
    with_odd_ring(n, meter, &mut |ring| {
        passed = passes_base_two(ring, n, meter)? && passes_lucas(ring, n, meter)?;
        Ok(())
    })?;
    Ok(passed)
}

pub(super) fn passes_base_two(ring: &mut dyn Ring, n: &[u64], meter: &Meter) -> Result<bool> {
    with_scratch(2 * n.len() + ring.width(), meter, |space| {
        let (minus_one, space) = space.split_at_mut(n.len());
        let (plain, acc) = space.split_at_mut(n.len());
        minus_one.copy_from_slice(n);
        minus_one[0] -= 1;
        power(ring, acc, &[2], odd_part(plain, minus_one), meter)?;
        for squarings in 0..trailing_zeros(minus_one) {
            if squarings > 0 {
                ring.mul(acc, None)?;
            }
            ring.leave(plain, acc)?;
            if plain == minus_one {
                return Ok(true);
            } else if trimmed(plain) == [1] {
                return Ok(squarings == 0);
            }
        }
        Ok(false)
    })
}

/// `(1 - D) / 4` as a sign and a magnitude, for the first `D` of 5, -7, 9, -11 and so on whose
/// symbol over `n` is -1. `None` if the search shows that `n` is composite.
fn selfridge_parameter(n: &[u64], meter: &Meter) -> Result<Option<(bool, u64)>> {
    let mut d = 5;
    loop {
        // `D` is 1 modulo 4, so the symbol turns over with no change of sign.
        match jacobi(n, &[d], meter)? {
            -1 => return Ok(Some((d % 4 == 1, (d + 1) / 4))),
            0 if n != [d] => return Ok(None),
            _ if d == SUSPICIOUS_DISCRIMINANT && is_square(n, meter)? => return Ok(None),
            _ => d += 2,
        }
    }
}

/// Works with `W(k) = V(2k) / Q^k`, the Lucas sequence of `P = 1 / Q - 2` and 1, which takes two
/// products a bit in place of three. With `n + 1 = d 2^s`, either `U(d)` or `V(d)` is zero just when
/// `(W(d), W(d + 1))` is `(2, P)` or its negative, and `V(2k)` is zero just when `W(k)` is.
pub(super) fn passes_lucas(ring: &mut dyn Ring, n: &[u64], meter: &Meter) -> Result<bool> {
    let Some((q_negative, q)) = selfridge_parameter(n, meter)? else { return Ok(false) };
    let (len, width) = (n.len(), ring.width());
    with_scratch(7 * len + 2 + 4 * width, meter, |space| {
        let (numbers, space) = space.split_at_mut(5 * len);
        let (above, space) = space.split_at_mut(len + 1);
        let (odd, residues) = space.split_at_mut(len + 1);
        let [plain, two, p, minus_two, minus_p] = parts(numbers);
        let [low, high, less_two, less_p] = parts(residues);

        let inverse_is_negative = gcd_cofactor(plain, p, &[q], n, meter)?;
        if trimmed(plain) != [1] {
            return Ok(false);
        } else if inverse_is_negative != q_negative {
            sub_from(p, n);
        }
        two[0] = 2;
        if sub_assign(p, two) != 0 {
            add_assign(p, n);
        }
        for (x, minus_x, start, less_x) in
            [(&*two, &mut *minus_two, &mut *low, &mut *less_two), (p, minus_p, high, less_p)]
        {
            minus_x.copy_from_slice(x);
            if !trimmed(x).is_empty() {
                sub_from(minus_x, n);
            }
            ring.enter(start, x)?;
            ring.enter(less_x, minus_x)?;
        }

        above[..len].copy_from_slice(n);
        add_word_assign(above, 1);
        let d = odd_part(odd, above);
        for bit in (0..bit_length(d)).rev() {
            let is_set = d[(bit / 64) as usize] >> (bit % 64) & 1 == 1;
            let (mixed, doubled) =
                if is_set { (&mut *low, &mut *high) } else { (&mut *high, &mut *low) };
            ring.mul(mixed, Some(doubled))?;
            ring.mul(doubled, None)?;
            ring.add(mixed, less_p);
            ring.add(doubled, less_two);
        }

        let mut equals = |ring: &mut dyn Ring, residue: &[u64], x: &[u64]| {
            ring.leave(plain, residue).map(|()| compare(trimmed(plain), trimmed(x)).is_eq())
        };
        for [first, second] in [[&*two, p], [minus_two, minus_p]] {
            if equals(ring, low, first)? && equals(ring, high, second)? {
                return Ok(true);
            }
        }
        for _ in 1..trailing_zeros(above) {
            if equals(ring, low, &[])? {
                return Ok(true);
            }
            ring.mul(low, None)?;
            ring.add(low, less_two);
        }
        Ok(false)
    })
}

/// `space` cut into equal parts.
fn parts<const COUNT: usize>(space: &mut [u64]) -> [&mut [u64]; COUNT] {
    let mut chunks = space.chunks_mut(space.len() / COUNT);
    std::array::from_fn(|_| chunks.next().unwrap_or_default())
}
