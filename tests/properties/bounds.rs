//! Kernel's bounds contain the true value, and are the tightest for the field operations.

use crate::operands::*;
use knum::{Answer, Context, Dialect, Number, Status};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;

static KERNEL: Context = Context::new(Dialect::Kernel);

#[derive(Clone, Debug)]
enum Formula {
    Exact(BigRational),
    /// A true value, known to knum only within this many 1024ths of itself.
    Measured(BigRational, u16),
    Unary(&'static str, Box<Formula>),
    Binary(&'static str, Box<Formula>, Box<Formula>),
}

const UNARY: &[&str] =
    &["abs", "square", "-", "floor", "ceiling", "truncate", "round", "numerator", "denominator"];
const BINARY: &[&str] = &[
    "+",
    "-",
    "*",
    "/",
    "+",
    "-",
    "*",
    "/",
    "min",
    "max",
    "div",
    "mod",
    "div0",
    "mod0",
    "modulo",
    "remainder",
    "quotient",
    "floor-quotient",
    "rationalize",
    "simplest-rational",
    "gcd",
    "lcm",
];

fn formula() -> impl Strategy<Value = Formula> {
    let small = (-40..40i32, 1..12i32).prop_map(|(n, d)| BigRational::new(n.into(), d.into()));
    let value = prop_oneof![6 => small, 1 => rational(), 1 => double().prop_map(exactly)].boxed();
    let width = prop_oneof![3 => Just(0), 1 => 0..3000u16];
    let leaf = prop_oneof![1 => value.clone().prop_map(Formula::Exact), 3 => (value, width).prop_map(|(q, width): (BigRational, u16)| Formula::Measured(q, width))];
    leaf.prop_recursive(4, 12, 2, |inner| {
        prop_oneof![
            1 => (prop::sample::select(UNARY), inner.clone()).prop_map(|(name, x)| Formula::Unary(name, x.into())),
            4 => (prop::sample::select(BINARY), inner.clone(), inner).prop_map(|(name, x, y)| Formula::Binary(name, x.into(), y.into())),
        ]
    })
}

/// How a procedure may refuse reals, which here can be infinite or have no primary value.
fn refusals(name: &str) -> &'static [Status] {
    match name {
        "/" | "div" | "mod" | "div0" | "mod0" | "modulo" | "remainder" | "quotient"
        | "floor-quotient" => &[Status::DivideByZero, Status::Domain],
        "rationalize" | "simplest-rational" => &[Status::Domain],
        "numerator" | "denominator" | "gcd" | "lcm" => &[Status::Type],
        "get-real-exact-primary" => &[Status::NoPrimaryValue],
        _ => &[],
    }
}

fn kernel(name: &str, args: &[&Number]) -> Option<Number> {
    match KERNEL.call(name, args) {
        Ok(answer) => Some(answer.into_number().unwrap()),
        Err(error) if refusals(name).contains(&error.status()) => None,
        Err(error) => panic!("{name} of {args:?} gave {error:?}"),
    }
}

fn has_value(x: &Number) -> bool {
    kernel("get-real-exact-primary", &[x]).is_some()
}

/// Whether an operation can have no value, for operands that have one. Overflow leaves infinities.
fn can_lose_value(name: &str, operands: [&Number; 2]) -> bool {
    let any = |test, truth| {
        operands.iter().any(|&x| KERNEL.call(test, &[x]) == Ok(Answer::Boolean(truth)))
    };
    any("finite?", false) || ["gcd", "lcm"].contains(&name) && any("zero?", true)
}

fn bounds_of(x: &Number) -> (Number, Number) {
    pair(&KERNEL, "get-real-exact-bounds", &[x])
}

/// The exact value and the bounded one, checked at every step. `None` where either has no value.
fn evaluate(formula: &Formula) -> Option<(Number, Number)> {
    let (exact, bounded): (Number, Number) = match formula {
        Formula::Exact(q) => (q.into(), q.into()),
        Formula::Measured(q, width) => {
            let margin = q.abs() * exactly(f64::from(*width) / 1024.0);
            let args = [
                &(q - &margin).into(),
                &(q + &margin / exactly(3.0)).into(),
                &(q + &margin).into(),
            ];
            (q.into(), kernel("make-inexact", &args)?)
        }
        Formula::Unary(name, x) => {
            let (exact, bounded) = evaluate(x)?;
            (
                call(name, &[&exact]),
                kernel(if *name == "-" { "negate" } else { name }, &[&bounded])?,
            )
        }
        Formula::Binary(name, x, y) => {
            let ((a, x), (b, y)) = (evaluate(x)?, evaluate(y)?);
            let bounded = kernel(name, &[&x, &y])?;
            let Some(exact) =
                kernel(name, &[&a, &b]).filter(|exact| BigRational::try_from(exact).is_ok())
            else {
                assert_eq!(
                    KERNEL.call("robust?", &[&bounded]),
                    Ok(Answer::Boolean(false)),
                    "{formula:?}"
                );
                return None;
            };
            if !has_value(&bounded) && can_lose_value(name, [&x, &y]) {
                return None;
            }
            (exact, bounded)
        }
    };
    assert!(has_value(&bounded), "{formula:?}");
    let (lower, upper) = bounds_of(&bounded);
    assert!(
        lower <= exact && exact <= upper,
        "{exact} is outside [{lower}, {upper}] in {formula:?}"
    );
    assert!(lower <= bounded && bounded <= upper);
    Some((exact, bounded))
}

fn directed(q: &BigRational, upward: bool) -> f64 {
    let x = nearest(q).clamp(f64::MIN, f64::MAX);
    match exactly(x).cmp(q) {
        order if order.is_lt() && upward => x.next_up(),
        order if order.is_gt() && !upward => x.next_down(),
        _ => x,
    }
}

#[test]
fn random_formulas_enclose_their_exact_values() {
    let checked = RefCell::new(Vec::new());
    let check = |formula| {
        if let (Some(_), Formula::Unary(name, _) | Formula::Binary(name, ..)) =
            (evaluate(&formula), &formula)
        {
            checked.borrow_mut().push(*name);
        }
        Ok(())
    };
    // Fewer would miss the operations that seldom have a value.
    let config = ProptestConfig { cases: 8000, ..seeded(0) };
    TestRunner::new(config).run(&formula(), check).unwrap();
    // A formula with no value proves nothing, so each operation must have had some that do.
    for name in UNARY.iter().chain(BINARY) {
        let count = checked.borrow().iter().filter(|&checked| checked == name).count();
        assert!(count >= 10, "{name} was checked {count} times");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn field_operations_are_tightest(ends in [double(), double()], other in [double(), double()], q in prop::option::of(rational())) {
        let interval = |[a, b]: [f64; 2]| {
            let ends = if a <= b { [a, b] } else { [b, a] }.map(exactly);
            (kernel("make-inexact", &[&(&ends[0]).into(), &exactly(a).into(), &(&ends[1]).into()]).unwrap(), ends)
        };
        let (x, xs) = interval(ends);
        let (y, ys) = q.map_or_else(|| interval(other), |q| ((&q).into(), [q.clone(), q]));
        let pole = (&ys[0] * &ys[1]).is_negative() || ys.iter().any(Zero::is_zero);
        for name in ["+", "-", "*", "/"].into_iter().filter(|&name| name != "/" || !pole) {
            let apply = |a, b| match name { "+" => a + b, "-" => a - b, "*" => a * b, _ => a / b };
            let corners: Vec<BigRational> = xs.iter().flat_map(|a| ys.iter().map(move |b| apply(a, b))).collect();
            let result = kernel(name, &[&x, &y]).unwrap();
            let (lower, upper) = bounds_of(&result);
            assert_eq!(lower.to_f64(), Some(directed(corners.iter().min().unwrap(), false)));
            assert_eq!(upper.to_f64(), Some(directed(corners.iter().max().unwrap(), true)));
            assert_eq!(KERNEL.call("robust?", &[&result]), Ok(Answer::Boolean(true)));
        }
    }
}
