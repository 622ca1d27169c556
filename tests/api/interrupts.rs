//! A Rust closure as the interrupt callback.

use knum::{Context, Number, Status};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The status of a call that is long enough to ask.
fn long_call(ctx: &Context) -> Status {
    ctx.factorial(&50_000.into()).map_or_else(|error| error.status(), |_| Status::Ok)
}

fn stopped_by(flag: &Arc<AtomicBool>) -> Context {
    let (mut ctx, flag) = (Context::default(), flag.clone());
    ctx.set_interrupt(move || flag.load(Relaxed));
    ctx
}

#[test]
fn a_flag_stops_long_calls_while_it_is_set() {
    let flag = Arc::new(AtomicBool::new(true));
    let ctx = Box::new(stopped_by(&flag));
    assert_eq!(long_call(&ctx), Status::Interrupted);
    assert_eq!(ctx.call("factorial", &[&50_000.into()]).unwrap_err().status(), Status::Interrupted);
    assert_eq!(ctx.add(&1.into(), &2.into()), Ok(Number::from(3)));
    flag.store(false, Relaxed);
    assert_eq!(long_call(&ctx), Status::Ok);
}

#[test]
fn the_closure_is_dropped_when_it_is_replaced_or_cleared_or_its_context_is() {
    let flag = Arc::new(AtomicBool::new(true));
    let [mut replaced, mut cleared, dropped] = [(); 3].map(|()| stopped_by(&flag));
    assert_eq!(Arc::strong_count(&flag), 4);
    replaced.set_interrupt(|| false);
    cleared.clear_interrupt();
    drop(dropped);
    assert_eq!(Arc::strong_count(&flag), 1);
    assert_eq!([&replaced, &cleared].map(long_call), [Status::Ok; 2]);
}

#[test]
#[cfg(panic = "unwind")]
fn a_panic_in_the_closure_stops_the_call() {
    let mut ctx = Context::default();
    ctx.set_interrupt(|| panic!("in the closure"));
    assert_eq!(long_call(&ctx), Status::Interrupted);
}
