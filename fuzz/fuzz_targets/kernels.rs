//! The limb algorithms against num-bigint, on every CPU path.
//!
//! They are private to the library, so this target compiles their source, and what that uses, as
//! modules of its own.

#![no_main]

extern crate alloc;

#[allow(unused)]
#[path = "../../src"]
mod library {
    pub mod error;
    pub mod limbs;
    pub mod memory;
    pub mod meter;
    pub mod system {
        pub mod allocator;
        pub mod barrier;
        pub mod block;
        pub mod fpu;
        pub mod interrupt;
        pub mod pool;
    }
}

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use library::limbs::testing::{Operands, SHAPES, big, on_every_cpu_path};
use library::{error, limbs, memory, meter, system};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Twice this is past the highest threshold, and num-bigint still keeps up.
const MAX_LIMBS: usize = 4500;
/// The same for the gcd, whose oracle is quadratic.
const MAX_GCD_LIMBS: usize = 400;
/// Fills outputs that need not arrive zeroed.
const STALE: u64 = 0x5a5a_5a5a_5a5a_5a5a;

static METER: meter::Meter = meter::Meter::idle();

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut input = Unstructured::new(input);
    let checks = [product, square, partial_products, division, gcd, square_root, radix];
    // An input that runs out reads as zeros, so nothing here fails.
    input.choose(&checks).and_then(|check| check(&mut input)).unwrap();
});

/// A number that is not zero. Its length is spread evenly over the orders of magnitude, and the
/// input lays runs of ones and zeros over one of the tests' shapes.
fn operand(input: &mut Unstructured, max_limbs: usize) -> Result<BigUint> {
    let most = (max_limbs >> input.int_in_range(0..=10)?).max(2);
    let len = 1 + usize::from(input.arbitrary::<u16>()?) % most;
    let seed = input.arbitrary::<u8>()?.into();
    let mut n = big(&Operands::new(seed).shaped(*input.choose(&SHAPES)?, len));
    let bits = 64 * len;
    for _ in 0..input.int_in_range(0..=4)? {
        let (offset, run) = (input.int_in_range(0..=bits)?, input.int_in_range(0..=bits)?);
        let (run, [from_top, ones]) = (run.min(bits - offset), input.arbitrary()?);
        let mask = (power(run) - 1u32) << if from_top { bits - offset - run } else { offset };
        n = if ones { n | mask } else { (n | &mask) ^ mask };
    }
    Ok(n.max(BigUint::one()))
}

fn power(bits: usize) -> BigUint {
    BigUint::one() << bits
}

/// A number from 0 to `most`, often at either end.
fn remainder(input: &mut Unstructured, most: BigUint) -> Result<BigUint> {
    let near = BigUint::from(input.int_in_range(0..=2u8)?).min(most.clone());
    Ok(match input.int_in_range(0..=2)? {
        0 => near,
        1 => most - near,
        _ => operand(input, most.iter_u64_digits().len())? % (most + 1u32),
    })
}

/// Checks what `kernel` makes of `len` limbs that hold `fill`, on each path.
#[track_caller]
fn expect(
    (len, fill): (usize, u64),
    is_right: impl Fn(&[u64]) -> bool,
    kernel: impl Fn(&mut [u64]) -> error::Result<()>,
) {
    let mut right = true;
    on_every_cpu_path(|| {
        let mut out = vec![fill; len];
        right &= kernel(&mut out).is_ok() && is_right(&out);
    });
    assert!(right);
}

fn equals(expected: &BigUint) -> impl Fn(&[u64]) -> bool + use<> {
    let expected = expected.to_u64_digits();
    move |out| out.starts_with(&expected) && out[expected.len()..].iter().all(|&limb| limb == 0)
}

fn product(input: &mut Unstructured) -> Result<()> {
    let (x, y) = (operand(input, MAX_LIMBS)?, operand(input, MAX_LIMBS)?);
    let (a, b) = (x.to_u64_digits(), y.to_u64_digits());
    expect((a.len() + b.len(), STALE), equals(&(x * y)), |out| limbs::mul(out, &a, &b, &METER));
    Ok(())
}

fn square(input: &mut Unstructured) -> Result<()> {
    let x = operand(input, MAX_LIMBS)?;
    let a = x.to_u64_digits();
    expect((2 * a.len(), STALE), equals(&(&x * &x)), |out| limbs::mul(out, &a, &a, &METER));
    Ok(())
}

fn partial_products(input: &mut Unstructured) -> Result<()> {
    let (x, y) = (operand(input, MAX_LIMBS / 2)?, operand(input, MAX_LIMBS / 2)?);
    let (a, b, product) = (x.to_u64_digits(), y.to_u64_digits(), x * y);
    let full = a.len() + b.len();
    let len = input.int_in_range(1..=full)?;
    let low = &product & (power(64 * len) - 1u32);
    expect((len, STALE), equals(&low), |out| limbs::mul_low(out, &a, &b, &METER));
    let high = &product >> (64 * (full - len));
    let close = |out: &[u64]| big(out) == high || big(out) + 1u32 == high;
    expect((len, STALE), close, |out| limbs::mul_high(out, &a, &b, &METER));

    let len = limbs::wrapped_len(len.max(a.len()).max(b.len()));
    let modulus = power(64 * len) - 1u32;
    let wrapped = ((&product >> (64 * len)) + (product & &modulus)) % &modulus;
    let congruent = |out: &[u64]| big(out) % &modulus == wrapped;
    expect((len, STALE), congruent, |out| limbs::mul_wrapped(out, &a, &b, &METER));
    Ok(())
}

fn division(input: &mut Unstructured) -> Result<()> {
    let (divisor, x) = (operand(input, MAX_LIMBS)?, operand(input, MAX_LIMBS)?);
    let (dividend, quotient, rest) = if input.arbitrary()? {
        let rest = remainder(input, &divisor - 1u32)?;
        (&x * &divisor + &rest, x, rest)
    } else {
        let dividend =
            (x << (64 * (divisor.iter_u64_digits().len() - 1))) + input.arbitrary::<u8>()?;
        let (quotient, rest) = dividend.div_rem(&divisor);
        (dividend, quotient, rest)
    };
    let (n, d) = (dividend.to_u64_digits(), divisor.to_u64_digits());
    let len = n.len() - d.len() + 1;
    expect((len + d.len(), 0), equals(&((&rest << (64 * len)) + &quotient)), |out| {
        let (q, r) = out.split_at_mut(len);
        limbs::div_rem(q, r, &n, &d, &METER)
    });
    expect((len, 0), equals(&quotient), |q| limbs::div_quotient(q, &n, &d, &METER));
    if let [word] = d[..] {
        on_every_cpu_path(|| assert_eq!(BigUint::from(limbs::rem_word(&n, word)), rest));
    }
    if rest.is_zero() {
        expect((len, 0), equals(&quotient), |q| limbs::div_exact(q, &n, &d, &METER));
    }
    Ok(())
}

fn gcd(input: &mut Unstructured) -> Result<()> {
    let common = operand(input, MAX_GCD_LIMBS)?;
    let (mut x, mut y) = (operand(input, MAX_GCD_LIMBS)?, operand(input, MAX_GCD_LIMBS)?);
    let (mut divisor, mut rest) = (x.clone(), y.clone());
    while !rest.is_zero() {
        divisor %= &rest;
        std::mem::swap(&mut divisor, &mut rest);
    }
    // Steps of Euclid's algorithm backwards: large quotients, each with a run of quotients of 1.
    for _ in 0..input.int_in_range(0..=3)? {
        (x, y) = (operand(input, MAX_GCD_LIMBS / 2)? * &x + y, x);
        for _ in 0..input.arbitrary::<u8>()? {
            (x, y) = (&x + y, x);
        }
    }
    let (a, b) = ((x * &common).to_u64_digits(), (y * &common).to_u64_digits());
    let len = a.len().min(b.len());
    expect((len, 0), equals(&(divisor * common)), |out| limbs::gcd(out, &a, &b, &METER));
    Ok(())
}

fn square_root(input: &mut Unstructured) -> Result<()> {
    let mut x = operand(input, MAX_LIMBS)?;
    if input.arbitrary()? {
        x = &x * &x + remainder(input, &x * 2u32)?;
    }
    let n = x.to_u64_digits();
    let len = n.len().div_ceil(2);
    let is_root = |out: &[u64]| {
        let (root, rest) = (big(&out[..len]), big(&out[len..]));
        rest <= &root * 2u32 && &root * &root + rest == x
    };
    expect((2 * len + 1, 0), is_root, |out| {
        let (root, rest) = out.split_at_mut(len);
        limbs::sqrt_rem(root, rest, &n, &METER)
    });
    Ok(())
}

fn radix(input: &mut Unstructured) -> Result<()> {
    let radix = if input.arbitrary()? { input.int_in_range(2..=36)? } else { 10 };
    let mut x = operand(input, MAX_LIMBS / 4)?;
    if input.arbitrary()? {
        // A long run of zeros or of the highest digit.
        let places = input.int_in_range(1..=MAX_LIMBS as u32 * 4)? >> input.int_in_range(0..=8)?;
        let scale = BigUint::from(radix).pow(places);
        x = x * &scale + remainder(input, scale - 1u32)?;
    }
    let (n, mut text) = (x.to_u64_digits(), x.to_str_radix(radix).into_bytes());
    on_every_cpu_path(|| {
        let mut out = vec![0; limbs::max_digits(x.bits(), radix)];
        let len = limbs::to_digits(&mut out, &n, radix, &METER).unwrap();
        assert!(out[..len] == text);
    });
    if input.arbitrary()? {
        text.make_ascii_uppercase();
        text.splice(..0, vec![b'0'; input.arbitrary::<u8>()?.into()]);
    }
    let len = limbs::max_limbs(text.len(), radix);
    expect((len, 0), equals(&x), |out| limbs::from_digits(out, &text, radix, &METER));
    Ok(())
}
