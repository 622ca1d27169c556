//! Each entry's description and example. No entry points here, so a program that asks for neither
//! links none of the text.

use super::Procedure;
use super::generated::ENTRIES;
use std::ffi::CStr;
use std::ptr;

/// A line of notice, and then two lines for each entry.
const LINES: &[u8] = include_bytes!("generated/help.txt");

struct Help {
    /// The lines, each ending in a NUL.
    text: [u8; LINES.len()],
    /// Where each line starts, from the second on. The last is the end.
    starts: [u32; 2 * ENTRIES.len() + 1],
}

static HELP: Help = {
    let (mut help, mut line, mut at) = (Help { text: [0; _], starts: [0; _] }, 0, 0);
    while at < LINES.len() {
        if LINES[at] == b'\n' {
            help.starts[line] = at as u32 + 1;
            line += 1;
        } else {
            help.text[at] = LINES[at];
        }
        at += 1;
    }
    assert!(line == help.starts.len());
    help
};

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
