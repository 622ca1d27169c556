//! Every call that can be made from a pool of values.

use super::call::{Argument, Call};
use super::export::{Export, Role};
use super::library::{Entry, Number, Settings};
use super::script::Scope;
use knum::Dialect;
use std::rc::Rc;

const INTEGERS: &[i64] = &[1, 0, -1, i64::MIN, i64::MAX, 64, 2, 63, -64, 1 << 40, 1100];
const DOUBLES: &[f64] =
    &[1.0, 2.5, 0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, -5e-324, -3.0];
const SINGLES: &[f32] = &[1.0, 0.1, -0.0, f32::NAN, f32::NEG_INFINITY, f32::MAX, 1e-45];
#[rustfmt::skip]
const TEXTS: &[&str] = &[
    "12", "+", "t", "", "-123456789012345678901234567890/7", "1.5e300", "#e1.25e-30", "#i1/3", "1e400",
    "#e1e400@1", "1/2+3/4i", "2@1", "+inf.0-nan.0i", "#e-infinity", "1.1|10", "#x#e.8", "1/0", "1\0",
    "#e1e99999999999", "0.1e-99999999999999999999999", "é",
    "%d", "%#+30.40x", "%030.25e", "%.400f", "%-9g", "%.20a", "%.99999999999g", "%99999999999f", " 0x1.8p-9",
    "1_000_000_000_000_000_000_000.5", "0xffffffffffffffffff", "0.1f0+1l-9i", "1l999999999999999", "1|99999999999",
];
/// The five fields of a `knum_style`, and a sixth to fill the last word.
const STYLES: &[[u32; 6]] = &[[0; 6], [6, 1, 0x202f, 2, 0x2c, 0]];

/// Plain integers, then binary forms of each boxed kind.
#[rustfmt::skip]
const BYTES: &[&[u8]] = &[
    &[1, 2], &[], &[0x80; 9], &[0xff; 40], &[0; 40],
    b"\x01i\x09\0\0\0\0\0\0\0abcdefghi", b"\x01i\xff\xff\xff\xff\xff\xff\xff\xffa", b"\x01fabcdefgh",
    b"\x01r\x09\0\0\0\0\0\0\0bcdefghij\x09\0\0\0\0\0\0\0defghijkl", b"\x01cabcdefghijklmnop",
    b"\x01z\x09\0\0\0\0\0\0\0abcdefghi\x01\0\0\0\0\0\0\0\x07\x01\0\0\0\0\0\0\0a\x05\0\0\0\0\0\0\0bcdef",
    b"\x01bbbbbbbbbaaaaaaaacccccccc\x01", b"\x01sabcd", b"\x01psabcdsefgh",
    b"\x01l\x40\0\0\0\0\0\0\0\x01abcdef\0\0\x01\0\0\0\0\0\0\0abcdefg\xff",
    b"\x01pl\x64\0\0\0\0\0\0\0\x03l\x64\0\0\0\0\0\0\0\x04", b"\x01labcdefgh\x02",
];
const LIMBS: &[&[u64]] = &[&[1, 2, 3], &[], &[5, 0], &[u64::MAX], &[0, 1, 0]];

/// The tuples whose item at each position is an index below that position's size.
fn tuples(sizes: Vec<usize>) -> impl Iterator<Item = Vec<usize>> {
    (0..sizes.iter().product()).map(move |mut rest: usize| {
        let digit = |size: &usize| {
            let index = rest % size;
            rest /= size;
            index
        };
        sizes.iter().map(digit).collect()
    })
}

/// Values, the most telling first: long argument lists draw on only the start of the pool.
pub struct Pool {
    /// The argument lists of each length.
    lists: Vec<Vec<Rc<[Number]>>>,
    values: Vec<Number>,
    most_tuples: usize,
    entry: Entry,
}

impl Pool {
    /// No function is given more than about `most_tuples` tuples of one length.
    pub fn new(sources: &[&str], most_tuples: usize) -> Self {
        let scope = Scope::new(Settings::of(Dialect::R7rs));
        let values = sources.iter().map(|source| scope.value(source)).collect();
        let mut pool = Self { lists: vec![], values, most_tuples, entry: scope.entry("floor/") };
        for length in 0..=5 {
            let list = |tuple: Vec<usize>| tuple.iter().map(|&i| pool.values[i].clone()).collect();
            pool.lists.push(tuples(vec![pool.width(length); length]).map(list).collect());
        }
        pool
    }

    /// How many of the values a tuple of this length draws on.
    fn width(&self, length: usize) -> usize {
        let fits = |width: &usize| width.pow(length as u32) <= self.most_tuples;
        (1..=self.values.len()).rfind(fits).unwrap()
    }

    fn choices(&self, role: Role, handles: usize) -> Vec<Argument> {
        let words = |words: &[i64]| words.iter().copied().map(Argument::Word).collect();
        let bytes = |bytes: &[u8]| Argument::Bytes(bytes.into());
        match role {
            Role::Handle | Role::Place | Role::Taken => {
                self.values[..self.width(handles)].iter().cloned().map(Argument::Handle).collect()
            }
            Role::Handles => self.lists[..4].concat().into_iter().map(Argument::List).collect(),
            Role::Text => TEXTS.iter().map(|text| bytes(text.as_bytes())).collect(),
            Role::Bytes => BYTES.iter().copied().map(bytes).collect(),
            Role::Limbs => LIMBS.iter().map(|&limbs| Argument::Limbs(limbs.into())).collect(),
            Role::Entry => vec![Argument::Entry(self.entry)],
            Role::Integer => words(INTEGERS),
            Role::Radix => words(&[10, 2, 3, 36]),
            Role::Flags => words(&[1, 0, 2, 3]),
            Role::Cycle => words(&[0, 1, 2]),
            Role::Enum => words(&[0, 5, -14]),
            Role::Rounding => words(&[0, 3]),
            Role::Wanted => words(&[0, 1, 2]),
            // C's, Python's read exactly, and Lua's.
            Role::Syntax => words(&[78461, 8127 | 1 << 18, 131711]),
            Role::Style => {
                let pair = |fields: &[u32]| u64::from(fields[0]) | u64::from(fields[1]) << 32;
                STYLES
                    .iter()
                    .map(|style| Argument::Limbs(style.chunks(2).map(pair).collect()))
                    .collect()
            }
            Role::Double => DOUBLES.iter().copied().map(Argument::Double).collect(),
            Role::Single => SINGLES.iter().map(|x| Argument::Word(x.to_bits().into())).collect(),
            _ => unreachable!("{role:?} is not an argument"),
        }
    }

    pub fn export_calls(&self, export: &'static Export) -> impl Iterator<Item = Call> + use<> {
        let is_handle = |role: &Role| matches!(role, Role::Handle | Role::Place | Role::Taken);
        let handles = export.argument_roles().filter(is_handle).count();
        let choices: Vec<_> =
            export.argument_roles().map(|role| self.choices(role, handles)).collect();
        tuples(choices.iter().map(Vec::len).collect()).map(move |tuple| {
            Call::new(export, choices.iter().zip(tuple).map(|(all, i)| all[i].clone()).collect())
        })
    }
}

/// The entry on each list of a length that it takes; up to three for one that takes any number.
pub fn table_calls(pool: &Pool, entry: Entry) -> impl Iterator<Item = Call> {
    let [least, most] = entry.arity();
    let most = if most < pool.lists.len() { most } else { 3 };
    pool.lists[least..=most].iter().flatten().map(move |items| Call::apply(entry, items.clone()))
}
