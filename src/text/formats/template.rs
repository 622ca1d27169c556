//! One printf conversion, taken apart.

use crate::error::{Cause, Result};
use crate::kinds::positional::FAR;

#[derive(Clone, Copy, Default)]
pub struct Template {
    pub is_left: bool,
    /// What a number that is not negative starts with, or 0.
    pub plus: u8,
    pub is_alternate: bool,
    pub has_zeros: bool,
    pub width: i64,
    pub precision: Option<i64>,
    pub letter: u8,
}

impl Template {
    /// As in C, where a conversion gives none.
    pub const PRECISION: i64 = 6;

    /// `parse`, for `e`, `f` or `g` with no flag, no width and at most two digits of precision.
    #[inline]
    pub fn parse_bare(text: &[u8]) -> Option<Self> {
        let value = |digit: u8| i64::from(digit - b'0');
        let (precision, letter) = match *text {
            [b'%', letter] => (None, letter),
            [b'%', b'.', ones @ b'0'..=b'9', letter] => (Some(value(ones)), letter),
            [b'%', b'.', tens @ b'0'..=b'9', ones @ b'0'..=b'9', letter] => {
                (Some(10 * value(tens) + value(ones)), letter)
            }
            _ => return None,
        };
        matches!(letter | 0x20, b'e'..=b'g').then_some(Self {
            precision,
            letter,
            ..Self::default()
        })
    }

    #[inline]
    pub fn parse(text: &[u8]) -> Result<Self> {
        let wrong = |rest: &[u8]| Cause::Template.at(text.len() - rest.len());
        let [b'%', rest @ ..] = text else { return Err(wrong(text)) };
        let (mut template, mut rest) = (Self::default(), rest);
        while let [flag @ (..b'.' | b'0'), after @ ..] = rest {
            match flag {
                b'-' => template.is_left = true,
                b'+' | b' ' => template.plus = template.plus.max(*flag),
                b'#' => template.is_alternate = true,
                b'0' => template.has_zeros = true,
                _ => break,
            }
            rest = after;
        }
        template.width = count(&mut rest);
        if let [b'.', after @ ..] = rest {
            rest = after;
            template.precision = Some(count(&mut rest));
        }
        match rest {
            [
                letter @ (b'a' | b'b' | b'd'..=b'g' | b'o' | b'x' | b'A' | b'E'..=b'G' | b'X'),
                after @ ..,
            ] => {
                template.letter = *letter;
                if after.is_empty() { Ok(template) } else { Err(wrong(after)) }
            }
            _ => Err(wrong(rest)),
        }
    }
}

/// Takes the decimal digits at the start, of which there may be none.
#[inline]
fn count(text: &mut &[u8]) -> i64 {
    let mut count = 0;
    while let [digit @ b'0'..=b'9', after @ ..] = *text {
        (count, *text) = (FAR.min(10 * count + i64::from(digit - b'0')), after);
    }
    count
}
