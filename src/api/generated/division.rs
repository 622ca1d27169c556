//! Division with a remainder, on any reals.

// Generated from catalogue/division.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::division;

/// Division with a remainder, on any reals.
impl Context {
    /// `a / b` rounded toward minus infinity.  For example, `-7 2` gives `-4`.
    #[doc(alias("idiv"))]
    #[inline]
    pub fn floor_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::FLOOR_QUOTIENT).map(Typed::typed)
    }

    /// What is left when `a / b` is rounded toward minus infinity, with the sign of `b`.  For
    /// example, `-7 2` gives `1`.
    #[doc(alias("mod", "modulo"))]
    #[inline]
    pub fn floor_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::FLOOR_REMAINDER).map(Typed::typed)
    }

    /// `a / b` rounded toward minus infinity, and what is left.  For example, `-7 2` gives `-4 1`.
    #[doc(alias("divmod"))]
    #[inline]
    pub fn floor_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::FLOOR_DIVIDE).map(Typed::typed)
    }

    /// `a / b` rounded toward zero.  For example, `-7 2` gives `-3`.
    #[doc(alias("quotient"))]
    #[inline]
    pub fn truncate_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::TRUNCATE_QUOTIENT).map(Typed::typed)
    }

    /// What is left when `a / b` is rounded toward zero, with the sign of `a`.  For example, `-7 2`
    /// gives `-1`.
    #[doc(alias("fmod", "remainder"))]
    #[inline]
    pub fn truncate_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::TRUNCATE_REMAINDER).map(Typed::typed)
    }

    /// `a / b` rounded toward zero, and what is left.  For example, `-7 2` gives `-3 -1`.
    #[inline]
    pub fn truncate_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::TRUNCATE_DIVIDE).map(Typed::typed)
    }

    /// `a / b` rounded toward plus infinity.  For example, `7 3` gives `3`.
    #[inline]
    pub fn ceiling_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::CEILING_QUOTIENT).map(Typed::typed)
    }

    /// What is left when `a / b` is rounded toward plus infinity, with the sign opposite to that of
    /// `b`.  For example, `7 3` gives `-2`.
    #[inline]
    pub fn ceiling_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::CEILING_REMAINDER).map(Typed::typed)
    }

    /// `a / b` rounded toward plus infinity, and what is left.  For example, `7 3` gives `3 -2`.
    #[inline]
    pub fn ceiling_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::CEILING_DIVIDE).map(Typed::typed)
    }

    /// `a / b` rounded to the nearest integer, and in a tie to the even one.  For example, `5 2`
    /// gives `2`.
    #[inline]
    pub fn round_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::ROUND_QUOTIENT).map(Typed::typed)
    }

    /// What is left when `a / b` is rounded to the nearest integer, ties to even.  For example, `7
    /// 2` gives `-1`.
    #[inline]
    pub fn round_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::ROUND_REMAINDER).map(Typed::typed)
    }

    /// `a / b` rounded to the nearest integer, ties to even, and what is left.  For example, `7 2`
    /// gives `4 -1`.
    #[inline]
    pub fn round_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::ROUND_DIVIDE).map(Typed::typed)
    }

    /// The quotient of `a` by `b` that leaves `0 <= r < |b|`. For `/`, see
    /// [`divide`](Self::divide). For example, `-7 -2` gives `4`.
    #[doc(alias("div"))]
    #[inline]
    pub fn euclidean_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::DIV).map(Typed::typed)
    }

    /// The remainder of `a` by `b` with `0 <= r < |b|`.  For example, `-7 -2` gives `1`.
    #[doc(alias("mod"))]
    #[inline]
    pub fn euclidean_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::MOD).map(Typed::typed)
    }

    /// The quotient and the remainder of `a` by `b`, with `0 <= r < |b|`.  For example, `-7 -2`
    /// gives `4 1`.
    #[doc(alias("div_and_mod"))]
    #[inline]
    pub fn euclidean_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::DIV_AND_MOD).map(Typed::typed)
    }

    /// The quotient of `a` by `b` that leaves `-|b|/2 <= r < |b|/2`.  For example, `127 10` gives
    /// `13`.
    #[doc(alias("centered_quotient", "div0"))]
    #[inline]
    pub fn balanced_quotient(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::DIV0).map(Typed::typed)
    }

    /// The remainder of `a` by `b` with `-|b|/2 <= r < |b|/2`.  For example, `127 10` gives `-3`.
    #[doc(alias("centered_remainder", "mod0"))]
    #[inline]
    pub fn balanced_remainder(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || division::MOD0).map(Typed::typed)
    }

    /// The quotient and the remainder of `a` by `b`, with `-|b|/2 <= r < |b|/2`.  For example, `127
    /// 10` gives `13 -3`.
    #[doc(alias("div0_and_mod0"))]
    #[inline]
    pub fn balanced_divide(&self, a: &Number, b: &Number) -> Result<(Number, Number)> {
        enter::binary(self, a, b, || division::DIV0_AND_MOD0).map(Typed::typed)
    }
}
