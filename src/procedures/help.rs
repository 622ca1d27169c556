//! Each entry's description, example and C function. No entry points here, so a program that does
//! not ask links none of the text, and loading the library relocates nothing for it.

use super::Procedure;
use super::generated::DECLARED;
use super::listing::{COUNT, ENTRIES};
use std::ffi::CStr;
use std::ptr;

/// A line of notice, and then two lines for each declared entry.
const LINES: &[u8] = include_bytes!("generated/help.txt");

/// The lines of the entries that are kept.
struct Help<const ROOM: usize> {
    /// Each ends in a NUL.
    text: [u8; ROOM],
    /// Where each starts, and the end.
    starts: [u32; 2 * COUNT + 1],
}

/// Given no room, it only measures.
const fn gather<const ROOM: usize>() -> Help<ROOM> {
    let mut help = Help { text: [0; _], starts: [0; _] };
    let (mut bytes, mut line, mut kept, mut len) = (LINES, 0, 0, 0);
    while let [byte, rest @ ..] = bytes {
        if line > 0 && DECLARED[(line - 1) / 2].is_kept {
            len += 1;
            if *byte == b'\n' {
                kept += 1;
                help.starts[kept] = len as u32;
            } else if len < ROOM {
                help.text[len - 1] = *byte;
            }
        }
        line += (*byte == b'\n') as usize;
        bytes = rest;
    }
    assert!(kept == 2 * COUNT);
    help
}

static HELP: Help<{ gather::<0>().starts[2 * COUNT] as usize }> = gather();

/// The kept entries' functions, each with a NUL, where each starts, and the end.
const fn gather_functions<const ROOM: usize>() -> ([u8; ROOM], [u16; COUNT + 1]) {
    let (mut text, mut starts, mut entries, mut kept) = ([0; _], [0; _], DECLARED, 0);
    while let [entry, rest @ ..] = entries {
        if entry.is_kept {
            let (name, start) = (entry.function.to_bytes_with_nul(), starts[kept] as usize);
            if ROOM > 0 {
                text.split_at_mut(start).1.split_at_mut(name.len()).0.copy_from_slice(name);
            }
            kept += 1;
            starts[kept] = (start + name.len()) as u16;
        }
        entries = rest;
    }
    (text, starts)
}

static FUNCTIONS: ([u8; gather_functions::<0>().1[COUNT] as usize], [u16; COUNT + 1]) =
    gather_functions();

impl Procedure {
    pub fn function(&'static self) -> &'static CStr {
        let (text, starts) = &FUNCTIONS;
        CStr::from_bytes_until_nul(&text[starts[self.index()].into()..]).unwrap_or_default()
    }

    pub fn description(&'static self) -> &'static CStr {
        self.help_line(0)
    }

    pub fn example(&'static self) -> &'static CStr {
        self.help_line(1)
    }

    fn help_line(&'static self, which: usize) -> &'static CStr {
        CStr::from_bytes_until_nul(&HELP.text[HELP.starts[2 * self.index() + which] as usize..])
            .unwrap_or_default()
    }

    fn index(&'static self) -> usize {
        (ptr::from_ref(self).addr() - ENTRIES.as_ptr().addr()) / size_of::<Self>()
    }
}
