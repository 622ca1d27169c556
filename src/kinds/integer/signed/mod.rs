//! Arithmetic on a sign and a magnitude, wherever those lie, with the result in any `Destination`.
//!
//! Each function only chooses a length and a loop, and is inlined by force with its closures: at a
//! few limbs, a call costs as much as the work. A caller that is not hot goes through `Integer`.

mod destination;
mod division;
mod in_place;
mod logic;
mod shift;
mod sum;

use destination::Destination;
pub use destination::Place;
pub use division::{quotient, remainder};
pub use in_place::Accumulator;
pub use logic::{Gate, Logic, through, twos_complement, wrap, wrap_word};
pub use shift::{shift_left, shift_right};
pub use sum::{product, sum};

/// A sign, true for negative, and a trimmed magnitude.
pub type Signed<'a> = (bool, &'a [u64]);

/// Both, the longer first, and whether that has changed their order.
#[inline]
fn by_length<'a>(a: Signed<'a>, b: Signed<'a>) -> (Signed<'a>, Signed<'a>, bool) {
    if a.1.len() < b.1.len() {
        // A branch takes fewer instructions than six moves, and later ones depend on the lengths.
        crate::system::off_path();
        return (b, a, true);
    }
    (a, b, false)
}

/// The lowest limb, which zero lacks.
#[inline]
fn lowest(magnitude: &[u64]) -> u64 {
    magnitude.first().copied().unwrap_or(0)
}

/// The lowest two limbs.
#[inline]
fn lowest_pair(magnitude: &[u64]) -> u128 {
    crate::limbs::wide::join(magnitude.get(1).copied().unwrap_or(0), lowest(magnitude))
}
