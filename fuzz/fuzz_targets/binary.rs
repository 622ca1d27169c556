//! The binary form, against a reader on num-bigint.

#![no_main]

use knum_fuzz::canonical::checked_size;
use knum_fuzz::exports::*;
use knum_fuzz::{Context, Settings, assert_frees_all};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

libfuzzer_sys::fuzz_target!(|input: (Settings, &[u8])| {
    let (settings, bytes) = input;
    assert_frees_all(|| {
        let x = Context::new(settings).get().deserialize(bytes);
        assert!(checked_size(&x) <= settings.max_bits);
        let mut oracle = Oracle { rest: bytes, most_bits: 0 };
        let expected = oracle.canonical().filter(|_| oracle.rest.is_empty());
        match expected {
            _ if oracle.most_bits > settings.max_bits => assert_eq!(x.status(), ERR_TOO_LARGE),
            Some(expected) => assert_eq!(x.serialized(), expected),
            None => assert_eq!(x.status(), ERR_SYNTAX),
        }
    });
});

fn integers(tag: u8, integers: &[&BigInt]) -> Vec<u8> {
    let mut bytes = vec![1, tag];
    for digits in integers.iter().map(|n| n.to_signed_bytes_le()) {
        bytes.extend((digits.len() as u64).to_le_bytes());
        bytes.extend(digits);
    }
    bytes
}

fn rational(q: &BigRational) -> Vec<u8> {
    if q.is_integer() {
        integers(b'i', &[q.numer()])
    } else {
        integers(b'r', &[q.numer(), q.denom()])
    }
}

struct Oracle<'a> {
    rest: &'a [u8],
    most_bits: u64,
}

impl<'a> Oracle<'a> {
    /// What the number at the start is written as.
    fn canonical(&mut self) -> Option<Vec<u8>> {
        let &[1, tag] = self.take(2)? else { return None };
        let with_tag = |body: &[u8]| Some([&[1, tag], body].concat());
        match tag {
            b'i' => Some(integers(tag, &[&self.integer()?])),
            b'r' => Some(rational(&self.ratio()?)),
            b'z' => Some(match [self.ratio()?, self.ratio()?] {
                [re, im] if im.is_zero() => rational(&re),
                [re, im] => integers(tag, &[re.numer(), re.denom(), im.numer(), im.denom()]),
            }),
            b'f' => with_tag(self.take(8)?),
            b'c' => with_tag(self.take(16)?),
            b'b' => with_tag(&self.bounded()?),
            b's' | b'l' => with_tag(&self.float(tag)?.1),
            b'p' => {
                let mut part = || {
                    let tag = self.take(1)?[0];
                    self.float(tag)
                        .map(|(precision, body)| ((tag, precision), [&[tag], &body[..]].concat()))
                };
                let (re, im) = (part()?, part()?);
                with_tag(&[re.1, im.1].concat()).filter(|_| re.0 == im.0)
            }
            b'+' | b'-' | b'n' | b'u' => with_tag(&[]),
            _ => None,
        }
    }

    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..count)
    }

    fn word(&mut self) -> Option<u64> {
        Some(u64::from_le_bytes(self.take(8)?.try_into().ok()?))
    }

    fn integer(&mut self) -> Option<BigInt> {
        let len = self.word()?.try_into().ok()?;
        let n = BigInt::from_signed_bytes_le(self.take(len)?);
        self.most_bits = self.most_bits.max(n.bits());
        Some(n)
    }

    fn ratio(&mut self) -> Option<BigRational> {
        let (n, d) = (self.integer()?, self.integer()?);
        d.is_positive().then(|| BigRational::new(n, d))
    }

    /// The precision, and what follows the tag.
    fn float(&mut self, tag: u8) -> Option<(u64, Vec<u8>)> {
        const NAN: u8 = 6;
        if tag != b'l' {
            return Some((24, (tag == b's').then(|| self.take(4))??.to_vec()));
        }
        let (precision, flags) = (self.word()?, self.take(1)?[0]);
        self.most_bits = self.most_bits.max(precision);
        (precision >= 2 && flags <= NAN + 1).then_some(())?;
        let mut body = [&precision.to_le_bytes()[..], &[flags.min(NAN)]].concat();
        if flags < 2 {
            let (order, len) = (self.word()? as i64, self.word()?);
            let limbs = self.take(usize::try_from(len).ok()?.checked_mul(8)?)?;
            let mantissa = BigUint::from_bytes_le(limbs);
            let zeros = mantissa.trailing_zeros()?;
            let fits = len <= precision.div_ceil(64) && 64 * len - zeros <= precision;
            let in_range = (1 - MOST_ORDER..=MOST_ORDER).contains(&order);
            (fits && in_range && mantissa.bits() == 64 * len).then_some(())?;
            body.extend([order.to_le_bytes(), (len - zeros / 64).to_le_bytes()].as_flattened());
            body.extend(&limbs[zeros as usize / 64 * 8..]);
        }
        Some((precision, body))
    }

    fn bounded(&mut self) -> Option<Vec<u8>> {
        let doubles = [self.word()?, self.word()?, self.word()?].map(f64::from_bits);
        let robust = self.take(1)? != [0];
        let [x, lower, upper] = Some(doubles).filter(|all| !all.iter().any(|x| x.is_nan()))?;
        let widened = [x, if x < lower { x } else { lower }, if x > upper { x } else { upper }];
        Some([widened.map(f64::to_le_bytes).as_flattened(), &[robust.into()]].concat())
    }
}
