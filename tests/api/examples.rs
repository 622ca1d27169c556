//! The catalogue's examples, through the methods.

use crate::{R7RS, number};
use knum::{Error, Number};
use std::cmp::Ordering;

/// A result, as the catalogue writes it.
trait Written {
    fn written(self) -> String;
}

impl Written for Number {
    fn written(self) -> String {
        self.to_string()
    }
}

impl Written for (Number, Number) {
    fn written(self) -> String {
        format!("{} {}", self.0, self.1)
    }
}

impl Written for (Number, Number, Number) {
    fn written(self) -> String {
        format!("{} {} {}", self.0, self.1, self.2)
    }
}

impl Written for bool {
    fn written(self) -> String {
        if self { "#t" } else { "#f" }.into()
    }
}

impl Written for Option<Ordering> {
    fn written(self) -> String {
        self.map_or("unordered".into(), |order| format!("{order:?}").to_lowercase())
    }
}

#[track_caller]
fn gives(result: Result<impl Written, Error>, expected: &str) {
    assert_eq!(result.map(Written::written).as_deref(), Ok(expected));
}

#[test]
fn each_method_gives_what_the_catalogue_says() {
    let ctx = &R7RS;
    include!("generated_examples.inc");
}
