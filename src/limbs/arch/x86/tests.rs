//! The rare cases of the loops, which operands of whole limbs seldom reach.

use super::division::{div_close, div_wide};
use super::lanes_sse2::with_sse2_lanes;
use crate::limbs::arch::{LaneWork, Lanes, MAX_DOT_TERMS, Modulus, PRIME_BITS};
use crate::limbs::testing::Operands;
use crate::limbs::wide::{join, product};

/// Limbs whose digits are at the edges of their range, and some random ones of each length.
fn edge_limbs() -> Vec<u64> {
    let digits = [0, 1, 2, 0xffff, 0x1_0000, (1 << 31) - 1, 1 << 31, 0xffff_fffe, 0xffff_ffff];
    let mut operands = Operands::new(1);
    let edges = digits.iter().flat_map(|high| digits.map(|low| high << 32 | low));
    edges.chain((0..64).map(|shift| operands.word() >> shift)).collect()
}

#[test]
fn divisions_by_digits_agree_with_wide_integers() {
    let limbs = edge_limbs();
    for &d in limbs.iter().filter(|&&d| d != 0) {
        for &x in &limbs {
            if x >= d && d >= 1 << 33 {
                assert_eq!(div_close(x, d), ((x / d) as u32, x % d));
            }
            for (high, &low) in limbs.iter().flat_map(|low| [(x % d, low), (d - 1 - x % d, low)]) {
                let (q, r) = div_wide(high, low, d);
                assert!(r < d && product(q, d) + u128::from(r) == join(high, low));
            }
        }
    }
}

/// Checks products of residues near the tops of their ranges, where the estimates are worst.
struct LargestProducts(u64);

impl LaneWork for LargestProducts {
    type Output = ();

    fn run<L: Lanes>(self, lanes: L) {
        let (Self(p), mut operands) = (self, Operands::new(2));
        let check = |result, exact: u128| {
            let mut words = [0; 2];
            lanes.store(&mut words, 0, result);
            assert!(words[0] < 2 * p && u128::from(words[0] % p) == exact % u128::from(p));
        };
        for _ in 0..100_000 {
            let [wide, narrow, other, tight] = [4 * p, 2 * p, 2 * p, p]
                .map(|bound| bound - 1 - (operands.edgy_word() >> operands.below(64)) % bound);
            let multiplier = lanes.multiplier(lanes.splat(tight));
            check(lanes.mul(lanes.splat(wide), multiplier), product(wide, tight));
            let [x, y] = [narrow, other].map(|word| [lanes.splat(word); MAX_DOT_TERMS]);
            check(lanes.dot(&x, &y), product(narrow, other) * MAX_DOT_TERMS as u128);
        }
    }
}

#[test]
fn products_of_residues_stay_narrow() {
    for gap in [1, 0x5_5555_5555, (1 << 35) - 1] {
        let p = (1 << PRIME_BITS) - gap;
        with_sse2_lanes(&Modulus::new(p), LargestProducts(p));
    }
}
