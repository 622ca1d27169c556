//! Multiplication.

use crate::error::Result;
use crate::meter::Meter;

/// `out = a * b`, where `out.len() == a.len() + b.len()`. The operands may come in either order,
/// be empty or untrimmed; the same slice twice is squared.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    out.fill(0);
    for (i, &word) in b.iter().enumerate() {
        out[i + a.len()] = super::add_mul_word(&mut out[i..i + a.len()], a, word);
        meter.charge(a.len())?;
    }
    Ok(())
}
