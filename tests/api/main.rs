//! The Rust API, as its users see it. `properties/` has its tests against num-bigint.

mod examples;
mod floats;
mod inference;
mod interrupts;
mod methods;
mod numbers;
mod panics;
mod table;

use knum::{Context, Dialect, Number};

static R7RS: Context = Context::new(Dialect::R7rs);
static KERNEL: Context = Context::new(Dialect::Kernel);

/// In either notation.
fn number(text: &str) -> Number {
    R7RS.parse(text, 10).or_else(|_| KERNEL.parse(text, 10)).unwrap()
}
