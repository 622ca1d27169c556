//! Each entry's description and example. No entry points here, so a program that asks for neither
//! links none of the text.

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

impl Procedure {
    pub fn description(&'static self) -> &'static CStr {
        self.help_line(0)
    }

    pub fn example(&'static self) -> &'static CStr {
        self.help_line(1)
    }

    fn help_line(&'static self, which: usize) -> &'static CStr {
        let index = (ptr::from_ref(self).addr() - ENTRIES.as_ptr().addr()) / size_of::<Self>();
        CStr::from_bytes_until_nul(&HELP.text[HELP.starts[2 * index + which] as usize..])
            .unwrap_or_default()
    }
}
