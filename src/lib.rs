//! knum is the numeric tower that interpreters link instead of writing: integers of any size,
//! ratios, doubles and complex numbers, with the procedures of six Lisp dialects. Most users reach
//! it through its C ABI; this is the safe Rust API.
//!
//! ```
//! use knum::{Answer, Context, Dialect, Number, Status};
//! use num_traits::Pow;
//!
//! let third: Number = "1/3".parse()?;
//! let sum = Number::from(2).pow(70_u32) + &third;
//! assert_eq!(sum.to_string(), "3541774862152233910273/3");
//!
//! // A context picks the dialect and the limits, and applies procedures to numbers by name.
//! let mut kawa = Context::new(Dialect::Kawa);
//! let answer = kawa.call("div0-and-mod0", &[&127.into(), &10.into()])?;
//! assert_eq!(answer, Answer::Pair(13.into(), (-3).into()));
//!
//! kawa.set_max_bits(1000)?;
//! let error = kawa.call("expt", &[&third, &1000.into()]).unwrap_err();
//! assert_eq!(error.status(), Status::TooLarge);
//! # Ok::<(), knum::Error>(())
//! ```

#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("the x87 rounds doubles twice, so knum needs SSE2: build for an i686 target");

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

pub use api::{Answer, Number};
pub use context::Context;
pub use dialect::Dialect;
pub use error::{Error, Status};
