//! knum is the numeric tower that interpreters link instead of writing.

#[cfg(not(target_pointer_width = "64"))]
compile_error!("a knum handle is one 64-bit word, so knum builds for 64-bit targets only");

#[forbid(unsafe_code)]
mod context;
#[forbid(unsafe_code)]
mod dialect;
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
#[forbid(unsafe_code)]
mod text;
#[forbid(unsafe_code)]
mod tower;
#[allow(unsafe_code)]
mod value;
