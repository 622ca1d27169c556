//! No argument is known to cause a panic, so the barrier is given one directly.

use super::abi::Ctx;
use super::call;
use crate::error::{Result, Status};
use crate::value::Value;

fn bug<T>() -> Result<T> {
    // Unlike `panic!`, this does not print.
    std::panic::resume_unwind(Box::new("a bug"))
}

#[test]
fn a_panic_becomes_an_internal_error() {
    assert_eq!(call::status(bug), Status::Internal);
    assert_eq!(call::int(bug::<bool>), Status::Internal as i32);
    let error = call::handle(Ctx::NULL, bug::<Value>).get(0).err();
    assert_eq!(error.map(|error| error.status()), Some(Status::Internal));
}
