//! Finding an entry by name or by position. A dialect gets its own entry of a name, else the one
//! that no dialect owns, else the first among the other dialects'.

use super::Procedure;
use super::generated::ENTRIES;
use crate::dialect::Dialect;

/// Where each name's entries start, and how many names there are.
const fn starts<const ROOM: usize>(with_unlisted: bool) -> ([u16; ROOM], usize) {
    let (mut starts, mut count, mut index) = ([0; ROOM], 0, 0);
    while index < ENTRIES.len() {
        let entry = &ENTRIES[index];
        let is_first = index == 0 || !entry.has_name_of(&ENTRIES[index - 1]);
        if is_first && (with_unlisted || entry.is_listed) {
            if count < ROOM {
                starts[count] = index as u16;
            }
            count += 1;
        }
        index += 1;
    }
    (starts, count)
}

static EVERY_NAME: [u16; starts::<0>(true).1] = starts(true).0;
static LISTED_NAMES: [u16; starts::<0>(false).1] = starts(false).0;

fn names(dialect: Dialect) -> &'static [u16] {
    if dialect.policy().lists_every_name { &EVERY_NAME } else { &LISTED_NAMES }
}

fn choose(dialect: Dialect, start: u16) -> &'static Procedure {
    let entries = &ENTRIES[usize::from(start)..];
    let mut namesakes = entries.iter().take_while(|entry| entry.name == entries[0].name);
    namesakes.find(|entry| entry.is_preferred_by(dialect)).unwrap_or(&entries[0])
}

pub fn name_count(dialect: Dialect) -> usize {
    names(dialect).len()
}

/// In order of name, one entry for each.
pub fn at(dialect: Dialect, index: usize) -> Option<&'static Procedure> {
    names(dialect).get(index).map(|&start| choose(dialect, start))
}

pub fn find(dialect: Dialect, name: &[u8]) -> Option<&'static Procedure> {
    let fold = dialect.policy().names_ignore_case;
    let wanted = || name.iter().map(|byte| if fold { byte.to_ascii_lowercase() } else { *byte });
    let order =
        |&start: &u16| ENTRIES[usize::from(start)].name.to_bytes().iter().copied().cmp(wanted());
    EVERY_NAME.binary_search_by(order).ok().map(|index| choose(dialect, EVERY_NAME[index]))
}
