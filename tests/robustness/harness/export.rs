//! The header's functions: where each is, and what its parameters are for.

use crate::interface::{HEADER, declarations};
use std::mem::transmute;
use std::sync::LazyLock;

type Symbol = unsafe extern "C" fn();

macro_rules! exports {
    ($($name:ident)*) => {
        unsafe extern "C" { $(fn $name();)* }
        static SYMBOLS: &[(&str, Symbol)] = &[$((stringify!($name), $name),)*];
    };
}
include!(concat!(env!("OUT_DIR"), "/exports.rs"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Context,
    Handle,
    /// A handle that the call replaces.
    Place,
    /// A handle that the call releases if it answers 1, or for `knum_unbox` a double's kind.
    Taken,
    Handles,
    Limbs,
    Text,
    Bytes,
    Buffer,
    /// Of the array before it.
    Length,
    Entry,
    Integer,
    Radix,
    Flags,
    Cycle,
    Enum,
    Rounding,
    Wanted,
    Syntax,
    Style,
    Double,
    Single,
    OutHandle,
    OutString,
    OutWord,
    View,
    /// What the call frees, and callbacks: only ever NULL here.
    Opaque,
}

impl Role {
    /// A type that is not listed stops the tests, so that no export goes untested.
    fn of(function: &str, c_type: &str, name: &str) -> Self {
        match (c_type, name) {
            _ if function.ends_with("_free") || function == "knum_release" => Self::Opaque,
            ("knum_t", _) if function == "knum_release_in" => Self::Opaque,
            ("knum_interrupt" | "knum_allocator" | "void *", _) => Self::Opaque,
            ("knum_ctx *", _) => Self::Context,
            ("knum_t", _) if function.starts_with("knum_take_") || function == "knum_unbox" => {
                Self::Taken
            }
            ("knum_t", _) => Self::Handle,
            ("knum_t *", "acc" | "place") => Self::Place,
            ("knum_t *", _) => Self::OutHandle,
            ("const knum_t *", _) => Self::Handles,
            ("const uint64_t *", _) => Self::Limbs,
            ("knum_view *", _) => Self::View,
            ("int *" | "float *" | "const uint64_t **", _) => Self::OutWord,
            ("const char *", _) => Self::Text,
            ("const uint8_t *", _) => Self::Bytes,
            ("char *" | "uint8_t *", _) => Self::Buffer,
            ("size_t", "len" | "count" | "size") => Self::Length,
            ("size_t", "cycle") => Self::Cycle,
            ("uint32_t", "radix") => Self::Radix,
            ("uint32_t", "flags") => Self::Flags,
            ("const knum_procedure *", _) => Self::Entry,
            ("int" | "int64_t" | "uint64_t" | "size_t", _) => Self::Integer,
            ("knum_dialect" | "knum_status", _) => Self::Enum,
            ("knum_rounding", _) => Self::Rounding,
            ("knum_digits", _) => Self::Wanted,
            ("uint32_t", "syntax") => Self::Syntax,
            ("const knum_style *", _) => Self::Style,
            ("double", _) => Self::Double,
            ("float", _) => Self::Single,
            ("char **", _) => Self::OutString,
            ("int64_t *" | "uint64_t *" | "size_t *" | "double *" | "const char **", _) => {
                Self::OutWord
            }
            _ => panic!("{function} has a parameter of a new kind: {c_type} {name}"),
        }
    }

    pub fn is_output(self) -> bool {
        matches!(
            self,
            Self::Place
                | Self::Buffer
                | Self::OutHandle
                | Self::OutString
                | Self::OutWord
                | Self::View
        )
    }

    /// Whether a test chooses its value.
    pub fn is_argument(self) -> bool {
        self == Self::Place
            || !self.is_output() && !matches!(self, Self::Context | Self::Length | Self::Opaque)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    Nothing,
    Handle,
    /// A status, or an answer that is not negative.
    Status,
    Context,
    /// NULL for a failure.
    Pointer,
    Code,
    Word,
    Double,
}

/// Their results are not statuses, whatever their types suggest.
const NEVER_FAIL: &[&str] = &[
    "knum_ctx_last_error",
    "knum_is_immediate",
    "knum_is_small",
    "knum_take_f64",
    "knum_take_i64",
];

/// Two measure their arrays with signed sizes, and one has a callback for its arguments.
/// `c-tests/blocks.c` and `c-tests/binding.c` misuse them, and refuse them memory.
const TESTED_APART: &[&str] = &["knum_into", "knum_room_for", "knum_apply_from"];

pub struct Export {
    pub name: &'static str,
    pub roles: Vec<Role>,
    pub parameter_names: Vec<String>,
    pub returns: Returns,
    symbol: Symbol,
}

/// The type and the name in `const char *text`.
fn split_declarator(text: &str) -> (&str, &str) {
    let (c_type, name) = text.split_at(text.rfind([' ', '*']).unwrap() + 1);
    (c_type.trim(), name)
}

pub static EXPORTS: LazyLock<Vec<Export>> = LazyLock::new(|| {
    let is_covered = |name: &str| !TESTED_APART.contains(&name);
    let prototypes =
        declarations(HEADER).into_iter().filter(|found| found.function().is_some_and(is_covered));
    prototypes.map(|found| Export::of(&found.text)).collect()
});

impl Export {
    fn of(prototype: &str) -> Self {
        let (head, list) = prototype.trim_end_matches(')').split_once('(').unwrap();
        let (result, name) = split_declarator(head);
        let &(name, symbol) = SYMBOLS.iter().find(|symbol| symbol.0 == name).unwrap();
        let parameters = list.split(',').filter(|&text| text != "void").map(split_declarator);
        let (roles, parameter_names) = parameters
            .map(|(c_type, parameter)| (Role::of(name, c_type, parameter), parameter.to_owned()))
            .unzip();
        let returns = match result {
            _ if NEVER_FAIL.contains(&name) => Returns::Code,
            "void" => Returns::Nothing,
            "knum_t" => Returns::Handle,
            "knum_status" | "int" => Returns::Status,
            "knum_ctx *" => Returns::Context,
            "const char *" | "const knum_procedure *" => Returns::Pointer,
            "uint32_t" | "knum_dialect" | "knum_kind" | "knum_condition" => Returns::Code,
            "int64_t" | "uint64_t" | "size_t" => Returns::Word,
            "double" => Returns::Double,
            _ => panic!("{name} has a result of a new kind: {result}"),
        };
        Self { name, roles, parameter_names, returns, symbol }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        EXPORTS.iter().find(|export| export.name == name)
    }

    pub fn argument_roles(&self) -> impl Iterator<Item = Role> {
        self.roles.iter().copied().filter(|role| role.is_argument())
    }

    /// The bits of the result.
    ///
    /// # Safety
    /// `words` and `doubles` start with arguments that the header allows.
    pub unsafe fn invoke(&self, words: [u64; 10], doubles: [f64; 4]) -> u64 {
        type Widest<T> = unsafe extern "C" fn(
            u64,
            u64,
            u64,
            u64,
            u64,
            u64,
            u64,
            u64,
            u64,
            u64,
            f64,
            f64,
            f64,
            f64,
        ) -> T;
        let ([a, b, c, d, e, f, g, h, i, j], [w, x, y, z]) = (words, doubles);
        // SAFETY: the System V and Arm conventions pass words and doubles in two separate
        // sequences, and a function ignores those past its own. A single is the low half of a double.
        unsafe {
            if self.returns == Returns::Double {
                transmute::<Symbol, Widest<f64>>(self.symbol)(
                    a, b, c, d, e, f, g, h, i, j, w, x, y, z,
                )
                .to_bits()
            } else {
                transmute::<Symbol, Widest<u64>>(self.symbol)(
                    a, b, c, d, e, f, g, h, i, j, w, x, y, z,
                )
            }
        }
    }
}
