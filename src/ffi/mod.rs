//! The C ABI, a file per chapter. Each export checks, calls and converts. Those in `generated/` come
//! from the catalogue, and the rest are written by hand.
//!
//! A doc comment here becomes the header's. The conventions that hold for every export stand at
//! the top of the header, in `cbindgen.toml`.

/// cbindgen:ignore
mod abi;
/// cbindgen:ignore
#[cfg(chapter = "blocks")]
mod block_abi;
mod call;
mod enter;
/// cbindgen:ignore
#[cfg(test)]
mod tests;

mod arithmetic;
#[cfg(chapter = "binary")]
mod binary;
#[cfg(chapter = "blocks")]
mod blocks;
#[cfg(chapter = "bounds")]
mod bounds;
mod comparison;
mod context;
mod conversion;
mod errors;
mod floats;
#[cfg(chapter = "formats")]
mod formats;
mod generated;
mod handles;
#[cfg(chapter = "table")]
mod table;
mod text;
mod views;
