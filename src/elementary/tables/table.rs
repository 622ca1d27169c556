//! Tables that a `const fn` fills. In WebAssembly they would be a fifth of the download, so there
//! the first call that needs one fills it.

#[cfg(not(target_family = "wasm"))]
pub type Table<T> = T;
#[cfg(target_family = "wasm")]
pub type Table<T> = std::sync::LazyLock<T>;

macro_rules! table {
    ($contents:expr) => {{
        #[cfg(not(target_family = "wasm"))]
        let table = $contents;
        #[cfg(target_family = "wasm")]
        let table = std::sync::LazyLock::new((|| $contents) as fn() -> _);
        table
    }};
}
pub(crate) use table;
