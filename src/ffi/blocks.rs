//! Integer results in a host's own limbs.
//!
//! `knum_into` checks a plain call and jumps to its operation's function, with its arguments where
//! they are. Any other call goes to `otherwise`, which makes a plain one of it or works in place.

use super::abi::{self, Ctx, Limbs, OpCode};
use super::block_abi::{self, InOutSize, OutBlock, SignedLen};
use super::call;
use crate::context::Context;
use crate::error::{Cause, Error, Result, Status};
use crate::kinds::integer::signed::{Accumulator, Place, Signed};
use crate::limbs::{self, fresh};
use crate::system::block::Block;
use crate::tower::blocks::{Op, Work};
use std::mem::MaybeUninit;
use std::ops::Range;

/// A result this short is staged on the stack, which is faster than working in place.
const STAGED_LIMBS: usize = 64;

/// What a plain call has in the register of its operation's code.
#[derive(Clone, Copy)]
#[repr(C)]
struct Job {
    /// The limbs that may be written.
    capacity: u32,
    op: u8,
    /// Whether the call is from `otherwise`, and so may not go there.
    is_staged: bool,
}

/// # Safety
/// The operands are trimmed. The block has the job's capacity, and is apart from them and from the
/// size. No pointer is NULL or misaligned.
type Plain = for<'a, 'b> unsafe extern "C" fn(
    Ctx,
    Job,
    Limbs<'a>,
    SignedLen<'a>,
    Limbs<'b>,
    SignedLen<'b>,
    OutBlock,
    InOutSize,
) -> Status;

/// A `Plain` for these operations alone.
macro_rules! plain {
    ($first:ident $(| $other:ident)*) => {{
        unsafe extern "C" fn plain<'a, 'b>(
            ctx: Ctx,
            job: Job,
            a: Limbs<'a>,
            a_size: SignedLen<'a>,
            b: Limbs<'b>,
            b_size: SignedLen<'b>,
            mut limbs: OutBlock,
            size: InOutSize,
        ) -> Status {
            // SAFETY: the caller's.
            let (x, y, block) = unsafe {
                let block = limbs.uninit(job.capacity as usize);
                (a.signed_unchecked(a_size), b.signed_unchecked(b_size), block)
            };
            let outcome = call::guard(
                // With the operation, it is the whole of this function.
                #[inline(always)]
                || {
                    let work = $(if job.op == $other as u8 { Work::new($other, y) } else)*
                        { Work::new($first, y) };
                    let to = Place { limbs: block, meter: &ctx.get().meter };
                    work?.write(x, y, to).map(size_of_result)
                },
            );
            match outcome {
                Ok(result) => {
                    // SAFETY: the caller's.
                    unsafe { size.set_unchecked(result) };
                    Status::Ok
                }
                Err(error) if error == Cause::Buffer.into() && !job.is_staged => {
                    otherwise(ctx, job.op.into(), a, a_size, b, b_size, limbs, size)
                }
                Err(error) => failed(ctx, error),
            }
        }
        plain as Plain
    }};
}

/// By the operation's code.
static PLAIN: [Plain; Op::COUNT] = {
    use Op::*;
    let quotient = plain!(TruncateQuotient | FloorQuotient | CeilingQuotient | Div);
    let remainder = plain!(TruncateRemainder | FloorRemainder | CeilingRemainder | Mod);
    let shift = plain!(ArithmeticShift | ArithmeticShiftRight);
    let (sum, wrap) = (plain!(Add | Sub), plain!(WrapSigned | WrapUnsigned));
    let [product, and, ior, xor] =
        [plain!(Mul), plain!(BitwiseAnd), plain!(BitwiseIor), plain!(BitwiseXor)];
    #[rustfmt::skip]
    let all = [
        sum, sum, product, quotient, remainder, quotient, remainder, quotient, remainder, quotient,
        remainder, and, ior, xor, shift, shift, wrap, wrap,
    ];
    all
};

#[inline]
fn size_of_result((negative, magnitude): Signed) -> i32 {
    if negative { -(magnitude.len() as i32) } else { magnitude.len() as i32 }
}

#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "C" fn failed(ctx: Ctx, error: Error) -> Status {
    call::status_in(ctx, || Err(error))
}

fn trimmed((negative, limbs): Signed) -> Signed {
    let magnitude = limbs::trimmed(limbs);
    (negative && !magnitude.is_empty(), magnitude)
}

/// A call that is wrong, has an operand in its block or with zeros on top, or may not fit.
#[inline(never)]
extern "C" fn otherwise<'a, 'b>(
    ctx: Ctx,
    code: OpCode,
    a: Limbs<'a>,
    a_size: SignedLen<'a>,
    b: Limbs<'b>,
    b_size: SignedLen<'b>,
    limbs: OutBlock,
    size: InOutSize,
) -> Status {
    let outcome = call::guard(|| {
        let (op, given) = (Op::from_code(code)?, [a.signed(a_size)?, b.signed(b_size)?]);
        let capacity = usize::try_from(size.get()?).map_err(|_| Cause::Invalid)?;
        let addresses = limbs.extent_of(capacity)?;
        abi::disjoint(addresses.clone(), size.extent()?)?;
        let operands @ [x, y] = given.map(trimmed);
        let work = Work::new(op, y)?;
        work.admit(ctx.get(), x, y)?;
        let room = work.room(ctx.get(), x, y)? as usize;
        let holds = given.map(|(_, limbs)| {
            let Range { start, end } = limbs.as_ptr_range();
            abi::disjoint(start.addr()..end.addr(), addresses.clone()).is_err()
        });
        let mut block = Target { limbs, start: addresses.start, capacity, holds };
        // SAFETY: the block has been checked, and knows which operands lie in it.
        let status = unsafe {
            match block.overwrite(ctx.get(), work, operands, room) {
                Some(result) => Ok(result),
                None => block.stage(ctx, op, operands, room)?,
            }
        };
        Ok(status.map(|result| size.set(result)))
    });
    outcome.map_or_else(|error| failed(ctx, error), |status| status.err().unwrap_or(Status::Ok))
}

/// The host's block, and whether each operand has limbs in it. Its methods give the result's size.
struct Target<'a> {
    limbs: OutBlock<'a>,
    start: usize,
    capacity: usize,
    holds: [bool; 2],
}

impl Target<'_> {
    /// Works in place, if the result is long and one operand alone starts the block.
    ///
    /// # Safety
    /// The fields are true, and no operand is used after a result.
    unsafe fn overwrite(
        &mut self,
        ctx: &Context,
        work: Work,
        operands: [Signed; 2],
        room: usize,
    ) -> Option<i32> {
        let index = usize::from(!self.holds[0]);
        let ((mut negative, own), other) = (operands[index], operands[1 - index]);
        let (used, len) = (own.len(), room.max(own.len()));
        let fits = len <= self.capacity && ctx.has_room_for(len);
        let is_alone = own.as_ptr().addr() == self.start && !self.holds[1 - index];
        (room > STAGED_LIMBS && fits && is_alone && work.can_overwrite(index, other))
            .then_some(())?;
        // SAFETY: `own` is not used again, and its limbs are those that are not cleared here.
        let limbs = unsafe {
            let limbs = self.limbs.uninit(len);
            fresh::zeroed(&mut limbs[used..]);
            &mut *(limbs as *mut [MaybeUninit<u64>] as *mut [u64])
        };
        let len =
            work.overwrite(index, Accumulator { negative: &mut negative, used, limbs }, other);
        Some(size_of_result(trimmed((negative, &limbs[..len]))))
    }

    /// Makes a plain call with `room` limbs, and copies the result unless they were the block's own.
    /// A status is that call's, whose error the context has already.
    ///
    /// # Safety
    /// As for `overwrite`.
    unsafe fn stage(
        &mut self,
        ctx: Ctx,
        op: Op,
        operands: [Signed; 2],
        room: usize,
    ) -> Result<std::result::Result<i32, Status>> {
        let pool = &ctx.get().meter.pool;
        let (mut stack, mut heap) = ([MaybeUninit::uninit(); STAGED_LIMBS], Block::new(pool));
        let is_direct =
            (STAGED_LIMBS + 1..=self.capacity).contains(&room) && self.holds == [false; 2];
        let (job, mut result) = (Job { capacity: room as u32, op: op as u8, is_staged: true }, 0);
        // SAFETY: the stage has `room` limbs, apart from the operands, and the call writes the result's.
        unsafe {
            let stage = match room {
                ..=STAGED_LIMBS => &mut stack,
                _ if is_direct => self.limbs.uninit(room),
                _ => heap.reserve(room, pool).map(|()| heap.spare())?,
            };
            let stage = stage.as_mut_ptr().cast();
            let [(a, a_size), (b, b_size)] = operands.map(|n| Limbs::lend_signed(n));
            let (limbs, size) = (OutBlock::from_raw(stage), InOutSize::to(&mut result));
            match PLAIN[op as usize](ctx, job, a, a_size, b, b_size, limbs, size) {
                Status::Ok => {}
                status => return Ok(Err(status)),
            }
            let magnitude = std::slice::from_raw_parts(stage, result.unsigned_abs() as usize);
            ctx.get().admit(limbs::bit_length(magnitude))?;
            if !is_direct {
                let limbs = self.limbs.uninit(self.capacity).get_mut(..magnitude.len());
                fresh::copied(limbs.ok_or(Cause::Buffer)?, magnitude);
            }
        }
        Ok(Ok(result))
    }
}

/// How many limbs are enough for `knum_into` to write its result directly: at least 1, or a negative
/// status. It goes by sizes, and by a count of bits.
#[unsafe(no_mangle)]
pub extern "C" fn knum_room_for<'a, 'b>(
    ctx: Ctx,
    op: OpCode,
    a: Limbs<'a>,
    a_size: SignedLen<'a>,
    b: Limbs<'b>,
    b_size: SignedLen<'b>,
) -> i32 {
    call::int_in(ctx, || {
        let (op, x, y) = (Op::from_code(op)?, a.signed(a_size)?, b.signed(b_size)?);
        Work::new(op, trimmed(y))?.room(ctx.get(), x, y)
    })
}

/// Works out `a op b` in the host's memory. An integer is the limbs of its magnitude, the least
/// significant first, and a size: their count, negated if it is negative. `*size` comes in as the
/// count of `limbs`, and goes out as the result's, with no zero at the end. The operands may lie in
/// `limbs`. A result that does not fit is `KNUM_ERR_BUFFER`, and a zero divisor is an error in every
/// dialect. A failure leaves `*size` and the operands as they were. Given `knum_room_for` limbs, the
/// call takes no memory but scratch: for a long product or division, and at times for a result of
/// over 64 limbs that overwrites an operand.
#[unsafe(no_mangle)]
pub extern "C" fn knum_into<'a, 'b>(
    ctx: Ctx,
    op: OpCode,
    a: Limbs<'a>,
    a_size: SignedLen<'a>,
    b: Limbs<'b>,
    b_size: SignedLen<'b>,
    limbs: OutBlock,
    size: InOutSize,
) -> Status {
    if let Some(plain) = PLAIN.get(op as usize)
        && let Some(capacity) = block_abi::plain_capacity(&limbs, &size)
        // Whatever fits is then within the size limit.
        && ctx.get().has_room_for(capacity as usize)
        && a.is_plain(a_size, &limbs, capacity)
        && b.is_plain(b_size, &limbs, capacity)
    {
        let job = Job { capacity, op: op as u8, is_staged: false };
        // SAFETY: all has just been checked.
        return unsafe { plain(ctx, job, a, a_size, b, b_size, limbs, size) };
    }
    otherwise(ctx, op, a, a_size, b, b_size, limbs, size)
}
