//! Finding an entry by name or by position. A dialect gets its own entry of a name, else the one
//! that no dialect owns, else the first among the other dialects'. If the build has left that one
//! out, the dialect lacks the name: a namesake would give other answers.
//!
//! `DECLARED` is read only while compiling, so an entry that is left out links none of its code.

use super::Procedure;
use super::generated::DECLARED;
use crate::dialect::Dialect;

/// For each declared entry and for the end, how many before it are kept.
const PLACES: [u16; DECLARED.len() + 1] = {
    let (mut places, mut index) = ([0; _], 0);
    while index < DECLARED.len() {
        places[index + 1] = places[index] + DECLARED[index].is_kept as u16;
        index += 1;
    }
    places
};
pub(super) const COUNT: usize = PLACES[DECLARED.len()] as usize;

pub(super) static ENTRIES: [Procedure; COUNT] = {
    let (mut entries, mut index) = ([DECLARED[0].built(); _], 0);
    while index < DECLARED.len() {
        if DECLARED[index].is_kept {
            entries[PLACES[index] as usize] = DECLARED[index].built();
        }
        index += 1;
    }
    entries
};

/// Whether each declared entry is the last of its name.
const ENDS_NAME: [bool; DECLARED.len()] = {
    let (mut ends, mut index) = ([true; _], 1);
    while index < DECLARED.len() {
        ends[index - 1] = !DECLARED[index].has_name_of(&DECLARED[index - 1]);
        index += 1;
    }
    ends
};

/// A dialect's entries, as places in `ENTRIES`: those that it lists and then the rest, each in
/// order of name.
#[derive(Clone, Copy)]
struct Names {
    places: [u16; COUNT],
    listed: u16,
    count: u16,
}

impl Names {
    const NONE: Self = Self { places: [0; _], listed: 0, count: 0 };

    const fn append(&mut self, dialect: Dialect, listed: bool) {
        let (mut chosen, mut index) = (0, 0);
        while index < DECLARED.len() {
            if DECLARED[index].is_preferred_by(dialect)
                && !DECLARED[chosen].is_preferred_by(dialect)
            {
                chosen = index;
            }
            index += 1;
            if ENDS_NAME[index - 1] {
                let entry = &DECLARED[chosen];
                if entry.is_kept && listed == (entry.is_listed || dialect.policy().lists_every_name)
                {
                    self.places[self.count as usize] = PLACES[chosen];
                    self.count += 1;
                }
                chosen = index;
            }
        }
    }

    fn listed(&self) -> &[u16] {
        &self.places[..self.listed.into()]
    }

    fn unlisted(&self) -> &[u16] {
        &self.places[self.listed.into()..self.count.into()]
    }
}

/// By the dialect's code.
static NAMES: [Names; Dialect::ALL[Dialect::ALL.len() - 1] as usize + 1] = {
    let (mut all, mut dialects) = ([Names::NONE; _], Dialect::ALL.as_slice());
    while let [dialect, rest @ ..] = dialects {
        let names = &mut all[*dialect as usize];
        names.append(*dialect, true);
        names.listed = names.count;
        names.append(*dialect, false);
        dialects = rest;
    }
    all
};

/// The first `N` of the entries that the dialects own, in order of dialect and then of name.
const fn gather_own<const N: usize>() -> ([u16; N], [u16; NAMES.len() + 1]) {
    let (mut places, mut ends, mut dialects) = ([0; N], [0; _], Dialect::ALL.as_slice());
    let mut count = 0;
    while let [dialect, rest @ ..] = dialects {
        let (names, mut index) = (&NAMES[*dialect as usize], 0);
        ends[*dialect as usize] = count as u16;
        while index < names.listed as usize {
            if ENTRIES[names.places[index] as usize].is_own(*dialect) {
                if count < N {
                    places[count] = names.places[index];
                }
                count += 1;
            }
            index += 1;
        }
        ends[*dialect as usize + 1] = count as u16;
        dialects = rest;
    }
    (places, ends)
}

/// Where each dialect's own entries start in `OWN`, and where the last one's end.
static OWN_STARTS: [u16; NAMES.len() + 1] = gather_own::<0>().1;
static OWN: [u16; OWN_STARTS[NAMES.len()] as usize] = gather_own().0;

fn entry(place: &u16) -> &'static Procedure {
    &ENTRIES[usize::from(*place)]
}

pub fn name_count(dialect: Dialect) -> usize {
    NAMES[dialect as usize].listed.into()
}

/// In order of name, one entry for each.
pub fn at(dialect: Dialect, index: usize) -> Option<&'static Procedure> {
    NAMES[dialect as usize].listed().get(index).map(entry)
}

/// `at`, among the dialect's own entries.
pub fn own_at(dialect: Dialect, index: usize) -> Option<&'static Procedure> {
    let [start, end] = [0, 1].map(|next| usize::from(OWN_STARTS[dialect as usize + next]));
    OWN[start..end].get(index).map(entry)
}

pub fn find(dialect: Dialect, name: &[u8]) -> Option<&'static Procedure> {
    let (names, fold) = (&NAMES[dialect as usize], dialect.policy().names_ignore_case);
    let wanted = || name.iter().map(|byte| if fold { byte.to_ascii_lowercase() } else { *byte });
    let order = |place: &u16| {
        let name = entry(place).padded_name().iter().copied();
        name.take_while(|&byte| byte != 0).cmp(wanted())
    };
    let search = |places: &[u16]| Some(entry(&places[places.binary_search_by(order).ok()?]));
    search(names.listed()).or_else(|| search(names.unlisted()))
}
