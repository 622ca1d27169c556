//! Integer results in a host's own limbs.

use super::abi::{self, Ctx, Handle, InOutSize, OpCode, OutBlock};
use super::call;
use crate::context::Context;
use crate::error::{Cause, Error, Result};
use crate::kinds::integer::signed::{Accumulator, Signed};
use crate::limbs::{self, fresh};
use crate::system::block::Block;
use crate::tower::blocks::{Op, Work};
use crate::tower::operand;
use crate::value::{Integer, Value};
use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::ops::Range;

/// A result this short that replaces an operand is worked out on the stack.
const STAGED_LIMBS: usize = 64;

/// A result's sign, and how many limbs it has.
type Extent = (bool, usize);

#[inline]
fn integers<'a>(a: &'a Handle, b: &'a Handle) -> Result<[&'a Integer; 2]> {
    let integer = |x: &'a Handle| x.object(0).ok().and_then(Value::as_integer);
    if let (Some(a), Some(b)) = (integer(a), integer(b)) {
        return Ok([a, b]);
    }
    let (a, b) = (a.get(0)?, b.get(1)?);
    Ok([operand::exact_integer(a, 0)?, operand::exact_integer(b, 1)?])
}

/// Whether any of the integer's limbs are at these addresses.
#[inline]
fn lies_in(n: &Integer, block: &Range<usize>) -> bool {
    n.to_big().is_some_and(|(_, limbs)| {
        let Range { start, end } = limbs.as_ptr_range();
        start.addr() < block.end && block.start < end.addr()
    })
}

/// The host's limbs, and their addresses, which are checked.
struct Target<'a> {
    start: OutBlock<'a>,
    addresses: Range<usize>,
}

impl Target<'_> {
    /// # Safety
    /// No operand that lies in the limbs is used while they are borrowed.
    #[inline]
    unsafe fn limbs(&mut self) -> &mut [MaybeUninit<u64>] {
        // SAFETY: the caller's, and `abi::extent` has passed the addresses.
        unsafe { self.start.uninit(self.addresses.len() / size_of::<u64>()) }
    }

    /// # Safety
    /// No operand is used after this.
    #[inline]
    unsafe fn receive(&mut self, (negative, magnitude): Signed) -> Result<Extent> {
        // SAFETY: the caller's.
        let limbs = unsafe { self.limbs() }.get_mut(..magnitude.len()).ok_or(Cause::Buffer)?;
        Ok((negative, fresh::copied(limbs, magnitude).len()))
    }
}

/// The one copy of the operations.
#[inline(never)]
fn write<'o>(
    ctx: &Context,
    op: Op,
    a: &Integer,
    b: &Integer,
    limbs: &'o mut [MaybeUninit<u64>],
) -> Result<Signed<'o>> {
    Work::new(op, b)?.write(ctx, [a, b], limbs)
}

#[inline]
fn into(ctx: &Context, op: Op, [a, b]: [&Integer; 2], mut to: Target) -> Result<Extent> {
    let is_short_of_room = |error: Error| error.cause() == Cause::Buffer;
    if lies_in(a, &to.addresses) || lies_in(b, &to.addresses) {
        match write(ctx, op, a, b, &mut [MaybeUninit::uninit(); STAGED_LIMBS]) {
            // SAFETY: the operands have been read.
            Ok(result) => return unsafe { to.receive(result) },
            Err(error) if !is_short_of_room(error) => return Err(error),
            Err(_) => {}
        }
    } else {
        // SAFETY: neither operand lies in the limbs.
        let limbs = unsafe { to.limbs() };
        // But an immediate one may have come from the first.
        let first = limbs.first().copied();
        let error = match write(ctx, op, a, b, limbs) {
            Ok((negative, magnitude)) => return Ok((negative, magnitude.len())),
            Err(error) => error,
        };
        limbs.iter_mut().zip(first).for_each(|(limb, before)| *limb = before);
        if !is_short_of_room(error) {
            return Err(error);
        }
    }
    indirectly(ctx, op, [a, b], to)
}

/// A long result that replaces an operand, or one that may not fit.
#[inline(never)]
fn indirectly(ctx: &Context, op: Op, operands: [&Integer; 2], mut to: Target) -> Result<Extent> {
    let [a, b] = operands;
    let work = Work::new(op, b)?;
    let room = work.room(ctx, a, b)?;
    let index = usize::from(!lies_in(a, &to.addresses));
    let (own, other) = (operands[index], operands[1 - index]);
    let (mut negative, used) = (own.is_negative(), own.limb_count());
    let len = room.max(used);
    if own.magnitude().as_ptr().addr() == to.addresses.start
        && !lies_in(other, &to.addresses)
        && len <= to.addresses.len() / size_of::<u64>()
        && ctx.has_room_for(len)
        && work.can_overwrite(index, other)
    {
        // SAFETY: `own` is not used again, and its limbs are those that are not cleared here.
        let limbs = unsafe {
            let limbs = &mut to.limbs()[..len];
            fresh::zeroed(&mut limbs[used..]);
            &mut *(limbs as *mut [MaybeUninit<u64>] as *mut [u64])
        };
        let len =
            work.overwrite(index, Accumulator { negative: &mut negative, used, limbs }, other);
        let len = limbs::trimmed(&limbs[..len]).len();
        return Ok((negative && len > 0, len));
    }
    let (mut stack, mut heap) =
        ([MaybeUninit::uninit(); STAGED_LIMBS], Block::new(&ctx.meter.pool));
    if room > STAGED_LIMBS {
        heap.reserve(room, &ctx.meter.pool)?;
    }
    let result = write(ctx, op, a, b, if room > STAGED_LIMBS { heap.spare() } else { &mut stack })?;
    // SAFETY: the operands have been read.
    unsafe { to.receive(result) }
}

/// How many limbs are enough for `knum_into` to write its result directly: at least 1. It looks at
/// lengths and signs alone. 0 means that the call will fail, and say why.
#[unsafe(no_mangle)]
pub extern "C" fn knum_room_for(ctx: Ctx, op: OpCode, a: Handle, b: Handle) -> usize {
    let room = call::guard(|| {
        let [a, b] = integers(&a, &b)?;
        Work::new(Op::from_code(op)?, b)?.room(ctx.get(), a, b)
    });
    room.unwrap_or(0)
}

/// Writes the magnitude of `a op b`, for exact integers, to the host's `limbs`, and returns 1 if it
/// is negative, else 0. `*count` comes in as their number, and goes out as the result's, with no
/// zero at the end. An operand may be a view of these limbs, which is not good afterwards. A result
/// that does not fit is `KNUM_ERR_BUFFER`, and a zero divisor is an error in every dialect. A
/// failure leaves `*count`, and an operand that starts at `limbs`, as they were. Given
/// `knum_room_for` limbs, it takes no memory but scratch, for a long product or division.
#[unsafe(no_mangle)]
pub extern "C" fn knum_into(
    ctx: Ctx,
    op: OpCode,
    a: Handle,
    b: Handle,
    limbs: OutBlock,
    count: InOutSize,
) -> c_int {
    call::int_in(ctx, || {
        let (operands, op) = (integers(&a, &b)?, Op::from_code(op)?);
        let addresses = limbs.extent_of(count.get()?)?;
        abi::disjoint(addresses.clone(), count.0.extent()?)?;
        let (negative, len) = into(ctx.get(), op, operands, Target { start: limbs, addresses })?;
        count.0.set(len);
        Ok(negative)
    })
}
