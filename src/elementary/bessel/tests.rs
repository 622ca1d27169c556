use super::Kind::{First, Second};
use super::*;
use crate::limbs::testing::{Operands, assert_stops, on_every_cpu_path, takes_large_samples};
use crate::value::Rational;

fn cases() -> impl Iterator<Item = (Kind, i64, f64, f64)> {
    include_str!("cases.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let words: Vec<_> = line.split(' ').collect();
        let kind = if words[0] == "J" { First } else { Second };
        let [x, value] = [words[2], words[3]].map(|word| word.parse().unwrap());
        (kind, words[1].parse().unwrap(), x, value)
    })
}

#[test]
fn results_are_the_nearest_doubles() {
    for (kind, n, x, expected) in cases() {
        on_every_cpu_path(|| {
            assert_eq!(bessel(kind, n, x, &Meter::idle()), Ok(expected), "{kind:?} {n} {x}");
        });
    }
}

#[test]
fn the_sure_way_alone_gives_them_too() {
    for (kind, n, x, expected) in cases() {
        let nearest =
            balls::nearest(&Meter::idle(), |at| at.step(|| sure::formula(at, kind, n as u64, x)));
        assert_eq!(nearest.unwrap().value, expected, "{kind:?} {n} {x}");
    }
}

#[test]
fn the_quick_try_stays_within_its_margin_and_nearly_always_settles() {
    let (mut random, meter, mut unsettled) = (Operands::new(1), &Meter::idle(), 0);
    let count = if takes_large_samples() { 20_000 } else { 1000 };
    for _ in 0..count {
        let (kind, orders) = ([First, Second][random.below(2)], [2, 12, 100][random.below(3)]);
        let (n, reach) = (random.below(orders) as u64, [4.0, 30.0, 120.0, 1e4][random.below(4)]);
        let x = 0.25 + reach * (random.word() as f64 / u64::MAX as f64);
        on_every_cpu_path(|| {
            let estimate = quick::estimate(kind, n, x, meter).unwrap();
            let share = balls::refine(meter, |at| {
                let exact = |part| at.rational(&Rational::from_flonum(part, meter).unwrap());
                let [high, low, radius] = estimate.parts().map(exact);
                let error = at.sub(&sure::formula(at, kind, n, x)?, &at.add(&high, &low));
                Ok(at.div(&error, &radius).rounded_ends(meter)?.map(|end| end.value.abs()))
            });
            assert!(share.unwrap().iter().all(|&end| end < 0.9), "{kind:?} {n} {x}: {share:?}");
        });
        unsettled += usize::from(quick::estimate(kind, n, x, meter).unwrap().settle().is_none());
    }
    assert!(unsettled < count / 200, "{unsettled}");
}

/// The values are POSIX's, with the signs of 10.4.1 and 10.11.1.
#[test]
fn special_values_and_signs() {
    let (inf, nan, j1, y1) = (f64::INFINITY, f64::NAN, 0.4400505857449335, -0.7812128213002887);
    let rows = [
        (First, 0, -0.0, 1.0),
        (First, 1, -0.0, -0.0),
        (First, -1, 0.0, -0.0),
        (First, 2, -0.0, 0.0),
        (First, 0, -inf, 0.0),
        (First, 3, -inf, -0.0),
        (First, 0, nan, nan),
        (First, -1, 1.0, -j1),
        (First, 1, -1.0, -j1),
        (First, -1, -1.0, j1),
        (First, i64::MIN, 1e18, 0.0),
        (First, i64::MAX, -5e-324, -0.0),
        (First, (1 << 62) + (1 << 28), 2f64.powi(62), 0.0),
        (Second, 0, -0.0, -inf),
        (Second, -1, 0.0, inf),
        (Second, 2, inf, 0.0),
        (Second, 0, -5e-324, nan),
        (Second, 0, -inf, nan),
        (Second, 0, nan, nan),
        (Second, -1, 1.0, -y1),
        (Second, i64::MIN, 1e18, -inf),
        (Second, -i64::MAX, 5e-324, inf),
    ];
    for (kind, n, x, expected) in rows {
        let value = bessel(kind, n, x, &Meter::idle()).unwrap();
        assert_eq!(format!("{value:?}"), format!("{expected:?}"), "{kind:?} {n} {x}");
    }
}

#[test]
fn a_huge_order_with_a_like_argument_is_refused() {
    for (n, x) in [(1_000_001, 1e6), (-1_000_001, 1e8), (1 << 40, 1e15), (i64::MAX, 1e30)] {
        for kind in [First, Second] {
            assert_eq!(bessel(kind, n, x, &Meter::idle()), Err(Cause::OrderTooLarge.at(0)));
        }
    }
}

#[test]
fn each_long_method_can_be_stopped() {
    assert_stops(|meter| quick::estimate(First, MAX_STEPS, 2e6, meter));
    for (n, x) in [(2000, 1160.0), (MAX_STEPS, 2e6), (2 * MAX_STEPS, 1e9)] {
        assert_stops(|meter| {
            balls::nearest(meter, |at| at.step(|| sure::formula(at, First, n, x)))
        });
    }
}
