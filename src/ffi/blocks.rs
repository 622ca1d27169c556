//! Integer results in a host's own limbs.
//!
//! `knum_into` checks a plain call and jumps to its operation's function, with its arguments where
//! they are. Any other call goes to `otherwise`, which makes a plain one of it or works in place.

use super::abi::{self, Ctx, Limbs, OpCode};
use super::block_abi::{self, InOutSize, OutBlock, SignedLen};
use super::call;
use crate::error::{Cause, Error, Status};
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
            let outcome = call::guard(
                #[inline(always)]
                || unsafe {
                    let (x, y) = (a.signed_unchecked(a_size), b.signed_unchecked(b_size));
                    let work = $(if job.op == $other as u8 { Work::new($other, y) } else)* { Work::new($first, y) };
                    let to = Place {
                        limbs: limbs.uninit(job.capacity as usize),
                        meter: &ctx.get().meter,
                    };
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

fn addresses(limbs: &[u64]) -> Range<usize> {
    let Range { start, end } = limbs.as_ptr_range();
    start.addr()..end.addr()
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
    mut limbs: OutBlock,
    size: InOutSize,
) -> Status {
    let mut status = Status::Ok;
    let checked = call::status_in(ctx, || {
        let (op, context) = (Op::from_code(code)?, ctx.get());
        let given = [a.signed(a_size)?, b.signed(b_size)?];
        let operands @ [x, y] = given.map(|(negative, limbs)| {
            let magnitude = limbs::trimmed(limbs);
            (negative && !magnitude.is_empty(), magnitude)
        });
        let capacity = usize::try_from(size.get()?).map_err(|_| Cause::Invalid)?;
        let block = limbs.extent_of(capacity)?;
        abi::disjoint(block.clone(), size.extent()?)?;
        let work = Work::new(op, y)?;
        work.admit(context, x, y)?;
        let room = work.room(context, x, y)? as usize;

        let in_block = given.map(|n| abi::disjoint(addresses(n.1), block.clone()).is_err());
        let index = usize::from(!in_block[0]);
        let ((mut negative, own), other) = (operands[index], operands[1 - index]);
        let (used, len) = (own.len(), room.max(own.len()));
        if (STAGED_LIMBS + 1..=capacity).contains(&room)
            && len <= capacity
            && context.has_room_for(len)
            && own.as_ptr().addr() == block.start
            && !in_block[1 - index]
            && work.can_overwrite(index, other)
        {
            // SAFETY: `own` is not used again, and its limbs are those that are not cleared here.
            let limbs = unsafe {
                let limbs = limbs.uninit(len);
                fresh::zeroed(&mut limbs[used..]);
                &mut *(limbs as *mut [MaybeUninit<u64>] as *mut [u64])
            };
            let acc = Accumulator { negative: &mut negative, used, limbs };
            let len = work.overwrite(index, acc, other);
            size.set(size_of_result((negative, limbs::trimmed(&limbs[..len]))));
            return Ok(());
        }

        let pool = &context.meter.pool;
        let (mut stack, mut heap) = ([MaybeUninit::uninit(); STAGED_LIMBS], Block::new(pool));
        // An operand with zeros on top needs no stage, unless the result may not fit.
        let is_direct = room <= capacity && in_block == [false; 2] && room > STAGED_LIMBS;
        if room > STAGED_LIMBS && !is_direct {
            heap.reserve(room, pool)?;
        }
        let (job, mut result) = (Job { capacity: room as u32, op: code as u8, is_staged: true }, 0);
        // SAFETY: the stage has `room` limbs, and is apart from the rest. What the call writes there
        // is read after the operands, and is apart from the block unless it is the block.
        unsafe {
            let stage = match room {
                ..=STAGED_LIMBS => &mut stack,
                _ if is_direct => limbs.uninit(room),
                _ => heap.spare(),
            }
            .as_mut_ptr()
            .cast::<u64>();
            let [(a, a_size), (b, b_size)] = operands.map(|n| Limbs::lend_signed(n));
            let (to, to_size) = (OutBlock::from_raw(stage), InOutSize::to(&mut result));
            status = PLAIN[code as usize](ctx, job, a, a_size, b, b_size, to, to_size);
            if status != Status::Ok {
                return Ok(());
            }
            let magnitude = std::slice::from_raw_parts(stage, result.unsigned_abs() as usize);
            context.admit(limbs::bit_length(magnitude))?;
            if !is_direct {
                let limbs = limbs.uninit(capacity).get_mut(..magnitude.len());
                fresh::copied(limbs.ok_or(Cause::Buffer)?, magnitude);
            }
        }
        size.set(result);
        Ok(())
    });
    if status == Status::Ok { checked } else { status }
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
        let count = limbs::trimmed(y.1);
        Work::new(op, (y.0 && !count.is_empty(), count))?.room(ctx.get(), x, y)
    })
}

/// Works out `a op b` in the host's memory. An integer is the limbs of its magnitude, the least
/// significant first, and a size: their count, negated if it is negative. `*size` comes in as the
/// count of `limbs`, and goes out as the result's, with no zero at the end. The operands may lie in
/// `limbs`. A result that does not fit is `KNUM_ERR_BUFFER`, and a zero divisor is an error in every
/// dialect. A failure leaves `*size` and the operands as they were. Given `knum_room_for` limbs, the
/// call takes no memory but scratch, for a long product or division.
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
