//! From digits: Horner's rule for a few chunks, and a tree of products for more.

use super::ascii::read_word;
use super::base::{Base, DECIMAL};
use super::powers::{Powers, shape};
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::mul::overhang::transform_len;
use crate::limbs::{Factor, mul_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// From this many chunks, the tree beats Horner's rule.
pub const TREE_THRESHOLD: usize = 72;
/// The most chunks in a leaf of the tree.
const MAX_LEAF: usize = 24;

const _: () = assert!(TREE_THRESHOLD > MAX_LEAF);

/// [`super::from_digits`] in a radix that is not a power of two.
#[inline]
pub fn from_digits(out: &mut [u64], digits: &[u8], base: &Base, meter: &Meter) -> Result<()> {
    if digits.len() >= TREE_THRESHOLD * base.digits {
        return by_tree(out, digits, base, meter);
    }
    horner(out, digits, base);
    Ok(())
}

/// Reads into `out`, which is zeroed and long enough for the value.
fn horner(out: &mut [u64], digits: &[u8], base: &Base) {
    if base.radix == 10 { horner_in(out, digits, &DECIMAL) } else { horner_in(out, digits, base) }
}

// Radix 10 gets a copy with its constants folded in.
#[inline(always)]
fn horner_in(out: &mut [u64], digits: &[u8], base: &Base) {
    let (head, chunks) = digits.split_at(digits.len() % base.digits);
    let mut len = 0;
    let push = |out: &mut [u64], len: &mut usize, limb| {
        if limb != 0 {
            out[*len] = limb;
            *len += 1;
        }
    };
    push(out, &mut len, read_word(head, base.radix));
    for chunk in chunks.chunks_exact(base.digits) {
        let carry = mul_word_assign(&mut out[..len], base.power, read_word(chunk, base.radix));
        push(out, &mut len, carry);
    }
}

fn by_tree(out: &mut [u64], digits: &[u8], base: &Base, meter: &Meter) -> Result<()> {
    let chunks = digits.len().div_ceil(base.digits);
    let (leaf, levels) = shape(chunks, MAX_LEAF);
    with_scratch(2 * chunks + (leaf << levels), meter, |space| {
        let (nodes, space) = space.split_at_mut(chunks);
        let (product, space) = space.split_at_mut(chunks);
        for (node, digits) in nodes.chunks_mut(leaf).zip(digits.rchunks(leaf * base.digits)) {
            horner(node, digits, base);
            meter.charge(leaf * leaf)?;
        }
        let mut powers = Powers::new(space, leaf, base, meter)?;
        for level in 0..levels {
            let width = leaf << level;
            let (zeros, power) = powers.level(level);
            let factor = Factor::new(power, transform_len(width + power.len()), meter)?;
            for node in nodes.chunks_mut(2 * width).filter(|node| node.len() > width) {
                let high = trimmed(&node[width..]);
                let product = &mut product[..high.len() + power.len()];
                factor.mul(product, high, meter)?;
                node[width..].fill(0);
                add_assign(&mut node[zeros..], product);
                meter.charge(width)?;
            }
        }
        out.copy_from_slice(&nodes[..out.len()]);
        Ok(())
    })
}
