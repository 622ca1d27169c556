//! The portable binary form of a number. docs/binary.md defines it, and every later release must
//! read it.

mod read;
mod write;

pub use read::read;
pub use write::Encoding;

use crate::kinds::integer::ByteFormat;
use crate::limbs::floating::Span;
use crate::value::Special;

const VERSION: u8 = 1;

const INTEGER: u8 = b'i';
const RATIO: u8 = b'r';
const EXACT_COMPLEX: u8 = b'z';
const FLONUM: u8 = b'f';
const INEXACT_COMPLEX: u8 = b'c';
const BOUNDED: u8 = b'b';
const SINGLE: u8 = b's';
const LONG: u8 = b'l';
const FLOAT_COMPLEX: u8 = b'p';
/// A long float's classes after 0, which is that of an ordinary one.
const OTHER_ORDERS: [i64; 3] = [Span::ZERO, Span::INFINITE, Span::NAN];
const SPECIALS: [Special; 4] =
    [Special::PositiveInfinity, Special::NegativeInfinity, Special::NoPrimary, Special::Undefined];

fn tag_of(special: Special) -> u8 {
    match special {
        Special::PositiveInfinity => b'+',
        Special::NegativeInfinity => b'-',
        Special::NoPrimary => b'n',
        Special::Undefined => b'u',
    }
}

const TWOS_COMPLEMENT: ByteFormat = ByteFormat { signed: true, big_endian: false };
