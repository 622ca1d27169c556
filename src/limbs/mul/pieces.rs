//! A long operand times a short one, a piece of the long one at a time.

use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::with_scratch;
use crate::meter::Meter;

/// `out = a * b` for a `b` of `b_len` limbs, where `times_b(out, piece)` multiplies by it. The
/// pieces have `piece_len` limbs, but for the last.
pub fn mul(
    out: &mut [u64],
    a: &[u64],
    b_len: usize,
    piece_len: usize,
    meter: &Meter,
    mut times_b: impl FnMut(&mut [u64], &[u64]) -> Result<()>,
) -> Result<()> {
    with_scratch(b_len, meter, |overlap| {
        for (i, piece) in a.chunks(piece_len).enumerate() {
            let out = &mut out[i * piece_len..][..piece.len() + b_len];
            times_b(out, piece)?;
            if i > 0 {
                add_assign(out, overlap);
                meter.charge(b_len)?;
            }
            overlap.copy_from_slice(&out[piece.len()..]);
        }
        Ok(())
    })
}
