//! The tables that the tries in doubles and in pairs of doubles share.

pub mod arctangents;
pub mod logarithms;
pub mod powers;
pub mod sines;
pub mod table;
pub mod taylor;
pub mod turns;
