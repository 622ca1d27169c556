//! At ten times the size, work grows by well under the hundred times of a quadratic path.

use crate::harness::*;
use knum::Dialect;

/// Allows for Karatsuba's exponent, at which ten times the size is 38 times the work.
const MOST_GROWTH: u64 = 45;

/// A poll stands for about this many limb operations.
const POLL_WORK: u64 = 1 << 18;

fn cost(outcome: &Outcome) -> u64 {
    outcome.work.bytes + outcome.work.polls * POLL_WORK
}

fn compare(inspector: &mut Inspector, ctx: &Context, small: &Call, large: &Call) {
    // The work since the last poll is not seen.
    let most = (cost(&small.run(ctx, Trial::default())) + POLL_WORK) * MOST_GROWTH;
    let trial = Trial { stop_at: Some(most / POLL_WORK), ..Trial::default() };
    inspector.check(ctx, large, trial, |outcome| {
        require(cost(outcome) <= most, "grows too fast")?;
        require(outcome.status == 0, "fails")
    });
}

/// Also with `f`, `g` and `h` as consecutive Fibonacci numbers of about that size, whose ratios
/// have the longest continued fractions, and `zeros` as that many zero digits.
fn scope(bits: i64) -> Scope {
    let mut scope = Scope::with_operands(Settings::of(Dialect::R7rs), bits);
    let index = bits * 10 / 7;
    scope.define("f", "0");
    scope.define("g", "1");
    for bit in (0..=index.ilog2()).rev() {
        scope.define("h", "(* f (- (* 2 g) f))");
        scope.define("g", "(+ (square f) (square g))");
        scope.define("f", if index >> bit & 1 == 1 { "g" } else { "h" });
        scope.define("g", if index >> bit & 1 == 1 { "(+ g h)" } else { "g" });
    }
    scope.define("h", "(+ f g)");
    scope.define("power", "(number->string (expt 2 n) 2)");
    scope
}

#[rustfmt::skip]
const ON_LONG_NUMBERS: &[&str] = &[
    "(string->number (number->string a))", "(string->number (join \"0.\" power))",
    "(string->number (join \"#e\" power \"e-7\"))", "(string->number (join \"1e\" power))",
    "(string->number (join \".\" (number->string a 3)) 3)",
    "(string->number (join \"1+\" power \"i\") 36)", "(string->number (join power \"@\" power \"x\"))",
    "(format-number (/ a b) \"%.30e\")", "(format-number (/ a 3) \"%f\")", "(format-number (/ a (expt 2 n)))",
    "(format-number (/ a b) (join \"%.\" (number->string n) \"f\"))", "(read-number (join \"0.0_\" power) \"python\")",
    "(read-number (join \"0x\" power) \"lua\")", "(round-to-places a (quotient n -5))",
    "(number->string a)", "(knum_to_string_padded 0.1 3 0 n 0)",
    "(< (/ g f) (/ h g))", "(= (/ g f) (/ h g))", "(max (/ g f) (/ h g))", "(- (/ g f) (/ h g))",
    "(simplest-rational (min (/ g f) (/ h g)) (max (/ g f) (/ h g)))", "(rationalize (/ g f) (/ 1 f))",
    "(rationalize (/ a b) (/ 1 c d))", "(rationalize (/ 1 a) (/ 1 c d))", "(simplest-rational 1/3 (+ 1/3 (/ 1 a)))",
    "(simplest-rational (- 8/5 (/ 1 a)) (- 8/5 (/ 1 a b)))", "(inexact (/ g f))",
    "(sqrt (square (/ a b)))", "(expt (expt a 3) 1/3)", "(expt (expt 3 n) (/ 1 n))", "(expt a 1/1001)",
    "(expt (expt (make-rectangular a 1) 3) 1/3)", "(log (expt 3 n) 27)", "(log a b)", "(log (/ (+ a 1) a))",
    "(expt -1 (/ (* a b) c))", "(sqrt (+ (square (+ 1 (expt 2 -53))) (/ 1 3 a a)))",
    "(magnitude (make-rectangular (+ 1 (expt 2 -53)) (/ 1 a)))",
    "(cbrt (expt (/ a b) 3))", "(cbrt (+ (expt (+ 1 (expt 2 -53)) 3) (/ 1 a)))", "(log10 (expt 10 n))",
    "(log2 (/ (+ a 1) a))", "(log1p (- (/ 1 a) 1))", "(log1p (- a))", "(expm1 (/ a b))", "(hypot (* 3 a) (* 4 a))",
    "(hypot (+ 1 (expt 2 -53)) (/ 1 a))",
    "(expt-mod a 65537 b)", "(expt-mod a 65537 (* 2 b))", "(expt-mod a 65537 (expt 2 n))", "(expt-mod a b 1000003)",
    "(expt-mod (* a b) c (+ (expt 2 200) 1))", "(inverse-mod (bit-field f 0 999) (+ (* a (bit-field f 0 999)) 1))",
    "(exact-integer-root a 3)", "(exact-integer-root a 1000)", "(exact-integer-root a (quotient n 60))",
    "(integer-log (expt 3 n) 3)", "(perfect-square? (square a))", "(factorial (quotient n 10))", "(binomial n (quotient n 2))",
    "(binomial (* 100 n) (quotient n 10))", "(binomial (expt 2 70) (quotient n 50))", "(binomial a 4)",
    "(expt 3/5+4/5i (quotient n 2))", "(expt (/ (+ a 1) a) (+ a 1/2))", "(sin a)", "(exp (/ a b))", "(acos (/ a (+ a 1)))",
];

/// A small build has only a quadratic gcd.
#[rustfmt::skip]
const BY_GCD: &[&str] = &[
    "(string->number (join \"#e.\" (number->string a)))", "(gcd f g)", "(round-to-places (/ a b) n)", "(inverse-mod f g)",
    "(string->number (join (number->string f) \"/\" (number->string g)))",
    "(knum_extended_gcd a b)", "(knum_extended_gcd f g)", "(jacobi a b)", "(jacobi f (bitwise-ior g 1))",
];

#[test]
fn operations_on_long_numbers_are_not_quadratic() {
    inspect(|inspector| {
        let bits = sample([50_000, 100_000, 1_000_000]);
        let (small, large) = (scope(bits), scope(10 * bits));
        for source in ON_LONG_NUMBERS.iter().chain(if cfg!(small) { &[] } else { BY_GCD }) {
            compare(inspector, &small.ctx, &small.call(source), &large.call(source));
        }
    });
}

#[test]
fn short_powers_cost_less_than_one_product_as_long_as_their_modulus() {
    inspect(|inspector| {
        let scope = Scope::with_operands(Settings::of(Dialect::R7rs), 2_000_000);
        let most = cost(&scope.call("(* a b)").run(&scope.ctx, Trial::default()));
        let trial = Trial { stop_at: Some(most / POLL_WORK), ..Trial::default() };
        for m in ["a", "(* 2 a)", "(- (expt 2 n))"] {
            for operands in ["-3 1001", "-1 b", "0 b", "(- M 1) b", "(+ M 2) 999", "-1 (- b)"] {
                let source = format!("(expt-mod {operands} M)").replace('M', m);
                inspector.check(&scope.ctx, &scope.call(&source), trial, |outcome| {
                    require(outcome.status == 0 && cost(outcome) <= most, "works at full length")
                });
            }
        }
    });
}

#[rustfmt::skip]
const ON_INTEGERS: &[&str] = &["gcd", "lcm", "bitwise-and", "bitwise-ior", "bitwise-xor", "bitwise-eqv"];
const ON_REALS: &[&str] = &["min", "max", "<", ">="];
const ON_NUMBERS: &[&str] = &["+", "-", "*", "/", "="];

/// Groups of procedures, the long argument, and the short ones.
type Row<'a> = (&'a [&'a [&'a str]], &'a str, &'a [&'a str]);

/// `count` arguments: one of `count` bits at the start or in the middle, and small ones in rotation.
fn check_lists(count: i64, rows: &[Row]) {
    inspect(|inspector| {
        let sized = |count| (count, Scope::with_operands(Settings::of(Dialect::R7rs), count));
        let scopes = [sized(count / 10), sized(count)];
        for (names, long, short) in rows {
            for place in [0, 1] {
                let lists = scopes.each_ref().map(|(count, scope)| {
                    let short: Vec<_> = short.iter().map(|source| scope.value(source)).collect();
                    let mut items: Vec<_> =
                        short.iter().cycle().take(*count as usize).cloned().collect();
                    items[(count / 2 * place) as usize] = scope.value(long);
                    std::rc::Rc::<[Number]>::from(items)
                });
                for entry in names.concat().into_iter().map(|name| scopes[0].1.entry(name)) {
                    let [small, large] = lists.clone().map(|items| Call::apply(entry, items));
                    compare(inspector, &scopes[0].1.ctx, &small, &large);
                }
            }
        }
    });
}

const ALL: &[&[&str]] = &[ON_INTEGERS, ON_REALS, ON_NUMBERS];

#[test]
fn a_million_arguments_take_no_quadratic_path() {
    check_lists(1_000_000, &[(ALL, "a", &["-1", "3", "-7", "1"])]);
}

#[test]
fn one_long_argument_is_not_visited_for_each_short_one() {
    let reals: &[&[&str]] = &[ON_REALS, ON_NUMBERS];
    check_lists(
        if THOROUGH { 1_000_000 } else { 100_000 },
        &[
            (ALL, "(- a)", &["-1"]),
            (&[ON_INTEGERS, ON_REALS], "a", &["0"]),
            (reals, "(expt 2 n)", &["1.5", "1"]),
            (reals, "(/ (+ a 1) a)", &["1", "2/3"]),
            (reals, "(/ (- a 1) a)", &["1", "1.0", "3/2"]),
            (&[ON_NUMBERS], "(make-rectangular a 1)", &["1", "-1"]),
            (&[ON_NUMBERS], "a", &["+i", "2"]),
        ],
    );
}
