//! Arithmetic on transforms, point by point.
//!
//! Points `2i` and `2i + 1` are polynomials modulo `x^m -+ w[i]`, multiplied by the schoolbook
//! method. Operands are wide, as the forward transform leaves them, and results narrow.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use super::LEAF_POINTS;
use super::layers::Layers;
use crate::limbs::arch::Lanes;
use std::ops::Range;

impl<L: Lanes> Layers<'_, L, false> {
    /// `Transform::multiply` on some leaves.
    pub fn multiply(self, acc: &mut [u64], other: Option<&[u64]>, leaves: Range<usize>) {
        match self.shape.point_words {
            4 => self.multiply_points::<4>(acc, other, leaves),
            5 => self.multiply_points::<5>(acc, other, leaves),
            6 => self.multiply_points::<6>(acc, other, leaves),
            _ => self.multiply_points::<7>(acc, other, leaves),
        }
    }

    fn multiply_points<const M: usize>(
        self,
        acc: &mut [u64],
        other: Option<&[u64]>,
        leaves: Range<usize>,
    ) {
        self.lanes.enter(
            #[inline(always)]
            |lanes| {
                for leaf in leaves.step_by(L::WIDTH) {
                    let roots = self.twiddles.of_leaves(lanes, leaf);
                    for point in 0..LEAF_POINTS {
                        let mut root = roots[point / 2];
                        if point % 2 == 1 {
                            root = lanes.tighten(lanes.narrow(lanes.sub(lanes.splat(0), root)));
                        }
                        let at = (leaf * LEAF_POINTS + point * L::WIDTH) * M;
                        let acc = &mut acc[at..][..M * L::WIDTH];
                        let x = coefficients::<L, M>(lanes, acc);
                        let y = match other {
                            Some(other) => coefficients(lanes, &other[at..][..M * L::WIDTH]),
                            None => x,
                        };
                        multiply_point(lanes, acc, x, y, lanes.multiplier(root));
                    }
                }
            },
        );
    }

    /// `Transform::accumulate` on whole vectors.
    pub fn accumulate(self, acc: &mut [u64], other: &[u64], subtract: bool) {
        self.lanes.enter(
            #[inline(always)]
            |lanes| {
                for at in (0..acc.len()).step_by(L::WIDTH) {
                    let (x, y) = (lanes.load(acc, at), lanes.load(other, at));
                    let total = if subtract { lanes.sub(x, y) } else { lanes.add(x, y) };
                    lanes.store(acc, at, lanes.narrow(total));
                }
            },
        );
    }
}

#[inline(always)]
fn coefficients<L: Lanes, const M: usize>(lanes: L, point: &[u64]) -> [L::Vector; M] {
    let mut x = [lanes.splat(0); M];
    for (i, x) in x.iter_mut().enumerate() {
        *x = lanes.narrow(lanes.load(point, i * L::WIDTH));
    }
    x
}

/// `out = x y / R` modulo `x^M - root`.
#[inline(always)]
fn multiply_point<L: Lanes, const M: usize>(
    lanes: L,
    out: &mut [u64],
    mut x: [L::Vector; M],
    mut y: [L::Vector; M],
    root: L::Multiplier,
) {
    // From the top coefficient down: each time, the top term of `y` wraps around to the bottom.
    x.reverse();
    for pair in 0..M / 2 {
        let next = turned(lanes, y, root);
        let ([upper, lower], i) = (lanes.dot_twice(&x, [&y, &next]), M - 1 - 2 * pair);
        lanes.store(out, i * L::WIDTH, upper);
        lanes.store(out, (i - 1) * L::WIDTH, lower);
        y = turned(lanes, next, root);
    }
    if M % 2 == 1 {
        lanes.store(out, 0, lanes.dot(&x, &y));
    }
}

/// `y` times `x`, modulo `x^M - root`.
#[inline(always)]
fn turned<L: Lanes, const M: usize>(
    lanes: L,
    y: [L::Vector; M],
    root: L::Multiplier,
) -> [L::Vector; M] {
    let mut next = [lanes.mul(y[M - 1], root); M];
    next[1..].copy_from_slice(&y[..M - 1]);
    next
}
