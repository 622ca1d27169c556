//! The procedure table.

use super::abi::{self, Chars, Ctx, Handle, Handles, HostOperand, Len, OutHandle, ProcedureRef};
use super::call;
use crate::context::{Context, DEFAULT};
use crate::error::{Cause, Status};
use crate::procedures::{self, Fixed, Procedure};
use crate::system::block::Block;
use crate::system::off_path;
use crate::tower::nary::List;
use crate::value::{Room, Slot, Value, Word};
use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::MaybeUninit;

fn property(procedure: ProcedureRef, read: impl FnOnce(&Procedure) -> c_int) -> c_int {
    procedure.map_or(Status::Null as c_int, read)
}

/// Where an entry's entrance goes on, when the call is not a common case.
pub(super) extern "C" fn generally<const N: usize>(
    ctx: Option<&Context>,
    fixed: &Fixed<N>,
    words: &[Word; N],
    slot: &Slot,
) -> Status {
    let ctx = ctx.unwrap_or(&DEFAULT);
    let outcome = call::guard(|| {
        let mut args = [const { &Value::OBJECT }; N];
        for (index, word) in words.iter().enumerate() {
            args[index] = word.value().ok_or(Cause::Null.at(index))?;
        }
        if let Some(error) = args.iter().filter_map(|arg| arg.to_error()).find(abi::is_failure) {
            return Err(error.passed_on());
        }
        (fixed.general)(ctx, args)?.into_lasting(&ctx.meter)
    });
    let status = outcome
        .as_ref()
        .inspect_err(|&&error| ctx.record(error))
        .map_or_else(|error| error.status(), |_| Status::Ok);
    slot.fill(outcome.unwrap_or_else(Value::from));
    status
}

/// `knum_apply`, for the calls that have no entrance. It cannot unwind, so the export jumps to it.
///
/// # Safety
/// `results` has room for all of the procedure's.
#[inline(never)]
unsafe extern "C" fn apply_otherwise<'a>(
    ctx: Ctx,
    procedure: ProcedureRef,
    args: Handles<'a>,
    count: Len<'a>,
    results: OutHandle,
) -> Status {
    // A common case that panics does so again below, where that becomes the result.
    if let (Some(procedure), Ok([a, b])) = (procedure, args.get(count))
        && let Some([first, second]) =
            call::or(None, || procedure.pair_commonly(ctx.get(), a.word(), b.word()))
        && let (Ok(read), Ok(written)) = (args.extent(count), results.extent_of(2))
        && abi::disjoint(read, written).is_ok()
    {
        results.set(first.into());
        // SAFETY: the procedure has two results.
        unsafe { results.set_at(1, second.into()) };
        return Status::Ok;
    }
    // SAFETY: the caller's.
    unsafe { apply_to_list(ctx, procedure, args, count, 0, results) }
}

/// # Safety
/// As for `apply_otherwise`.
#[inline(never)]
unsafe fn apply_to_list<'a>(
    ctx: Ctx,
    procedure: ProcedureRef,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
    results: OutHandle,
) -> Status {
    call::status_in(ctx, || {
        let result_count = procedure.map_or(1, Procedure::result_count);
        abi::disjoint(args.extent(count).unwrap_or_default(), results.extent_of(result_count)?)?;
        let outcome = call::guard(|| {
            let procedure = procedure.ok_or(Cause::Null)?;
            let list = List::new(args.objects(count)?, cycle)?;
            Value::lasting_pair(procedure.apply(ctx.get(), list)?, &ctx.get().meter)
        });
        let error = outcome.as_ref().err().copied();
        let [first, second] = outcome.unwrap_or_else(|error| [error.into(), error.into()]);
        results.set(first.into());
        if result_count > 1 {
            // SAFETY: the procedure has two results.
            unsafe { results.set_at(1, second.into()) };
        }
        error.map_or(Ok(()), Err)
    })
}

/// How many names the context's dialect lists: its own, the other dialects' and the unowned ones.
/// R7RS-large lists every name. The other dialects leave out the names that came with it or later,
/// so that a host that binds a whole list gets no new ones; `knum_procedure_find` finds them.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_count(ctx: Ctx) -> usize {
    call::or(0, || procedures::name_count(ctx.get().dialect()))
}

/// The entry at `index`, in order of name, or NULL past the end. Entries are in static storage.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_at(ctx: Ctx, index: usize) -> ProcedureRef {
    call::or(None, || procedures::at(ctx.get().dialect(), index))
}

/// `knum_procedure_at` among the entries that `knum_procedure_is_own` accepts, for a host to bind.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_own_at(ctx: Ctx, index: usize) -> ProcedureRef {
    call::or(None, || procedures::own_at(ctx.get().dialect(), index))
}

/// The dialect's entry of that name, else the first among the other dialects', else NULL. Names are
/// in lower case; only T ignores the case of `name`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_find<'a>(ctx: Ctx, name: Chars<'a>, len: Len<'a>) -> ProcedureRef {
    call::or(None, || procedures::find(ctx.get().dialect(), name.get(len).ok()?))
}

/// Whether the entry is in the manual of the context's dialect, not borrowed from another.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_is_own(ctx: Ctx, procedure: ProcedureRef) -> c_int {
    call::int_in(ctx, || Ok(procedure.ok_or(Cause::Null)?.is_own(ctx.get().dialect())))
}

/// The entry's name, in lower case; NULL for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_name(procedure: ProcedureRef) -> *const c_char {
    procedure.map_or(std::ptr::null(), |procedure| procedure.padded_name().as_ptr().cast())
}

/// The name of the C function that does the entry's work; NULL for NULL. Its arguments may differ
/// from the entry's: T's `atan2` has `knum_atan2`'s in the other order, and an optional argument
/// may need another function. An entry with no function of its own gives `knum_apply`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_function(procedure: ProcedureRef) -> *const c_char {
    call::or(None, || procedure.map(Procedure::function)).map_or(std::ptr::null(), CStr::as_ptr)
}

/// One line of ASCII that says how to call the entry and what it gives, such as
/// `(next-prime n): The least prime above n.`; NULL for NULL. The wording may change.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_description(procedure: ProcedureRef) -> *const c_char {
    call::or(None, || procedure.map(Procedure::description)).map_or(std::ptr::null(), CStr::as_ptr)
}

/// One line with an expression that uses the entry, ` => `, and its value, such as
/// `(next-prime 89) => 97`; NULL for NULL. It holds in the dialects that own the entry.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_example(procedure: ProcedureRef) -> *const c_char {
    call::or(None, || procedure.map(Procedure::example)).map_or(std::ptr::null(), CStr::as_ptr)
}

/// The least argument count.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_min_args(procedure: ProcedureRef) -> c_int {
    property(procedure, |procedure| procedure.min_args)
}

/// The greatest argument count, or `KNUM_VARIADIC`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_max_args(procedure: ProcedureRef) -> c_int {
    property(procedure, |procedure| procedure.max_args)
}

/// The entry's `knum_result`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_result(procedure: ProcedureRef) -> c_int {
    property(procedure, |procedure| procedure.result as c_int)
}

/// How many handles `knum_apply` stores: 1 or 2.
#[unsafe(no_mangle)]
pub extern "C" fn knum_procedure_result_count(procedure: ProcedureRef) -> c_int {
    property(procedure, |procedure| procedure.result_count() as c_int)
}

/// Applies an entry to `count` arguments. `results` has room for `knum_procedure_result_count`
/// handles, and must not overlap `args`. On failure each result is the error, which
/// `knum_error_message` describes; only an overlap leaves them unwritten.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_apply<'a>(
    ctx: Ctx,
    procedure: ProcedureRef,
    args: Handles<'a>,
    count: Len<'a>,
    results: OutHandle,
) -> Status {
    let Some(entry) = procedure else {
        // SAFETY: the caller's.
        return unsafe { apply_otherwise(ctx, None, args, count, results) };
    };
    if count.get() == 2 {
        if let (Some(fixed), Some((words, slot))) = (&entry.of_two, args.with_slot(count, &results))
        {
            return (fixed.entrance)(ctx.given(), fixed, words, generally, slot);
        }
    } else {
        off_path();
        if let (1, Some(fixed), Some((words, slot))) =
            (count.get(), &entry.of_one, args.with_slot(count, &results))
        {
            return (fixed.entrance)(ctx.given(), fixed, words, generally, slot);
        }
    }
    // SAFETY: the caller's.
    unsafe { apply_otherwise(ctx, procedure, args, count, results) }
}

/// `knum_apply` to a list whose last `cycle` arguments repeat for ever, as Kernel allows for
/// arithmetic, comparisons, predicates, `min`, `max`, `gcd` and `lcm`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_apply_cyclic<'a>(
    ctx: Ctx,
    procedure: ProcedureRef,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
    results: OutHandle,
) -> Status {
    // SAFETY: the caller's.
    unsafe {
        if cycle == 0 {
            return knum_apply(ctx, procedure, args, count, results);
        }
        apply_to_list(ctx, procedure, args, count, cycle, results)
    }
}

/// `knum_apply_cyclic` to `count` arguments that `operand` gives one by one, so that a host needs no
/// array of its own for them or their views. `cycle` is 0 for an ordinary call. More than a few
/// take the context's memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_apply_from(
    ctx: Ctx,
    procedure: ProcedureRef,
    operand: HostOperand,
    data: *mut c_void,
    count: usize,
    cycle: usize,
    results: OutHandle,
) -> Status {
    const FEW: usize = 16;
    const WORDS: usize = 1 + Room::WORDS;
    let pool = &ctx.get().meter.pool;
    let (mut stack, mut heap) = ([MaybeUninit::<u64>::uninit(); FEW * WORDS], Block::new(pool));
    let fetched = call::guard(|| {
        let operand = operand.ok_or(Cause::Null)?;
        if count > FEW {
            heap.reserve(count.saturating_mul(WORDS), pool)?;
        }
        let start = if count > FEW { heap.spare() } else { &mut stack }.as_mut_ptr().cast::<u64>();
        // SAFETY: there is room for the handles, and after them for their views. The function keeps
        // the header's rules, so what it gives lasts for the call.
        unsafe {
            for index in 0..count {
                let view = start.add(count + index * Room::WORDS).cast();
                start.add(index).cast::<Handle>().write(operand(data, index, view));
            }
            Ok(Handles::lend(start.cast(), count))
        }
    });
    match fetched {
        // SAFETY: the caller's.
        Ok((args, count)) => unsafe {
            knum_apply_cyclic(ctx, procedure, args, count, cycle, results)
        },
        Err(error) => call::status_in(ctx, || {
            for index in 0..procedure.map_or(1, Procedure::result_count) {
                // SAFETY: the caller's.
                unsafe { results.set_at(index, error.into()) };
            }
            Err(error)
        }),
    }
}
