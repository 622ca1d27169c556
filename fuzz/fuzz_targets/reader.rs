//! Any bytes as number text: the whole and prefix forms, the way back, and independent values.

#![no_main]

use knum_fuzz::canonical::checked_size;
use knum_fuzz::exports::*;
use knum_fuzz::{Context, Handle, Settings, assert_frees_all};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

/// The oracle works out no power of ten beyond this.
const MAX_EXACT_EXPONENT: i32 = 5000;

libfuzzer_sys::fuzz_target!(|input: (Settings, [u8; 2], &[u8])| {
    let (settings, radices, text) = input;
    // Half of all radices are 10, and a few are out of range.
    let [radix, other_radix] = radices.map(|n| if n < 128 { 10 } else { u32::from(n) % 38 });
    assert_frees_all(|| check(settings, text, radix, other_radix.clamp(2, 36)));
});

fn check(settings: Settings, text: &[u8], radix: u32, other_radix: u32) {
    let context = Context::new(settings);
    let ctx = context.get();
    let (whole, (prefix, consumed)) = (ctx.read(text, radix), ctx.read_prefix(text, radix));
    if !(2..=36).contains(&radix) {
        return assert_eq!((whole.status(), prefix.status(), consumed), (ERR_RADIX, ERR_RADIX, 0));
    }
    for x in [&whole, &prefix] {
        let offset = knum_error_offset(x.arg());
        let offsets = if x.status() == ERR_SYNTAX { 0..=text.len() as i64 } else { -1..=-1 };
        assert!(offsets.contains(&offset), "offset {offset}");
    }
    if whole.status() == ERR_SYNTAX {
        assert!(consumed as i64 <= knum_error_offset(whole.arg()));
        assert!(consumed < text.len() || text.is_empty());
    } else {
        assert!(whole.is(&prefix), "{whole:?} whole, {prefix:?} as a prefix");
        assert_eq!(consumed, if whole.status() == OK { text.len() } else { 0 });
    }
    assert!(checked_size(&prefix) <= settings.max_bits);
    if prefix.status() == OK {
        assert!(ctx.read(&text[..consumed], radix).is(&prefix));
        reads_back(ctx, settings, &prefix, radix);
        reads_back(ctx, settings, &prefix, other_radix);
    } else {
        assert_eq!(consumed, 0);
    }
    if let Ok(text) = str::from_utf8(text) {
        agrees_with_oracle(settings, &whole, text, radix);
    }
}

fn reads_back(ctx: Ctx, settings: Settings, x: &Handle, radix: u32) {
    let exact = [Kind::Fixnum, Kind::Bignum, Kind::Ratio, Kind::ExactInfinity].contains(&x.kind());
    let radix = if settings.dialect == DIALECT_KERNEL && !exact { 10 } else { radix };
    let is_float = [Kind::Single, Kind::LongFloat, Kind::FloatComplex].contains(&x.kind());
    // The shortest text is for a reader that rounds to nearest, and only radix 10 has markers.
    if !exact && (settings.rounding != 0 || settings.markers && radix != 10) {
        return;
    }
    let text = match ctx.write(x, radix) {
        // Other radices have no exponent.
        Err(ERR_TOO_LARGE) if is_float && radix != 10 => return,
        text => text.expect("what reads can be written"),
    };
    let back = ctx.read(text.as_bytes(), radix);
    // Text holds no bounds.
    let same = if settings.markers && (text.contains("inf") || text.contains("nan")) {
        // An infinity or a NaN has no marker.
        back.status() == OK
    } else if [x.kind(), back.kind()].contains(&Kind::Bounded) {
        x.to_double().to_bits() == back.to_double().to_bits()
    } else {
        back.is(x)
    };
    assert!(same, "{x:?} is {text} in radix {radix}, which reads as {back:?}");
}

/// Checks `x` if `text` is an integer, a ratio or a float in a form that every dialect has.
fn agrees_with_oracle(settings: Settings, x: &Handle, text: &str, radix: u32) -> Option<()> {
    let (exactness, signed) = match text.split_at_checked(2) {
        Some((prefix @ ("#e" | "#i"), rest)) => (prefix, rest),
        _ => ("", text),
    };
    let negative = signed.starts_with('-');
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let natural = |digits: &str| {
        let plain = digits.chars().all(|digit| digit.is_digit(radix));
        BigInt::parse_bytes(digits.as_bytes(), radix).filter(|_| plain)
    };
    let (n, d) = if let Some((whole, rest)) = unsigned.split_once('.') {
        let (fraction, exponent) =
            rest.split_once('e').filter(|_| radix == 10).unwrap_or((rest, "0"));
        let (n, exponent) = (natural(&[whole, fraction].concat())?, exponent.parse::<i32>().ok()?);
        let spelled = !whole.is_empty() && !fraction.is_empty();
        let named = matches!(whole.to_ascii_lowercase().as_str(), "inf" | "nan");
        (spelled && !named && (radix == 10 || settings.dialect != DIALECT_KERNEL)).then_some(())?;
        if radix == 10 && exactness != "#e" && settings.reads_doubles() {
            is_double(settings, x, signed.parse().expect("a decimal"), n.is_zero());
            return Some(());
        }
        (-MAX_EXACT_EXPONENT..=MAX_EXACT_EXPONENT).contains(&exponent).then_some(())?;
        let scale = exponent - fraction.len() as i32;
        let power = |exponent: i32| BigInt::from(radix).pow(exponent.max(0) as u32);
        (n * power(scale), power(-scale))
    } else {
        let (n, d) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
        (natural(n)?, natural(d).filter(|d| !d.is_zero())?)
    };
    // The limit may be applied to the integers as they are spelled, before they cancel.
    if x.status() == ERR_TOO_LARGE && n.bits().max(d.bits()) > settings.max_bits {
        return Some(());
    }
    if exactness == "#i" || exactness.is_empty() && unsigned.contains('.') {
        if !settings.reads_doubles() {
            is_long(settings, x, BigRational::new(if negative { -n } else { n }, d));
            return Some(());
        }
        let zero = n.is_zero();
        let nearest = BigRational::new_raw(n, d).to_f64().expect("a finite ratio");
        is_double(settings, x, if negative { -nearest } else { nearest }, zero);
    } else {
        let (numerator, denominator) = x.to_rational().into_raw();
        assert_eq!(numerator * d, if negative { -n } else { n } * denominator);
    }
    Some(())
}

/// `x` has the context's precision and is under an ulp from `truth`, or half of one if it is nearest.
fn is_long(settings: Settings, x: &Handle, truth: BigRational) {
    assert_eq!((x.kind(), x.precision()), (Kind::LongFloat, settings.precision), "{x:?}");
    let [mantissa, exponent] = x.decoded().expect("a finite float");
    let power = |exponent| BigRational::from(BigInt::from(2)).pow(exponent);
    let exponent = exponent.to_i32().expect("a short exponent");
    let ulp = power(exponent + mantissa.bits() as i32 - settings.precision as i32);
    let error = power(exponent) * mantissa - &truth;
    let is_right = match settings.rounding {
        0..=2 => error.abs() * BigInt::from(2) <= ulp,
        3 => !error.is_positive(),
        4 => !error.is_negative(),
        5 => !(&error * truth).is_positive(),
        _ => !(&error * truth).is_negative(),
    };
    assert!(is_right && error.abs() < ulp, "{x:?}");
}

fn is_double(settings: Settings, x: &Handle, nearest: f64, truly_zero: bool) {
    if settings.strict && nearest.is_infinite() {
        assert_eq!(x.status(), ERR_OVERFLOW);
    } else if settings.strict && nearest == 0.0 && !truly_zero {
        assert_eq!(x.status(), ERR_UNDERFLOW);
    } else {
        assert_eq!(x.kind(), if settings.narrow { Kind::Bounded } else { Kind::Flonum }, "{x:?}");
        assert_eq!(x.to_double().to_bits(), nearest.to_bits(), "{x:?} is not {nearest:e}");
    }
}
