//! To and from C values.

use super::abi::{
    Bytes, Ctx, Handle, Len, Out, OutBytes, OutF64, OutI64, OutSize, OutU64, OwnedHandle,
};
use super::call;
use super::handles::{self, Kind};
use crate::error::{Cause, Result, Status};
use crate::has;
use crate::kinds::float::FloatFormat;
use crate::kinds::integer::ByteFormat;
use crate::kinds::positional::RoundingMode;
use crate::kinds::real::Real;
use crate::tower::{floats, operand, outcome};
use crate::value::{Integer, Value};
use std::ffi::c_int;

/// A flag for byte arrays: two's complement, not plain binary.
pub const KNUM_BYTES_SIGNED: u32 = 1;
/// A flag for byte arrays: the most significant byte first, not last.
pub const KNUM_BYTES_BIG_ENDIAN: u32 = 2;

fn byte_format(flags: u32) -> Result<ByteFormat> {
    if flags & !(KNUM_BYTES_SIGNED | KNUM_BYTES_BIG_ENDIAN) != 0 {
        return Err(Cause::Invalid.into());
    }
    let has = |flag| flags & flag != 0;
    Ok(ByteFormat { signed: has(KNUM_BYTES_SIGNED), big_endian: has(KNUM_BYTES_BIG_ENDIAN) })
}

fn byte_length(n: &Integer, flags: u32) -> Result<usize> {
    n.byte_length(byte_format(flags)?.signed).ok_or(Cause::Range.at(0))
}

/// Never negative, so that an error does not pass for true.
fn take<T>(x: OwnedHandle, out: Out<T>, unbox: impl FnOnce(&Value) -> Option<T>) -> c_int {
    let unboxed =
        call::or(None, || x.lend().get(0).ok().filter(|_| out.is_usable()).and_then(unbox));
    let Some(value) = unboxed else { return 0 };
    x.release();
    out.set(value);
    1
}

/// An exact integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_i64(n: i64) -> OwnedHandle {
    knum_from_i64_in(Ctx::NULL, n)
}

/// `knum_from_i64` with the context's allocator.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_i64_in(ctx: Ctx, n: i64) -> OwnedHandle {
    call::handle(ctx, || Integer::from_i64(n, &ctx.get().meter))
}

/// An exact integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_u64(n: u64) -> OwnedHandle {
    knum_from_u64_in(Ctx::NULL, n)
}

/// `knum_from_u64` with the context's allocator.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_u64_in(ctx: Ctx, n: u64) -> OwnedHandle {
    call::handle(ctx, || Integer::from_u64(n, &ctx.get().meter))
}

/// A double, bit for bit.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_f64(x: f64) -> OwnedHandle {
    knum_from_f64_in(Ctx::NULL, x)
}

/// `knum_from_f64` with the context's allocator.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_f64_in(ctx: Ctx, x: f64) -> OwnedHandle {
    call::handle(ctx, || Value::flonum(x, &ctx.get().meter))
}

/// The value of an exact integer, or `KNUM_ERR_RANGE` if it does not fit.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_i64(n: Handle, out: OutI64) -> Status {
    call::store(out, || operand::exact_integer(n.get(0)?, 0)?.to_i64().ok_or(Cause::Range.at(0)))
}

/// The value of an exact integer, or `KNUM_ERR_RANGE` if it does not fit.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_u64(n: Handle, out: OutU64) -> Status {
    call::store(out, || operand::exact_integer(n.get(0)?, 0)?.to_u64().ok_or(Cause::Range.at(0)))
}

/// The lowest 64 bits of any exact integer, in two's complement.
#[unsafe(no_mangle)]
pub extern "C" fn knum_low_u64(n: Handle, out: OutU64) -> Status {
    call::store(out, || Ok(operand::exact_integer(n.get(0)?, 0)?.wrapped() as u64))
}

/// The double nearest a real, or as `knum_ctx_set_rounding` asks. A finite one that would round to an infinity is `KNUM_ERR_RANGE`;
/// `knum_inexact` gives that infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_f64(ctx: Ctx, x: Handle, out: OutF64) -> Status {
    call::store_in(ctx, out, || {
        let (ctx, x) = (ctx.get(), operand::real(ctx.get(), x.get(0)?, 0)?.point);
        if floats::rounding(ctx) != RoundingMode::HalfEven && !matches!(x, Real::Flonum(_)) {
            return floats::to_bits(ctx, x, FloatFormat::DOUBLE).map(f64::from_bits);
        }
        let nearest = x.to_flonum(&ctx.meter)?;
        if nearest.overflowed() { Err(Cause::Range.at(0)) } else { Ok(nearest.value) }
    })
}

/// Unboxes a result: if `x` is an exact integer from `least` to `greatest`, stores it, releases `x`
/// and returns 1. Otherwise it returns 0, for an error too, and `x` is still the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn knum_take_i64(x: OwnedHandle, least: i64, greatest: i64, out: OutI64) -> c_int {
    take(x, out, |x| x.as_integer()?.to_i64().filter(|n| (least..=greatest).contains(n)))
}

/// `knum_take_i64` for a plain double, of any magnitude.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_take_f64(x: OwnedHandle, out: OutF64) -> c_int {
    take(x, out, Value::to_plain_flonum)
}

/// Unboxes any result, and returns its kind. Three are stored and need no release: a
/// `KNUM_KIND_FIXNUM` from `least` to `greatest` in `*integer`, a `KNUM_KIND_BOOLEAN` there as 1 or 0,
/// and a `KNUM_KIND_FLONUM` in `*real`. Any other is still the caller's, and any other exact integer
/// is `KNUM_KIND_BIGNUM`. If a pointer is NULL, the kind is `KNUM_KIND_ERROR` and nothing is taken.
#[unsafe(no_mangle)]
pub extern "C" fn knum_unbox(
    x: OwnedHandle,
    least: i64,
    greatest: i64,
    integer: OutI64,
    real: OutF64,
) -> Kind {
    if !integer.is_usable() || !real.is_usable() {
        return Kind::Error;
    }
    match handles::knum_kind_of(x.lend()) {
        Kind::Fixnum => match knum_take_i64(x, least, greatest, integer) {
            0 => Kind::Bignum,
            _ => Kind::Fixnum,
        },
        Kind::Flonum if has::FLONUMS => {
            take(x, real, Value::to_plain_flonum);
            Kind::Flonum
        }
        Kind::Boolean => {
            integer.set(x.lend().word().is((&Value::from(true)).into()).into());
            Kind::Boolean
        }
        kind => kind,
    }
}

/// The integer in `len` bytes; 0 for none. `flags` combines the `KNUM_BYTES_` flags.
#[cfg(chapter = "binary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_bytes<'a>(
    ctx: Ctx,
    bytes: Bytes<'a>,
    len: Len<'a>,
    flags: u32,
) -> OwnedHandle {
    call::handle(ctx, || {
        let (bytes, format) = (bytes.get(len)?, byte_format(flags)?);
        ctx.get().admit(format.least_bits(bytes))?;
        outcome::exact(ctx.get(), Integer::from_bytes(bytes, format, &ctx.get().meter)?)
    })
}

/// The fewest bytes that hold an exact integer, at least 1. A negative one without
/// `KNUM_BYTES_SIGNED` is `KNUM_ERR_RANGE`.
#[cfg(chapter = "binary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_byte_length(n: Handle, flags: u32, len: OutSize) -> Status {
    call::store(len, || byte_length(operand::exact_integer(n.get(0)?, 0)?, flags))
}

/// Writes an exact integer into exactly `size` bytes, extending its sign. Fewer than
/// `knum_byte_length` is `KNUM_ERR_BUFFER`, and nothing is written.
#[cfg(chapter = "binary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_bytes<'a>(
    n: Handle,
    mut buffer: OutBytes<'a>,
    size: Len<'a>,
    flags: u32,
) -> Status {
    call::status(|| {
        let n = operand::exact_integer(n.get(0)?, 0)?;
        buffer.extent(size)?;
        if size.get() < byte_length(n, flags)? {
            return Err(Cause::Buffer.into());
        }
        n.write_bytes(buffer.zeroed(size, 0, size.get())?, byte_format(flags)?.big_endian);
        Ok(())
    })
}
