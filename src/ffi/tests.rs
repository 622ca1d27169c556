//! No argument is known to cause a panic, so each way in is given an operation that does.

use super::abi::{Ctx, Handle, Out, OwnedHandle};
use super::{call, enter, table};
use crate::context::Context;
use crate::dialect::Dialect;
use crate::error::{Cause, Result, Status};
use crate::limbs::{testing::on_every_cpu_path, with_fusion};
use crate::procedures::{Fixed, Rest};
use crate::tower::dispatch::{Binary, Unary};
use crate::value::{Integer, Slot, Value, Word};

fn bug<T>() -> T {
    // Unlike `panic!`, this does not print.
    std::panic::resume_unwind(Box::new("a bug"))
}

fn one() -> Handle<'static> {
    static ONE: Integer = Integer::ONE;
    Handle::from(&**ONE)
}

fn status_of(handle: OwnedHandle) -> Option<Status> {
    handle.lend().get(0).err().map(|error| error.status())
}

/// A panic in the common case, and one in the general case.
fn unaries<T>() -> [fn() -> Unary<T>; 2] {
    [|| Unary::new(|_, _| bug(), |_, _| Err(Cause::Domain.into())), || Unary::always(|_, _| bug())]
}

fn binaries<T>() -> [fn() -> Binary<T>; 2] {
    [
        || Binary {
            common: |_, _, _| bug(),
            ..Binary::always(|_, _, _| Err(Cause::Domain.into()))
        },
        || Binary::always(|_, _, _| bug()),
    ]
}

#[test]
fn a_panic_becomes_an_internal_error() {
    assert_eq!(call::status(bug), Status::Internal);
    assert_eq!(call::int(bug::<Result<bool>>), Status::Internal as i32);
    assert_eq!(call::truth(bug), Status::Internal as i32);
    assert_eq!(status_of(call::handle(Ctx::NULL, bug::<Result<Value>>)), Some(Status::Internal));
}

#[test]
fn so_does_one_in_either_case_of_an_operation() {
    let ctx = Ctx::NULL;
    for case in 0..2 {
        let handles = [
            enter::unary::<Value>(ctx, one(), unaries()[case]),
            enter::binary::<Value>(ctx, one(), one(), binaries()[case]),
        ];
        assert_eq!(handles.map(status_of), [Some(Status::Internal); 2]);
        let truths = [
            enter::unary::<bool>(ctx, one(), unaries()[case]),
            enter::binary::<bool>(ctx, one(), one(), binaries()[case]),
        ];
        assert_eq!(truths, [Status::Internal as i32; 2]);
        assert_eq!(enter::stored(one(), Out::to(&mut 0), unaries()[case]), Status::Internal);
        let mut results = [0, 1].map(|n| Value::fitting(n).into());
        let status =
            enter::pair(ctx, [one(); 2], results.each_mut().map(Out::to), binaries()[case]);
        assert_eq!(status, Status::Internal);
        assert_eq!(results.map(status_of), [Some(Status::Internal); 2]);
        let mut results = [0, 1].map(|n| Value::fitting(n).into());
        let status =
            enter::pair_of_one(ctx, one(), results.each_mut().map(Out::to), unaries()[case]);
        assert_eq!(status, Status::Internal);
        assert_eq!(results.map(status_of), [Some(Status::Internal); 2]);
    }
}

#[test]
fn so_does_one_in_an_entry() {
    extern "C" fn entrance<const IN_COMMON_CASE: bool>(
        ctx: Option<&Context>,
        own: &Fixed<1>,
        args: &[Word; 1],
        rest: Rest<1>,
        slot: &Slot,
    ) -> Status {
        own.enter(ctx, args, rest, slot, |_, _| IN_COMMON_CASE.then(bug))
    }
    let common = Fixed { entrance: entrance::<true>, general: |_, _| Err(Cause::Domain.into()) };
    let general = Fixed { entrance: entrance::<false>, general: |_, _| bug() };
    let one = Value::fitting(1);
    for fixed in [common, general] {
        let ctx = Context::new(Dialect::R7rs);
        let result = Slot::collect(|slot| {
            let status =
                (fixed.entrance)(Some(&ctx), &fixed, &[(&one).into()], table::generally, slot);
            assert_eq!(status, Status::Internal);
        });
        let errors = [result.and_then(|result| result.to_error()), ctx.last_error()];
        assert_eq!(
            errors.map(|error| error.map(|error| error.status())),
            [Some(Status::Internal); 2]
        );
    }
    let error = common.apply(&Context::default(), [&one]).err();
    assert_eq!(error.map(|error| error.status()), Some(Status::Internal));
}

#[test]
fn one_under_any_choice_of_instructions_reaches_the_barrier() {
    on_every_cpu_path(|| {
        assert_eq!(call::status(|| with_fusion(|_| bug())), Status::Internal);
        assert!(call::double(|| with_fusion(|_| bug())).is_nan());
        let fused =
            || Unary { fused: Some(|_, _| bug()), ..Unary::<Value>::always(|_, x| Ok(x.clone())) };
        assert_eq!(status_of(enter::unary(Ctx::NULL, one(), fused)), Some(Status::Internal));
    });
}
