//! Products with one word. Each function has the contract of its namesake in `portable`.

use std::arch::asm;

/// Runs the step `$limb` over `$len >= 4` limbs: singly at first, then four a turn. A step takes
/// the high half of the last product from one register, and leaves its own in another. `$close`
/// ends each turn, and must leave the overflow flag free for the counter.
macro_rules! word_loop {
    ($open:literal, $limb:ident, $close:literal, $finish:literal, $len:expr, $($operands:tt)*) => {
        asm!(
            "test {singles}, {singles}",
            $open,
            "jz 3f",
            "2:",
            $limb!(0, "{carry}", "{high}"),
            "mov {carry}, {high}",
            $close,
            "lea {a}, [{a} + 8]",
            "lea {out}, [{out} + 8]",
            "dec {singles}",
            "jnz 2b",
            ".p2align 4",
            "3:",
            $limb!(0, "{carry}", "{high}"),
            $limb!(8, "{high}", "{carry}"),
            $limb!(16, "{carry}", "{high}"),
            $limb!(24, "{high}", "{carry}"),
            $close,
            "lea {a}, [{a} + 32]",
            "lea {out}, [{out} + 32]",
            "dec {turns}",
            "jnz 3b",
            $finish,
            singles = inout(reg) $len % 4 => _,
            turns = inout(reg) $len / 4 => _,
            low = out(reg) _,
            high = out(reg) _,
            $($operands)*
            options(nostack),
        )
    };
}

macro_rules! mul_limb {
    ($offset:literal, $last:literal, $next:literal) => {
        concat!(
            concat!("mulx ", $next, ", {low}, [{a} + ", $offset, "]\n"),
            concat!("adc {low}, ", $last, "\n"),
            concat!("mov [{out} + ", $offset, "], {low}"),
        )
    };
}

/// The overflow flag carries within the product, and the carry flag within the sum. To subtract,
/// the sum takes the product's complement, and starts with a carry.
macro_rules! accumulate_limb {
    ($offset:literal, $last:literal, $next:literal) => {
        concat!(
            concat!("mulx ", $next, ", {low}, [{a} + ", $offset, "]\n"),
            concat!("adox {low}, ", $last, "\n"),
            ".if {subtract}\n not {low}\n .endif\n",
            concat!("adcx {low}, [{out} + ", $offset, "]\n"),
            concat!("mov [{out} + ", $offset, "], {low}"),
        )
    };
}

/// Needs BMI2 and `len >= 4`.
#[inline(never)]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, mut carry: u64) -> u64 {
    // SAFETY: the loop touches `len` limbs of each operand, and reads each before writing it.
    unsafe {
        word_loop!(
            "", mul_limb, "", "adc {carry}, 0", len,
            out = inout(reg) out => _,
            a = inout(reg) a => _,
            carry = inout(reg) carry,
            in("rdx") word,
        );
    }
    carry
}

/// Needs BMI2, ADX and `a.len() >= 4`.
#[inline(never)]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    // SAFETY: the loop touches `a.len()` limbs of each operand.
    unsafe {
        word_loop!(
            ".if {subtract}\n stc\n .endif",
            accumulate_limb,
            "adox {carry}, {zero}",
            ".if {subtract}\n cmc\n .endif\n adc {carry}, 0",
            a.len(),
            subtract = const SUBTRACT as u8,
            out = inout(reg) acc => _,
            a = inout(reg) a.as_ptr() => _,
            carry = inout(reg) carry,
            zero = in(reg) 0u64,
            in("rdx") word,
        );
    }
    carry
}
