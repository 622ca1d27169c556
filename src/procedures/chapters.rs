//! Which tables make up each dialect. Where two of them have one name, the earlier wins.

use super::{
    Procedure, bitwise, elementary, equivalence, fixnum, flonum, integers, kernel, random, scheme,
    strings, t,
};
use crate::dialect::Dialect;

type Chapters = &'static [&'static [Procedure]];

#[rustfmt::skip]
static R7RS: Chapters = &[
    scheme::COMMON,
    scheme::R7RS,
    strings::PLAIN,
    elementary::COMMON,
    elementary::POLAR,
];

#[rustfmt::skip]
static R6RS: Chapters = &[
    scheme::COMMON,
    scheme::R6RS,
    strings::R6RS,
    bitwise::COMMON,
    bitwise::R6RS,
    fixnum::COMMON,
    fixnum::R6RS,
    flonum::COMMON,
    flonum::R6RS,
    elementary::COMMON,
    elementary::POLAR,
    elementary::R6RS,
];

#[rustfmt::skip]
static KAWA: Chapters = &[
    scheme::COMMON,
    scheme::R7RS,
    scheme::R6RS,
    strings::PLAIN,
    elementary::COMMON,
    elementary::POLAR,
    elementary::HYPERBOLIC,
];

#[rustfmt::skip]
static LISPKIT: Chapters = &[
    scheme::COMMON,
    scheme::R7RS,
    scheme::LISPKIT,
    strings::LISPKIT,
    bitwise::COMMON,
    bitwise::LISPKIT,
    fixnum::COMMON,
    fixnum::LISPKIT,
    flonum::COMMON,
    flonum::LISPKIT,
    random::LISPKIT,
    elementary::COMMON,
    elementary::POLAR,
    elementary::LISPKIT,
];

#[rustfmt::skip]
static KERNEL: Chapters = &[
    kernel::PROCEDURES,
    strings::PLAIN,
    elementary::COMMON,
];

#[rustfmt::skip]
static T: Chapters = &[
    t::PROCEDURES,
    bitwise::T,
    elementary::COMMON,
    elementary::T,
];

pub const fn of(dialect: Dialect) -> Chapters {
    match dialect {
        Dialect::R7rs => R7RS,
        Dialect::R6rs => R6RS,
        Dialect::Kawa => KAWA,
        Dialect::Lispkit => LISPKIT,
        Dialect::Kernel => KERNEL,
        Dialect::T => T,
    }
}

/// Names that a dialect does not own, but finds before any other dialect's.
pub const fn unowned(dialect: Dialect) -> Chapters {
    static SCHEME: Chapters = &[equivalence::SCHEME, integers::UNOWNED, elementary::UNOWNED];
    static KERNEL: Chapters =
        &[equivalence::KERNEL, equivalence::SCHEME, integers::UNOWNED, elementary::UNOWNED];
    if matches!(dialect, Dialect::Kernel) { KERNEL } else { SCHEME }
}
