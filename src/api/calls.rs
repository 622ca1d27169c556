//! Text and procedures under a context's dialect and limits.

use super::{Number, vector};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::procedures;
use crate::text::{self, Buffer, Format};
use crate::tower::nary::List;
use crate::value::{Value, View};

/// What a procedure returns.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// One number.
    Number(Number),
    /// Two, such as a quotient and a remainder.
    Pair(Number, Number),
    /// A predicate's.
    Boolean(bool),
    /// `number->string`'s.
    Text(String),
}

impl Answer {
    /// The one number, or a type error.
    pub fn into_number(self) -> Result<Number> {
        match self {
            Self::Number(number) => Ok(number),
            _ => Err(Cause::NotNumber.into()),
        }
    }
}

fn string(text: &[u8]) -> Result<String> {
    let mut bytes = vector::with_capacity(text.len())?;
    bytes.extend_from_slice(text);
    String::from_utf8(bytes).map_err(|_| Cause::Encoding.into())
}

impl Context {
    /// Reads a number in the dialect's notation, in a radix from 2 to 36.
    pub fn parse(&self, text: &str, radix: u32) -> Result<Number> {
        text::read(self, text.as_bytes(), radix).map(Number)
    }

    /// Writes a number in the dialect's notation, in a radix from 2 to 36.
    pub fn format(&self, number: &Number, radix: u32) -> Result<String> {
        let mut buffer = Buffer::new(&self.meter);
        text::write(self, &number.0, Format::radix(radix), &mut buffer)?;
        string(&buffer)
    }

    /// Applies the procedure or constant of that name: the dialect's own, else another dialect's.
    /// An unknown name is [`Status::Invalid`](crate::Status::Invalid), and a procedure that makes a
    /// condition returns it as the error.
    pub fn call(&self, name: &str, args: &[&Number]) -> Result<Answer> {
        let procedure =
            procedures::find(self.dialect(), name.as_bytes()).ok_or(Cause::UnknownName)?;
        let mut values = vector::with_capacity::<Value>(args.len())?;
        values.extend(args.iter().map(|number| number.0.clone()));
        let [first, second] = procedure.apply(self, List::new(&values, 0)?)?;
        match first.view() {
            View::Boolean(truth) => Ok(Answer::Boolean(truth)),
            View::Text(text) => string(text).map(Answer::Text),
            View::Object => Err(first.to_error().unwrap_or(Cause::NotNumber.into())),
            _ if procedure.result_count() == 2 => Ok(Answer::Pair(Number(first), Number(second))),
            _ => Ok(Answer::Number(Number(first))),
        }
    }
}
