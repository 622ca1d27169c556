//! Comparison and hashing.

// Generated from catalogue/comparison.toml by `make generated`. Do not edit.

use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::compare;
use std::cmp::Ordering;

/// Comparison and hashing.
impl Context {
    /// Whether `a = b`. Exact and inexact numbers always compare by their true values. For example,
    /// `1/2 0.5` gives `#t`.
    #[inline]
    pub fn eq(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || compare::EQUAL)
    }

    /// Whether `a < b`.  For example, `1/3 0.5` gives `#t`.
    #[inline]
    pub fn lt(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || compare::LESS)
    }

    /// Whether `a <= b`.  For example, `2 2` gives `#t`.
    #[inline]
    pub fn le(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || compare::LESS_OR_EQUAL)
    }

    /// Whether `a > b`.  For example, `0.5 1/3` gives `#t`.
    #[inline]
    pub fn gt(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || compare::GREATER)
    }

    /// Whether `a >= b`.  For example, `2 2` gives `#t`.
    #[inline]
    pub fn ge(&self, a: &Number, b: &Number) -> Result<bool> {
        enter::binary(self, a, b, || compare::GREATER_OR_EQUAL)
    }

    /// How the real `a` stands to the real `b`: less, equal, greater or, if one is a NaN,
    /// unordered. For example, `1/3 0.5` gives `less`.
    #[inline]
    pub fn compare(&self, a: &Number, b: &Number) -> Result<Option<Ordering>> {
        enter::binary(self, a, b, || compare::ORDER)
    }
}
