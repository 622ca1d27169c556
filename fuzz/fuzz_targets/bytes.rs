//! Integers from and to byte arrays, against num-bigint.

#![no_main]

use knum_fuzz::canonical::checked_size;
use knum_fuzz::exports::*;
use knum_fuzz::{Context, Handle, Settings, assert_frees_all};
use num_bigint::{BigInt, Sign};
use num_traits::Signed;

const FLAGS: u32 = BYTES_SIGNED | BYTES_BIG_ENDIAN;
const UNTOUCHED: u8 = 0xa5;

libfuzzer_sys::fuzz_target!(|input: (Settings, [u8; 2], i8, &[u8])| {
    let (settings, flags, slack, bytes) = input;
    // One value in five is not a set of flags.
    let [from, to] = flags.map(|flags| u32::from(flags) % (FLAGS + 2));
    assert_frees_all(|| {
        if let Some((n, expected)) = import(settings, bytes, from) {
            export(&n, &expected, to, slack.into());
            export_words(&n, &expected);
        }
    });
});

fn import(settings: Settings, bytes: &[u8], flags: u32) -> Option<(Handle, BigInt)> {
    let n = Context::new(settings).get().import(bytes, flags);
    let expected = match flags {
        0 => BigInt::from_bytes_le(Sign::Plus, bytes),
        BYTES_SIGNED => BigInt::from_signed_bytes_le(bytes),
        BYTES_BIG_ENDIAN => BigInt::from_bytes_be(Sign::Plus, bytes),
        FLAGS => BigInt::from_signed_bytes_be(bytes),
        _ => {
            assert_eq!(n.status(), ERR_INVALID);
            return None;
        }
    };
    if expected.bits() > settings.max_bits {
        assert_eq!(n.status(), ERR_TOO_LARGE);
        return None;
    }
    // Text is a way out that shares nothing with the export.
    assert_eq!(Ctx::DEFAULT.write(&n, 16), Ok(expected.to_str_radix(16)));
    assert_eq!(checked_size(&n), expected.bits());
    Some((n, expected))
}

/// Exports into a buffer that is `slack` bytes longer than the integer needs.
fn export(n: &Handle, value: &BigInt, flags: u32, slack: isize) {
    let signed = flags & BYTES_SIGNED != 0;
    let mut expected = if signed { value.to_signed_bytes_le() } else { value.to_bytes_le().1 };
    let mut buffer = vec![UNTOUCHED; expected.len().saturating_add_signed(slack)];
    let mut len = 0;
    let statuses = [knum_byte_length(n.arg(), flags, &mut len), n.export(&mut buffer, flags)];
    if flags > FLAGS {
        assert_eq!(statuses, [ERR_INVALID; 2]);
    } else if value.is_negative() && !signed {
        assert_eq!(statuses, [ERR_RANGE; 2]);
    } else {
        assert_eq!(statuses, [OK, if slack < 0 { ERR_BUFFER } else { OK }]);
        assert_eq!(len, expected.len());
    }
    if statuses[1] != OK {
        return assert!(buffer.iter().all(|&byte| byte == UNTOUCHED));
    }
    expected.resize(buffer.len(), if value.is_negative() { 0xff } else { 0 });
    if flags & BYTES_BIG_ENDIAN != 0 {
        expected.reverse();
    }
    assert_eq!(buffer, expected);
}

fn export_words(n: &Handle, value: &BigInt) {
    let (mut signed, mut unsigned) = (0, 0);
    let status = knum_to_i64(n.arg(), &mut signed);
    assert_eq!((status, signed), i64::try_from(value).map_or((ERR_RANGE, 0), |n| (OK, n)));
    let status = knum_to_u64(n.arg(), &mut unsigned);
    assert_eq!((status, unsigned), u64::try_from(value).map_or((ERR_RANGE, 0), |n| (OK, n)));
}
