//! Number theory, counting and the inverted bitwise operations.

use crate::operands::*;
use knum::{Answer, Context, Dialect, Number, Status};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;

fn answer(name: &str, args: &[&BigInt]) -> Result<Answer, Status> {
    let numbers: Vec<_> = args.iter().map(|&n| Number::from(n)).collect();
    R7RS.call(name, &numbers.iter().collect::<Vec<_>>()).map_err(|error| error.status())
}

#[track_caller]
fn check(name: &str, args: &[&BigInt], expected: Result<BigInt, Status>) {
    match (answer(name, args), expected) {
        (Ok(actual), Ok(expected)) => {
            assert_exact(&actual.into_number().unwrap(), &expected.into())
        }
        (actual, expected) => assert_eq!(actual.err(), expected.err(), "{name} of {args:?}"),
    }
}

fn inverse(a: &BigInt, m: &BigInt) -> Result<BigInt, Status> {
    let found = a.extended_gcd(m);
    match () {
        () if m.is_zero() => Err(Status::DivideByZero),
        () if found.gcd.is_one() => Ok(found.x.mod_floor(m)),
        () => Err(Status::Domain),
    }
}

/// By the definition, a factor at a time.
fn binomial(n: &BigInt, k: u64) -> BigInt {
    (0..k).fold(BigInt::one(), |product, i| product * (n - i) / (i + 1))
}

fn check_root(n: &BigInt, degree: u32) {
    let (root, rest) = pair(&R7RS, "exact-integer-root", &[&n.into(), &degree.into()]);
    let expected = n.nth_root(degree);
    assert_exact(&rest, &(n - expected.pow(degree)).into());
    assert_exact(&root, &expected.into());
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn modular_powers_and_inverses(a in integer(), exponent in integer(), m in integer()) {
        let exponent = exponent % (BigInt::one() << 70u8);
        check("inverse-mod", &[&a, &m], inverse(&a, &m));
        let base = if exponent.is_negative() || m.is_zero() { inverse(&a, &m) } else { Ok(a.clone()) };
        check("expt-mod", &[&a, &exponent, &m], base.map(|base| base.modpow(&exponent.abs(), &m)));
    }

    #[test]
    fn cofactors_give_the_gcd_and_are_least(a in integer(), b in integer(), factor in integer()) {
        for (a, b) in [(&a * &factor, &b * &factor), (a, b)] {
            let (s, t) = pair(&R7RS, "extended-gcd", &[&(&a).into(), &(&b).into()]);
            let [s, t] = [s, t].map(|n| n.to_string().parse::<BigInt>().unwrap());
            let gcd = a.gcd(&b);
            assert_eq!(&s * &a + &t * &b, gcd);
            for (cofactor, other) in [(s, b), (t, a)] {
                assert!(cofactor.abs() <= BigInt::one() || cofactor.abs() * 2 * &gcd < other.abs());
            }
        }
    }

    #[test]
    fn roots_and_logarithms_beside_powers(base in integer(), degree in 1..9u32, offset in -1..=1) {
        let n: BigInt = base.abs().pow(degree) + offset;
        if n.is_positive() {
            check_root(&n, degree);
            check_root(&-&n, 2 * degree + 1);
            check_root(&n, 29 * degree);
            let is_square = n.sqrt().pow(2) == n;
            assert_eq!(answer("perfect-square?", &[&n]), Ok(Answer::Boolean(is_square)));
        }
        if base.abs() > BigInt::from(2) {
            check("integer-log", &[&n, &base.abs()], Ok((degree - u32::from(offset < 0)).into()));
        }
    }

    #[test]
    fn binomials_of_any_integer(n in integer(), k in 0..45u64) {
        let n = n % (BigInt::one() << 400u16);
        check("binomial", &[&n, &k.into()], Ok(binomial(&n, k)));
    }

    #[test]
    fn wrapping_is_a_residue(n in integer(), near in 0..700u64, offset in 0..5u64, low in 0..200u8) {
        let n = n << low;
        for width in [near, near / 64 * 64, (n.bits() + offset).saturating_sub(2)] {
            let modulus = BigInt::one() << width;
            let half: BigInt = &modulus / 2;
            check("wrap-unsigned", &[&n, &width.into()], Ok(n.mod_floor(&modulus)));
            check("wrap-signed", &[&n, &width.into()], Ok((&n + &half).mod_floor(&modulus) - half));
        }
        let far = BigInt::one() << 70u8;
        check("wrap-signed", &[&n, &far], Ok(n.clone()));
        let whole = if n.is_negative() { Err(Status::TooLarge) } else { Ok(n.clone()) };
        check("wrap-unsigned", &[&n, &far], whole);
    }

    #[test]
    fn inverted_operations(a in integer(), b in integer(), c in integer()) {
        for (name, expected) in [
            ("bitwise-eqv", !(&a ^ &b)), ("bitwise-nand", !(&a & &b)), ("bitwise-nor", !(&a | &b)),
            ("bitwise-andc1", !&a & &b), ("bitwise-andc2", &a & !&b),
            ("bitwise-orc1", !&a | &b), ("bitwise-orc2", &a | !&b),
        ] {
            check(name, &[&a, &b], Ok(expected));
        }
        check("bitwise-eqv", &[&a, &b, &c], Ok(!(!(&a ^ &b) ^ &c)));
        check("bitwise-eqv", &[&a, &b, &c, &c], Ok(!(&a ^ &b)));
        check("logand", &[&a, &b, &c], Ok(&a & &b & &c));
        for b in [!&a, b] {
            assert_eq!(answer("logtest", &[&a, &b]), Ok(Answer::Boolean(!(&a & &b).is_zero())));
        }
    }
}

#[test]
fn short_bases_with_longer_moduli() {
    for bits in [1, 2, 64, 130, 960, 961, 2500u16] {
        let power: BigInt = BigInt::one() << bits;
        for m in [&power - 1, -&power, &power / 3 * 2 + 2] {
            for small in [-(1i128 << 70), -3, -1, 0, 1, 2, 255].map(BigInt::from) {
                let exponents = (0..9).chain((3..27).flat_map(|k| [(1 << k) - 1, (1 << k) + 2]));
                for exponent in exponents.map(BigInt::from) {
                    let expected = small.modpow(&exponent, &m);
                    check("expt-mod", &[&small, &exponent, &m], Ok(expected.clone()));
                    check("expt-mod", &[&(&small + &m), &exponent, &m], Ok(expected));
                }
            }
        }
    }
}

#[test]
fn roots_of_high_degree_beside_powers() {
    for (bits, degree) in
        [(3, 5000), (46, 301), (47, 300), (48, 299), (65, 400), (9000, 3), (700, 37)]
    {
        let root: BigInt = (BigInt::one() << bits) * 7 / 5;
        for (offset, below) in [(-1, 1), (0, 0), (1, 0)] {
            let n: BigInt = root.pow(degree) + offset;
            let (ours, _) = pair(&R7RS, "exact-integer-root", &[&n.into(), &degree.into()]);
            assert_exact(&ours, &(&root - BigInt::from(below)).into());
        }
    }
}

/// A limit of exactly the result's length must admit it, though its size is estimated first.
#[track_caller]
fn check_within_limit(name: &str, args: [u64; 2], count: usize, expected: &BigInt) {
    let mut ctx = Context::new(Dialect::R7rs);
    ctx.set_max_bits(expected.bits().max(64)).unwrap();
    let args = args.map(Number::from);
    let actual = ctx.call(name, &args.each_ref()[..count]).unwrap().into_number().unwrap();
    assert!(actual == Number::from(expected), "{name} of {args:?}");
}

#[test]
fn factorials_are_the_running_product() {
    let mut product = BigInt::one();
    for n in 0..=33_000u64 {
        product *= n.max(1);
        if n < 1100 || n % 11_000 == 0 {
            check_within_limit("factorial", [n, 0], 1, &product);
        }
    }
}

#[test]
fn binomials_along_rows_of_pascals_triangle() {
    let whole_rows = (0..140).chain([255, 256, 729, 2500]).map(|n| (n, n));
    for (n, last) in whole_rows.chain([(40_000, 2700), (1 << 32, 200), (u64::MAX, 200)]) {
        let mut coefficient = BigInt::one();
        for k in 0..=last {
            if k < 260 || k % 53 == 0 {
                check_within_limit("binomial", [n, k], 2, &coefficient);
            }
            coefficient = coefficient * (n - k) / (k + 1);
        }
    }
}
