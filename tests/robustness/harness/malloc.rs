//! C's allocator, interposed where the C library allows, to see what goes round Rust's.

use std::cell::Cell;

thread_local! {
    static CALLS: Cell<u64> = const { Cell::new(0) };
}

/// The result of `work`, and how often it called `malloc` and its kin.
pub fn count<T>(work: impl FnOnce() -> T) -> (T, u64) {
    // The compiler takes `malloc` for the C library's, which changes no variable of ours.
    let so_far = || CALLS.with(|calls| std::hint::black_box(std::hint::black_box(calls).get()));
    let before = so_far();
    (work(), so_far() - before)
}

pub fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    let (result, calls) = count(work);
    CALLS.set(CALLS.get() - calls);
    result
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc {
    use std::ffi::{c_char, c_int, c_void};

    macro_rules! interpose {
        ($($name:ident => $real:ident($($parameter:ident: $type:ty),*);)*) => {$(
            #[unsafe(no_mangle)]
            unsafe extern "C" fn $name($($parameter: $type),*) -> *mut c_void {
                unsafe extern "C" {
                    fn $real($($parameter: $type),*) -> *mut c_void;
                }
                super::CALLS.set(super::CALLS.get() + 1);
                // SAFETY: the caller's promise is passed on.
                unsafe { $real($($parameter),*) }
            }
        )*};
    }

    interpose! {
        malloc => __libc_malloc(size: usize);
        calloc => __libc_calloc(count: usize, size: usize);
        realloc => __libc_realloc(block: *mut c_void, size: usize);
        aligned_alloc => __libc_memalign(alignment: usize, size: usize);
    }

    #[unsafe(no_mangle)]
    extern "C" fn posix_memalign(block: &mut *mut c_void, alignment: usize, size: usize) -> c_int {
        // SAFETY: it takes any alignment and size.
        *block = unsafe { aligned_alloc(alignment, size) };
        if block.is_null() { libc::ENOMEM } else { 0 }
    }

    #[test]
    fn an_allocation_inside_the_c_library_is_seen() {
        let text: *const c_char = std::hint::black_box(c"text".as_ptr());
        // SAFETY: the text ends in a NUL, and its copy is freed once.
        let copy_and_free =
            || unsafe { libc::free(std::hint::black_box(libc::strdup(text)).cast()) };
        let ((), usage) = crate::harness::watch(Default::default(), copy_and_free);
        assert_eq!((usage.allocations, usage.strays), (0, 1));
    }
}
