//! Each algorithm against exact integers, unrolled and not, on every path that the CPU has.

use super::{Head, Span, TOP_BIT, by_length, product, quotient, root, short, sum};
use crate::limbs::testing::{Operands, SHAPES, big, on_every_cpu_path};
use crate::meter::Meter;
use num_bigint::{BigInt, BigUint, Sign};

/// The bits of a result with two more: whether a half was cut off, and whether anything else was.
#[derive(Debug, PartialEq)]
struct Cut {
    negative: bool,
    order: i64,
    bits: BigUint,
}

impl Cut {
    fn given(out: &[u64], Head { negative, order, rest }: Head) -> Self {
        Self {
            negative,
            order,
            bits: big(out) << 2 | BigUint::from(rest >> 63 << 1 | u64::from(rest << 1 != 0)),
        }
    }

    /// Of `n * 2^twos`, and a little more if it `is_short`.
    fn of(negative: bool, n: BigUint, twos: i64, is_short: bool, len: usize) -> Self {
        if n.bits() == 0 {
            return Self { negative: false, order: Span::ZERO, bits: n };
        }
        let (order, wide) = (twos + n.bits() as i64, &n << (64 * len + 1));
        let kept = &wide >> n.bits();
        let is_more = is_short || &kept << n.bits() != wide;
        Self { negative, order, bits: kept << 1 | BigUint::from(u8::from(is_more)) }
    }
}

fn twos(x: Span) -> i64 {
    x.order - 64 * x.limbs.len() as i64
}

/// Calls `check` with a length and two operands that are no longer, often alike at the top.
fn for_operands(seed: u64, check: impl Fn(usize, Span, Span)) {
    on_every_cpu_path(|| {
        let mut random = Operands::new(seed);
        for round in 0..6000 {
            let len = 1 + random.below([4, 8, 18, 70][round % 4]);
            let [mut x, mut y] = [0; 2].map(|_| {
                let own = if random.below(4) == 0 { 1 + random.below(len) } else { len };
                let shape = SHAPES[random.below(SHAPES.len())];
                random.shaped(shape, own)
            });
            if random.below(4) == 0 {
                let shared = random.below(len + 1);
                y.iter_mut().rev().zip(x.iter().rev()).take(shared).for_each(|(y, &x)| *y = x);
            }
            [&mut x, &mut y].into_iter().for_each(|limbs| *limbs.last_mut().unwrap() |= TOP_BIT);
            let reach = [1, 2, 3, 66, 64 * len + 140][random.below(5)];
            let [a, b] = [&x, &y].map(|limbs| Span {
                negative: random.below(2) == 0,
                order: random.below(reach) as i64 - 1,
                limbs,
            });
            check(len, a, b);
        }
    });
}

/// Checks the long form, and the unrolled one unless it declines.
macro_rules! check_both {
    ($expected:expr, $len:ident, |$out:ident| $long:expr, $short:expr) => {{
        let (expected, $out) = ($expected, &mut vec![0; $len][..]);
        let head = $long;
        assert_eq!(Cut::given($out, head), expected);
        by_length!($len, LEN in [1, 2, 3, 4, 5, 6, 7, 8] => {
            let $out = &mut [0; LEN];
            if let Some(head) = $short {
                assert_eq!(Cut::given($out, head), expected);
            }
        });
    }};
}

#[test]
fn sums() {
    for_operands(1, |len, a, b| {
        let unit = twos(a).min(twos(b));
        let signed = |x: Span| {
            let sign = if x.negative { Sign::Minus } else { Sign::Plus };
            BigInt::from_biguint(sign, big(x.limbs) << (twos(x) - unit))
        };
        let (sign, size) = (signed(a) + signed(b)).into_parts();
        let expected = Cut::of(sign == Sign::Minus, size, unit, false, len);
        check_both!(expected, len, |out| sum(out, &a, &b), short::sum(out, a, b));
    });
}

#[test]
fn products() {
    for_operands(2, |len, a, b| {
        let (size, meter) = (big(a.limbs) * big(b.limbs), &Meter::idle());
        let expected = Cut::of(a.negative != b.negative, size, twos(a) + twos(b), false, len);
        check_both!(
            expected,
            len,
            |out| product(out, &a, &b, meter).unwrap(),
            short::product(out, a, b)
        );
    });
}

#[test]
fn quotients() {
    for_operands(3, |len, a, b| {
        let (raise, meter) = (128 * len as i64 + 64, &Meter::idle());
        let (n, d) = (big(a.limbs) << raise, big(b.limbs));
        let (negative, unit) = (a.negative != b.negative, twos(a) - twos(b) - raise);
        let expected = Cut::of(negative, &n / &d, unit, (&n % &d).bits() > 0, len);
        check_both!(
            expected,
            len,
            |out| quotient(out, &a, &b, meter).unwrap(),
            short::quotient(out, a, b)
        );
    });
}

fn check_root(len: usize, a: Span) {
    let (raise, meter) = (128 * len as i64 + 64 + (a.order & 1), &Meter::idle());
    let n = big(a.limbs) << raise;
    let expected = Cut::of(false, n.sqrt(), (twos(a) - raise) / 2, n.sqrt().pow(2) != n, len);
    check_both!(expected, len, |out| root(out, &a, meter).unwrap(), short::root(out, a));
}

#[test]
fn roots() {
    for_operands(4, |len, a, _| check_root(len, a));
}

/// No estimate settles these: exact roots, ties, and what lies just beside either.
#[test]
fn roots_of_squares_and_their_neighbours() {
    for_operands(5, |len, a, b| {
        let root = big(a.limbs) << 1 | BigUint::from(u8::from(b.negative));
        let n: BigUint = BigUint::pow(&root, 2) + (b.order + 1) as u64 % 3 - 1u8;
        let limbs = &(&n << (n.bits().wrapping_neg() % 64)).to_u64_digits();
        check_root(len, Span { negative: false, order: n.bits() as i64, limbs });
    });
}
