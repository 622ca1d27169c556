//! Both directions of conversion in little code, for a small build.
//!
//! A number of `c` chunks lies in `c` limbs, cut into nodes of two limbs, then four, and so on. Each
//! node is split or joined in place by the power of the base that has half as many chunks.

use super::base::chunk_of;
use crate::error::Result;
use crate::limbs::{add_assign, bit_length, div_rem, max_digits, mul, trimmed, with_scratch};
use crate::meter::Meter;

/// [`super::to_digits`].
pub fn to_digits(out: &mut [u8], n: &[u64], radix: u32, meter: &Meter) -> Result<usize> {
    let (digits, power) = chunk_of(radix);
    let out = &mut out[..max_digits(bit_length(n), radix)];
    with_scratch(out.len().div_ceil(digits), meter, |nodes| {
        if radix.is_power_of_two() {
            repack(nodes, power.ilog2(), n, u64::BITS, meter)?;
        } else {
            nodes[..n.len()].copy_from_slice(n);
            walk(nodes, power, false, meter)?;
        }
        let mut start = out.len();
        for chunk in nodes {
            for _ in 0..digits.min(start) {
                let value = (*chunk % u64::from(radix)) as u8;
                *chunk /= u64::from(radix);
                start -= 1;
                out[start] = value + if value < 10 { b'0' } else { b'a' - 10 };
            }
            meter.charge(4 * digits)?;
        }
        let zeros = out.iter().take_while(|&&digit| digit == b'0').count();
        out.copy_within(zeros.., 0);
        Ok(out.len() - zeros)
    })
}

/// [`super::from_digits`].
pub fn from_digits(out: &mut [u64], text: &[u8], radix: u32, meter: &Meter) -> Result<()> {
    let (digits, power) = chunk_of(radix);
    with_scratch(text.len().div_ceil(digits), meter, |nodes| {
        for (node, chunk) in nodes.iter_mut().zip(text.rchunks(digits)) {
            for &digit in chunk {
                let value = if digit <= b'9' { digit - b'0' } else { (digit | 0x20) - b'a' + 10 };
                *node = *node * u64::from(radix) + u64::from(value);
            }
            meter.charge(digits)?;
        }
        if radix.is_power_of_two() {
            return repack(out, u64::BITS, nodes, power.ilog2(), meter);
        }
        walk(nodes, power, true, meter)?;
        place(out, nodes);
        Ok(())
    })
}

/// Cuts a number in fields of `from_bits` into fields of `bits`, in linear time. `out` is zeroed.
fn repack(out: &mut [u64], bits: u32, from: &[u64], from_bits: u32, meter: &Meter) -> Result<()> {
    let (mut index, mut place) = (0, 0);
    for field in from {
        for bit in 0..from_bits {
            if let Some(limb) = out.get_mut(index) {
                *limb |= (field >> bit & 1) << place;
            }
            (index, place) = if place + 1 == bits { (index + 1, 0) } else { (index, place + 1) };
        }
        meter.charge(64)?;
    }
    Ok(())
}

/// Turns a number's chunks in that base into its limbs if `joins`, and else its limbs into chunks.
fn walk(nodes: &mut [u64], base: u64, joins: bool, meter: &Meter) -> Result<()> {
    let len = nodes.len().next_power_of_two();
    with_scratch(len + nodes.len() + 1, meter, |space| {
        // `base^width` lies at `width`, in as many limbs.
        let (powers, spare) = space.split_at_mut(len);
        for level in 0..len.trailing_zeros() {
            let (known, next) = powers.split_at_mut(1 << level);
            let root = trimmed(&known[known.len() / 2..]);
            mul(&mut next[..2 * root.len()], root, root, meter)?;
            next[0] |= if level == 0 { base } else { 0 };
        }
        for level in 0..len.trailing_zeros() {
            let width = if joins { 1 << level } else { len >> (level + 1) };
            let power = trimmed(&powers[width..2 * width]);
            for node in nodes.chunks_mut(2 * width).filter(|node| node.len() > width) {
                if joins {
                    let product = &mut spare[..node.len() - width + power.len()];
                    mul(product, &node[width..], power, meter)?;
                    node[width..].fill(0);
                    add_assign(node, product);
                } else {
                    let (r, q) = spare[..=node.len()].split_at_mut(power.len());
                    q.fill(0);
                    div_rem(q, r, node, power, meter)?;
                    let (low, high) = node.split_at_mut(width);
                    place(low, r);
                    place(high, q);
                }
            }
        }
        Ok(())
    })
}

/// `out = n`, which fits whatever their lengths.
fn place(out: &mut [u64], n: &[u64]) {
    out.fill(0);
    add_assign(out, trimmed(n));
}
