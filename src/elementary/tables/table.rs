//! Tables that a `const fn` fills. In WebAssembly they would be a fifth of the download, so there
//! the first call that needs one fills it. A small build links only the short ones, and has no lock.

#[cfg(any(small, not(target_family = "wasm")))]
pub type Table<T> = T;
#[cfg(all(not(small), target_family = "wasm"))]
pub type Table<T> = std::sync::LazyLock<T>;

macro_rules! table {
    ($contents:expr) => {{
        #[cfg(any(small, not(target_family = "wasm")))]
        let table = $contents;
        #[cfg(all(not(small), target_family = "wasm"))]
        let table = std::sync::LazyLock::new((|| $contents) as fn() -> _);
        table
    }};
}
pub(crate) use table;
