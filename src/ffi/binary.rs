//! The binary form.

use super::abi::{self, Bytes, Ctx, Handle, Len, OutBytes, OutSize, OwnedHandle};
use super::call;
use crate::binary::{self, Encoding};
use crate::error::{Cause, Status};

/// Writes any number in a form that every platform and every later release reads, and stores its
/// length in `*length` (unless that is NULL). A `size` under that is `KNUM_ERR_BUFFER` and writes
/// no byte, so a `size` of 0 asks for the length alone. It allocates nothing.
#[unsafe(no_mangle)]
pub extern "C" fn knum_serialize<'a>(
    x: Handle,
    mut buffer: OutBytes<'a>,
    size: Len<'a>,
    length: OutSize,
) -> Status {
    call::status(|| {
        abi::disjoint(buffer.extent(size)?, length.optional_extent()?)?;
        let encoding = Encoding::of(x.get(0)?)?;
        length.set(encoding.len());
        if size.get() < encoding.len() {
            return Err(Cause::Buffer.into());
        }
        encoding.write(buffer.zeroed(size, 0, encoding.len())?)
    })
}

/// The number that `knum_serialize` wrote as these `len` bytes, in any dialect. The bytes need not
/// be trusted: bad ones are `KNUM_ERR_SYNTAX`, a ratio is reduced, and the size limit applies.
#[unsafe(no_mangle)]
pub extern "C" fn knum_deserialize<'a>(ctx: Ctx, bytes: Bytes<'a>, len: Len<'a>) -> OwnedHandle {
    call::handle(ctx, || binary::read(ctx.get(), bytes.get(len)?))
}
