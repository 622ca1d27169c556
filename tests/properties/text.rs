//! Reading and writing.

use crate::operands::*;
use knum::{Answer, Context, Dialect, Number, RoundingMode, Style, Syntax};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, ToPrimitive};
use proptest::prelude::*;
use std::path::Path;

/// The value of text like `-12.5` in a radix, and the weight of its last digit.
fn positional_value(text: &str, radix: u32) -> (BigRational, BigRational) {
    let (whole, fraction) = text.split_once('.').unwrap();
    let unit = BigRational::new(1.into(), BigInt::from(radix).pow(fraction.len()));
    (&unit * BigInt::parse_bytes(format!("{whole}{fraction}").as_bytes(), radix).unwrap(), unit)
}

fn significant_digits(text: &str) -> String {
    text.split('e').next().unwrap().replace(['.', '-'], "").trim_matches('0').to_owned()
}

fn bits(number: Result<Number, knum::Error>) -> u64 {
    number.unwrap().to_f64().unwrap().to_bits()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn exact_numbers_in_every_radix(q in rational(), im in rational(), radix in 2..=36u32) {
        let mut expected = q.numer().to_str_radix(radix);
        if !q.is_integer() {
            expected += &format!("/{}", q.denom().to_str_radix(radix));
        }
        assert_eq!(R7RS.format(&(&q).into(), radix).unwrap(), expected);
        assert_exact(&R7RS.parse(&expected.to_uppercase(), radix).unwrap(), &q);
        assert_double(&R7RS.parse(&format!("#i{expected}"), radix).unwrap(), nearest(&q));
        let z = call("make-rectangular", &[&q.into(), &im.into()]);
        assert_eq!(R7RS.parse(&R7RS.format(&z, radix).unwrap(), radix), Ok(z));
    }

    #[test]
    fn doubles_read_back_in_every_dialect(x in double()) {
        for dialect in [Dialect::R7rs, Dialect::R6rs, Dialect::Kernel, Dialect::T] {
            let ctx = Context::new(dialect);
            let text = ctx.format(&x.into(), 10).unwrap();
            assert_eq!(text.parse::<f64>().unwrap().to_bits(), x.to_bits());
            assert_eq!(significant_digits(&text), significant_digits(zmij::Buffer::new().format(x)));
            assert_eq!(bits(ctx.parse(&text, 10)), x.to_bits());
        }
    }

    #[test]
    fn conversions_agree_with_std(x in double(), places in 0..25usize) {
        let written = |template: String| R7RS.format_number(&x.into(), &template, Style::new()).unwrap();
        assert_eq!(written(format!("%+030.{places}f")), format!("{x:+030.places$}"));
        let (ours, theirs) = (written(format!("%.{places}e")), format!("{x:.places$e}"));
        assert_eq!(ours.split('e').next(), theirs.split('e').next());
        assert_eq!(bits(R7RS.read_number(&ours, Syntax::JSON)), theirs.parse::<f64>().unwrap().to_bits());
        let rounded = R7RS.round_to_places(&x.into(), places as i64, RoundingMode::HalfEven);
        assert_eq!(bits(rounded), format!("{x:.places$}").parse::<f64>().unwrap().to_bits());
        let (read, len) = R7RS.read_number_prefix(&format!("{x:e},"), Syntax::C).unwrap();
        assert_eq!((bits(Ok(read)), len), (x.to_bits(), format!("{x:e}").len()));
    }

    #[test]
    fn a_width_of_24_prints_as_a_float_does(x in proptest::num::f32::NORMAL) {
        let r6rs = Context::new(Dialect::R6rs);
        let args = [&f64::from(x).into(), &10.into(), &24.into()];
        let Ok(Answer::Text(text)) = r6rs.call("number->string", &args) else { panic!() };
        let decimal = text.strip_suffix("|24").unwrap();
        assert_eq!(decimal.parse(), Ok(x));
        assert_eq!(significant_digits(decimal).len(), significant_digits(&format!("{x:e}")).len());
    }

    #[test]
    fn decimals_agree_with_std(whole in "[0-9]{1,25}", fraction in "[0-9]{0,30}", letter in "[esfdlESFDL]", exponent in -360..320) {
        let expected: f64 = format!("{whole}.{fraction}e{exponent}").parse().unwrap();
        let text = format!("{whole}.{fraction}{letter}{exponent}");
        assert_eq!(bits(R7RS.parse(&text, 10)), expected.to_bits());
        let exact = positional_value(&format!("{whole}.{fraction}"), 10).0 * exactly(10.0).pow(exponent);
        assert_exact(&R7RS.parse(&format!("#e{text}"), 10).unwrap(), &exact);
    }

    #[test]
    fn short_literals_read_as_their_parts(n in -99_999..99_999i64, d in 1..9_999i64, re in "[+-]?[0-9]{1,20}(\\.[0-9]{1,22}|e-?[0-9]{1,3})", im in "[+-][0-9]{1,3}\\.[0-9]{1,3}(E\\+?[0-9])?") {
        assert_exact(&R7RS.parse(&format!("{n:+}/{d:03}"), 10).unwrap(), &BigRational::new(n.into(), d.into()));
        let z = R7RS.parse(&format!("{re}{im}i"), 10).unwrap();
        for (part, text) in [("real-part", &re), ("imag-part", &im)] {
            let expected = text.parse::<f64>().unwrap().to_bits();
            assert_eq!([bits(Ok(call(part, &[&z]))), bits(R7RS.parse(text, 10))], [expected; 2]);
        }
        for text in [format!("{n}/0"), format!("{n}/-{d}"), format!("{re}e"), format!("{re}{im}"), format!("{re} ")] {
            assert!(R7RS.parse(&text, 10).is_err(), "{text}");
        }
    }

    #[test]
    fn significant_digits_agree_with_std(x in double(), count in 1..40usize) {
        let args = [&x.into(), &10.into(), &0.into(), &count.into()];
        let Ok(Answer::Text(text)) = Context::new(Dialect::Lispkit).call("number->string", &args) else { panic!() };
        let expected = format!("{x:.*e}", count - 1);
        assert_eq!(significant_digits(&text), significant_digits(&expected));
        assert_eq!(text.parse::<f64>(), expected.parse::<f64>());
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn doubles_in_other_radices_are_shortest(x in double(), im in double(), radix in (2..=36u32).prop_filter("decimal", |&radix| radix != 10)) {
        let text = R7RS.format(&x.into(), radix).unwrap();
        let (value, unit) = positional_value(&text, radix);
        assert_eq!(nearest(&value), x);
        assert_eq!(bits(R7RS.parse(&text, radix)), x.to_bits());
        let coarser = unit * BigInt::from(radix);
        let steps = exactly(x).abs() / &coarser;
        let shorter = [steps.floor(), steps.ceil()].map(|steps| nearest(&(steps * &coarser)));
        assert!(x.fract() == 0.0 || !shorter.contains(&x.abs()), "{text} is not the shortest");
        let z = call("make-rectangular", &[&x.into(), &im.into()]);
        assert_eq!(R7RS.parse(&R7RS.format(&z, radix).unwrap(), radix), Ok(z));
    }

    #[test]
    fn a_distant_digit_breaks_a_tie(x in double(), zeros in 0..3000usize) {
        prop_assume!(x.abs() < f64::MAX);
        let (low, high) = (x.abs(), x.abs().next_up());
        let scale: BigRational = exactly(10.0).pow(1075);
        let digits = ((exactly(low) + exactly(high)) / exactly(2.0) * scale).to_integer();
        let read = |tail: &str| bits(R7RS.parse(&format!("{digits}.{}{tail}e-1075", "0".repeat(zeros)), 10));
        assert_eq!(read("1"), high.to_bits());
        assert_eq!(read("0"), high.to_bits() & !1);
    }
}

/// `KNUM_PARSE_DATA` names a folder of Nigel Tao's parse-number-fxx-test-data, to add to the few
/// lines here in its format: f16, f32 and f64 bits, then the text.
#[test]
fn known_decimals_read_bit_for_bit() {
    let mut data = String::from(
        "- - 0000000000000001 2.4703282292062328e-324\n\
         - - 0000000000000000 2.4703282292062327e-324\n\
         - - 000FFFFFFFFFFFFF 2.2250738585072011e-308\n\
         - - 4340000000000000 9007199254740993\n\
         - - 7FEFFFFFFFFFFFFF 1.7976931348623158e308\n\
         - - 7FF0000000000000 1.7976931348623159e308\n",
    );
    if let Some(folder) = std::env::var_os("KNUM_PARSE_DATA") {
        let paths = Path::new(&folder).read_dir().unwrap().map(|entry| entry.unwrap().path());
        let files =
            paths.filter(|path| path.extension().is_some_and(|extension| extension == "txt"));
        data.extend(files.map(|path| std::fs::read_to_string(path).unwrap()));
        assert!(data.lines().count() > 1000, "no data in {folder:?}");
    }
    for line in data.lines() {
        let [_, _, expected, text] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        // A prefix or the letter `d` takes the scanner, which a plain decimal goes without.
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        for text in
            [format!("#i{text}"), format!("{digits}d{exponent}"), format!("{digits}e{exponent}")]
        {
            assert_eq!(
                bits(R7RS.parse(&text, 10)),
                u64::from_str_radix(expected, 16).unwrap(),
                "{text}"
            );
        }
    }
}
