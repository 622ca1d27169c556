//! What the shared library does not import, it cannot call.

use crate::c;

/// Parts of the names of C functions that read the locale, handle signals or start threads.
#[rustfmt::skip]
const FORBIDDEN: &[&str] = &[
    "locale", "langinfo", "strto", "printf", "scanf", "ctype", "tolower", "toupper", "strcasecmp",
    "sigaction", "signal", "sigaltstack", "pthread_create", "fesetround", "fesetenv",
];

#[test]
fn the_library_cannot_see_the_locale_or_handle_a_signal() {
    let imports = c::dynamic_symbols("--undefined-only");
    assert!(imports.contains("malloc"));
    let is_forbidden = |line: &&str| FORBIDDEN.iter().any(|part| line.contains(part));
    assert_eq!(imports.lines().filter(is_forbidden).collect::<Vec<_>>(), [""; 0]);
}
