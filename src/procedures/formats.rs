//! The entries that read, write and round as other languages do, and take their options by name.

use super::strings;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::positional::{FAR, RoundingMode};
use crate::text::formats::{self, Style, Syntax};
use crate::tower::{operand, places};
use crate::value::Value;

pub fn format(ctx: &Context, args: &[Value]) -> Result<Value> {
    match args.get(1) {
        Some(template) => {
            formats::to_text(ctx, &args[0], operand::text(template, 1)?, &Style::new())
        }
        None => formats::to_text(ctx, &args[0], b"%f", &Style::new().shortest()),
    }
}

pub fn round(ctx: &Context, args: &[Value]) -> Result<Value> {
    operand::real(ctx, &args[0], 0)?;
    let count = operand::exact_integer(&args[1], 1)?;
    let count = count.to_small().unwrap_or(if count.is_negative() { -FAR } else { FAR });
    let mode = match args.get(2) {
        Some(name) => {
            RoundingMode::from_name(operand::text(name, 2)?).ok_or(Cause::UnknownMode.at(2))?
        }
        None => RoundingMode::HalfEven,
    };
    places::round(ctx, &args[0], count, mode)
}

pub fn read(ctx: &Context, args: &[Value]) -> Result<Value> {
    let text = strings::text_to_read(&args[0])?;
    let syntax = match args.get(1) {
        Some(name) => {
            Syntax::from_name(operand::text(name, 1)?).ok_or(Cause::UnknownSyntax.at(1))?
        }
        None => Syntax::JSON,
    };
    let is_exact = args.get(2).map_or(Ok(false), |flag| operand::boolean(flag, 2))?;
    match formats::read(ctx, text, if is_exact { syntax.exact() } else { syntax }, false) {
        Err(error) if error.cause() == Cause::Syntax => Ok(false.into()),
        result => result.map(|(value, _)| value),
    }
}
