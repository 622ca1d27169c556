//! Seeded property tests against num-bigint and num-rational, through the Rust API.

mod api;
mod bounds;
mod exact;
mod inexact;
mod integers;
mod operands;
mod text;
