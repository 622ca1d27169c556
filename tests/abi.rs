//! The ABI only grows: every line of `abi_baseline.txt` must still describe the library.

#[allow(dead_code)]
#[path = "support/c.rs"]
mod c;
#[allow(dead_code)]
#[path = "support/interface.rs"]
mod interface;

use interface::{Declaration, Entry, HEADER, TABLE, declarations};
use std::collections::BTreeSet;

const INLINE_HEADER: &str = include_str!("../include/knum_inline.h");

/// Macros whose names alone are promised.
const DEPEND_ON_THE_BUILD: [&str; 3] = ["KNUM_VERSION_", "KNUM_API", "KNUM_NULL"];

type Promises = BTreeSet<String>;

/// A prototype or function typedef with only the types of its parameters.
fn without_parameter_names(text: &str) -> String {
    let Some((head, parameters)) = text.strip_suffix(')').and_then(|text| text.rsplit_once('('))
    else {
        return text.to_owned();
    };
    let types: Vec<_> = parameters
        .split(", ")
        .map(|both| both.rfind([' ', '*']).map_or(both, |end| both[..=end].trim_end()))
        .collect();
    format!("{head}({})", types.join(", "))
}

fn header_promises(header: &str) -> Promises {
    let promise = |Declaration { text }| match text.strip_prefix("#define ") {
        Some(constant) if DEPEND_ON_THE_BUILD.iter().any(|name| constant.starts_with(name)) => {
            format!("constant {}", constant.split(' ').next().unwrap())
        }
        Some(constant) => format!("constant {constant}"),
        None if text.starts_with("KNUM_") => {
            assert!(text.contains(" = "), "{text} needs an explicit value");
            format!("enum {text}")
        }
        None if text.starts_with("typedef") => without_parameter_names(&text),
        None => format!("function {}", without_parameter_names(&text)),
    };
    declarations(header).into_iter().map(promise).collect()
}

fn inline_promises(header: &str) -> Promises {
    let macros = header.lines().filter_map(|line| line.strip_prefix("#define knum_"));
    macros.map(|rest| format!("inline knum_{}", rest.split('(').next().unwrap())).collect()
}

/// The result kind tells a host how many handles `knum_apply` stores, so it is promised too.
fn table_promises<'a>(table: impl IntoIterator<Item = &'a Entry>) -> Promises {
    let promise =
        |entry: &Entry| format!("table {} {} -> {}", entry.dialect, entry.name, entry.result_kind);
    table.into_iter().map(promise).collect()
}

fn broken(baseline: &Promises, current: &Promises) -> Vec<String> {
    baseline.difference(current).cloned().collect()
}

#[test]
fn nothing_in_the_baseline_is_removed_or_changed() {
    let parts = [header_promises(HEADER), inline_promises(INLINE_HEADER), table_promises(&*TABLE)];
    let current: Promises = parts.into_iter().flatten().collect();
    let text: String = current.iter().flat_map(|line| [line, "\n"]).collect();
    let baseline = interface::committed("tests/abi_baseline.txt", &text);
    let baseline: Promises = baseline.lines().map(str::to_owned).collect();
    assert!(baseline.contains("function knum_t knum_add(knum_ctx *, knum_t, knum_t)"));
    assert_eq!(broken(&baseline, &current), [""; 0], "programs built against these would break");
}

#[test]
#[cfg(target_os = "linux")]
fn the_library_exports_the_headers_functions_and_nothing_else() {
    let listing = c::dynamic_symbols("--defined-only");
    let exported: BTreeSet<_> =
        listing.lines().filter_map(|line| line.rsplit(' ').next()).collect();
    let declarations = declarations(HEADER);
    let declared: BTreeSet<_> = declarations.iter().filter_map(Declaration::function).collect();
    assert_eq!(exported.symmetric_difference(&declared).collect::<Vec<_>>(), [&""; 0]);
    assert!(exported.iter().all(|name| name.starts_with("knum_")));
}

/// The promises that replacing `old` with `new` in a header breaks.
fn broken_by(header: &str, read: fn(&str) -> Promises, old: &str, new: &str) -> Vec<String> {
    assert!(header.contains(old), "the header has no {old}");
    broken(&read(header), &read(&header.replacen(old, new, 1)))
}

#[test]
fn removals_and_changes_are_caught() {
    const FROM_I64: &str = "function knum_t knum_from_i64(int64_t)";
    const FREE: &str = "function void knum_string_free(char *)";
    for (old, new, promise) in [
        ("knum_t knum_from_i64(int64_t n);", "", FROM_I64),
        ("knum_from_i64(int64_t n)", "knum_from_int(int64_t n)", FROM_I64),
        ("knum_from_i64(int64_t n)", "knum_from_i64(int32_t n)", FROM_I64),
        ("knum_from_i64(int64_t n)", "knum_from_i64(knum_ctx *ctx, int64_t n)", FROM_I64),
        ("void knum_string_free(", "int knum_string_free(", FREE),
        ("knum_string_free(char *", "knum_string_free(char **", FREE),
        ("KNUM_ERR_TYPE = -3,", "KNUM_ERR_TYPE = -30,", "enum KNUM_ERR_TYPE = -3"),
        ("KNUM_DIALECT_T = 5,", "", "enum KNUM_DIALECT_T = 5"),
        ("KNUM_TAG_INTEGER 1", "KNUM_TAG_INTEGER 3", "constant KNUM_TAG_INTEGER 1"),
        ("int32_t knum_status;", "int64_t knum_status;", "typedef int32_t knum_status"),
        (
            "(*knum_interrupt)(void *",
            "(*knum_interrupt)(int ",
            "typedef int (*knum_interrupt)(void *)",
        ),
    ] {
        assert_eq!(broken_by(HEADER, header_promises, old, new), [promise]);
    }
    let inline = broken_by(INLINE_HEADER, inline_promises, "#define knum_add(", "#define add(");
    assert_eq!(inline, ["inline knum_add"]);

    let fewer = TABLE.iter().filter(|entry| entry.dialect != "kawa" || entry.name != "gcd");
    assert_eq!(broken(&table_promises(&*TABLE), &table_promises(fewer)), ["table kawa gcd -> 0"]);
}

#[test]
fn additions_and_rewording_pass() {
    for (old, new) in [
        ("knum_from_i64(int64_t n);", "knum_from_i64(int64_t n);\nint knum_newer(void);"),
        ("KNUM_DIALECT_T = 5,", "KNUM_DIALECT_T = 5,\n  KNUM_DIALECT_NEWER = 6,"),
        ("#define KNUM_TAG_INTEGER", "#define KNUM_NEWER 1\n#define KNUM_TAG_INTEGER"),
        ("#define KNUM_VERSION_MINOR ", "#define KNUM_VERSION_MINOR 9"),
        ("knum_from_i64(int64_t n)", "knum_from_i64(int64_t value)"),
        ("knum_add(knum_ctx *ctx, ", "knum_add(knum_ctx *context,\n    "),
        ("(*knum_interrupt)(void *data", "(*knum_interrupt)(void *state"),
        ("`a + b`.", "The sum; see knum_sub(ctx, a, b);"),
    ] {
        assert_eq!(broken_by(HEADER, header_promises, old, new), [""; 0]);
    }
}
