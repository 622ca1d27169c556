//! Products with one word. Each function has the contract of its counterpart in `portable`.

use super::carry::ripple;
use super::portable;
use std::arch::asm;
use std::arch::x86_64::*;

/// Runs the step `$limb` over `$len >= 4` limbs: singly at first, then eight a turn. A step takes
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
            // An odd four limbs enter halfway, by a test that touches no flag.
            "3:",
            "jrcxz 4f",
            "lea {a}, [{a} - 32]",
            "lea {out}, [{out} - 32]",
            "jmp 5f",
            ".p2align 4",
            "4:",
            $limb!(0, "{carry}", "{high}"),
            $limb!(8, "{high}", "{carry}"),
            $limb!(16, "{carry}", "{high}"),
            $limb!(24, "{high}", "{carry}"),
            "5:",
            $limb!(32, "{carry}", "{high}"),
            $limb!(40, "{high}", "{carry}"),
            $limb!(48, "{carry}", "{high}"),
            $limb!(56, "{high}", "{carry}"),
            $close,
            "lea {a}, [{a} + 64]",
            "lea {out}, [{out} + 64]",
            "dec {turns}",
            "jnz 4b",
            $finish,
            singles = inout(reg) $len % 4 => _,
            turns = inout(reg) ($len + 4) / 8 => _,
            low = out(reg) _,
            high = out(reg) _,
            $($operands)*
            in("rcx") $len & 4,
            options(nostack),
        )
    };
}

/// On a Zen 4, `adc` would take a fifth longer.
macro_rules! mul_limb {
    ($offset:literal, $last:literal, $next:literal) => {
        concat!(
            concat!("mulx ", $next, ", {low}, [{a} + ", $offset, "]\n"),
            concat!("adcx {low}, ", $last, "\n"),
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

/// Needs BMI2, ADX and `len >= 4`.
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

/// `out = a * word + carry`, eight limbs at once. Needs `Level::Ifma` and `word < 2^52`.
#[target_feature(enable = "avx512f,avx512dq,avx512ifma,bmi2")]
pub unsafe fn mul_digit(out: *mut u64, a: *const u64, len: usize, word: u64, carry: u64) -> u64 {
    let (zero, ones) = (_mm512_setzero_si512(), _mm512_set1_epi64(-1));
    let digit = _mm512_set1_epi64(word as i64);
    let (mut last_high, mut bit) = (_mm512_set1_epi64(carry as i64), 0);
    let whole = len / 8 * 8;
    for i in (0..whole).step_by(8) {
        // SAFETY: `i + 8 <= len`.
        let x = unsafe { _mm512_loadu_si512(a.add(i).cast()) };
        // A limb is two digits, and its product three.
        let top = _mm512_srli_epi64::<52>(x);
        let second = _mm512_madd52lo_epu64(_mm512_madd52hi_epu64(zero, x, digit), top, digit);
        let third = _mm512_madd52hi_epu64(zero, top, digit);
        let low = _mm512_madd52lo_epu64(_mm512_slli_epi64::<52>(second), x, digit);
        let high =
            _mm512_add_epi64(_mm512_srli_epi64::<12>(second), _mm512_slli_epi64::<40>(third));

        let mut limbs = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, last_high));
        let makes = _mm512_cmplt_epu64_mask(limbs, low);
        // Rare, since the high part is no longer than the word.
        if u32::from(makes) | bit != 0 {
            let receives = ripple(makes, _mm512_cmpeq_epu64_mask(limbs, ones), &mut bit);
            limbs = _mm512_mask_sub_epi64(limbs, receives, limbs, ones);
        }
        // SAFETY: `i + 8 <= len`.
        unsafe { _mm512_storeu_si512(out.add(i).cast(), limbs) };
        last_high = high;
    }
    let top_lane = _mm512_castsi512_si128(_mm512_alignr_epi64::<7>(last_high, last_high));
    let carry = _mm_cvtsi128_si64(top_lane) as u64 + u64::from(bit);
    // SAFETY: these are the limbs that remain.
    unsafe { portable::mul_word(out.add(whole), a.add(whole), len - whole, word, carry) }
}
