//! knum is the numeric tower that interpreters link instead of writing: integers of any size,
//! ratios, floats of any precision and complex numbers, with the procedures of seven Lisp dialects.
//! Most users reach it through its C ABI; this is the safe Rust API.
//!
//! ```
//! use knum::{Answer, Context, Dialect, Kind, Number, Status};
//!
//! // Operators follow R7RS, and panic when there is no result.
//! let third: Number = "1/3".parse()?;
//! let sum = (Number::from(1) << 70) + &third;
//! assert_eq!(sum.to_string(), "3541774862152233910273/3");
//! assert_eq!(sum.kind(), Kind::Ratio);
//!
//! // A context picks the dialect and the limits, and its methods return errors.
//! let mut kawa = Context::new(Dialect::Kawa);
//! kawa.set_max_bits(1000)?;
//! assert_eq!(kawa.expt(&third, &1000.into()).unwrap_err().status(), Status::TooLarge);
//!
//! // It also has the dialect's procedures, by name.
//! let answer = kawa.call("div0-and-mod0", &[&127.into(), &10.into()])?;
//! assert_eq!(answer, Answer::Pair(13.into(), (-3).into()));
//! # Ok::<(), knum::Error>(())
//! ```
//!
//! | An interpreter needs | It uses |
//! | --- | --- |
//! | arithmetic that cannot panic | [`Context`]'s methods |
//! | to tell numbers apart | [`Number::kind`], [`Number::is_exact`], [`Number::eqv`], [`Key`] |
//! | a dialect's whole numeric chapter | [`Context::procedures`], [`Context::apply`] |
//! | more digits than a double has | [`Context::set_precision`], [`Context::to_precision`] |
//! | a reader and a printer | [`Context::parse`], [`Context::format`] |
//! | limits | [`Context::set_max_bits`], [`Context::set_interrupt`], [`Number::heap_size`] |
//! | images and messages | [`Number::serialize`], [`Context::deserialize`] |
//!
//! # `BigInt` and `BigRational`
//!
//! [`Number`] converts with the types of num-bigint 0.4 and num-rational 0.4, and has the traits of
//! num-traits 0.2. To Rust, the `BigInt` of num-bigint 0.5 is another type, so use the re-exports:
//!
//! ```
//! use knum::Number;
//! use knum::num_bigint::BigInt;
//!
//! let power = BigInt::from(7).pow(99);
//! assert_eq!(BigInt::try_from(Number::from(&power) * 7)?, power * 7);
//! # Ok::<(), knum::Error>(())
//! ```
//!
//! # Features
//!
//! `header`, the default, generates the C header with cbindgen. A Rust program does not need it,
//! and with `default-features = false` builds under a third as many packages.

// The Makefile's small builds have no `std`. What a build leaves out, the compiler drops.
#![cfg_attr(freestanding, no_std)]
#![cfg_attr(any(small, not(whole)), allow(dead_code, unused_imports))]

extern crate alloc;
#[cfg(freestanding)]
extern crate core as std;

#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("the x87 rounds doubles twice, so knum needs SSE2: build for an i686 target");

#[cfg(all(whole, not(freestanding)))]
#[forbid(unsafe_code)]
mod api;
#[forbid(unsafe_code)]
mod binary;
#[forbid(unsafe_code)]
mod context;
#[forbid(unsafe_code)]
mod dialect;
#[forbid(unsafe_code)]
mod elementary;
#[forbid(unsafe_code)]
mod error;
#[allow(unsafe_code)]
mod ffi;
mod has;
#[forbid(unsafe_code)]
mod kinds;
mod limbs;
#[forbid(unsafe_code)]
mod memory;
#[forbid(unsafe_code)]
mod meter;
#[forbid(unsafe_code)]
mod procedures;
#[allow(unsafe_code)]
mod system;
#[forbid(unsafe_code)]
mod text;
#[forbid(unsafe_code)]
mod tower;
#[allow(unsafe_code)]
mod value;

#[cfg(all(whole, not(freestanding)))]
pub use api::{Answer, Argument, Key, Kind, MachineInteger, Number, Procedure};
pub use context::Context;
pub use dialect::Dialect;
pub use error::{Condition, Error, Status};
pub use kinds::positional::RoundingMode;
pub use procedures::ResultKind;
pub use text::formats::{Style, Syntax};
#[cfg(not(freestanding))]
pub use {num_bigint, num_rational, num_traits};
