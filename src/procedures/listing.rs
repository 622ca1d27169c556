//! Every name that a dialect can reach: its own, then those that no dialect owns, then those it
//! borrows from the others.
//!
//! A listing is sorted on first use, in static storage, so that nothing here allocates.

use super::{Procedure, chapters};
use crate::dialect::Dialect;
use std::ptr;
use std::sync::OnceLock;

const fn count(tables: &[&[Procedure]]) -> usize {
    match tables {
        [] => 0,
        [first, rest @ ..] => {
            assert!(first.len() <= 1 << u8::BITS, "an entry's row is a byte");
            first.len() + count(rest)
        }
    }
}

/// No dialect has more entries to choose from than this.
const CAPACITY: usize = {
    let (mut total, mut index) = (0, 0);
    while index < Dialect::ALL.len() {
        let dialect = Dialect::ALL[index];
        total += count(chapters::of(dialect)) + count(chapters::unowned(dialect));
        index += 1;
    }
    total
};

/// A dialect, a table of its own or after those an unowned one, and a row. References would make
/// the library 20 KB longer, as an empty `OnceLock` is not all zeros.
#[derive(Clone, Copy)]
struct Entry([u8; 3]);

impl Entry {
    fn procedure(self) -> &'static Procedure {
        let [dialect, table, row] = self.0.map(usize::from);
        let (own, unowned) =
            (chapters::of(Dialect::ALL[dialect]), chapters::unowned(Dialect::ALL[dialect]));
        &own.get(table).unwrap_or_else(|| &unowned[table - own.len()])[row]
    }
}

struct Listing {
    entries: [Entry; CAPACITY],
    len: usize,
}

static LISTINGS: [OnceLock<Listing>; Dialect::ALL.len()] = [const { OnceLock::new() }; _];

impl Listing {
    fn of(dialect: Dialect) -> Self {
        let others = Dialect::ALL.into_iter().filter(|&other| other != dialect);
        let (mut entries, mut len) = ([Entry([0; 3]); CAPACITY], 0);
        for source in [dialect].into_iter().chain(others) {
            let unowned = if source == dialect { chapters::unowned(dialect) } else { &[] };
            for (table, rows) in (0..).zip(chapters::of(source).iter().chain(unowned)) {
                for (row, procedure) in (0..=u8::MAX).zip(*rows) {
                    // The first entry of a name stays.
                    let by_name = |entry: &Entry| entry.procedure().name.cmp(procedure.name);
                    if let Err(place) = entries[..len].binary_search_by(by_name) {
                        entries.copy_within(place..len, place + 1);
                        entries[place] = Entry([source as u8, table, row]);
                        len += 1;
                    }
                }
            }
        }
        Self { entries, len }
    }
}

fn entries(dialect: Dialect) -> &'static [Entry] {
    let listing = LISTINGS[dialect as usize].get_or_init(|| Listing::of(dialect));
    &listing.entries[..listing.len]
}

pub fn name_count(dialect: Dialect) -> usize {
    entries(dialect).len()
}

/// In order of name, one entry for each.
pub fn at(dialect: Dialect, index: usize) -> Option<&'static Procedure> {
    entries(dialect).get(index).map(|entry| entry.procedure())
}

pub fn find(dialect: Dialect, name: &[u8]) -> Option<&'static Procedure> {
    let fold = dialect.policy().names_ignore_case;
    let wanted = || name.iter().map(|byte| if fold { byte.to_ascii_lowercase() } else { *byte });
    let order = |entry: &Entry| entry.procedure().name.to_bytes().iter().copied().cmp(wanted());
    at(dialect, entries(dialect).binary_search_by(order).ok()?)
}

/// Whether the procedure is in the dialect's own manual.
pub fn is_own(dialect: Dialect, procedure: &Procedure) -> bool {
    let is_listed =
        find(dialect, procedure.name.to_bytes()).is_some_and(|entry| ptr::eq(entry, procedure));
    is_listed
        && chapters::of(dialect)
            .iter()
            .any(|table| table.as_ptr_range().contains(&ptr::from_ref(procedure)))
}
