//! The butterflies of a transform. `transform.rs` says what blocks and leaves are.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use super::twiddles::Twiddles;
use super::{LEAF_POINTS, Shape};
use crate::limbs::arch::{Lanes, MAX_DOT_TERMS, MAX_WIDTH, zeroed};
use std::mem::MaybeUninit;
use std::ops::Range;

/// A block of at most this many words stays in the first cache, and is done layer by layer.
pub const CACHED_WORDS: usize = 3584;
/// The most words in a group of leaves.
const GROUP_WORDS: usize = MAX_WIDTH * LEAF_POINTS * MAX_DOT_TERMS;
const _: () = assert!(CACHED_WORDS >= 4 * GROUP_WORDS);

#[repr(align(64))]
struct Group([MaybeUninit<u64>; GROUP_WORDS]);

/// A transform's butterflies, on one kind of lanes.
#[derive(Clone, Copy)]
pub struct Layers<'t, L, const INVERSE: bool> {
    pub lanes: L,
    pub shape: Shape,
    pub twiddles: Twiddles<'t>,
}

/// The residues of limbs `at..` of `a`, which goes on with zeros.
#[inline(always)]
fn residues_at<L: Lanes>(lanes: L, a: &[u64], at: usize) -> L::Vector {
    if at + L::WIDTH <= a.len() {
        return lanes.residues(lanes.load(a, at));
    }
    if at >= a.len() {
        return lanes.splat(0);
    }
    let padded: [u64; MAX_WIDTH] = std::array::from_fn(|i| a.get(at + i).copied().unwrap_or(0));
    lanes.residues(lanes.load(&padded, 0))
}

impl<L: Lanes> Layers<'_, L, false> {
    /// The first layer, whose twiddle is 1, from `a` to the words `steps` of each half of `data`.
    pub fn first_layer(self, data: &mut [u64], a: &[u64], steps: Range<usize>) {
        let half = data.len() / 2;
        let (low, high) = data.split_at_mut(half);
        self.lanes.enter(
            #[inline(always)]
            |lanes| {
                // Most operands fill no more than the low half, which both halves then copy.
                if let Some(limbs) = a.get(steps.clone()).filter(|_| half + steps.start >= a.len())
                {
                    let halves = low[steps.clone()]
                        .chunks_exact_mut(L::WIDTH)
                        .zip(high[steps].chunks_exact_mut(L::WIDTH));
                    for ((low, high), limbs) in halves.zip(limbs.chunks_exact(L::WIDTH)) {
                        let x = lanes.residues(lanes.load(limbs, 0));
                        lanes.store(low, 0, x);
                        lanes.store(high, 0, x);
                    }
                    return;
                }
                for at in steps.step_by(L::WIDTH) {
                    let (x, y) = (residues_at(lanes, a, at), residues_at(lanes, a, half + at));
                    lanes.store(low, at, lanes.add(x, y));
                    lanes.store(high, at, lanes.sub(x, y));
                }
            },
        );
    }
}

impl<L: Lanes, const INVERSE: bool> Layers<'_, L, INVERSE> {
    /// [`Self::two_layers`] of a block too long for the cache.
    pub fn top_layers(self, data: &mut [u64], index: usize, steps: Range<usize>) {
        self.lanes.enter(
            #[inline(always)]
            |lanes| Self { lanes, ..self }.two_layers(data, index, steps),
        );
    }

    /// All the layers of a block that fits the cache.
    pub fn cached_block(self, data: &mut [u64], index: usize) {
        let layers = (data.len() / self.shape.leaf_words()).ilog2();
        if INVERSE {
            self.leaves(data, index << layers);
        }
        self.lanes.enter(
            #[inline(always)]
            |lanes| {
                let this = Self { lanes, ..self };
                let (odd, pairs) = (layers % 2, layers / 2);
                if odd == 1 && !INVERSE {
                    this.one_layer(data, index);
                }
                for pair in 0..pairs {
                    let depth = odd + 2 * if INVERSE { pairs - 1 - pair } else { pair };
                    let len = data.len() >> depth;
                    for i in 0..1 << depth {
                        let part = &mut data[i * len..][..len];
                        this.two_layers(part, (index << depth) + i, 0..len / 4);
                    }
                }
                if odd == 1 && INVERSE {
                    this.one_layer(data, index);
                }
            },
        );
        if !INVERSE {
            self.leaves(data, index << layers);
        }
    }

    #[inline(always)]
    fn butterfly(self, x: &mut [L::Vector], i: usize, j: usize, twiddle: L::Multiplier) {
        (x[i], x[j]) = self.lanes.butterfly::<INVERSE>(x[i], x[j], twiddle);
    }

    /// Two layers on each half of `x`.
    #[inline(always)]
    fn radix4_twice(self, x: &mut [L::Vector; 8], twiddles: [[L::Multiplier; 3]; 2]) {
        let halves = [[x[0], x[1], x[2], x[3]], [x[4], x[5], x[6], x[7]]];
        [[x[0], x[1], x[2], x[3]], [x[4], x[5], x[6], x[7]]] =
            self.lanes.radix4_twice::<INVERSE>(halves, twiddles);
    }

    #[inline(always)]
    fn one_layer(self, data: &mut [u64], index: usize) {
        let (lanes, half) = (self.lanes, data.len() / 2);
        let twiddle = self.twiddles.of_block(lanes, index);
        let (low, high) = data.split_at_mut(half);
        for (low, high) in low.chunks_exact_mut(L::WIDTH).zip(high.chunks_exact_mut(L::WIDTH)) {
            let mut x = [lanes.load(low, 0), lanes.load(high, 0)];
            self.butterfly(&mut x, 0, 1, twiddle);
            lanes.store(low, 0, x[0]);
            lanes.store(high, 0, x[1]);
        }
    }

    /// The top two layers of a block, at the words `steps` of each quarter.
    #[inline(always)]
    fn two_layers(self, data: &mut [u64], index: usize, steps: Range<usize>) {
        let (lanes, quarter) = (self.lanes, data.len() / 4);
        let twiddles = [
            self.twiddles.of_block(lanes, index),
            self.twiddles.of_block(lanes, 2 * index),
            self.twiddles.of_block(lanes, 2 * index + 1),
        ];
        let (low, high) = data.split_at_mut(2 * quarter);
        let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
        let (a, b) = (&mut a[steps.clone()], &mut b[steps.clone()]);
        let (c, d) = (&mut c[steps.clone()], &mut d[steps]);
        if !L::INTERLEAVES {
            for at in (0..a.len() / L::WIDTH).map(|i| i * L::WIDTH) {
                let x =
                    [lanes.load(a, at), lanes.load(b, at), lanes.load(c, at), lanes.load(d, at)];
                let x = lanes.radix4::<INVERSE>(x, twiddles);
                lanes.store(a, at, x[0]);
                lanes.store(b, at, x[1]);
                lanes.store(c, at, x[2]);
                lanes.store(d, at, x[3]);
            }
            return;
        }
        const { assert!(!L::INTERLEAVES || LEAF_POINTS.is_multiple_of(2 * L::WIDTH)) };
        for at in (0..a.len() / (2 * L::WIDTH)).map(|i| 2 * i * L::WIDTH) {
            let pair = at..at + 2 * L::WIDTH;
            let rows =
                [&mut a[pair.clone()], &mut b[pair.clone()], &mut c[pair.clone()], &mut d[pair]];
            let mut x = [lanes.splat(0); 8];
            for (i, x) in x.iter_mut().enumerate() {
                *x = lanes.load(rows[i % 4], i / 4 * L::WIDTH);
            }
            self.radix4_twice(&mut x, [twiddles; 2]);
            for (i, &x) in x.iter().enumerate() {
                lanes.store(rows[i % 4], i / 4 * L::WIDTH, x);
            }
        }
    }

    /// The last three layers of the leaves in `data`, which start at leaf `first`.
    fn leaves(self, data: &mut [u64], first: usize) {
        self.lanes.enter(
            #[inline(always)]
            |lanes| {
                let (this, leaf) = (Self { lanes, ..self }, self.shape.leaf_words());
                let Group(room) = &mut Group([MaybeUninit::uninit(); GROUP_WORDS]);
                let turned = zeroed(&mut room[..L::WIDTH * leaf]);
                for (i, group) in data.chunks_exact_mut(L::WIDTH * leaf).enumerate() {
                    if INVERSE {
                        this.three_layers(group, turned, first + i * L::WIDTH);
                    }
                    for at in (0..leaf).step_by(L::WIDTH) {
                        let (rows, columns) = (&mut group[at..], &mut turned[at * L::WIDTH..]);
                        if INVERSE {
                            lanes.transpose(columns, L::WIDTH, rows, leaf);
                        } else {
                            lanes.transpose(rows, leaf, columns, L::WIDTH);
                        }
                    }
                    if !INVERSE {
                        this.three_layers(turned, group, first + i * L::WIDTH);
                    }
                }
            },
        );
    }

    /// The layers of a transposed group of leaves, the first of which is leaf `first`.
    #[inline(always)]
    fn three_layers(self, from: &[u64], to: &mut [u64], first: usize) {
        let lanes = self.lanes;
        let [w0, w1, w2, w3] = self.twiddles.of_leaves(lanes, first);
        let [whole, low, high] = self.twiddles.above_leaves(lanes, first);
        let whole = lanes.multiplier(whole);
        let low_twiddles = [lanes.multiplier(low), lanes.multiplier(w0), lanes.multiplier(w1)];
        let high_twiddles = [lanes.multiplier(high), lanes.multiplier(w2), lanes.multiplier(w3)];

        let stride = self.shape.point_words * L::WIDTH;
        for at in (0..stride).step_by(L::WIDTH) {
            let mut x = [w0; LEAF_POINTS];
            for (i, x) in x.iter_mut().enumerate() {
                *x = lanes.load(from, at + i * stride);
            }
            if !INVERSE {
                for i in 0..4 {
                    self.butterfly(&mut x, i, i + 4, whole);
                }
            }
            self.radix4_twice(&mut x, [low_twiddles, high_twiddles]);
            if INVERSE {
                for i in 0..4 {
                    self.butterfly(&mut x, i, i + 4, whole);
                }
            }
            for (i, &x) in x.iter().enumerate() {
                lanes.store(to, at + i * stride, x);
            }
        }
    }
}
