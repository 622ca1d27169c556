//! `std`'s formatting traits.

use super::{Number, vector};
use crate::context::{Context, DEFAULT};
use crate::dialect::Dialect;
use crate::error::Result;
use crate::kinds::real::Real;
use crate::text::formats::{self, Text};
use crate::tower::operand;
use crate::value::{Value, View};
use std::fmt::{self, Alignment, Formatter, Write};

/// Only Kernel can spell its special values.
static KERNEL: Context = Context::new(Dialect::Kernel);

/// `x` with `places` digits after the point, rounded once, ties to even.
fn fixed(x: Real, radix: u32, places: usize) -> Result<String> {
    if !x.is_finite() {
        return DEFAULT.format(&x.sign_like().into(), radix);
    }
    let mut text = Text::new(&DEFAULT.meter);
    formats::fixed(&DEFAULT, x, radix, places as i64, &mut text)?;
    vector::string(&text.bytes)
}

fn spell(number: &Number, radix: u32, places: Option<usize>) -> Result<String> {
    if matches!(number.0.view(), View::Special(_)) {
        return KERNEL.format(number, 10);
    }
    let Some(places) = places else { return DEFAULT.format(number, radix) };
    match operand::number(&number.0, 0)? {
        operand::Number::Real(x) => fixed(x.point, radix, places),
        operand::Number::Complex(z) => {
            let (re, im) = (fixed(z.re, radix, places)?, fixed(z.im, radix, places)?);
            let plus = if im.starts_with(['+', '-']) { "" } else { "+" };
            Ok(format!("{re}{plus}{im}i"))
        }
    }
}

fn is_finite_real(value: &Value) -> bool {
    operand::real(&DEFAULT, value, 0).is_ok_and(|x| x.point.is_finite())
}

/// Fills to the width. `Formatter::pad` would also cut the text at the precision.
fn pad(text: &str, out: &mut Formatter<'_>) -> fmt::Result {
    let (room, fill) = (out.width().unwrap_or(0).saturating_sub(text.len()), out.fill());
    let before = match out.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => room / 2,
        _ => room,
    };
    (0..before).try_for_each(|_| out.write_char(fill))?;
    out.write_str(text)?;
    (before..room).try_for_each(|_| out.write_char(fill))
}

/// Only digits change case, so not `+inf.0`, `+nan.0`, `i` or Kernel's names.
fn spell_in_capitals(number: &Number, radix: u32, places: Option<usize>) -> Result<String> {
    let text = spell(number, radix, places)?;
    if matches!(number.0.view(), View::Special(_)) {
        return Ok(text);
    }
    Ok(text.to_ascii_uppercase().replace("INF", "inf").replace("NAN", "nan").replace('I', "i"))
}

fn write(number: &Number, text: &str, prefix: &str, out: &mut Formatter<'_>) -> fmt::Result {
    if is_finite_real(&number.0) {
        return out.pad_integral(!text.starts_with('-'), prefix, text.trim_start_matches('-'));
    }
    let plus = if out.sign_plus() && !text.starts_with(['+', '-', '#']) { "+" } else { "" };
    pad(&[plus, text].concat(), out)
}

macro_rules! radix_formats {
    ($($format:ident: $spell:ident, $radix:literal, $prefix:literal;)*) => {$(
        impl fmt::$format for Number {
            fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
                let text = $spell(self, $radix, out.precision()).map_err(|_| fmt::Error)?;
                write(self, &text, $prefix, out)
            }
        }
    )*};
}

radix_formats! {
    Display: spell, 10, "";
    Debug: spell, 10, "";
    Binary: spell, 2, "0b";
    Octal: spell, 8, "0o";
    LowerHex: spell, 16, "0x";
    UpperHex: spell_in_capitals, 16, "0x";
}
