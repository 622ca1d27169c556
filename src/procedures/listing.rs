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
        [first, rest @ ..] => first.len() + count(rest),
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

type Entry = &'static Procedure;

struct Listing {
    entries: [Entry; CAPACITY],
    len: usize,
}

static LISTINGS: [OnceLock<Listing>; Dialect::ALL.len()] = [const { OnceLock::new() }; _];

impl Listing {
    fn of(dialect: Dialect) -> Self {
        let others = Dialect::ALL.into_iter().filter(|&other| other != dialect);
        let sources = [chapters::of(dialect), chapters::unowned(dialect)];
        let (mut entries, mut len) = ([&chapters::of(dialect)[0][0]; CAPACITY], 0);
        for procedure in
            sources.into_iter().chain(others.map(chapters::of)).flatten().copied().flatten()
        {
            // The first entry of a name stays.
            if let Err(place) =
                entries[..len].binary_search_by(|entry| entry.name.cmp(procedure.name))
            {
                entries.copy_within(place..len, place + 1);
                entries[place] = procedure;
                len += 1;
            }
        }
        Self { entries, len }
    }
}

/// In order of name, one entry for each.
pub fn listing(dialect: Dialect) -> &'static [Entry] {
    let listing = LISTINGS[dialect as usize].get_or_init(|| Listing::of(dialect));
    &listing.entries[..listing.len]
}

pub fn find(dialect: Dialect, name: &[u8]) -> Option<Entry> {
    let fold = dialect.policy().names_ignore_case;
    let wanted = || name.iter().map(|byte| if fold { byte.to_ascii_lowercase() } else { *byte });
    let entries = listing(dialect);
    let order = |entry: &Entry| entry.name.to_bytes().iter().copied().cmp(wanted());
    entries.binary_search_by(order).ok().map(|index| entries[index])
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
