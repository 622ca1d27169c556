//! Another Rust static library, which brings its own allocator shim, formatting and unwinder.

use std::panic;

/// The length of the message of a panic that it raises and catches.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour_catch(n: u32) -> usize {
    panic::set_hook(Box::new(|_| ()));
    let payload = panic::catch_unwind(|| panic!("{n}")).unwrap_err();
    payload.downcast_ref::<String>().map_or(0, String::len)
}
