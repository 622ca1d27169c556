//! The sure way for doubles: floating point of 384 bits, on the stack.
//!
//! Each operation cuts its result short, and each function is right to about 360 bits. No radius is
//! kept, since there is no later stage to pass a doubt to.

mod float;
mod functions;

pub use float::Extended;
