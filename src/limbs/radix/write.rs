//! To digits: repeated division or a table for a few chunks, and a tree of divisions for more.
//!
//! Inlining is forced so that radix 10 gets copies with its constants folded in.

use super::ascii::write_chunk;
use super::base::{Base, DECIMAL, max_digits};
use super::columns;
use super::powers::{Powers, shape};
use crate::error::Result;
use crate::limbs::div::Divisor;
use crate::limbs::wide::funnel_left;
use crate::limbs::{bit_length, shift_left, shift_left_assign, shift_right, trimmed, with_scratch};
use crate::meter::Meter;

/// From this many chunks, the tree beats repeated division. Decimals have [`columns`] instead.
pub const TREE_THRESHOLD: usize = 24;
/// The most chunks in a leaf of the tree.
const MAX_LEAF: usize = 16;
/// From this many decimal chunks, [`columns`] beats repeated division.
const COLUMNS_THRESHOLD: usize = 10;

// The odd part of a power of more than half a leaf must have two limbs, in radix 24 too.
const _: () = assert!(TREE_THRESHOLD > MAX_LEAF && MAX_LEAF >= 8);
const _: () = assert!(TREE_THRESHOLD <= columns::MAX_CHUNKS);

/// The most digits in a chunk, which radix 3 has.
const MAX_CHUNK_DIGITS: usize = 40;

/// [`super::to_digits`] in a radix that is not a power of two.
#[inline(always)]
pub fn to_digits(out: &mut [u8], n: &[u64], base: &Base, meter: &Meter) -> Result<usize> {
    let chunks = max_digits(bit_length(n), base.radix).div_ceil(base.digits);
    if chunks >= if base.radix == 10 { columns::MAX_CHUNKS + 1 } else { TREE_THRESHOLD } {
        return by_tree(out, n, chunks, base, meter);
    }
    let mut node = [0; columns::MAX_CHUNKS];
    node[..n.len()].copy_from_slice(n);
    Ok(match base.radix {
        10 if chunks < COLUMNS_THRESHOLD => {
            split_leaf(&mut node[..chunks], &DECIMAL);
            write_decimals(out, &node[..chunks], true)
        }
        _ => write_leaf(out, &mut node[..chunks], true, base),
    })
}

/// Writes a node's digits, but no leading zeros if it `is_first`, and returns their count.
#[inline(never)]
fn write_leaf(out: &mut [u8], node: &mut [u64], is_first: bool, base: &Base) -> usize {
    if base.radix == 10 {
        columns::split(node);
        return write_decimals(out, node, is_first);
    }
    split_leaf(node, base);
    write_chunks(out, node, is_first, base)
}

/// [`write_chunks`] in radix 10, compiled once.
#[inline(never)]
fn write_decimals(out: &mut [u8], node: &[u64], is_first: bool) -> usize {
    write_chunks(out, node, is_first, &DECIMAL)
}

/// [`write_leaf`] for a node that holds its chunks.
#[inline(always)]
fn write_chunks(out: &mut [u8], node: &[u64], is_first: bool, base: &Base) -> usize {
    let (count, chunks) = match trimmed(node) {
        _ if !is_first => (0, node),
        [] => return 0,
        [rest @ .., top] => (write_leading(out, *top, base), rest),
    };
    for (i, &chunk) in chunks.iter().rev().enumerate() {
        write_chunk(&mut out[count + i * base.digits..], chunk, base);
    }
    count + chunks.len() * base.digits
}

/// Turns the binary value of a node into its chunks. Each division leaves its quotient one limb
/// higher up, and the remainder in the limb that this frees.
#[inline(always)]
fn split_leaf(mut node: &mut [u64], base: &Base) {
    let shift = base.power.leading_zeros();
    while let [.., _, top] = *node {
        let mut r = top << shift;
        for i in (1..node.len()).rev() {
            let limb = node[i - 1];
            (node[i], r) = base.divisor.div_rem(r | funnel_left(0, limb, shift), limb << shift);
        }
        node[0] = r >> shift;
        node = &mut node[1..];
    }
}

/// Writes a chunk that is not zero with no leading zero, and returns the count of digits.
#[inline(always)]
fn write_leading(out: &mut [u8], top: u64, base: &Base) -> usize {
    let mut padded = [0; MAX_CHUNK_DIGITS];
    write_chunk(&mut padded, top, base);
    let count =
        if base.radix == 10 { top.ilog10() } else { top.ilog(base.radix.into()) } as usize + 1;
    out[..count].copy_from_slice(&padded[base.digits - count..base.digits]);
    count
}

fn by_tree(out: &mut [u8], n: &[u64], chunks: usize, base: &Base, meter: &Meter) -> Result<usize> {
    let (leaf, levels) =
        shape(chunks, if base.radix == 10 { columns::MAX_CHUNKS } else { MAX_LEAF });
    with_scratch(2 * chunks + 1 + (leaf << levels), meter, |space| {
        let (nodes, space) = space.split_at_mut(chunks);
        let (dividend, space) = space.split_at_mut(chunks + 1);
        nodes[..n.len()].copy_from_slice(n);
        let mut powers = Powers::new(space, leaf, base, meter)?;
        for level in (0..levels).rev() {
            let (zeros, power) = powers.level(level);
            split_level(nodes, leaf << level, zeros, power, dividend, meter)?;
        }
        let mut count = 0;
        for node in nodes.chunks_mut(leaf).rev() {
            count += write_leaf(&mut out[count..], node, count == 0, base);
            meter.charge(2 * leaf * leaf)?;
        }
        Ok(count)
    })
}

/// Cuts each node into a remainder and a quotient by `power * B^zeros`, of `width` limbs each.
fn split_level(
    nodes: &mut [u64],
    width: usize,
    zeros: usize,
    power: &mut [u64],
    dividend: &mut [u64],
    meter: &Meter,
) -> Result<()> {
    let (len, shift) = (power.len(), power[power.len() - 1].leading_zeros());
    shift_left_assign(power, shift);
    let uses = nodes.len().div_ceil(2 * width);
    Divisor::with(power, zeros + len + 1, uses, meter, |divisor| {
        for node in nodes.chunks_mut(2 * width).filter(|node| node.len() > width) {
            let top = trimmed(&node[zeros..]).len();
            if top < len {
                continue;
            }
            dividend[top] = shift_left(&mut dividend[..top], &node[zeros..zeros + top], shift);
            node[zeros + len..].fill(0);
            // The quotient fits the upper part of the node, so any limb of it beyond that is zero.
            let q_len = (node.len() - width).min(top + 1 - len);
            divisor.divide(&mut node[width..][..q_len], &mut dividend[..q_len + len], meter)?;
            shift_right(&mut node[zeros..zeros + len], &dividend[..len], shift);
        }
        Ok(())
    })
}
