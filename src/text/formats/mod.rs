//! Numbers as other languages write and read them: bare digits, printf's conversions, and syntaxes
//! that are sets of flags.

mod layout;
mod printf;
mod read;
mod scan;
mod syntax;
mod template;

pub use layout::Layout;
pub use printf::{Style, Wanted, digits, fixed, format, to_text};
pub use read::read;
pub use syntax::Syntax;
